//! Box-drawing characters as lines that meet, and blocks as fills.

use std::collections::BTreeMap;

use super::{HEIGHT, WIDTH, paths};

/// For each character from U+2500, its arms up, right, down and left: none, light, heavy or double.
const ARMS: &str = "\
    0101 0202 1010 2020 0101 0202 1010 2020 0101 0202 1010 2020 0110 0210 0120 0220 \
    0011 0012 0021 0022 1100 1200 2100 2200 1001 1002 2001 2002 1110 1210 2110 1120 \
    2120 2210 1220 2220 1011 1012 2011 1021 2021 2012 1022 2022 0111 0112 0211 0212 \
    0121 0122 0221 0222 1101 1102 1201 1202 2101 2102 2201 2202 1111 1112 1211 1212 \
    2111 1121 2121 2112 2211 1122 1221 2212 1222 2122 2221 2222 0101 0202 1010 2020 \
    0303 3030 0310 0130 0330 0013 0031 0033 1300 3100 3300 1003 3001 3003 1310 3130 \
    3330 1013 3031 3033 0313 0131 0333 1303 3101 3303 1313 3131 3333 0110 0011 1001 \
    1100 0000 0000 0000 0001 1000 0100 0010 0002 2000 0200 0020 0201 1020 0102 2010";
const HEAVY: u8 = b'2';
const DOUBLE: u8 = b'3';
const NONE: u8 = b'0';

/// For each character from U+2596, its quarters as bits: upper left, upper right, lower left, lower right.
const QUARTERS: [u8; 10] = [4, 8, 1, 13, 9, 7, 11, 2, 6, 14];

/// From the middle of a double line to each of its two.
const GAP: i64 = 3;

/// Half a cell, across and down.
const HALF: [i64; 2] = [WIDTH / 2, HEIGHT / 2];

/// Stretches along an axis, by all else about them.
type Runs<Key> = BTreeMap<Key, Vec<[i64; 2]>>;

#[derive(Default)]
pub struct Shapes {
    /// By thickness, then by their axis and their place across it.
    lines: Runs<(i64, usize, i64)>,
    curves: Vec<String>,
    /// By darkness in quarters, then by their top and height. All is in half pixels.
    fills: Runs<(i64, i64, i64)>,
}

impl Shapes {
    /// Returns whether it draws this character, whose cell starts at these pixels.
    pub fn add(&mut self, character: char, x: i64, y: i64) -> bool {
        let (code, centre) = (i64::from(u32::from(character)), [x + HALF[0], y + HALF[1]]);
        let mut fill = |darkness, [left, top, width, height]: [i64; 4]| {
            let (left, top) = (2 * x + left * WIDTH / 4, 2 * y + top * HEIGHT / 4);
            self.fills
                .entry((darkness, top, height * HEIGHT / 4))
                .or_default()
                .push([left, left + width * WIDTH / 4]);
        };
        // Blocks are measured in eighths of a cell.
        match character {
            '▀' => fill(4, [0, 0, 8, 4]),
            '▁'..='█' => fill(4, [0, 0x2588 - code, 8, code - 0x2580]),
            '▉'..='▏' => fill(4, [0, 0, 0x2590 - code, 8]),
            '▐' => fill(4, [4, 0, 4, 8]),
            '░'..='▓' => fill(code - 0x2590, [0, 0, 8, 8]),
            '▔' => fill(4, [0, 0, 8, 1]),
            '▕' => fill(4, [7, 0, 1, 8]),
            '▖'..='▟' => (0..4)
                .filter(|quarter| QUARTERS[code as usize - 0x2596] >> quarter & 1 == 1)
                .for_each(|quarter| fill(4, [quarter % 2 * 4, quarter / 2 * 4, 4, 4])),
            '╱'..='╳' => {
                self.curves.extend(
                    (character != '╲').then(|| format!("M{x} {}l{WIDTH} -{HEIGHT}", y + HEIGHT)),
                );
                self.curves
                    .extend((character != '╱').then(|| format!("M{x} {y}l{WIDTH} {HEIGHT}")));
            }
            '─'..='╿' => {
                let arms =
                    std::array::from_fn(|arm| ARMS.as_bytes()[5 * (code as usize - 0x2500) + arm]);
                match character {
                    '╌'..='╏' => self.dashes(arms, centre, 2),
                    '┄'..='┇' => self.dashes(arms, centre, 3),
                    '┈'..='┋' => self.dashes(arms, centre, 4),
                    '╭'..='╰' => self.arc(arms, centre),
                    _ => (0..4).for_each(|arm| self.arm(arms, arm, centre)),
                }
            }
            _ => return false,
        }
        true
    }

    /// From and to are measured along the axis, and the offset across it, all from the centre.
    fn line(&mut self, weight: u8, axis: usize, centre: [i64; 2], offset: i64, ends: [i64; 2]) {
        let key = (if weight == HEAVY { 4 } else { 2 }, axis, centre[1 - axis] + offset);
        let [from, to] = ends.map(|end| centre[axis] + end);
        self.lines.entry(key).or_default().push([from.min(to), from.max(to)]);
    }

    fn arm(&mut self, arms: [u8; 4], index: usize, centre: [i64; 2]) {
        let (weight, goes_on) = (arms[index], arms[(index + 2) % 4] != NONE);
        let (axis, sign) = (1 - index % 2, if matches!(index, 1 | 2) { 1 } else { -1 });
        // The arms across this one: the one before the centre, and the one after it.
        let across = if axis == 0 { [arms[0], arms[2]] } else { [arms[3], arms[1]] };
        let overlap = match across {
            [NONE, NONE] => 0,
            _ => 1 + i64::from(across.contains(&HEAVY)),
        };
        let mut line = |offset, start: i64| {
            self.line(weight, axis, centre, offset, [sign * (start - overlap), sign * HALF[axis]])
        };
        let around_a_corner = if across.contains(&DOUBLE) && !goes_on { -GAP } else { 0 };
        match weight {
            NONE => {}
            DOUBLE => {
                [(-GAP, across[0]), (GAP, across[1])].into_iter().for_each(|(offset, beside)| {
                    line(offset, if beside == DOUBLE { GAP } else { around_a_corner })
                })
            }
            _ if across == [DOUBLE; 2] && !goes_on => line(0, GAP),
            _ => line(0, around_a_corner),
        }
    }

    fn dashes(&mut self, arms: [u8; 4], centre: [i64; 2], count: i64) {
        let axis = usize::from(arms[0] != NONE);
        let period = 2 * HALF[axis] / count;
        for start in (0..count).map(|dash| dash * period - HALF[axis]) {
            self.line(
                arms[1 - axis],
                axis,
                centre,
                0,
                [start + period / 6, start + period * 5 / 6],
            );
        }
    }

    fn arc(&mut self, [up, right, ..]: [u8; 4], [x, y]: [i64; 2]) {
        let (across, down) = (if right == NONE { -1 } else { 1 }, if up == NONE { 1 } else { -1 });
        let (start, bend, end) = (x + across * HALF[0], y + down * HALF[0], y + down * HALF[1]);
        self.curves.push(format!("M{start} {y}Q{x} {y} {x} {bend}V{end}"));
    }

    pub fn elements(self, ink: &str) -> String {
        let (mut elements, fills, lines) = (String::new(), merged(self.fills), merged(self.lines));
        for same in fills.chunk_by(|a, b| a.0.0 == b.0.0) {
            let rectangle = |&((_, top, height), [left, right]): &((i64, i64, i64), [i64; 2])| {
                let [left, right, top, bottom] =
                    [left, right, top, top + height].map(|half| half as f64 / 2.0);
                format!("M{left} {top}H{right}V{bottom}H{left}z")
            };
            let style = format!(r#"fill="{ink}" fill-opacity="{}""#, same[0].0.0 as f64 / 4.0);
            elements += &paths(&style, &Vec::from_iter(same.iter().map(rectangle)));
        }
        let stroke =
            |thickness| format!(r#"fill="none" stroke="{ink}" stroke-width="{thickness}""#);
        for same in lines.chunk_by(|a, b| a.0.0 == b.0.0) {
            let line = |&((_, axis, at), [from, to]): &((i64, usize, i64), [i64; 2])| match axis {
                0 => format!("M{from} {at}H{to}"),
                _ => format!("M{at} {from}V{to}"),
            };
            elements += &paths(&stroke(same[0].0.0), &Vec::from_iter(same.iter().map(line)));
        }
        elements + &paths(&stroke(2), &self.curves)
    }
}

/// Stretches that touch become one.
fn merged<Key: Copy>(runs: Runs<Key>) -> Vec<(Key, [i64; 2])> {
    let mut all = Vec::new();
    for (key, mut stretches) in runs {
        stretches.sort_unstable();
        stretches.dedup_by(|next, last| {
            let touches = next[0] <= last[1];
            last[1] = if touches { last[1].max(next[1]) } else { last[1] };
            touches
        });
        all.extend(stretches.into_iter().map(|stretch| (key, stretch)));
    }
    all
}
