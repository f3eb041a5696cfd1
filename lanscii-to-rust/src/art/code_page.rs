//! Pictures in an 8-bit encoding. DOS art and Windows text look alike, so only the user can say which.

use lanscii_runtime::support::{decode, utf16_unit, windows_1252};

use crate::diagnostic::{Diagnostic, Kind, say};
use crate::source::{Source, Span};

#[derive(Clone, Copy)]
pub enum CodePage {
    Dos,
    Windows,
}

/// What code page 437 shows for the bytes below a space, and from 0x80.
const DOS_LOW: &str = " ☺☻♥♦♣♠•◘\t\n♂♀\r♫☼►◄↕‼¶§▬↨↑↓→\u{1b}∟↔▲▼";
const DOS_HIGH: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
    └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{a0}";

/// DOS ends a text with this, and art tools put their records after it.
const END_OF_FILE: u8 = 0x1a;

/// A file up to its end, and the width of the screen that it was drawn for, if a SAUCE record follows.
pub fn without_records(bytes: &[u8]) -> (&[u8], Option<usize>) {
    const USUAL_WIDTH: usize = 80;
    if utf16_unit(bytes).is_some() && sauce(bytes).is_none() {
        return (bytes, None);
    }
    // Only a record of characters, whose data type is 1, has a width there.
    let width =
        |record: &[u8; 128]| match (record[94], u16::from_le_bytes([record[96], record[97]])) {
            (1, width @ 1..) => width.into(),
            _ => USUAL_WIDTH,
        };
    let text = &bytes[..bytes.len() - sauce(bytes).map_or(0, |record| record.len())];
    (text.split(|&byte| byte == END_OF_FILE).next().unwrap_or(text), sauce(bytes).map(width))
}

fn sauce(bytes: &[u8]) -> Option<&[u8; 128]> {
    bytes.last_chunk().filter(|record| record.starts_with(b"SAUCE00"))
}

impl CodePage {
    pub fn decode(self, bytes: &[u8]) -> String {
        let (low, high): (Vec<_>, Vec<_>) = (DOS_LOW.chars().collect(), DOS_HIGH.chars().collect());
        let shown = |&byte: &u8| match byte {
            ..0x20 => low[usize::from(byte)],
            0x7f => '⌂',
            0x80.. => high[usize::from(byte - 0x80)],
            _ => byte.into(),
        };
        let text = match self {
            Self::Dos => bytes.iter().map(shown).collect(),
            Self::Windows => windows_1252(bytes),
        };
        // This only settles the line endings.
        decode(["\u{feff}", &text].concat().as_bytes())
    }
}

/// The error for a picture that is not Unicode, with both readings of its first such byte.
pub fn doubt(picture: &Source) -> Option<Diagnostic> {
    let bytes = picture.stored.as_deref().filter(|bytes| utf16_unit(bytes).is_none())?;
    let at = std::str::from_utf8(bytes).err()?.valid_up_to();
    let [dos, windows] =
        [CodePage::Dos, CodePage::Windows].map(|page| page.decode(&bytes[at..=at]));
    let start = picture.text.floor_char_boundary(decode(&bytes[..at]).len());
    let span = Span::new(start..picture.text.ceil_char_boundary(start + 1));
    let message = say::not_unicode(
        &format!("{:#04X}", bytes[at]),
        &format!("{dos:?}"),
        &format!("{windows:?}"),
    );
    Some(Diagnostic::new(Kind::UnexpectedCharacter, span, message).help(say::NAME_THE_ENCODING))
}
