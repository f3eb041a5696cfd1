//! Answers about a document.

use lanscii_runtime::Canvas;
use lsp_types::{Hover, HoverContents, MarkupContent, MarkupKind, Position, TextEdit};

use super::document::Document;
use crate::Language;
use crate::art::format::format;
use crate::cli::say;
use crate::diagnostic::{Locale, Message};
use crate::front::symbols::Symbol;
use crate::source::Span;

/// The most columns and rows in a preview.
const PREVIEW: (usize, usize) = (100, 40);

impl Document {
    /// The symbol that is named at an offset, or just before it, and that name.
    fn symbol_at(&self, offset: u32) -> Option<(&Symbol, Span)> {
        let names = self
            .symbols
            .all
            .iter()
            .flat_map(|symbol| symbol.places().map(move |span| (symbol, span)));
        names
            .filter(|(_, span)| (span.start..=span.end).contains(&offset))
            .max_by_key(|(_, span)| span.start)
    }

    fn call_at(&self, offset: u32) -> Option<&(Span, Message)> {
        self.symbols.calls.iter().find(|(span, _)| (span.start..=span.end).contains(&offset))
    }

    pub fn definition(&self, position: Position) -> Option<serde_json::Value> {
        self.symbol_at(self.offset(position)).map(|(symbol, _)| self.location(symbol.declaration))
    }

    pub fn hover(&self, position: Position, in_markdown: bool, locale: Locale) -> Option<Hover> {
        let (offset, (previews, sizes)) = (self.offset(position), self.previews()?);
        let (span, description, picture) = match self.symbol_at(offset) {
            Some((symbol, span)) => {
                let ty = match (self.language, symbol.ty.as_str()) {
                    (Language::Lanscii, "%") => say::INTEGER_TYPE,
                    (Language::Lanscii, "!") => say::BOOLEAN_TYPE,
                    (Language::Lanscii, _) => say::CANVAS_TYPE,
                    (_, ty) => say::type_name(&ty),
                };
                (
                    span,
                    say::hovered(&symbol.role.name(), &symbol.name, &ty),
                    previews.of_variable(symbol.declaration),
                )
            }
            None if let Some((span, description)) = self.call_at(offset) => {
                (*span, description.clone(), None)
            }
            None => previews
                .around(offset)
                .map(|(span, canvas)| (span, say::A_CONSTANT_CANVAS, Some(canvas)))?,
        };
        let extent = picture.map_or_else(|| size(sizes.spelt(previews.value_at(span))), extent);
        let (words, drawing) = (
            description.in_locale(locale) + &extent.in_locale(locale),
            picture.map(corner).filter(|rows| !rows.is_empty()),
        );
        let (kind, value) = match in_markdown {
            true => (MarkupKind::Markdown, words + &drawing.map(fenced).unwrap_or_default()),
            false => (
                MarkupKind::PlainText,
                words.replace('`', "")
                    + &drawing.map(|rows| format!("\n\n{rows}")).unwrap_or_default(),
            ),
        };
        Some(Hover {
            contents: HoverContents::Markup(MarkupContent { kind, value }),
            range: Some(self.range(span)),
        })
    }

    pub fn formatting(&self) -> Option<Vec<TextEdit>> {
        let text = format(&self.source, self.language).ok()?;
        let whole = self.range(Span::new(0..self.source.text.len()));
        let edit = || {
            TextEdit::new(whole, if self.crlf { text.replace('\n', "\r\n") } else { text.clone() })
        };
        Some(Vec::from_iter((text != self.source.text).then(edit)))
    }

    pub fn rename(&self, position: Position, new_name: &str) -> Result<Vec<TextEdit>, Message> {
        let (symbol, _) = self.symbol_at(self.offset(position)).ok_or(say::NOTHING_TO_RENAME)?;
        if !self.language.front_end().lexicon.is_name(new_name) {
            return Err(say::not_a_name(&new_name));
        }

        let mut places: Vec<_> = symbol.places().collect();
        places.sort();
        places.dedup();
        let (mut text, mut copied) = (String::new(), 0);
        for span in &places {
            text.extend([&self.source[Span { start: copied, end: span.start }], new_name]);
            copied = span.end;
        }
        text += &self.source.text[copied as usize..];
        if Self::new(self.uri.clone(), self.language, self.settings, &text).meaning()
            != self.meaning()
        {
            return Err(say::name_is_taken(&new_name));
        }
        let edits =
            places.into_iter().map(|span| TextEdit::new(self.range(span), new_name.to_owned()));
        Ok(edits.collect())
    }

    /// A name that captures another, or is captured, changes one of these counts.
    fn meaning(&self) -> (usize, Vec<usize>) {
        let errors = self.found.iter().filter(|diagnostic| diagnostic.is_error()).count();
        (errors, self.symbols.all.iter().map(|symbol| symbol.mentions.len()).collect())
    }
}

fn size(extents: [Option<String>; 2]) -> Message {
    match extents {
        [Some(width), _] if width == "0" => say::EMPTY,
        [Some(width), Some(height)] => say::size(&width, &height),
        [Some(width), None] => say::width(&width),
        [None, Some(height)] => say::height(&height),
        [None, None] => Message::default(),
    }
}

fn extent(canvas: &Canvas) -> Message {
    let is_cut = canvas.width() > PREVIEW.0 || canvas.height() > PREVIEW.1;
    let whole = size([canvas.width(), canvas.height()].map(|cells| Some(cells.to_string())));
    Message::joined([whole].into_iter().chain(is_cut.then_some(say::ONLY_THE_CORNER)), &"")
}

fn corner(canvas: &Canvas) -> String {
    let rows: Vec<String> =
        canvas.rows().take(PREVIEW.1).map(|row| row.chars().take(PREVIEW.0).collect()).collect();
    rows.join("\n")
}

/// With a fence so long that no row can close it.
fn fenced(rows: String) -> String {
    let longest = rows.split(|cell| cell != '`').map(str::len).max();
    let fence = "`".repeat(longest.unwrap_or(0).max(2) + 1);
    format!("\n\n{fence}text\n{rows}\n{fence}")
}
