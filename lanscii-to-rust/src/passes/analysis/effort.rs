//! Where the analyses give up. Less effort may prove less, but never anything false, and the
//! tests lower each budget to show it.

#[derive(Clone, Copy, Debug)]
pub struct Effort {
    /// A rehearsal skips loops nested deeper than this.
    pub rehearsals: usize,
    /// A formula with more terms, or a larger factor, is widened.
    pub terms: usize,
    pub factor: i128,
    /// How many of the latest conditions are remembered, and how many comparisons one may have.
    pub conditions: usize,
    pub condition_size: usize,
    /// The solver's steps for one question, and for all of them. Each node adds to the latter.
    pub question: usize,
    pub steps: usize,
    pub steps_per_node: usize,
    /// How often a loop's recurrences are gone over, as one may rest on another.
    pub rounds: usize,
    /// How often, in all, a rehearsal is repeated because a canvas has lost its cells.
    pub wrong_guesses: usize,
    /// A loop with no more turns is followed turn by turn, while the nodes last.
    pub unrolled_turns: i128,
    pub unrolled_nodes: usize,
}

impl Effort {
    pub const FULL: Self = Self {
        rehearsals: 4,
        terms: 12,
        factor: 1 << 32,
        conditions: 12,
        condition_size: 32,
        question: 60_000,
        steps: 600_000,
        steps_per_node: 20,
        rounds: 4,
        wrong_guesses: 100,
        unrolled_turns: 32,
        unrolled_nodes: 20_000,
    };
}

impl Default for Effort {
    fn default() -> Self {
        Self::FULL
    }
}
