//! The token form, spelt out as text for the compiler, with the token behind each piece.

use std::ops::Range;

use proc_macro2::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::{Error, Lit};

#[derive(Default)]
pub struct Spelling {
    pub text: String,
    /// Where each token's text starts.
    anchors: Vec<(usize, Span)>,
    pub errors: Vec<Error>,
}

/// A token, or a group's bracket.
enum Piece {
    Token(TokenTree),
    Bracket(&'static str, Span),
}

impl Spelling {
    /// `head` comes before the program's braces.
    pub fn of(head: TokenStream, program: TokenStream) -> Self {
        let program = Piece::Token(Group::new(Delimiter::Brace, program).into());
        let (head, body) = (
            flatten(head.into_iter().map(Piece::Token).collect(), false),
            flatten(vec![program], true),
        );
        let pieces: Vec<_> = head.into_iter().chain(body).collect();
        let (mut spelling, mut rest) = (Self::default(), &pieces[..]);
        while !rest.is_empty() {
            rest = &rest[spelling.spell(rest)..];
        }
        spelling
    }

    /// The first token that the user wrote, if there is one.
    pub fn first_span(&self) -> Span {
        self.anchors[usize::from(self.text.starts_with("{ "))].1
    }

    /// The first and last token of some text. A gap counts as the token before it.
    pub fn spans(&self, range: Range<usize>) -> (Span, Span) {
        let before = |end| {
            self.anchors[self.anchors.partition_point(|&(start, _)| start < end).saturating_sub(1)]
                .1
        };
        (before(range.end.min(range.start + 1)), before(range.end))
    }

    /// Returns how many pieces it has used. Positions play no part, because rust-analyzer may
    /// not supply them: `<` then `>` is the space cell.
    fn spell(&mut self, pieces: &[Piece]) -> usize {
        let token = |index| match pieces.get(index) {
            Some(Piece::Token(token)) => Some(token),
            _ => None,
        };
        let texts =
            [0, 1, 2].map(|index| token(index).map(ToString::to_string).unwrap_or_default());
        let spans = |count| (0..count).filter_map(token).map(TokenTree::span);
        match (&pieces[0], texts.each_ref().map(String::as_str), token(1)) {
            // Messages quote this text, so a call is spaced as people write it.
            (&Piece::Bracket(bracket, span), ..) => {
                let follows_name = self.text.trim_end().ends_with(char::is_alphanumeric);
                if bracket == ")" || bracket == "(" && follows_name {
                    self.text.truncate(self.text.trim_end().len());
                }
                self.put(&[bracket], [span]);
                self.text.truncate(self.text.len() - usize::from(bracket == "("));
                1
            }
            (Piece::Token(comma), [",", ..], _) => {
                self.text.truncate(self.text.trim_end().len());
                self.put(&[","], [comma.span()])
            }
            (_, ["<", ">", _], _) => self.put(&["< ", ">"], spans(2)),
            (_, ["<", cell @ ("/" | "|" | "-" | "_"), ">"], _) => {
                self.put(&["<", cell, ">"], spans(3))
            }
            (_, ["<", string, ">"], Some(TokenTree::Literal(_)))
                if string.starts_with(['"', 'r']) =>
            {
                let without_suffix = string.trim_end_matches(|last| last != '"' && last != '#');
                self.put(&["<", without_suffix, ">"], spans(3))
            }
            (_, [".", "R", _], _) => self.put(&[".", "R"], spans(2)),
            (_, [".", ".", _], _) => self.put(&[".", "."], spans(2)),
            (_, [".", "T", _], _) => self.put(&[".", "T"], spans(2)),
            (Piece::Token(TokenTree::Punct(punct)), [text, ..], _) => {
                self.put(&[text], spans(1));
                if punct.spacing() == Spacing::Joint {
                    self.text.pop();
                }
                1
            }
            (Piece::Token(TokenTree::Group(comment)), ..) => {
                let is_setting =
                    texts[0].split_whitespace().collect::<String>() == "{-#rotationgrid#-}";
                self.put(&[if is_setting { "{-# rotation grid #-}" } else { "" }], [comment.span()])
            }
            (Piece::Token(TokenTree::Ident(name)), ..) => {
                self.put(&[&name.unraw().to_string()], spans(1))
            }
            (Piece::Token(other), ..) => {
                let text = match syn::parse2(other.clone().into()) {
                    Ok(Lit::Int(integer)) if ["", "i32"].contains(&integer.suffix()) => {
                        integer.base10_digits().to_owned()
                    }
                    Ok(Lit::Str(_) | Lit::Char(_)) => self.wrong(
                        other.span(),
                        "[syntax] a picture is a string in angle brackets, as in `<\"_/\">`",
                        "#",
                    ),
                    _ => self.wrong(
                        other.span(),
                        "[syntax] Lanscii's only numbers are 32-bit integers",
                        "0",
                    ),
                };
                self.put(&[&text], spans(1))
            }
        }
    }

    fn put(&mut self, texts: &[&str], spans: impl IntoIterator<Item = Span>) -> usize {
        for (text, span) in texts.iter().zip(spans) {
            self.anchors.push((self.text.len(), span));
            self.text += text;
        }
        self.text.push(' ');
        texts.len()
    }

    fn wrong(&mut self, span: Span, message: &str, stand_in: &str) -> String {
        self.errors.push(Error::new(span, message));
        stand_in.to_owned()
    }
}

/// Whether it is `{- … -}`.
pub fn is_comment(group: &Group) -> bool {
    let is_dash = |token| matches!(token, Some(TokenTree::Punct(dash)) if dash.as_char() == '-');
    group.delimiter() == Delimiter::Brace
        && is_dash(group.stream().into_iter().next())
        && is_dash(group.stream().into_iter().last())
}

/// Without recursion, so that no nesting can overflow the stack before it is refused.
fn flatten(mut pending: Vec<Piece>, is_program: bool) -> Vec<Piece> {
    let mut pieces = Vec::new();
    pending.reverse();
    while let Some(piece) = pending.pop() {
        let Piece::Token(TokenTree::Group(group)) = piece else {
            pieces.push(piece);
            continue;
        };
        let inside: Vec<_> = group.stream().into_iter().collect();

        let (open, close) = match group.delimiter() {
            _ if is_comment(&group) && !(is_program && pieces.is_empty()) => {
                // Only before the program can it be a setting.
                pieces.extend((!is_program).then_some(Piece::Token(group.into())));
                continue;
            }
            Delimiter::Brace => ("{", "}"),
            Delimiter::Bracket => ("[", "]"),
            // A fragment from `macro_rules!` stays one operand.
            Delimiter::None if inside.len() == 1 => ("", ""),
            Delimiter::Parenthesis | Delimiter::None => ("(", ")"),
        };
        pending.extend((!close.is_empty()).then_some(Piece::Bracket(close, group.span_close())));
        pending.extend(inside.into_iter().rev().map(Piece::Token));
        pending.extend((!open.is_empty()).then_some(Piece::Bracket(open, group.span_open())));
    }
    pieces
}
