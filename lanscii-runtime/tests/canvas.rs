//! `Canvas` against a naive grid, and its edges.

mod grid;

use fastrand::Rng;
use grid::{Grid, assert_same, operand};
use lanscii_runtime::{Canvas, Cell, ErrorKind, Sketch};

fn random_step(rng: &mut Rng, canvas: Canvas, grid: &Grid, thickest: usize) -> (Canvas, Grid) {
    let thickness = rng.usize(1..=thickest);
    let (column, column_grid) = operand(rng, thickness, grid.0.len());
    let (row, row_grid) = operand(rng, grid.width(), thickness);
    match rng.u8(..10) {
        0 => (canvas.transposed(), grid.transposed()),
        1 => (canvas.cells_turned(), grid.cells_turned()),
        2 => (canvas.grid_turned(), grid.grid_turned()),
        3 => (canvas.beside(&column).unwrap(), grid.beside(&column_grid)),
        4 => (column.beside(canvas).unwrap(), column_grid.beside(grid)),
        5 => (canvas.above(row).unwrap(), grid.above(&row_grid)),
        6 => (Sketch::of(&row).above(canvas).unwrap().draw(), row_grid.above(grid)),
        7 => {
            let framed = Sketch::of(&row).above(canvas).unwrap().grid_turned().cells_turned();
            let turned = Sketch::of(&row).transposed();
            let wanted = row_grid.above(grid).grid_turned().cells_turned();
            (framed.beside(turned).unwrap().draw(), wanted.beside(&row_grid.transposed()))
        }
        8 => (Sketch::of(&canvas).transposed().draw(), grid.transposed()),
        _ => (canvas.clone(), grid.clone()),
    }
}

#[test]
fn random_operations_match_a_naive_grid() {
    for (seeds, steps, thickest) in [(0..200, 12, 2), (200..210, 120, 1), (210..230, 8, 70)] {
        for seed in seeds {
            let rng = &mut Rng::with_seed(seed);
            let (mut canvas, mut grid) = operand(rng, 1, 1);
            for _ in 0..steps {
                (canvas, grid) = random_step(rng, canvas, &grid, thickest);
                assert_same(&canvas, &grid, seed);
            }
        }
    }
}

#[test]
fn awkward_sizes_survive_every_orientation() {
    let rng = &mut Rng::with_seed(7);
    for (width, height) in [(7, 9), (8, 8), (63, 65), (64, 128), (129, 17), (3, 200), (2100, 70)] {
        let mut grid = Grid::random(rng, width, height);
        let mut canvas: Canvas = grid.text().parse().unwrap();
        for step in 0..8 {
            (canvas, grid) = match step {
                3 => (canvas.transposed().cells_turned(), grid.transposed().cells_turned()),
                _ => (canvas.grid_turned(), grid.grid_turned()),
            };
            assert_same(&canvas, &grid, step);
        }
    }
}

#[test]
fn a_row_grows_at_both_ends() {
    let (mut canvas, mut text) = (Canvas::new(), String::new());
    for step in 0..3000 {
        let cell = [Cell::Slash, Cell::Slash, Cell::Dash][step / 7 % 3];
        if step > 500 && step % 5 == 0 {
            canvas = Canvas::from(cell).beside(canvas).unwrap();
            text.insert(0, cell.to_char());
        } else {
            canvas.push(cell).unwrap();
            text.push(cell.to_char());
        }
    }
    assert_eq!(canvas.to_string(), text);
}

#[test]
fn one_differing_cell_makes_canvases_unequal() {
    let blank = Canvas::filled(Cell::Space, 600, 600).unwrap();
    let mut text = blank.to_string();
    assert!(blank == text.parse().unwrap());
    text.pop();
    text.push('/');
    assert!(blank != text.parse().unwrap());
}

#[test]
fn the_empty_canvas_is_neutral_and_writes_one_line() {
    let roof: Canvas = r"/\".parse().unwrap();
    assert_eq!(Canvas::new().above(&roof).unwrap().beside(Canvas::new()).unwrap(), roof);
    assert_eq!(Canvas::new().transposed().cells_turned(), Canvas::new());
    assert_ne!(Canvas::new(), Cell::Space.into());
    let mut written = Vec::new();
    Canvas::new().write_to(&mut written).unwrap();
    assert_eq!(written, b"\n");
}

#[test]
fn a_failed_join_names_both_sizes_and_changes_nothing() {
    let mut canvas: Canvas = "//\n--".parse().unwrap();
    let error = canvas.push(Cell::Bar).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::CanvasMismatch);
    assert!(error.message().contains("2 wide and 2 high beside one 1 wide and 1 high"));
    assert_eq!(canvas.to_string(), "//\n--");
}

#[test]
fn the_size_limit_is_exactly_one_gibibyte() {
    let mut full = Canvas::filled(Cell::Dash, (1 << 30) - 1, 1).unwrap();
    full.push(Cell::Dash).unwrap();
    assert_eq!(full.push(Cell::Dash).unwrap_err().kind(), ErrorKind::TooLarge);
    assert_eq!(Canvas::filled(Cell::Dash, usize::MAX, 2).unwrap_err().kind(), ErrorKind::TooLarge);
}

#[test]
fn parsing_reports_the_first_wrong_place() {
    let place = |text: &str| {
        let position = text.parse::<Canvas>().unwrap_err().position();
        (position.line, position.column)
    };
    assert_eq!(place("//\n/é"), (2, 2));
    assert_eq!(place("///\r\n/\r\n"), (2, 2));
    assert_eq!("/\r\n-\r\n".parse::<Canvas>().unwrap().height(), 2);
    assert!("\n".parse::<Canvas>().unwrap().is_empty());
}

/// Takes a few bytes at a time, and only from the first buffer offered.
struct Trickle(Vec<u8>);

impl std::io::Write for Trickle {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0.write(&bytes[..bytes.len().min(700)])
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

#[test]
fn wide_canvases_reach_a_slow_writer_whole() {
    let grid = Grid::random(&mut Rng::with_seed(3), 1500, 150);
    let canvas: Canvas = grid.text().parse().unwrap();
    let flipped = (
        canvas.clone().transposed().grid_turned().grid_turned().transposed(),
        grid.grid_turned().grid_turned(),
    );
    let upside_down = (canvas.clone().grid_turned().transposed(), grid.grid_turned().transposed());
    for (canvas, grid) in [flipped, upside_down, (canvas, grid)] {
        let mut written = Trickle(Vec::new());
        canvas.write_to(&mut written).unwrap();
        assert!(written.0 == (grid.text() + "\n").as_bytes());
    }
}

#[test]
fn text_is_padded_hashed_and_left_unturned() {
    use std::hash::BuildHasher;

    let text: String = (' '..='~').cycle().take(20_000).collect();
    let row = Canvas::from_text(&text).unwrap();
    let turned: String = text
        .chars()
        .map(|c| Cell::from_char(c).map_or(c, |cell| cell.turned().to_char()))
        .collect();
    assert_eq!(row.clone().cells_turned().to_string(), turned);
    let stacked = Canvas::from_text(&format!("{text}\n{text}")).unwrap();
    let joined = row.clone().transposed().beside(row.clone().transposed()).unwrap().transposed();
    let hasher = std::hash::RandomState::new();
    assert_eq!(hasher.hash_one(&stacked), hasher.hash_one(joined));
    assert_ne!(hasher.hash_one(&stacked), hasher.hash_one(row));

    let sign = Canvas::from_text("a/\nb").unwrap();
    assert_eq!((sign.get(0, 0), sign.char_at(0, 0), sign.char_at(2, 0)), (None, Some('a'), None));
    assert_eq!(format!("{sign:*^5}"), "*a/**\n*b **");
    assert_eq!(
        Vec::from_iter(sign.clone().centered(4, 4).unwrap().rows()),
        ["    ", " a/ ", " b  ", "    "]
    );
    assert!(sign.padded(usize::MAX, usize::MAX).is_err());
}

#[test]
fn errors_speak_of_what_was_asked_for() {
    let error = Canvas::from(Cell::Bar).padded(40_000, 40_000).unwrap_err();
    assert!(error.message().contains("40000 wide and 40000 high"), "{error}");
    let error = "v1".parse::<Canvas>().unwrap_err();
    assert!(error.to_string().contains("from_text"), "{error}");
    assert_eq!(format!("{error:?}"), error.to_string());
}
