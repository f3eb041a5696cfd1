//! A token stream for combine, which all the grammars read.
//!
//! combine's own errors are lists of expected tokens, so they are left empty. A grammar says in
//! its own words what is `required`; the failure is reported where it happens, and passed up as
//! committed until a `recovering` parser skips to a place from which it can go on.

mod combinators;
#[cfg(feature = "__lines")]
mod lines;
mod operators;
mod recovery;

use std::cell::{Cell, RefCell};

pub use combinators::{enclosed, fixed, kind, listed, name, required, unless, word};
use combine::Parser;
use combine::error::{Commit, StdParseResult, UnexpectedParse};
use combine::parser::function::FnParser;
use combine::stream::{Positioned, ResetStream, StreamOnce};

pub use self::operators::{Level, Operators};
use super::token::{Lexed, Token, TokenKind};
use crate::diagnostic::{Diagnostic, say};
use crate::front::shared::Unit;
use crate::source::{Source, Span};

pub type Parsed<'a, T> = StdParseResult<T, Tokens<'a>>;

/// A parser whose type says nothing of its insides, which keeps rustc fast and allows recursion.
pub type Rule<'a, T> = FnParser<Tokens<'a>, fn(&mut Tokens<'a>) -> Parsed<'a, T>>;

/// Defines grammar rules, each as a function that returns a [`Rule`].
macro_rules! rules {
    ($($(#[$doc:meta])* $visibility:vis fn $name:ident() -> $output:ty $body:block)*) => {$(
        $(#[$doc])*
        $visibility fn $name<'a>() -> $crate::front::shared::parser::Rule<'a, $output> {
            combine::parser(|input| combine::Parser::parse_stream(&mut $body, input).into_result())
        }
    )*};
}
pub(in crate::front) use rules;

/// What the shared combinators need to know of a grammar.
pub struct Grammar {
    pub operators: Operators,
    /// Each opening token, with the one that closes it.
    pub brackets: &'static [(&'static str, &'static str)],
}

#[derive(Clone, Copy)]
pub struct Tokens<'a> {
    index: usize,
    shared: &'a Shared<'a>,
}

struct Shared<'a> {
    source: &'a Source,
    tokens: &'a [Token],
    grammar: &'a Grammar,
    diagnostics: RefCell<Vec<Diagnostic>>,
    /// The token at which the latest error was found. A second error there would only echo it.
    failed_at: Cell<Option<usize>>,
    /// What each open construct waits for, innermost last.
    awaited: RefCell<Vec<&'static str>>,
    gave_up: Cell<bool>,
    unclosed: Cell<isize>,
    /// The first brackets whose closing one is further left than the line that they open on.
    outdented: Cell<Option<(Span, Span)>>,
}

/// Parses a whole source. It returns nothing if there is any error so far.
pub fn parse<T>(
    unit: &mut Unit<'_>,
    lexed: &Lexed,
    grammar: &Grammar,
    program: for<'a> fn(&mut Tokens<'a>) -> Parsed<'a, T>,
) -> Option<T> {
    let (diagnostics, failed_at, awaited, gave_up, unclosed) = Default::default();
    let shared = Shared {
        source: unit.source,
        tokens: &lexed.tokens,
        grammar,
        diagnostics,
        failed_at,
        awaited,
        gave_up,
        unclosed,
        outdented: Cell::new(None),
    };
    let mut input = Tokens { index: 0, shared: &shared };
    let tree = program(&mut input).ok().map(|(tree, _)| tree);
    let finished = tree.is_some() && input.at_end();
    if !finished && shared.failed_at.get().is_none() {
        input.report(input.expected(say::THE_END_OF_THE_PROGRAM));
    }
    unit.diagnostics.extend(shared.diagnostics.take());
    unit.is_parsed = tree.is_some() && !unit.has_errors();
    tree.filter(|_| unit.is_parsed || unit.settings.is_lenient)
}

impl<'a> Tokens<'a> {
    pub fn peek(&self) -> Token {
        self.peek_ahead(0)
    }

    pub fn peek_ahead(&self, distance: usize) -> Token {
        let tokens = self.shared.tokens;
        tokens[(self.index + distance).min(tokens.len() - 1)]
    }

    pub fn at(&self, fixed: &str) -> bool {
        matches!(self.peek().kind, TokenKind::Fixed(found) if found == fixed)
    }

    pub fn at_any(&self, choices: &[&str]) -> bool {
        choices.iter().any(|fixed| self.at(fixed))
    }

    pub fn at_end(&self) -> bool {
        self.peek().kind == TokenKind::End
    }

    pub fn at_name(&self) -> bool {
        self.peek().kind == TokenKind::Name
    }

    pub fn previous(&self) -> Span {
        self.shared.tokens[self.index.saturating_sub(1)].span
    }

    pub fn advance(&mut self) -> Span {
        let span = self.peek().span;
        self.index = (self.index + 1).min(self.shared.tokens.len() - 1);
        span
    }

    pub fn text(&self, span: Span) -> &'a str {
        &self.shared.source[span]
    }

    pub fn operators(&self) -> &'a Operators {
        &self.shared.grammar.operators
    }

    /// Runs a parser here, for rules that are easier to write step by step.
    pub fn take<P: Parser<Self>>(
        &mut self,
        mut parser: P,
    ) -> Result<P::Output, Commit<combine::error::Tracked<UnexpectedParse>>> {
        let start = self.index;
        match parser.parse_stream(self).into_result() {
            Ok((output, _)) => Ok(output),
            Err(Commit::Peek(error)) => {
                self.index = start;
                Err(Commit::Peek(error))
            }
            Err(committed) => {
                match self.shared.failed_at.get().filter(|&at| at >= start) {
                    Some(at) => self.index = at,
                    // A rule that fails without a word must neither pass unseen nor go backward.
                    None => self.report(self.expected(say::SOMETHING_ELSE)),
                }
                Err(committed)
            }
        }
    }

    pub fn report(&self, diagnostic: Diagnostic) {
        if self.shared.failed_at.replace(Some(self.index)) != Some(self.index)
            && !self.shared.gave_up.get()
        {
            self.shared.diagnostics.borrow_mut().push(diagnostic);
        }
    }

    /// Fails without having taken anything, so that an alternative is tried.
    pub fn decline<T>(&self) -> Parsed<'a, T> {
        Err(Commit::Peek(UnexpectedParse::Unexpected.into()))
    }

    pub fn fail<T>(&self, diagnostic: Diagnostic) -> Parsed<'a, T> {
        self.report(diagnostic);
        Err(Commit::Commit(UnexpectedParse::Unexpected.into()))
    }
}

pub fn done<'a, T>(output: T) -> Parsed<'a, T> {
    Ok((output, Commit::Commit(())))
}

impl StreamOnce for Tokens<'_> {
    type Token = Token;
    type Range = Token;
    type Position = usize;
    type Error = UnexpectedParse;

    fn uncons(&mut self) -> Result<Token, UnexpectedParse> {
        let token = self.peek();
        self.advance();
        Ok(token)
    }
}

impl Positioned for Tokens<'_> {
    fn position(&self) -> usize {
        self.index
    }
}

impl ResetStream for Tokens<'_> {
    type Checkpoint = usize;

    fn checkpoint(&self) -> usize {
        self.index
    }

    fn reset(&mut self, checkpoint: usize) -> Result<(), UnexpectedParse> {
        self.index = checkpoint;
        Ok(())
    }
}
