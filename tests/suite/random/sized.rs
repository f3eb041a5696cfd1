//! Steps whose sizes agree by design, or just fail to: the same length, drawn in different ways.

use super::drawings::Artist;
use super::tree::{Expr, Stmt, Type, Variable};

impl Artist {
    pub fn sized_step(&mut self) -> Vec<Stmt> {
        let mut canvases = self.canvases.clone();
        self.maker.rng.shuffle(&mut canvases);
        let [a, b, scratch, result] = canvases[..] else { unreachable!() };
        let ([along, across], length) = (self.maker.pick(&[["~", "&"], ["&", "~"]]), self.length());
        let mut step = match self.maker.rng.u8(..8) {
            0..4 => [a, b].map(|canvas| self.strip(canvas, along, &length)).concat(),
            4 | 5 => {
                [a, b].map(|canvas| self.sheet(canvas, scratch, [along, across], &length)).concat()
            }
            // One lags a turn behind the other, or not, after a size that is long to write down.
            _ => {
                let mut step = self.ladder(a, along);
                let mut body = vec![Stmt::Assign(b, self.read(a)), self.add_cell(a, along)];
                self.maker.rng.shuffle(&mut body);
                step.extend(self.repeat(&length, body));
                step
            }
        };
        let args = vec![self.read(a), self.read(b)];
        let join = self.maker.apply(across, args);
        let join =
            if self.maker.rng.bool() { Stmt::Output(join) } else { Stmt::Assign(result, join) };
        step.push(match self.maker.rng.u8(..4) {
            0 => Stmt::If(self.condition(), vec![join], vec![]),
            _ => join,
        });
        step
    }

    /// Copies a value, or changes an integer.
    pub fn aside(&mut self) -> Stmt {
        let total = self.maker.pick(&self.totals);
        match self.maker.rng.u8(..6) {
            0 => Stmt::Assign(self.maker.pick(&self.canvases), self.any_canvas()),
            1 | 2 => Stmt::Assign(total, self.number()),
            _ => {
                let (operator, args) =
                    (self.maker.pick(&["+", "+", "-"]), vec![self.read(total), self.number()]);
                Stmt::Assign(total, self.maker.apply(operator, args))
            }
        }
    }

    pub fn length(&mut self) -> Expr {
        self.lengths[self.maker.rng.usize(..self.lengths.len())].clone()
    }

    /// A copy whose operators have places of their own.
    pub fn again(&mut self, expr: &Expr) -> Expr {
        match expr {
            Expr::Read(variable, _) => self.read(*variable),
            Expr::Apply(operator, args, _) => {
                let args = args.iter().map(|arg| self.again(arg)).collect();
                self.maker.apply(operator, args)
            }
            constant => constant.clone(),
        }
    }

    pub fn plus(&mut self, expr: &Expr, more: i32) -> Expr {
        let expr = self.again(expr);
        if more == 0 { expr } else { self.maker.apply("+", vec![expr, Expr::Int(more)]) }
    }

    fn add(&mut self, canvas: Variable, operator: &'static str, piece: Expr) -> Stmt {
        let mut args = vec![self.read(canvas), piece];
        self.maker.rng.shuffle(&mut args);
        Stmt::Assign(canvas, self.maker.apply(operator, args))
    }

    fn add_cell(&mut self, canvas: Variable, along: &'static str) -> Stmt {
        let cell = self.tile([1, 1]);
        self.add(canvas, along, cell)
    }

    /// A line of cells, of this length or nearly.
    fn strip(&mut self, canvas: Variable, along: &'static str, length: &Expr) -> Vec<Stmt> {
        let miss = self.maker.pick(&[0, 0, 0, 0, 0, 0, 0, 0, 1, -1]);
        let head_start = self.maker.rng.u8(..6) == 0;
        let start = if head_start { self.tile([1, 1]) } else { Expr::Cell(None) };
        let (length, mut turn) =
            (self.plus(length, miss - i32::from(head_start)), self.add_cell(canvas, along));
        if self.maker.rng.u8(..4) == 0 {
            turn = Stmt::If(self.condition(), vec![turn], vec![self.add_cell(canvas, along)]);
        }
        [Stmt::Assign(canvas, start)].into_iter().chain(self.repeat(&length, vec![turn])).collect()
    }

    /// Strips of one length, side by side.
    fn sheet(
        &mut self,
        canvas: Variable,
        strip: Variable,
        [along, across]: [&'static str; 2],
        length: &Expr,
    ) -> Vec<Stmt> {
        let (mut step, mut turn) = (vec![Stmt::Assign(canvas, Expr::Cell(None))], Vec::new());
        let drawn = self.strip(strip, along, length);
        if self.maker.rng.bool() { &mut step } else { &mut turn }.extend(drawn);
        let (piece, count) = (self.read(strip), self.length());
        turn.push(self.add(canvas, across, piece));
        step.extend(self.repeat(&count, turn));
        step
    }

    /// Each condition adds a term to the canvas's size.
    fn ladder(&mut self, canvas: Variable, along: &'static str) -> Vec<Stmt> {
        let mut step = vec![Stmt::Assign(canvas, self.tile([1, 1]))];
        for _ in 0..self.maker.rng.usize(..8) {
            step.push(Stmt::If(self.condition(), vec![self.add_cell(canvas, along)], vec![]));
        }
        step
    }

    pub fn repeat(&mut self, times: &Expr, mut body: Vec<Stmt>) -> Vec<Stmt> {
        let (first, counter) = (self.maker.pick(&[1, 1, 0, 3]), self.maker.variable(Type::Int));
        let last = self.plus(times, first - 1);
        self.ints.push(counter);
        for _ in 0..self.maker.pick(&[0, 0, 1, 2]) {
            let (at, aside) = (self.maker.rng.usize(..=body.len()), self.aside());
            body.insert(at, aside);
        }
        self.ints.pop();
        vec![self.looping(counter, [Expr::Int(first), last], body)]
    }

    /// Any kind of loop. Most kinds make a turn for each integer between the bounds.
    pub fn looping(
        &mut self,
        counter: Variable,
        [first, last]: [Expr; 2],
        mut body: Vec<Stmt>,
    ) -> Stmt {
        let (start, comparison, end, step) = match self.maker.rng.u8(..14) {
            0 => (first, "<=", last, 1),
            1 => (first, "<", self.plus(&last, 1), 1),
            2 => (last, ">=", first, -1),
            3 => (last, ">", self.plus(&first, -1), -1),
            4 => (first, "/=", self.plus(&last, 1), 1),
            5 => (first, "<=", last, 2),
            _ => return Stmt::Count(counter, [first, last], body),
        };
        let (now, test) = (self.read(counter), vec![self.read(counter), end]);
        let at = self.maker.pick(&[0, body.len(), body.len()]);
        body.insert(at, Stmt::Assign(counter, self.plus(&now, step)));
        let looping = Stmt::While(self.maker.apply(comparison, test), body);
        Stmt::Block(vec![counter], vec![Stmt::Assign(counter, start), looping])
    }
}
