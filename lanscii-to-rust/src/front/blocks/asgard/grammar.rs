//! ASGARD's grammar.

use combine::{Parser, choice, optional, parser, sep_by1};

use crate::diagnostic::say;
use crate::front::blocks::grammar::{canvas_atom, levels, read, write};
use crate::front::blocks::sequence::{Sequence, assignment};
use crate::front::blocks::tree::{Block, Declaration, Instruction};
use crate::front::shared::expression::expression;
use crate::front::shared::parser::{
    Grammar, Operators, Parsed, Tokens, done, enclosed, fixed, name, required, rules, word,
};
use crate::ir::Type;

pub static GRAMMAR: Grammar = Grammar {
    operators: Operators {
        levels: &levels(&[":", "|"]),
        atom: |input| canvas_atom(input, "<empty>"),
    },
    brackets: &[("begin", "end"), ("then", "done"), ("repeat", "done"), ("(", ")")],
};

static SEQUENCE: Sequence = Sequence {
    instruction: |_| instruction(),
    starters: &["read", "print", "using", "begin", "if", "while", "with", "from"],
    divider: "else",
};

pub fn program<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Instruction> {
    done(input.take(required(block(), say::USING_OR_BEGIN))?)
}

rules! {
    fn block() -> Instruction {
        let body = || enclosed("begin", sequence(), "end").map(|(body, _)| body);
        let declaring = (fixed("using").with(parser(declarations)), required(body(), say::BEGIN_AFTER_DECLARATIONS));
        declaring.or(body().map(|body| (vec![], body))).map(|(declarations, body)| Instruction::Block(Block { declarations, body }))
    }

    fn declaration() -> Declaration {
        let names = sep_by1(required(name(), say::A_NAME_TO_DECLARE), fixed(","));
        let of_type = (required(word("of"), say::OF_TYPE), required(word("type"), say::TYPE_AFTER_OF));
        let ty = choice((
            fixed("integer").map(|_| Type::Int),
            fixed("boolean").map(|_| Type::Bool),
            fixed("canvas").map(|_| Type::Canvas),
        ));
        (names, of_type, required(ty, say::ASGARD_TYPES)).map(|(names, _, ty)| Declaration { ty, names })
    }

    fn sequence() -> Vec<Instruction> {
        parser(|input| SEQUENCE.parse(input))
    }

    fn instruction() -> Instruction {
        let keywords: &[(_, &[_])] = &[("print", &["write", "println"]), ("read", &["scan"]), ("while", &[]), ("begin", &[]), ("done", &[])];
        let repeat = (fixed("while").with(expression()), loop_body());
        choice((
            parser(|input| assignment(input, (":=", "="), keywords)),
            read("read"),
            write("print"),
            block(),
            conditional(),
            repeat.map(|(condition, after)| Instruction::Loop { before: vec![], condition, after }),
            counted(),
        ))
    }

    fn conditional() -> Instruction {
        let otherwise = optional(fixed("else").with(sequence())).map(Option::unwrap_or_default);
        let branches = required(enclosed("then", (sequence(), otherwise), "done"), say::THEN_AFTER_CONDITION);
        (fixed("if").with(expression()), branches)
            .map(|(condition, ((then, otherwise), _))| Instruction::If { arms: vec![(condition, then)], otherwise })
    }

    fn counted() -> Instruction {
        let named = fixed("with").with(required(name(), say::A_COUNTER_NAME)).skip(required(fixed("from"), say::token(&"from")));
        let counter = named.map(Some).or(fixed("from").map(|_| None));
        (counter, expression(), required(fixed("to"), say::TO_BETWEEN_BOUNDS), expression(), loop_body())
            .map(|(counter, first, _, last, body)| Instruction::Count { counter, bounds: Box::new([first, last]), body })
    }

    fn loop_body() -> Vec<Instruction> {
        required(enclosed("repeat", sequence(), "done"), say::REPEAT_BEFORE_BODY).map(|(body, _)| body)
    }
}

fn declarations<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Vec<Declaration>> {
    let mut declarations = Vec::new();
    loop {
        declarations.extend(input.recovering(declaration(), &[";", "begin"]));
        if input.at(";") {
            let semicolon = input.advance();
            if input.at("begin") {
                input.report_extra(
                    semicolon,
                    say::NO_DECLARATION_FOLLOWS,
                    say::ONLY_BETWEEN_DECLARATIONS,
                );
                return done(declarations);
            }
        } else if input.at_name() {
            input.report_missing(";", say::BETWEEN_DECLARATIONS);
        } else {
            return done(declarations);
        }
    }
}
