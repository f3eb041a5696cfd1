//! Luma's types, operators and conversions.

use super::COMPARISONS;
use super::state::{Checker, Luma};
use crate::diagnostic::{Diagnostic, say};
use crate::front::lines::tree::{Body, Statement};
use crate::front::lines::{self, Conversion, Fractions, Rules};
use crate::front::shared::Unit;
use crate::front::shared::builder::Operand;
use crate::front::shared::signature::TypeNames;
use crate::front::shared::tree::Atom;
use crate::ir::Type::{Bool, Char, Int, Real, Text};
use crate::ir::{Block, IntOp, Op, Program, Type};
use crate::routines::{input, print, real, text};
use crate::source::{Source, Span};

pub fn check(unit: &mut Unit<'_>, tree: &Body) -> Program {
    #[cfg(feature = "__ide")]
    lines::outline::draw(unit, &[], tree, None);
    let mut checker = Checker::new(unit, Luma::default());
    checker.list_functions(tree);
    let body = checker.statements(tree);
    checker.finish_instances();
    let main = checker.take_declarations().into_iter().chain(body).collect();
    checker.finish(main)
}

impl Rules for Luma<'_> {
    const TYPE_NAMES: TypeNames = |ty| match ty {
        Int => ("entero", say::AN_ENTERO),
        Real => ("decimal", say::A_DECIMAL),
        Char => ("caracter", say::LUMA_CHARACTER),
        Bool => ("booleano", say::A_BOOLEANO),
        Text => ("cadena", say::A_CADENA),
        Type::Unit => ("", say::NOTHING),
        _ => ("?", say::A_VALUE),
    };
    const TRUTH: &'static str = "verdadero";
    const BLOCK_SCOPES: bool = false;
    const COMPARISONS: &'static [&'static str] = COMPARISONS;
    const CONNECTIVES: [&'static str; 3] = ["y", "o", "no"];
    const FRACTIONS: Fractions = Fractions {
        ty: Real,
        arithmetic: [&real::PLUS, &real::MINUS, &real::TIMES, &real::DIVIDED_BY, &real::NEGATED],
        text: &real::TEXT,
    };

    fn statement(
        checker: &mut lines::Checker<'_, '_, Self>,
        statement: &Statement,
        block: &mut Block,
    ) {
        match statement {
            Statement::Assign { name, value } => checker.assign(*name, value, block),
            Statement::Write { keyword, value } => {
                let value = checker.expression(value, None);
                let value = checker.displayable(value);
                checker.builder.perform(block, Op::routine(&print::PRINT), vec![value], *keyword);
            }
            Statement::Return { keyword, value } => {
                checker.devuelve(*keyword, value.as_ref(), block)
            }
            Statement::Function(function) => checker.define(function.name),
            _ => unreachable!("Luma's grammar has no other statements"),
        }
    }

    fn atom(
        checker: &mut lines::Checker<'_, '_, Self>,
        atom: &Atom,
        span: Span,
        wanted: Option<Type>,
    ) -> Operand {
        if let Atom::Keyword(typed @ ("lee entero" | "lee decimal")) = atom {
            checker.unit.extension(span, say::token(typed));
        }
        match atom {
            Atom::Real => match checker.unit.text(span).parse::<f64>() {
                Ok(value) if value.is_finite() => Operand::constant(value, span),
                _ => checker.decimal_too_large(span),
            },
            Atom::Keyword("lee entero") => checker.routine(&input::READ_INT, vec![], Int, span),
            Atom::Keyword("lee decimal") => checker.routine(&real::READ, vec![], Real, span),
            Atom::Keyword(_) => {
                checker.rules.reads_text = true;
                checker.routine(&text::READ_LINE, vec![], Text, span)
            }
            Atom::Call(name, args) => checker.named([*name, span], Some(args), wanted),
            _ => checker.named([span; 2], None, wanted),
        }
    }

    fn common_type(operator: &str, first: Type, last: Type) -> Option<Type> {
        match (first, last) {
            (Text, _) | (_, Text) if operator == "+" => Some(Text),
            (Int, Real) | (Real, Int) => Some(Real),
            _ => (first == last).then_some(first),
        }
    }

    fn own_operator(operator: &str, ty: Type) -> Option<Op> {
        (operator == "modulo" && ty == Int).then(|| Op::checked(IntOp::Rem))
    }

    fn conversion(from: Type, to: Type) -> Option<Conversion> {
        let routine = match (from, to) {
            (_, Text) => return Some(Conversion::AsPrinted),
            (Char, Int) => &text::CODE_OF,
            (Int, Char) => &text::CHAR_OF,
            (Int, Real) => &real::FROM_INT,
            _ => return None,
        };
        Some(Conversion::Through(vec![(routine, to)]))
    }

    fn advise(
        checker: &lines::Checker<'_, '_, Self>,
        error: Diagnostic,
        types: &[Type],
    ) -> Diagnostic {
        match types {
            [Text, Int | Real | Text] | [Int | Real, Text] | [Text] if checker.rules.reads_text => {
                error.help(say::LEE_GIVES_TEXT)
            }
            [Text, Int | Real] | [Int | Real, Text] => error.note(say::TEXT_IS_NO_NUMBER),
            [Text, Char] | [Char, Text] => {
                let character = error
                    .related
                    .iter()
                    .map(|label| label.span)
                    .find(|&span| checker.unit.text(span).starts_with('\''));
                let text = character.map(|span| (span, checker.unit.text(span).trim_matches('\'')));
                let edit =
                    text.filter(|(_, inside)| inside.chars().count() == 1 && *inside != "\"");
                let error = error.help(say::DOUBLE_QUOTES);
                edit.into_iter()
                    .fold(error, |error, (span, inside)| error.edit(span, format!("\"{inside}\"")))
            }
            [Real, Int] => {
                start_as_a_decimal(error.note(say::DECIMAL_IS_NO_ENTERO), checker.unit.source)
            }
            _ => error,
        }
    }
}

/// For a variable that has its type from a line such as `suma = 0`.
fn start_as_a_decimal(error: Diagnostic, source: &Source) -> Diagnostic {
    let Some(name) = error.related.first().map(|label| label.span) else { return error };
    let rest = &source[name.after().to(source.lines_around(name).after())];
    let assigned = rest.split("//").next().unwrap_or_default().trim_end();
    match assigned.trim_start().strip_prefix('=').map(str::trim) {
        Some(value) if value.parse::<i32>().is_ok() => {
            let end = name.end as usize + assigned.len();
            error
                .help(say::start_as_a_decimal(&&source[name], &format!("{value}.0")))
                .edit(Span::new(end..end), ".0")
        }
        _ => error,
    }
}
