//! Decides that linear inequalities over the integers have no solution.
//!
//! It splits on each disjunction in turn, and looks for a contradiction in what it has assumed so
//! far by Fourier–Motzkin elimination, rounding each inequality to the integers. A contradiction
//! that does not rest on a case settles the other cases too.
//!
//! Whenever it gives up, it only forgets an assumption. So it may miss a contradiction, but never
//! invents one.

use std::collections::VecDeque;
use std::rc::Rc;

use super::formula::Formula;
use super::linear::{Linear, Symbol};

/// A row with a larger number is forgotten, so that combining two cannot overflow.
const MAX_NUMBER: i128 = 1 << 62;

/// How many symbols have their facts looked up in one branch.
const MAX_SYMBOLS: usize = 96;

/// The splits on which something rests, a bit for each.
type Reasons = u64;

pub struct Solver<'a> {
    /// What is true of a symbol. It is only assumed in the cases that mention that symbol.
    pub facts: &'a dyn Fn(Symbol) -> Formula,
    /// One is used up for each row that is handled.
    pub steps: usize,
    /// How many splits may be open at once.
    pub depth: u32,
}

/// A sum that is zero, or else at least zero.
#[derive(Clone)]
struct Row {
    sum: Rc<Linear>,
    reasons: Reasons,
}

#[derive(Clone, Default)]
struct Branch {
    /// No symbol that is solved is in them.
    inequalities: Vec<Row>,
    /// Equations in which the symbol has a factor of 1 or -1, and none of the earlier ones appears.
    solved: Vec<(Symbol, Row)>,
    /// Each level of the search takes the next.
    splits: Vec<(Rc<[Formula]>, Reasons)>,
    known: Vec<Symbol>,
}

impl Solver<'_> {
    pub fn refutes(&mut self, formula: &Formula) -> bool {
        self.search(Branch::default(), formula, 0, 0).is_err()
    }

    /// Ends between which a sum lies, by what a formula says without any split.
    pub fn range(&mut self, value: &Linear, formula: &Formula) -> [Option<i128>; 2] {
        let (own, mut branch) = (Symbol(u32::MAX), Branch::default());
        let excess = value - &own.into();
        let is_own = [Formula::NotNegative(&excess * -1), Formula::NotNegative(excess)];
        branch.known.push(own);
        let rows = (is_own.iter().chain([formula]))
            .try_for_each(|formula| self.assume(&mut branch, formula, 0))
            .and_then(|()| self.eliminate(branch.inequalities, Some(own)))
            .unwrap_or_default();
        let end = |sign| rows.iter().find(|row| row.sum.terms == [(own, sign)]);
        [1, -1].map(|sign| Some(-sign * end(sign)?.sum.constant))
    }

    /// Fails with the reasons for a contradiction.
    fn search(
        &mut self,
        mut branch: Branch,
        case: &Formula,
        reasons: Reasons,
        depth: u32,
    ) -> Result<(), Reasons> {
        self.assume(&mut branch, case, reasons)?;
        self.eliminate(branch.inequalities.clone(), None)?;
        let is_able = self.steps > 0 && depth < self.depth.min(Reasons::BITS);
        let Some((cases, reasons)) = branch.splits.get(depth as usize).filter(|_| is_able) else {
            return Ok(());
        };
        let (split, mut all) = (1 << depth, *reasons);
        for case in cases.iter() {
            match self.search(branch.clone(), case, reasons | split, depth + 1) {
                Err(found) if found & split != 0 => all |= found & !split,
                settled => return settled,
            }
        }
        Err(all)
    }

    fn assume(
        &mut self,
        branch: &mut Branch,
        formula: &Formula,
        reasons: Reasons,
    ) -> Result<(), Reasons> {
        let mut pending = VecDeque::from([(formula.clone(), reasons)]);
        while let Some((formula, reasons)) = pending.pop_front() {
            let is_equation = matches!(formula, Formula::Zero(_));
            match formula {
                Formula::All(parts) => {
                    parts.iter().rev().for_each(|part| pending.push_front((part.clone(), reasons)))
                }
                // Several symbols may share a fact.
                Formula::Any(cases)
                    if branch.splits.iter().any(|known| Rc::ptr_eq(&known.0, &cases)) => {}
                Formula::Any(cases) => branch.splits.push((cases, reasons)),
                Formula::NotNegative(sum) | Formula::Zero(sum) => {
                    for symbol in sum.symbols() {
                        if branch.known.len() < MAX_SYMBOLS && !branch.known.contains(&symbol) {
                            branch.known.push(symbol);
                            pending.push_back(((self.facts)(symbol), reasons));
                        }
                    }
                    if !self.spend(1 + sum.terms.len()) {
                        break;
                    }
                    branch.add(Row { sum: sum.into(), reasons }, is_equation)?;
                }
            }
        }
        Ok(())
    }

    /// Returns what the rows say of the one symbol that is kept.
    fn eliminate(&mut self, mut rows: Vec<Row>, kept: Option<Symbol>) -> Result<Vec<Row>, Reasons> {
        loop {
            rows.sort_by(|a, b| {
                (&a.sum.terms, a.sum.constant, a.reasons).cmp(&(
                    &b.sum.terms,
                    b.sum.constant,
                    b.reasons,
                ))
            });
            rows.dedup_by(|looser, row| looser.sum.terms == row.sum.terms);
            let mut uses = uses(&rows);
            uses.retain(|each| Some(each.symbol) != kept);
            // A symbol that is bounded on one side only can satisfy all its rows.
            let free = Vec::from_iter(uses.iter().filter(|each| each.pairs() == 0));
            let (count, best) = (rows.len(), uses.iter().min_by_key(|each| each.cost()));
            let Some(best) = best else { return Ok(rows) };
            if !self.spend(count + if free.is_empty() { best.pairs() } else { 0 }) {
                return Ok(Vec::new());
            }
            if !free.is_empty() {
                rows.retain(|row| free.iter().all(|each| row.sum.factor_of(each.symbol) == 0));
                continue;
            }
            let (mut lower, mut upper) = (Vec::new(), Vec::new());
            for row in std::mem::take(&mut rows) {
                match row.sum.factor_of(best.symbol) {
                    0 => rows.push(row),
                    1.. => lower.push(row),
                    _ => upper.push(row),
                }
            }
            for low in &lower {
                for high in &upper {
                    low.cancelled(best.symbol, high).tighten_into(&mut rows)?;
                }
            }
        }
    }

    fn spend(&mut self, steps: usize) -> bool {
        self.steps = self.steps.saturating_sub(steps);
        self.steps > 0
    }
}

impl Branch {
    fn add(&mut self, mut row: Row, is_equation: bool) -> Result<(), Reasons> {
        for (symbol, equation) in &self.solved {
            if row.sum.factor_of(*symbol) != 0 && row.is_small() {
                row = row.cancelled(*symbol, equation);
            }
        }
        if !row.is_small() {
            return Ok(());
        }
        match row.sum.terms.iter().rfind(|term| is_equation && term.1.abs() == 1) {
            Some(&(symbol, _)) => {
                for other in std::mem::take(&mut self.inequalities) {
                    match other.sum.factor_of(symbol) {
                        0 => self.inequalities.push(other),
                        _ => other.cancelled(symbol, &row).tighten_into(&mut self.inequalities)?,
                    }
                }
                self.solved.push((symbol, row));
                Ok(())
            }
            None if is_equation => {
                Row { sum: (&*row.sum * -1).into(), ..row }.tighten_into(&mut self.inequalities)?;
                row.tighten_into(&mut self.inequalities)
            }
            None => row.tighten_into(&mut self.inequalities),
        }
    }
}

impl Row {
    fn is_small(&self) -> bool {
        self.sum.constant.abs() <= MAX_NUMBER
            && self.sum.terms.iter().all(|term| term.1.abs() <= MAX_NUMBER)
    }

    /// Adds a multiple of an equation, or of an inequality that bounds the symbol on the other side.
    fn cancelled(&self, symbol: Symbol, other: &Self) -> Self {
        let (mine, theirs) = (self.sum.factor_of(symbol), other.sum.factor_of(symbol));
        let sum = (&*self.sum * theirs.abs()).plus_times(&other.sum, -mine * theirs.signum());
        Self { sum: sum.into(), reasons: self.reasons | other.reasons }
    }

    /// `2x - 1 >= 0` becomes `x - 1 >= 0`.
    fn tighten_into(mut self, rows: &mut Vec<Self>) -> Result<(), Reasons> {
        let divisor = self.sum.terms.iter().fold(0, |divisor, term| gcd(term.1.abs(), divisor));
        if divisor == 0 {
            return if self.sum.constant < 0 { Err(self.reasons) } else { Ok(()) };
        }
        if divisor > 1 {
            let sum = Rc::make_mut(&mut self.sum);
            sum.constant = sum.constant.div_euclid(divisor);
            sum.terms.iter_mut().for_each(|term| term.1 /= divisor);
        }
        if self.is_small() {
            rows.push(self);
        }
        Ok(())
    }
}

/// How rows bound a symbol, from below and from above.
struct Uses {
    symbol: Symbol,
    rows: [usize; 2],
    is_scaled: [bool; 2],
}

impl Uses {
    fn pairs(&self) -> usize {
        self.rows[0] * self.rows[1]
    }

    /// With factors on both sides, eliminating it forgets that it is an integer.
    fn cost(&self) -> (bool, usize) {
        (self.is_scaled == [true; 2], self.pairs())
    }
}

fn uses(rows: &[Row]) -> Vec<Uses> {
    let mut all: Vec<Uses> = Vec::new();
    for row in rows {
        for &(symbol, factor) in &row.sum.terms {
            let index = all.partition_point(|each| each.symbol < symbol);
            if all.get(index).is_none_or(|each| each.symbol != symbol) {
                all.insert(index, Uses { symbol, rows: [0; 2], is_scaled: [false; 2] });
            }
            all[index].rows[usize::from(factor < 0)] += 1;
            all[index].is_scaled[usize::from(factor < 0)] |= factor.abs() > 1;
        }
    }
    all
}

fn gcd(a: i128, b: i128) -> i128 {
    match b {
        0 => a,
        1 => 1,
        _ => gcd(b, a % b),
    }
}

#[cfg(test)]
mod tests;
