//! Lanscii's grammar.

use combine::{Parser, attempt, choice, many1, not_followed_by, optional, parser};

use crate::front::blocks::grammar::{canvas_atom, levels, read, write};
use crate::front::blocks::sequence::{Sequence, assignment};
use crate::front::blocks::tree::{Block, Declaration, Instruction};
use crate::front::expression::{Expr, Operators, expression};
use crate::front::parser::{Grammar, Parsed, Tokens, done, enclosed, fixed, name, required, rules};
use crate::ir::Type;

pub static GRAMMAR: Grammar = Grammar {
    operators: Operators { levels: &levels(&["~", "&"]), atom: |input| canvas_atom(input, "#") },
    brackets: &[("{", "}"), ("(", ")"), ("[", "]")],
};

static SEQUENCE: Sequence = Sequence {
    instruction: |_| instruction(),
    starters: &["read", "write", "{", "(", "["],
    divider: ":",
};

pub fn program<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Instruction> {
    done(input.take(required(block(), "`{` to start the program"))?)
}

rules! {
    fn block() -> Instruction {
        let declarations = optional(parser(declarations)).map(Option::unwrap_or_default);
        enclosed("{", (declarations, sequence()), "}")
            .map(|((declarations, body), _)| Instruction::Block(Block { declarations, body }))
    }

    fn declaration() -> Declaration {
        let ty = choice((
            fixed("%").map(|_| Type::Int),
            fixed("!").map(|_| Type::Bool),
            fixed("@").map(|_| Type::Canvas),
        ));
        // If the `|` is missing, the first assignment must not be taken for more names.
        let declared = attempt(name().skip(not_followed_by(fixed("=").map(|_| "="))));
        (ty, required(many1(declared), "a name to declare")).map(|(ty, names)| Declaration { ty, names })
    }

    fn sequence() -> Vec<Instruction> {
        parser(|input| SEQUENCE.parse(input))
    }

    fn instruction() -> Instruction {
        let keywords: &[(_, &[_])] = &[("write", &["print", "println"]), ("read", &["scan", "input"])];
        choice((
            parser(|input| assignment(input, ("=", ":="), keywords)),
            read("read"),
            write("write"),
            block(),
            enclosed("(", conditional(), ")").map(|(instruction, _)| instruction),
            enclosed("[", iteration(), "]").map(|(instruction, _)| instruction),
        ))
    }

    fn conditional() -> Instruction {
        let then = required(fixed("?"), "`?` after the condition").with(sequence());
        let otherwise = optional(fixed(":").with(sequence())).map(Option::unwrap_or_default);
        (expression(), then, otherwise)
            .map(|(condition, then, otherwise)| Instruction::If { arms: vec![(condition, then)], otherwise })
    }

    fn iteration() -> Instruction {
        let counter = attempt(name().skip(fixed(":")));
        let last = || fixed("..").with(expression());
        let named = (counter, expression(), required(last(), "`..` between the loop's bounds"))
            .map(|(counter, first, last)| (Some(counter), first, Some(last)));
        let unnamed = (expression(), optional(last())).map(|(first, last)| (None, first, last));
        let body = required(fixed("|"), "`|` before the loop's body").with(sequence());
        (named.or(unnamed), body).map(|((counter, first, last), body): ((_, Expr, _), _)| match last {
            Some(last) => Instruction::Count { counter, bounds: Box::new([first, last]), body },
            None => Instruction::Loop { before: vec![], condition: first, after: body },
        })
    }
}

fn declarations<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Vec<Declaration>> {
    let declarations = input.take(many1(declaration()))?;
    if input.take(fixed("|")).is_err() {
        input.report_missing("|", "after the declarations");
    }
    done(declarations)
}
