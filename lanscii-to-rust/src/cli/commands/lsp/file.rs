//! An open file, and places in the protocol's terms.

use lsp_types::{Position, Range};
use serde_json::{Value, json};

use crate::ide::Document;
use crate::source::Span;

pub struct File {
    pub uri: String,
    pub document: Document,
    /// Whether nothing but its content tells its language.
    pub is_untitled: bool,
    pub line_ending: &'static str,
}

impl File {
    pub fn location(&self, span: Span) -> Value {
        json!({ "uri": self.uri, "range": self.range(span) })
    }

    pub fn range(&self, span: Span) -> Range {
        let source = &self.document.source;
        let position =
            |offset| Position::new(source.place(offset).line - 1, source.utf16_column(offset));
        Range::new(position(span.start), position(span.end))
    }

    /// Past the end of a line or of the file, that end.
    pub fn offset(&self, position: Position) -> u32 {
        self.document.source.offset(position.line, position.character)
    }
}
