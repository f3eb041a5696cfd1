//! What is known about the size of one canvas, and what each operator makes of that.

use lanscii_runtime::Canvas;

use super::facts;
use super::prover::{Need, Prover};
use super::symbols::Symbols;
use crate::ir::CanvasOp;
use crate::passes::analysis::formula::{Formula, all, at_least, at_most, equal};
use crate::passes::analysis::interval::Interval;
use crate::passes::analysis::linear::Linear;
use crate::source::Span;

pub const MAX_CELLS: i64 = lanscii_runtime::MAX_BYTES as i64;

/// The index of each extent in a shape.
pub const WIDTH: usize = 0;
pub const HEIGHT: usize = 1;

#[derive(Clone, PartialEq)]
pub struct Shape {
    /// The width and the height, which are both zero if it is empty.
    pub size: [Linear; 2],
    /// What gave it each.
    pub origins: [Span; 2],
}

/// What a join will do.
#[derive(Clone, Copy, PartialEq)]
pub enum Verdict {
    /// Its edges agree. Unless it is small, it may still pass the size limit.
    Fits {
        is_small: bool,
    },
    Unknown,
    Clashes,
}

impl Shape {
    pub fn of(canvas: &Canvas, origin: Span) -> Self {
        let size = [canvas.width(), canvas.height()].map(|size| Linear::from(size as i128));
        Self { size, origins: [origin; 2] }
    }

    pub fn unknown(symbols: &mut Symbols, filled: bool, origin: Span) -> Self {
        let extents = [(); 2].map(|()| symbols.fresh(Interval::new(filled.into(), MAX_CELLS)));
        let size = extents.map(Linear::from);
        if !filled {
            let lemma = facts::of_canvas(&size);
            extents.into_iter().for_each(|extent| symbols.add_lemma(extent, lemma.clone()));
        }
        Self { size, origins: [origin; 2] }
    }

    pub fn transposed(&self) -> Self {
        let mut shape = self.clone();
        shape.size.reverse();
        shape.origins.reverse();
        shape
    }

    pub fn has_no_cells(&self) -> Formula {
        all(&self.size.each_ref().map(|extent| at_most(extent, 0)))
    }

    /// It also spares the solver from finding out what each extent then is.
    pub fn has_cells(&self, symbols: &Symbols) -> Formula {
        let is_positive =
            |extent| all(&[at_least(extent, 1), equal(extent, symbols.if_positive(extent))]);
        all(&self.size.each_ref().map(is_positive))
    }
}

/// The extent that a join adds up, and the one in which its operands must agree.
pub fn extents_of(join: CanvasOp) -> [usize; 2] {
    if join == CanvasOp::Beside { [WIDTH, HEIGHT] } else { [HEIGHT, WIDTH] }
}

impl Prover<'_> {
    pub fn is_filled(&mut self, shape: &Shape) -> bool {
        self.refutes(shape.has_no_cells(), Need::Tidiness)
    }

    /// Whether it is sure not to pass the size limit.
    pub fn is_small(&mut self, shape: &Shape) -> bool {
        let fits = |[width, height]: [Interval; 2]| {
            width.high.max(0).saturating_mul(height.high.max(0)) <= MAX_CELLS
        };
        fits(shape.size.each_ref().map(|extent| self.symbols.range(extent)))
            || fits(shape.size.each_ref().map(|extent| self.range(extent)))
    }

    /// The shape of a canvas that is asked to have a size, and is empty unless both are positive.
    pub fn asked(&mut self, [width, height]: [&Linear; 2], origins: [Span; 2]) -> Shape {
        Shape {
            size: [self.if_both_positive(width, height), self.if_both_positive(height, width)],
            origins,
        }
    }

    /// The shape of a join, should it succeed. Only if it `is_judged` does the verdict count.
    pub fn join(
        &mut self,
        op: CanvasOp,
        [a, b]: [&Shape; 2],
        span: Span,
        is_judged: bool,
    ) -> (Shape, Verdict) {
        let [along, across] = extents_of(op);
        let filled = [a, b].map(|shape| self.is_filled(shape));
        for (is_filled, [own, other]) in filled.into_iter().zip([[a, b], [b, a]]) {
            if !is_filled && self.refutes(own.has_cells(self.symbols), Need::Tidiness) {
                return (other.clone(), Verdict::Fits { is_small: true });
            }
        }
        let length = self.symbols.widened(&a.size[along] + &b.size[along]);
        let plain = [a, b].map(|shape| self.symbols.if_positive(&shape.size[across]).clone());
        let (meet, agree) =
            (all(&[a, b].map(|shape| shape.has_cells(self.symbols))), equal(&plain[0], &plain[1]));
        let mut fits = plain[0] == plain[1];
        let (edge, side) = match filled {
            [true, true] => {
                if !fits && self.refutes(all(&[agree.clone(), meet.clone()]), Need::Tidiness) {
                    return (Shape::unknown(self.symbols, true, span), Verdict::Clashes);
                }
                // Either will do, and the older is more likely to mean something to a loop around.
                let side = usize::from(plain[1].symbols().last() < plain[0].symbols().last());
                ([a, b][side].size[across].clone(), side)
            }
            [true, false] => (a.size[across].clone(), 0),
            [false, true] => (b.size[across].clone(), 1),
            [false, false] if a.size[across] == b.size[across] => (a.size[across].clone(), 0),
            [false, false] => {
                // One formula for both keeps a long chain of joins plain.
                let mut suits = |side: usize| {
                    fits || self.refutes(
                        all(&[agree.negated(), [b, a][side].has_cells(self.symbols)]),
                        Need::Tidiness,
                    )
                };
                let side = (0..2).find(|&side| suits(side));
                fits = side.is_some();
                match side {
                    Some(side) => (self.if_both_positive(&plain[side], &length), side),
                    None => (self.symbols.extreme(true, &a.size[across], &b.size[across]), 0),
                }
            }
        };
        let shape = Shape { size: [length, edge], origins: [span, [a, b][side].origins[across]] };
        let verdict =
            match is_judged && (fits || self.refutes(all(&[agree.negated(), meet]), Need::Proof)) {
                true => Verdict::Fits { is_small: self.is_small(&shape) },
                false => Verdict::Unknown,
            };
        (if along == WIDTH { shape } else { shape.transposed() }, verdict)
    }
}
