//! Checks calls of a language's own functions.

use super::checker::Checker;
use crate::diagnostic::{Diagnostic, Kind, Message, ToMessage, quoted, say};
use crate::front::shared::builder::Operand;
use crate::front::shared::near::nearest;
use crate::front::shared::signature::TypeNames;
use crate::front::shared::tree::Expr;
use crate::ir::{Op, Routine, Type};
use crate::source::Span;

/// Several may have one name, if they differ in the number of their parameters.
pub struct BuiltIn {
    pub name: &'static str,
    pub params: &'static [(&'static str, Type)],
    pub result: Type,
    pub routine: &'static Routine,
    pub gives: Message,
}

impl BuiltIn {
    pub fn spelt_params(&self, types: TypeNames) -> Vec<String> {
        self.params.iter().map(|&(name, ty)| format!("{}{name}", types(ty).0)).collect()
    }

    fn signature(&self, types: TypeNames) -> String {
        format!("{}({})", self.name, self.spelt_params(types).join(", "))
    }

    pub fn description(&self, types: TypeNames) -> Message {
        say::function_gives(&self.signature(types), &self.gives)
    }
}

impl Checker<'_, '_> {
    pub fn call(&mut self, name: Span, args: &[Expr]) -> Operand {
        self.unit.extension(name, say::A_FUNCTION_CALL);
        let (text, types) = (self.unit.text(name), self.dialect.type_names);
        let forms: Vec<_> =
            self.dialect.functions.iter().filter(|each| each.name == text).collect();
        let Some(function) = forms.iter().find(|form| form.params.len() == args.len()) else {
            args.iter().for_each(|arg| _ = self.expression(arg));
            let counts = forms.iter().map(|form| form.params.len().to_message());
            let message = say::wrong_argument_count(
                &text,
                &Message::joined(counts, &say::OR_ELSE),
                &args.len(),
            );
            let miscounted = Diagnostic::new(Kind::TypeMismatch, name, message);
            self.unit.report(match forms[..] {
                [] => self.unknown_function(name),
                _ => {
                    forms.iter().fold(miscounted, |error, form| error.note(form.description(types)))
                }
            });
            return Operand::error();
        };
        let operand = |(arg, &(param, ty))| {
            let purpose = say::argument_of(&param, &function.signature(types));
            self.expecting(ty, purpose, arg, |error, _| error)
        };
        let args = args.iter().zip(function.params).map(operand).collect();
        self.builder.apply(Op::routine(function.routine), args, function.result, name)
    }

    fn unknown_function(&self, name: Span) -> Diagnostic {
        let text = self.unit.text(name);
        let error = Diagnostic::new(Kind::Undeclared, name, say::no_such_function(&quoted(text)));
        let mut names: Vec<_> =
            self.dialect.functions.iter().map(|function| function.name).collect();
        names.dedup();
        match nearest(text, names.iter().copied()) {
            Some(near) => error.suggest(name, near),
            None => error.help(say::functions_are(&names.join("`, `"))),
        }
    }
}
