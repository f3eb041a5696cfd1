//! What each token of a valid program is for, and whether a space goes before it.

use lanscii_runtime::Cell;

use crate::front::token::{Lexed, TokenKind};
use crate::source::{Source, Span};

pub struct Piece<'a> {
    /// In ASCII.
    pub text: &'a str,
    pub span: Span,
    pub role: Role,
    pub spaced: bool,
    /// Whether it is part of a value.
    pub in_value: bool,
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

pub fn classify<'a>(lexed: &'a Lexed, source: &'a Source) -> Vec<Piece<'a>> {
    let (mut pieces, mut open): (Vec<Piece<'_>>, Vec<usize>) = (Vec::new(), Vec::new());
    let (mut comments, mut offset) = (&lexed.comments[..], 0);
    for (index, token) in lexed.tokens.iter().enumerate() {
        let text = match token.kind {
            TokenKind::Fixed(spelling) => spelling,
            TokenKind::Cell(cell) => spelling(cell),
            _ => &source[token.span],
        };
        let (previous, previous_text) =
            pieces.last().map_or((Role::Separator, ""), |piece| (piece.role, piece.text));
        let starts_instruction = matches!(
            previous,
            Role::Separator | Role::Then | Role::Else | Role::Open { has_header: false, .. }
        );
        let after_value = matches!(previous, Role::Operand | Role::Postfix | Role::GroupClose);
        let opener = open.last().map(|&opener| &pieces[opener]);
        let next = lexed.tokens.get(index + 1).map(|next| next.kind);
        let role = match text {
            _ if token.kind == TokenKind::End => Role::End,
            "{" => Role::Open {
                close: 0,
                has_header: matches!(next, Some(TokenKind::Fixed("%" | "!" | "@"))),
            },
            "[" => Role::Open { close: 0, has_header: true },
            "(" if starts_instruction => Role::Open { close: 0, has_header: true },
            "(" => Role::GroupOpen,
            ")" if opener.is_some_and(|opener| opener.role == Role::GroupOpen) => Role::GroupClose,
            ")" | "]" | "}" => Role::Close,
            "|" | "?" => Role::Then,
            ";" => Role::Separator,
            ":" if opener.is_some_and(|opener| opener.text == "(") => Role::Else,
            "read" | "write" | ":" => Role::Other,
            "=" if previous == Role::Other => Role::Other,
            _ if starts_instruction
                || (previous_text == "[" && next == Some(TokenKind::Fixed(":"))) =>
            {
                Role::Other
            }
            "%" if previous == Role::Other || previous_text == "{" => Role::Prefix,
            "!" | "@" | "$" => Role::Prefix,
            "-" if !after_value => Role::Prefix,
            "^" | "'" => Role::Postfix,
            _ if after_value => Role::Infix,
            // A declared name.
            _ if opener.is_none_or(|opener| opener.text == "{")
                && pieces.last().is_some_and(is_declaring) =>
            {
                Role::Other
            }
            _ => Role::Operand,
        };
        match role {
            Role::Open { .. } | Role::GroupOpen => open.push(index),
            Role::Close | Role::GroupClose => {
                if let Some(Role::Open { close, .. }) =
                    open.pop().map(|opener| &mut pieces[opener].role)
                {
                    *close = index;
                }
            }
            _ => {}
        }

        let glued = matches!(previous_text, "(" | "[")
            || previous == Role::Prefix
            || matches!(text, ")" | "]" | ";" | "^" | "'");
        let is_type = role == Role::Prefix && matches!(text, "%" | "!" | "@");
        let in_value = !is_type
            && !matches!(
                role,
                Role::Open { .. }
                    | Role::Close
                    | Role::Then
                    | Role::Else
                    | Role::Separator
                    | Role::Other
            );
        let count = comments
            .partition_point(|comment| comment.start < token.span.start || role == Role::End);
        let own = comments.split_off(..count).unwrap_or_default();
        let spaced = !glued || (!own.is_empty() && role != Role::Separator);
        offset += own.iter().map(|&comment| source[comment].chars().count() + 1).sum::<usize>()
            + usize::from(spaced);
        pieces.push(Piece {
            text,
            span: token.span,
            role,
            spaced: !glued,
            in_value,
            comments: own,
            offset,
        });
        offset += text.chars().count();
    }
    // The end comes after the last comments too.
    let end = source.text.len();
    pieces.last_mut().into_iter().for_each(|last| last.span = Span::new(end..end));
    pieces
}

/// Whether a name after this piece is declared: the piece is a type, or a name declared before.
fn is_declaring(piece: &Piece<'_>) -> bool {
    !piece.in_value && !matches!(piece.text, "=" | "read" | "write")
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
