//! A loop that only adds pictures which never change, as one `Repeat` for each canvas.

use lanscii_runtime::support::Side;

use super::{Batching, added, counts_inclusively};
use crate::ir::{Block, Comparison, Expr, Op, Proof, Stmt, Storage, Type, VarId};

/// Each is compared with each.
const MAX_GROUPS: usize = 8;

/// A statement that adds to a canvas.
struct Addition<'a> {
    canvas: VarId,
    side: Side,
    growth: &'a Expr,
}

impl Batching<'_> {
    pub(super) fn repetition(self, stmt: &Stmt) -> Option<Block> {
        let Stmt::For { counter: None, over, args: bounds, body, runs, .. } = stmt else {
            return None;
        };
        let inclusive = counts_inclusively(*over, bounds)?;
        let additions: Vec<_> = body.iter().map(addition).collect::<Option<_>>()?;
        let groups: Vec<_> =
            additions.chunk_by(|a, b| (a.canvas, a.side) == (b.canvas, b.side)).collect();
        // What is proved of a picture may hold only if the loop runs.
        let needs_guard =
            !runs && additions.iter().any(|each| each.growth.args()[1].op().is_some());
        let can_be_repeated = |bound: &Expr| {
            bound.is_removable(self.variables) && !bound.any(&|node| node.ty == Type::Canvas)
        };
        if !self.are_independent(&groups, bounds)
            || (needs_guard || groups.len() > 1) && !bounds.iter().all(can_be_repeated)
        {
            return None;
        }
        let repeat = |group: &&[Addition<'_>]| {
            let Addition { side, growth, .. } = group[0];
            let can_fail = self.fails(group) || group.len() > 1;
            let proof = if can_fail { Proof::None } else { Proof::Native };
            let mut args = [&growth.args()[..1], bounds].concat();
            args.extend(group.iter().map(|each| added(each.growth, can_fail)));
            Stmt::Eval(Expr::apply(
                Op::Repeat { side, inclusive, proof },
                args,
                Type::Unit,
                growth.span,
            ))
        };
        let repeats = groups.iter().map(repeat).collect();
        let runs = Op::Compare(if inclusive { Comparison::LessOrEqual } else { Comparison::Less });
        let guard = Expr::apply(runs, bounds.clone(), Type::Bool, bounds[0].span);
        Some(if needs_guard { vec![Stmt::If(guard, repeats, vec![])] } else { repeats })
    }

    fn fails(self, group: &[Addition<'_>]) -> bool {
        group.iter().any(|each| each.growth.fails(self.variables))
    }

    /// Whether the groups may each make all their turns at once, and fail just as they would in turn.
    fn are_independent(self, groups: &[&[Addition<'_>]], bounds: &[Expr]) -> bool {
        let is_steady = |expr: &Expr| groups.iter().all(|group| !expr.reads(group[0].canvas));
        let is_plain = |expr: &Expr| is_steady(expr) && expr.is_removable(self.variables);
        let is_apart = |(index, group): (usize, &&[Addition<'_>])| {
            let (variable, mut pictures) =
                (&self.variables[group[0].canvas], group.iter().map(|each| &each.growth.args()[1]));
            let common = pictures.clone().map(|picture| picture.ty).reduce(Type::covering);
            (variable.storage, variable.optional) == (Storage::Local, false)
                && groups[..index].iter().all(|earlier| earlier[0].canvas != group[0].canvas)
                && pictures.all(is_plain)
                && (group.len() == 1 || common.is_some_and(Type::is_copy))
        };
        (1..=MAX_GROUPS).contains(&groups.len())
            && groups.iter().enumerate().all(is_apart)
            && groups.iter().filter(|group| self.fails(group)).count() <= 1
            && bounds.iter().all(is_steady)
    }
}

fn addition(stmt: &Stmt) -> Option<Addition<'_>> {
    let Stmt::Eval(growth) = stmt else { return None };
    let Op::Grow(side, _) = growth.op()? else { return None };
    Some(Addition { canvas: stmt.changed()?, side, growth })
}
