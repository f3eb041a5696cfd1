//! Dibujar's types and its table of operands.

use lanscii_runtime::support;

use super::state::Dibujar;
use super::words::{COLORS, COMPARISONS};
use crate::diagnostic::{Diagnostic, Kind, say};
use crate::front::lines::tree::Statement;
use crate::front::lines::{self, Conversion, Fractions, Rules};
use crate::front::shared::builder::Operand;
use crate::front::shared::signature::TypeNames;
use crate::front::shared::tree::{Atom, Expr};
use crate::ir::Type::{Bool, Char, Decimal, Int, Text};
use crate::ir::{Block, Op, Type};
use crate::routines::{decimal, library, text};
use crate::source::Span;

const PI: &str = "3.1415926535897932384626433833";

impl Rules for Dibujar<'_> {
    const TYPE_NAMES: TypeNames = |ty| match ty {
        Int => ("entero", say::AN_ENTERO),
        Decimal => ("decimal", say::A_DECIMAL),
        Char => ("carácter", say::DIBUJAR_CHARACTER),
        Text => ("texto", say::A_TEXTO),
        Bool => ("lógico", say::A_LOGICO),
        Type::Texture => ("textura", say::A_TEXTURA),
        Type::Color => ("color", say::A_COLOR),
        Type::Array(_) => ("", say::AN_ARRAY),
        _ => ("nada", say::token(&"nada")),
    };
    const TRUTH: &'static str = "verdad";
    const BLOCK_SCOPES: bool = true;
    const COMPARISONS: &'static [&'static str] = COMPARISONS;
    const CONNECTIVES: [&'static str; 3] = ["&", "|", "!"];
    const FRACTIONS: Fractions = Fractions {
        ty: Decimal,
        arithmetic: [
            &decimal::PLUS,
            &decimal::MINUS,
            &decimal::TIMES,
            &decimal::DIVIDED_BY,
            &decimal::NEGATED,
        ],
        text: &decimal::TEXT,
    };

    fn statement(
        checker: &mut lines::Checker<'_, '_, Self>,
        statement: &Statement,
        block: &mut Block,
    ) {
        match statement {
            Statement::Declare { ty, names } => checker.declaration(*ty, names, block),
            Statement::Assign { name, value } => checker.assign(*name, value, block),
            Statement::SetCell { name, indices, value } => {
                checker.set_cell(*name, indices, value, block)
            }
            Statement::Change { name, step } => checker.change(*name, step, block),
            Statement::Return { keyword, value } => {
                checker.retornar(*keyword, value.as_ref(), block)
            }
            _ => unreachable!("Dibujar's grammar has no other statements"),
        }
    }

    fn atom(
        checker: &mut lines::Checker<'_, '_, Self>,
        atom: &Atom,
        span: Span,
        wanted: Option<Type>,
    ) -> Operand {
        let digits = match atom {
            Atom::Real => checker.unit.text(span),
            Atom::Keyword(word) => match COLORS.iter().find(|(color, _)| color == word) {
                Some(&(_, color)) => return Operand::constant(color, span),
                None => PI,
            },
            Atom::Call(name, args) => return checker.call_named(*name, args, wanted),
            Atom::Index(name, indices) => return checker.cell(*name, indices),
            _ => return checker.variable(span),
        };
        match support::parse_decimal(digits) {
            Ok(value) => Operand::constant(value, span),
            Err(_) => checker.decimal_too_large(span),
        }
    }

    fn common_type(operator: &str, first: Type, last: Type) -> Option<Type> {
        match (first, last) {
            (Char, Char) if COMPARISONS.contains(&operator) => Some(Char),
            (Int | Char, Int | Char) => Some(Int),
            (Int, Decimal) if operator == "^" => None,
            (Int | Char | Decimal, Int | Char | Decimal) => Some(Decimal),
            (Int | Char | Decimal | Text, Int | Char | Decimal | Text) if operator == "+" => {
                Some(Text)
            }
            _ if operator.starts_with(['<', '>']) => None,
            (Text | Bool | Type::Color, _) if first == last => Some(first),
            _ => None,
        }
    }

    fn own_operator(operator: &str, ty: Type) -> Option<Op> {
        match (operator, ty) {
            ("^", Int) => Some(Op::routine(&library::POWER)),
            ("^", Decimal) => Some(Op::routine(&decimal::POWER)),
            _ => None,
        }
    }

    fn conversion(from: Type, to: Type) -> Option<Conversion> {
        let (code, widened) = ((&text::CODE_OF, Int), (&decimal::FROM_INT, Decimal));
        Some(Conversion::Through(match (from, to) {
            (Char, Int) => vec![code],
            (Int, Decimal) => vec![widened],
            (Char, Decimal) => vec![code, widened],
            _ => return None,
        }))
    }

    fn advise(_: &lines::Checker<'_, '_, Self>, error: Diagnostic, types: &[Type]) -> Diagnostic {
        match types {
            [Decimal | Text, Int] => error.help(say::CONVERT_TO_ENTERO),
            [Text, Decimal] | [Int, Decimal] => error.help(say::CONVERT_TO_DECIMAL),
            [Int | Decimal | Char | Bool, Text] | [Text, Bool] => error.help(say::CONVERT_TO_TEXTO),
            _ => error,
        }
    }

    fn is_untyped(checker: &lines::Checker<'_, '_, Self>, atom: &Atom) -> bool {
        match atom {
            Atom::Group(inner) => inner.steps.is_empty() && Self::is_untyped(checker, &inner.atom),
            _ => matches!(*atom, Atom::Call(name, _) if checker.unit.text(name) == "convertir"),
        }
    }

    fn review_arms(checker: &mut lines::Checker<'_, '_, Self>, arms: &[(Expr, lines::tree::Body)]) {
        let mut seen = std::collections::HashMap::new();
        for step in arms.iter().filter_map(|(condition, _)| condition.steps.first()) {
            let Some(case) =
                step.operand.as_ref().filter(|_| checker.unit.text(step.span) == "caso")
            else {
                return;
            };
            let first = *seen.entry(checker.name(case.span)).or_insert(case.span);
            if first != case.span {
                let warning = Diagnostic::new(Kind::NoEffect, case.span, say::CASE_NEVER_CHOSEN);
                checker.unit.report(warning.related(first, say::EARLIER_CASE));
            }
        }
    }

    fn review(checker: &mut lines::Checker<'_, '_, Self>, expr: &Expr) {
        for pair in expr.steps.windows(2) {
            let negates = pair[0].operator == "-" && pair[0].operand.is_none();
            if (negates || matches!(pair[0].operator, "*" | "/")) && pair[1].operator == "^" {
                let base = pair[0].operand.as_ref().map_or(expr.atom_span, |right| right.span);
                let warning = Diagnostic::new(
                    Kind::Precedence,
                    pair[1].span,
                    say::power_binds_loosely(&pair[0].operator),
                );
                let warning = warning.label(say::RAISES_ALL).related(base, say::NOT_JUST_THIS);
                checker.unit.report(warning.help(say::ADD_PARENTHESES));
            }
        }
    }
}
