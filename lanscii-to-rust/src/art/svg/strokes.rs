//! The cells `/ \ | - _` as lines.
//!
//! Each cell is 2 × 2 steps of a lattice. In text, strokes that a reader sees as touching are half
//! a cell apart, so straight ones are extended and slashes are bent until they meet. Then strokes
//! in line are merged into one.

use super::{HEIGHT, WIDTH};

type Point = (i64, i64);

/// The pixels in one step, across and down.
const STEP: Point = (WIDTH / 2, HEIGHT / 2);

const RIGHT: Point = (1, 0);
const DOWN: Point = (0, 1);

/// The commands of a path, one for each line.
pub fn lines(rows: &[Vec<u8>]) -> Vec<String> {
    let command = |((x, y), (across, down), length): (Point, Point, i64)| {
        format!(
            "M{} {}l{} {}",
            x * STEP.0,
            y * STEP.1,
            across * length * STEP.0,
            down * length * STEP.1
        )
    };
    merged(Text(rows).strokes()).into_iter().map(command).collect()
}

struct Text<'a>(&'a [Vec<u8>]);

impl Text<'_> {
    fn cell(&self, x: i64, y: i64) -> u8 {
        self.0.get(y as usize).and_then(|row| row.get(x as usize)).map_or(b' ', |&cell| cell)
    }

    /// Each is a step to make, and where from.
    fn strokes(&self) -> Vec<(Point, Point)> {
        let mut strokes = Vec::new();
        for (y, row) in (0..).zip(self.0) {
            for (x, character) in (0..).zip(row.iter().copied()) {
                let centre = (2 * x + 1, 2 * y + 1);
                let (direction, middle) = match character {
                    b'-' => (RIGHT, centre),
                    b'_' => (RIGHT, (centre.0, centre.1 + 1)),
                    b'|' => (DOWN, centre),
                    b' ' => continue,
                    _ => {
                        let [from, to] = [-1, 1].map(|side| self.slash_end(x, y, side));
                        strokes.push((
                            (to.0 - from.0, to.1 - from.1),
                            (centre.0 + from.0, centre.1 + from.1),
                        ));
                        continue;
                    }
                };
                let start = |step| (middle.0 + step * direction.0, middle.1 + step * direction.1);
                strokes.extend(
                    (-1 - self.reach(x, y, -1)..1 + self.reach(x, y, 1))
                        .map(|step| (direction, start(step))),
                );
            }
        }
        strokes
    }

    /// How many steps a straight stroke goes into its neighbour on one side, which is -1 or 1.
    fn reach(&self, x: i64, y: i64, side: i64) -> i64 {
        match (self.cell(x, y), self.cell(x + side, y), side) {
            (b'|', ..) => (self.cell(x, y + side) == b'-').into(),
            (b'-', b'/' | b'\\', _) => (self.slash_end(x + side, y, -side).1 != 0).into(),
            (b'_', b'/', -1) | (b'_', b'\\', 1) => {
                1 + i64::from(self.slash_end(x + side, y, side).0 != 0)
            }
            (b'_', b' ', _) => (self.cell(x + side, y + 1) == b'|').into(),
            (_, neighbour, _) => (neighbour == b'|').into(),
        }
    }

    /// Where a slash ends on one side, from the centre of its cell.
    fn slash_end(&self, x: i64, y: i64, side: i64) -> Point {
        let (slash, opposite, vertical) =
            if self.cell(x, y) == b'/' { (b'/', b'\\', -side) } else { (b'\\', b'/', side) };
        let (beside, over, diagonal) =
            (self.cell(x + side, y), self.cell(x, y + vertical), self.cell(x + side, y + vertical));
        let on_floor = if vertical > 0 {
            beside == b'_' || self.cell(x - side, y) == b'_'
        } else {
            diagonal == b'_' || over == b'_'
        };
        match () {
            () if diagonal == slash || beside == opposite || over == opposite || on_floor => {
                (side, vertical)
            }
            () if over == b'|' => (0, vertical),
            () if beside == b'-' => (side, 0),
            () if (beside == b'|') != (diagonal == b'|') => (2 * side, vertical),
            () => (side, vertical),
        }
    }
}

/// Whole lines, each a start, a direction and a length.
fn merged(mut strokes: Vec<(Point, Point)>) -> Vec<(Point, Point, i64)> {
    strokes.sort_unstable_by_key(|&(direction, start)| {
        (direction, direction.0 * start.1 - direction.1 * start.0, start)
    });
    strokes.dedup();
    let lines = strokes.chunk_by(|&(direction, start), &next| {
        next == (direction, (start.0 + direction.0, start.1 + direction.1))
    });
    lines.map(|line| (line[0].1, line[0].0, line.len() as i64)).collect()
}
