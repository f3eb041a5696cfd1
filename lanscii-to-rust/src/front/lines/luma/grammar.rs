//! Luma's grammar.

use combine::{Parser, choice, optional, parser, value};

use super::{COMPARISONS, LEXICON};
use crate::diagnostic::{Diagnostic, Kind, say};
use crate::front::lines::grammar::{self as lines, Lines, belongs_to, close, header};
use crate::front::lines::tree::{Body, Function, Statement, TypeName};
use crate::front::shared::expression::expression;
use crate::front::shared::parser::Level::{Infix, Prefix, Unchained};
use crate::front::shared::parser::{
    Grammar, Operators, Parsed, Tokens, done, fixed, listed, name, required, rules, word,
};
use crate::front::shared::token::{NEWLINE, Token, TokenKind};
use crate::front::shared::tree::Atom;
use crate::ir::Type;
use crate::source::Span;

pub static GRAMMAR: Grammar = Grammar {
    operators: Operators {
        levels: &[
            Infix(&["o"]),
            Infix(&["y"]),
            Prefix(&["no"]),
            Unchained(COMPARISONS),
            Infix(&["+", "-"]),
            Infix(&["*", "/", "modulo"]),
            Prefix(&["-"]),
        ],
        atom,
    },
    brackets: &[("(", ")")],
};

static LINES: Lines = Lines { statement: |_| statement(), enders: &["fin", "sino"] };

pub fn program<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Body> {
    let lines = input.rest().split(|token| token.kind == TokenKind::Fixed(NEWLINE));
    let is = |token: Option<&Token>, words: &[&str]| {
        token.is_some_and(|t| {
            words.iter().any(|&word| matches!(t.kind, TokenKind::Fixed(fixed) if fixed == word))
        })
    };
    let opens = |line: &&[Token]| {
        is(line.first(), &["si", "mientras"])
            || (is(line.last(), &[":"]) && !is(line.first(), &["sino"]))
    };
    input.unclosed().set(lines.filter(opens).count() as isize - input.count("fin"));

    let mut body = Body::new();
    loop {
        body.extend(LINES.statements(input, None)?.0);
        if input.at_end() {
            return done(body);
        }
        let message = if input.at("fin") { say::FIN_CLOSES_NOTHING } else { say::SINO_WITHOUT_SI };
        let error = Diagnostic::new(Kind::Syntax, input.peek().span, message);
        input.report(if input.at("fin") { error } else { error.help(say::SINO_BEFORE_FIN) });
        if input.at("sino") {
            let keyword = input.advance();
            input.skip_line(&[]);
            LINES.under(input, keyword)?;
        }
        let _ = input.take(fixed("fin"));
    }
}

fn atom<'a>(input: &mut Tokens<'a>) -> Parsed<'a, (Atom, Span)> {
    let form = word("entero")
        .map(|span| ("lee entero", span))
        .or(word("decimal").map(|span| ("lee decimal", span)));
    let read = (fixed("lee"), optional(form)).map(|(keyword, form)| {
        let (spelling, end) = form.unwrap_or(("lee", keyword));
        (Atom::Keyword(spelling), keyword.to(end))
    });
    done(input.take(read.or(lines::atom(&LEXICON.quoting, "verdadero")))?)
}

rules! {
    fn statement() -> Statement {
        let result = parser(|input: &mut Tokens<'_>| done(if input.at(NEWLINE) || input.at_end() { None } else { Some(input.take(expression())?) }));
        choice((
            parser(keyword_as_name),
            parser(conditional),
            parser(repetition),
            (fixed("escribe"), expression()).map(|(keyword, value)| Statement::Write { keyword, value }),
            (fixed("devuelve"), result).map(|(keyword, value)| Statement::Return { keyword, value }),
            parser(named),
        ))
    }

    fn param() -> (Option<TypeName>, Span) {
        parser(|input: &mut Tokens<'_>| {
            let first = input.take(name())?;
            let Ok(second) = input.take(name()) else { return done((None, first)) };
            let ty = match input.text(first) {
                "entero" => Type::Int,
                "decimal" => Type::Real,
                "caracter" | "carácter" => Type::Char,
                "booleano" => Type::Bool,
                "cadena" => Type::Text,
                _ => {
                    let error = Diagnostic::new(Kind::Syntax, first, say::TYPE_OR_COMMA);
                    return input.fail(error.note(say::LUMA_TYPES));
                }
            };
            done((Some(TypeName { ty, span: first }), second))
        })
    }
}

/// `y`, `o`, `V` and `F` are easily taken for names.
fn keyword_as_name<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Statement> {
    let Token { kind, span } = input.peek();
    if matches!(kind, TokenKind::Fixed(word) if word.starts_with(char::is_alphabetic))
        && input.peek_ahead(1).kind == TokenKind::Fixed("=")
    {
        let message = say::keyword_as_name(&input.text(span));
        return input.fail(Diagnostic::new(Kind::Syntax, span, message));
    }
    input.decline()
}

fn conditional<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Statement> {
    let keyword = input.take(fixed("si"))?;
    let condition = header(input, expression());
    let ((then, _), mut otherwise) = (LINES.under(input, keyword)?, Body::new());
    let mut sections = 0;
    while belongs_to(input, keyword, "sino") {
        let sino = input.advance();
        if input.at("si") {
            input.report(input.expected(say::token(&":")).help(say::SI_UNDER_SINO));
        } else if sections > 0 {
            input.report(Diagnostic::new(Kind::Syntax, sino, say::SECOND_SINO));
        }
        sections += usize::from(!input.at("si"));
        header(input, value(()));
        otherwise = LINES.under(input, keyword)?.0;
    }
    close(input, keyword);
    done(match condition {
        Some(condition) => Statement::If { arms: vec![(condition, then)], otherwise },
        None => Statement::Scope(then),
    })
}

fn repetition<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Statement> {
    let keyword = input.take(fixed("mientras"))?;
    let condition = header(input, expression());
    done(Statement::Loop { before: Body::new(), condition, after: LINES.body(input, keyword)?.0 })
}

/// An assignment, a definition or a call.
fn named<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Statement> {
    if !input.at_name() && !input.at("lee") {
        return input.decline();
    }
    if input.peek_ahead(1).kind == TokenKind::Fixed("=") {
        return done(
            input.take(
                (name(), fixed("="), expression())
                    .map(|(name, _, value)| Statement::Assign { name, value }),
            )?,
        );
    }
    if input.at_name() && is_definition(input) {
        return definition(input);
    }
    let call = input.take(expression())?;
    if !call.steps.is_empty() {
        let error = Diagnostic::new(Kind::Syntax, call.span, say::VALUE_NOT_USED);
        return input.fail(error.help(say::ASSIGN_OR_SHOW));
    }
    done(Statement::Eval(call))
}

/// Without its `:` a header looks like a call, but leaves a `fin` over and has an indented body.
fn is_definition(input: &Tokens<'_>) -> bool {
    let rest = input.rest();
    let line = rest
        .iter()
        .position(|token| matches!(token.kind, TokenKind::Fixed(NEWLINE | ":")))
        .unwrap_or(rest.len() - 1);
    if rest[line].kind == TokenKind::Fixed(":") {
        return true;
    }
    let indented = |next: &Token| input.indentation(next.span) > input.indentation(rest[0].span);
    let forgot = input.unclosed().get() < 0 && rest.get(line + 1).is_some_and(indented);
    input.unclosed().set(input.unclosed().get() + isize::from(forgot));
    forgot
}

fn definition<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Statement> {
    let name = input.advance();
    if input.is_nested() {
        input.report(Diagnostic::new(Kind::Syntax, name, say::NESTED_FUNCTION));
    }
    let params =
        header(input, optional(listed("(", required(param(), say::A_PARAMETER_NAME), ")")));
    let params = params.flatten().map(|(params, _)| params).unwrap_or_default();
    let (body, _) = LINES.body(input, name)?;
    let function = Function { name, params, result: None, body, end: input.previous_word() };
    done(if input.is_nested() { lines::broken() } else { Statement::Function(function) })
}
