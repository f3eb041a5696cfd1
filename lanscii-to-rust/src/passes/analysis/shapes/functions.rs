//! What the [`Rule`] of a function says about its result.

use super::prover::Prover;
use super::shape::{HEIGHT, MAX_CELLS, Shape, Verdict, WIDTH};
use super::state::Fact;
use crate::ir::{Expr, Rule};
use crate::passes::analysis::formula::{all, equal};
use crate::passes::analysis::interval::Interval;
use crate::passes::analysis::linear::Linear;

impl Prover<'_> {
    /// Whether a call takes its arguments, and is small enough.
    pub fn outcome(&mut self, call: &Expr, args: &[Fact], result: &Fact) -> Verdict {
        let takes_them = match (call.routine().and_then(|routine| routine.rule), args) {
            (Some(Rule::Framed), [_, Fact::Canvas(border)]) => {
                self.shows(all(&border.size.each_ref().map(|extent| equal(extent, &3.into()))))
            }
            (rule, _) => rule != Some(Rule::Framed) || args.len() == 1,
        };
        match result {
            Fact::Canvas(shape) if takes_them => Verdict::Fits { is_small: self.is_small(shape) },
            _ => Verdict::Unknown,
        }
    }

    pub fn result(&mut self, rule: Rule, call: &Expr, args: &[Fact]) -> Option<Fact> {
        let int =
            |index: usize| if let Fact::Int(value) = &args[index] { Some(value) } else { None };
        let shape = |index: usize| {
            if let Fact::Canvas(shape) = &args[index] { Some(&**shape) } else { None }
        };
        let origins = [call.span; 2];
        let made = match rule {
            Rule::Width => return Some(Fact::Int(shape(0)?.size[WIDTH].clone())),
            Rule::Height => return Some(Fact::Int(shape(0)?.size[HEIGHT].clone())),
            Rule::Least | Rule::Greatest => {
                return Some(Fact::Int(self.extreme(rule == Rule::Greatest, int(0)?, int(1)?)));
            }
            Rule::Like(index) => return Some(args[index].clone()),
            Rule::Digits => Shape { size: [self.digits(int(0)?), Linear::from(1)], origins },
            Rule::Sized(asked) => {
                let own = shape(0)?;
                let [width, height] = [WIDTH, HEIGHT].map(|extent| match asked[extent] {
                    Some(index) => Some((int(index)?, call.args()[index].span)),
                    None => Some((&own.size[extent], own.origins[extent])),
                });
                self.asked([width?.0, height?.0], [width?.1, height?.1])
            }
            Rule::Wrapped => {
                let (rows, more) =
                    (&shape(0)?.size[HEIGHT], self.symbols.unknown(Interval::new(0, MAX_CELLS)));
                let height = self.symbols.widened(rows + &more);
                let height = self.if_both_positive(&height, rows);
                self.asked([int(1)?, &height], [call.args()[1].span, call.span])
            }
            Rule::Framed => Shape {
                size: shape(0)?.size.clone().map(|extent| self.symbols.widened(extent + 2)),
                origins,
            },
        };
        Some(Fact::Canvas(made.into()))
    }
}
