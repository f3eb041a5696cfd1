//! Sizes as a program would write them.

use super::state::Fact;
use super::symbols::{Meaning, Symbols};
use crate::ir::VarMap;
use crate::passes::analysis::linear::{Linear, Symbol};

/// A formula that nests deeper than this explains nothing.
const MAX_DEPTH: usize = 3;

/// Spells the sizes at one place, where a variable may no longer hold what it once did.
pub struct Speller<'a> {
    pub symbols: &'a Symbols,
    pub variables: &'a VarMap<Fact>,
}

impl Speller<'_> {
    /// An extent of a canvas that has cells: a number as it is, and a formula in backticks. `None` if
    /// part of it has no name.
    pub fn spelt(&self, extent: &Linear) -> Option<String> {
        let value = self.symbols.if_positive(extent);
        let text = self.sum(value, MAX_DEPTH)?;
        Some(if value.as_constant().is_some() { text } else { format!("`{text}`") })
    }

    fn sum(&self, value: &Linear, depth: usize) -> Option<String> {
        let (mut terms, is_all_negative) =
            (Vec::new(), value.constant <= 0 && value.terms.iter().all(|term| term.1 < 0));
        for &(symbol, factor) in &value.terms {
            let (text, is_tight) = self.symbol(symbol, depth.checked_sub(1)?)?;
            terms.push((
                factor < 0,
                match factor.abs() {
                    1 if is_tight || !(is_all_negative && terms.is_empty()) => text,
                    1 => format!("({text})"),
                    times if is_tight => format!("{times} * {text}"),
                    times => format!("{times} * ({text})"),
                },
            ));
        }
        if value.constant != 0 || terms.is_empty() {
            terms.push((value.constant < 0, value.constant.abs().to_string()));
        }
        let (subtracted, added): (Vec<_>, _) =
            terms.into_iter().partition(|&(negative, _)| negative);
        let signs = |index| if index == 0 { ["", "-"] } else { [" + ", " - "] };
        Some(
            added
                .iter()
                .chain(&subtracted)
                .enumerate()
                .map(|(index, (negative, text))| {
                    format!("{}{text}", signs(index)[usize::from(*negative)])
                })
                .collect(),
        )
    }

    fn name(&self, symbol: Symbol) -> Option<&str> {
        let (var, name) = self.symbols[symbol].holder.as_ref()?;
        // Only an input gives its name to an extent, and an input never changes.
        let fact = self.variables.get(*var);
        (matches!(fact, Fact::Canvas(_)) || fact == Fact::Int(symbol.into())).then_some(name)
    }

    /// Also returns whether it can be multiplied or negated without parentheses.
    fn symbol(&self, symbol: Symbol, depth: usize) -> Option<(String, bool)> {
        // Operators group to the left, so one term needs none on that side.
        let operand = |value: &Linear, is_left: bool| {
            let text = self.sum(value, depth)?;
            let is_bare = match value
                .as_symbol()
                .map(|symbol| (self.name(symbol), &self.symbols[symbol].meaning))
            {
                Some((
                    None,
                    Meaning::Product(..) | Meaning::Quotient(..) | Meaning::Remainder(..),
                )) => is_left,
                Some(_) => true,
                None => {
                    value.terms.len() + usize::from(value.constant != 0) <= usize::from(is_left)
                        || value.terms.is_empty()
                }
            };
            Some(if is_bare { text } else { format!("({text})") })
        };
        let both =
            |a, sign, b| Some(format!("{} {sign} {}", operand(a, true)?, operand(b, false)?));
        match (self.name(symbol), &self.symbols[symbol].meaning) {
            (Some(name), _) => Some((name.to_owned(), true)),
            (_, &Meaning::Product(a, b)) => {
                let [a, b] = [a, b].map(Linear::from);
                Some((format!("{} * {}", operand(&a, false)?, operand(&b, false)?), true))
            }
            (_, Meaning::Quotient(a, b)) => Some((both(a, '/', b)?, false)),
            (_, Meaning::Remainder(a, b)) => Some((both(a, '%', b)?, false)),
            (_, Meaning::Least(a, b)) => {
                Some((format!("min({}, {})", self.sum(a, depth)?, self.sum(b, depth)?), true))
            }
            (_, Meaning::Greatest(a, b)) => {
                Some((format!("max({}, {})", self.sum(a, depth)?, self.sum(b, depth)?), true))
            }
            (_, Meaning::Digits(number)) => {
                Some((format!("width(digits({}))", self.sum(number, depth)?), true))
            }
            (_, Meaning::Opaque | Meaning::Either(..) | Meaning::IfBothPositive(..)) => None,
        }
    }
}
