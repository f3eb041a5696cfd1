//! A picture of the six cells, typed with operators and loops as the course has them.

/// From this length on, a run of one cell is shorter and clearer as a loop.
const LONG_RUN: usize = 10;

/// From this many on, so are equal rows.
const MANY_ROWS: usize = 4;

/// The instructions, and the further variable that they need, if any.
pub fn with_cells(name: &str, rows: &[&str], width: usize) -> (String, &'static str) {
    let groups = rows.chunk_by(|a, b| a.trim_end() == b.trim_end());
    let groups: Vec<_> = groups.map(|rows| (runs(rows[0].trim_end(), width), rows.len())).collect();
    let has_long_run =
        groups.iter().flat_map(|(runs, _)| runs).any(|&(_, length)| length >= LONG_RUN);
    if !has_long_run && groups.iter().all(|&(_, count)| count < MANY_ROWS) {
        let rows =
            groups.iter().flat_map(|(runs, count)| vec![format!("({})", cells(runs)); *count]);
        return (format!("{name} = {}", rows.collect::<Vec<_>>().join("\n& ")), "");
    }
    let (separator, helper) = if has_long_run { (";\n\n", " row") } else { (";\n", "") };
    let rows = groups.iter().map(|(runs, count)| added_rows(name, runs, *count));
    (rows.fold(format!("{name} = #"), |all, row| all + separator + &row), helper)
}

/// A character, and how often it repeats.
type Run = (char, usize);

fn runs(line: &str, width: usize) -> Vec<Run> {
    let drawn = line.as_bytes().chunk_by(|a, b| a == b).map(|run| (run[0].into(), run.len()));
    drawn.chain((line.len() < width).then(|| (' ', width - line.len()))).collect()
}

fn cells(runs: &[Run]) -> String {
    let cells: Vec<_> =
        runs.iter().flat_map(|&(cell, length)| vec![format!("<{cell}>"); length]).collect();
    cells.join(" ~ ")
}

/// The instructions that add one row, some number of times.
fn added_rows(name: &str, runs: &[Run], count: usize) -> String {
    let (mut steps, mut value) = (Vec::new(), "row".to_owned());
    if runs.iter().all(|&(_, length)| length < LONG_RUN) {
        value = format!("({})", cells(runs));
    } else {
        for part in runs.chunk_by(|a, b| a.1 < LONG_RUN && b.1 < LONG_RUN) {
            match *part {
                [(cell, length @ LONG_RUN..)] => {
                    steps.extend(steps.is_empty().then(|| "row = #".to_owned()));
                    steps.push(format!("[1 .. {length} | row = row ~ <{cell}>]"));
                }
                _ => steps.push(format!(
                    "row = {}{}",
                    if steps.is_empty() { "" } else { "row ~ " },
                    cells(part)
                )),
            }
        }
    }
    steps.push(if count == 1 {
        format!("{name} = {name} & {value}")
    } else {
        format!("[1 .. {count} | {name} = {name} & {value}]")
    });
    steps.join(";\n    ")
}
