//! The warning about a join that is sure to fail, with its sizes in the program's own terms.

use lanscii_runtime::ErrorKind;

use super::Assuming;
use super::shape::{Shape, WIDTH, extents_of};
use super::symbols::Symbols;
use crate::diagnostic::{Diagnostic, quoted};
use crate::ir::{CanvasOp, Expr, Variables};

pub struct Clash<'a> {
    pub join: &'a Expr,
    pub op: CanvasOp,
    pub operands: [&'a Shape; 2],
    pub assuming: Assuming,
}

impl Clash<'_> {
    pub fn warning(&self, symbols: &Symbols, variables: &Variables) -> Diagnostic {
        let across = extents_of(self.op)[1];
        let (adjective, noun, parts) = match across {
            WIDTH => ("wide", "width", ["the upper part", "the lower part"]),
            _ => ("high", "height", ["the left part", "the right part"]),
        };
        let [first, second] = [0, 1].map(|side| {
            let variable = self.join.args()[side].as_variable().map(|var| &variables[var]);
            variable
                .filter(|variable| !variable.is_temporary)
                .map_or(parts[side].to_owned(), |variable| quoted(&variable.name))
        });
        let edges = self.operands.map(|shape| &shape.extents[across]);
        let message = match edges.map(|edge| symbols.spelt(&edge.size)) {
            [Some(a), Some(b)] => format!("{first} is {a} {adjective}, but {second} is {b}"),
            _ => format!("{first} and {second} never have the same {noun}"),
        };
        let mut warning = Diagnostic::foreseen(ErrorKind::CanvasMismatch, self.join.span, message);
        for ((name, edge), operand) in [first, second].into_iter().zip(edges).zip(self.join.args())
        {
            // What is written right beside the operator needs no pointing at.
            if operand.as_constant().is_none() || edge.origin != operand.span {
                warning = warning.related(edge.origin, format!("{name} gets its {noun} here"));
            }
        }
        match self.assuming {
            Assuming::Nothing => warning,
            Assuming::LoopsRun => warning.note("that is so whenever the loops before it run"),
            Assuming::LaterTurns => {
                warning.note("that is so from the second turn of the loop around it")
            }
        }
    }
}
