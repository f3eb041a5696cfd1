//! Steps that call Lanscii's functions, mostly with sizes that are meant to agree.

use super::drawings::Artist;
use super::naive_layout::WIDE;
use super::tree::{Expr, Stmt};

const ALIGNMENTS: [[&str; 3]; 2] = [["left", "center", "right"], ["top", "middle", "bottom"]];

impl Artist {
    pub fn layout_step(&mut self) -> Vec<Stmt> {
        let (canvas, extent) = (self.maker.pick(&self.canvases), self.maker.rng.usize(..2));
        let own = self.read(canvas);
        let value = match self.maker.rng.u8(..8) {
            0 | 1 => self.call(),
            2 | 3 => (0..self.maker.pick(&[1, 1, 2])).fold(own, |back, _| self.put_on(back)),
            4 | 5 => {
                let length = self.length();
                let parts = [self.of_length(extent, &length), self.of_length(extent, &length)];
                let first = if self.maker.rng.bool() { own } else { parts[0].clone() };
                self.maker.apply(["&", "~"][extent], vec![first, parts[1].clone()])
            }
            _ => {
                let (measured, is_framed) = (vec![self.read(canvas)], self.maker.rng.bool());
                let length = self.maker.apply(["width", "height"][extent], measured);
                let length = self.plus(&length, 2 * i32::from(is_framed));
                let own = if is_framed { self.maker.apply("frame", vec![own]) } else { own };
                let mut parts = vec![own, self.of_length(extent, &length)];
                self.maker.rng.shuffle(&mut parts);
                self.maker.apply(["&", "~"][extent], parts)
            }
        };
        let (step, times) = (vec![Stmt::Assign(canvas, value)], self.length());
        match self.maker.rng.u8(..6) {
            0 | 1 => self.repeat(&times, step),
            2 => vec![Stmt::If(self.condition(), step, vec![])],
            _ => step,
        }
    }

    pub fn measurement(&mut self) -> Expr {
        let name = self.maker.pick(&["width", "height", "min", "max"]);
        let args =
            if name.len() == 3 { vec![self.number(), self.number()] } else { vec![self.operand()] };
        self.maker.apply(name, args)
    }

    pub fn call(&mut self) -> Expr {
        let (name, args) = match self.maker.rng.u8(..15) {
            0 => ("digits", vec![self.number()]),
            12 | 13 => {
                let count = self.maker.rng.usize(2..=3);
                (
                    self.maker.pick(&["beside", "above"]),
                    (0..count).map(|_| self.operand()).collect(),
                )
            }
            14 => (self.maker.pick(&["shorten", "wrap"]), vec![self.operand(), self.number()]),
            1 | 2 => (
                self.maker.pick(&["mirror", "flip", "frame", "frame", "rows_right"]),
                vec![self.operand()],
            ),
            3 => {
                let size = self.maker.pick(&[[3, 3], [3, 3], [3, 3], [3, 2]]);
                ("frame", vec![self.operand(), self.tile(size)])
            }
            4 => {
                let [width, height] = [2, 1].map(|most| Expr::Int(self.maker.rng.i32(1..=most)));
                ("crop", vec![self.operand(), self.position(), self.position(), width, height])
            }
            5 | 6 => {
                let back = self.operand();
                return self.put_on(back);
            }
            _ => {
                let (extent, length) = (self.maker.rng.usize(..2), self.number());
                return self.of_length(extent, &length);
            }
        };
        self.maker.apply(name, args)
    }

    fn operand(&mut self) -> Expr {
        match self.maker.rng.u8(..8) {
            0 => Expr::Cell(Some(WIDE)),
            1..4 => self.any_canvas(),
            _ => {
                let size = self.maker.pick(&[[1, 1], [2, 1], [2, 2]]);
                self.piece(size)
            }
        }
    }

    fn position(&mut self) -> Expr {
        match self.maker.rng.u8(..16) {
            0 => Expr::Int(self.maker.pick(&[i32::MIN, i32::MAX])),
            1..8 => Expr::Int(self.maker.rng.i32(-1..3)),
            _ => self.number(),
        }
    }

    fn put_on(&mut self, back: Expr) -> Expr {
        let (name, front) = (self.maker.pick(&["paste", "overlay"]), self.operand());
        let args = vec![front, back, self.position(), self.position()];
        self.maker.apply(name, args)
    }

    /// A canvas whose width or height is this, or nearly.
    fn of_length(&mut self, extent: usize, length: &Expr) -> Expr {
        let miss = self.maker.pick(&[0, 0, 0, 0, 0, 0, 0, 0, 0, 1]);
        let (mut args, length) = (vec![self.operand()], self.plus(length, miss));
        let name = self.maker.pick(&["tile", "crop", "", ""]);
        if name.is_empty() {
            let name = self.maker.pick(&ALIGNMENTS[extent]);
            return self.maker.apply(name, vec![args.remove(0), length]);
        }
        if name == "crop" {
            args.extend([self.position(), self.position()]);
        }
        let mut size = vec![if self.maker.rng.bool() { Expr::Int(1) } else { self.number() }];
        size.insert(extent, length);
        self.maker.apply(name, [args, size].concat())
    }
}
