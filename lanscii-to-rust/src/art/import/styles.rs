//! The instructions for a picture that has styles.

use lanscii_runtime::CellStyle;

use super::literal;
use super::rows::{Row, Run};
use crate::art::style::{color_name, effects};

/// A person can still follow so many instructions for effects and backgrounds.
const MAX_PATCHES: usize = 24;

/// Plain art, a mask and a few instructions where that will do, and else one literal with codes.
pub fn with_styles(name: &str, rows: &[Row], width: usize) -> String {
    let runs =
        || rows.iter().enumerate().flat_map(|(y, row)| row.runs.iter().map(move |run| (y, run)));
    let usual = usual_effects(rows);
    let stretches = rows.iter().enumerate().flat_map(|(y, row)| {
        let are_alike =
            |a: &Run, b: &Run| a.columns.end == b.columns.start && uncolored(a) == uncolored(b);
        row.runs.chunk_by(are_alike).map(move |runs| (y, row, runs))
    });
    let everywhere = (!usual.is_empty())
        .then(|| format!("{name} = overlay({}, {name}, 0, 0)", called(&usual, name)));
    let patches = stretches.filter_map(|(y, row, runs)| patch(name, (y, row), runs, &usual));
    let patches: Vec<_> = everywhere.into_iter().chain(patches).take(MAX_PATCHES + 1).collect();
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

/// The effects that every cell but the spaces has, of those that an `overlay` gives to no space.
fn usual_effects(rows: &[Row]) -> Vec<&'static str> {
    let ink = |text: &str| text.bytes().filter(|&byte| byte != b' ').count();
    let mut usual = vec!["bold", "dim", "italic"];
    usual.retain(|&effect| {
        let has_it = |row: &Row| {
            let runs = row.runs.iter().filter(|run| effects(&run.style).any(|own| own == effect));
            runs.map(|run| ink(&row.text[run.bytes.clone()])).sum::<usize>() == ink(&row.text)
        };
        rows.iter().all(has_it) && rows.iter().any(|row| ink(&row.text) > 0)
    });
    usual
}

fn uncolored(run: &Run) -> CellStyle {
    let mut style = run.style;
    style.color = None;
    style
}

fn called(functions: &[&str], operand: &str) -> String {
    functions.iter().fold(operand.to_owned(), |inner, function| format!("{function}({inner})"))
}

/// The instruction that gives some neighbouring runs all that they still lack of their style.
fn patch(name: &str, (y, row): (usize, &Row), runs: &[Run], usual: &[&str]) -> Option<String> {
    let ([first, .., last] | [first @ last]) = runs else { return None };
    let (x, style) = (first.columns.start, &first.style);
    let part = format!("crop({name}, {x}, {y}, {}, 1)", last.columns.end - x);
    let has_spaces = row.text[first.bytes.start..last.bytes.end].contains(' ');
    let lacking = effects(style).filter(|effect| has_spaces || !usual.contains(effect));
    let mut styled = called(&Vec::from_iter(lacking), &part);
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
