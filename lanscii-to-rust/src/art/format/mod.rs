//! The formatter of all five languages.
//!
//! A block, conditional or loop that was written on one line stays there if it fits. Any other
//! gets one instruction to a line, as all do where lines end instructions. Inside an instruction,
//! line breaks are the author's, so a picture typed row by row keeps its shape. Only spacing and the
//! spelling of symbols change.

mod roles;
mod style;

use roles::{Piece, Role};
use style::{Style, has};

use crate::Language;
use crate::diagnostic::Diagnostic;
use crate::front::Unit;
use crate::pipeline::on_large_stack;
use crate::source::{Source, Span};

const WIDTH: usize = 100;
const INDENT: usize = 4;

/// The formatted program, or its syntax errors.
pub fn format(source: &Source, language: Language) -> Result<String, Vec<Diagnostic>> {
    let mut unit = Unit::new(source);
    let (front_end, style) = (language.front_end(), Style::of(language));
    on_large_stack(|| _ = unit.analyse(front_end));
    let Some(lexed) = Unit::new(source).lex(front_end.lexicon).filter(|_| unit.is_parsed) else {
        unit.diagnostics.sort_by_key(|diagnostic| diagnostic.primary.span.start);
        return Err(unit.diagnostics);
    };
    let pieces = roles::classify(&lexed, source, style);
    let mut printer = Printer {
        source,
        style,
        line_comment: front_end.lexicon.line_comment,
        in_comment: false,
        pieces: &pieces,
        text: String::new(),
        column: 0,
        indent: 0,
        written: 0,
        frames: Vec::new(),
        fresh_line: Some(0),
    };
    (0..pieces.len()).for_each(|index| printer.piece(index));
    Ok(if printer.text.is_empty() { printer.text } else { printer.text + "\n" })
}

struct Printer<'a> {
    source: &'a Source,
    style: &'a Style,
    line_comment: Option<&'static str>,
    /// Whether the line so far ends in a comment that would take in whatever is added.
    in_comment: bool,
    pieces: &'a [Piece<'a>],
    text: String,
    column: usize,
    /// That of the current line.
    indent: usize,
    /// Where the latest thing that was written ends in the source.
    written: u32,
    frames: Vec<Frame>,
    /// The indentation of the new line that the next token must start, if it must.
    fresh_line: Option<usize>,
}

/// An open bracket.
#[derive(Clone, Copy)]
struct Frame {
    /// That of the line which has its closing bracket.
    indent: usize,
    /// Whether its instructions get a line each.
    broken: bool,
    /// The column of the operands of the value being written.
    align: Option<usize>,
    /// Whether it ends with another conditional, whose closing line it shares.
    chained: bool,
    is_call: bool,
}

impl Printer<'_> {
    fn piece(&mut self, index: usize) {
        let piece = &self.pieces[index];
        let frame = self.frames.last().copied().unwrap_or(Frame {
            indent: 0,
            broken: true,
            align: None,
            chained: false,
            is_call: false,
        });
        let inner = if self.frames.is_empty() { 0 } else { frame.indent + INDENT };
        if piece.starts_line && frame.broken {
            self.fresh_line = Some(inner);
        }
        // A `;` stays with its instruction, ahead of any comments on other lines.
        let hoisted = piece.role == Role::Separator && self.gap(piece.span).contains('\n');
        if !hoisted {
            self.comments(piece.comments, frame.align.unwrap_or(inner));
        }

        let closes = piece.role == Role::Close && !frame.chained;
        let follows_comment = !hoisted && !piece.comments.is_empty();
        match piece.role {
            Role::End => return,
            Role::Separator => {}
            _ if frame.broken && (closes || piece.role == Role::Else) => {
                self.new_line(frame.indent, false)
            }
            Role::Close if follows_comment && self.gap(piece.span).contains('\n') => {
                self.new_line(frame.indent, false)
            }
            Role::GroupClose if frame.is_call && self.gap(piece.span).contains('\n') => {
                self.new_line(frame.indent, false)
            }
            Role::Close | Role::Then | Role::Else => self.space(piece.spaced || follows_comment),
            _ => {
                // What a header governs is set in from it, unless it has brackets of its own.
                let is_governed = !self.style.conditionals.is_empty()
                    && !matches!(piece.role, Role::Open { .. })
                    && !has(self.style.continuations, piece.text);
                let align = frame
                    .align
                    .filter(|_| piece.in_value)
                    .unwrap_or(inner + if is_governed { INDENT } else { 0 });
                self.lead_in(piece, align, follows_comment)
            }
        }
        if self.in_comment {
            self.new_line(inner, false);
        }
        if piece.role == Role::Close {
            self.fresh_line = None;
        }
        let column = self.column;
        self.put(piece.text);
        if hoisted {
            self.comments(piece.comments, inner);
        }
        self.written = piece.span.end;
        self.advance(index, frame, column);
    }

    /// Updates the open brackets, and decides what follows a token that began at `column`.
    fn advance(&mut self, index: usize, frame: Frame, column: usize) {
        let piece = &self.pieces[index];
        if let Some(current) = self.frames.last_mut() {
            current.align = if piece.in_value { current.align.or(Some(column)) } else { None };
        }
        match piece.role {
            Role::Open { close, has_header } => {
                let continues = index > 0 && self.continues_chain(index - 1);
                let indent = if self.frames.is_empty() {
                    0
                } else {
                    frame.indent + if continues { 0 } else { INDENT }
                };
                let last = &self.pieces[close];
                let one_line = !self.style.has_lines
                    && self.source.place(piece.span.start).line
                        == self.source.place(last.span.start).line;
                let broken =
                    frame.broken && !(one_line && column + 1 + last.offset - piece.offset <= WIDTH);
                self.frames.last_mut().into_iter().for_each(|outer| outer.chained = continues);
                self.frames.push(Frame {
                    indent,
                    broken,
                    align: None,
                    chained: false,
                    is_call: false,
                });
                self.fresh_line = (broken && !has_header).then_some(indent + INDENT);
            }
            Role::GroupOpen => {
                let indent = if piece.opens_call { self.indent } else { frame.indent };
                let is_call = piece.opens_call;
                self.frames.push(Frame {
                    indent,
                    broken: false,
                    align: None,
                    chained: false,
                    is_call,
                })
            }
            Role::Close | Role::GroupClose => self
                .frames
                .truncate(self.frames.len().saturating_sub(1 + usize::from(piece.closes_two))),
            // Its `:` is still to come.
            Role::Else if self.style.has_lines => {}
            Role::Else if self.continues_chain(index) => {}
            Role::Separator if self.frames.is_empty() => self.fresh_line = Some(0),
            Role::Separator | Role::Then | Role::Else if frame.broken => {
                self.fresh_line = Some(frame.indent + INDENT)
            }
            _ => {}
        }
    }

    /// Whether this is a `:` whose whole branch is another conditional: an "else if".
    fn continues_chain(&self, index: usize) -> bool {
        let next = &self.pieces[index + 1];
        let is_last = matches!(next.role, Role::Open { close, .. } if self.pieces[close + 1].role == Role::Close);
        self.pieces[index].role == Role::Else
            && self.pieces[index].text == ":"
            && next.text == "("
            && is_last
            && next.comments.is_empty()
    }

    /// The space or line break before an ordinary token.
    fn lead_in(&mut self, piece: &Piece<'_>, align: usize, follows_comment: bool) {
        let breaks = self.gap(piece.span).matches('\n').count();
        let follows_else = self.text.ends_with(':') && matches!(piece.role, Role::Open { .. });
        match self.fresh_line.take() {
            Some(indent) => self.new_line(
                indent,
                breaks > 1
                    && (follows_comment
                        || self.text.ends_with([';', '}'])
                        || piece.starts_line && !self.text.ends_with(':')),
            ),
            // An operator hangs to the left, so that the operands line up.
            None if breaks > 0 && !follows_else => {
                let align =
                    if self.frames.is_empty() && piece.in_value { 2 * INDENT } else { align };
                let hang = if piece.role == Role::Infix { piece.text.len() + 1 } else { 0 };
                self.new_line(align.saturating_sub(hang), false);
            }
            None => self.space(piece.spaced || follows_comment),
        }
    }

    /// A comment stays at the end of its line, or on a line of its own.
    fn comments(&mut self, comments: &[Span], indent: usize) {
        for &comment in comments {
            match self.gap(comment).matches('\n').count() {
                0 if !self.in_comment => self.space(true),
                breaks => self.new_line(self.fresh_line.unwrap_or(indent), breaks > 1),
            }
            self.put(self.source[comment].trim_end());
            self.in_comment =
                self.line_comment.is_some_and(|open| self.source[comment].starts_with(open));
            self.written = comment.end;
        }
    }

    fn gap(&self, next: Span) -> &str {
        &self.source[Span { start: self.written.min(next.start), end: next.start }]
    }

    fn new_line(&mut self, indent: usize, after_blank: bool) {
        (self.in_comment, self.indent) = (false, indent);
        if !self.text.is_empty() {
            self.put(if after_blank { "\n\n" } else { "\n" });
            self.put(&" ".repeat(indent));
        }
    }

    fn space(&mut self, wanted: bool) {
        self.put(if wanted && !self.text.is_empty() && !self.in_comment { " " } else { "" });
    }

    fn put(&mut self, text: &str) {
        self.text += text;
        self.column = match text.rsplit_once('\n') {
            Some((_, last_line)) => last_line.chars().count(),
            None => self.column + text.chars().count(),
        };
    }
}
