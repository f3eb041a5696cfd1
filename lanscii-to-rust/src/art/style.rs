//! Styles in Lanscii's words, and in those of the web.

use lanscii_runtime::CellStyle;
use lanscii_runtime::support::levels;

use crate::routines::style::NAMED;

/// The functions that give a style's effects.
pub fn effects(style: &CellStyle) -> impl Iterator<Item = &'static str> + use<> {
    let are_set =
        [style.bold, style.dim, style.italic, style.underline, style.inverse, style.strike];
    ["bold", "dim", "italic", "underline", "inverse", "strike"]
        .into_iter()
        .zip(are_set)
        .filter_map(|(name, is_set)| is_set.then_some(name))
}

/// An expression for a colour.
pub fn color_name(color: i32) -> String {
    let [red, green, blue] = levels(color);
    match color {
        ..8 => NAMED[color as usize].0.to_owned(),
        8..16 => format!("{} + 8", NAMED[color as usize - 8].0),
        16..256 => color.to_string(),
        _ => format!("rgb({red}, {green}, {blue})"),
    }
}

/// The colour and the background that a cell is seen in, as CSS has them. `usual` stand for none.
pub fn web_colors(style: &CellStyle, usual: [&str; 2]) -> [String; 2] {
    let hex =
        |color| levels(color).iter().fold("#".to_owned(), |hex, level| format!("{hex}{level:02x}"));
    let [front, back] = [(style.color, usual[0]), (style.background, usual[1])]
        .map(|(color, usual)| color.map_or(usual.to_owned(), hex));
    if style.inverse { [back, front] } else { [front, back] }
}
