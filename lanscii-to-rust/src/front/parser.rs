//! A token stream for combine, and the combinators that the grammars share.
//!
//! combine's own errors are lists of expected tokens, so they are left empty. A grammar says in
//! its own words what is `required`; the failure is reported where it happens, and passed up as
//! committed until a `recovering` parser skips to a place from which it can go on.

use std::cell::{Cell, RefCell};

use combine::error::{Commit, StdParseResult, UnexpectedParse};
use combine::parser::function::FnParser;
use combine::stream::{Positioned, ResetStream, StreamOnce};
use combine::{Parser, parser, satisfy_map};

use super::Unit;
use super::expression::Operators;
use super::token::{Lexed, NEWLINE, Token, TokenKind};
use crate::diagnostic::{Diagnostic, Kind, quoted};
use crate::source::{Source, Span};

/// How deep brackets and blocks may nest.
pub const MAX_NESTING: usize = 256;

pub type Parsed<'a, T> = StdParseResult<T, Tokens<'a>>;

/// A parser whose type says nothing of its insides, which keeps rustc fast and allows recursion.
pub type Rule<'a, T> = FnParser<Tokens<'a>, fn(&mut Tokens<'a>) -> Parsed<'a, T>>;

/// Defines grammar rules, each as a function that returns a [`Rule`].
macro_rules! rules {
    ($($(#[$doc:meta])* $visibility:vis fn $name:ident() -> $output:ty $body:block)*) => {$(
        $(#[$doc])*
        $visibility fn $name<'a>() -> $crate::front::parser::Rule<'a, $output> {
            combine::parser(|input| combine::Parser::parse_stream(&mut $body, input).into_result())
        }
    )*};
}
pub(super) use rules;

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
}

/// Parses a whole source. It returns nothing if there is any error so far.
pub fn parse<T: std::fmt::Debug>(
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
    };
    let mut input = Tokens { index: 0, shared: &shared };
    let tree = program(&mut input).ok().map(|(tree, _)| tree);
    let finished = tree.is_some() && input.at_end();
    if !finished && shared.failed_at.get().is_none() {
        input.report(input.expected("the end of the program"));
    }
    unit.diagnostics.extend(shared.diagnostics.take());
    let tree = tree.filter(|_| !unit.has_errors())?;
    unit.tree.iter_mut().for_each(|text| *text = super::dump::dump(&tree, unit.source));
    Some(tree)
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
                self.index = self.shared.failed_at.get().unwrap_or(self.index);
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

    pub fn expected(&self, what: &str) -> Diagnostic {
        let Token { kind, span } = self.peek();
        let found = match kind {
            TokenKind::End => "the end of the file".to_owned(),
            TokenKind::Fixed(NEWLINE) => "the end of the line".to_owned(),
            _ => quoted(self.text(span)),
        };
        let span = if self.at(NEWLINE) { span.before() } else { span };
        Diagnostic::new(Kind::Syntax, span, format!("expected {what}, found {found}"))
    }

    /// Reports a token that is missing just before this one, and how to add it.
    pub fn report_missing(&self, fixed: &str, purpose: &str) {
        let gap = self.previous().after();
        let spaced = if fixed.starts_with(char::is_alphabetic) || fixed == "|" {
            format!(" {fixed}")
        } else {
            fixed.to_owned()
        };
        let error = Diagnostic::new(Kind::Syntax, gap, format!("missing `{fixed}` {purpose}"));
        self.report(error.help(format!("add `{fixed}`")).edit(gap, spaced));
    }

    /// Reports text that should not be there. `rule` says why.
    pub fn report_extra(&self, extra: Span, message: &str, rule: &str) {
        self.report(
            Diagnostic::new(Kind::Syntax, extra, message)
                .help(format!("{rule}: remove it"))
                .edit(extra, ""),
        );
    }

    pub fn at_closer(&self) -> bool {
        self.at_end() || self.shared.grammar.brackets.iter().any(|&(_, close)| self.at(close))
    }

    /// Runs `inside` one level deeper, while `closer` is awaited.
    pub fn nested<T>(
        &mut self,
        closer: &'static str,
        inside: impl FnOnce(&mut Self) -> Parsed<'a, T>,
    ) -> Parsed<'a, T> {
        if self.shared.awaited.borrow().len() >= MAX_NESTING {
            let message = format!("brackets and blocks are nested more than {MAX_NESTING} deep");
            let failure = self.fail(Diagnostic::new(Kind::Limit, self.previous(), message));
            self.shared.gave_up.set(true);
            return failure;
        }
        self.shared.awaited.borrow_mut().push(closer);
        let outcome = inside(self);
        self.shared.awaited.borrow_mut().pop();
        outcome
    }

    /// Takes the token that closes `opener`. Where it is plainly missing or mistyped, that is
    /// reported and parsing goes on as if it were right.
    pub fn close(&mut self, opener: Span, closer: &'static str) -> Parsed<'a, Span> {
        if self.at(closer) {
            return done(self.advance());
        }
        let (open, found) = (quoted(self.text(opener)), self.peek());
        let unexpected =
            self.expected(&format!("`{closer}`")).related(opener, format!("to close this {open}"));
        let ends_line = self.at(NEWLINE)
            || (self.at(":") && self.peek_ahead(1).kind == TokenKind::Fixed(NEWLINE));
        let ends_instruction = ends_line || self.at(";");
        if !self.at_closer() && !ends_instruction {
            return self.fail(if self.at("=") {
                unexpected.help("`=` assigns, and does not compare")
            } else {
                unexpected
            });
        }
        if self.at_end() || ends_instruction || self.at_any(&self.shared.awaited.borrow()) {
            let gap = self.previous().after();
            let spaced = if closer.starts_with(char::is_alphabetic) {
                format!(" {closer}")
            } else {
                closer.to_owned()
            };
            let error =
                Diagnostic::new(Kind::Syntax, opener, format!("this {open} is never closed"));
            self.report(error.help(format!("add `{closer}`")).edit(gap, spaced));
        } else {
            self.report(unexpected.help(format!("write `{closer}`")).edit(found.span, closer));
            self.advance();
        }
        done(self.previous())
    }

    /// Runs a parser. If that fails, it skips to the next of `stops` or to a closing bracket,
    /// passing over whatever the failed construct had opened.
    pub fn recovering<P: Parser<Self>>(&mut self, parser: P, stops: &[&str]) -> Option<P::Output> {
        let start = self.index;
        let output = self.take(parser).ok();
        if output.is_none() {
            self.skip_from(start, stops);
        }
        output
    }

    fn skip_from(&mut self, start: usize, stops: &[&str]) {
        let (failed_at, mut open) = (std::mem::replace(&mut self.index, start), Vec::new());
        while !self.at_end() {
            let past = self.index >= failed_at && !self.shared.gave_up.get();
            if past && open.is_empty() && self.at_any(stops) {
                return;
            } else if let Some(&(_, closer)) =
                self.shared.grammar.brackets.iter().find(|(opener, _)| self.at(opener))
            {
                open.push(closer);
            } else if self.at_closer() {
                match open.iter().rev().take(MAX_NESTING).position(|closer| self.at(closer)) {
                    Some(depth) => open.truncate(open.len() - 1 - depth),
                    None if past && self.at_any(&self.shared.awaited.borrow()) => return,
                    None => {}
                }
            }
            self.advance();
        }
    }

    pub fn skip_to(&mut self, stops: &[&str]) {
        self.skip_from(self.index, stops);
    }
}

/// For the languages of lines.
impl<'a> Tokens<'a> {
    /// The tokens from here on, which end with `End`.
    pub fn rest(&self) -> &'a [Token] {
        &self.shared.tokens[self.index..]
    }

    pub fn count(&self, fixed: &'static str) -> isize {
        self.rest().iter().filter(|token| token.kind == TokenKind::Fixed(fixed)).count() as isize
    }

    /// How many more headers than `fin` the file has. The grammar counts them first, and only if
    /// they differ does it look at indentation.
    pub fn unclosed(&self) -> &'a Cell<isize> {
        &self.shared.unclosed
    }

    /// The width of the space at the start of a span's line.
    pub fn indentation(&self, span: Span) -> usize {
        let line = self.text(self.shared.source.lines_around(span.before()));
        line.chars()
            .take_while(|c| c.is_whitespace())
            .take(1000)
            .map(|c| if c == '\t' { 4 } else { 1 })
            .sum()
    }

    /// The latest token that is not a line break.
    pub fn previous_word(&self) -> Span {
        let earlier = self.shared.tokens[..self.index].iter().rev();
        earlier.map(|token| token.span).find(|&span| self.text(span) != NEWLINE).unwrap_or_default()
    }

    pub fn is_nested(&self) -> bool {
        !self.shared.awaited.borrow().is_empty()
    }

    /// Reports an error that is about an earlier place, and so echoes nothing here.
    pub fn report_anyway(&self, diagnostic: Diagnostic) {
        self.shared.failed_at.set(None);
        self.report(diagnostic);
    }

    pub fn skip_line(&mut self, stops: &[&str]) {
        while !self.at_end()
            && (self.shared.gave_up.get() || !(self.at(NEWLINE) || self.at_any(stops)))
        {
            self.advance();
        }
    }
}

pub fn done<'a, T>(output: T) -> Parsed<'a, T> {
    Ok((output, Commit::Commit(())))
}

/// A keyword or symbol.
pub fn fixed<'a>(spelling: &'static str) -> impl Parser<Tokens<'a>, Output = Span> {
    kind(TokenKind::Fixed(spelling))
}

pub fn kind<'a>(kind: TokenKind) -> impl Parser<Tokens<'a>, Output = Span> {
    satisfy_map(move |token: Token| (token.kind == kind).then_some(token.span))
}

pub fn name<'a>() -> impl Parser<Tokens<'a>, Output = Span> {
    kind(TokenKind::Name)
}

/// Takes nothing, and fails at this keyword or symbol. It makes what follows it optional there.
pub fn unless<'a>(end: &'static str) -> impl Parser<Tokens<'a>, Output = ()> {
    parser(
        move |input: &mut Tokens<'a>| {
            if input.at(end) { input.decline() } else { Ok(((), Commit::Peek(()))) }
        },
    )
}

/// A name that has a meaning here, but is no keyword.
pub fn word<'a>(spelling: &'static str) -> impl Parser<Tokens<'a>, Output = Span> {
    parser(move |input: &mut Tokens<'a>| {
        let matches = input.text(input.peek().span) == spelling;
        done(input.take(satisfy_map(|token: Token| matches.then_some(token.span)))?)
    })
}

/// Reports that `what` was expected, unless the parser finds it.
pub fn required<'a, P: Parser<Tokens<'a>>>(
    mut inner: P,
    what: &'static str,
) -> impl Parser<Tokens<'a>, Output = P::Output> {
    parser(move |input: &mut Tokens<'a>| match input.take(&mut inner) {
        Err(Commit::Peek(_)) => input.fail(input.expected(what)),
        outcome => done(outcome?),
    })
}

/// `inner` between two tokens, and the span of the whole.
pub fn enclosed<'a, P: Parser<Tokens<'a>>>(
    open: &'static str,
    mut inner: P,
    close: &'static str,
) -> impl Parser<Tokens<'a>, Output = (P::Output, Span)> {
    parser(move |input: &mut Tokens<'a>| {
        let opener = input.take(fixed(open))?;
        let (output, _) = input.nested(close, |input| done(input.take(&mut inner)?))?;
        let (closer, _) = input.close(opener, close)?;
        done((output, opener.to(closer)))
    })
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
