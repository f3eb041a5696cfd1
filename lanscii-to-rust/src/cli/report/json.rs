//! Messages in the JSON that cargo prints, one to a line.

use lanscii_runtime::support::utf16_unit;
use serde_json::{Value, json};

use crate::diagnostic::{Diagnostic, Label, Message, Voice};
use crate::source::{Source, Span};

/// Each error of a very long line would otherwise repeat all of it.
const MAX_QUOTED_BYTES: usize = 4096;

pub fn diagnostics(diagnostics: &[Diagnostic], source: &Source, voice: Voice) -> String {
    let offsets = source
        .stored
        .as_ref()
        .filter(|_| !diagnostics.is_empty())
        .map(|stored| stored_offsets(&source.text, stored));
    diagnostics.iter().map(|each| diagnostic(each, source, offsets.as_deref(), voice)).collect()
}

/// For each offset in a text, that in the file which it was decoded from.
fn stored_offsets(text: &str, stored: &[u8]) -> Vec<u32> {
    let unit = utf16_unit(stored);
    let length_at = |at: usize, character: char| {
        let rest = stored.get(at..).unwrap_or_default();
        match unit {
            Some(unit) => rest
                .first_chunk()
                .filter(|&&pair| unit(pair) == character.encode_utf16(&mut [0; 2])[0])
                .map(|_| 2 * character.len_utf16()),
            None => rest
                .starts_with(character.encode_utf8(&mut [0; 4]).as_bytes())
                .then_some(character.len_utf8()),
        }
    };
    let (mut at, mut offsets) = (length_at(0, '\u{feff}').unwrap_or(0), Vec::new());
    for character in text.chars() {
        offsets.extend(std::iter::repeat_n(at as u32, character.len_utf8()));
        at += match length_at(at, '\r') {
            Some(first) => first + length_at(at + first, '\n').unwrap_or(0),
            None => length_at(at, character).unwrap_or(if unit.is_some() { 2 } else { 1 }),
        };
    }
    offsets.push(at as u32);
    offsets
}

fn diagnostic(
    diagnostic: &Diagnostic,
    source: &Source,
    offsets: Option<&[u32]>,
    voice: Voice,
) -> String {
    let words = |message: &Message| message.in_locale(voice.locale);
    let labelled = |label: &Label, primary| {
        let mut span = span(label.span, source, offsets, primary);
        span["label"] = json!(Some(words(&label.text)).filter(|text| !text.is_empty()));
        span
    };
    let related = diagnostic.related.iter().map(|label| labelled(label, false));
    let spans = [labelled(&diagnostic.primary, true)].into_iter().chain(related).collect();
    let edits = diagnostic.edits.iter().map(|edit| {
        let mut span = span(edit.span, source, offsets, true);
        span["suggested_replacement"] = json!(edit.text);
        span["suggestion_applicability"] = json!("MaybeIncorrect");
        span
    });
    let notes = diagnostic.notes.iter().map(|note| message("note", &words(note), vec![]));
    let help = diagnostic.help.as_ref().map(|help| message("help", &words(help), edits.collect()));

    let mut message = message(diagnostic.level(), &words(&diagnostic.message), spans);
    message["code"] = json!({ "code": diagnostic.kind.name(), "explanation": null });
    message["children"] = notes.chain(help).collect();
    line(&source.name, message, &(diagnostic.render(source, voice) + "\n"))
}

pub fn failure(text: &str, help: Option<&str>, rendered: &str) -> String {
    let mut error = message("error", text, vec![]);
    error["children"] = help.map(|help| message("help", help, vec![])).into_iter().collect();
    line("", error, rendered)
}

/// Each file stands for a package with one binary.
fn line(file: &str, mut message: Value, rendered: &str) -> String {
    message["rendered"] = json!(rendered);
    let path = std::path::absolute(file).unwrap_or_default();
    let name = path.file_stem().map_or("lanscii".into(), |stem| stem.to_string_lossy());
    let path = path.to_string_lossy();
    let target = json!({
        "name": name, "kind": ["bin"], "crate_types": ["bin"], "src_path": path,
        "edition": "2024", "doc": false, "doctest": false, "test": false,
    });
    let line = json!({
        "reason": "compiler-message", "package_id": format!("path+file://{path}#{name}@0.0.0"),
        "manifest_path": path, "target": target, "message": message,
    });
    format!("{line}\n")
}

fn message(level: &str, text: &str, spans: Vec<Value>) -> Value {
    json!({ "level": level, "message": text, "code": null, "spans": spans, "children": [], "rendered": null })
}

fn span(span: Span, source: &Source, offsets: Option<&[u32]>, primary: bool) -> Value {
    let stored = |offset: u32| offsets.map_or(offset, |offsets| offsets[offset as usize]);
    let (start, end) = (source.place(span.start), source.place(span.end));
    let lines =
        Some(&source[source.lines_around(span)]).filter(|lines| lines.len() <= MAX_QUOTED_BYTES);
    let text = (start.line..).zip(lines.into_iter().flat_map(|lines| lines.split('\n'))).map(
        |(line, text)| {
            let from = if line == start.line { start.column } else { 1 };
            let to = if line == end.line { end.column } else { text.chars().count() as u32 + 1 };
            json!({ "text": text, "highlight_start": from, "highlight_end": to })
        },
    );
    json!({
        "file_name": source.name,
        "byte_start": stored(span.start),
        "byte_end": stored(span.end),
        "line_start": start.line,
        "line_end": end.line,
        "column_start": start.column,
        "column_end": end.column,
        "is_primary": primary,
        "text": Vec::from_iter(text),
        "label": null,
        "suggested_replacement": null,
        "suggestion_applicability": null,
        "expansion": null,
    })
}
