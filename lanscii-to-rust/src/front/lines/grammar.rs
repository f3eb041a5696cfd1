//! Lines, headers that end in `:`, and bodies that end in `fin`.

use combine::{Parser, choice, optional, parser};

use super::spanish::normalise;
use super::tree::{Body, Statement};
use crate::diagnostic::{Diagnostic, Kind, quoted, say};
use crate::front::shared::expression::{common_atom, expression};
use crate::front::shared::lexer::Quoting;
use crate::front::shared::parser::{
    Parsed, Rule, Tokens, done, fixed, kind, listed, name, required,
};
use crate::front::shared::token::{NEWLINE, TokenKind};
use crate::front::shared::tree::Atom;
use crate::source::Span;

pub struct Lines {
    pub statement: for<'a> fn(&'a ()) -> Rule<'a, Statement>,
    /// The keywords at which a body stops.
    pub enders: &'static [&'static str],
}

impl Lines {
    /// Statements up to an ender. `header` is what they belong to, if anything.
    pub fn statements<'a>(&self, input: &mut Tokens<'a>, header: Option<Span>) -> Parsed<'a, Body> {
        let (mut body, mut indented) = (Body::new(), false);
        loop {
            skip_newlines(input);
            if let Some(header) = header.filter(|_| input.unclosed().get() > 0) {
                let (outer, here) =
                    (input.indentation(header), input.indentation(input.peek().span));
                if indented && (here < outer || (here == outer && !input.at_any(self.enders))) {
                    return done(body);
                }
                indented |= here > outer;
            }
            if input.at_any(self.enders) || input.at_end() {
                return done(body);
            }
            let statement = input.take(required((self.statement)(&()), say::AN_INSTRUCTION)).ok();
            // A body whose `fin` is missing has already passed its line break.
            let ended = input.at_any(&[NEWLINE, "fin"])
                || input.at_end()
                || input.text(input.previous()) == NEWLINE;
            if statement.is_some() && !ended {
                input.report(input.expected(say::THE_END_OF_THE_LINE));
            }
            if statement.is_none() || !ended {
                input.skip_line(&[]);
            }
            body.extend(statement);
        }
    }

    /// The statements under a header, one level deeper.
    pub fn under<'a>(&self, input: &mut Tokens<'a>, header: Span) -> Parsed<'a, Body> {
        input.nested("fin", |input| self.statements(input, Some(header)))
    }

    /// The statements under a header, and their `fin`.
    pub fn body<'a>(&self, input: &mut Tokens<'a>, header: Span) -> Parsed<'a, Body> {
        let (body, _) = self.under(input, header)?;
        close(input, header);
        done(body)
    }
}

/// Takes the `fin` of a header. Where one is known to be missing, indentation says whose.
pub fn close(input: &mut Tokens<'_>, header: Span) {
    if belongs_to(input, header, "fin") {
        input.advance();
        return;
    }
    input.unclosed().set(input.unclosed().get() - 1);
    let error = Diagnostic::new(Kind::Syntax, header, say::has_no_fin(&quoted(input.text(header))));
    let help = say::ADD_FIN;
    input.report_anyway(
        error.related(input.previous_word().after(), say::SEEMS_TO_END_HERE).help(help),
    );
}

/// Whether a keyword comes next, and is not plainly that of an outer header.
pub fn belongs_to(input: &Tokens<'_>, header: Span, keyword: &str) -> bool {
    input.at(keyword)
        && (input.unclosed().get() <= 0
            || input.indentation(input.peek().span) >= input.indentation(header))
}

/// The rest of a header, and its `:`. After a mistake here the body is still parsed, so that its
/// `fin` is no second error.
pub fn header<'a, P: Parser<Tokens<'a>>>(input: &mut Tokens<'a>, rest: P) -> Option<P::Output> {
    let output = input.take(rest).ok();
    if output.is_some() && input.at(NEWLINE) {
        input.report_missing(":", say::AT_THE_END_OF_THE_HEADER);
    } else if output.is_some() && !input.at(":") {
        let error = input.expected(say::token(&":"));
        input.report(if input.at("=") { error.help(say::SIGN_ASSIGNS) } else { error });
    }
    input.skip_line(&[":"]);
    let _ = input.take(fixed(":"));
    output
}

pub fn skip_newlines(input: &mut Tokens<'_>) {
    while input.take(fixed(NEWLINE)).is_ok() {}
}

/// What stands in for a statement that had a mistake.
pub fn broken() -> Statement {
    Statement::Scope(Body::new())
}

/// Literals, names, calls and parentheses.
pub fn atom<'a>(
    quoting: &'static Quoting,
    truth: &'static str,
) -> impl Parser<Tokens<'a>, Output = (Atom, Span)> {
    let text = parser(move |input: &mut Tokens<'a>| {
        let span = input.take(kind(TokenKind::Text))?;
        done((Atom::Text(quoting.unquote(input.text(span))), span))
    });
    let character = parser(move |input: &mut Tokens<'a>| {
        let span = input.take(kind(TokenKind::Character))?;
        let inside = quoting.unquote(input.text(span));
        let character = normalise(&inside).parse().unwrap_or_else(|_| {
            let error = Diagnostic::new(Kind::Syntax, span, say::ONE_CHARACTER);
            input.report(error.help(say::DOUBLE_QUOTES));
            ' '
        });
        done((Atom::Character(character), span))
    });
    let named = (name(), optional(listed("(", expression(), ")"))).map(|(name, call)| match call {
        Some((args, span)) => (Atom::Call(name, args), name.to(span)),
        None => (Atom::Name, name),
    });
    choice((
        named,
        text,
        character,
        kind(TokenKind::Real).map(|span| (Atom::Real, span)),
        fixed(truth).map(|span| (Atom::Bool(true), span)),
        fixed("falso").map(|span| (Atom::Bool(false), span)),
        common_atom(),
    ))
}
