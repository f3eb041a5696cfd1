//! Checks expressions, and builds their IR.

use lanscii_runtime::Canvas;

use super::checker::Checker;
use crate::diagnostic::{Diagnostic, say};
use crate::front::shared::advice::Chain;
use crate::front::shared::builder::Operand;
use crate::front::shared::lexer::picture_of;
use crate::front::shared::mending::Join;
use crate::front::shared::mending::Part;
use crate::front::shared::scopes::Binding;
use crate::front::shared::signature::{Checked, integer, wrong_operands};
use crate::front::shared::tree::{Atom, Expr, Step};
use crate::ir::{CanvasOp, Op, Type, Typed};
use crate::source::Span;

impl Checker<'_, '_> {
    pub fn expression(&mut self, expr: &Expr) -> Checked {
        self.operand(expr, None)
    }

    /// `comparison` is the start of the comparison that this is the right side of, if it is.
    fn operand(&mut self, expr: &Expr, comparison: Option<Span>) -> Checked {
        let (mut value, used) = match expr.atom {
            Atom::Integer => integer(self.unit, expr),
            _ => (
                Checked { operand: self.atom(&expr.atom, expr.atom_span), span: expr.atom_span },
                0,
            ),
        };
        let mut chain = Chain::default();
        for step in &expr.steps[used..] {
            value = self.step(value, step, comparison, &mut chain);
        }
        // A picture that is whole by now cannot fail.
        if chain.joins.len() > 1 && value.operand.expr().as_constant().is_none() {
            self.unit.advice.chains.push(chain);
        }
        self.preview(&value.operand, |previews, canvas| {
            previews.note_expression(expr.span, canvas)
        });
        value
    }

    fn atom(&mut self, atom: &Atom, span: Span) -> Operand {
        match atom {
            Atom::Bool(truth) => Operand::constant(*truth, span),
            Atom::Cell(cell) => Operand::constant(Canvas::from(*cell), span),
            Atom::Picture => {
                self.unit.extension(Span { end: span.start + 2, ..span }, say::A_PICTURE_LITERAL);
                Operand::constant(picture_of(self.unit.text(span)), span)
            }
            Atom::EmptyCanvas => Operand::constant(Canvas::new(), span),
            #[cfg(feature = "setlan")]
            Atom::Set(elements) => self.set_literal(elements, span),
            Atom::Group(inner) => self.expression(inner).operand,
            Atom::Call(name, args) => self.call(*name, args),
            Atom::Name if let Some(routine) = self.constant(span) => {
                self.unit.extension(span, say::A_COLOUR_NAME);
                self.builder.apply(crate::ir::Op::routine(routine), vec![], Type::Int, span)
            }
            Atom::Name => {
                match self.scopes.resolve(self.unit, self.unit.text(span), span, &["true", "false"])
                {
                    Some(Binding { var, ty, symbol }) if ty != Type::Error => {
                        let symbols = &mut self.unit.symbols;
                        symbols.all[symbol].is_read = true;
                        let known = symbols.previews.as_ref().and_then(|previews| {
                            previews.of_variable(symbols.all[symbol].declaration)
                        });
                        known.map_or_else(
                            || self.builder.read(var, span),
                            |canvas| Operand::constant(canvas.clone(), span),
                        )
                    }
                    _ => Operand::error(),
                }
            }
            _ => unreachable!("`operand` takes integers, and these grammars have no other atoms"),
        }
    }

    fn step(
        &mut self,
        left: Checked,
        step: &Step,
        comparison: Option<Span>,
        chain: &mut Chain,
    ) -> Checked {
        let compares = matches!(step.operator, "=" | "/=" | "<" | "<=" | ">" | ">=");
        let right =
            step.operand.as_ref().map(|right| self.operand(right, compares.then_some(left.span)));
        let operands: Vec<_> = [left].into_iter().chain(right).collect();
        let span = operands.iter().fold(step.span, |span, operand| span.to(operand.span));
        let types: Vec<_> = operands.iter().map(Checked::ty).collect();
        let operand = match self.dialect.resolve(step.operator, &types) {
            _ if types.contains(&Type::Error) => Operand::error(),
            Some((ops, ty)) => {
                #[cfg(feature = "setlan")]
                if types == [Type::Set, Type::Int] {
                    self.unit.extension(step.span, say::A_SET_ON_THE_LEFT);
                }
                let mut noted = None;
                if let ([Op::Canvas(join, _)], [first, second]) = (&ops[..], &operands[..]) {
                    noted = Some(Join { op: *join, operands: [first, second].map(part) });
                    let new = &operands[usize::from(!chain.joins.is_empty())..];
                    chain.operands.extend(new.iter().map(part));
                    chain.joins.push((step.span, *join));
                }
                let args = operands.into_iter().map(|checked| checked.operand).collect();
                let apply = |args, op| vec![self.builder.apply(op, args, ty, step.span)];
                let result = ops.into_iter().fold(args, apply).remove(0);
                let can_fail = result.expr().as_constant().is_none();
                self.unit
                    .advice
                    .joins
                    .extend(noted.filter(|_| can_fail).map(|join| (step.span, join)));
                result
            }
            None => {
                self.unit.report(self.misapplied(step, &operands, comparison));
                Operand::error()
            }
        };
        Checked { operand, span }
    }

    fn misapplied(
        &self,
        step: &Step,
        operands: &[Checked],
        comparison: Option<Span>,
    ) -> Diagnostic {
        let error = wrong_operands(self.unit, self.dialect.type_names, step, operands);
        let written = self.unit.text(step.span);
        let beside = self.dialect.spelling_of(Op::canvas(CanvasOp::Beside));
        // A mix of these two is mended by a call.
        let canvas_and_number = [Type::Canvas, Type::Int].map(|ty| {
            operands.iter().find(|each| each.ty() == ty && self.unit.advice.has_functions)
        });
        match comparison {
            _ if let Some(beside) = beside
                && step.operator == "+"
                && operands.iter().all(|each| each.ty() == Type::Canvas) =>
            {
                error.help(say::puts_side_by_side(&beside)).edit(step.span, beside)
            }
            _ if step.operator == "-"
                && matches!(operands, [a, b] if [a.ty(), b.ty()] == [Type::Set; 2]) =>
            {
                error.help(say::SET_DIFFERENCE).edit(step.span, "\\")
            }
            _ if step.operator == "*"
                && let [Some(canvas), Some(times)] = canvas_and_number =>
            {
                let [c, n] = [canvas, times].map(|each| self.unit.text(each.span));
                let call = format!("tile({c}, {n} * width({c}), height({c}))");
                error
                    .help(say::repeat_with(&call))
                    .edit(operands[0].span.to(operands[1].span), call)
            }
            _ if matches!(step.operator, "~" | "&")
                && let [Some(_), Some(number)] = canvas_and_number =>
            {
                self.offer_digits(error, number)
            }
            Some(start) if step.operator == "^" => error
                .help(say::binds_tighter(&written))
                .edit(start.before(), "(")
                .edit(step.span.before(), ")"),
            _ => error.note(say::operator_takes(
                &written,
                &self.dialect.accepted(step.operator, operands.len()),
            )),
        }
    }
}

fn part(Checked { operand, span }: &Checked) -> Part {
    let canvas = operand.expr().as_constant().and_then(Canvas::peek);
    Part {
        written: *span,
        root: operand.expr().span,
        size: canvas.map(|canvas| [canvas.width(), canvas.height()]),
    }
}
