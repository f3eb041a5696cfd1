//! Canvases as line art.
//!
//! Each cell is 2 × 2 steps of a lattice. In text, strokes that a reader sees as touching are half
//! a cell apart, so straight ones are extended and slashes are bent until they meet. Then strokes
//! in line are merged into one. Text stays text.

use std::fmt::Write;

use lanscii_runtime::Cell;

/// Of cells and line ends. More would make a file that no viewer opens.
pub const MAX_BYTES: usize = 1 << 22;

/// The pixels in one step, across and down. Characters are about twice as tall as wide.
const STEP: Point = (6, 12);
const MARGIN: i64 = 12;

type Point = (i64, i64);

const RIGHT: Point = (1, 0);
const DOWN: Point = (0, 1);

/// XML readers refuse a very long attribute.
const LINES_PER_PATH: usize = 2000;

/// Draws what a program printed.
pub fn draw(printed: &str) -> String {
    let (mut words, mut elements) = (String::new(), String::new());
    let rows: Vec<_> =
        (0..).zip(printed.lines()).map(|(y, row)| take_text(row, y, &mut words)).collect();
    for lines in merged(Text(&rows).strokes()).chunks(LINES_PER_PATH) {
        elements +=
            r#"<path fill="none" stroke="black" stroke-width="2" stroke-linecap="round" d=""#;
        for &((x, y), (across, down), length) in lines {
            let _ = write!(
                elements,
                "M{} {}l{} {}",
                x * STEP.0,
                y * STEP.1,
                across * length * STEP.0,
                down * length * STEP.1
            );
        }
        elements += "\"/>\n";
    }
    if !words.is_empty() {
        // A monospaced character is 0.6 of its size wide, and so fills a cell.
        let _ = writeln!(elements, "<g font-family=\"monospace\" font-size=\"20\">\n{words}</g>");
    }
    let columns = rows.iter().map(|row| row.len()).max().unwrap_or(0) as i64;
    let (width, height) =
        (2 * (columns * STEP.0 + MARGIN), 2 * (rows.len() as i64 * STEP.1 + MARGIN));
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="-{MARGIN} -{MARGIN} {width} {height}">
<rect x="-{MARGIN}" y="-{MARGIN}" width="{width}" height="{height}" fill="white"/>
{elements}</svg>
"#
    )
}

/// Writes a row's text as elements, and returns the strokes that are left. One cell between two
/// words, as in `to be` or `2.0-beta`, is part of the text.
fn take_text(row: &str, y: i64, elements: &mut String) -> Vec<u8> {
    const BASELINE: i64 = 18;
    let cells = row.as_bytes();
    let is_own =
        |x: usize| cells.get(x).is_some_and(|&cell| Cell::from_char(cell.into()).is_none());
    let is_word = |x: usize| cells.get(x).is_some_and(u8::is_ascii_alphanumeric);
    let is_text = |x: usize| match cells[x] {
        b' ' => x > 0 && is_own(x - 1) && is_own(x + 1),
        b'|' => false,
        _ => is_own(x) || x > 0 && is_word(x - 1) && is_word(x + 1),
    };
    let (mut strokes, columns) = (cells.to_vec(), Vec::from_iter(0..cells.len()));
    for run in columns.chunk_by(|&a, &b| is_text(a) == is_text(b)).filter(|run| is_text(run[0])) {
        let (x, length) = (run[0], run.len());
        let text =
            row[x..][..length].replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        let [left, width] = [x, length].map(|cells| 2 * STEP.0 * cells as i64);
        let _ = writeln!(
            elements,
            r#"<text x="{left}" y="{}" textLength="{width}">{text}</text>"#,
            2 * STEP.1 * y + BASELINE
        );
        strokes[x..][..length].fill(b' ');
    }
    strokes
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
