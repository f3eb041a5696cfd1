//! Expressions of every language, parsed by climbing a table of precedences.

use combine::{Parser, parser, satisfy_map};

use super::parser::{Level, Parsed, Rule, Tokens, done, enclosed, fixed, kind, required, rules};
use super::token::{Token, TokenKind};
use super::tree::{Atom, Expr};
use crate::diagnostic::{Diagnostic, Kind, say};
use crate::source::Span;

pub fn expression<'a>() -> Rule<'a, Expr> {
    parser(|input| climb(input, 0))
}

/// One that ends before this infix operator, and any weaker one.
pub fn expression_before<'a>(input: &mut Tokens<'a>, operator: &str) -> Parsed<'a, Expr> {
    let is_its = |level: &Level| matches!(level, Level::Infix(all) if all.contains(&operator));
    climb(input, input.operators().levels.iter().position(is_its).map_or(0, |level| level + 1))
}

rules! {
    /// A condition, or the like, in the parentheses that the grammar demands.
    pub fn parenthesised() -> Expr {
        required(enclosed("(", expression(), ")"), say::token(&"(")).map(|(inner, _)| inner)
    }

    /// The atoms that every language has.
    pub fn common_atom() -> (Atom, Span) {
        let group = enclosed("(", expression(), ")").map(|(inner, span)| (Atom::Group(Box::new(inner)), span));
        kind(TokenKind::Name).map(|span| (Atom::Name, span))
            .or(kind(TokenKind::Integer).map(|span| (Atom::Integer, span)))
            .or(fixed("true").map(|span| (Atom::Bool(true), span)))
            .or(fixed("false").map(|span| (Atom::Bool(false), span)))
            .or(group)
    }

    pub fn cell() -> (Atom, Span) {
        satisfy_map(|token: Token| match token.kind {
            TokenKind::Cell(cell) => Some((Atom::Cell(cell), token.span)),
            TokenKind::Picture => Some((Atom::Picture, token.span)),
            _ => None,
        })
    }
}

/// An expression whose operators are all at level `weakest` or stronger.
fn climb<'a>(input: &mut Tokens<'a>, weakest: usize) -> Parsed<'a, Expr> {
    let mut prefixes = Vec::new();
    while let Some((level, _, operator)) = next_operator(input, true) {
        prefixes.push((level, operator, input.advance()));
    }
    let (atom, span) = input.take(required(parser(input.operators().atom), say::A_VALUE))?;
    let mut expr = Expr { atom, atom_span: span, steps: Vec::new(), span };
    for (level, operator, span) in prefixes.into_iter().rev() {
        // A weak prefix after a strong operator, as in `a == not b`, opens a new nesting.
        if level < weakest {
            input.nested("", |input| extend(input, &mut expr, level))?;
        } else {
            extend(input, &mut expr, level)?;
        }
        expr.apply(operator, span, None);
    }
    extend(input, &mut expr, weakest)?;
    if let (TokenKind::Cell(_) | TokenKind::Picture, Some(beside)) =
        (input.peek().kind, input.operators().beside())
    {
        let error = input.expected(say::AN_OPERATOR).help(say::join_cells(&beside));
        return input.fail(error.edit(input.previous().after(), format!(" {beside}")));
    }
    done(expr)
}

fn extend<'a>(input: &mut Tokens<'a>, expr: &mut Expr, weakest: usize) -> Parsed<'a, ()> {
    while let Some((level, fixity, operator)) =
        next_operator(input, false).filter(|&(level, ..)| level >= weakest)
    {
        if let (Level::Unchained(family), Some(earlier)) = (fixity, expr.steps.last())
            && family.contains(&earlier.operator)
        {
            let error = Diagnostic::new(Kind::Syntax, input.peek().span, say::CHAINED_COMPARISON);
            let help = say::two_comparisons(&input.operators().conjunction());
            input.report(error.related(earlier.span, say::THE_FIRST_IS_HERE).help(help));
        }
        let span = input.advance();
        let operand = match fixity {
            Level::Postfix(_) => None,
            _ => Some(climb(input, level + 1)?.0),
        };
        expr.apply(operator, span, operand);
    }
    done(())
}

fn next_operator(input: &Tokens<'_>, prefix: bool) -> Option<(usize, Level, &'static str)> {
    let TokenKind::Fixed(found) = input.peek().kind else { return None };
    input.operators().levels.iter().enumerate().find_map(|(index, &level)| {
        let (Level::Infix(operators)
        | Level::Unchained(operators)
        | Level::Prefix(operators)
        | Level::Postfix(operators)) = level;
        (matches!(level, Level::Prefix(_)) == prefix && operators.contains(&found))
            .then_some((index, level, found))
    })
}
