//! The core's answers, as the protocol spells them.

use lanscii_runtime::Canvas;
use lsp_types::{
    CompletionItemKind, DiagnosticSeverity, MarkupContent, MarkupKind, Position, Range, SymbolKind,
    TextEdit,
};
use serde_json::{Value, json};

use super::client::Client;
use super::file::File;
use crate::art::svg;
use crate::diagnostic::{Diagnostic, MAX_SHOWN};
use crate::ide::{Class, Entry, Signature};
use crate::source::Span;

impl File {
    pub fn diagnostics(&self) -> Value {
        self.document.diagnostics.iter().take(MAX_SHOWN).map(|each| self.diagnostic(each)).collect()
    }

    fn diagnostic(&self, diagnostic: &Diagnostic) -> Value {
        let locale = self.document.locale;
        let related = diagnostic.related.iter().map(|label| json!({ "location": self.location(label.span), "message": label.text.in_locale(locale) }));
        json!({
            "range": self.range(diagnostic.primary.span),
            "severity": if diagnostic.is_error() { DiagnosticSeverity::ERROR } else { DiagnosticSeverity::WARNING },
            "code": diagnostic.kind.name(),
            "source": "lanscii",
            "message": diagnostic.summary(locale),
            "relatedInformation": Vec::from_iter(related),
        })
    }

    /// Those of the errors on some lines, since a cursor is seldom on the very character.
    pub fn quick_fixes(&self, asked: Range) -> Value {
        let fix = |diagnostic: &Diagnostic| {
            let (place, help) = (self.range(diagnostic.primary.span), diagnostic.help.as_ref()?);
            let is_near = place.start.line <= asked.end.line && asked.start.line <= place.end.line;
            (is_near && !diagnostic.edits.is_empty()).then(|| json!({
                "title": help.in_locale(self.document.locale),
                "kind": "quickfix",
                "diagnostics": [self.diagnostic(diagnostic)],
                "edit": self.changes(diagnostic.edits.iter().map(|edit| (edit.span, &*edit.text))),
            }))
        };
        self.document.diagnostics.iter().take(MAX_SHOWN).filter_map(fix).collect()
    }

    pub fn changes<'a>(&self, edits: impl Iterator<Item = (Span, &'a str)>) -> Value {
        json!({ "changes": { &self.uri: Vec::from_iter(edits.map(|(span, text)| self.edit(span, text))) } })
    }

    fn edit(&self, span: Span, text: &str) -> TextEdit {
        TextEdit::new(self.range(span), text.replace('\n', self.line_ending))
    }

    pub fn formatting(&self) -> Option<Vec<TextEdit>> {
        let (old, new) = (&self.document.source.text, self.document.formatted()?);
        Some(Vec::from_iter((new != *old).then(|| self.edit(Span::new(0..old.len()), &new))))
    }

    pub fn hover(&self, offset: u32, is_markdown: bool) -> Option<Value> {
        let hover = self.document.hover(offset)?;
        let mut contents = marked_up(&hover.words, is_markdown);
        if let Some(coded) = hover.picture {
            let rows =
                Vec::from_iter(Canvas::from_text(&coded).unwrap_or_default().rows()).join("\n");
            contents.value += &match contents.kind {
                // Markdown has no colours, but it has images.
                MarkupKind::Markdown if rows != coded => fenced(&rows) + &image(&svg::draw(&coded)),
                MarkupKind::Markdown => fenced(&rows),
                MarkupKind::PlainText => format!("\n\n{rows}"),
            };
        }
        Some(json!({ "contents": contents, "range": self.range(hover.span) }))
    }

    pub fn completions(&self, offset: u32, is_markdown: bool) -> Value {
        let items = self.document.completions(offset).into_iter().map(|each| {
            let kind = match each.class {
                Class::Function => CompletionItemKind::FUNCTION,
                Class::Variable | Class::Parameter => CompletionItemKind::VARIABLE,
                _ => CompletionItemKind::KEYWORD,
            };
            json!({ "label": each.word, "kind": kind, "detail": each.detail, "documentation": documentation(&each.description, is_markdown) })
        });
        items.collect()
    }

    pub fn signatures(&self, offset: u32, client: Client) -> Option<Value> {
        let (forms, argument) = self.document.call_at(offset)?;
        let information = |form: &Signature| {
            // Better by offsets, since one parameter's text may be part of another's.
            let mut start = form.name.encode_utf16().count() + 1;
            let params = form.params.iter().map(|param| {
                let end = start + param.encode_utf16().count();
                let offsets = json!([std::mem::replace(&mut start, end + 2), end]);
                json!({ "label": if client.label_offsets { offsets } else { json!(param) } })
            });
            json!({ "label": form.label(), "parameters": Vec::from_iter(params), "documentation": documentation(&form.description, client.markdown_in_signatures) })
        };
        Some(json!({
            "signatures": Vec::from_iter(forms.iter().map(information)),
            "activeSignature": Signature::fitting(&forms, argument),
            "activeParameter": argument,
        }))
    }

    pub fn symbols(&self, entries: &[Entry<'_>]) -> Value {
        let symbol = |entry: &Entry<'_>| {
            json!({
                "name": entry.name,
                "detail": entry.ty,
                "kind": symbol_kind(entry),
                "range": self.range(entry.extent),
                "selectionRange": self.range(entry.declaration),
                "children": self.symbols(&entry.children),
            })
        };
        entries.iter().map(symbol).collect()
    }

    pub fn flat_symbols(&self, entries: &[Entry<'_>], container: Option<&str>) -> Vec<Value> {
        let mut symbols = Vec::new();
        for entry in entries {
            let mut symbol = json!({ "name": entry.name, "kind": symbol_kind(entry), "location": self.location(entry.extent) });
            container.into_iter().for_each(|name| symbol["containerName"] = name.into());
            symbols.push(symbol);
            symbols.extend(self.flat_symbols(&entry.children, Some(entry.name)));
        }
        symbols
    }

    /// Each is placed from the one before it, and not every editor takes one of several lines.
    pub fn semantic_tokens(&self) -> Value {
        let (mut data, mut previous) = (Vec::new(), Position::default());
        for (span, class) in self.document.highlights() {
            let mut next = self.range(span).start;
            for line in self.document.source[span].split('\n') {
                if !line.is_empty() {
                    let indent = if next.line == previous.line { previous.character } else { 0 };
                    data.extend([
                        next.line - previous.line,
                        next.character - indent,
                        line.encode_utf16().count() as u32,
                        class as u32,
                        0,
                    ]);
                    previous = next;
                }
                next = Position::new(next.line + 1, 0);
            }
        }
        json!({ "data": data })
    }
}

fn symbol_kind(entry: &Entry<'_>) -> SymbolKind {
    if entry.class == Class::Function { SymbolKind::FUNCTION } else { SymbolKind::VARIABLE }
}

fn marked_up(words: &str, is_markdown: bool) -> MarkupContent {
    match is_markdown {
        true => MarkupContent { kind: MarkupKind::Markdown, value: words.to_owned() },
        false => MarkupContent { kind: MarkupKind::PlainText, value: words.replace('`', "") },
    }
}

/// Every client takes a plain string.
fn documentation(words: &str, is_markdown: bool) -> Value {
    let content = marked_up(words, is_markdown);
    if is_markdown { json!(content) } else { content.value.into() }
}

/// With a fence so long that no row can close it.
fn fenced(rows: &str) -> String {
    let longest = rows.split(|cell| cell != '`').map(str::len).max();
    let fence = "`".repeat(longest.unwrap_or(0).max(2) + 1);
    format!("\n\n{fence}text\n{rows}\n{fence}")
}

fn image(svg: &str) -> String {
    let encoded = svg.bytes().map(|byte| {
        if byte.is_ascii_alphanumeric() { char::from(byte).into() } else { format!("%{byte:02X}") }
    });
    format!("\n\n![](data:image/svg+xml,{})", encoded.collect::<String>())
}
