//! The program's comments, each put before the statement or function that it was written before.
//!
//! Tokens cannot hold comments, so a numbered mark stands in for each until the text is laid out.

use std::collections::{BTreeSet, HashMap};

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use crate::ir::{Comment, FunctionId, Program, Stmt, Summaries, walk};
use crate::source::Span;

/// No name in a program's translation starts so.
const MARK: &str = "COMMENT_";

/// The comments that are not yet placed, as indices, by the offset of the code that they precede.
#[derive(Default)]
pub struct Comments(HashMap<u32, Vec<usize>>);

impl Comments {
    /// For those about the whole program, and for those after all its code.
    pub const START: u32 = 0;
    pub const END: u32 = u32::MAX;

    pub fn of(program: &Program, summaries: &Summaries) -> Self {
        if !cfg!(feature = "translate") || program.comments.is_empty() {
            return Self::default();
        }
        let mut anchors = BTreeSet::from([Self::END]);
        for (id, function) in (0..).map(FunctionId).zip(&program.functions) {
            if summaries[id].reachable {
                anchors.extend(offset(function.span));
                walk(&function.body, &mut |stmt| anchors.extend(anchor(stmt)));
            }
        }
        let mut placed = HashMap::<_, Vec<_>>::new();
        for (index, Comment { before, .. }) in program.comments.iter().enumerate() {
            let anchor = before.and_then(|before| anchors.range(before + 1..).next().copied());
            placed.entry(anchor.unwrap_or(Self::START)).or_default().push(index);
        }
        Self(placed)
    }

    pub fn take(&mut self, anchor: Option<u32>) -> Vec<usize> {
        anchor.and_then(|anchor| self.0.remove(&anchor)).unwrap_or_default()
    }

    /// The marks that come before a statement.
    pub fn before(&mut self, stmt: &Stmt) -> TokenStream {
        if self.0.is_empty() { TokenStream::new() } else { marks(self.take(anchor(stmt))) }
    }

    /// The marks that found no place inside a statement, because it was written as something else.
    pub fn left_inside(&mut self, stmt: &Stmt) -> TokenStream {
        let mut marks = TokenStream::new();
        if !self.0.is_empty() {
            walk(std::slice::from_ref(stmt), &mut |inner| marks.extend(self.before(inner)));
        }
        marks
    }
}

pub fn marks(comments: Vec<usize>) -> TokenStream {
    let marks = comments.into_iter().map(|index| format_ident!("{MARK}{index}"));
    quote!(#(#marks;)*)
}

/// One past the start, so that none is [`Comments::START`].
pub fn offset(span: Span) -> Option<u32> {
    (span != Span::default()).then_some(span.start + 1)
}

fn anchor(stmt: &Stmt) -> Option<u32> {
    let mut first = None;
    stmt.for_each_node(&mut |node| first = first.into_iter().chain(offset(node.span)).min());
    match stmt {
        Stmt::Loop(body, _) | Stmt::Try(body, _) => body.iter().find_map(anchor),
        _ => first,
    }
}

/// Replaces the marks in laid-out code, and sets each group of comments off from the code above.
pub fn fill_in(code: &str, comments: &[Comment]) -> String {
    let (mut text, mut is_set_off) = (String::with_capacity(code.len()), true);
    for line in code.lines() {
        let code = line.trim_start();
        let mark =
            code.strip_prefix(MARK).and_then(|rest| rest.strip_suffix(';')?.parse::<usize>().ok());
        match mark {
            Some(index) => text.extend([
                if is_set_off { "" } else { "\n" },
                &written(&comments[index], line.len() - code.len()),
            ]),
            None => text.extend([line, "\n"]),
        }
        is_set_off = mark.is_some() || code.ends_with('{');
    }
    text
}

/// The space after `//` keeps it from being a doc comment, whatever it starts with.
pub fn written(comment: &Comment, indent: usize) -> String {
    // rustc refuses the characters that change the direction of text.
    let is_hidden = |c: char| {
        c.is_control() && c != '\t'
            || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    let line = |line: &str| {
        let shown: String = line
            .chars()
            .map(|c| if is_hidden(c) { c.escape_unicode().to_string() } else { c.to_string() })
            .collect();
        format!("{:indent$}// {shown}", "").trim_end().to_owned() + "\n"
    };
    comment.text.split('\n').map(line).collect()
}
