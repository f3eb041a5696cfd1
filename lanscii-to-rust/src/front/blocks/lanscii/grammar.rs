//! Lanscii's grammar.

use combine::{Parser, attempt, choice, many1, optional, parser};

use super::functions;
use crate::diagnostic::{Diagnostic, Kind, say};
use crate::front::blocks::grammar::{canvas_atom, levels, read, write};
use crate::front::blocks::sequence::{Sequence, assignment};
use crate::front::blocks::tree::{Block, Declaration, Instruction, Program, Use};
use crate::front::shared::expression::{expression, expression_before};
use crate::front::shared::parser::{
    Grammar, Operators, Parsed, Tokens, done, enclosed, fixed, listed, name, required, rules, word,
};
use crate::front::shared::token::TokenKind;
use crate::front::shared::tree::{Atom, Expr};
use crate::ir::Type;
use crate::source::Span;

pub static GRAMMAR: Grammar = Grammar {
    operators: Operators { levels: &levels(&["~", "&"]), atom },
    brackets: &[("{", "}"), ("(", ")"), ("[", "]")],
};

static SEQUENCE: Sequence = Sequence {
    instruction: |_| instruction(),
    starters: &["read", "write", "{", "(", "["],
    divider: ":",
};

pub fn program<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Program> {
    let mut inputs = Vec::new();
    while input.at_name() && input.text(input.peek().span) == "use" {
        inputs.extend(input.recovering(use_line(), &[";", "{"]));
        if input.take(fixed(";")).is_err() {
            input.report_missing(";", say::AFTER_AN_INPUT);
        }
    }
    let body = input.take(required(block(), say::BRACE_TO_START))?;
    done(Program { inputs, body })
}

rules! {
    fn use_line() -> Use {
        let default = required(fixed("="), say::THE_DEFAULT).with(expression());
        (word("use"), required(sigil(), say::A_SIGIL), required(name(), say::THE_INPUT_NAME), default)
            .map(|(keyword, ty, name, default)| Use { keyword, ty, name, default })
    }

    fn sigil() -> Type {
        choice((fixed("%").map(|_| Type::Int), fixed("!").map(|_| Type::Bool), fixed("@").map(|_| Type::Canvas)))
    }

    fn block() -> Instruction {
        enclosed("{", (parser(declarations), sequence()), "}")
            .map(|((declarations, body), _)| Instruction::Block(Block { declarations, body }))
    }

    fn sequence() -> Vec<Instruction> {
        parser(|input| SEQUENCE.parse(input))
    }

    fn instruction() -> Instruction {
        let keywords: &[(_, &[_])] = &[("write", &["print", "println", "escribe", "escribir", "imprimir"]), ("read", &["scan", "input", "lee", "leer"])];
        choice((
            parser(foreign_keyword),
            parser(|input| assignment(input, ("=", ":="), keywords)),
            read("read"),
            write("write"),
            block(),
            enclosed("(", conditional(), ")").map(|(instruction, _)| instruction),
            enclosed("[", iteration(), "]").map(|(instruction, _)| instruction),
        ))
    }

    fn conditional() -> Instruction {
        let then = required(fixed("?"), say::MARK_AFTER_CONDITION).with(sequence());
        let otherwise = optional(parser(otherwise).with(sequence())).map(Option::unwrap_or_default);
        (expression(), then, otherwise)
            .map(|(condition, then, otherwise)| Instruction::If { arms: vec![(condition, then)], otherwise })
    }

    fn iteration() -> Instruction {
        let counter = attempt(name().skip(fixed(":"))).or(parser(counter_with_equals));
        let last = || fixed("..").with(expression());
        let named = (counter, expression(), required(last(), say::DOTS_BETWEEN_BOUNDS))
            .map(|(counter, first, last)| (Some(counter), first, Some(last)));
        let unnamed = (expression(), optional(last())).map(|(first, last)| (None, first, last));
        let body = required(fixed("|"), say::BAR_BEFORE_BODY).with(sequence());
        (named.or(unnamed), body).map(|((counter, first, last), body): ((_, Expr, _), _)| match last {
            Some(last) => Instruction::Count { counter, bounds: Box::new([first, last]), body },
            None => Instruction::Loop { before: vec![], condition: first, after: body },
        })
    }
}

fn atom<'a>(input: &mut Tokens<'a>) -> Parsed<'a, (Atom, Span)> {
    if lacks_brackets(input) {
        return call_without_brackets(input);
    }
    if !input.at_name()
        || input.peek_ahead(1).kind != TokenKind::Fixed("(")
        || is_conditional(input)
    {
        return canvas_atom(input, "#");
    }
    let name = input.advance();
    let (args, brackets) = input.take(listed("(", expression(), ")"))?;
    done((Atom::Call(name, args), name.to(brackets)))
}

/// Whether a value follows a function's name, and does not start the next instruction.
fn lacks_brackets(input: &Tokens<'_>) -> bool {
    let is_value = match input.peek_ahead(1).kind {
        TokenKind::Name => {
            input.peek_ahead(2).kind != TokenKind::Fixed("=")
                && input.text(input.peek_ahead(1).span) != "else"
        }
        TokenKind::Fixed(sign) => ["#", "$"].contains(&sign),
        kind => matches!(kind, TokenKind::Picture | TokenKind::Cell(_) | TokenKind::Integer),
    };
    is_value
        && input.at_name()
        && functions::ALL.iter().any(|function| function.name == input.text(input.peek().span))
}

fn call_without_brackets<'a>(input: &mut Tokens<'a>) -> Parsed<'a, (Atom, Span)> {
    let name = input.advance();
    let (text, first) = (input.text(name), input.peek().span);
    let error = Diagnostic::new(Kind::Syntax, first, say::call_needs_brackets(&text));
    let form = functions::ALL.iter().find(|function| function.name == text).expect("it is one");
    if form.params.len() > 1 {
        let params = Vec::from_iter(form.params.iter().map(|param| param.0));
        return input.fail(error.help(say::write(&format!("{text}({})", params.join(", ")))));
    }
    let (argument, _) =
        expression_before(input, if form.params[0].1 == Type::Int { "~" } else { "*" })?;
    let (whole, help) =
        (name.to(argument.span), say::write(&format!("{text}({})", input.text(argument.span))));
    input.report(
        error.help(help).edit(name.after().to(first.before()), "(").edit(whole.after(), ")"),
    );
    done((Atom::Call(name, vec![argument]), whole))
}

/// Whether the bracket after a name opens a conditional, before which a `;` is then missing.
fn is_conditional(input: &Tokens<'_>) -> bool {
    let mut depth = 0;
    let verdict = (2..).find_map(|distance| match input.peek_ahead(distance).kind {
        TokenKind::Fixed("?") => Some(depth == 0),
        TokenKind::Fixed("," | ")") if depth == 0 => Some(false),
        TokenKind::Fixed(";") | TokenKind::End => Some(false),
        kind => {
            depth +=
                i32::from(kind == TokenKind::Fixed("(")) - i32::from(kind == TokenKind::Fixed(")"));
            None
        }
    });
    verdict == Some(true)
}

fn declarations<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Vec<Declaration>> {
    let mut declarations = Vec::new();
    while let Ok(ty) = input.take(sigil()) {
        declarations.push(Declaration {
            ty,
            names: input.take(required(many1(parser(declared)), say::A_NAME_TO_DECLARE))?,
        });
        if input.at(";")
            && matches!(input.peek_ahead(1).kind, TokenKind::Fixed("%" | "!" | "@" | "|"))
        {
            let semicolon = input.advance();
            input.report_extra(semicolon, say::NO_SEMICOLON_IN_DECLARATIONS, say::SPACES_SEPARATE);
        }
    }
    if !declarations.is_empty() && input.take(fixed("|")).is_err() {
        input.report_missing("|", say::AFTER_DECLARATIONS);
    }
    done(declarations)
}

/// If the `|` is missing, the first assignment must not be taken for another name.
fn declared<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Span> {
    if input.peek_ahead(1).kind != TokenKind::Fixed("=") {
        return done(input.take(name())?);
    }
    let ends = |kind: &TokenKind| {
        matches!(kind, TokenKind::End | TokenKind::Fixed("|" | ";" | "[" | "{" | "}"))
    };
    let before_bar = (2..).map(|distance| input.peek_ahead(distance).kind).find(ends)
        == Some(TokenKind::Fixed("|"));
    if !before_bar
        && input.text(input.previous()).starts_with(|c: char| c.is_alphanumeric() || c == '_')
    {
        return input.decline();
    }
    let name = input.take(name())?;
    let error = Diagnostic::new(Kind::Syntax, input.advance(), say::DECLARATION_WITH_VALUE);
    input.report(error.help(say::DECLARE_THEN_ASSIGN));
    input.take(expression())?;
    done(name)
}

/// The `:` of a conditional, or the `else` that was meant as one.
fn otherwise<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Span> {
    let Ok(span) = input.take(word("else")) else { return done(input.take(fixed(":"))?) };
    input.report(
        Diagnostic::new(Kind::Syntax, span, say::has_no(&"Lanscii", &"else"))
            .help(say::WRITE_A_COLON)
            .edit(span, ":"),
    );
    done(span)
}

/// `[i = 1 .. 3 | …]` could only be a type error, which would not say what was meant.
fn counter_with_equals<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Span> {
    let ends = |kind: &TokenKind| {
        matches!(kind, TokenKind::End | TokenKind::Fixed("|" | ".." | ";" | "["))
    };
    let is_range = || {
        (2..).map(|distance| input.peek_ahead(distance).kind).find(ends)
            == Some(TokenKind::Fixed(".."))
    };
    if !input.at_name() || input.peek_ahead(1).kind != TokenKind::Fixed("=") || !is_range() {
        return input.decline();
    }
    let (name, sign) = (input.advance(), input.advance());
    input.report(
        Diagnostic::new(Kind::Syntax, sign, say::COLON_AFTER_COUNTER)
            .help(say::WRITE_A_COLON)
            .edit(sign, ":"),
    );
    done(name)
}

/// These are ordinary names, unless no `=` follows.
fn foreign_keyword<'a>(input: &mut Tokens<'a>) -> Parsed<'a, Instruction> {
    let (span, assigned) = (input.peek().span, input.peek_ahead(1).kind == TokenKind::Fixed("="));
    if input.text(span) == "use"
        && matches!(input.peek_ahead(1).kind, TokenKind::Fixed("%" | "!" | "@"))
    {
        let error = Diagnostic::new(Kind::Syntax, span, say::INPUT_OUT_OF_PLACE);
        return input.fail(error.help(say::USE_COMES_FIRST));
    }
    let form = match input.text(span) {
        "if" | "si" if !assigned => say::CONDITIONAL_FORM,
        "while" | "mientras" if !assigned => say::WHILE_FORM,
        "for" | "para" if !assigned => say::COUNTED_FORM,
        _ => return input.decline(),
    };
    input.fail(
        Diagnostic::new(Kind::Syntax, span, say::has_no(&"Lanscii", &input.text(span)))
            .help(say::write(&form)),
    )
}
