//! The naive model of a canvas.

use fastrand::Rng;
use lanscii_runtime::{Canvas, Cell};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Grid(pub Vec<Vec<char>>);

impl Grid {
    pub fn random(rng: &mut Rng, width: usize, height: usize) -> Self {
        let cells: Vec<char> = r"/\|-_ ".chars().collect();
        Self((0..height).map(|_| (0..width).map(|_| cells[rng.usize(..6)]).collect()).collect())
    }

    pub fn width(&self) -> usize {
        self.0.first().map_or(0, Vec::len)
    }

    pub fn transposed(&self) -> Self {
        Self((0..self.width()).map(|x| self.0.iter().map(|row| row[x]).collect()).collect())
    }

    pub fn grid_turned(&self) -> Self {
        Self(self.0.iter().rev().cloned().collect()).transposed()
    }

    pub fn cells_turned(&self) -> Self {
        let turn = |c: &char| r"\/-|| ".chars().nth(r"/\|-_ ".find(*c).unwrap()).unwrap();
        Self(self.0.iter().map(|row| row.iter().map(turn).collect()).collect())
    }

    pub fn above(&self, below: &Self) -> Self {
        Self([&self.0[..], &below.0].concat())
    }

    pub fn beside(&self, right: &Self) -> Self {
        Self(self.0.iter().zip(&right.0).map(|(a, b)| [&a[..], b].concat()).collect())
    }

    pub fn text(&self) -> String {
        self.0.iter().map(String::from_iter).collect::<Vec<_>>().join("\n")
    }
}

/// The same random picture in both forms, with the canvas stored in one of its several ways.
pub fn operand(rng: &mut Rng, width: usize, height: usize) -> (Canvas, Grid) {
    match rng.u8(..6) {
        0 => {
            let canvas = Canvas::filled(Cell::Underscore, width, height).unwrap();
            (canvas, Grid(vec![vec!['_'; width]; height]))
        }
        1 => {
            let (canvas, grid) = operand(rng, height, width);
            (canvas.transposed(), grid.transposed())
        }
        2 => {
            let (canvas, grid) = operand(rng, height, width);
            (canvas.grid_turned().cells_turned(), grid.grid_turned().cells_turned())
        }
        _ => {
            let grid = Grid::random(rng, width, height);
            (grid.text().parse().unwrap(), grid)
        }
    }
}

pub fn assert_same(canvas: &Canvas, grid: &Grid, seed: u64) {
    let text = grid.text();
    assert_eq!(canvas.to_string(), text, "seed {seed}");
    assert!(*canvas == text.parse().unwrap(), "seed {seed}");
    let mut cells = vec![0; canvas.width() * canvas.height()];
    canvas.copy_to_slice(&mut cells);
    assert_eq!(cells, text.replace('\n', "").as_bytes(), "seed {seed}");
    let (x, y) = (grid.width() / 3, grid.0.len() - 1);
    assert_eq!(canvas.get(x, y).map(Cell::to_char), Some(grid.0[y][x]), "seed {seed}");
}
