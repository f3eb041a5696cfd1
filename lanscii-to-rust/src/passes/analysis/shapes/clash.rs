//! The warning about a join that is sure to fail, with its sizes in the program's own terms.

use lanscii_runtime::ErrorKind;

use super::shape::{Shape, WIDTH, extents_of};
use super::spelling::Speller;
use super::state::Assuming;
use crate::diagnostic::{Diagnostic, ToMessage, quoted, say};
use crate::ir::{CanvasOp, Expr, Variables};

pub struct Clash<'a> {
    pub join: &'a Expr,
    pub op: CanvasOp,
    pub operands: [&'a Shape; 2],
    pub assuming: Assuming,
}

impl Clash<'_> {
    pub fn warning(&self, speller: Option<&Speller<'_>>, variables: &Variables) -> Diagnostic {
        let across = extents_of(self.op)[1];
        let parts = match across {
            WIDTH => [say::THE_UPPER_PART, say::THE_LOWER_PART],
            _ => [say::THE_LEFT_PART, say::THE_RIGHT_PART],
        };
        let [first, second] = [0, 1].map(|side| {
            let variable = self.join.args()[side].as_variable().map(|var| &variables[var]);
            variable
                .filter(|variable| !variable.is_temporary)
                .map_or(parts[side].clone(), |variable| quoted(&variable.name).to_message())
        });
        let origins = self.operands.map(|shape| shape.origins[across]);
        let message = match self.operands.map(|shape| speller?.spelt(&shape.size[across])) {
            [Some(a), Some(b)] if across == WIDTH => say::widths_differ(&first, &a, &second, &b),
            [Some(a), Some(b)] => say::heights_differ(&first, &a, &second, &b),
            _ if across == WIDTH => say::never_as_wide(&first, &second),
            _ => say::never_as_high(&first, &second),
        };
        let mut warning = Diagnostic::foreseen(ErrorKind::CanvasMismatch, self.join.span, message);
        for ((name, origin), operand) in
            [first, second].into_iter().zip(origins).zip(self.join.args())
        {
            // What is written right beside the operator needs no pointing at.
            if operand.as_constant().is_none() || origin != operand.span {
                warning = warning.related(
                    origin,
                    if across == WIDTH {
                        say::width_comes_from_here(&name)
                    } else {
                        say::height_comes_from_here(&name)
                    },
                );
            }
        }
        match self.assuming {
            Assuming::Nothing => warning,
            Assuming::LoopsRun => warning.note(say::IF_LOOPS_RUN),
        }
    }
}
