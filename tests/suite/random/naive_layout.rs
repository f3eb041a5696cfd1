//! Lanscii's functions and its wide characters, as plainly as possible.

use super::naive::Value::{self, Canvas, Int};
use super::naive::{Grid, TOO_MUCH};

/// The one wide character of random programs, and what stands for its halves.
pub const WIDE: char = '日';
const HALVES: [char; 2] = ['\u{1}', '\u{2}'];

pub fn cells_of(character: char) -> Vec<char> {
    if character == WIDE { HALVES.to_vec() } else { vec![character] }
}

pub fn shown(row: &[char]) -> String {
    String::from_iter(row)
        .replace(&String::from_iter(HALVES), &WIDE.to_string())
        .replace(HALVES, " ")
}

fn size(grid: &Grid) -> (i64, i64) {
    (grid.first().map_or(0, Vec::len) as i64, grid.len() as i64)
}

fn at(grid: &Grid, x: i64, y: i64) -> Option<char> {
    grid.get(y as usize)?.get(x as usize).copied()
}

fn drawn(
    (width, height): (i64, i64),
    cell: impl Fn(i64, i64) -> Option<char>,
) -> Result<Value, &'static str> {
    match width.max(0) * height.max(0) {
        0 => Ok(Canvas(vec![])),
        1..=40_000 => Ok(Canvas(
            (0..height).map(|y| (0..width).map(|x| cell(x, y).unwrap_or(' ')).collect()).collect(),
        )),
        ..=0x4000_0000 => Err(TOO_MUCH.0),
        _ => Err("too-large"),
    }
}

fn swapped(pairs: &str, cell: char) -> char {
    let pairs: Vec<_> = pairs.chars().collect();
    pairs.iter().position(|&each| each == cell).map_or(cell, |at| pairs[at ^ 1])
}

fn trimmed(row: &[char]) -> &[char] {
    &row[..row.iter().rposition(|&cell| cell != ' ').map_or(0, |last| last + 1)]
}

fn wrapped(mut row: &[char], width: usize) -> Grid {
    let mut lines = Grid::new();
    while row.len() > width {
        let word_end = (1..=width).rfind(|&x| row[x] == ' ' && row[x - 1] != ' ');
        let end =
            word_end.unwrap_or(width - usize::from(width > 1 && row[width - 1..=width] == HALVES));
        lines.push(row[..end].to_vec());
        row = &row[end
            + word_end.map_or(0, |_| row[end..].iter().take_while(|&&cell| cell == ' ').count())..];
    }
    lines.push(row.to_vec());
    lines
}

pub fn call(name: &str, args: &[Value]) -> Result<Value, &'static str> {
    let crop = |c: &Grid, left, top, size| drawn(size, |x, y| at(c, left + x, top + y));
    // How much of an excess is cut in front, where a lack is padded in the same way.
    let in_front = |excess: i64| match name {
        "left" | "top" => 0,
        "center" | "middle" => excess / 2,
        _ => excess,
    };
    match (name, args) {
        ("width", [Canvas(c)]) => Ok(Int(size(c).0)),
        ("height", [Canvas(c)]) => Ok(Int(size(c).1)),
        ("min", &[Int(m), Int(n)]) => Ok(Int(m.min(n))),
        ("max", &[Int(m), Int(n)]) => Ok(Int(m.max(n))),
        ("digits", [Int(n)]) => Ok(Canvas(vec![n.to_string().chars().collect()])),
        ("tile", &[Canvas(ref c), Int(w), Int(h)]) => {
            drawn((w, h), |x, y| at(c, x.checked_rem(size(c).0)?, y % size(c).1))
        }
        ("crop", &[Canvas(ref c), Int(x), Int(y), Int(w), Int(h)]) => crop(c, x, y, (w, h)),
        ("left" | "center" | "right", &[Canvas(ref c), Int(w)]) => {
            crop(c, in_front(size(c).0 - w), 0, (w, size(c).1))
        }
        ("top" | "middle" | "bottom", &[Canvas(ref c), Int(h)]) => {
            crop(c, 0, in_front(size(c).1 - h), (size(c).0, h))
        }
        ("paste" | "overlay", &[Canvas(ref front), Canvas(ref back), Int(left), Int(top)]) => {
            let covers = |cell: &char| name == "paste" || *cell != ' ';
            drawn(size(back), |x, y| at(front, x - left, y - top).filter(covers).or(at(back, x, y)))
        }
        ("beside" | "above", [first, second, rest @ ..]) if !rest.is_empty() => {
            call(name, &[&[call(name, &[first.clone(), second.clone()])?], rest].concat())
        }
        ("beside", [Canvas(a), Canvas(b)]) => {
            drawn((size(a).0 + size(b).0, size(a).1.max(size(b).1)), |x, y| {
                at(a, x, y).or(at(b, x - size(a).0, y))
            })
        }
        ("above", [Canvas(a), Canvas(b)]) => {
            drawn((size(a).0.max(size(b).0), size(a).1 + size(b).1), |x, y| {
                at(a, x, y).or(at(b, x, y - size(a).1))
            })
        }
        ("rows_right", [Canvas(c)]) => {
            drawn(size(c), |x, y| at(c, x - size(c).0 + trimmed(&c[y as usize]).len() as i64, y))
        }
        ("shorten", &[Canvas(ref c), Int(w)]) => drawn((w, size(c).1), |x, y| {
            if x == w - 1 && trimmed(&c[y as usize]).len() as i64 > w {
                Some('…')
            } else {
                at(c, x, y)
            }
        }),
        ("wrap", &[Canvas(ref c), Int(w)]) => {
            let lines: Grid =
                c.iter().flat_map(|row| wrapped(trimmed(row), w.max(1) as usize)).collect();
            drawn((w, lines.len() as i64), |x, y| at(&lines, x, y))
        }
        ("mirror", [Canvas(c)]) => {
            drawn(size(c), |x, y| Some(swapped("/\\┌┐└┘\u{1}\u{2}", at(c, size(c).0 - 1 - x, y)?)))
        }
        ("flip", [Canvas(c)]) => {
            drawn(size(c), |x, y| Some(swapped("/\\┌└┐┘", at(c, x, size(c).1 - 1 - y)?)))
        }
        ("frame", [c]) => {
            let border = ["+-+", "| |", "+-+"].map(|row| row.chars().collect());
            call(name, &[c.clone(), Canvas(border.to_vec())])
        }
        ("frame", [_, Canvas(border)]) if size(border) != (3, 3) => Err("invalid-argument"),
        ("frame", [Canvas(c), Canvas(border)]) => {
            let ((width, height), third) =
                (size(c), |at, length| i64::from(at > 0) + i64::from(at > length));
            drawn((width + 2, height + 2), |x, y| {
                at(c, x - 1, y - 1).or(at(border, third(x, width), third(y, height)))
            })
        }
        _ => unreachable!("`{name}` on the wrong types"),
    }
}
