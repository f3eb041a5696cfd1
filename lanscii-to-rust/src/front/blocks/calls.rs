//! Checks calls of a language's own functions.

use super::checker::Checker;
use crate::diagnostic::{Diagnostic, Kind, Message, ToMessage, quoted, say};
use crate::front::shared::builder::{Builder, Operand};
use crate::front::shared::near::nearest;
use crate::front::shared::signature::TypeNames;
use crate::front::shared::tree::Expr;
use crate::ir::{Block, CanvasOp, Op, Proof, Routine, Type};
use crate::routines::canvas::MAX;
use crate::source::Span;

/// Several may have one name, if they differ in the number of their parameters.
pub struct BuiltIn {
    pub name: &'static str,
    pub params: &'static [(&'static str, Type)],
    pub result: Type,
    pub body: Body,
    pub gives: Message,
}

pub enum Body {
    Call(&'static Routine),
    /// It joins two or more canvases, each first padded by a routine to the greatest of some measure.
    Join {
        op: CanvasOp,
        measure: &'static Routine,
        pad: &'static Routine,
    },
}

impl BuiltIn {
    pub fn spelt_params(&self, types: TypeNames) -> Vec<String> {
        let named = self.params.iter().map(|&(name, ty)| format!("{}{name}", types(ty).0));
        named.chain(self.takes_more().then(|| "…".to_owned())).collect()
    }

    fn takes_more(&self) -> bool {
        matches!(self.body, Body::Join { .. })
    }

    fn takes(&self, count: usize) -> bool {
        count == self.params.len() || count > self.params.len() && self.takes_more()
    }

    fn counts(&self) -> Message {
        if self.takes_more() {
            say::or_more(&self.params.len())
        } else {
            self.params.len().to_message()
        }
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
        let Some(function) = forms.iter().find(|form| form.takes(args.len())) else {
            args.iter().for_each(|arg| _ = self.expression(arg));
            let counts = forms.iter().map(|form| form.counts());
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
        let params = function.params.iter().chain(function.params.last().into_iter().cycle());
        let args = args.iter().zip(params).map(operand).collect();
        match function.body {
            Body::Call(routine) => {
                self.builder.apply(Op::routine(routine), args, function.result, name)
            }
            Body::Join { op, measure, pad } => {
                padded_join(&mut self.builder, (op, measure, pad), args, name)
            }
        }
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

/// `beside(a, b)` is `top(a, h) ~ top(b, h)`, where `h` is the greater height.
fn padded_join(
    builder: &mut Builder,
    (op, measure, pad): (CanvasOp, &'static Routine, &'static Routine),
    parts: Vec<Operand>,
    name: Span,
) -> Operand {
    if parts.iter().any(Operand::is_error) {
        return Operand::error();
    }
    // What is known of the call's place must be the whole call's.
    let (mut prelude, inner) = (Block::new(), name.before());
    let parts: Vec<_> = parts.into_iter().map(|part| builder.share(&mut prelude, part)).collect();
    let edges: Vec<_> = parts
        .iter()
        .map(|part| {
            builder.apply(Op::routine(measure), vec![part.clone().into()], Type::Int, inner)
        })
        .collect();
    let edge = edges
        .into_iter()
        .reduce(|a, b| builder.apply(Op::routine(&MAX), vec![a, b], Type::Int, inner));
    let edge = builder.share(&mut prelude, edge.expect("there are two"));
    if let Some(var) = edge.as_variable() {
        builder.variables[var].name = if op == CanvasOp::Above { "width" } else { "height" }.into();
    }
    let (mut joined, count) = (None, parts.len());
    for (index, part) in parts.into_iter().enumerate() {
        let padded = builder.apply(
            Op::routine(pad),
            vec![part.into(), edge.clone().into()],
            Type::Canvas,
            inner,
        );
        let place = if index + 1 == count { name } else { inner };
        joined = Some(match joined {
            Some(joined) => builder.apply(
                Op::Canvas(op, Proof::Edges),
                vec![joined, padded],
                Type::Canvas,
                place,
            ),
            None => padded,
        });
    }
    joined.expect("there are two").after(prelude)
}
