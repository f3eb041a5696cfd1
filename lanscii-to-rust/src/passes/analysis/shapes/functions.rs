//! What the [`Rule`] of a function says about its result.

use super::linear::Linear;
use super::shape::{HEIGHT, MAX_CELLS, Measure, Shape, Verdict, WIDTH};
use super::state::Fact;
use crate::ir::{Expr, Rule};
use crate::passes::analysis::interval::Interval;

impl Measure<'_> {
    /// Whether a call takes its arguments, and is small enough.
    pub fn outcome(&self, call: &Expr, args: &[Fact], result: &Fact) -> Verdict {
        let is_border = |border: &Shape| {
            [WIDTH, HEIGHT]
                .iter()
                .all(|&extent| self.range(&self.exactly(border, extent)) == Interval::exactly(3))
        };
        match (call.routine().and_then(|routine| routine.rule), args, result) {
            (Some(Rule::Framed), [_, border], _) if !matches!(border, Fact::Canvas(border) if is_border(border)) => {
                Verdict::Unknown
            }
            (.., Fact::Canvas(shape)) => {
                let [width, height] =
                    shape.extents.each_ref().map(|extent| self.range(&extent.size).high.max(0));
                Verdict::Fits { is_small: width.saturating_mul(height) <= MAX_CELLS }
            }
            _ => Verdict::Unknown,
        }
    }

    pub fn result(&mut self, rule: Rule, call: &Expr, args: &[Fact]) -> Option<Fact> {
        let int =
            |index: usize| if let Fact::Int(value) = &args[index] { Some(value) } else { None };
        let shape = |index: usize| {
            if let Fact::Canvas(shape) = &args[index] { Some(&**shape) } else { None }
        };
        let canvas = |shape: Shape| Fact::Canvas(shape.into());
        Some(match rule {
            Rule::Width => Fact::Int(self.exactly(shape(0)?, WIDTH)),
            Rule::Height => Fact::Int(self.exactly(shape(0)?, HEIGHT)),
            Rule::Least | Rule::Greatest => {
                Fact::Int(self.symbols.extreme(rule == Rule::Greatest, int(0)?, int(1)?))
            }
            Rule::Digits => {
                let size = [self.symbols.digits(int(0)?), Linear::from(1)];
                canvas(self.asked(size.map(|length| (length, call.span))))
            }
            Rule::Sized(asked) => {
                let own = shape(0)?;
                let [width, height] = [WIDTH, HEIGHT].map(|extent| match asked[extent] {
                    Some(index) => Some((int(index)?.clone(), call.args()[index].span)),
                    None => Some((self.exactly(own, extent), own.extents[extent].origin)),
                });
                canvas(self.asked([width?, height?]))
            }
            Rule::Like(index) => args[index].clone(),
            Rule::Framed => {
                let inner = [WIDTH, HEIGHT].map(|extent| Some(self.exactly(shape(0)?, extent)));
                let [width, height] =
                    inner.map(|length| Some((self.symbols.widened(length? + 2), call.span)));
                canvas(self.asked([width?, height?]))
            }
        })
    }
}
