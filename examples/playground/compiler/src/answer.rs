//! The editor's questions, which are those of the language server.

use lanscii_to_rust::Language;
use lanscii_to_rust::ide::{Document, Locale, Signature, Source, Span, Stage, detect, stretches};
use serde_json::{Value, json};

use crate::{editor_offsets, text};

pub fn document(request: &Value) -> Document {
    let language = Language::of_path(text(&request["name"])).unwrap_or_default();
    Document::new(
        Source::new("", text(&request["source"]).to_owned()),
        language,
        Locale::named(text(&request["locale"])),
    )
}

/// Printed pictures, in stretches that look alike.
pub fn shown(printed: &str) -> Value {
    Value::from_iter(
        stretches(printed)
            .into_iter()
            .map(|each| json!({ "text": each.text, "css": each.css, "columns": each.columns })),
    )
}

pub fn answer(question: &str, request: &Value, files: &[Vec<u8>]) -> Value {
    if let ("open", [bytes]) = (question, files) {
        let source = Source::decode("", bytes);
        let name = text(&request["name"]).to_lowercase();
        let named = Language::of_path(name.strip_suffix(".txt").unwrap_or(&name));
        let language = named.or_else(|| detect(&source)).map(|language| format!("{language:?}"));
        return json!({ "language": language, "isNamed": named.is_some(), "source": source.text });
    }
    let (document, offsets) = (document(request), editor_offsets(text(&request["source"])));
    let at = offsets
        .iter()
        .rposition(|&offset| Some(offset as u64) <= request["at"].as_u64())
        .unwrap_or(0);
    let (at, range) = (document.source.text.floor_char_boundary(at) as u32, |span: Span| {
        [span.start, span.end].map(|end| offsets[end as usize])
    });
    match question {
        "highlights" => document.highlights().into_iter().map(|(span, class)| json!([range(span), class.name()])).collect(),
        "completions" => Value::from_iter(document.completions(at).into_iter().map(|each| {
            json!({ "label": each.word, "type": each.class.name(), "detail": each.detail, "info": each.description })
        })),
        "hover" => json!(document.hover(at).map(|hover| json!({ "range": range(hover.span), "words": hover.words, "picture": shown(&hover.picture.unwrap_or_default()) }))),
        "call" => json!(document.call_at(at).map(|(forms, argument)| forms[Signature::fitting(&forms, argument)].description.clone())),
        "default" => json!(document.with_default(text(&request["input"]), text(&request["value"])).map(|(span, insert)| {
            json!({ "from": range(span)[0], "to": range(span)[1], "insert": insert })
        })),
        "format" => json!(document.formatted()),
        "tree" => json!(Stage::Ast.show(&document.source, document.language, document.locale)),
        _ => json!(Stage::Symbols.show(&document.source, document.language, document.locale)),
    }
}
