//! Text that is given while running, which may be anything.

use fastrand::Rng;
use lanscii_runtime::Canvas;
use lanscii_runtime::support::{Picture, lines};

fn read(text: &str) -> String {
    Canvas::from_text(text).unwrap().to_string().replace('\x1b', "^")
}

#[test]
fn each_control_has_its_ruling() {
    for (text, wanted) in [
        ("a\tb\n日\t\tc", "a       b        \n日              c"),
        ("a\x1b[3Cb\x1b[2b\x1b[C.", "a   bbb ."),
        ("\x1b]8;;file:///a\x1b\\link\x1b]8;;\x07\x1b(B\x1b[2J\x1b[?25l\x1b[>1m\x1b[5A!", "link!"),
        ("a\x1b]0;never closed\nb", "a\nb"),
        ("\u{301}a\u{ad}b\u{202e}\r\x1b[m\r\nc\r", "ab\nc "),
        ("a\rb\x07\u{9b}\u{2028}\x1b", "a\u{fffd}b\u{fffd}\u{fffd}\u{fffd}\u{fffd}"),
        ("\x1b[1;31ma\n\x1b[22;4mb\x1b[m\x0f\n\x1b[0m", "^[0;1;31ma^[0m\n^[0;4;31mb^[0m"),
        (
            "\x1b[38:2::1:2:3;48;5;9;58;5;1;5ma\x1b[39;4:0;38;5;256mb",
            "^[0;38;2;1;2;3;101ma^[0;101mb^[0m",
        ),
        ("e\x1b[32m\u{301}x", "e\u{301}^[0;32mx^[0m"),
        ("🇪🇸🇲", "🇪🇸🇲"),
    ] {
        assert_eq!(read(text), wanted, "{text:?}");
    }
    assert_eq!(read(&format!("e{}", "\u{301}".repeat(99))).len(), 63);
    assert_eq!(Canvas::from_text("\na\x1b[999999999999b").unwrap_err().position().line, 1);
}

const PARTS: &str = "a|1| |\n|\r|\t|\x1b|\x1b[|\x1b]|\x1b\\|\x07|\0|;|3|m|b|C|\x1b[1;31m|\x1b[48;5;99m|\x1b[m|\x1b[2b|\x1b[A|\u{9b}|\
    \u{ad}|\u{301}|\u{200d}|\u{200d}|\u{fe0f}|\u{fe0e}|\u{20e3}|\u{200b}|\u{202e}|\u{2029}|日|❤|👋|🏽|👩|🇪|ᄒ|\u{1161}|া|\u{17d8}";

fn any_text(rng: &mut Rng) -> String {
    let parts: Vec<_> = PARTS.split('|').collect();
    let some: Vec<_> = (0..rng.usize(2..12)).map(|_| parts[rng.usize(..parts.len())]).collect();
    (0..rng.usize(..60))
        .map(|_| some[rng.usize(..some.len())])
        .collect::<String>()
        .replace("33", "3")
}

#[test]
fn whatever_goes_in_each_row_has_the_width_and_only_our_codes() {
    for seed in 0..3000 {
        let text = any_text(&mut Rng::with_seed(seed)).replace("11", "1");
        let Some(canvas) = Canvas::from_text(&text).ok().filter(|canvas| canvas.width() < 2000)
        else {
            continue;
        };
        let printed = canvas.to_string();
        for row in printed.lines() {
            assert_eq!(Canvas::from_text(row).unwrap().width(), canvas.width(), "{text:?}");
            for (index, part) in row.split('\x1b').enumerate() {
                let (code, shown) =
                    if index > 0 { part.split_once('m').unwrap() } else { ("[0", part) };
                assert!(
                    code.strip_prefix("[0")
                        .unwrap()
                        .bytes()
                        .all(|byte| byte == b';' || byte.is_ascii_digit())
                );
                assert!(
                    !shown.contains(
                        |c: char| c.is_control() || ('\u{2028}'..='\u{202e}').contains(&c)
                    ),
                    "{text:?}"
                );
            }
        }
        assert!(Canvas::from_text(&printed).unwrap() == canvas, "{text:?}");
    }
}

#[test]
fn any_cells_can_be_spelt_in_generated_code() {
    for seed in 0..600 {
        let Ok(canvas) = Canvas::from_text(&any_text(&mut Rng::with_seed(seed))) else { continue };
        let canvas = canvas.crop(0, 0, 12, 4).unwrap();
        for canvas in [
            canvas.mirror(),
            canvas.clone().transposed(),
            canvas.tint(&Canvas::from_text("r g").unwrap()),
        ] {
            let rows = canvas.spelt_rows();
            assert!(
                lines(&Vec::from_iter(rows.iter().map(String::as_str))).draw() == canvas,
                "{rows:?}"
            );
        }
    }
}

#[test]
fn a_few_bytes_that_ask_for_a_vast_picture_move_few_cells() {
    for (text, last) in [("\x1b[31m\x1b[900000000C", ' '), ("\x1b[1m日\x1b[9999999b\n\n\né", '日')]
    {
        lanscii_runtime::support::take_bytes_moved();
        let canvas = Canvas::from_text(text).unwrap();
        assert!(lanscii_runtime::support::take_bytes_moved() < 1 << 20);
        assert_eq!(canvas.char_at(canvas.width() - 1, 0), Some(last));
    }
}
