//! What is known about the size of one canvas, and what each operator makes of that.

use lanscii_runtime::Canvas;

use super::linear::Linear;
use super::symbols::{Bounds, Symbols};
use crate::ir::CanvasOp;
use crate::passes::analysis::interval::Interval;
use crate::source::Span;

pub const MAX_CELLS: i64 = lanscii_runtime::MAX_BYTES as i64;

/// The index of each extent in a shape.
pub const WIDTH: usize = 0;
pub const HEIGHT: usize = 1;

/// A width or a height.
#[derive(Clone, PartialEq)]
pub struct Extent {
    /// What it is, unless the canvas is empty.
    pub size: Linear,
    /// Whether `size` is right, and so zero, for an empty canvas too.
    pub exact: bool,
    /// What gave it this size.
    pub origin: Span,
}

#[derive(Clone, PartialEq)]
pub struct Shape {
    pub extents: [Extent; 2],
    /// Whether it is known not to be empty.
    pub filled: bool,
    /// The width and the height, which are zero if it is empty.
    pub actual: [Linear; 2],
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
    /// Nothing is known of when it is empty, so a fresh symbol stands for that.
    pub fn new(symbols: &mut Symbols, extents: [Extent; 2], filled: bool) -> Self {
        let mut has_cells = None;
        let actual = extents.each_ref().map(|extent| {
            if extent.exact || filled {
                return extent.size.clone();
            }
            let has_cells = *has_cells.get_or_insert_with(|| symbols.fresh(Interval::new(0, 1)));
            symbols.if_both_positive(&extent.size, &has_cells.into())
        });
        Self { extents, filled, actual }
    }

    pub fn of(canvas: &Canvas, origin: Span) -> Self {
        let actual = [canvas.width(), canvas.height()].map(|size| Linear::from(size as i128));
        let extents = actual.clone().map(|size| Extent { size, exact: true, origin });
        Self { extents, filled: !canvas.is_empty(), actual }
    }

    pub fn unknown(symbols: &mut Symbols, filled: bool, origin: Span) -> Self {
        let range = Interval::new(filled.into(), MAX_CELLS);
        let extents =
            [(); 2].map(|()| Extent { size: symbols.fresh(range).into(), exact: true, origin });
        Self::new(symbols, extents, filled)
    }

    pub fn transposed(&self) -> Self {
        let mut shape = self.clone();
        shape.extents.reverse();
        shape.actual.reverse();
        shape
    }
}

/// The extent that a join adds up, and the one in which its operands must agree.
pub fn extents_of(join: CanvasOp) -> [usize; 2] {
    if join == CanvasOp::Beside { [WIDTH, HEIGHT] } else { [HEIGHT, WIDTH] }
}

/// Reasons about shapes at one place in the program.
pub struct Measure<'a> {
    pub symbols: &'a mut Symbols,
    pub bounds: &'a Bounds,
}

impl Measure<'_> {
    pub fn range(&self, value: &Linear) -> Interval {
        self.symbols.range(value, self.bounds)
    }

    pub fn is_filled(&self, shape: &Shape) -> bool {
        shape.filled
            || shape.extents.iter().any(|extent| extent.exact && self.range(&extent.size).low > 0)
    }

    pub fn is_empty(&self, shape: &Shape) -> bool {
        !shape.filled && shape.extents.iter().any(|extent| self.range(&extent.size).high <= 0)
    }

    /// The most that an extent can be.
    pub fn most(&self, extent: &Extent) -> i64 {
        self.range(&extent.size).high.clamp(0, MAX_CELLS)
    }

    /// An extent's value, whether or not the canvas is empty.
    pub fn exactly(&self, shape: &Shape, index: usize) -> Linear {
        if self.is_filled(shape) { &shape.extents[index].size } else { &shape.actual[index] }
            .clone()
    }

    /// The shape of a canvas that is asked to have a size, and is empty unless both are positive.
    pub fn asked(&mut self, asked: [(Linear, Span); 2]) -> Shape {
        let ranges = asked.each_ref().map(|(size, _)| self.range(size));
        if ranges.iter().any(|range| range.high <= 0) {
            return Shape::of(&Canvas::new(), asked[WIDTH].1);
        }
        let filled = ranges.iter().all(|range| range.low > 0);
        let actual = [WIDTH, HEIGHT].map(|index| match &asked[index].0 {
            size if filled => self.symbols.given_positive(size).clone(),
            size => self.symbols.if_both_positive(size, &asked[1 - index].0),
        });
        let extents = [WIDTH, HEIGHT].map(|index| {
            let size = self.symbols.given_positive(&asked[index].0).clone();
            Extent { exact: size == actual[index], size, origin: asked[index].1 }
        });
        Shape { extents, filled, actual }
    }

    /// The shape of a join, should it succeed.
    pub fn join(&mut self, op: CanvasOp, a: &Shape, b: &Shape, span: Span) -> (Shape, Verdict) {
        if let Some(other) = [(a, b), (b, a)].into_iter().find(|(empty, _)| self.is_empty(empty)) {
            return (other.1.clone(), Verdict::Fits { is_small: true });
        }
        let ([along, across], filled) = (extents_of(op), [a, b].map(|shape| self.is_filled(shape)));
        let edges = [a, b].map(|shape| &shape.extents[across]);
        // The edges only meet if both have cells.
        let [first, second] = edges.map(|edge| self.symbols.given_positive(&edge.size).clone());
        let difference = self.range(&(&edges[0].size - &edges[1].size));
        let difference =
            difference.intersection(self.range(&(&first - &second))).unwrap_or(difference);
        if filled == [true; 2] && !difference.contains(0) {
            return (Shape::unknown(self.symbols, true, span), Verdict::Clashes);
        }
        let sum = &self.exactly(a, along) + &self.exactly(b, along);
        let length = Extent { size: self.symbols.widened(sum), exact: true, origin: span };
        let agree = difference == Interval::exactly(0);
        let newest = |edge: &Extent| edge.size.symbols().last();
        let edge = match filled {
            // Either will do, and the older is more likely to mean something to a loop around.
            [true, true] => Extent {
                exact: true,
                ..edges[usize::from(newest(edges[1]) < newest(edges[0]))].clone()
            },
            [true, false] | [false, true] => {
                Extent { exact: true, ..edges[usize::from(filled[1])].clone() }
            }
            [false, false] if edges[0].size == edges[1].size => {
                Extent { exact: edges[0].exact && edges[1].exact, ..edges[0].clone() }
            }
            [false, false] if self.range(&(&first - &second)) == Interval::exactly(0) => {
                Extent { size: first, exact: false, ..edges[0].clone() }
            }
            [false, false] => {
                let size = self
                    .symbols
                    .either((&edges[0].size, self.bounds), (&edges[1].size, self.bounds));
                Extent { size, exact: edges[0].exact && edges[1].exact, origin: span }
            }
        };
        let cells = i128::from(self.range(&length.size).high) * i128::from(self.most(&edge));
        let is_small = cells <= MAX_CELLS.into();
        let verdict = if agree { Verdict::Fits { is_small } } else { Verdict::Unknown };
        let thickness = match edge.exact {
            true => edge.size.clone(),
            false => self.symbols.if_both_positive(&edge.size, &length.size),
        };
        let actual = [length.size.clone(), thickness];
        let shape = Shape { extents: [length, edge], filled: filled[0] || filled[1], actual };
        (if along == WIDTH { shape } else { shape.transposed() }, verdict)
    }
}

/// The shape of a canvas that is one of two, each with what is known on its own path.
pub fn either(symbols: &mut Symbols, a: (&Shape, &Bounds), b: (&Shape, &Bounds)) -> Shape {
    let [(a_filled, a_empty), (b_filled, b_empty)] = [a, b].map(|(shape, bounds)| {
        let measure = Measure { symbols, bounds };
        (measure.is_filled(shape), measure.is_empty(shape))
    });
    let extents = [WIDTH, HEIGHT].map(|index| {
        let (first, second) = (&a.0.extents[index], &b.0.extents[index]);
        match (a_empty, b_empty) {
            _ if first.size == second.size => Extent {
                exact: (first.exact || a_filled) && (second.exact || b_filled),
                ..first.clone()
            },
            (true, _) => Extent { exact: false, ..second.clone() },
            (_, true) => Extent { exact: false, ..first.clone() },
            _ if symbols.given_positive(&first.size) == symbols.given_positive(&second.size) => {
                Extent { size: symbols.given_positive(&first.size).clone(), exact: false, ..*first }
            }
            _ => Extent {
                size: symbols.either((&first.size, a.1), (&second.size, b.1)),
                exact: (first.exact || a_filled) && (second.exact || b_filled),
                origin: first.origin,
            },
        }
    });
    Shape::new(symbols, extents, a_filled && b_filled)
}
