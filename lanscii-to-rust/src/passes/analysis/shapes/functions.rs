//! What the [`Rule`] of a function says about its result.

use super::linear::Linear;
use super::shape::{HEIGHT, Measure, Shape, WIDTH};
use super::state::Fact;
use crate::ir::{Expr, Rule};

impl Measure<'_> {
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
