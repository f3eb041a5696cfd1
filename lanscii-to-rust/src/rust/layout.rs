//! prettyplease's layout, with the touches that a person would add.
//!
//! These work on lines. That is safe because a program's text is always inside a quoted literal
//! with its line breaks escaped, so it never starts or ends a line.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

use super::canvas::ROW_BREAK;
use super::code::{MACRO_STAND_INS, ident};

const ITEM_STARTS: &[&str] = &["fn ", "pub ", "pub(", "struct ", "impl", "#[", "///", "mod "];
const WIDTH: usize = 100;
const STEP: usize = 4;

/// Stands in for `at`, and is too long for any line.
const LONG_AT: &str = ROW_BREAK;

/// Marks a position that may not share its line. Literals have this character escaped.
const APART: &str = "\0";

struct Line {
    indent: usize,
    code: String,
}

/// Makes sure that no line has two positions: in a statement with several, each breaks its chain.
pub fn with_positions_apart(code: TokenStream) -> TokenStream {
    let ends_statement = |token: &TokenTree| match token {
        TokenTree::Punct(punct) => punct.as_char() == ';',
        TokenTree::Group(group) => group.delimiter() == Delimiter::Brace,
        _ => false,
    };
    let tokens: Vec<_> = code.into_iter().collect();
    tokens
        .split_inclusive(ends_statement)
        .flat_map(|statement| renamed(statement, positions(statement) > 1))
        .collect()
}

fn is_position(tokens: &[TokenTree], index: usize) -> bool {
    matches!(&tokens[..=index], [.., TokenTree::Punct(dot), TokenTree::Ident(name)] if dot.as_char() == '.' && name == "at")
        && matches!(tokens.get(index + 1), Some(TokenTree::Group(_)))
}

fn positions(tokens: &[TokenTree]) -> usize {
    let count = |(index, token): (usize, &TokenTree)| match token {
        TokenTree::Group(group) if group.delimiter() != Delimiter::Brace => {
            positions(&Vec::from_iter(group.stream()))
        }
        _ => usize::from(is_position(tokens, index)),
    };
    tokens.iter().enumerate().map(count).sum()
}

fn renamed(tokens: &[TokenTree], breaks: bool) -> TokenStream {
    let rename = |(index, token): (usize, &TokenTree)| match token {
        TokenTree::Group(group) => {
            let inside = match group.delimiter() {
                Delimiter::Brace => with_positions_apart(group.stream()),
                _ => renamed(&Vec::from_iter(group.stream()), breaks),
            };
            Group::new(group.delimiter(), inside).into()
        }
        _ if breaks && is_position(tokens, index) => ident(LONG_AT).into(),
        _ => token.clone(),
    };
    tokens.iter().enumerate().map(rename).collect::<Vec<TokenTree>>().into_iter().collect()
}

pub fn pretty(file: &syn::File) -> String {
    // From the last line up, so that what a line opens is already tidy. It is the top of the stack.
    let (printed, mut lines, mut position) =
        (prettyplease::unparse(file), Vec::new(), String::new());
    for line in printed.lines().rev() {
        let code = line.trim_start();
        let long_at = code.strip_prefix('.').and_then(|call| call.strip_prefix(LONG_AT));
        if let Some(rest) =
            long_at.or(code.strip_prefix(".at").filter(|rest| rest.starts_with('(')))
        {
            // A position belongs with the operation that it is for.
            position
                .insert_str(0, &format!(".at{}{rest}", if long_at.is_some() { APART } else { "" }));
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
            join_operand(&mut line, &mut lines);
            align_with_receiver(&line, &mut lines);
            join_lone_call(&mut line, &mut lines);
            hug_arguments(&mut line, &mut lines);
            lines.push(line);
        }
    }
    let (mut text, mut after_item) = (String::with_capacity(printed.len()), false);
    for Line { indent, code } in lines.iter().rev() {
        let starts_item = after_item && ITEM_STARTS.iter().any(|start| code.starts_with(start));
        text.extend([
            if starts_item { "\n" } else { "" },
            &" ".repeat(*indent),
            &code.replace(APART, ""),
            "\n",
        ]);
        after_item = code.ends_with(['}', ';']);
    }
    text
}

fn has_two_positions(code: &str) -> bool {
    code.matches(APART).nth(1).is_some()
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

/// An operator and its last operand stay on the line of the first, if they fit.
fn join_operand(line: &mut Line, following: &mut Vec<Line>) {
    let [rest] = inside(line, following) else { return };
    let joined = format!("{} {}", line.code, rest.code);
    let is_operator =
        ["+ ", "- ", "* ", "/ ", "% "].iter().any(|operator| rest.code.starts_with(operator));
    if is_operator && line.indent + joined.chars().count() <= WIDTH && !has_two_positions(&joined) {
        line.code = joined;
        following.pop();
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
    if has_two_positions(&(line.code.clone() + &first.code)) {
        return;
    }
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
    if line.indent + opening.chars().count() > WIDTH || has_two_positions(&opening) {
        return;
    }
    if last.first().is_some_and(|end| has_two_positions(&(end.code.clone() + &close.code))) {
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
