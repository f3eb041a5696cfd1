//! What an editor asks about a program, for the language server and the playground alike. It is
//! not part of the library's interface.
//!
//! Places are byte offsets in a text whose lines end in `\n`. Every answer but a change of the
//! whole file is also given for one that is half typed.

mod built_ins;
mod completion;
mod detect;
mod highlight;
mod hover;
mod inputs;
mod names;
mod say;
mod signature;
mod stages;
mod stretches;
mod visibility;

pub use built_ins::Signature;
pub use completion::Completion;
pub use detect::detect;
pub use highlight::Class;
pub use hover::Hover;
pub use inputs::Input;
pub use names::Entry;
pub use stages::Stage;
pub use stretches::{Stretch, stretches};

use crate::Language;
use crate::art::format::format;
pub use crate::diagnostic::Locale;
use crate::diagnostic::{Diagnostic, Kind};
use crate::front::symbols::Symbols;
use crate::front::token::{Lexed, Token, TokenKind};
use crate::front::{Settings, Unit};
use crate::ir::Expr;
use crate::pipeline::{compile, on_large_stack};
pub use crate::source::{Source, Span};

pub struct Document {
    pub source: Source,
    pub language: Language,
    pub locale: Locale,
    /// Those of `use` lines, if the program has no error.
    pub inputs: Vec<Input>,
    pub(crate) diagnostics: Vec<Diagnostic>,
    settings: Settings,
    lexed: Lexed,
    symbols: Symbols,
    is_parsed: bool,
}

impl Document {
    /// It foresees no faults by trials, which is enough for all but diagnostics.
    pub fn new(source: Source, language: Language, locale: Locale) -> Self {
        Self::with_settings(
            source,
            language,
            locale,
            Settings { runs_at_once: true, ..Settings::default() },
        )
    }

    pub(crate) fn with_settings(
        source: Source,
        language: Language,
        locale: Locale,
        settings: Settings,
    ) -> Self {
        let (front_end, mut unit) = (language.front_end(), Unit { settings, ..Unit::new(&source) });
        let inputs = compile(&mut unit, front_end).map(|program| {
            let input = |(var, value): &(_, Expr)| {
                Input::new(&program.variables[*var].name, value.as_constant()?)
            };
            program.defaults.iter().filter_map(input).collect()
        });
        let Unit { mut symbols, diagnostics, is_parsed, .. } = unit;
        let mut lenient = Self::lenient(&source);
        let end = Token { kind: TokenKind::End, span: Span::default() };
        let lexed =
            lenient.lex(front_end.lexicon).unwrap_or(Lexed { tokens: vec![end], comments: vec![] });
        if !is_parsed && diagnostics.iter().all(|error| error.kind != Kind::Limit) {
            on_large_stack(|| _ = lenient.analyse(front_end));
            symbols = lenient.symbols;
        }
        let inputs = inputs.unwrap_or_default();
        let mut document = Self {
            source,
            language,
            locale,
            inputs,
            diagnostics,
            settings,
            lexed,
            symbols,
            is_parsed,
        };
        if !is_parsed {
            document.guess_other_names();
        }
        document
    }

    fn lenient(source: &Source) -> Unit<'_> {
        let settings = Settings { is_lenient: true, runs_at_once: true, ..Settings::default() };
        Unit { settings, ..Unit::new(source) }
    }

    /// Nothing if it does not parse.
    pub fn formatted(&self) -> Option<String> {
        format(&self.source, self.language).ok()
    }

    /// The index of the first token that does not end before an offset.
    fn token_at(&self, offset: u32) -> usize {
        self.lexed.tokens.partition_point(|token| token.span.end < offset)
    }

    /// The index of the name that an offset is in, or just after.
    fn name_at(&self, offset: u32) -> Option<usize> {
        let mut near = self.lexed.tokens.iter().enumerate().skip(self.token_at(offset)).take(2);
        near.rfind(|(_, token)| token.kind == TokenKind::Name && token.span.start <= offset)
            .map(|(index, _)| index)
    }

    fn is_before_parenthesis(&self, token: usize) -> bool {
        self.lexed.tokens.get(token + 1).is_some_and(|next| next.kind == TokenKind::Fixed("("))
    }
}
