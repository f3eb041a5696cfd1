//! What beginners write for Dibujar.

use super::words::{LEXICON, TYPES};
use crate::diagnostic::{Diagnostic, Kind, say};
use crate::front::lines::habits::{Word, respell};
use crate::front::shared::Unit;
use crate::front::shared::token::{Lexed, NEWLINE, Token, TokenKind};

pub fn habit(words: &[Word<'_>]) -> Option<Diagnostic> {
    let is_type = |word| TYPES.iter().any(|&(ty, _)| ty == word);
    match *words {
        [("sino", first), ("si", last), ..] | [("fin", _), ("sino", first), ("si", last), ..] => {
            Some(respell(first.span.to(last.span), say::SINOSI_IS_ONE_WORD, "sinosi"))
        }
        [(_, name), ("[", _), .., ("]", _), (change @ ("++" | "--"), last)]
            if name.kind == TokenKind::Name =>
        {
            let cell: String = words[..words.len() - 1].iter().map(|&(word, _)| word).collect();
            let right = format!("{cell} = {cell} {} 1", &change[1..]);
            Some(respell(name.span.to(last.span), say::CHANGE_OF_A_CELL, &right))
        }
        [("función", _), ..]
            if let Some((_, bracket)) = words.iter().find(|(word, _)| *word == "[") =>
        {
            let error = Diagnostic::new(Kind::Syntax, bracket.span, say::NO_ARRAY_PARAMETERS);
            Some(error.help(say::PASS_THE_CELLS))
        }
        [(word, first), (_, name), ..]
            if name.kind == TokenKind::Name
                && let Some(ty) = own_type(word) =>
        {
            Some(respell(first.span, say::no_such_type(&word), ty))
        }
        [.., (";", last)] => Some(
            Diagnostic::new(Kind::Syntax, last.span, say::NO_SEMICOLONS)
                .help(say::REMOVE_THE_SEMICOLON)
                .edit(last.span, ""),
        ),
        [(word @ ("si" | "sinosi" | "mientras" | "selección"), _), (next, _), .., (":", _)]
        | [(word @ ("escribir" | "retornar"), _), (next, _), ..]
            if !["(", "=", "["].contains(&next) =>
        {
            let (first, last) =
                (words[1].1.span, words.iter().rfind(|(word, _)| *word != ":")?.1.span);
            let error =
                Diagnostic::new(Kind::Syntax, first.to(last), say::needs_parentheses(&word));
            Some(
                error
                    .help(say::write(&format!("{word} (…)")))
                    .edit(first.before(), "(")
                    .edit(last.after(), ")"),
            )
        }
        [("selección", _), ("(", _), (_, first), .., (_, last), (")", _), (":", _)] => {
            let error =
                Diagnostic::new(Kind::Syntax, first.span.to(last.span), say::SELECTS_A_VARIABLE);
            Some(error.help(say::ASSIGN_IT_FIRST))
        }
        _ if let Some([(_, close), (_, open)]) =
            words.windows(2).find(|pair| [pair[0].0, pair[1].0] == ["]", "["]) =>
        {
            Some(respell(close.span.to(open.span), say::INDICES_SHARE_BRACKETS, ", "))
        }
        _ => words.windows(2).find_map(|pair| {
            let [(before, _), (word, name)] = *pair else { return None };
            let is_declared =
                is_type(before) || before == "," && is_type(words[0].0) && is_type(word);
            let error =
                Diagnostic::new(Kind::Syntax, name.span, say::keyword_as_declared_name(&word));
            (is_declared && LEXICON.keywords.contains(&word))
                .then(|| error.help(say::CHOOSE_ANOTHER_NAME))
        }),
    }
}

/// Puts in the `función` that a header such as `ent f():` lacks, or its `fin` would end the program.
pub fn with_function_keywords(unit: &mut Unit<'_>, Lexed { tokens, comments }: Lexed) -> Lexed {
    let mut mended = Vec::with_capacity(tokens.len());
    for line in tokens.split_inclusive(|token| token.kind == TokenKind::Fixed(NEWLINE)) {
        if let [Token { kind: TokenKind::Fixed(first), span }, name, open, .., colon, _] = *line
            && TYPES.iter().any(|&(ty, _)| ty == first)
            && [name.kind, open.kind, colon.kind]
                == [TokenKind::Name, TokenKind::Fixed("("), TokenKind::Fixed(":")]
        {
            let error = Diagnostic::new(
                Kind::Syntax,
                span,
                say::missing(&"función", &say::BEFORE_A_FUNCTION),
            );
            unit.report(error.help(say::add(&"función")).edit(span.before(), "función "));
            mended.push(Token { kind: TokenKind::Fixed("función"), span });
        }
        mended.extend(line);
    }
    Lexed { tokens: mended, comments }
}

fn own_type(foreign: &str) -> Option<&'static str> {
    Some(match foreign {
        "int" => "ent",
        "float" | "double" | "real" => "dec",
        "string" | "cadena" => "tex",
        "char" => "car",
        "bool" | "booleano" => "log",
        _ => return None,
    })
}
