//! prettyplease's layout, with the touches that a person would add.
//!
//! These work on lines. That is safe because a program's text is always inside a quoted literal
//! with its line breaks escaped, so it never starts or ends a line.

use super::canvas::ROW_BREAK;
use super::code::MACRO_STAND_INS;

const ITEM_STARTS: &[&str] = &["fn ", "pub ", "pub(", "struct ", "impl", "#[", "///", "mod "];
const WIDTH: usize = 100;
const STEP: usize = 4;

struct Line {
    indent: usize,
    code: String,
}

pub fn pretty(file: &syn::File) -> String {
    // From the last line up, so that what a line opens is already tidy. It is the top of the stack.
    let (printed, mut lines, mut position) =
        (prettyplease::unparse(file), Vec::new(), String::new());
    for line in printed.lines().rev() {
        let code = line.trim_start();
        if code.starts_with(".at(") || code.starts_with(".within_limit()") {
            // A check and its position belong with the operation that they are for.
            position.insert_str(0, code);
        } else if code.strip_suffix(',') != Some(ROW_BREAK) {
            let indent = line.len() - code.len();
            let macro_call = MACRO_STAND_INS.iter().find_map(|(stand_in, name)| {
                Some(format!("{name}!{}", code.strip_prefix(stand_in)?))
            });
            let mut line = Line {
                indent,
                code: macro_call.unwrap_or_else(|| code.to_owned())
                    + &std::mem::take(&mut position),
            };
            join_sizes(&mut line, &mut lines);
            align_with_receiver(&line, &mut lines);
            join_lone_call(&mut line, &mut lines);
            hug_arguments(&mut line, &mut lines);
            lines.push(line);
        }
    }
    let (mut text, mut after_item) = (String::with_capacity(printed.len()), false);
    for Line { indent, code } in lines.iter().rev() {
        let starts_item = after_item && ITEM_STARTS.iter().any(|start| code.starts_with(start));
        text.extend([if starts_item { "\n" } else { "" }, &" ".repeat(*indent), code, "\n"]);
        after_item = code.ends_with(['}', ';']);
    }
    text
}

/// The lines that belong to this one, last first.
fn inside<'a>(line: &Line, following: &'a mut [Line]) -> &'a mut [Line] {
    let end = following.iter().rposition(|next| next.indent <= line.indent).map_or(0, |at| at + 1);
    &mut following[end..]
}

/// The size of a tile stays on one line, however long its rows are.
fn join_sizes(line: &mut Line, following: &mut Vec<Line>) {
    if let ([.., close, height, width], true) = (&following[..], line.code.ends_with("::<")) {
        line.code += &format!("{} {}{}", width.code, height.code.trim_end_matches(','), close.code);
        following.truncate(following.len() - 3);
    }
}

/// After a receiver of several lines, such as a picture, a chain goes on under its closing bracket.
fn align_with_receiver(line: &Line, following: &mut [Line]) {
    let rest = inside(line, following);
    let Some(first) = rest.last() else { return };
    let opens_deeply = line.code.ends_with(['(', '[']) && first.indent == line.indent + 2 * STEP;
    if opens_deeply || line.code == "}" && first.code.starts_with('.') {
        rest.iter_mut().for_each(|next| next.indent -= STEP);
    }
}

/// The first call stays on its receiver's line, and if it is the only one, it is no chain.
fn join_lone_call(line: &mut Line, following: &mut Vec<Line>) {
    let is_link = |next: &Line| next.indent == line.indent + STEP && next.code.starts_with('.');
    let rest = inside(line, following);
    let Some(first) = rest.last().filter(|first| is_link(first)) else { return };
    let is_lone = rest.iter().filter(|next| is_link(next)).count() == 1;
    let fits = line.indent + line.code.chars().count() + first.code.chars().count() <= WIDTH
        && !first.code.ends_with(['(', '[', '{']);
    let is_name = line.code.ends_with(|c: char| c.is_alphanumeric() || c == '_');
    if is_name && (is_lone || fits) || is_lone && fits {
        rest.iter_mut().filter(|_| is_lone).for_each(|next| next.indent -= STEP);
        line.code.extend(following.pop().map(|first| first.code));
    }
}

/// Arguments go on the line of their call if they fit, or if all but a last block or list do.
fn hug_arguments(line: &mut Line, following: &mut Vec<Line>) {
    if !line.code.ends_with('(') {
        return;
    }
    let count = inside(line, following).len();
    let Some([close, arguments @ ..]) =
        following.len().checked_sub(count + 1).map(|at| &mut following[at..])
    else {
        return;
    };
    let leading = arguments
        .iter()
        .rev()
        .take_while(|next| next.indent == line.indent + STEP && next.code.ends_with(','))
        .count();
    let (last, leading) = arguments.split_at_mut(count - leading);
    let mut opening =
        leading.iter().rev().fold(line.code.clone(), |code, argument| code + &argument.code + " ");
    let is_closer =
        |next: &Line| next.indent > line.indent + STEP || next.code.starts_with([')', ']', '}']);
    match last {
        _ if !close.code.starts_with(')') => return,
        [] => opening = opening.trim_end_matches([',', ' ']).to_owned() + &close.code,
        [rest @ .., first]
            if first.code.ends_with(['(', '[', '{']) && rest.iter().all(is_closer) =>
        {
            opening += &first.code
        }
        _ => return,
    }
    if line.indent + opening.chars().count() > WIDTH {
        return;
    }
    line.code = opening;
    if let [end, ..] = last {
        end.code = end.code.trim_end_matches(',').to_owned() + &close.code;
    }
    last.iter_mut().for_each(|next| next.indent -= STEP);
    let kept = last.len().saturating_sub(1);
    let close = following.len() - count - 1;
    following.truncate(close + 1 + kept);
    following.remove(close);
}
