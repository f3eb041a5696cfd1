//! Printed pictures, for a web page to show.

use lanscii_runtime::CellStyle;
use lanscii_runtime::support::{Event, read_cells};

use crate::art::style::web_colors;

/// A stretch of text that looks alike.
pub struct Stretch {
    pub text: String,
    /// Declarations of CSS, in which `--ink` and `--paper` are the page's own colours.
    pub css: String,
    pub columns: usize,
}

/// A character that fonts disagree on is a stretch by itself, and is held to its columns.
pub fn stretches(printed: &str) -> Vec<Stretch> {
    let (mut all, mut open) = (Vec::<Stretch>::new(), None);
    read_cells(printed, &mut |event| {
        let (text, columns, style) = match event {
            Event::Characters { text, columns, style, .. } => (text, columns, style.described()),
            Event::LineBreak => ("\n", 0, CellStyle::default()),
            Event::Control(..) => return,
        };
        let is_held = columns == 2 || text.chars().nth(1).is_some();
        match all.last_mut() {
            Some(last) if open == Some(style) && !is_held => {
                last.text += text;
                last.columns += columns;
            }
            _ => all.push(Stretch {
                text: text.into(),
                css: css(&style, is_held.then_some(columns)),
                columns,
            }),
        }
        open = (!is_held && columns > 0).then_some(style);
    });
    all
}

fn css(style: &CellStyle, columns: Option<usize>) -> String {
    let usual = ["var(--ink)", "var(--paper)"];
    let [front, back] = web_colors(style, usual);
    let lines = [(style.underline, " underline"), (style.strike, " line-through")];
    let lines: String = lines.iter().filter(|line| line.0).map(|line| line.1).collect();
    let declarations = [
        (front != usual[0]).then(|| format!("color:{front}")),
        (back != usual[1]).then(|| format!("background:{back}")),
        style.bold.then(|| "font-weight:bold".into()),
        style.dim.then(|| "opacity:.6".into()),
        style.italic.then(|| "font-style:italic".into()),
        (!lines.is_empty()).then(|| format!("text-decoration:{lines}")),
        columns.map(|columns| format!("display:inline-block;text-align:center;width:{columns}ch")),
    ];
    Vec::from_iter(declarations.into_iter().flatten()).join(";")
}
