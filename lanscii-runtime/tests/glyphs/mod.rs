//! The naive model of a canvas of any text.

use fastrand::Rng;
use lanscii_runtime::Canvas;

/// A character, and for a wide one -1 or 1 for its left or right half.
pub type Glyph = (char, i8);

pub const SPACE: Glyph = (' ', 0);

#[derive(Clone, PartialEq)]
pub struct Grid(pub Vec<Vec<Glyph>>);

impl Grid {
    pub fn new(width: i32, height: i32, cell: impl Fn(i32, i32) -> Glyph) -> Self {
        let rows = (0..if width > 0 { height } else { 0 })
            .map(|y| (0..width).map(|x| cell(x, y)).collect());
        Self(rows.collect())
    }

    pub fn size(&self) -> (i32, i32) {
        (self.0.first().map_or(0, Vec::len) as i32, self.0.len() as i32)
    }

    pub fn at(&self, x: i32, y: i32) -> Option<Glyph> {
        self.0.get(y as usize)?.get(x as usize).copied()
    }

    pub fn crop(&self, left: i32, top: i32, width: i32, height: i32) -> Self {
        Self::new(width, height, |x, y| self.at(left + x, top + y).unwrap_or(SPACE))
    }

    pub fn map(&self, cell: impl Fn(i32, i32, Glyph) -> Glyph) -> Self {
        Self::new(self.size().0, self.size().1, |x, y| cell(x, y, self.at(x, y).unwrap()))
    }

    pub fn text(&self) -> String {
        let shown = |x, y| match self.at(x, y).unwrap() {
            (character, 0) => Some(character),
            (character, -1) if self.at(x + 1, y) == Some((character, 1)) => Some(character),
            (character, 1) if self.at(x - 1, y) == Some((character, -1)) => None,
            _ => Some(' '),
        };
        let (width, height) = self.size();
        let row = |y| (0..width).filter_map(|x| shown(x, y)).collect::<String>();
        (0..height).map(row).collect::<Vec<_>>().join("\n")
    }
}

pub fn swapped(pairs: &str, (character, half): Glyph) -> Glyph {
    let pairs: Vec<_> = pairs.chars().collect();
    (pairs.iter().position(|&each| each == character).map_or(character, |at| pairs[at ^ 1]), half)
}

pub fn picture(rng: &mut Rng, width: i32, height: i32) -> (Canvas, Grid) {
    let alphabet = [r"/\_a( ", r"/ é╔▌⠁", "- 日🦀𝄞"][rng.usize(..3)].chars().collect::<Vec<_>>();
    let row = |_| {
        let mut cells = Vec::new();
        while cells.len() < width as usize {
            match alphabet[rng.usize(..alphabet.len())] {
                '日' | '🦀' if cells.len() + 1 == width as usize => {}
                wide @ ('日' | '🦀') => cells.extend([(wide, -1), (wide, 1)]),
                narrow => cells.push((narrow, 0)),
            }
        }
        cells
    };
    let grid = Grid((0..height).map(row).collect());
    let text = grid.text();
    if text.is_ascii() && rng.bool() {
        return (Canvas::literal(Vec::from_iter(text.leak().lines()).leak()), grid);
    }
    (Canvas::from_text(&text).unwrap(), grid)
}
