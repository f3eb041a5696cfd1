//! Dibujar's grammar.

use combine::{Parser, choice, optional, parser, satisfy_map, sep_by1, value};

use super::words::{COLORS, COMPARISONS, LEXICON, TYPES};
use crate::diagnostic::{Diagnostic, Kind, say};
use crate::front::lines::grammar::{self as lines, Lines, broken, header, skip_newlines};
use crate::front::lines::tree::{Body, Function, Start, Statement, TypeName};
use crate::front::shared::expression::{expression, parenthesised};
use crate::front::shared::parser::Level::{Infix, Prefix};
use crate::front::shared::parser::{
    Grammar, Operators, Parsed, Tokens, done, enclosed, fixed, listed, name, required, rules,
    unless,
};
use crate::front::shared::token::{NEWLINE, Token, TokenKind};
use crate::front::shared::tree::{Atom, Expr, Step};
use crate::source::Span;

pub static GRAMMAR: Grammar = Grammar {
    operators: Operators {
        levels: &[
            Infix(&["|"]),
            Infix(&["&"]),
            Prefix(&["!"]),
            Infix(COMPARISONS),
            Infix(&["+", "-"]),
            Infix(&["*", "/", "^"]),
            Prefix(&["-", "+"]),
        ],
        atom,
    },
    brackets: &[("(", ")"), ("[", "]")],
};

static LINES: Lines = Lines {
    statement: |_| statement(),
    enders: &["fin", "sinosi", "sino", "caso", "predeterminado", "error", "dibujar"],
};

pub struct Tree {
    pub functions: Vec<Function>,
    pub main: Body,
    /// The `dibujar` keyword, and its block.
    pub drawing: Option<(Span, Body)>,
}

pub fn program<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Tree> {
    let cases = input.count("selección");
    input.unclosed().set(input.count(":") - cases + 1 - input.count("fin"));
    let mut functions = Vec::new();
    while next_line_starts(input, "función") {
        let keyword = input.advance();
        let (signature, body) = section(input, keyword, signature())?.0;
        functions.extend(signature.map(|function| Function {
            body,
            end: input.previous_word(),
            ..function
        }));
    }
    let (main, _) = LINES.statements(input, None)?;
    if input.at_end() || input.at("dibujar") {
        let error =
            Diagnostic::new(Kind::Syntax, input.previous_word().after(), say::MAIN_HAS_NO_FIN);
        input.report(error.help(say::EVERY_BLOCK_ENDS));
    } else {
        input.take(required(fixed("fin"), say::AN_INSTRUCTION))?;
    }
    let mut drawing = None;
    if next_line_starts(input, "dibujar") {
        let keyword = input.advance();
        drawing = Some((keyword, section(input, keyword, value(()))?.0.1));
    }
    let last_fin = input.previous_word();
    skip_newlines(input);
    if !input.at_end() {
        input.report(
            input.expected(say::THE_END_OF_THE_PROGRAM).related(last_fin, say::THIS_FIN_ENDS_IT),
        );
    }
    done(Tree { functions, main, drawing })
}

/// A line break may follow any `fin`, even where its instruction goes on.
fn next_line_starts(input: &mut Tokens<'_>, keyword: &'static str) -> bool {
    let next = input.rest().iter().find(|token| token.kind != TokenKind::Fixed(NEWLINE));
    let found = next.is_some_and(|token| token.kind == TokenKind::Fixed(keyword));
    if found {
        skip_newlines(input);
    }
    found
}

/// The rest of a header, then its block.
fn section<'a, P: Parser<Tokens<'a>>>(
    input: &mut Tokens<'a>,
    keyword: Span,
    rest: P,
) -> Parsed<'a, (Option<P::Output>, Body)> {
    done((header(input, rest), LINES.body(input, keyword)?.0))
}

/// A further block of the same instruction, if one comes next.
fn continuation<'a>(input: &mut Tokens<'a>, keyword: &'static str) -> Parsed<'a, Option<Body>> {
    if !next_line_starts(input, keyword) {
        return done(None);
    }
    let keyword = input.advance();
    done(Some(section(input, keyword, value(()))?.0.1))
}

fn atom<'a>(input: &mut Tokens<'a>) -> Parsed<'a, (Atom, Span)> {
    if input.at_name() && input.peek_ahead(1).kind == TokenKind::Fixed("[") {
        let (name, (indices, span)) = input.take((name(), indices()))?;
        return done((Atom::Index(name, indices), name.to(span)));
    }
    let constant = satisfy_map(|token: Token| match token.kind {
        TokenKind::Fixed(word)
            if word == "pi" || COLORS.iter().any(|&(color, _)| color == word) =>
        {
            Some((Atom::Keyword(word), token.span))
        }
        _ => None,
    });
    done(input.take(constant.or(lines::atom(&LEXICON.quoting, "verdad")))?)
}

rules! {
    fn type_name() -> TypeName {
        satisfy_map(|Token { kind, span }| TYPES.iter().find(|&&(word, _)| kind == TokenKind::Fixed(word)).map(|&(_, ty)| TypeName { ty, span }))
    }

    fn indices() -> (Vec<Expr>, Span) {
        enclosed("[", sep_by1(expression(), fixed(",")), "]")
    }

    fn signature() -> Function {
        let param = (required(type_name(), say::THE_PARAMETER_TYPE).map(Some), required(name(), say::THE_PARAMETER_NAME));
        let params = listed("(", param, ")");
        (required(type_name(), say::THE_FUNCTION_TYPE), required(name(), say::THE_FUNCTION_NAME), required(params, say::token(&"(")))
            .map(|(result, name, (params, _))| Function { name, params, result: Some(result), body: Body::new(), end: name })
    }

    fn statement() -> Statement {
        let result = required(enclosed("(", optional(unless(")").with(expression())), ")"), say::PARENTHESIS_AFTER_RETORNAR);
        choice((
            declaration(),
            parser(simple),
            fixed("salir").map(Statement::Break),
            (fixed("retornar"), result).map(|(keyword, (value, _))| Statement::Return { keyword, value }),
            parser(compound),
        ))
    }

    fn declaration() -> Statement {
        let start = choice((
            fixed("=").with(expression()).map(Start::Value),
            indices().map(|(sizes, _)| Start::Array(sizes)),
            value(()).map(|()| Start::Zero),
        ));
        (type_name(), sep_by1((required(name(), say::A_NAME_TO_DECLARE), start), fixed(",")))
            .map(|(ty, names)| Statement::Declare { ty, names })
    }

    /// What is between the parentheses of `para`.
    fn counting() -> (Option<Statement>, Option<Expr>, Option<Statement>) {
        let first = declaration().or(parser(simple));
        let step = parser(simple).or(expression().map(Statement::Eval));
        let semicolon = || required(fixed(";"), say::token(&";"));
        (optional(first).skip(semicolon()), optional(unless(";").with(expression())).skip(semicolon()), optional(unless(")").with(step)))
    }
}

/// What starts with a name: an assignment, a change by one, or a call.
fn simple<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Statement> {
    if !input.at_name() {
        return input.decline();
    }
    if let TokenKind::Fixed(operator @ ("=" | "++" | "--")) = input.peek_ahead(1).kind {
        let (name, span) = (input.advance(), input.advance());
        return done(match operator {
            "=" => Statement::Assign { name, value: input.take(expression())? },
            _ => Statement::Change {
                name,
                step: Step { operator: &operator[1..], span, operand: None },
            },
        });
    }
    let start = input.take(expression())?;
    match start.atom {
        Atom::Index(name, indices) if start.steps.is_empty() => {
            let value =
                input.take(required(fixed("="), say::SIGN_AFTER_CELL).with(expression()))?;
            done(Statement::SetCell { name, indices, value })
        }
        // In the header of `para`, any value may stand alone.
        _ if input.at_any(&[";", ")"])
            || (matches!(start.atom, Atom::Call(..)) && start.steps.is_empty()) =>
        {
            done(Statement::Eval(start))
        }
        _ => input.fail(input.expected(say::AFTER_A_NAME).note(say::DECLARATION_STARTS_WITH_TYPE)),
    }
}

fn compound<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Statement> {
    let TokenKind::Fixed(
        word @ ("si" | "selección" | "mientras" | "hacer" | "repetir" | "para" | "probar"
        | "función"),
    ) = input.peek().kind
    else {
        return input.decline();
    };
    let keyword = input.advance();
    match word {
        "si" => conditional(input, keyword),
        "selección" => selection(input, keyword),
        "mientras" => {
            let (condition, after) = section(input, keyword, parenthesised())?.0;
            done(Statement::Loop { before: Body::new(), condition, after })
        }
        "para" => {
            let (parts, body) = section(
                input,
                keyword,
                required(enclosed("(", counting(), ")"), say::token(&"(")),
            )?
            .0;
            let Some(((first, condition, step), _)) = parts else { return done(broken()) };
            let always =
                Expr { atom: Atom::Bool(true), atom_span: keyword, steps: vec![], span: keyword };
            let condition = condition.or(Some(always));
            let after = [Statement::Scope(body)].into_iter().chain(step).collect();
            done(Statement::Scope(
                first
                    .into_iter()
                    .chain([Statement::Loop { before: Body::new(), condition, after }])
                    .collect(),
            ))
        }
        "función" => {
            input.report(Diagnostic::new(Kind::Syntax, keyword, say::FUNCTIONS_GO_FIRST));
            section(input, keyword, signature()).map(|(_, commit)| (broken(), commit))
        }
        _ => {
            let body = section(input, keyword, value(()))?.0.1;
            after_block(input, word, body)
        }
    }
}

/// The instructions that go on after their first `fin`.
fn after_block<'a>(input: &mut Tokens<'a>, word: &str, body: Body) -> Parsed<'a, Statement> {
    done(match word {
        "hacer" => {
            next_line_starts(input, "mientras");
            let condition = input.take(
                required(fixed("mientras"), say::MIENTRAS_AFTER_HACER).with(parenthesised()),
            )?;
            Statement::Loop { before: body, condition: Some(condition), after: Body::new() }
        }
        "repetir" => {
            if !next_line_starts(input, "(") {
                return input.fail(input.expected(say::TURNS_AFTER_REPETIR));
            }
            Statement::Repeat { count: input.take(parenthesised())?, body }
        }
        _ => match continuation(input, "error")?.0 {
            Some(handler) => Statement::Try(body, handler),
            None => {
                return input.fail(input.expected(say::ERROR_AFTER_PROBAR));
            }
        },
    })
}

fn conditional<'a>(input: &mut Tokens<'a>, mut keyword: Span) -> Parsed<'a, Statement> {
    let mut arms = Vec::new();
    loop {
        let (condition, then) = section(input, keyword, parenthesised())?.0;
        arms.extend(condition.map(|condition| (condition, then)));
        if !next_line_starts(input, "sinosi") {
            return done(Statement::If {
                arms,
                otherwise: continuation(input, "sino")?.0.unwrap_or_default(),
            });
        }
        keyword = input.advance();
    }
}

/// Each case becomes a comparison with the variable.
fn selection<'a>(input: &mut Tokens<'a>, header_word: Span) -> Parsed<'a, Statement> {
    let subject = header(
        input,
        required(enclosed("(", required(name(), say::A_VARIABLE), ")"), say::token(&"(")),
    );
    if !next_line_starts(input, "caso") {
        skip_newlines(input);
        return input.fail(input.expected(say::token(&"caso")));
    }
    let mut arms = Vec::new();
    while next_line_starts(input, "caso") {
        let keyword = input.advance();
        let (literal, then) = section(input, keyword, parser(literal))?.0;
        arms.extend(subject.zip(literal).map(|((name, _), literal)| {
            let steps = vec![Step { operator: "==", span: keyword, operand: Some(literal) }];
            (Expr { atom: Atom::Name, atom_span: name, steps, span: name }, then)
        }));
    }
    let otherwise = continuation(input, "predeterminado")?.0.unwrap_or_default();
    // Where the file has a `fin` too many, one in line with the header is it.
    let next = input.rest().iter().find(|token| token.kind != TokenKind::Fixed(NEWLINE));
    let is_in_line =
        next.is_some_and(|next| input.indentation(next.span) >= input.indentation(header_word));
    if input.unclosed().get() < 0 && is_in_line && next_line_starts(input, "fin") {
        input.unclosed().set(input.unclosed().get() + 1);
        let extra = input.advance();
        input.report_extra(extra, say::SELECTION_HAS_NO_FIN, say::ENDS_WITH_LAST_CASE);
    }
    done(Statement::If { arms, otherwise })
}

fn literal<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Expr> {
    let value = input.take(expression())?;
    let computed =
        matches!(value.atom, Atom::Name | Atom::Call(..) | Atom::Index(..) | Atom::Group(_));
    if computed || value.steps.iter().any(|step| step.operand.is_some()) {
        return input.fail(Diagnostic::new(Kind::Syntax, value.span, say::CASE_TAKES_A_LITERAL));
    }
    done(value)
}
