//! Instructions with `;` between them, and recovery from the mistakes made there.

use combine::Parser;

use super::tree::Instruction;
use crate::diagnostic::say;
use crate::front::shared::expression::expression;
use crate::front::shared::near::nearest;
use crate::front::shared::parser::{Parsed, Rule, Tokens, done, fixed, name, required};
use crate::front::shared::token::TokenKind;

pub struct Sequence {
    pub instruction: for<'a> fn(&'a ()) -> Rule<'a, Instruction>,
    /// The keywords and symbols that can start an instruction.
    pub starters: &'static [&'static str],
    /// What may follow the last instruction, besides a closing bracket.
    pub divider: &'static str,
}

impl Sequence {
    pub fn parse<'a>(&self, input: &mut Tokens<'a>) -> Parsed<'a, Vec<Instruction>> {
        let (stops, mut instructions) = ([";", self.divider], Vec::new());
        let assigns =
            |input: &Tokens<'_>| matches!(input.peek_ahead(1).kind, TokenKind::Fixed("=" | ":="));
        let at_else =
            |input: &Tokens<'_>| input.text(input.peek().span) == "else" && !assigns(input);
        let at_end =
            |input: &Tokens<'_>| input.at_closer() || input.at(self.divider) || at_else(input);
        loop {
            let instruction = required((self.instruction)(&()), say::AN_INSTRUCTION);
            instructions.extend(input.recovering(instruction, &stops));
            if input.at_any(self.starters) || (input.at_name() && assigns(input)) {
                input.report_missing(";", say::BETWEEN_INSTRUCTIONS);
                continue;
            }
            if !at_end(input) && !input.at(";") {
                input.report(match instructions.last() {
                    Some(Instruction::Read { .. }) => {
                        input.expected(say::token(&";")).help(say::ONE_VARIABLE_AT_A_TIME)
                    }
                    _ => input.expected(say::SEMICOLON_OR_OPERATOR),
                });
                input.skip_to(&stops);
            }
            while input.at(";") {
                let mut after = *input;
                let semicolon = after.advance();
                if at_end(&after) || after.at(";") {
                    // At the end of the file, a report from there would hide the missing bracket.
                    let place = if after.at_end() { *input } else { after };
                    place.report_extra(
                        semicolon,
                        say::NO_INSTRUCTION_FOLLOWS,
                        say::ONLY_BETWEEN_INSTRUCTIONS,
                    );
                }
                *input = after;
            }
            if at_end(input) {
                instructions.shrink_to_fit();
                return done(instructions);
            }
        }
    }
}

/// `name = value`. A name followed by anything else is often a keyword of another language.
pub fn assignment<'a>(
    input: &mut Tokens<'a>,
    (sign, slip): (&'static str, &'static str),
    keywords: &[(&'static str, &[&str])],
) -> Parsed<'a, Instruction> {
    let name = input.take(name())?;
    if input.at(slip) {
        let span = input.peek().span;
        input.report(
            input.expected(say::token(&sign)).help(say::assign_with(&sign)).edit(span, sign),
        );
        input.advance();
    } else if input.take(fixed(sign)).is_err() {
        let word = input.text(name);
        let error = input.expected(say::sign_after(&sign, &crate::diagnostic::quoted(word)));
        let near = |(keyword, aliases): &&(&str, &[&str])| {
            nearest(word, aliases.iter().copied().chain([*keyword])).is_some()
        };
        return input.fail(match keywords.iter().find(near) {
            Some(&(keyword, _)) => error.suggest(name, keyword),
            None => error,
        });
    }
    done(input.take(expression().map(|value| Instruction::Assign { name, value }))?)
}
