//! Makes programs that draw as people do: loops that add cells, tiles and bands on any side, with
//! sizes that come from the input. These aim at the shape analysis and at each way of growing.
//!
//! A statement is kept if it works for the first input. With the others, it may well not.

use fastrand::Rng;

use super::generate::Maker;
use super::naive::Machine;
use super::tree::{Dialect, Expr, Stmt, Type, Variable};

/// A program, and several lists of integers for it to read.
pub fn program(dialect: Dialect, seed: u64) -> (Stmt, Vec<Vec<i32>>) {
    let mut maker = Maker::new(Type::Canvas, Rng::with_seed(seed));
    let [ints, canvases] = [(Type::Int, 2), (Type::Canvas, 4)]
        .map(|(ty, count)| (0..count).map(|_| maker.variable(ty)).collect::<Vec<_>>());
    let declared = [&ints[..], &canvases].concat();
    let input = |rng: &mut Rng, least| ints.iter().map(|_| rng.i32(least..7)).collect::<Vec<_>>();
    let inputs = [1, 1, 0, -2].map(|least| input(&mut maker.rng, least)).to_vec();
    let mut artist =
        Artist { has_text: dialect != Dialect::Asgard, maker, ints: ints.clone(), canvases };

    let mut body = Vec::new();
    for &int in &ints {
        body.push(Stmt::Input(int, artist.maker.id()));
        // A size with limits lets more be proved.
        if artist.maker.rng.bool() {
            let args = vec![artist.read(int), Expr::Int(7)];
            body.push(Stmt::Assign(int, artist.maker.apply("%", args)));
        }
    }
    for canvas in artist.canvases.clone() {
        body.push(Stmt::Assign(canvas, artist.start()));
    }
    let mut machine = Machine::new(dialect, inputs[0].clone());
    machine.run(&Stmt::Block(declared.clone(), body.clone())).unwrap();
    let length = body.len() + artist.maker.rng.usize(2..12);
    for _ in 0..200 {
        let (step, mut trial) = (artist.step(2), machine.clone());
        if body.len() < length && step.iter().all(|stmt| trial.run(stmt).is_ok()) {
            machine = trial;
            body.extend(step);
        }
    }
    for canvas in artist.canvases.clone() {
        body.push(Stmt::Output(artist.read(canvas)));
    }
    (Stmt::Block(declared, body), inputs)
}

struct Artist {
    maker: Maker,
    has_text: bool,
    /// With the counters of the loops around.
    ints: Vec<Variable>,
    canvases: Vec<Variable>,
}

impl Artist {
    fn read(&mut self, variable: Variable) -> Expr {
        Expr::Read(variable, self.maker.id())
    }

    fn any_canvas(&mut self) -> Expr {
        let canvas = self.maker.pick(&self.canvases);
        self.read(canvas)
    }

    fn number(&mut self) -> Expr {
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

    fn condition(&mut self) -> Expr {
        let (operator, args) = match self.maker.rng.u8(..8) {
            0 => (self.maker.pick(&["=", "/="]), vec![self.any_canvas(), Expr::Cell(None)]),
            1 => (self.maker.pick(&["=", "/="]), vec![self.piece([1, 1]), self.piece([1, 1])]),
            _ => {
                (self.maker.pick(&["=", "/=", "<", ">=", ">"]), vec![self.number(), self.number()])
            }
        };
        self.maker.apply(operator, args)
    }

    fn tile(&mut self, [width, height]: [usize; 2]) -> Expr {
        let (operator, first, rest) = match (width, height) {
            (1, 1) => {
                let cells = if self.has_text { 8 } else { 6 };
                return Expr::Cell(r#"/\|-_ "n"#.chars().nth(self.maker.rng.usize(..cells)));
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
    fn piece(&mut self, size: [usize; 2]) -> Expr {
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
        for step in 0..self.maker.pick(&[1, 1, 1, 2, 3]) {
            let mut args = vec![value];
            let place = if step == 0 { side.1 } else { self.maker.rng.usize(..2) };
            args.insert(place, if tiles { self.tile(size) } else { self.piece(size) });
            value = self.maker.apply(side.0, args);
        }
        if self.maker.rng.u8(..10) == 0 {
            let operator = self.maker.pick(&["$", "'"]);
            value = self.maker.apply(operator, vec![value]);
        }
        Stmt::Assign(canvas, value)
    }

    fn step(&mut self, depth: u32) -> Vec<Stmt> {
        let (canvas, size) = (self.maker.pick(&self.canvases), self.size());
        let (side, tiles) =
            ((self.maker.pick(&["~", "&"]), self.maker.rng.usize(..2)), self.maker.rng.bool());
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

    fn looping(
        &mut self,
        counter: Variable,
        [first, last]: [Expr; 2],
        mut body: Vec<Stmt>,
    ) -> Stmt {
        if self.maker.rng.u8(..4) > 0 {
            return Stmt::Count(counter, [first, last], body);
        }
        let (step, test) = (
            vec![self.read(counter), Expr::Int(self.maker.pick(&[1, 1, 2]))],
            vec![self.read(counter), last],
        );
        body.push(Stmt::Assign(counter, self.maker.apply("+", step)));
        let comparison = self.maker.pick(&["<", "<="]);
        let looping = Stmt::While(self.maker.apply(comparison, test), body);
        Stmt::Block(vec![counter], vec![Stmt::Assign(counter, first), looping])
    }
}
