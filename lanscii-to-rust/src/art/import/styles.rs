//! The instructions for a picture that has styles.

use super::literal;
use super::rows::{Row, Run};
use crate::art::style::{color_name, effects};

/// A person can still follow so many instructions for effects and backgrounds.
const MAX_PATCHES: usize = 24;

/// Plain art, a mask and a few instructions where that will do, and else one literal with codes.
pub fn with_styles(name: &str, rows: &[Row], width: usize) -> String {
    let runs =
        || rows.iter().enumerate().flat_map(|(y, row)| row.runs.iter().map(move |run| (y, run)));
    let patches: Vec<_> =
        runs().filter_map(|(y, run)| patch(name, y, run)).take(MAX_PATCHES + 1).collect();
    if patches.len() > MAX_PATCHES || runs().any(|(_, run)| run.style.color >= Some(16)) {
        return format!(
            "{name} = <{}>",
            literal(rows.iter().map(|row| (coded(row), row.width)), width)
        );
    }
    let mut art =
        format!("<{}>", literal(rows.iter().map(|row| (row.text.clone(), row.width)), width));
    if runs().any(|(_, run)| run.style.color.is_some()) {
        let masks: Vec<_> = rows.iter().map(mask).map(|mask| (mask.clone(), mask.len())).collect();
        let widest = masks.iter().map(|&(_, width)| width).max().unwrap_or(0);
        art = format!("tint({art}, <{}>)", literal(masks.into_iter(), widest));
    }
    patches.iter().fold(format!("{name} = {art}"), |steps, patch| steps + ";\n" + patch)
}

fn mask(row: &Row) -> String {
    let mut mask = String::new();
    for (color, columns) in row.runs.iter().filter_map(|run| Some((run.style.color?, &run.columns)))
    {
        mask += &" ".repeat(columns.start - mask.len());
        mask += &"krgybmcwKRGYBMCW"[color as usize..][..1].repeat(columns.len());
    }
    mask
}

/// The instruction that gives a run all of its style but its colour.
fn patch(name: &str, y: usize, Run { style, columns, .. }: &Run) -> Option<String> {
    let (x, width) = (columns.start, columns.len());
    let part = format!("crop({name}, {x}, {y}, {width}, 1)");
    let mut styled =
        effects(style).fold(part.clone(), |inner, effect| format!("{effect}({inner})"));
    if let Some(color) = style.background {
        styled = format!("background({styled}, {})", color_name(color));
    }
    (styled != part).then(|| format!("{name} = paste({styled}, {name}, {x}, {y})"))
}

fn coded(row: &Row) -> String {
    let (mut text, mut done) = (String::new(), 0);
    for run in &row.runs {
        text.extend([
            if (1..run.bytes.start).contains(&done) { "\x1b[0m" } else { "" },
            &row.text[done..run.bytes.start],
        ]);
        text.extend([&run.code, &row.text[run.bytes.clone()]]);
        done = run.bytes.end;
    }
    text + if done > 0 { "\x1b[0m" } else { "" } + &row.text[done..]
}
