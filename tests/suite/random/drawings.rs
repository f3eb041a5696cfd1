//! Makes programs that draw as people do: loops that add cells, tiles and bands on any side, with
//! sizes that come from the input. These aim at the shape analysis and at each way of growing.
//!
//! A step is kept if it works for every input, and now and then if it only works for some.

use fastrand::Rng;

use super::generate::Maker;
use super::naive::{Machine, TOO_MUCH};
use super::tree::{Dialect, Expr, Stmt, Type, Variable};

/// Instead of the place of what is added among a join's two operands.
const BOTH_ENDS: usize = 2;

/// A program, and several lists of integers for it to read.
pub fn program(dialect: Dialect, seed: u64) -> (Stmt, Vec<Vec<i32>>) {
    made(dialect, seed, false)
}

/// The same, with Lanscii's functions and more than ASCII.
pub fn layout(dialect: Dialect, seed: u64) -> (Stmt, Vec<Vec<i32>>) {
    made(dialect, seed, true)
}

fn made(dialect: Dialect, seed: u64, lays_out: bool) -> (Stmt, Vec<Vec<i32>>) {
    let mut maker = Maker::new(Type::Canvas, Rng::with_seed(seed));
    let [given, totals, canvases] = [(Type::Int, 3), (Type::Int, 2), (Type::Canvas, 4)]
        .map(|(ty, count)| (0..count).map(|_| maker.variable(ty)).collect::<Vec<_>>());
    let declared = [&given[..], &totals, &canvases].concat();
    let input = |rng: &mut Rng, least| given.iter().map(|_| rng.i32(least..8)).collect::<Vec<_>>();
    let inputs = [1, 1, 0, -2].map(|least| input(&mut maker.rng, least)).to_vec();
    let has_text = dialect != Dialect::Asgard;
    let mut artist = Artist {
        has_text,
        lays_out: false,
        maker,
        ints: given.clone(),
        totals,
        canvases,
        lengths: vec![],
    };

    let mut body = Vec::new();
    for &int in &given {
        body.push(Stmt::Input(int, artist.maker.id()));
        // A size with limits lets more be proved.
        if artist.maker.rng.u8(..3) == 0 {
            let args = vec![artist.read(int), Expr::Int(7)];
            body.push(Stmt::Assign(int, artist.maker.apply("%", args)));
        }
    }
    artist.lengths = (0..3).map(|_| artist.number()).collect();
    for total in artist.totals.clone() {
        body.push(Stmt::Assign(total, artist.number()));
        artist.ints.push(total);
    }
    for canvas in artist.canvases.clone() {
        body.push(Stmt::Assign(canvas, artist.start()));
    }
    let mut machines: Vec<_> =
        inputs.iter().map(|input| Machine::new(dialect, input.clone())).collect();
    machines
        .retain_mut(|machine| machine.run(&Stmt::Block(declared.clone(), body.clone())).is_ok());
    artist.lays_out = lays_out;
    let length = body.len() + artist.maker.rng.usize(4..20);
    for _ in 0..100 {
        if body.len() >= length {
            break;
        }
        let step = match artist.maker.rng.u8(..if lays_out { 9 } else { 5 }) {
            0 if artist.maker.rng.u8(..3) == 0 => artist.run_of_tiles(),
            0..2 => artist.step(2),
            2..5 => artist.sized_step(),
            _ => artist.layout_step(),
        };
        let (mut survivors, mut is_slow) = (machines.clone(), false);
        survivors.retain_mut(|machine| {
            let outcome = step.iter().try_for_each(|stmt| machine.run(stmt));
            is_slow |= outcome == Err(TOO_MUCH);
            outcome.is_ok()
        });
        let is_tolerated = !survivors.is_empty() && artist.maker.rng.u8(..4) == 0;
        if !is_slow && (survivors.len() == machines.len() || is_tolerated) {
            machines = survivors;
            body.extend(step);
        }
    }
    for canvas in artist.canvases.clone() {
        body.push(Stmt::Output(artist.read(canvas)));
    }
    (Stmt::Block(declared, body), inputs)
}

pub struct Artist {
    pub maker: Maker,
    has_text: bool,
    lays_out: bool,
    /// All that may be read, with the counters of the loops around.
    pub ints: Vec<Variable>,
    /// The integers that steps may change.
    pub totals: Vec<Variable>,
    pub canvases: Vec<Variable>,
    /// A few formulas in the inputs, which many sizes share.
    pub lengths: Vec<Expr>,
}

impl Artist {
    pub fn read(&mut self, variable: Variable) -> Expr {
        Expr::Read(variable, self.maker.id())
    }

    pub fn any_canvas(&mut self) -> Expr {
        let canvas = self.maker.pick(&self.canvases);
        self.read(canvas)
    }

    pub fn number(&mut self) -> Expr {
        if self.lays_out && self.maker.rng.u8(..5) == 0 {
            return self.measurement();
        }
        let (int, other) = (self.maker.pick(&self.ints), self.maker.pick(&self.ints));
        let (int, small) = (self.read(int), Expr::Int(self.maker.rng.i32(1..4)));
        match self.maker.rng.u8(..10) {
            0..3 => int,
            3 | 4 => small,
            5 => Expr::Int(self.maker.pick(&[0, 5, 33, 40])),
            6 => {
                let (operator, other) = (self.maker.pick(&["+", "-", "*"]), self.read(other));
                self.maker.apply(operator, vec![int, other])
            }
            _ => {
                let operator = self.maker.pick(&["+", "-", "*", "/", "%"]);
                self.maker.apply(operator, vec![int, small])
            }
        }
    }

    pub fn condition(&mut self) -> Expr {
        let (operator, args) = match self.maker.rng.u8(..8) {
            0 => (self.maker.pick(&["=", "/="]), vec![self.any_canvas(), Expr::Cell(None)]),
            1 => (self.maker.pick(&["=", "/="]), vec![self.piece([1, 1]), self.piece([1, 1])]),
            _ => {
                (self.maker.pick(&["=", "/=", "<", ">=", ">"]), vec![self.number(), self.number()])
            }
        };
        self.maker.apply(operator, args)
    }

    pub fn tile(&mut self, [width, height]: [usize; 2]) -> Expr {
        let (operator, first, rest) = match (width, height) {
            (1, 1) => {
                let cells = 6 + 2 * usize::from(self.has_text) + 2 * usize::from(self.lays_out);
                return Expr::Cell(r#"/\|-_ "n┌é"#.chars().nth(self.maker.rng.usize(..cells)));
            }
            (_, 1) => ("~", [1, 1], [width - 1, 1]),
            _ => ("&", [width, 1], [width, height - 1]),
        };
        let args = vec![self.tile(first), self.tile(rest)];
        self.maker.apply(operator, args)
    }

    fn size(&mut self) -> [usize; 2] {
        self.maker.pick(&[[1, 1], [1, 1], [1, 1], [2, 1], [1, 2], [2, 2], [3, 2], [9, 8]])
    }

    fn start(&mut self) -> Expr {
        let size = self.size();
        if self.maker.rng.bool() { Expr::Cell(None) } else { self.tile(size) }
    }

    /// A tile of this size, or something made of the variables.
    pub fn piece(&mut self, size: [usize; 2]) -> Expr {
        if self.lays_out && self.maker.rng.u8(..4) == 0 {
            return self.call();
        }
        let (operator, args) = match self.maker.rng.u8(..12) {
            0..5 => return self.tile(size),
            5..9 => return self.any_canvas(),
            9 | 10 => (self.maker.pick(&["$", "'"]), vec![self.piece(size)]),
            _ => (self.maker.pick(&["~", "&"]), vec![self.piece(size), self.piece(size)]),
        };
        self.maker.apply(operator, args)
    }

    /// Adds to a canvas, in one way or by a choice of several.
    fn growth(
        &mut self,
        canvas: Variable,
        side: (&'static str, usize),
        size: [usize; 2],
        tiles: bool,
    ) -> Stmt {
        if self.maker.rng.u8(..3) == 0 {
            let (condition, then) = (self.condition(), self.growth(canvas, side, size, tiles));
            let otherwise =
                (self.maker.rng.u8(..5) > 0).then(|| self.growth(canvas, side, size, tiles));
            return Stmt::If(condition, vec![then], otherwise.into_iter().collect());
        }
        let mut value = self.read(canvas);
        for step in 0..if side.1 == BOTH_ENDS { 2 } else { self.maker.pick(&[1, 1, 1, 2, 3]) } {
            let mut args = vec![value];
            let place = match (side.1, step) {
                (BOTH_ENDS, _) => step,
                (place, 0) => place,
                _ => self.maker.rng.usize(..2),
            };
            args.insert(place, if tiles { self.tile(size) } else { self.piece(size) });
            value = self.maker.apply(side.0, args);
        }
        if self.maker.rng.u8(..10) == 0 {
            let operator = self.maker.pick(&["$", "'"]);
            value = self.maker.apply(operator, vec![value]);
        }
        Stmt::Assign(canvas, value)
    }

    /// A run of tiles that a plain test of the counter chooses, made anew in each turn of a loop.
    fn run_of_tiles(&mut self) -> Vec<Stmt> {
        let (canvas, size) = (self.maker.pick(&self.canvases), self.size());
        let (join, end) = (self.maker.pick(&["~", "&"]), self.maker.rng.usize(..=BOTH_ENDS));
        let (counter, other) = (self.maker.variable(Type::Int), self.maker.pick(&self.ints));
        let (comparison, args) =
            (self.maker.pick(&["=", "<"]), vec![self.read(counter), self.read(other)]);
        let [yes, no] = [(); 2].map(|()| {
            let grown = (0..2).filter(|&place| end == place || end == BOTH_ENDS);
            let value = grown.fold(self.read(canvas), |value, place| {
                let mut args = vec![value];
                args.insert(place, self.tile(size));
                self.maker.apply(join, args)
            });
            vec![Stmt::Assign(canvas, value)]
        });
        let choice = Stmt::If(self.maker.apply(comparison, args), yes, no);
        let last = if self.maker.rng.bool() {
            Expr::Int(self.maker.rng.i32(0..70))
        } else {
            self.number()
        };
        let body = vec![
            Stmt::Assign(canvas, self.start()),
            Stmt::Count(counter, [Expr::Int(0), last], vec![choice]),
            Stmt::Output(self.read(canvas)),
        ];
        vec![Stmt::Count(self.maker.variable(Type::Int), [Expr::Int(1), self.number()], body)]
    }

    pub fn step(&mut self, depth: u32) -> Vec<Stmt> {
        let (canvas, size) = (self.maker.pick(&self.canvases), self.size());
        let (side, tiles) = (
            (self.maker.pick(&["~", "&"]), self.maker.pick(&[0, 0, 1, 1, BOTH_ENDS])),
            self.maker.rng.bool(),
        );
        if self.maker.rng.u8(..4) == 0 {
            return vec![self.aside()];
        }
        match self.maker.rng.u8(..if depth == 0 { 6 } else { 16 }) {
            0 => vec![Stmt::Assign(canvas, self.piece(size))],
            1 => vec![Stmt::Output(self.piece(size))],
            2 => {
                let [yes, no] = [(); 2].map(|()| vec![Stmt::Assign(canvas, self.tile(size))]);
                vec![Stmt::If(self.condition(), yes, no)]
            }
            3..6 => vec![self.growth(canvas, side, size, tiles)],
            6 => vec![Stmt::If(self.condition(), self.step(depth - 1), self.step(depth - 1))],
            // Doubling soon passes the size at which cells are shared.
            7 => {
                let (args, turns) =
                    (vec![self.read(canvas), self.read(canvas)], self.maker.rng.i32(3..13));
                let doubled = Stmt::Assign(canvas, self.maker.apply(side.0, args));
                vec![Stmt::Count(
                    self.maker.variable(Type::Int),
                    [Expr::Int(1), Expr::Int(turns)],
                    vec![doubled],
                )]
            }
            _ => {
                let start =
                    (self.maker.rng.u8(..4) > 0).then(|| Stmt::Assign(canvas, self.start()));
                let first = if self.maker.rng.u8(..5) == 0 {
                    self.number()
                } else {
                    Expr::Int(self.maker.rng.i32(0..2))
                };
                let (bounds, counter) = ([first, self.number()], self.maker.variable(Type::Int));
                self.ints.push(counter);
                let mut body: Vec<_> = (0..self.maker.pick(&[0, 0, 1, 2]))
                    .flat_map(|_| self.step(depth - 1))
                    .collect();
                body.push(self.growth(canvas, side, size, tiles));
                self.ints.pop();
                start.into_iter().chain([self.looping(counter, bounds, body)]).collect()
            }
        }
    }
}
