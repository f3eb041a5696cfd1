//! An open file, what the compiler found in it, and positions in the protocol's terms.

use lsp_types::{DiagnosticSeverity, Position, Range};
use serde_json::{Value, json};

use crate::Language;
use crate::diagnostic::{Diagnostic, Locale, MAX_SHOWN};
use crate::front::previews::Previews;
use crate::front::symbols::Symbols;
use crate::front::{Settings, Unit};
use crate::passes::Sizes;
use crate::pipeline::compile;
use crate::source::{Source, Span};

pub struct Document {
    pub uri: String,
    pub language: Language,
    pub settings: Settings,
    pub source: Source,
    pub symbols: Symbols,
    pub found: Vec<Diagnostic>,
    /// Whether the editor's lines end in `\r\n`.
    pub crlf: bool,
}

impl Document {
    pub fn new(uri: String, language: Language, settings: Settings, text: &str) -> Self {
        let source = Source::new("", text.replace("\r\n", "\n").replace('\r', "\n"));
        let mut unit = Unit { settings, ..Unit::new(&source) };
        compile(&mut unit, language.front_end());
        let Unit { symbols, diagnostics: found, .. } = unit;
        Self { uri, language, settings, source, symbols, found, crlf: text.contains("\r\n") }
    }

    /// Checks again, now that it is known which variables never change.
    pub fn previews(&self) -> Option<(Previews, Sizes)> {
        let mut unit = Unit::new(&self.source);
        unit.settings.runs_at_once = true;
        unit.symbols.previews = Some(Previews::new(&self.symbols));
        compile(&mut unit, self.language.front_end());
        unit.symbols.previews.zip(Some(unit.sizes))
    }

    pub fn diagnostics(&self, locale: Locale) -> Vec<Value> {
        let convert = |diagnostic: &Diagnostic| {
            let related = diagnostic.related.iter().map(
                |label| json!({ "location": self.location(label.span), "message": label.text.in_locale(locale) }),
            );
            json!({
                "range": self.range(diagnostic.primary.span),
                "severity": if diagnostic.is_error() { DiagnosticSeverity::ERROR } else { DiagnosticSeverity::WARNING },
                "code": diagnostic.kind.name(),
                "source": "lanscii",
                "message": diagnostic.summary(locale),
                "relatedInformation": Vec::from_iter(related),
            })
        };
        self.found.iter().take(MAX_SHOWN).map(convert).collect()
    }

    pub fn location(&self, span: Span) -> Value {
        json!({ "uri": self.uri, "range": self.range(span) })
    }

    pub fn range(&self, span: Span) -> Range {
        let position = |offset| {
            Position::new(self.source.place(offset).line - 1, self.source.utf16_column(offset))
        };
        Range::new(position(span.start), position(span.end))
    }

    /// Past the end of a line or of the file, that end.
    pub fn offset(&self, position: Position) -> u32 {
        let line = self.source.line(position.line);
        let mut units = 0;
        let reached = self.source[line].char_indices().find(|(_, character)| {
            units += character.len_utf16() as u32;
            units > position.character
        });
        reached.map_or(line.end, |(index, _)| line.start + index as u32)
    }
}
