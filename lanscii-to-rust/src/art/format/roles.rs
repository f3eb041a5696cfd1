//! What each token of a valid program is for, and whether a space goes before it.

use lanscii_runtime::Cell;

use super::style::{Style, has};
use crate::front::token::{Lexed, NEWLINE, Token, TokenKind};
use crate::source::{Source, Span};

pub struct Piece<'a> {
    /// A symbol is in ASCII.
    pub text: &'a str,
    pub span: Span,
    pub role: Role,
    pub spaced: bool,
    /// Whether it is part of a value.
    pub in_value: bool,
    /// Whether it starts an instruction that is not the first of its body, with no `;` before.
    pub starts_line: bool,
    /// Whether it also closes a body that has no closer of its own.
    pub closes_two: bool,
    /// Whether it opens arguments that are set in from the line of their call.
    pub opens_call: bool,
    /// Those between the previous token and this one.
    pub comments: &'a [Span],
    /// The column that it would start in, were the whole program on one line.
    pub offset: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// Opens a block, conditional or loop, with the index of its `Close`.
    Open {
        close: usize,
        has_header: bool,
    },
    Close,
    /// The `|` or `?` that ends a header.
    Then,
    Else,
    Separator,
    GroupOpen,
    GroupClose,
    Infix,
    /// A prefix operator or a type.
    Prefix,
    Postfix,
    Operand,
    /// A keyword, the name being assigned and its `=`, or part of a counter's declaration.
    Other,
    End,
}

pub fn classify<'a>(lexed: &'a Lexed, source: &'a Source, style: &Style) -> Vec<Piece<'a>> {
    let mut reader = Reader {
        style,
        pieces: Vec::new(),
        open: Vec::new(),
        previous: "",
        at_start: true,
        line_start: "",
    };
    let (mut comments, mut offset, mut starts_line) = (&lexed.comments[..], 0, false);
    for (index, &token) in lexed.tokens.iter().enumerate() {
        if token.kind == TokenKind::Fixed(NEWLINE) {
            (starts_line, reader.at_start) = (true, true);
            continue;
        }
        let text = match token.kind {
            TokenKind::Fixed(usual) if !usual.starts_with(char::is_alphabetic) => usual,
            TokenKind::Cell(cell) => spelling(cell),
            _ => &source[token.span],
        };
        let next = lexed.tokens[index + 1..]
            .iter()
            .map(usual)
            .find(|&next| next != NEWLINE)
            .unwrap_or_default();
        let role = reader.role(token, next);
        let (spaced, is_type) = (
            !reader.is_glued(usual(&token), role),
            role == Role::Prefix && has(style.sigils, text),
        );
        let in_value = matches!(
            role,
            Role::GroupOpen
                | Role::GroupClose
                | Role::Infix
                | Role::Prefix
                | Role::Postfix
                | Role::Operand
        );
        let count = comments
            .partition_point(|comment| comment.start < token.span.start || role == Role::End);
        let own = comments.split_off(..count).unwrap_or_default();
        offset += own.iter().map(|&comment| source[comment].chars().count() + 1).sum::<usize>()
            + usize::from(spaced || (!own.is_empty() && role != Role::Separator));
        let piece = Piece {
            text,
            span: token.span,
            role,
            spaced,
            in_value: in_value && !is_type || style.sets_arguments_in && text == ",",
            opens_call: style.sets_arguments_in
                && role == Role::GroupOpen
                && reader.previous == NAME,
            starts_line,
            closes_two: false,
            comments: own,
            offset,
        };
        reader.add(piece, token, next);
        (offset, starts_line) =
            (offset + text.chars().count(), role == Role::Close && has(style.leads, text));
    }
    // The end comes after the last comments too.
    let end = source.text.len();
    reader.pieces.last_mut().into_iter().for_each(|last| last.span = Span::new(end..end));
    reader.pieces
}

/// Any name is this, which no keyword or symbol is.
const NAME: &str = "a name";

fn usual(token: &Token) -> &'static str {
    match token.kind {
        TokenKind::Fixed(usual) => usual,
        TokenKind::Name => NAME,
        _ => "",
    }
}

struct Reader<'a, 'style> {
    style: &'style Style,
    pieces: Vec<Piece<'a>>,
    open: Vec<Opener>,
    previous: &'static str,
    /// Whether an instruction starts with the next token.
    at_start: bool,
    /// The first token of the latest instruction.
    line_start: &'static str,
}

#[derive(Clone, Copy)]
struct Opener {
    index: usize,
    spelling: &'static str,
    /// What came before it, or for a `:` its header's first word.
    lead: &'static str,
    in_header: bool,
    is_group: bool,
}

impl<'a> Reader<'a, '_> {
    fn previous_role(&self) -> Role {
        self.pieces.last().map_or(Role::Separator, |piece| piece.role)
    }

    fn role(&self, token: Token, next: &str) -> Role {
        let (style, word, opener) = (self.style, usual(&token), self.open.last());
        let after_value =
            matches!(self.previous_role(), Role::Operand | Role::Postfix | Role::GroupClose)
                && !self.at_start;
        let (in_group, in_header) =
            opener.map_or((false, false), |opener| (opener.is_group, opener.in_header));
        let declares = self
            .pieces
            .last()
            .is_some_and(|last| !last.in_value && !has(style.before_values, last.text))
            && !style.sigils.is_empty()
            && opener.is_none_or(|opener| opener.spelling == "{");
        match word {
            _ if token.kind == TokenKind::End => Role::End,
            ")" | "]" | "}" if in_group => Role::GroupClose,
            _ if has(style.closers, word) => Role::Close,
            _ if opener.is_some_and(|opener| {
                style.dividers.contains(&(word, opener.spelling))
                    && in_header == has(style.after_header, word)
            }) =>
            {
                Role::Else
            }
            ":" if style.has_lines && self.previous_role() == Role::Else => Role::Then,
            ":" if style.has_lines => Role::Open { close: 0, has_header: false },
            _ if self.at_start && (has(style.headers, word) || has(style.openers, word)) => {
                Role::Open {
                    close: 0,
                    has_header: has(style.headers, word) || has(style.sigils, next),
                }
            }
            "(" | "[" | "{" => Role::GroupOpen,
            _ if has(style.thens, word) => Role::Then,
            ";" if !in_group && !in_header => Role::Separator,
            _ if has(style.postfixes, word) => Role::Postfix,
            _ if !after_value && (has(style.sigils, word) || has(style.prefixes, word)) => {
                Role::Prefix
            }
            NAME if self.at_start || declares || self.previous == "[" && next == ":" => Role::Other,
            NAME | "" => Role::Operand,
            _ if has(style.values, word) => Role::Operand,
            _ if after_value
                && (has(style.infixes, word) || !word.starts_with(char::is_alphabetic))
                && !has(", ;", word) =>
            {
                Role::Infix
            }
            _ => Role::Other,
        }
    }

    fn is_glued(&self, word: &str, role: Role) -> bool {
        let follows_prefix = self.previous_role() == Role::Prefix && self.previous.len() == 1;
        // Two signs may be one token.
        let doubles = word == self.previous && has(self.style.postfixes, &word.repeat(2));
        let is_call = role == Role::GroupOpen
            && (self.previous == NAME || has(self.style.called, self.previous));
        has("( [", self.previous)
            || self.previous_role() == Role::GroupOpen
            || follows_prefix && !doubles
            || has(") ] ; ,", word)
            || matches!(role, Role::GroupClose | Role::Postfix)
            || self.style.has_lines && word == ":"
            || is_call
    }

    fn add(&mut self, mut piece: Piece<'a>, token: Token, next: &str) {
        let (style, word, index) = (self.style, usual(&token), self.pieces.len());
        if self.at_start || self.previous_role() == Role::Close {
            self.line_start = word;
        }
        let lead = if word == ":" { self.line_start } else { self.previous };
        let opener =
            |in_header, is_group| Opener { index, spelling: word, lead, in_header, is_group };
        let mut leads = has(style.leads, word);
        match piece.role {
            Role::Open { has_header, .. } => {
                self.open.push(opener(has_header, false));
                leads = !has_header;
            }
            Role::GroupOpen => self.open.push(opener(false, true)),
            Role::GroupClose => {
                leads = self.open.pop().is_some_and(|group| has(style.conditionals, group.lead))
            }
            Role::Close => {
                if let Some(Role::Open { close, .. }) =
                    self.open.pop().map(|opener| &mut self.pieces[opener.index].role)
                {
                    *close = index;
                }
                let (header, parts) = style.open_ended;
                piece.closes_two = self
                    .open
                    .pop_if(|outer| has(header, outer.lead) && !has(parts, next))
                    .is_some();
            }
            Role::Then | Role::Else | Role::Separator => {
                self.open.last_mut().into_iter().for_each(|opener| opener.in_header = false);
                leads = true;
            }
            _ => {}
        }
        (self.previous, self.at_start) = (word, leads);
        self.pieces.push(piece);
    }
}

fn spelling(cell: Cell) -> &'static str {
    match cell {
        Cell::Slash => "</>",
        Cell::Backslash => r"<\>",
        Cell::Bar => "<|>",
        Cell::Dash => "<->",
        Cell::Underscore => "<_>",
        Cell::Space => "< >",
    }
}
