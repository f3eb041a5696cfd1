//! The calls that stand for a whole loop, against that loop.

use fastrand::Rng;
use lanscii_runtime::support::{At, Grow, Picture, Side, TextTile, Tile};
use lanscii_runtime::{Canvas, Cell, Result};

const SIDES: [Side; 4] = [Side::Left, Side::Right, Side::Top, Side::Bottom];

/// On both sides of an inline buffer, a first allocation, and a picture that is shared.
const TURNS: [i32; 10] = [-3, 0, 1, 2, 31, 33, 129, 2000, 8192, 17_000];

fn random(rng: &mut Rng, side: Side, length: i32, thickness: i32) -> Canvas {
    let text = ["-", "ab/", "é─ ", "a日𝄞"][rng.usize(..4)];
    let lying = Canvas::from_text(text).unwrap().tiled(length, thickness).unwrap();
    if matches!(side, Side::Left | Side::Right) { lying } else { lying.transposed() }
}

fn in_turn(canvas: &mut Canvas, side: Side, turns: i32, all: &[(&Canvas, u32, u32)]) -> Result<()> {
    for &(picture, line, column) in (0..turns).flat_map(|_| all) {
        canvas.try_grow(side, picture).at(line, column)?;
    }
    Ok(())
}

fn assert_alike(quick: (Result<()>, Canvas), plain: (Result<()>, Canvas)) {
    let told = |result: Result<()>| result.map_err(|error| error.to_string());
    assert_eq!(told(quick.0), told(plain.0));
    assert!(quick.1 == plain.1);
}

#[test]
fn repeating_gives_what_the_loop_gives_and_fails_as_it_does() {
    for seed in 0..300 {
        let rng = &mut Rng::with_seed(seed);
        let (side, turns, usual) = (SIDES[rng.usize(..4)], TURNS[rng.usize(..10)], rng.i32(1..4));
        let [start, first, second] = [40, 4, 3].map(|longest| {
            let (length, thickness) = (rng.i32(0..longest), usual + i32::from(rng.u8(..9) == 0));
            random(rng, side, length, thickness)
        });
        let (mut quick, mut plain) = (start.clone(), start);
        // The second time, the buffer has room.
        for _ in 0..2 {
            let (one, both) = ([(&first, 1, 2)], [(&first, 1, 2), (&second, 3, 4)]);
            let (result, all) = match rng.bool() {
                true => (quick.try_repeat(side, 1..=turns, one), &one[..]),
                false => (quick.try_repeat(side, 0..turns, both), &both[..]),
            };
            let expected = in_turn(&mut plain, side, turns, all);
            assert_alike((result, quick.clone()), (expected, plain.clone()));
        }
    }
}

#[test]
fn repeating_stops_at_the_very_join_that_is_too_large() {
    let (one, three) = (Canvas::from(Cell::Bar), Canvas::literal(&["abc"]));
    for spare in 20..25 {
        let nearly_full = Canvas::filled(Cell::Dash, (1 << 30) - spare, 1).unwrap();
        let (mut quick, mut plain) = (nearly_full.clone(), nearly_full);
        let both = [(&one, 1, 1), (&three, 2, 2)];
        let result = quick.try_repeat(Side::Right, i32::MIN..=i32::MAX, both).unwrap_err();
        let expected = in_turn(&mut plain, Side::Right, 99, &both).unwrap_err();
        assert_eq!((result.to_string(), quick.width()), (expected.to_string(), plain.width()));
    }
}

#[test]
fn proved_loops_give_what_the_loop_gives() {
    let ascii =
        |count| if count % 3 == 0 { Tile::new([b"ab", b"cd"]) } else { Tile::new([b"/-"; 2]) };
    let text =
        |count| TextTile::<2, 2>::new(if count % 70 == 9 { ["é─", "日"] } else { ["ab"; 2] });
    for (side, turns) in SIDES.into_iter().flat_map(|side| TURNS.map(|turns| (side, turns))) {
        let (mut quick, mut plain) = (Canvas::new(), Canvas::new());
        for first in [-5, i32::MAX - 17_000] {
            let counts = first..first + turns;
            quick.grow_each(side, counts.clone(), ascii);
            counts.clone().for_each(|count| plain.grow(side, ascii(count)));
            quick.repeat(side, counts.clone(), ascii(0).turn_cells());
            counts.clone().for_each(|_| plain.grow(side, ascii(0).turn_cells()));
            quick.grow_each(side, counts.clone(), text);
            counts.for_each(|count| plain.grow(side, text(count)));
            assert_eq!(quick.to_string(), plain.to_string());
        }
    }
}

#[test]
fn a_window_is_a_crop() {
    for seed in 0..40 {
        let rng = &mut Rng::with_seed(seed);
        let (side, length) = (SIDES[rng.usize(..4)], [0, 1, 5, 130][rng.usize(..4)]);
        let mut canvas = random(rng, side, length, length);
        canvas.grow(side, &random(rng, side, 2, length));
        for _ in 0..400 {
            let (x, y) = (rng.i32(-4..length + 6), rng.i32(-4..length + 6));
            assert_eq!(canvas.window::<3, 2>(x, y).draw(), canvas.crop(x, y, 3, 2).unwrap());
        }
    }
}

/// Rings of one cell are printed by copying each row from the one above.
#[test]
fn rings_are_printed_as_they_were_added() {
    let (mut canvas, mut rows) = (Canvas::new(), Vec::<String>::new());
    canvas.grow(Side::Right, &Canvas::literal(&["ab"]).tiled(20, 20).unwrap());
    rows.resize(20, "ab".repeat(10));
    for ring in 0..330 {
        let (bar, upright) = (["-", "x", "xy"][ring % 3], ["|", "é", "/"][ring / 120]);
        let bar = bar.repeat(rows.len() / bar.len());
        rows.insert(0, bar.clone());
        rows.push(bar.clone());
        rows.iter_mut().for_each(|row| *row = format!("{upright}{row}{upright}"));
        let upright = Canvas::from_text(upright).unwrap().tiled(1, rows.len() as i32).unwrap();
        for (sides, added) in
            [(&SIDES[2..], Canvas::from_text(&bar).unwrap()), (&SIDES[..2], upright)]
        {
            sides.iter().for_each(|&side| canvas.grow(side, &added));
        }
        if ring % 47 == 0 {
            assert!(canvas.to_string() == rows.join("\n"), "ring {ring}");
        }
    }
}

#[test]
fn extending_both_ends_gives_what_the_loop_gives() {
    let tiles = |count: i32| {
        let tile = |text| TextTile::<2, 1>::new([if count % 7 == 0 { text } else { "--" }]);
        [(tile(if count > 900 { "日" } else { "ab" }), 1, 1), (tile("cd"), 2, 2)]
    };
    for (side, turns) in SIDES.into_iter().flat_map(|side| TURNS.map(|turns| (side, turns))) {
        let full = (1 << 30) - 2002;
        for (width, height) in [(0, 0), (2, 1), (3, 3), (full, 1), (2, full / 2)] {
            let mut quick = Canvas::filled(Cell::Bar, width, height).unwrap();
            let mut plain = quick.clone();
            let result = quick.try_extend_both(side, 1..=turns, tiles);
            let expected = (1..=turns).map(tiles).try_for_each(|[(near, ..), (far, ..)]| {
                plain.try_grow(side, near).at(1, 1)?;
                plain.try_grow(SIDES[side as usize ^ 1], far).at(2, 2)
            });
            let ends = |canvas: Canvas| match canvas.width() * canvas.height() {
                ..100_000 => canvas,
                _ => Canvas::digits((canvas.width() * canvas.height()) as i32),
            };
            assert_alike((result, ends(quick)), (expected, ends(plain)));
        }
    }
}
