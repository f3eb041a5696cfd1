//! Setlan's grammar.

use combine::{Parser, choice, optional, parser, sep_by1};

use super::LEXICON;
use crate::front::blocks::grammar::read;
use crate::front::blocks::sequence::assignment;
use crate::front::blocks::tree::{Block, Declaration, Instruction, Item};
use crate::front::shared::expression::Level::{Infix, Prefix};
use crate::front::shared::expression::{Atom, Operators, common_atom, expression, parenthesised};
use crate::front::shared::parser::{
    Grammar, Parsed, Tokens, done, enclosed, fixed, kind, listed, name, required, rules,
};
use crate::front::shared::token::TokenKind;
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
    input.take(required(fixed("program"), "`program` to start the program"))?;
    let program = input.take(required(instruction(), "an instruction"))?;
    if input.at(";") {
        let semicolon = input.advance();
        input.report_extra(
            semicolon,
            "the program has ended before this `;`",
            "`;` goes only inside a block",
        );
    }
    done(program)
}

fn atom<'a>(input: &mut Tokens<'a>) -> Parsed<'a, (Atom, Span)> {
    if input.peek().kind == TokenKind::Text {
        return input.fail(
            input
                .expected("a value")
                .help("text can only be printed, as one of a list: `print \"n is \", n`"),
        );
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
        let tested_first = fixed("while").with((parenthesised(), required(fixed("do"), "`do` after the condition").with(body())));
        let tested_later = fixed("repeat").with((
            body(),
            parser(|input| stray_semicolon(input, "while")),
            required(fixed("while"), "`while` after the repeated instruction").with(parenthesised()),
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
            let inner = |input: &mut _| done(vec![Tokens::take(input, required(instruction(), "an instruction"))?]);
            if input.at("{") { inner(input) } else { input.nested("", inner) }
        })
    }

    fn print() -> Instruction {
        let text = parser(|input: &mut Tokens<'_>| {
            let span = input.take(kind(TokenKind::Text))?;
            done(Item::Text(LEXICON.quoting.unquote(input.text(span))))
        });
        let keyword = fixed("print").map(|span| (span, false)).or(fixed("println").map(|span| (span, true)));
        (keyword, sep_by1(text.or(expression().map(Item::Value)), fixed(",")))
            .map(|((keyword, newline), items)| Instruction::Print { keyword, items, newline })
    }

    fn each() -> Instruction {
        let descending = required(fixed("min").map(|_| false).or(fixed("max").map(|_| true)), "`min` or `max`");
        let body = required(fixed("do"), "`do` after the set").with(body());
        (fixed("for").with(required(name(), "a name for the counter")), descending, expression(), body)
            .map(|(counter, descending, set, body)| Instruction::Each { counter, descending, set, body })
    }

    fn declaration() -> Declaration {
        let ty = choice((fixed("int").map(|_| Type::Int), fixed("bool").map(|_| Type::Bool), fixed("set").map(|_| Type::Set)));
        (required(ty, "`int`, `bool` or `set`"), sep_by1(required(name(), "a name to declare"), fixed(",")))
            .map(|(ty, names)| Declaration { ty, names })
    }
}

/// A chain of `else if` is flat, however long.
fn conditional<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Instruction> {
    let mut arms = Vec::new();
    let otherwise = loop {
        arms.push(input.take(fixed("if").with((parenthesised(), body())))?);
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

fn stray_semicolon<'a>(input: &mut Tokens<'a>, keyword: &'static str) -> Parsed<'a, ()> {
    if input.at(";") && input.peek_ahead(1).kind == TokenKind::Fixed(keyword) {
        let semicolon = input.advance();
        input.report_extra(
            semicolon,
            &format!("this `;` ends the instruction before its `{keyword}`"),
            "the whole takes one `;`, at its end",
        );
    }
    done(())
}

fn declarations<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Vec<Declaration>> {
    let mut declarations = Vec::new();
    let Ok(using) = input.take(fixed("using")) else { return done(declarations) };
    if input.at("in") {
        let whole = using.to(input.advance());
        input.report_extra(
            whole,
            "this `using` declares nothing",
            "a block without variables needs no `using … in`",
        );
        return done(declarations);
    }
    loop {
        declarations.extend(input.recovering(declaration(), &[";", "in"]));
        if input.take(fixed(";")).is_err() {
            input.report_missing(";", "after this declaration");
        }
        let unknown_type = input.at_name() && input.peek_ahead(1).kind == TokenKind::Name;
        if !input.at_any(TYPES) && !unknown_type {
            break;
        }
    }
    if input.take(fixed("in")).is_err() {
        input.report_missing("in", "after the declarations");
    }
    done(declarations)
}

/// Here `;` ends every instruction.
fn instructions<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Vec<Instruction>> {
    let mut instructions = Vec::new();
    while !input.at_closer() {
        if input.at_any(TYPES) {
            input.report(
                input
                    .expected("an instruction")
                    .help("declare variables at the start of a block, in `using … in`"),
            );
        }
        instructions.extend(input.recovering(required(instruction(), "an instruction"), &[";"]));
        if input.at_end() {
            // What is missing is the brace.
            break;
        } else if input.at_closer() || input.at_name() || input.at_any(STARTERS) {
            input.report_missing(";", "after this instruction");
        } else if !input.at(";") {
            input.report(input.expected("`;` or an operator"));
            input.skip_to(&[";"]);
        }
        input.take(optional(fixed(";")))?;
    }
    done(instructions)
}
