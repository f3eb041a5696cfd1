//! The solver against trying every value.

use super::*;
use crate::passes::analysis::formula::{all, any, at_least, at_most, equal};

const SYMBOLS: u32 = 3;
const REACH: i128 = 3;

/// Each symbol lies within [`REACH`] of its centre.
struct Puzzle {
    random: fastrand::Rng,
    centres: Vec<i128>,
    scales: &'static [i128],
}

impl Puzzle {
    fn new(seed: u64) -> Self {
        let mut random = fastrand::Rng::with_seed(seed);
        let places = [0, 0, i32::MAX.into(), i32::MIN.into()];
        let centres = (0..SYMBOLS).map(|_| places[random.usize(..4)]).collect();
        let scales: &[i128] =
            if seed.is_multiple_of(5) { &[1, i32::MAX as i128, 1 << 40] } else { &[1] };
        Self { random, centres, scales }
    }

    /// It is near zero at the centres.
    fn sum(&mut self) -> Linear {
        let scale = self.scales[self.random.usize(..self.scales.len())];
        (0..SYMBOLS).fold(Linear::from(self.random.i128(-4..=4)), |sum, index| {
            let offset = Linear::from(Symbol(index)) + -self.centres[index as usize];
            sum.plus_times(&offset, self.random.i128(-3..=3) * scale + self.random.i128(0..scale))
        })
    }

    fn formula(&mut self, depth: usize) -> Formula {
        match self.random.u8(..if depth == 0 { 4 } else { 8 }) {
            0 => Formula::Zero(self.sum()),
            1..4 => Formula::NotNegative(self.sum()),
            4 => all(&self.parts(depth - 1, 2)),
            5 => self.formula(depth - 1).negated(),
            _ => any(&self.parts(depth - 1, 2)),
        }
    }

    fn parts(&mut self, depth: usize, count: usize) -> Vec<Formula> {
        (0..count).map(|_| self.formula(depth)).collect()
    }

    fn facts(&self, symbol: Symbol) -> Formula {
        let centre = self.centres[symbol.0 as usize];
        all(&[at_least(&symbol.into(), centre - REACH), at_most(&symbol.into(), centre + REACH)])
    }

    fn solutions(&self, formula: &Formula) -> Vec<Vec<i128>> {
        let side = 2 * REACH + 1;
        let point = |number: i128| {
            (0..)
                .zip(&self.centres)
                .map(|(digit, centre)| centre - REACH + number / side.pow(digit) % side)
                .collect()
        };
        let holds = |point: &Vec<i128>| formula.is_possible(&|sum| [value_at(sum, point); 2]);
        (0..side.pow(SYMBOLS)).map(point).filter(holds).collect()
    }
}

fn value_at(sum: &Linear, point: &[i128]) -> i128 {
    sum.terms.iter().map(|&(symbol, factor)| factor * point[symbol.0 as usize]).sum::<i128>()
        + sum.constant
}

#[test]
fn it_refutes_nothing_that_has_a_solution_and_nearly_all_else() {
    let (mut impossible, mut refuted) = (0, 0);
    for seed in 0..3000 {
        let mut puzzle = Puzzle::new(seed);
        let formula = all(&puzzle.parts(2, 3 + seed as usize % 5));
        let refutes = |steps| {
            Solver { facts: &|symbol| puzzle.facts(symbol), steps, depth: u32::MAX }
                .refutes(&formula)
        };
        if !puzzle.solutions(&formula).is_empty() {
            assert!(![0, 5, 40, 300, 100_000].into_iter().any(refutes), "seed {seed}: {formula:?}");
        } else if puzzle.scales == [1] {
            impossible += 1;
            refuted += usize::from(refutes(100_000));
        }
    }
    assert!(impossible > 500 && refuted * 10 > impossible * 9, "{refuted} of {impossible}");
}

#[test]
fn a_range_holds_every_solution() {
    for seed in 0..2000 {
        let mut puzzle = Puzzle::new(seed);
        let (value, formula) = (puzzle.sum(), all(&puzzle.parts(1, 3)));
        let solutions = puzzle.solutions(&formula);
        for steps in [10, 60, 100_000] {
            let ends = Solver { facts: &|symbol| puzzle.facts(symbol), steps, depth: u32::MAX }
                .range(&value, &formula);
            let [low, high] = ends;
            for found in solutions.iter().map(|point| value_at(&value, point)) {
                assert!(
                    (low.unwrap_or(found)..=high.unwrap_or(found)).contains(&found),
                    "seed {seed}"
                );
                assert!(
                    steps < 100 || puzzle.scales != [1] || !ends.contains(&None),
                    "seed {seed}"
                );
            }
        }
    }
}

#[test]
fn splits_that_do_not_matter_cost_one_case_each() {
    let either_sign = |index| equal(&Symbol(index).into(), &0.into()).negated();
    let last = Linear::from(Symbol(40));
    let mut parts: Vec<_> = (0..=40).map(either_sign).collect();
    parts.extend([at_least(&last, 0), at_most(&last, 0)]);
    assert!(Solver { facts: &|_| all(&[]), steps: 5000, depth: u32::MAX }.refutes(&all(&parts)));
}
