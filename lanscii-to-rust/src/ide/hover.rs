//! What is at a place: a name's type, a function's meaning, a canvas's size and looks.

use lanscii_runtime::Canvas;

use super::{Document, say};
use crate::Language;
use crate::diagnostic::Message;
use crate::front::previews::Previews;
use crate::pipeline::compile;
use crate::source::Span;

/// The most columns and rows in a preview.
const PREVIEW: (i32, i32) = (100, 40);

pub struct Hover {
    pub span: Span,
    /// With code between backticks.
    pub words: String,
    /// With colour codes.
    pub picture: Option<String>,
}

impl Document {
    pub fn hover(&self, offset: u32) -> Option<Hover> {
        if let Some(name) = self.name_at(offset).filter(|&name| self.is_built_in(name)) {
            let forms: Vec<_> =
                self.forms_of(name).into_iter().map(|form| form.description).collect();
            let span = self.lexed.tokens[name].span;
            return (!forms.is_empty()).then(|| Hover {
                span,
                words: forms.join("\n\n"),
                picture: None,
            });
        }
        // A second check, now that it is known which variables never change.
        let mut unit = Self::lenient(&self.source);
        unit.symbols.previews = Some(Previews::new(self.symbols.assigned_once(), offset));
        compile(&mut unit, self.language.front_end());
        let previews = unit.symbols.previews?;
        let (span, description, picture) = match self.symbol_at(offset) {
            Some((symbol, span)) => {
                let ty = match (self.language, symbol.ty.as_str()) {
                    (Language::Lanscii, "%") => say::INTEGER_TYPE,
                    (Language::Lanscii, "!") => say::BOOLEAN_TYPE,
                    (Language::Lanscii, "@") => say::CANVAS_TYPE,
                    (_, ty) => say::type_name(&ty),
                };
                (
                    span,
                    say::hovered(&symbol.role.name(), &symbol.name, &ty),
                    previews.of_variable(symbol.declaration),
                )
            }
            None => previews
                .expression
                .as_ref()
                .map(|(span, canvas)| (*span, say::A_CONSTANT_CANVAS, Some(canvas)))?,
        };
        let extent =
            picture.map_or_else(|| size(unit.sizes.spelt(previews.value_at(span))), extent);
        let words = Message::joined([description, extent], &"").in_locale(self.locale);
        Some(Hover { span, words, picture: picture.map(corner).filter(|rows| !rows.is_empty()) })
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
    let is_cut = canvas.width() as i32 > PREVIEW.0 || canvas.height() as i32 > PREVIEW.1;
    let whole = size([canvas.width(), canvas.height()].map(|cells| Some(cells.to_string())));
    Message::joined([whole].into_iter().chain(is_cut.then_some(say::ONLY_THE_CORNER)), &"")
}

fn corner(canvas: &Canvas) -> String {
    let (width, height) =
        (PREVIEW.0.min(canvas.width() as i32), PREVIEW.1.min(canvas.height() as i32));
    canvas.crop(0, 0, width, height).unwrap_or_default().to_string()
}
