//! Which names are in scope at a place. It goes by tokens, since the text is seldom whole there.

use super::Document;
use crate::Language;
use crate::front::symbols::{Role, Symbol};
use crate::front::token::{NEWLINE, Token, TokenKind::Fixed};
use crate::source::Span;

impl Document {
    /// Innermost first.
    pub(super) fn visible_at(&self, offset: u32) -> impl Iterator<Item = &Symbol> {
        let before = &self.lexed.tokens
            [..self.lexed.tokens.partition_point(|token| token.span.end <= offset)];
        let ended = ended_scopes(self.language, before);
        let last_body =
            before.iter().rfind(|token| matches!(token.kind, Fixed("|" | "repeat" | "do")));
        let has_lines = matches!(self.language, Language::Luma | Language::Dibujar);
        // A default takes no variables, and a first value not its own.
        let is_in_default = self.language == Language::Lanscii
            && !before.iter().any(|token| token.kind == Fixed("{"));
        let instruction =
            before.iter().rfind(|token| matches!(token.kind, Fixed(NEWLINE | ";" | ":")));
        self.symbols.all.iter().rev().filter(move |&&Symbol { declaration, role, .. }| match role {
            Role::Function => declaration.end < offset || declaration.start > offset,
            Role::Input if is_in_default => false,
            Role::Variable if has_lines && instruction.is_none_or(|end| end.span < declaration) => {
                false
            }
            // The bounds of its loop do not see it.
            Role::Counter if !has_lines && last_body.is_none_or(|body| body.span < declaration) => {
                false
            }
            _ => {
                declaration.end < offset
                    && !ended
                        .iter()
                        .any(|scope| (scope.start..scope.end).contains(&declaration.start))
            }
        })
    }
}

/// Each starts at the header that declares its first names.
fn ended_scopes(language: Language, tokens: &[Token]) -> Vec<Span> {
    let (mut open, mut ended) = (Vec::<&Token>::new(), Vec::new());
    // The first token of what has been read since a scope or a line began.
    let mut header = None::<&Token>;
    for token in tokens {
        let first = *header.get_or_insert(token);
        let Fixed(word) = token.kind else { continue };
        let mut close = |open: &mut Vec<&Token>| {
            // In Luma only a function, which starts with its name, has variables of its own.
            let has_own =
                |opener: &&Token| language != Language::Luma || !matches!(opener.kind, Fixed(_));
            ended.extend(open.pop().filter(has_own).map(|opener| opener.span.to(token.span)));
        };
        match (language, word) {
            (Language::Lanscii, "{" | "[") | (Language::Setlan, "{" | "for" | "if") => {
                open.push(token)
            }
            (Language::Setlan, ";" | "}" | "else") => {
                let ends = |kind| kind == Fixed("for") || kind == Fixed("if") && word != "else";
                while open.last().is_some_and(|opener| ends(opener.kind)) {
                    close(&mut open);
                }
                if word != ";" {
                    close(&mut open);
                }
            }
            (Language::Asgard, "using" | "with") => header = Some(token),
            (Language::Asgard, "begin" | "repeat" | "then") => {
                open.push(if matches!(first.kind, Fixed("using" | "with")) {
                    first
                } else {
                    token
                });
                header = None;
            }
            (Language::Luma, ":") if first.kind != Fixed("sino") => open.push(first),
            // The main block has no header.
            (Language::Dibujar, "dibujar") if open.is_empty() => {
                ended.push(Span::default().to(token.span))
            }
            (Language::Dibujar, ":") if first.kind != Fixed("selección") => open.push(first),
            (Language::Lanscii, "}" | "]") | (Language::Asgard, "end" | "done") | (_, "fin") => {
                close(&mut open);
                header = None;
            }
            (_, NEWLINE) => header = None,
            _ => {}
        }
    }
    ended
}
