//! Dibujar's types and its table of operands.

use lanscii_runtime::support;

use super::state::Dibujar;
use super::words::{COLORS, COMPARISONS};
use crate::diagnostic::{Diagnostic, Kind, say};
use crate::front::lines::tree::Statement;
use crate::front::lines::{self, Rules, arithmetic, comparison};
use crate::front::shared::builder::Operand;
use crate::front::shared::signature::{Checked, TypeNames};
use crate::front::shared::tree::{Atom, Expr, Step};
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

    fn operator(
        checker: &mut lines::Checker<'_, '_, Self>,
        step: &Step,
        mut operands: Vec<Checked>,
    ) -> Result<Operand, Vec<Checked>> {
        let (first, last) = (operands[0].ty(), operands[operands.len() - 1].ty());
        let common = match (first, last) {
            (Int | Char, Int | Char) => Int,
            (Int, Decimal) if step.operator == "^" => return Err(operands),
            (Int | Char | Decimal, Int | Char | Decimal) => Decimal,
            (Int | Char | Decimal | Text, Int | Char | Decimal | Text)
                if step.operator == "+" && operands.len() == 2 =>
            {
                return Ok(checker.concatenate(step, operands));
            }
            (Text | Bool | Type::Color, _) if first == last => first,
            _ => return Err(operands),
        };
        let on_decimals = [
            &decimal::PLUS,
            &decimal::MINUS,
            &decimal::TIMES,
            &decimal::DIVIDED_BY,
            &decimal::NEGATED,
        ];
        let op = match (step.operator, comparison(step.operator, COMPARISONS), common) {
            (_, Some(comparison), _)
                if matches!(common, Int | Decimal) || !comparison.is_order() =>
            {
                let common = if first == last { first } else { common };
                return Ok(checker.apply_as(common, Op::Compare(comparison), Bool, step, operands));
            }
            ("&", _, Bool) => Op::And,
            ("|", _, Bool) => Op::Or,
            ("!", _, Bool) => Op::Not,
            ("+", _, Int | Decimal) if operands.len() == 1 => {
                return Ok(checker.converted(operands.remove(0), common, say::AN_OPERAND, None));
            }
            ("^", _, Int) => Op::Routine(&library::POWER),
            ("^", _, Decimal) => Op::Routine(&decimal::POWER),
            (.., Int | Decimal)
                if let Some(op) = arithmetic(step, operands.len(), common, on_decimals) =>
            {
                op
            }
            _ => return Err(operands),
        };
        Ok(checker.apply_as(common, op, common, step, operands))
    }

    fn convert(
        checker: &mut lines::Checker<'_, '_, Self>,
        value: Checked,
        to: Type,
    ) -> Result<Operand, Box<Checked>> {
        let steps: &[_] = match (value.ty(), to) {
            (Char, Int) => &[(&text::CODE_OF, Int)],
            (Int, Decimal) => &[(&decimal::FROM_INT, Decimal)],
            (Char, Decimal) => &[(&text::CODE_OF, Int), (&decimal::FROM_INT, Decimal)],
            _ => return Err(value.into()),
        };
        Ok(steps.iter().fold(value.operand, |operand, &(routine, ty)| {
            checker.routine(routine, vec![operand], ty, value.span)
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
