//! Habits from other languages, which explain a syntax error better than the parser can.
//!
//! Only a line that has failed to parse is looked at, so no valid program is affected.

use crate::diagnostic::{Diagnostic, Kind, Message, say};
use crate::front::shared::Unit;
use crate::front::shared::token::{Lexed, NEWLINE, Token, TokenKind};
use crate::source::{Source, Span};

/// A token as a habit is told by it: its usual spelling or else its text, and the token itself.
pub type Word<'a> = (&'a str, Token);

/// Finds a habit in the words of a line.
pub type Habits = fn(&[Word<'_>]) -> Option<Diagnostic>;

pub fn explain(unit: &mut Unit<'_>, lexed: &Lexed, language: &str, habits: Habits) {
    let (source, is_break) = (unit.source, |token: &Token| {
        matches!(token.kind, TokenKind::Fixed(NEWLINE) | TokenKind::End)
    });
    let mut seen = std::collections::HashSet::new();
    for error in unit
        .diagnostics
        .iter_mut()
        .filter(|error| error.kind == Kind::Syntax && error.edits.is_empty())
    {
        let line = source.lines_around(error.primary.span.before());
        if !seen.insert(line) {
            continue;
        }
        let tokens =
            &lexed.tokens[lexed.tokens.partition_point(|token| token.span.start < line.start)..];
        let word = |&token: &Token| {
            (
                if let TokenKind::Fixed(usual) = token.kind { usual } else { &source[token.span] },
                token,
            )
        };
        let words: Vec<_> = tokens.iter().take_while(|token| !is_break(token)).map(word).collect();
        if let Some(better) = named_end(&words)
            .or_else(|| habits(&words))
            .or_else(|| shorthand(&words, language, source))
        {
            *error = better;
        }
    }
}

fn named_end(words: &[Word<'_>]) -> Option<Diagnostic> {
    let [("fin", end), (_, name)] = *words else { return None };
    let error = Diagnostic::new(Kind::Syntax, name.span, say::FIN_WITH_A_NAME);
    Some(error.help(say::FIN_ALONE).edit(end.span.after().to(name.span), ""))
}

/// `x += 1` and `x++`.
fn shorthand(words: &[Word<'_>], language: &str, source: &Source) -> Option<Diagnostic> {
    let at = words.windows(3).position(|three| {
        three[0].1.kind == TokenKind::Name
            && ["+", "-", "*", "/"].contains(&three[1].0)
            && ["=", three[1].0].contains(&three[2].0)
    })?;
    let [(name, first), (operator, sign), (second, end), rest @ ..] = &words[at..] else {
        return None;
    };
    let error = Diagnostic::new(
        Kind::Syntax,
        sign.span.to(end.span),
        say::has_no(&language, &format!("{operator}{second}")),
    );
    let (value, last) = match rest {
        [] if *second != "=" && ["+", "-"].contains(operator) => ("1".to_owned(), end),
        _ if *second != "=" => return None,
        [(_, only)] => (source[only.span].to_owned(), only),
        [(_, start), .., (_, last)] if at == 0 => {
            (format!("({})", &source[start.span.to(last.span)]), last)
        }
        _ => return Some(error.help(say::write(&format!("{name} = {name} {operator} …")))),
    };
    let right = format!("{name} = {name} {operator} {value}");
    Some(error.help(say::write(&right)).edit(first.span.to(last.span), right))
}

/// The truth value that another language spells so.
pub fn meant_truth(word: &str) -> Option<bool> {
    match &*word.to_lowercase() {
        "true" | "verdad" | "verdadero" | "cierto" => Some(true),
        "false" | "falso" => Some(false),
        _ => None,
    }
}

/// An error about some text, which should be spelt so.
pub fn respell(span: Span, error: Message, right: &str) -> Diagnostic {
    Diagnostic::new(Kind::Syntax, span, error).help(say::write(&right)).edit(span, right)
}
