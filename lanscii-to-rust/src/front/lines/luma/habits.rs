//! What beginners write for Luma.

use crate::diagnostic::{Diagnostic, Kind, say};
use crate::front::lines::habits::{Word, respell};
use crate::front::shared::near::nearest;
use crate::front::shared::token::{Token, TokenKind};

/// Each keyword, with words of other courses for it.
const FOREIGN: &[(&str, &[&str])] = &[
    ("escribe", &["escribe", "escribir", "imprime", "imprimir", "mostrar", "muestra", "print"]),
    ("devuelve", &["devuelve", "devolver", "retorna", "retornar", "regresa", "return"]),
];

pub fn habit(words: &[Word<'_>]) -> Option<Diagnostic> {
    let is_name = |token: Token| token.kind == TokenKind::Name;
    match *words {
        [("lee" | "leer", first), (name, last)] if is_name(last) => Some(respell(
            first.span.to(last.span),
            say::LEE_GIVES_A_VALUE,
            &format!("{name} = lee"),
        )),
        [
            ("entero" | "decimal" | "cadena" | "caracter" | "booleano" | "real" | "texto", ty),
            (_, name),
            ("=", _),
            ..,
        ] if is_name(name) => {
            let error = Diagnostic::new(Kind::Syntax, ty.span, say::NO_DECLARATIONS);
            Some(error.help(say::LEAVE_THE_TYPE_OUT).edit(ty.span.to(name.span.before()), ""))
        }
        [
            (word @ ("funcion" | "función" | "def" | "function" | "fn" | "procedimiento"), first),
            (_, name),
            ..,
        ] if is_name(name) => {
            let error = Diagnostic::new(Kind::Syntax, first.span, say::DEFINITION_HAS_NO_KEYWORD);
            Some(error.help(say::drop_the_word(&word)).edit(first.span.to(name.span.before()), ""))
        }
        [(word, first), (next, _), ..]
            if is_name(first)
                && next != "="
                && let Some(keyword) = meant_keyword(word) =>
        {
            let error = Diagnostic::new(
                Kind::Syntax,
                first.span,
                say::no_keyword(&crate::diagnostic::quoted(word)),
            );
            Some(error.suggest(first.span, keyword))
        }
        [("para" | "repetir" | "for", first), _, _, ..] => Some(
            Diagnostic::new(Kind::Syntax, first.span, say::ONLY_MIENTRAS)
                .help(say::COUNT_WITH_MIENTRAS),
        ),
        [("si" | "mientras", _), .., (_, before), ("entonces" | "hacer", last)]
        | [("si" | "mientras", _), .., (_, before), ("entonces" | "hacer", _), (":", last)] => {
            Some(respell(before.span.after().to(last.span), say::HEADER_ENDS_IN_A_COLON, ":"))
        }
        [("si" | "mientras", _), ..]
            if let Some([(_, before), (_, sign), (_, after)]) =
                words.windows(3).find(|three| three[1].0 == "=") =>
        {
            let error = Diagnostic::new(Kind::Syntax, sign.span, say::SIGN_ASSIGNS);
            Some(
                error
                    .help(say::write(&"igual"))
                    .edit(before.span.after().to(after.span.before()), " igual "),
            )
        }
        [
            ..,
            ("=", _),
            ("lee", _),
            (word @ ("booleano" | "caracter" | "carácter" | "cadena"), ty),
        ] => Some(
            Diagnostic::new(Kind::Syntax, ty.span, say::has_no(&"Luma", &format!("lee {word}")))
                .help(say::WHAT_LEE_READS),
        ),
        _ => comparison(words).or_else(|| comma(words)),
    }
}

pub fn meant_keyword(word: &str) -> Option<&'static str> {
    FOREIGN
        .iter()
        .find(|(_, others)| nearest(word, others.iter().copied()).is_some())
        .map(|&(keyword, _)| keyword)
}

fn comparison(words: &[Word<'_>]) -> Option<Diagnostic> {
    (0..words.len()).find_map(|start| {
        let (right, length) = match words[start..] {
            [("mayor", _), ("o", _), ("igual", _), ..] => ("mayorigual", 3),
            [("menor", _), ("o", _), ("igual", _), ..] => ("menorigual", 3),
            [(word, _), ..] if super::COMPARISONS.contains(&word) => (word, 1),
            _ => return None,
        };
        let is_value = |token: Token| !matches!(token.kind, TokenKind::Fixed(word) if word != "verdadero" && word != "falso");
        let has_link = matches!(words[start + length..], [("que" | "a" | "de", _), (_, next), ..] if is_value(next));
        let last = start + length + usize::from(has_link) - 1;
        (last > start).then(|| respell(words[start].1.span.to(words[last].1.span), say::COMPARISON_IS_ONE_WORD, right))
    })
}

/// The first that is outside parentheses.
fn comma(words: &[Word<'_>]) -> Option<Diagnostic> {
    let mut depth = 0;
    let at = words.iter().position(|&(word, _)| {
        depth += i32::from(word == "(") - i32::from(word == ")");
        word == "," && depth == 0
    })?;
    let ([.., (whole, before)], [(_, comma), (fraction, after), ..]) = words.split_at(at) else {
        return None;
    };
    let span = before.span.to(after.span);
    if [before.kind, after.kind] == [TokenKind::Integer; 2]
        && span.range().len() == whole.len() + 1 + fraction.len()
    {
        return Some(respell(span, say::DECIMAL_POINT, &format!("{whole}.{fraction}")));
    }
    let error = Diagnostic::new(Kind::Syntax, comma.span, say::ESCRIBE_TAKES_ONE);
    (words[0].0 == "escribe").then(|| error.help(say::JOIN_WITH_PLUS).edit(comma.span, " +"))
}
