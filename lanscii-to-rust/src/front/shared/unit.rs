//! A language's front end, and one source on its way through it.

use super::advice::Advice;
use super::lexer::{self, Lexicon};
use super::symbols::Symbols;
use super::token::Lexed;
use crate::diagnostic::{Diagnostic, Kind, Message, say};
use crate::ir::{Expr, Program, Type};
use crate::passes::Sizes;
use crate::source::{Source, Span};

/// One language.
pub struct FrontEnd {
    pub lexicon: &'static Lexicon,
    analyse: Analyse,
    /// The cargo feature that this build lacks for the language, if it does.
    missing_feature: Option<&'static str>,
}

/// Parses and checks. It may return nothing if it has reported an error.
type Analyse = fn(&mut Unit<'_>, &Lexed) -> Option<Program>;

impl FrontEnd {
    pub const fn new(lexicon: &'static Lexicon, analyse: Analyse) -> Self {
        Self { lexicon, analyse, missing_feature: None }
    }

    #[cfg(not(feature = "cli"))]
    pub const fn missing(feature: &'static str) -> Self {
        Self { lexicon: &Lexicon::PLAIN, analyse: |_, _| None, missing_feature: Some(feature) }
    }
}

/// A read-only variable whose value comes from the host.
#[derive(Clone)]
pub struct Input {
    pub name: String,
    pub ty: Type,
    /// If it is known while compiling.
    pub value: Option<Expr>,
}

/// How the user wants a source to be treated.
#[derive(Clone, Copy, Default)]
pub struct Settings {
    pub denies_warnings: bool,
    /// Whether a join is an error unless it is proved to fit.
    pub denies_unproved: bool,
    /// Whether to refuse what the language's definition lacks.
    pub is_strict: bool,
    /// Whether an input that the host does not give is fixed at its default.
    pub fixes_inputs: bool,
    /// Whether it will be run at once, so that its faults need not be foreseen by a trial.
    pub runs_at_once: bool,
    /// Whether to check what could be parsed in spite of errors, for the sake of its symbols.
    pub is_lenient: bool,
}

/// One source on its way through a front end, with all that is learnt about it.
pub struct Unit<'a> {
    pub source: &'a Source,
    pub inputs: &'a [Input],
    pub diagnostics: Vec<Diagnostic>,
    pub symbols: Symbols,
    pub advice: Advice,
    pub sizes: Sizes,
    pub settings: Settings,
    pub is_parsed: bool,
    /// If this is `Some`, the front end draws the syntax tree in it.
    #[cfg(feature = "__ide")]
    pub tree: Option<super::outline::Outline>,
}

impl<'a> Unit<'a> {
    pub fn new(source: &'a Source) -> Self {
        Self {
            source,
            inputs: &[],
            diagnostics: Vec::new(),
            symbols: Symbols::default(),
            advice: Advice::default(),
            sizes: Sizes::default(),
            settings: Settings::default(),
            is_parsed: false,
            #[cfg(feature = "__ide")]
            tree: None,
        }
    }

    pub fn analyse(&mut self, front_end: &FrontEnd) -> Option<Program> {
        if let Some(feature) = front_end.missing_feature {
            let message = say::needs_feature(&feature);
            self.report(Diagnostic::new(Kind::Unsupported, Span::default(), message));
            return None;
        }
        let lexed = self.lex(front_end.lexicon)?;
        let mut program = (front_end.analyse)(self, &lexed).filter(|_| !self.has_errors())?;
        if cfg!(debug_assertions) {
            program.for_each_node_mut(&mut |node| {
                assert!(node.ty != Type::Error, "an error went unreported")
            });
        }
        if self.settings.fixes_inputs {
            program.fix_inputs();
        }
        #[cfg(feature = "translate")]
        program.comments.extend(super::comments::of(self.source, &lexed, front_end.lexicon));
        Some(program)
    }

    pub fn lex(&mut self, lexicon: &Lexicon) -> Option<Lexed> {
        if self.source.text.len() > Source::MAX_BYTES {
            self.report(Diagnostic::new(Kind::Limit, Span::default(), say::FILE_TOO_LARGE));
            return None;
        }
        let (lexed, is_readable) = lexer::lex(&self.source.text, lexicon, &mut self.diagnostics);
        if self.settings.is_strict {
            for error in
                self.diagnostics.iter_mut().filter(|error| error.message == say::TEXT_NEEDS_QUOTES)
            {
                (error.message, error.help, error.edits) =
                    (say::extension(&say::A_PICTURE_LITERAL), Some(say::THE_CELLS), Vec::new());
            }
        }
        (is_readable || self.settings.is_lenient).then_some(lexed)
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    /// Notes the use of something that the language's definition lacks.
    pub fn extension(&mut self, span: Span, what: Message) {
        if self.settings.is_strict {
            let message = say::extension(&what);
            self.report(Diagnostic::new(Kind::Extension, span, message).note(say::STRICT_REFUSES));
        }
    }

    /// Adds what is known about its place to a fault.
    pub fn explain(&self, fault: Diagnostic) -> Diagnostic {
        self.advice.explain(fault, &self.sizes, self.source)
    }

    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    pub fn text(&self, span: Span) -> &'a str {
        &self.source[span]
    }
}
