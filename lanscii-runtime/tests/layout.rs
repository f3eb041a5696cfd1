//! Text cells and Lanscii's functions, against a naive grid, at sizes on both sides of each limit.

mod glyphs;

use std::hash::{BuildHasher, RandomState};

use fastrand::Rng;
use glyphs::{Grid, SPACE, picture, swapped};
use lanscii_runtime::support::{Grow, Picture, Side, TextTile, text_literal};
use lanscii_runtime::{Canvas, Cell, ErrorKind, Program};

fn change(rng: &mut Rng, canvas: &mut Canvas, grid: &Grid, scale: i32) -> Grid {
    let (width, height) = grid.size();
    let (x, y) = (rng.i32(-3..width + 2), rng.i32(-3..height + 2));
    let (w, h) = (rng.i32(1..scale), rng.i32(1..scale));
    let (own, choice) = (std::mem::take(canvas), rng.u8(..40));
    let new;
    (*canvas, new) = match choice {
        0 => (own.crop(x / 4, y / 4, w, h).unwrap(), grid.crop(x / 4, y / 4, w, h)),
        1 => (own.center(w).unwrap(), grid.crop((width - w) / 2, 0, w, height)),
        2 => (own.bottom(h).unwrap(), grid.crop(0, height - h, width, h)),
        3 | 4 => {
            let side = rng.i32(1..4);
            let (piece, part) =
                if choice == 3 { (own, grid.clone()) } else { picture(rng, side, side) };
            let cell = |x, y| part.at(x % part.size().0, y % part.size().1).unwrap();
            (piece.tiled(w, h).unwrap(), Grid::new(w, h, cell))
        }
        5 => {
            let image = |x, y, _| swapped(r"/\()╔╗╚╝▌▐⠁⠈⡀⢀", grid.at(width - 1 - x, y).unwrap());
            (own.mirror(), grid.map(image).map(|_, _, (character, half)| (character, -half)))
        }
        6 => {
            let image = |x, y, _| swapped(r"/\╔╚╗╝⠁⡀⠈⢀", grid.at(x, height - 1 - y).unwrap());
            (own.flip(), grid.map(image))
        }
        7 | 8 => {
            let (border, edges) = picture(rng, 3, 3);
            let third = |at, length| i32::from(at > 0) + i32::from(at > length);
            let cell = |x, y| {
                grid.at(x - 1, y - 1).or(edges.at(third(x, width), third(y, height))).unwrap()
            };
            (own.frame_with(&border).unwrap(), Grid::new(width + 2, height + 2, cell))
        }
        9 | 10 => (own.transposed(), Grid::new(height, width, |x, y| grid.at(y, x).unwrap())),
        11 => (
            own.grid_turned(),
            Grid::new(height, width, |x, y| grid.at(y, height - 1 - x).unwrap()),
        ),
        12 => {
            let turned =
                |_, _, cell| if cell == ('_', 0) { ('|', 0) } else { swapped(r"/\|-", cell) };
            (own.cells_turned(), grid.map(turned))
        }
        13..16 => {
            let (added, part) = picture(rng, w / 2 + 1, height);
            let cell = |x, y| part.at(x, y).or(grid.at(x - part.size().0, y)).unwrap();
            (added.left_of(&own).draw(), Grid::new(width + part.size().0, height, cell))
        }
        16..20 => {
            let (added, part) = picture(rng, width, h / 8 + 1);
            (own.above(added).unwrap(), Grid([&grid.0[..], &part.0].concat()))
        }
        _ => {
            let (w, h) = if choice < 24 { (w, h) } else { (w % 3 + 1, h % 2 + 1) };
            let ((front, cells), shows_through) = (picture(rng, w, h), rng.bool());
            let put = if shows_through { Canvas::overlaid } else { Canvas::pasted };
            let cell = |column, row, back| {
                cells
                    .at(column - x, row - y)
                    .filter(|&cell| !shows_through || cell != SPACE)
                    .unwrap_or(back)
            };
            (put(&front, own, x, y), grid.map(cell))
        }
    };
    new
}

#[test]
fn any_sequence_of_changes_leaves_earlier_copies_as_they_were() {
    for seed in 0..36 {
        let (rng, scale) = (&mut Rng::with_seed(seed), [6, 24, 200][seed as usize % 3]);
        let ((mut canvas, mut grid), mut kept) = (picture(rng, scale / 2, scale / 2), Vec::new());
        for _ in 0..if scale > 100 { 25 } else { 100 } {
            grid = change(rng, &mut canvas, &grid, scale);
            // Enough of these lay a tree out.
            for _ in 0..rng.usize(..40) {
                let (x, y) = (rng.i32(-1..grid.size().0), rng.i32(-1..grid.size().1));
                assert_eq!(
                    canvas.crop(x, y, 3, 2).unwrap().to_string(),
                    grid.crop(x, y, 3, 2).text()
                );
            }
            kept.extend((rng.u8(..8) == 0).then(|| (canvas.clone(), grid.clone())));
        }
        let hasher = RandomState::new();
        for (canvas, grid) in kept.into_iter().chain([(canvas, grid)]) {
            let text = grid.text();
            assert!(canvas.to_string() == text, "seed {seed}");
            let shown = Program::new("", |console| console.show(&canvas)).render().unwrap();
            assert!(shown == text + "\n", "seed {seed}");
            let rows = canvas.spelt_rows();
            let copy = text_literal(&Vec::from_iter(rows.iter().map(String::as_str)));
            assert!(
                copy == canvas && hasher.hash_one(&copy) == hasher.hash_one(&canvas),
                "seed {seed}"
            );
            assert!(Canvas::pasted(&text_literal(&["ñ"]), copy, 0, 0) != canvas, "seed {seed}");
        }
    }
}

#[test]
fn a_canvas_can_grow_at_both_ends_while_it_is_changed_and_read() {
    const WIDTH: i32 = 90;
    for seed in 0..3 {
        let rng = &mut Rng::with_seed(seed);
        let ((mut canvas, mut grid), mut kept) = (picture(rng, WIDTH, 1), Vec::new());
        for turn in 0..40 {
            let height = rng.i32(1..200);
            let (added, Grid(rows)) = picture(rng, WIDTH, height);
            let at = if rng.bool() { 0 } else { grid.0.len() };
            canvas = if at == 0 { added.above(canvas) } else { canvas.above(added) }.unwrap();
            grid.0.splice(at..at, rows);
            if rng.u8(..6) == 0 {
                (canvas, grid.0) =
                    (canvas.grid_turned().transposed(), grid.0.into_iter().rev().collect());
            }
            let [(x, y), (left, top)] =
                [(); 2].map(|()| (rng.i32(0..WIDTH), rng.i32(0..grid.size().1)));
            canvas.paste(&Canvas::from(Cell::Space), x, y);
            grid.0[y as usize][x as usize] = SPACE;
            assert_eq!(
                canvas.crop(left, top, 9, 9).unwrap().to_string(),
                grid.crop(left, top, 9, 9).text()
            );
            kept.extend((turn % 13 == 0).then(|| (canvas.clone(), grid.clone())));
        }
        assert!(kept.iter().all(|(canvas, grid)| canvas.to_string() == grid.text()), "seed {seed}");
    }
}

#[test]
fn only_what_is_touched_of_a_vast_canvas_is_ever_made() {
    let mut sky = Canvas::from(Cell::Space).tiled(32_768, 32_768).unwrap();
    sky.paste(&Canvas::from_text("★").unwrap(), 20_000, 30_000);
    assert_eq!(sky.crop(19_999, 30_000, 3, 1).unwrap().to_string(), " ★ ");
    assert_eq!(sky.frame().unwrap_err().kind(), ErrorKind::TooLarge);
    let wall = Canvas::from_text("abc\ndef").unwrap().tiled(1 << 15, (1 << 15) - 1).unwrap();
    assert_eq!(wall.crop(32_766, 32_765, 3, 3).unwrap().to_string(), "de \nab \n   ");
}

#[test]
fn text_tiles_extend_a_canvas_on_any_side() {
    let tiles =
        const { [TextTile::<2, 1>::new(["ab"]), TextTile::new(["█░"]), TextTile::new(["日"])] };
    for (side, kinds) in [(Side::Left, 3), (Side::Right, 2), (Side::Top, 1), (Side::Bottom, 3)] {
        let (mut extended, mut grown) = (Canvas::new(), Canvas::new());
        let tile = |count: i32| tiles[(count * count / 7 % kinds) as usize];
        extended.try_extend(side, 1..=9000, |count| (tile(count), 0, 0)).unwrap();
        extended
            .try_extend(side, 1..=99, |_| (Cell::Bar.left_of(Cell::Dash).tile::<2, 1>(), 0, 0))
            .unwrap();
        (1..=9000).for_each(|count| grown.grow(side, &tile(count).draw()));
        (1..=99).for_each(|_| grown.grow(side, &Canvas::literal(&["|-"])));
        assert!(extended.to_string() == grown.to_string(), "{side:?}");
    }
}

#[test]
fn text_is_read_out_by_columns() {
    let word = Canvas::from_text("é日").unwrap();
    assert_eq!([0, 1, 2, 3].map(|x| word.char_at(x, 0)), [Some('é'), Some('日'), Some('日'), None]);
    assert_eq!(word.left(2).unwrap().char_at(1, 0), Some(' '));
    assert_eq!(format!("{word:.^6}|{word:>4}|{word:1}"), ".é日..| é日|é日");
    let mut cells = [0; 4];
    word.left(4).unwrap().copy_to_slice(&mut cells);
    assert_eq!(&cells, b"??? ");
    assert_eq!(Canvas::digits(i32::MIN).to_string(), "-2147483648");
}

#[test]
fn reflecting_twice_changes_nothing() {
    let all: String =
        (' '..='~').chain('\u{2500}'..='\u{259f}').chain('\u{2800}'..='\u{28ff}').collect();
    let all = Canvas::from_text(&all).unwrap();
    assert!(all.mirror().mirror() == all && all.flip().flip() == all);
    assert!(all.mirror().flip() == all.flip().mirror());
}
