//! Styles, in views and in drawn canvases, against a grid of the styles alone.

use fastrand::Rng;
use lanscii_runtime::support::{Arrange, Grow, Picture, Side, digits, text};
use lanscii_runtime::{Canvas, Cell, CellStyle};

fn styles(canvas: &Canvas) -> Vec<CellStyle> {
    (0..canvas.height())
        .flat_map(|y| (0..canvas.width()).map(move |x| canvas.style_at(x, y).unwrap()))
        .collect()
}

fn picture(rng: &mut Rng, width: i32, height: i32) -> Canvas {
    let cells = [
        "/",
        " ",
        "é",
        "\x1b[31m-",
        "\x1b[44m ",
        "\x1b[1;4m(",
        "\x1b[38;2;1;2;3me\u{301}",
        "r",
        "G",
    ];
    let kinds = rng.usize(1..=cells.len());
    let row = |_| {
        (0..width).map(|_| cells[rng.usize(..kinds)].to_owned() + "\x1b[m").collect::<String>()
            + "\n"
    };
    Canvas::from_text(&(0..height).map(row).collect::<String>()).unwrap()
}

/// Styling a view is styling what it draws, cell by cell, whatever lies between.
#[track_caller]
fn check(view: impl Picture, mask: &Canvas) {
    let (canvas, changed) = (view.draw(), |change: fn(&mut CellStyle)| {
        let mut all = styles(&view.draw());
        all.iter_mut().for_each(change);
        all
    });
    let colored = view.color(2).background(300).color(5).background(17).strike();
    let wanted = changed(|style| {
        (style.color, style.background, style.strike) =
            (style.color.or(Some(2)), style.background.or(Some(17)), true)
    });
    assert!(styles(&colored.draw()) == wanted && colored.draw().rows().eq(canvas.rows()));
    let mut dim = CellStyle::default();
    dim.dim = true;
    assert!(styles(&colored.plain().dim().draw()).iter().all(|&style| style == dim));
    assert!(
        colored
            .plain()
            .equals(&Canvas::from_text(&Vec::from_iter(canvas.rows()).join("\n")).unwrap())
    );

    let tinted = view.tint(mask).draw();
    for (index, (mut style, found)) in styles(&canvas).into_iter().zip(styles(&tinted)).enumerate()
    {
        let letter = mask.text_at(index % canvas.width(), index / canvas.width());
        style.color = style.color.or([("r", 1), ("G", 10)]
            .iter()
            .find(|each| Some(each.0) == letter.as_deref())
            .map(|each| each.1));
        assert_eq!(style, found);
    }
    assert!(
        view.tint(mask)
            .bold()
            .turn_grid()
            .crop(1, 1, 3, 2)
            .equals(&tinted.bold().grid_turned().crop(1, 1, 3, 2).unwrap())
    );
    let mut host = canvas.clone();
    (0..2).for_each(|_| host.grow(Side::Right, colored));
    assert!(host == canvas.beside(colored.draw()).unwrap().beside(colored.draw()).unwrap());
}

#[test]
fn a_style_reaches_every_cell_of_any_view_and_inner_ones_win() {
    for seed in 0..12 {
        let rng = &mut Rng::with_seed(seed);
        let (width, height) = if seed == 0 { (92, 90) } else { (rng.i32(1..9), rng.i32(1..6)) };
        let [a, b, mask] =
            [(width, height), (3, 3), (4, 3)].map(|(width, height)| picture(rng, width, height));
        check(a.view().frame_with(&b).center(width + 5), &mask);
        check(b.overlaid_on(a.view().mirror().turn_cells(), 1, 0), &mask);
        check(b.view().underline().overlaid_on(b.view().tiled(7, 4), 2, 2), &mask);
        check(
            digits(-12).left_of(text("ab")).left_of(text("│ ")).left_of(Cell::Bar.tiled(2, 1)),
            &mask,
        );
    }
}

#[test]
fn only_what_is_asked_for_has_codes() {
    let word = Canvas::from_text("-日").unwrap().color(Canvas::rgb(300, -1, 7));
    assert_eq!(format!("{word:>4}"), " \x1b[0;38;2;255;0;7m-日\x1b[0m");
    assert_eq!((word.rows().next().unwrap(), word.char_at(0, 0)), ("-日".into(), Some('-')));
    assert!(word != word.plain() && word.plain() == word.plain().color(-1));
    let vast = Canvas::from(Cell::Space).tiled(1 << 15, 1 << 15).unwrap().background(4);
    assert_eq!(vast.style_at(9, 9).unwrap().background, Some(4));
}
