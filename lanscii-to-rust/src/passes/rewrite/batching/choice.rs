//! A branch that only decides which tile comes next, as a choice of the tile.

use lanscii_runtime::support::Side;

use super::{Batching, added};
use crate::ir::{Expr, ExprKind, Op, Proof, Stmt, Type};

/// A tile that is added to a canvas on every path.
pub struct Growth<'a> {
    pub canvas: &'a Expr,
    pub side: Side,
    pub can_fail: bool,
    tile: Expr,
}

impl Growth<'_> {
    pub fn into_statement(self) -> Stmt {
        let (proof, span) =
            (if self.can_fail { Proof::None } else { Proof::Native }, self.tile.span);
        let args = vec![self.canvas.clone(), self.tile];
        Stmt::Eval(Expr::apply(Op::Grow(self.side, proof), args, Type::Unit, span))
    }
}

impl Batching<'_> {
    /// `if c { t = a } else { t = b }` as one value, if `t` is a tile.
    pub(super) fn chosen_tile(self, stmt: &Stmt) -> Option<Stmt> {
        let Stmt::If(condition, then, otherwise) = stmt else { return None };
        let ([Stmt::Assign(var, yes)], [Stmt::Assign(other, no)]) = (&then[..], &otherwise[..])
        else {
            return None;
        };
        let is_made = |value: &Expr| value.op().is_none() && value.is_removable(self.variables);
        let ty = self.variables[*var].ty;
        (var == other && ty.as_tile().is_some() && is_made(yes) && is_made(no) && self.is_hot).then(
            || {
                let args = [condition, yes, no].map(Expr::clone).into();
                Stmt::Assign(*var, Expr::apply(Op::Blend, args, ty, condition.span))
            },
        )
    }

    /// A branch whose arms each add a tile, as one growth.
    pub(super) fn chosen_growth(self, stmt: &Stmt) -> Option<Stmt> {
        let [mut growth] = growths(std::slice::from_ref(stmt))?.try_into().ok()?;
        let ExprKind::Apply(op @ Op::Select, args) = &mut growth.tile.kind else { return None };
        if !self.is_hot && growth.can_fail || growth.canvas.fails(self.variables) {
            return None;
        }
        // Both are worked out, but what is proved of an arm may hold only where it is taken.
        let is_risky = |node: &Expr| {
            node.fails(self.variables) || node.routine().is_some() || node.op() == Some(Op::Select)
        };
        if self.is_hot && !args[1..].iter().any(|arm| arm.any(&is_risky)) {
            *op = Op::Blend;
        }
        Some(growth.into_statement())
    }
}

/// What the statements add, if that is all that they do on any path: a tile, and perhaps a second
/// on the opposite side.
pub fn growths(stmts: &[Stmt]) -> Option<Vec<Growth<'_>>> {
    match stmts {
        [Stmt::Eval(growth)] => {
            let (Op::Grow(side, proof), [canvas, tile]) = (growth.op()?, growth.args()) else {
                return None;
            };
            let can_fail = proof.can_fail();
            tile.ty
                .as_tile()
                .map(|_| vec![Growth { canvas, side, can_fail, tile: added(growth, can_fail) }])
        }
        [Stmt::Eval(_), Stmt::Eval(_)] => {
            let (first, second) = (growths(&stmts[..1])?.pop()?, growths(&stmts[1..])?.pop()?);
            let is_opposite = matches!(
                (first.side, second.side),
                (Side::Left, Side::Right)
                    | (Side::Right, Side::Left)
                    | (Side::Top, Side::Bottom)
                    | (Side::Bottom, Side::Top)
            );
            (is_opposite && common_tile(&first, &second).is_some()).then(|| vec![first, second])
        }
        [Stmt::If(condition, then, otherwise)] => {
            let (then, otherwise) = (growths(then)?, growths(otherwise)?);
            let chosen = |(yes, no): (Growth<'_>, Growth<'_>)| {
                let ty = common_tile(&yes, &no).filter(|_| yes.side == no.side)?;
                Some(Expr::apply(
                    Op::Select,
                    vec![condition.clone(), yes.tile, no.tile],
                    ty,
                    condition.span,
                ))
            };
            if then.len() != otherwise.len() {
                return None;
            }
            let pairs = then.into_iter().zip(otherwise);
            pairs
                .map(|(yes, no)| {
                    Some(Growth {
                        canvas: yes.canvas,
                        side: yes.side,
                        can_fail: yes.can_fail,
                        tile: chosen((yes, no))?,
                    })
                })
                .collect()
        }
        _ => None,
    }
}

fn common_tile(a: &Growth<'_>, b: &Growth<'_>) -> Option<Type> {
    let ty = a.tile.ty.covering(b.tile.ty);
    (ty.is_copy() && a.canvas.same_as(b.canvas) && a.can_fail == b.can_fail).then_some(ty)
}
