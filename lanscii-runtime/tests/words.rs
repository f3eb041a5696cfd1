//! Words, rows and lines, against models that work on strings.

use std::fmt::Alignment::{Center, Left, Right};

use fastrand::Rng;
use lanscii_runtime::{Canvas, ErrorKind};
use unicode_width::UnicodeWidthStr;

fn canvas(text: &str) -> Canvas {
    Canvas::from_text(text).unwrap()
}

fn rows(rng: &mut Rng) -> Vec<String> {
    let pieces = [" ", "a", "bc", "   ", "日", "e\u{301}", "👋🏽"];
    let kinds = rng.usize(2..=pieces.len());
    (0..rng.usize(1..4))
        .map(|_| (0..rng.usize(1..14)).map(|_| pieces[rng.usize(..kinds)]).collect())
        .collect()
}

fn padded(row: &str, before: usize, width: usize) -> String {
    format!("{}{row}{}", " ".repeat(before), " ".repeat(width - before - row.width()))
}

/// The longest start that fits.
fn split(word: &str, width: usize) -> (&str, &str) {
    let starts = word.char_indices().filter(|(_, c)| !"\u{301}🏽".contains(*c)).map(|(at, _)| at);
    word.split_at(starts.chain([word.len()]).rfind(|&at| word[..at].width() <= width).unwrap())
}

fn wrapped(row: &str, width: usize) -> Vec<String> {
    let (mut lines, mut line, mut rest) = (Vec::new(), String::new(), row.trim_end());
    while !rest.is_empty() {
        let gap = rest.len() - rest.trim_start().len();
        let word;
        (word, rest) = rest.split_at(rest[gap..].find(' ').map_or(rest.len(), |end| gap + end));
        if line.is_empty() || line.width() + word.width() <= width {
            line += word;
        } else {
            lines.push(std::mem::replace(&mut line, word.trim_start().to_owned()));
        }
        while line.width() > width {
            let (start, end) = split(&line, width);
            lines.push(start.to_owned());
            line = end.to_owned();
        }
    }
    lines.into_iter().chain([line]).collect()
}

#[test]
fn each_function_does_what_its_model_does() {
    for seed in 0..1500 {
        let mut rng = Rng::with_seed(seed);
        let (rows, width) = (rows(&mut rng), rng.usize(2..20));
        let text = canvas(&rows.join("\n"));
        let check = |made: Canvas, model: &dyn Fn(&str) -> Vec<String>| {
            assert_eq!(
                Vec::from_iter(made.rows()),
                Vec::from_iter(rows.iter().flat_map(|row| model(row))),
                "seed {seed}"
            );
        };
        check(text.wrap(width as i32).unwrap(), &|row| {
            wrapped(row, width).iter().map(|line| padded(line, 0, width)).collect()
        });
        check(text.shorten(width as i32).unwrap(), &|row| match row.trim_end() {
            row if row.width() <= width => vec![padded(row, 0, width)],
            row => vec![padded(split(row, width - 1).0, 0, width - 1) + "…"],
        });
        let all = text.width();
        for (made, alignment, halves) in [
            (text.rows_left(), Left, 0),
            (text.rows_center(), Center, 1),
            (text.rows_right(), Right, 2),
        ] {
            let aligned = |row: &str| vec![padded(row, (all - row.width()) * halves / 2, all)];
            check(made, &|row| aligned(row.trim()));
            check(Canvas::stack(&rows, alignment).unwrap(), &|row| aligned(row.trim_end()));
            check(Canvas::stack([&text], alignment).unwrap(), &|row| aligned(row.trim_end()));
        }
    }
}

#[test]
fn styles_move_with_their_cells_and_padding_has_none() {
    let text = canvas("\x1b[41mab \x1b[44mcd ");
    assert_eq!(text.wrap(3).unwrap().to_string(), "\x1b[0;41mab\x1b[0m \n\x1b[0;44mcd\x1b[0m ");
    assert_eq!(text.shorten(4).unwrap().to_string(), "\x1b[0;41mab \x1b[0;44m…\x1b[0m");
    assert_eq!(text.rows_right().to_string(), " \x1b[0;41mab \x1b[0;44mcd\x1b[0m");
    assert_eq!(Canvas::stack([&text], Right).unwrap(), text);
    assert_eq!(canvas("\x1b[31m│\x1b[m─").connect(), canvas("\x1b[31m├\x1b[m─"));
}

#[test]
fn sizes_at_the_limits() {
    let text = canvas("日 a");
    assert_eq!(text.wrap(1).unwrap().to_string(), " \n \na");
    for empty in [
        text.wrap(0),
        text.shorten(i32::MIN),
        Canvas::new().wrap(5),
        Canvas::new().shorten(5),
        Canvas::stack([""; 0], Left),
    ] {
        assert!(empty.unwrap().is_empty());
    }
    assert_eq!(text.wrap(1 << 30).unwrap().width(), 1 << 30);
    assert_eq!(text.wrap(i32::MAX).unwrap_err().kind(), ErrorKind::TooLarge);
    assert_eq!(Canvas::stack(["", ""], Left).unwrap().to_string(), " \n ");
    assert_eq!(
        canvas("a\nb")
            .padded_beside(&text)
            .unwrap()
            .padded_above(&canvas("c"))
            .unwrap()
            .to_string(),
        "a日 a\nb    \nc    "
    );
}

#[test]
fn lines_gain_the_arms_that_point_at_them() {
    for (apart, met) in [
        (" │ \n─ ─\n │ ", " │ \n─ ─\n │ "),
        (" ┃ \n━──\n │ ", " ┃ \n━╀─\n │ "),
        ("─╭─\n │ ", "─┬─\n │ "),
        ("╭─\n│ ", "╭─\n│ "),
        ("║─║═", "╟─║═"),
        ("━║ ─┆ ╱│┄", "━║ ─┆ ╱│┄"),
        ("╶─╴│╶", "╶─╴│╶"),
    ] {
        assert_eq!(canvas(apart).connect().to_string(), met);
    }
}

/// The tables of `mirror` and `flip` are written apart from that of the arms.
#[test]
fn connecting_agrees_with_reflecting() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..300 {
        let mut row = |_| (0..6).map(|_| rng.char('─'..='╿')).collect::<String>() + "\n";
        let lines = canvas(&(0..6).map(&mut row).collect::<String>());
        assert_eq!(lines.mirror().connect(), lines.connect().mirror());
        assert_eq!(lines.flip().connect(), lines.connect().flip());
    }
}
