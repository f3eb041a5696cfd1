//! The smallest parsers, from which the grammars are made.

use combine::error::Commit;
use combine::{Parser, optional, parser, satisfy_map, sep_by1};

use super::{Tokens, done};
use crate::diagnostic::Message;
use crate::front::shared::token::{Token, TokenKind};
use crate::source::Span;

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
    what: Message,
) -> impl Parser<Tokens<'a>, Output = P::Output> {
    parser(move |input: &mut Tokens<'a>| match input.take(&mut inner) {
        Err(Commit::Peek(_)) => input.fail(input.expected(what.clone())),
        outcome => done(outcome?),
    })
}

/// Any number of `item`, with `,` between them, in brackets. The item must be `required`.
pub fn listed<'a, P: Parser<Tokens<'a>>>(
    open: &'static str,
    item: P,
    close: &'static str,
) -> impl Parser<Tokens<'a>, Output = (Vec<P::Output>, Span)> {
    enclosed(
        open,
        optional(unless(close).with(sep_by1(item, fixed(",")))).map(Option::unwrap_or_default),
        close,
    )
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
