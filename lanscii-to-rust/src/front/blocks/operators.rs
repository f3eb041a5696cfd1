//! The types that each operator takes and gives, and what it does.

use super::Dialect;
use crate::diagnostic::{Message, say};
use crate::ir::Type::{Bool, Canvas};
use crate::ir::{CanvasOp, Comparison, IntOp, Op, Type};

#[derive(Clone, Copy)]
pub struct Operator {
    pub spelling: &'static str,
    pub meaning: Meaning,
}

#[derive(Clone, Copy)]
pub enum Meaning {
    /// Operand types, result type, operation.
    Typed(&'static [Type], Type, Op),
    /// On any two values of one type.
    Equality(Comparison),
    /// As the dialect's `rotation` says.
    Rotation,
}

impl Operator {
    pub const fn new(
        spelling: &'static str,
        operands: &'static [Type],
        result: Type,
        op: Op,
    ) -> Self {
        Self { spelling, meaning: Meaning::Typed(operands, result, op) }
    }

    pub const fn equality(spelling: &'static str, comparison: Comparison) -> Self {
        Self { spelling, meaning: Meaning::Equality(comparison) }
    }

    const fn arithmetic(spelling: &'static str, op: IntOp) -> Self {
        Self::new(spelling, &[Type::Int, Type::Int], Type::Int, Op::checked(op))
    }

    const fn order(spelling: &'static str, comparison: Comparison) -> Self {
        Self::new(spelling, &[Type::Int, Type::Int], Type::Bool, Op::Compare(comparison))
    }
}

static COMMON: &[Operator] = &[
    Operator::arithmetic("+", IntOp::Add),
    Operator::arithmetic("-", IntOp::Sub),
    Operator::arithmetic("*", IntOp::Mul),
    Operator::arithmetic("/", IntOp::FloorDiv),
    Operator::arithmetic("%", IntOp::FloorRem),
    Operator::new("-", &[Type::Int], Type::Int, Op::checked(IntOp::Neg)),
    Operator::order("<", Comparison::Less),
    Operator::order("<=", Comparison::LessOrEqual),
    Operator::order(">", Comparison::Greater),
    Operator::order(">=", Comparison::GreaterOrEqual),
    Operator::equality("/=", Comparison::NotEqual),
];

/// The operators of a language with canvases, given how it spells the two joins.
pub const fn canvas_operators(beside: &'static str, above: &'static str) -> [Operator; 9] {
    [
        Operator::equality("=", Comparison::Equal),
        Operator::new("/\\", &[Bool, Bool], Bool, Op::And),
        Operator::new("\\/", &[Bool, Bool], Bool, Op::Or),
        Operator::new("^", &[Bool], Bool, Op::Not),
        Operator::new(beside, &[Canvas, Canvas], Canvas, Op::canvas(CanvasOp::Beside)),
        Operator::new(above, &[Canvas, Canvas], Canvas, Op::canvas(CanvasOp::Above)),
        Operator::new("'", &[Canvas], Canvas, Op::canvas(CanvasOp::Transpose)),
        Operator { spelling: "$", meaning: Meaning::Rotation },
        Operator { spelling: ".R", meaning: Meaning::Rotation },
    ]
}

impl Dialect {
    fn meanings(&self, spelling: &str) -> impl Iterator<Item = Meaning> {
        self.operators
            .iter()
            .chain(COMMON)
            .filter(move |operator| operator.spelling == spelling)
            .map(|o| o.meaning)
    }

    /// The operations to apply in turn and their result type, if the operator takes these types.
    pub(super) fn resolve(&self, spelling: &str, types: &[Type]) -> Option<(Vec<Op>, Type)> {
        self.meanings(spelling).find_map(|meaning| match (meaning, types) {
            (Meaning::Typed(operands, result, op), _) if operands == types => {
                Some((vec![op], result))
            }
            (Meaning::Equality(comparison), [a, b]) if a == b => {
                Some((vec![Op::Compare(comparison)], Type::Bool))
            }
            (Meaning::Rotation, [Type::Canvas]) => {
                Some((self.rotation.iter().map(|&op| Op::canvas(op)).collect(), Type::Canvas))
            }
            _ => None,
        })
    }

    pub(super) fn spelling_of(&self, wanted: Op) -> Option<&'static str> {
        let does = |operator: &&Operator| matches!(operator.meaning, Meaning::Typed(.., op) if op == wanted);
        self.operators.iter().find(does).map(|operator| operator.spelling)
    }

    /// What the operator takes, in words.
    pub(super) fn accepted(&self, spelling: &str, arity: usize) -> Message {
        let phrase = |ty: &Type| (self.type_names)(*ty).1;
        let forms = self.meanings(spelling).filter_map(|meaning| match meaning {
            Meaning::Typed(operands, ..) if operands.len() != arity => None,
            Meaning::Typed([first, second], ..) if first == second => Some(match first {
                Type::Int => say::TWO_INTEGERS,
                Type::Bool => say::TWO_BOOLEANS,
                Type::Canvas => say::TWO_CANVASES,
                _ => say::TWO_SETS,
            }),
            Meaning::Typed(operands, ..) => {
                Some(Message::joined(operands.iter().map(phrase), &say::AND))
            }
            Meaning::Equality(_) => Some(say::TWO_OF_ONE_TYPE),
            Meaning::Rotation => Some(phrase(&Type::Canvas)),
        });
        Message::joined(forms, &say::OR)
    }
}
