//! Setlan's grammar.

use combine::{Parser, choice, optional, parser, sep_by1};

use super::LEXICON;
use crate::diagnostic::{Diagnostic, Kind, say};
use crate::front::blocks::grammar::read;
use crate::front::blocks::sequence::assignment;
use crate::front::blocks::tree::{Block, Declaration, Instruction, Item};
use crate::front::shared::expression::{common_atom, expression, parenthesised};
use crate::front::shared::parser::Level::{Infix, Prefix};
use crate::front::shared::parser::{
    Grammar, Operators, Parsed, Tokens, done, enclosed, fixed, kind, listed, name, required, rules,
};
use crate::front::shared::token::TokenKind;
use crate::front::shared::tree::Atom;
use crate::ir::Type;
use crate::source::Span;

pub static GRAMMAR: Grammar = Grammar {
    operators: Operators {
        levels: &[
            Infix(&["or"]),
            Infix(&["and"]),
            Prefix(&["not"]),
            Infix(&["==", "/="]),
            Infix(&["<", "<=", ">", ">="]),
            Infix(&["@"]),
            Infix(&["+", "-"]),
            Infix(&["*", "/", "%"]),
            Infix(&["++", "\\"]),
            Infix(&["><"]),
            Infix(&["<+>", "<->"]),
            Infix(&["<*>", "</>", "<%>"]),
            Prefix(&["-", ">?", "<?", "$?"]),
        ],
        atom,
    },
    brackets: &[("{", "}"), ("(", ")")],
};

const TYPES: &[&str] = &["int", "bool", "set"];
const STARTERS: &[&str] = &["{", "scan", "print", "println", "if", "for", "repeat", "while"];

pub fn program<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Instruction> {
    input.take(required(fixed("program"), say::PROGRAM_TO_START))?;
    let program = input.take(required(instruction(), say::AN_INSTRUCTION))?;
    if input.at(";") {
        let semicolon = input.advance();
        input.report_extra(semicolon, say::ENDED_BEFORE_SEMICOLON, say::ONLY_INSIDE_A_BLOCK);
    }
    done(program)
}

fn atom<'a>(input: &mut Tokens<'a>) -> Parsed<'a, (Atom, Span)> {
    if input.peek().kind == TokenKind::Text {
        let is_called = input.text(input.previous()) == "(";
        let help =
            if is_called { say::NO_PARENTHESES_AROUND_TEXT } else { say::TEXT_IS_ONLY_PRINTED };
        return input.fail(input.expected(say::A_VALUE).help(help));
    }
    done(
        input.take(common_atom().or(
            listed("{", expression(), "}").map(|(elements, span)| (Atom::Set(elements), span)),
        ))?,
    )
}

rules! {
    fn instruction() -> Instruction {
        let keywords: &[(_, &[_])] = &[("print", &["write"]), ("println", &[]), ("scan", &["read"]), ("while", &[]), ("using", &[])];
        let block = (parser(declarations), parser(instructions));
        let tested_first = fixed("while").with((parenthesised(), required(fixed("do"), say::DO_AFTER_CONDITION).with(body())));
        let tested_later = fixed("repeat").with((
            body(),
            parser(|input| stray_semicolon(input, "while")),
            required(fixed("while"), say::WHILE_AFTER_BODY).with(parenthesised()),
            optional(fixed("do").with(body())).map(Option::unwrap_or_default),
        ));
        choice((
            parser(|input| assignment(input, ("=", "=="), keywords)),
            read("scan"),
            print(),
            enclosed("{", block, "}").map(|((declarations, body), _)| Instruction::Block(Block { declarations, body })),
            parser(conditional),
            each(),
            tested_first.map(|(condition, after)| Instruction::Loop { before: vec![], condition, after }),
            tested_later.map(|(before, (), condition, after)| Instruction::Loop { before, condition, after }),
        ))
    }

    /// The one instruction of a branch or loop. With its braces, it is one level of nesting.
    fn body() -> Vec<Instruction> {
        parser(|input: &mut Tokens<'_>| {
            let inner = |input: &mut _| done(vec![Tokens::take(input, required(instruction(), say::AN_INSTRUCTION))?]);
            if input.at("{") { inner(input) } else { input.nested("", inner) }
        })
    }

    fn print() -> Instruction {
        let text = parser(|input: &mut Tokens<'_>| {
            let span = input.take(kind(TokenKind::Text))?;
            done(Item::Text(LEXICON.quoting.unquote(input.text(span))))
        });
        let keyword = fixed("print").map(|span| (span, false)).or(fixed("println").map(|span| (span, true)));
        (keyword, sep_by1(text.or(expression().map(Item::Value)), fixed(",").or(parser(plus_for_comma))))
            .map(|((keyword, newline), items)| Instruction::Print { keyword, items, newline })
    }

    fn each() -> Instruction {
        let descending = required(fixed("min").map(|_| false).or(fixed("max").map(|_| true)), say::MIN_OR_MAX);
        let body = required(fixed("do"), say::DO_AFTER_SET).with(body());
        (fixed("for").with(required(name(), say::A_COUNTER_NAME)), descending, expression(), body)
            .map(|(counter, descending, set, body)| Instruction::Each { counter, descending, set, body })
    }

    fn declaration() -> Declaration {
        let ty = choice((fixed("int").map(|_| Type::Int), fixed("bool").map(|_| Type::Bool), fixed("set").map(|_| Type::Set)));
        (required(ty, say::SETLAN_TYPES), sep_by1(required(parser(declared), say::A_NAME_TO_DECLARE), fixed(",")))
            .map(|(ty, names)| Declaration { ty, names })
    }
}

fn declared<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Span> {
    let name = input.take(name())?;
    if input.at("=") {
        let error = Diagnostic::new(Kind::Syntax, input.advance(), say::DECLARATION_WITH_VALUE);
        input.report(error.help(say::ASSIGN_AFTER_IN));
        input.take(expression())?;
    }
    done(name)
}

/// A chain of `else if` is flat, however long.
fn conditional<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Instruction> {
    let mut arms = Vec::new();
    let otherwise = loop {
        arms.push(
            input.take(fixed("if").with((parenthesised().skip(parser(stray_then)), body())))?,
        );
        stray_semicolon(input, "else")?;
        if input.take(fixed("else")).is_err() {
            break vec![];
        }
        if !input.at("if") {
            break input.take(body())?;
        }
    };
    done(Instruction::If { arms, otherwise })
}

/// Only a text leaves a `+` after it untaken.
fn plus_for_comma<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Span> {
    let (gap, plus) = (input.previous().after(), input.take(fixed("+"))?);
    let error = Diagnostic::new(Kind::Syntax, plus, say::PLUS_JOINS_NO_TEXT);
    input.report(error.help(say::COMMAS_BETWEEN_ITEMS).edit(gap.to(plus), ","));
    done(plus)
}

fn stray_then<'a>(input: &mut Tokens<'a>) -> Parsed<'a, ()> {
    let word = input.text(input.peek().span);
    if ["then", "entonces"].contains(&word) && input.peek_ahead(1).kind != TokenKind::Fixed("=") {
        let extra = input.advance();
        input.report_extra(
            extra,
            say::has_no(&"Setlan", &word),
            say::INSTRUCTION_FOLLOWS_CONDITION,
        );
    }
    done(())
}

fn stray_semicolon<'a>(input: &mut Tokens<'a>, keyword: &'static str) -> Parsed<'a, ()> {
    if input.at(";") && input.peek_ahead(1).kind == TokenKind::Fixed(keyword) {
        let semicolon = input.advance();
        input.report_extra(semicolon, say::semicolon_too_early(&keyword), say::ONE_SEMICOLON);
    }
    done(())
}

fn declarations<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Vec<Declaration>> {
    let mut declarations = Vec::new();
    let Ok(using) = input.take(fixed("using")) else { return done(declarations) };
    if input.at("in") {
        let whole = using.to(input.advance());
        input.report_extra(whole, say::EMPTY_USING, say::NO_USING_NEEDED);
        return done(declarations);
    }
    loop {
        declarations.extend(input.recovering(declaration(), &[";", "in"]));
        if input.take(fixed(";")).is_err() {
            input.report_missing(";", say::AFTER_THIS_DECLARATION);
        }
        let unknown_type = input.at_name() && input.peek_ahead(1).kind == TokenKind::Name;
        if !input.at_any(TYPES) && !unknown_type {
            break;
        }
    }
    if input.take(fixed("in")).is_err() {
        input.report_missing("in", say::AFTER_DECLARATIONS);
    }
    done(declarations)
}

/// Here `;` ends every instruction.
fn instructions<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Vec<Instruction>> {
    let mut instructions = Vec::new();
    while !input.at_closer() {
        if input.at_any(TYPES) {
            input.report(input.expected(say::AN_INSTRUCTION).help(say::DECLARE_IN_USING));
        }
        instructions.extend(input.recovering(required(instruction(), say::AN_INSTRUCTION), &[";"]));
        if input.at_end() {
            // What is missing is the brace.
            break;
        } else if input.at_closer() || input.at_name() || input.at_any(STARTERS) {
            input.report_missing(";", say::AFTER_THIS_INSTRUCTION);
        } else if !input.at(";") {
            input.report(input.expected(say::SEMICOLON_OR_OPERATOR));
            input.skip_to(&[";"]);
        }
        input.take(optional(fixed(";")))?;
    }
    done(instructions)
}
