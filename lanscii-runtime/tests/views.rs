//! Each view against a naive grid: on any operand, and painted whole, cut, turned and at any depth.

mod glyphs;

use fastrand::Rng;
use glyphs::{Grid, SPACE, picture, swapped};
use lanscii_runtime::support::{Arrange, Grow, Picture, Side, Tile, digits, lines, text};
use lanscii_runtime::{Canvas, Cell, ErrorKind, Program};

fn transposed(grid: &Grid) -> Grid {
    Grid::new(grid.size().1, grid.size().0, |x, y| grid.at(y, x).unwrap())
}

fn ascii(row: &str) -> Grid {
    Grid(vec![row.chars().map(|character| (character, 0)).collect()])
}

#[track_caller]
fn assert_drawn(canvas: &Canvas, grid: &Grid) {
    assert_eq!((canvas.width() as i32, canvas.height() as i32), grid.size());
    assert!(canvas.to_string() == grid.text(), "{canvas:?} for {:?}", grid.text());
    // Lone halves print alike, until a transposition or another half is beside them.
    assert!(canvas.clone().transposed().to_string() == transposed(grid).text());
}

#[track_caller]
fn check(rng: &mut Rng, view: impl Picture + Sync, grid: &Grid) {
    let (canvas, (width, height)) = (view.draw(), grid.size());
    assert_drawn(&canvas, grid);
    assert!(view.equals(&canvas));
    assert!(Program::new("", |console| console.show(view)).render().unwrap() == grid.text() + "\n");

    let (x, y, w, h) = (rng.i32(-2..=width), rng.i32(-2..=height), rng.i32(0..6), rng.i32(0..4));
    assert_drawn(&view.crop(x, y, w, h).draw(), &grid.crop(x, y, w, h));
    let turned = Grid::new(height, width, |x, y| match grid.at(y, height - 1 - x).unwrap() {
        ('_', 0) => ('|', 0),
        cell => swapped(r"/\|-", cell),
    });
    assert_drawn(&view.turn_grid().turn_cells().crop(y, x, h, w).draw(), &turned.crop(y, x, h, w));

    // The second turn finds room, and so takes the quick way.
    let (mut host, mut whole) = picture(rng, 1, height.max(1));
    for _ in 0..if height > 0 { 2 } else { 0 } {
        host.grow(Side::Right, view);
        whole.0.iter_mut().zip(&grid.0).for_each(|(row, added)| row.extend(added));
    }
    assert_drawn(&host, &whole);
}

/// Empty, a cell, a line, cut through two-column characters, or large enough to be shared.
fn operand(rng: &mut Rng) -> (Canvas, Grid) {
    let sizes = [(0, 0), (1, 1), (7, 1), (1, 4), (5, 3), (20, 18), (6, 4), (131, 5), (100, 90)];
    let (width, height) = sizes[rng.usize(..sizes.len())];
    let (canvas, grid) = picture(rng, width + 2, height + 1);
    (canvas.crop(1, 1, width, height).unwrap(), grid.crop(1, 1, width, height))
}

fn put(front: &Grid, back: &Grid, (x, y): (i32, i32), shows_through: bool) -> Grid {
    back.map(|column, row, cell| {
        front
            .at(column - x, row - y)
            .filter(|&cell| !shows_through || cell != SPACE)
            .unwrap_or(cell)
    })
}

#[test]
fn each_function_is_what_its_definition_says() {
    for seed in 0..48 {
        let rng = &mut Rng::with_seed(seed);
        let ((canvas, grid), (other, front)) = (operand(rng), operand(rng));
        let (view, (width, height)) = (canvas.view(), grid.size());
        let (x, y) = (rng.i32(-3..width + 2), rng.i32(-3..height + 2));
        let (w, h) = (rng.i32(-1..2 * width + 4), rng.i32(-1..height + 4));
        check(rng, view.crop(x, y, w, h), &grid.crop(x, y, w, h));
        check(rng, view.left(w), &grid.crop(0, 0, w, height));
        check(rng, view.center(w), &grid.crop((width - w) / 2, 0, w, height));
        check(rng, view.right(w), &grid.crop(width - w, 0, w, height));
        check(rng, view.center_in(w, h), &grid.crop((width - w) / 2, 0, w, h));
        check(rng, view.bottom_in(w, h), &grid.crop(0, height - h, w, h));
        check(rng, view.top(h), &grid.crop(0, 0, width, h));
        check(rng, view.middle(h), &grid.crop(0, (height - h) / 2, width, h));
        check(rng, view.bottom(h), &grid.crop(0, height - h, width, h));
        let copy = |x: i32, y: i32| {
            x.checked_rem(front.size().0).and_then(|x| front.at(x, y % front.size().1))
        };
        check(rng, other.view().tiled(w, h), &Grid::new(w, h, |x, y| copy(x, y).unwrap_or(SPACE)));

        check(rng, other.pasted_on(view, x, y), &put(&front, &grid, (x, y), false));
        check(rng, other.overlaid_on(view, x, y), &put(&front, &grid, (x, y), true));
        check(rng, view.overlaid_on(view, x, y), &put(&grid, &grid, (x, y), true));

        let mirrored =
            grid.map(|x, y, _| swapped(r"/\()╔╗▌▐⠁⠈", grid.at(width - 1 - x, y).unwrap()));
        check(rng, view.mirror(), &mirrored.map(|_, _, (character, half)| (character, -half)));
        check(
            rng,
            view.flip(),
            &grid.map(|x, y, _| swapped(r"/\╔╚⠁⡀", grid.at(x, height - 1 - y).unwrap())),
        );

        let (border, third) =
            (grid.crop(x, y, 3, 3), |at, length| i32::from(at > 0) + i32::from(at > length));
        let cell =
            |x, y| grid.at(x - 1, y - 1).or(border.at(third(x, width), third(y, height))).unwrap();
        check(rng, view.frame_with(view.crop(x, y, 3, 3)), &Grid::new(width + 2, height + 2, cell));
    }
}

#[test]
fn numbers_literals_and_tiles_are_painted_from_what_they_are() {
    let rng = &mut Rng::with_seed(1);
    for _ in 0..60 {
        let number = rng.i32(..) >> rng.u32(..32);
        check(rng, digits(number), &ascii(&number.to_string()));
        let (width, height) = (rng.i32(1..7), rng.i32(1..4));
        let (canvas, grid) = picture(rng, width + 1, height);
        let (rows, grid) =
            (canvas.right(width).unwrap().spelt_rows(), grid.crop(1, 0, width, height));
        check(rng, lines(&Vec::from_iter(rows.iter().map(String::as_str))), &grid);
        check(rng, text(&rows[0]), &grid.crop(0, 0, width, 1));
        check(rng, Tile::new([br"/-\_ab"]), &ascii(r"/-\_ab"));
    }
    check(rng, digits(i32::MIN), &ascii("-2147483648"));
    check(rng, text(""), &Grid(vec![]));
}

#[test]
fn any_part_that_is_too_large_is_found_by_what_paints_it() {
    fn assert_too_large(view: impl Picture + Sync) {
        let mut canvas = Canvas::from(Cell::Bar);
        let outcomes = [
            view.try_draw().map(drop),
            canvas.try_reset(view),
            canvas.try_grow(Side::Right, view),
            canvas.try_repeat(Side::Right, 1..=2, [(view, 0, 0)]),
            Program::new("", |console| console.show(view)).render().map(drop),
        ];
        assert_eq!(outcomes.map(|outcome| outcome.unwrap_err().kind()), [ErrorKind::TooLarge; 5]);
        assert_eq!(canvas, Cell::Bar.into());
    }
    let (vast, most) = (Cell::Dash.tiled(i32::MAX, i32::MAX), Cell::Dash.tiled(1 << 15, 1 << 15));
    assert_too_large(vast.left_of(vast).left_of(vast).frame().center(1).middle(1));
    assert_too_large(most.frame().transpose().mirror().crop(0, 0, 1, 1));
    assert_too_large(most.over(most).tiled(0, 0));
    assert_too_large(vast.pasted_on(Cell::Bar, 0, 0));
    assert_too_large(Cell::Bar.frame_with(vast.crop(0, 0, 3, 3)));
    // A proof that the edges agree may rest on the operands' not being too large.
    assert_too_large(vast.over(Cell::Bar));
    assert_eq!(most.right(1).bottom(1).draw(), Cell::Dash.into());
}
