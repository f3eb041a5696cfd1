//! What must hold for any bytes, besides there being no panic, hang or overflow.

use lanscii_runtime::Canvas;
use lanscii_runtime::support::{Control, Event, read_cells};
use lanscii_to_rust::audit::audit;
use lanscii_to_rust::fuzzing::{format, import};
use lanscii_to_rust::ide::{Document, Source};
use lanscii_to_rust::{Language, Options, Outcome, Sandbox, interpret, line_art, translate};
use proc_macro2::{TokenStream, TokenTree};

/// Whatever passes the checker becomes Rust that parses, and runs as the analyses say. Whatever does
/// not gets an error.
pub fn translates(language: Language, source: &[u8]) {
    let options = Options::new().language(language).module(source.len().is_multiple_of(2));
    match translate("fuzz", source, &options) {
        Ok(translation) => {
            syn::parse_file(&translation.rust).expect("generated code parses");
            line_art(&run(language, source, 2_000).output);
            assert_eq!(audit(language, source, &[vec![3, 1, -1, 5]], source.len()), Ok(()));
        }
        Err(diagnostics) => assert!(diagnostics.has_errors()),
    }
}

/// Any text gets an answer to all that an editor asks, with highlights in order.
pub fn answers(language: Language, source: &[u8]) {
    let document = Document::new(Source::decode("", source), language, Default::default());
    assert!(document.highlights().is_sorted_by(|a, b| a.0.start <= b.0.start));
    let text = &document.source.text;
    for at in
        [text.len() / 3, text.len() / 2, text.len()].map(|at| text.floor_char_boundary(at) as u32)
    {
        _ = (
            document.hover(at),
            document.completions(at),
            document.call_at(at),
            document.outline(),
        );
        assert!(
            document
                .definition(at)
                .is_none_or(|declaration| document.references(at).contains(&declaration))
        );
    }
}

fn run(language: Language, source: &[u8], steps: u64) -> Outcome {
    let sandbox = Sandbox::new().input("3\ntrue\n-1\n").seed(0).max_steps(steps);
    interpret("fuzz", source, &Options::new().language(language), &sandbox.max_output(1 << 26))
}

/// A picture is refused only for its characters. Otherwise its program prints it back, padded, and
/// is formatted.
pub fn imports(picture: &[u8], as_literal: bool) {
    let name = String::from_utf8_lossy(&picture[..picture.len().min(5)]);
    let (text, program) = import(&name, picture, as_literal);
    let (controls, _) = survey(&text);
    let is_refused =
        controls.iter().any(|control| matches!(control, Control::Unprintable | Control::Jump));
    let Some(program) = program else { return assert!(is_refused || survey(&text).1 > MAX_CELLS) };
    assert!(!is_refused);
    assert_eq!(format(program.as_bytes(), Language::Lanscii).as_ref(), Some(&program));
    // The empty canvas prints one empty line, and any taller one has a column.
    let picture = Canvas::from_text(&text.replace('\u{a0}', " ")).expect("it is small");
    let printed = run(Language::Lanscii, program.as_bytes(), u64::MAX).output;
    if picture.is_empty() {
        assert_eq!(printed.trim(), "");
    } else if !text.contains('\u{a0}') {
        assert_eq!(printed, format!("{picture}\n"));
    }
}

/// A repeat can ask for more than a fuzzer has memory for.
const MAX_CELLS: usize = 1 << 16;

/// The controls in a text, and its cells.
fn survey(text: &str) -> (Vec<Control>, usize) {
    let (mut controls, mut cells) = (Vec::new(), 0);
    read_cells(text, &mut |event| match event {
        Event::Control(control, _) => controls.push(control),
        Event::Characters { columns, count, .. } => cells += columns * count,
        Event::LineBreak => {}
    });
    (controls, cells)
}

/// Whatever goes in, each row that comes out has the canvas's width, and no control but colour codes.
pub fn reads(text: &str) {
    if survey(text).1 > MAX_CELLS {
        return;
    }
    let picture = Canvas::from_text(text).expect("it is small");
    let printed = picture.to_string();
    for row in printed.lines() {
        let (controls, cells) = survey(row);
        assert!(
            cells == picture.width()
                && controls.iter().all(|&control| control == Control::ColorCode)
        );
    }
    assert!(picture.rows().all(|row| !row.contains(char::is_control)));
    assert!(Canvas::from_text(&printed).is_ok_and(|again| again == picture));
}

/// Formatting keeps the meaning, and changes nothing the second time.
pub fn formats(language: Language, source: &[u8]) {
    let Some(formatted) = format(source, language) else { return };
    // Comments may hold anything, and an early zero byte would look like UTF-16.
    let marked = format!("\u{feff}{formatted}");
    assert_eq!(format(marked.as_bytes(), language).as_ref(), Some(&formatted));

    let without_positions = |source: &[u8]| {
        let rust = translate("fuzz", source, &Options::new().language(language)).ok()?.rust;
        // As tokens, since a comment may end up above another statement and change its layout.
        Some(tokens_but_positions(rust.parse().expect("generated code is tokens")))
    };
    assert_eq!(without_positions(source), without_positions(marked.as_bytes()));
    let [before, after] = [source, marked.as_bytes()].map(|source| run(language, source, 2_000));
    assert_eq!(before.output, after.output);
}

/// Layout adds commas and braces, and a position is two numbers at the end of a group.
fn tokens_but_positions(code: TokenStream) -> Vec<String> {
    let mut tokens = Vec::<String>::new();
    for token in code {
        match token {
            TokenTree::Group(group) => tokens.extend(tokens_but_positions(group.stream())),
            TokenTree::Punct(sign) if sign.as_char() == ',' => {}
            token => tokens.push(token.to_string()),
        }
    }
    if let [.., line, column] = &tokens[..]
        && [line, column].iter().all(|number| number.parse::<u32>().is_ok())
    {
        tokens.truncate(tokens.len() - 2);
    }
    tokens
}
