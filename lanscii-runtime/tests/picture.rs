//! What generated code draws with, against a naive grid.

mod grid;

use fastrand::Rng;
use grid::{Grid, assert_same, operand};
use lanscii_runtime::support::{Grow, Picture, Side, Tile};
use lanscii_runtime::{Canvas, Cell, ErrorKind, Program};

const SIDES: [Side; 4] = [Side::Left, Side::Right, Side::Top, Side::Bottom];

fn grown(grid: &Grid, side: Side, added: &Grid) -> Grid {
    match side {
        Side::Left => added.beside(grid),
        Side::Right => grid.beside(added),
        Side::Top => added.above(grid),
        Side::Bottom => grid.above(added),
    }
}

/// Runs of one side fill the buffer, and changes of side freeze it.
#[test]
fn growth_on_any_side_leaves_earlier_copies_as_they_were() {
    for seed in 0..24 {
        let rng = &mut Rng::with_seed(seed);
        let (width, height) = [(1, 1), (3000, 2), (3, 2500), (70, 90)][seed as usize % 4];
        let ((mut canvas, mut grid), mut kept) = (operand(rng, width, height), Vec::new());
        let mut side = SIDES[0];
        while grid.width() * grid.0.len() < 30_000 {
            match rng.u8(..24) {
                0 => (canvas, grid) = (canvas.transposed(), grid.transposed()),
                1 => (canvas, grid) = (canvas.cells_turned(), grid.cells_turned()),
                2 => (canvas, grid) = (canvas.grid_turned(), grid.grid_turned()),
                3 => kept.push((canvas.clone(), grid.clone())),
                4..10 => side = SIDES[rng.usize(..4)],
                _ => {}
            }
            let length = if rng.u8(..8) == 0 { rng.usize(1..40) } else { rng.usize(1..4) };
            let (added, added_grid) = match side {
                Side::Left | Side::Right => operand(rng, length, grid.0.len()),
                Side::Top | Side::Bottom => operand(rng, grid.width(), length),
            };
            canvas.grow(side, &added);
            grid = grown(&grid, side, &added_grid);
        }
        assert_same(&canvas, &grid, seed);
        kept.iter().for_each(|(canvas, grid)| assert_same(canvas, grid, seed));
    }
}

#[test]
fn a_picture_is_the_same_wherever_it_is_painted() {
    let rng = &mut Rng::with_seed(1);
    for (width, height) in [(1, 1), (2, 1), (1, 3), (3, 2), (7, 20), (40, 33), (130, 70), (9000, 1)]
    {
        let ((a, grid_a), (b, grid_b)) = (operand(rng, width, height), operand(rng, height, width));
        let pair = a.left_of(b.turn_grid());
        let picture = pair.over(pair.turn_cells().transpose().turn_grid()).turn_grid().turn_cells();
        let pair = grid_a.beside(&grid_b.grid_turned());
        let grid = pair.above(&pair.cells_turned().transposed().grid_turned());
        let grid = grid.grid_turned().cells_turned();

        let mut canvas = picture.draw();
        assert_same(&canvas, &grid, 0);
        assert!(picture.equals(&canvas) && !picture.equals(&a));
        for side in SIDES {
            canvas.reset(picture);
            canvas.grow(side, picture);
            assert_same(&canvas, &grown(&grid, side, &grid), 0);
        }
        let shown = Program::new("", |console| console.show(a.left_of(b.turn_grid()))).render();
        assert_eq!(shown.unwrap(), pair.text() + "\n");
    }
}

#[test]
fn tiles_and_cells_are_pictures_too() {
    let roof = Tile::new([br"/\"]);
    let house = roof.over(Cell::Bar.left_of(Cell::Underscore)).tile::<2, 2>();
    assert!(house.turn_grid().turn_cells().tile() == Tile::new([br"-\", br"|/"]));
    let mut street = Canvas::new();
    for _ in 0..2 {
        street.clear();
        (0..9000).for_each(|_| street.grow(Side::Left, house));
        assert_eq!(street.to_string(), format!("{}\n{}", r"/\".repeat(9000), "|_".repeat(9000)));
    }
}

#[test]
fn a_mismatch_names_the_sizes_in_reading_order() {
    let error = Canvas::from(Cell::Bar).try_grow(Side::Top, Tile::new([b"--"])).unwrap_err();
    assert!(error.message().contains("2 wide and 1 high above one 1 wide and 1 high"));
}

#[test]
fn the_size_limit_holds_at_both_ends_and_in_copies() {
    for side in [Side::Left, Side::Right] {
        let mut row = Canvas::filled(Cell::Dash, (1 << 30) - 20_000, 1).unwrap();
        (0..19_950).for_each(|_| row.grow(side, Cell::Bar));
        for mut row in [row.clone(), row] {
            let added = (0..99).take_while(|_| row.try_grow(side, Cell::Slash).is_ok()).count();
            assert_eq!((added, row.width()), (50, 1 << 30));
            assert_eq!(row.try_grow(side, Cell::Slash).unwrap_err().kind(), ErrorKind::TooLarge);
        }
    }
}

#[test]
fn a_long_history_is_read_and_dropped_without_recursion() {
    let block: Canvas = "/-".repeat(4096).parse().unwrap();
    let mut canvas = Canvas::new();
    (0..100_000).for_each(|_| canvas.grow(Side::Right, &block));
    assert_eq!(canvas.get(1, 0), Some(Cell::Dash));
}

#[test]
fn a_false_proof_stops_and_blames_the_compiler() {
    let (row, column) = (Canvas::literal(&["ab"]), Canvas::literal(&["a", "b"]));
    let wrong: [&(dyn Fn() + std::panic::RefUnwindSafe); 5] = [
        &|| _ = row.over(Cell::Bar),
        &|| _ = Cell::Bar.left_of(&column),
        &|| _ = Tile::new([b"ab"]).transpose().over(&row),
        &|| row.clone().grow(Side::Top, &column),
        &|| _ = row.tile::<1, 2>(),
    ];
    for draw in wrong {
        let message = std::panic::catch_unwind(draw).unwrap_err().downcast::<String>().unwrap();
        assert!(message.contains("Lanscii") && message.contains("compil"), "{message}");
    }
    assert_eq!(Canvas::new().over(&row).left_of(&Canvas::new()).draw(), row);
}
