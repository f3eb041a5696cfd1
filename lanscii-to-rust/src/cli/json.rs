//! Messages in the JSON that cargo prints, one to a line.

use serde_json::{Value, json};

use crate::diagnostic::{Diagnostic, Label};
use crate::source::Source;

pub fn diagnostic(diagnostic: &Diagnostic, source: &Source, color: bool) -> String {
    let labelled = |label: &Label, primary| {
        let mut span = span(label, source, primary);
        span["label"] = json!(Some(&label.text).filter(|text| !text.is_empty()));
        span
    };
    let related = diagnostic.related.iter().map(|label| labelled(label, false));
    let spans = [labelled(&diagnostic.primary, true)].into_iter().chain(related).collect();
    let edits = diagnostic.edits.iter().map(|edit| {
        let mut span = span(edit, source, true);
        span["suggested_replacement"] = json!(edit.text);
        span["suggestion_applicability"] = json!("MaybeIncorrect");
        span
    });
    let notes = diagnostic.notes.iter().map(|note| message("note", note, vec![]));
    let help = diagnostic.help.as_ref().map(|help| message("help", help, edits.collect()));

    let mut message = message(diagnostic.level(), &diagnostic.message, spans);
    message["code"] = json!({ "code": diagnostic.kind.name(), "explanation": null });
    message["children"] = notes.chain(help).collect();
    line(message, &(diagnostic.render(source, color) + "\n"))
}

pub fn failure(text: &str, help: Option<&str>, rendered: &str) -> String {
    let mut error = message("error", text, vec![]);
    error["children"] = help.map(|help| message("help", help, vec![])).into_iter().collect();
    line(error, rendered)
}

fn line(mut message: Value, rendered: &str) -> String {
    message["rendered"] = json!(rendered);
    format!("{}\n", json!({ "reason": "compiler-message", "message": message }))
}

fn message(level: &str, text: &str, spans: Vec<Value>) -> Value {
    json!({ "level": level, "message": text, "code": null, "spans": spans, "children": [], "rendered": null })
}

fn span(label: &Label, source: &Source, primary: bool) -> Value {
    let (start, end) = (source.place(label.span.start), source.place(label.span.end));
    json!({
        "file_name": source.name,
        "byte_start": label.span.start,
        "byte_end": label.span.end,
        "line_start": start.line,
        "line_end": end.line,
        "column_start": start.column,
        "column_end": end.column,
        "is_primary": primary,
        "text": [],
        "label": null,
        "suggested_replacement": null,
        "suggestion_applicability": null,
        "expansion": null,
    })
}
