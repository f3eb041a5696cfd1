//! Telling a program's language from its text.

use std::collections::HashSet;

use crate::Language;
use crate::front::Unit;
use crate::pipeline::on_large_stack;
use crate::source::Source;

/// In the order of [`Language::ALL`]: how a program starts, and the words and signs that hint at it.
const MARKS: [(&str, &str); Language::ALL.len()] = [
    ("{ use", r"write ~ </> <\> <|> <_> .. {% {@ {!"),
    (
        "using begin",
        r"begin end done then of type canvas integer boolean from to with := <empty> </> <\> <|> <_>",
    ),
    ("program", "program println scan int bool set min max do >< <+> <*> <%> >? <? $?"),
    (
        "escribe",
        "escribe lee devuelve igual distinto menor mayor menorigual mayorigual modulo verdadero si mientras fin",
    ),
    (
        "función funcion ent entero dec decimal tex texto escribir",
        "escribir leer retornar función funcion ent dec tex car log ras sinosi selección seleccion caso para repetir hacer \
         probar dibujar dibujarras verdad convertir nada si mientras fin",
    ),
];

/// Nothing if two languages are as likely, or none is.
pub fn detect(source: &Source) -> Option<Language> {
    let code = without_prose(&source.text);
    let words: HashSet<_> = code.split(|c: char| !c.is_alphanumeric() && c != '_').collect();
    let (first, dense) = (code.split_whitespace().next()?, code.replace(char::is_whitespace, ""));
    let likelihood = |(&language, (starts, marks)): (&Language, (&str, &str))| {
        let mut unit = Unit::new(source);
        let is_valid = on_large_stack(|| unit.analyse(language.front_end()).is_some());
        let has = |mark: &&str| {
            if mark.starts_with(char::is_alphabetic) {
                words.contains(mark)
            } else {
                dense.contains(mark)
            }
        };
        let starts_so = |start: &str| {
            first
                .strip_prefix(start)
                .is_some_and(|rest| start == "{" || !rest.starts_with(char::is_alphanumeric))
        };
        let hints = marks.split_whitespace().filter(has).count()
            + 2 * usize::from(starts.split_whitespace().any(starts_so));
        ((is_valid, hints, unit.is_parsed), language)
    };
    let mut ranked: Vec<_> = Language::ALL.iter().zip(MARKS).map(likelihood).collect();
    ranked.sort_by_key(|&(likelihood, _)| std::cmp::Reverse(likelihood));
    let [(best @ (is_valid, hints, is_parsed), language), (second, _), ..] = ranked[..] else {
        return None;
    };
    (best > second && (is_valid || hints > 1 || is_parsed && (hints > 0 || dense.contains('='))))
        .then_some(language)
}

/// Without the comments and quoted text of any of the languages.
fn without_prose(text: &str) -> String {
    const PROSE: [(&str, &str); 4] = [("{-", "-}"), ("/*", "*/"), ("//", "\n"), ("\"", "\"")];
    let (mut code, mut rest, mut pairs) = (String::new(), text, PROSE.to_vec());
    while let Some(character) = rest.chars().next() {
        // In Lanscii `#` is a value, and seldom starts a line.
        let starts_remark = character == '#'
            && !code
                .trim_end_matches([' ', '\t'])
                .ends_with(|last| !matches!(last, '\n' | ';' | '{'));
        let pair = pairs
            .iter()
            .copied()
            .find(|(open, _)| rest.starts_with(open))
            .or(starts_remark.then_some(("#", "\n")));
        match pair.map(|(open, close)| (open, rest[open.len()..].split_once(close))) {
            Some((_, Some((_, after)))) => (code, rest) = (code + "\n", after),
            Some(("#", None)) => break,
            Some((unclosed, None)) => pairs.retain(|&(open, _)| open != unclosed),
            None => {
                code.push(character);
                rest = &rest[character.len_utf8()..];
            }
        }
    }
    code
}
