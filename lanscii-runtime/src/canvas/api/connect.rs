//! Box-drawing lines that meet.

use super::grid::Grid;
use crate::canvas::Canvas;
use crate::canvas::characters::glyph::{Depth, Glyph};
use crate::canvas::characters::spelling::decode;

const FIRST: u32 = 0x2500;

/// Each line by the weights of its arms, two bits each: up, down, left and right. An arm is
/// missing, light, heavy or double.
const LINES: &str = concat!(
    " ╶╺ ╴─╼ ╸╾━    ═",
    "╷┌┍╒┐┬┮ ┑┭┯ ╕  ╤",
    "╻┎┏ ┒┰┲ ┓┱┳     ",
    " ╓ ╔╖╥      ╗  ╦",
    "╵└┕╘┘┴┶ ┙┵┷ ╛  ╧",
    "│├┝╞┤┼┾ ┥┽┿ ╡  ╪",
    "╽┟┢ ┧╁╆ ┪╅╈     ",
    "                ",
    "╹┖┗ ┚┸┺ ┛┹┻     ",
    "╿┞┡ ┦╀╄ ┩╃╇     ",
    "┃┠┣ ┨╂╊ ┫╉╋     ",
    "                ",
    " ╙ ╚╜╨      ╝  ╩",
    "                ",
    "                ",
    "║╟ ╠╢╫      ╣  ╬",
);

/// [`LINES`] both ways, with each character as its distance from the first.
struct Tables {
    arms: [u8; 128],
    lines: [Option<u8>; 256],
}

static TABLES: Tables = {
    let mut tables = Tables { arms: [0; 128], lines: [None; 256] };
    let (mut at, mut arms) = (0, 0);
    while at < LINES.len() {
        let (line, next) = decode(LINES, at);
        if line as u32 >= FIRST {
            tables.arms[(line as u32 - FIRST) as usize] = arms as u8;
            tables.lines[arms] = Some(line as u8);
        }
        (at, arms) = (next, arms + 1);
    }
    tables
};

fn arms_of(cell: Glyph) -> u8 {
    let square = match cell.character() {
        Some('╭') => '┌',
        Some('╮') => '┐',
        Some('╰') => '└',
        Some('╯') => '┘',
        other => other.unwrap_or(' '),
    };
    TABLES.arms.get((square as u32).wrapping_sub(FIRST) as usize).copied().unwrap_or(0)
}

impl Canvas {
    /// Each box-drawing line gains the arms that it lacks toward neighbours whose arms point at it,
    /// in their weight, if Unicode has such a character. Dashed lines and diagonals take no part.
    ///
    /// ```
    /// let rules = lanscii_runtime::Canvas::from_text("│ │\n│─│")?;
    /// assert_eq!(rules.connect().to_string(), "│ │\n├─┤");
    /// # Ok::<(), lanscii_runtime::Error>(())
    /// ```
    #[must_use]
    pub fn connect(&self) -> Self {
        // A line only gains an arm toward one that has the matching arm, so the order does not matter.
        let (mut grid, (width, height)) =
            (Grid::of(self, Depth::Ascii), (self.width(), self.height()));
        for (x, y) in (0..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
            let cell = grid.get(x, y);
            let own = arms_of(cell);
            if own == 0 {
                continue;
            }
            let mut arms = own;
            for (shift, (x, y)) in [
                (6, (x, y.wrapping_sub(1))),
                (4, (x, y + 1)),
                (2, (x.wrapping_sub(1), y)),
                (0, (x + 1, y)),
            ] {
                if own >> shift & 3 == 0 && x < width && y < height {
                    arms |= (arms_of(grid.get(x, y)) >> (shift ^ 2) & 3) << shift;
                }
            }
            let line = TABLES.lines[usize::from(arms)]
                .and_then(|line| char::from_u32(FIRST + u32::from(line)));
            if let Some(line) = line.filter(|_| arms != own) {
                grid.set(x, y, Glyph { style: cell.style, ..Glyph::new(line) });
            }
        }
        grid.into_canvas()
    }
}
