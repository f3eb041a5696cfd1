//! Text files, as people save them.

/// What Windows-1252 has at 0x80 to 0x9F. Elsewhere it is Latin-1.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// Decodes UTF-8, UTF-16 or Windows-1252, drops a byte-order mark, and ends lines with `\n`.
pub fn decode(bytes: &[u8]) -> String {
    with_newlines(match (utf16_unit(bytes), bytes) {
        (Some(unit), [0xff, 0xfe, rest @ ..] | [0xfe, 0xff, rest @ ..] | rest) => utf16(rest, unit),
        (None, [0xef, 0xbb, 0xbf, rest @ ..]) => String::from_utf8_lossy(rest).into_owned(),
        _ => eight_bit(bytes),
    })
}

/// Ends every line with `\n`.
pub fn with_newlines(text: String) -> String {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
}

/// How two bytes make a unit, if the text is UTF-16.
pub fn utf16_unit(bytes: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    // Without a mark, it shows in the zero half of Latin characters: the first, or many.
    let pairs = &bytes.as_chunks::<2>().0[..(bytes.len() / 2).min(512)];
    let is_latin = |half: usize| {
        let is_latin = |pair: &&[u8; 2]| pair[half] == 0 && pair[1 - half] != 0;
        pairs.first().filter(is_latin).is_some()
            || 4 * pairs.iter().filter(is_latin).count() > pairs.len()
    };
    match bytes {
        [0xef, 0xbb, 0xbf, ..] => None,
        [0xff, 0xfe, ..] => Some(u16::from_le_bytes),
        [0xfe, 0xff, ..] => Some(u16::from_be_bytes),
        _ if is_latin(1) => Some(u16::from_le_bytes),
        _ => is_latin(0).then_some(u16::from_be_bytes),
    }
}

/// UTF-8 or Windows-1252, whichever is likelier.
pub(crate) fn eight_bit(bytes: &[u8]) -> String {
    let mended =
        |chunk: std::str::Utf8Chunk<'_>| chunk.valid().to_owned() + &windows_1252(chunk.invalid());
    match std::str::from_utf8(bytes) {
        Ok(text) => text.to_owned(),
        Err(_) if is_mostly_utf8(bytes) => bytes.utf8_chunks().map(mended).collect(),
        Err(_) => windows_1252(bytes),
    }
}

/// One stray byte in a UTF-8 file must not garble every accent in it.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let accents = |chunk: &std::str::Utf8Chunk<'_>| {
        chunk.valid().chars().filter(|c| !c.is_ascii()).count() as isize
    };
    bytes.utf8_chunks().map(|chunk| accents(&chunk) - chunk.invalid().len() as isize).sum::<isize>()
        > 0
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let (pairs, half) = bytes.as_chunks();
    char::decode_utf16(pairs.iter().copied().map(unit))
        .map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER))
        .chain(half.iter().map(|_| char::REPLACEMENT_CHARACTER))
        .collect()
}

/// Every byte is one character.
pub fn windows_1252(bytes: &[u8]) -> String {
    let special: Vec<char> = WINDOWS_1252.chars().collect();
    let decode = |&byte: &u8| match byte {
        0x80..=0x9f => special[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    bytes.iter().map(decode).collect()
}

#[cfg(test)]
mod tests {
    use super::decode;

    #[test]
    fn the_likelier_encoding_wins() {
        assert_eq!(decode(&["función año ".as_bytes(), b"\xe9"].concat()), "función año é");
        assert_eq!(decode("\u{feff}//\0\n".as_bytes()), "//\0\n");
        assert_eq!(decode(b"\x93CAF\xc9\x94"), "“CAFÉ”");
    }

    #[test]
    fn every_form_gives_the_same_text() {
        let wanted = "“ ñ’˜\n}\n";
        let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| -> Vec<u8> {
            text.encode_utf16().flat_map(unit).collect()
        };
        let marked = format!("\u{feff}{wanted}");
        for bytes in [
            marked.clone().into_bytes(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(wanted, u16::to_le_bytes),
            utf16(wanted, u16::to_be_bytes),
            b"\x93 \xf1\x92\x98\r\n}\r".to_vec(),
        ] {
            assert_eq!(decode(&bytes), wanted, "{bytes:?}");
        }
    }
}
