//! A whole canvas expression as one instruction, so that it is sized once and filled once.

use lanscii_runtime::support::assigned;
use lanscii_runtime::{Canvas, Error, Result, Sketch};

use crate::ir::{CanvasOp, Input, Typed, Value};
use crate::source::Span;

/// The expression in postfix order, each step with the place of its failure.
pub struct Drawing(pub Vec<(Stroke, Span)>);

pub enum Stroke {
    /// A constant or a variable, with the name to report if it has no value.
    Operand(Input, String),
    Apply(CanvasOp),
}

impl Drawing {
    pub fn inputs(&self) -> impl Iterator<Item = Input> {
        self.0.iter().filter_map(|(stroke, _)| match stroke {
            Stroke::Operand(input, _) => Some(*input),
            Stroke::Apply(_) => None,
        })
    }

    pub fn draw(&self, slots: &mut [Value]) -> Result<Canvas, (Error, Span)> {
        let moved: Vec<_> =
            self.inputs().filter(|input| input.movable).map(|i| i.fetch(slots)).collect();
        let (mut moved, mut stack) = (moved.into_iter(), Vec::new());
        for (stroke, span) in &self.0 {
            let sketch = match stroke {
                Stroke::Operand(input, name) if input.movable => {
                    assigned(moved.next().and_then(Canvas::unwrap), name).map(Sketch::from)
                }
                Stroke::Operand(input, name) => {
                    assigned(Canvas::peek(&slots[input.slot as usize]), name).map(Sketch::from)
                }
                Stroke::Apply(op) => apply(*op, &mut stack),
            };
            stack.push(sketch.map_err(|error| (error, *span))?);
        }
        Ok(stack.pop().expect("a drawing has a result").draw())
    }
}

/// Takes its operands from the top of the stack.
pub fn apply<'a>(op: CanvasOp, stack: &mut Vec<Sketch<'a>>) -> Result<Sketch<'a>> {
    let mut pop = || stack.pop().expect("operands come before their operator");
    let last = pop();
    match op {
        CanvasOp::Beside => pop().beside(last),
        CanvasOp::Above => pop().above(last),
        CanvasOp::Transpose => Ok(last.transposed()),
        CanvasOp::TurnCells => Ok(last.cells_turned()),
        CanvasOp::TurnGrid => Ok(last.grid_turned()),
    }
}
