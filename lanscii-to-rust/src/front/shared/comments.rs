//! A source's comments, as the text that generated code carries along.

use super::lexer::Lexicon;
use super::token::Lexed;
use crate::ir::Comment;
use crate::source::{Source, Span};

pub fn of(source: &Source, lexed: &Lexed, lexicon: &Lexicon) -> Vec<Comment> {
    let first_token = lexed.tokens[0].span.start;
    // Of the comments at the top, only a later group that touches the first line is about that.
    let top = &source[Span { start: 0, end: first_token }];
    let about_all =
        top.rfind("\n\n").filter(|_| lexicon.has_lines).map_or(first_token, |gap| gap as u32);
    let comment = |&span: &Span| {
        // One that ends a line of code is about that line.
        let line = source.lines_around(span.before());
        let ends_line = lexed
            .tokens
            .get(lexed.tokens.partition_point(|token| token.span.start < span.end))
            .is_none_or(|next| next.span.start >= line.end);
        let before =
            (span.start >= about_all).then_some(if ends_line { line.start } else { span.start });
        Comment {
            before,
            text: text(&source[span], source.place(span.start).column as usize - 1, lexicon),
        }
    };
    lexed.comments.iter().map(comment).collect()
}

/// Without its delimiters, and without the indentation that all its lines have.
fn text(comment: &str, column: usize, lexicon: &Lexicon) -> String {
    let line_comment =
        lexicon.line_comment.and_then(|open| Some((open, comment.strip_prefix(open)?)));
    let block = || {
        lexicon.block_comment.and_then(|(open, close)| {
            Some((open, comment.strip_prefix(open)?.strip_suffix(close)?))
        })
    };
    let (open, inside) = line_comment.or_else(block).unwrap_or(("", comment));
    let Some((first, rest)) = inside.split_once('\n') else {
        return inside.strip_prefix(' ').unwrap_or(inside).trim_end().to_owned();
    };
    let indent = |line: &str| line.len() - line.trim_start_matches([' ', '\t']).len();
    let lines = rest.lines().filter(|line| !line.trim().is_empty());
    let margin = lines
        .map(indent)
        .chain((!first.trim().is_empty()).then_some(column + open.len() + indent(first)))
        .min();
    let rest = rest.lines().map(|line| &line[indent(line).min(margin.unwrap_or(0))..]);
    let lines: Vec<_> = [first.trim_start()].into_iter().chain(rest).map(str::trim_end).collect();
    lines.join("\n").trim_matches('\n').to_owned()
}
