//! Misspelt keywords at the start of headers, such as `Si` and `mientra`.
//!
//! They are put right before parsing. Otherwise the header's `fin` would be a second error.

use crate::diagnostic::{Diagnostic, Kind, quoted, say};
use crate::front::shared::Unit;
use crate::front::shared::near::nearest;
use crate::front::shared::token::{Lexed, NEWLINE, Token, TokenKind};

/// `defines` says whether a header that starts with a name is right as it is.
pub fn respelt(
    unit: &mut Unit<'_>,
    lexed: &Lexed,
    keywords: &[&'static str],
    defines: fn(&[Token]) -> bool,
) -> Lexed {
    let mut tokens = lexed.tokens.clone();
    for line in tokens.split_mut(|token| token.kind == TokenKind::Fixed(NEWLINE)) {
        let [Token { kind: TokenKind::Name, span }, .., Token { kind: TokenKind::Fixed(":"), .. }] =
            *line
        else {
            continue;
        };
        if let Some(keyword) =
            nearest(unit.text(span), keywords.iter().copied()).filter(|_| !defines(line))
        {
            let error =
                Diagnostic::new(Kind::Syntax, span, say::no_keyword(&quoted(unit.text(span))));
            unit.report(error.suggest(span, keyword));
            line[0].kind = TokenKind::Fixed(keyword);
        }
    }
    Lexed { tokens, comments: lexed.comments.clone() }
}
