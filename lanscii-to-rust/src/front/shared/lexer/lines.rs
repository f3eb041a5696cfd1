//! Line breaks, where they end instructions.

use crate::front::shared::token::{NEWLINE, Token, TokenKind};

/// Drops the line breaks inside brackets. A bracket that is never closed keeps its line breaks,
/// so that the mistake stays on its line.
pub fn join_bracketed(tokens: &mut Vec<Token>) {
    // The line breaks still kept, and for each open bracket how many of them came before it.
    let (mut kept, mut open) = (Vec::new(), Vec::new());
    for (index, token) in tokens.iter().enumerate() {
        match token.kind {
            TokenKind::Fixed(NEWLINE) => kept.push(index),
            TokenKind::Fixed("(" | "[") => open.push(kept.len()),
            TokenKind::Fixed(")" | "]") => kept.truncate(open.pop().unwrap_or(kept.len())),
            TokenKind::Fixed(":") => open.clear(),
            _ => {}
        }
    }
    let (mut kept, mut indices) = (kept.into_iter().peekable(), 0..);
    tokens.retain(|token| {
        let index = indices.next();
        token.kind != TokenKind::Fixed(NEWLINE)
            || kept.next_if(|&kept| Some(kept) == index).is_some()
    });
}
