//! Lanscii's grammar.

use combine::{Parser, attempt, choice, many1, not_followed_by, optional, parser};

use crate::front::blocks::sequence::{Sequence, assignment};
use crate::front::blocks::tree::{Block, Declaration, Instruction};
use crate::front::expression::Level::{Infix, Postfix, Prefix};
use crate::front::expression::{Atom, Expr, Operators, cell, common_atom, expression};
use crate::front::parser::{Grammar, Parsed, Tokens, done, enclosed, fixed, name, required, rules};
use crate::ir::Type;
use crate::source::Span;

pub static GRAMMAR: Grammar = Grammar {
    operators: Operators {
        levels: &[
            Infix(&["\\/"]),
            Infix(&["/\\"]),
            Infix(&["=", "/="]),
            Infix(&["<", "<=", ">", ">="]),
            Infix(&["~", "&"]),
            Infix(&["+", "-"]),
            Infix(&["*", "/", "%"]),
            Prefix(&["-", "$"]),
            Postfix(&["^", "'"]),
        ],
        atom,
    },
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

fn atom<'a>(input: &mut Tokens<'a>) -> Parsed<'a, (Atom, Span)> {
    if input.at_any(&["!", "^"]) {
        return input.fail(
            input.expected("a value").help("negation comes after its operand, as in `done^`"),
        );
    }
    if input.at("<") {
        let cells = r"the cells are `</>`, `<\>`, `<|>`, `<->`, `<_>` and `< >`";
        return input.fail(input.expected("a value").help(cells));
    }
    done(input.take(choice((
        common_atom(),
        cell(),
        fixed("#").map(|span| (Atom::EmptyCanvas, span)),
    )))?)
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
            (fixed("read"), required(name(), "a variable to read into"))
                .map(|(keyword, name)| Instruction::Read { keyword, name }),
            (fixed("write"), expression()).map(|(keyword, value)| Instruction::Write { keyword, value }),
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
