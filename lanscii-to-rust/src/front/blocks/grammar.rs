//! The rules that differ between these languages only in a spelling.

use combine::{Parser, choice};

use super::tree::Instruction;
use crate::diagnostic::say;
use crate::front::shared::expression::{cell, common_atom, expression};
use crate::front::shared::parser::Level::{self, Infix, Postfix, Prefix};
use crate::front::shared::parser::{Parsed, Tokens, done, fixed, name, required};
use crate::front::shared::tree::Atom;
use crate::source::Span;

/// The precedences of a language with canvases.
pub const fn levels(joins: &'static [&'static str]) -> [Level; 9] {
    [
        Infix(&["\\/"]),
        Infix(&["/\\"]),
        Infix(&["=", "/="]),
        Infix(&["<", "<=", ">", ">="]),
        Infix(joins),
        Infix(&["+", "-"]),
        Infix(&["*", "/", "%"]),
        Prefix(&["-", "$"]),
        // Only the macros' token form has the last, which is `$`.
        Postfix(&["^", "'", ".R"]),
    ]
}

pub fn canvas_atom<'a>(input: &mut Tokens<'a>, empty: &'static str) -> Parsed<'a, (Atom, Span)> {
    if input.at_any(&["!", "^"]) {
        return input.fail(input.expected(say::A_VALUE).help(say::NEGATION_COMES_AFTER));
    }
    if input.at("<") {
        let cells = say::THE_CELLS;
        return input.fail(input.expected(say::A_VALUE).help(cells));
    }
    done(input.take(choice((
        common_atom(),
        cell(),
        fixed(empty).map(|span| (Atom::EmptyCanvas, span)),
    )))?)
}

pub fn read<'a>(keyword: &'static str) -> impl Parser<Tokens<'a>, Output = Instruction> {
    (fixed(keyword), required(name(), say::A_VARIABLE_TO_READ))
        .map(|(keyword, name)| Instruction::Read { keyword, name })
}

pub fn write<'a>(keyword: &'static str) -> impl Parser<Tokens<'a>, Output = Instruction> {
    (fixed(keyword), expression()).map(|(keyword, value)| Instruction::Write { keyword, value })
}
