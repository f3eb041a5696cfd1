//! The call that the cursor is in.

use super::{Document, Signature};
use crate::front::symbols::Role;
use crate::front::token::TokenKind::{Fixed, Name};

impl Document {
    /// The forms of the innermost function that is being called, and which argument is being typed.
    pub fn call_at(&self, offset: u32) -> Option<(Vec<Signature>, usize)> {
        let tokens = &self.lexed.tokens;
        let before = &tokens[..tokens.partition_point(|token| token.span.start < offset)];
        let (mut depth, mut commas) = (0, 0);
        for (at, token) in before.iter().enumerate().rev() {
            match token.kind {
                Fixed(")" | "]") => depth += 1,
                Fixed("(" | "[") if depth > 0 => depth -= 1,
                Fixed("(") if at > 0 && before[at - 1].kind == Name => {
                    return Some((self.forms_of(at - 1), commas))
                        .filter(|(forms, _)| !forms.is_empty());
                }
                Fixed("(" | "[") => commas = 0,
                Fixed(",") if depth == 0 => commas += 1,
                Fixed("\n") if at > 0 && matches!(before[at - 1].kind, Fixed("," | "(")) => {}
                Fixed(";" | "{" | "}" | "\n") => break,
                _ => {}
            }
        }
        None
    }

    /// Those of the function that a token names.
    pub(super) fn forms_of(&self, token: usize) -> Vec<Signature> {
        let name = &self.source[self.lexed.tokens[token].span];
        let mut forms = self.built_ins();
        forms.retain(|form| form.name == name);
        let own = self.symbols.all.iter().find(|symbol| {
            symbol.role == Role::Function && symbol.name == name && symbol.ty != "?"
        });
        forms.extend(own.map(|function| {
            let inside = function.extent.start..function.extent.end;
            let params = self.symbols.all.iter().filter(|symbol| {
                symbol.role == Role::Parameter && inside.contains(&symbol.declaration.start)
            });
            let params = params
                .map(|param| {
                    format!("{} {}", param.ty, param.name).trim_start_matches("? ").to_owned()
                })
                .collect();
            Signature {
                name: name.to_owned(),
                params,
                description: format!("`{name}`: `{}`", function.ty),
            }
        }));
        forms
    }
}
