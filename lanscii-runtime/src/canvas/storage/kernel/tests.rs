//! Every kernel against its scalar twin: `Cell::turned`, one cell at a time.

use super::*;
use crate::Cell;
use crate::canvas::characters::glyph::Glyph;

const ALL_TURNS: [Turns; 3] = [Turns::None, Turns::Odd, Turns::Even];

fn random_cell(rng: &mut fastrand::Rng) -> u8 {
    if rng.bool() { b"/\\|-_ "[rng.usize(..6)] } else { rng.u8(..) }
}

fn turned(byte: u8, turns: Turns) -> u8 {
    let turn = |cell| (0..turns as u8).fold(cell, |cell: Cell, _| cell.turned()) as u8;
    Cell::from_char(byte.into()).map_or(byte, turn)
}

#[test]
fn copies_turn_at_every_length() {
    let mut rng = fastrand::Rng::with_seed(1);
    for (length, turns) in (0..200).flat_map(|length| ALL_TURNS.map(|turns| (length, turns))) {
        let (from, mut to): (Vec<_>, _) =
            ((0..length).map(|_| random_cell(&mut rng)).collect(), vec![0; length]);
        copy_turned(&from, &mut to, turns);
        assert!(
            to.into_iter().eq(from.iter().map(|&cell| turned(cell, turns))),
            "{length}, {turns:?}"
        );
    }
}

/// The dispatching functions reach the vector kernels wherever the processor has them. Exact
/// allocations let valgrind see a single byte too many.
#[test]
fn squares_transpose_and_turn() {
    let mut rng = fastrand::Rng::with_seed(2);
    for kernel in [transpose_turned, portable::transpose_turned] {
        for (turns, step) in
            ALL_TURNS.iter().flat_map(|&turns| [16, 23, -16, -40].map(|step| (turns, step)))
        {
            let lines = |step: isize| Lines { first: 15 * (-step).max(0) as usize, step };
            let (columns, rows, length) =
                (lines(step), lines(-step), 15 * step.unsigned_abs() + SQUARE);
            let (from, mut to): (Box<[u8]>, _) =
                ((0..length).map(|_| random_cell(&mut rng)).collect(), vec![0; length]);
            kernel(&from, columns, &mut to, rows, turns);
            for (x, y) in (0..SQUARE).flat_map(|x| (0..SQUARE).map(move |y| (x, y))) {
                assert_eq!(
                    to[rows.range(y)][x],
                    turned(from[columns.range(x)][y], turns),
                    "({x}, {y}), {turns:?}"
                );
            }
        }
    }
}

#[test]
fn gathering_takes_every_nth_cell() {
    for (step, count) in (1..18).flat_map(|step| (0..140).map(move |count| (step, count))) {
        let length = (count * step + 1usize).saturating_sub(step);
        let (from, mut to): (Box<[u8]>, _) =
            ((0..length).map(|at| (at % 251) as u8).collect(), vec![0; count]);
        gather(&from, step, &mut to);
        assert!(to.iter().eq(from.iter().step_by(step)), "{count} by {step}");
    }
}

#[test]
fn encoding_gives_the_bytes_of_every_character_in_any_company() {
    let rng = &mut fastrand::Rng::with_seed(3);
    let mut texts = vec![String::from_iter('\0'..'\u{10000}')];
    for length in 0..300 {
        let ends = ['\x7f', '\u{7ff}', '\u{d7ff}'];
        texts.push(
            (0..length)
                .map(|_| (rng.usize(..=length % 3), rng.u32(..)))
                .map(|(kind, code)| char::from_u32(code % (ends[kind] as u32 + 1)).unwrap())
                .collect(),
        );
    }
    for (text, kernel) in
        texts.iter().flat_map(|text| [encode, portable::encode].map(|kernel| (text, kernel)))
    {
        // A character of four bytes stops it.
        let all = text.chars().chain("𝄞 and eight more".chars());
        let cells: Box<[_]> = all.map(|character| Glyph::new(character).stored()).collect();
        for cells in [&cells[..], &cells[..text.chars().count()]] {
            let mut bytes = vec![0; 4 * cells.len()];
            assert_eq!(kernel(cells, &mut bytes), (text.chars().count(), text.len()));
            assert!(bytes.starts_with(text.as_bytes()), "{} bytes", text.len());
        }
    }
}
