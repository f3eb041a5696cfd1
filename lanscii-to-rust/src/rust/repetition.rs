//! A loop that only adds pictures which never change, as one call for each canvas.

use lanscii_runtime::support::Side;
use proc_macro2::TokenStream;
use quote::quote;

use super::canvas::side;
use super::function::Writer;
use crate::ir::{Expr, Iteration, Op, Stmt, Storage, Type, VarId};
use crate::passes::Drawing;

/// A statement that adds to a canvas.
struct Addition<'a> {
    canvas: VarId,
    side: Side,
    growth: &'a Expr,
}

impl Writer<'_> {
    pub fn repetition(&mut self, stmt: &Stmt) -> Option<TokenStream> {
        let Stmt::For { counter: None, args, body, runs, .. } = stmt else { return None };
        let additions: Vec<_> = body.iter().map(addition).collect::<Option<_>>()?;
        let groups: Vec<_> =
            additions.chunk_by(|a, b| (a.canvas, a.side) == (b.canvas, b.side)).collect();
        if self.drawing == Drawing::ByCalls || !self.are_independent(&groups, args) {
            return None;
        }
        // What is proved of a picture may hold only if the loop runs.
        let needs_guard =
            !runs && additions.iter().any(|each| each.growth.args()[1].op().is_some());
        let can_be_repeated = |bound: &Expr| {
            bound.is_removable(self.variables) && !bound.any(&|node| node.ty == Type::Canvas)
        };
        if (needs_guard || groups.len() > 1) && !args.iter().all(can_be_repeated) {
            return None;
        }
        let calls: TokenStream =
            groups.iter().map(|group| self.repeat(group, stmt)).collect::<Option<_>>()?;
        if !needs_guard {
            return Some(calls);
        }
        let counts = self.counts(stmt)?;
        Some(quote!(if !(#counts).is_empty() { #calls }))
    }

    /// Whether the groups may each make all their turns at once, and fail just as they would in turn.
    fn are_independent(&self, groups: &[&[Addition<'_>]], bounds: &[Expr]) -> bool {
        /// Each is compared with each.
        const MAX_GROUPS: usize = 8;
        let is_steady = |expr: &Expr| groups.iter().all(|group| !expr.reads(group[0].canvas));
        let is_plain = |expr: &Expr| is_steady(expr) && expr.is_removable(self.variables);
        let fails =
            |group: &[Addition<'_>]| group.iter().any(|each| each.growth.fails(self.variables));
        let is_apart = |(index, group): (usize, &&[Addition<'_>])| {
            let variable = &self.variables[group[0].canvas];
            (variable.storage, variable.optional) == (Storage::Local, false)
                && groups[..index].iter().all(|earlier| earlier[0].canvas != group[0].canvas)
                && group.iter().all(|each| is_plain(&each.growth.args()[1]))
                && (group.len() == 1 || common_tile(group).is_copy())
        };
        (1..=MAX_GROUPS).contains(&groups.len())
            && groups.iter().enumerate().all(is_apart)
            && groups.iter().filter(|group| fails(group)).count() <= 1
            && bounds.iter().all(is_steady)
    }

    fn repeat(&mut self, group: &[Addition<'_>], looping: &Stmt) -> Option<TokenStream> {
        let counts = self.counts(looping)?;
        let (canvas, side) = (self.place(group[0].canvas), side(group[0].side));
        if let [Addition { growth, .. }] = group
            && !growth.fails(self.variables)
        {
            let picture = self.picture(&growth.args()[1]);
            return Some(quote!(#canvas.repeat(#side, #counts, #picture);));
        }
        let pictures = group.iter().map(|Addition { growth, .. }| {
            let (piece, position) = (&growth.args()[1], self.position(growth.span));
            let picture = if group.len() == 1 {
                self.picture(piece)
            } else {
                self.drawn(piece, common_tile(group))
            };
            quote!((#picture, #position))
        });
        Some(quote!(#canvas.try_repeat(#side, #counts, [#(#pictures),*])?;))
    }

    /// The range of a loop that counts by ones. Clippy refuses one that is plainly empty.
    pub fn counts(&mut self, looping: &Stmt) -> Option<TokenStream> {
        let Stmt::For { over, args, .. } = looping else { return None };
        let dots = match over {
            Iteration::Range => quote!(..=),
            Iteration::Steps { step: 1, inclusive: false } => quote!(..),
            _ => return None,
        };
        if args[0].as_int().zip(args[1].as_int()).is_some_and(|(first, last)| first > last) {
            return None;
        }
        let (first, last) = (self.owned(&args[0]), self.owned(&args[1]));
        Some(quote!(#first #dots #last))
    }
}

fn addition(stmt: &Stmt) -> Option<Addition<'_>> {
    let Stmt::Eval(growth) = stmt else { return None };
    let Op::Grow(side, _) = growth.op()? else { return None };
    Some(Addition { canvas: stmt.changed()?, side, growth })
}

fn common_tile(group: &[Addition<'_>]) -> Type {
    group.iter().map(|each| each.growth.args()[1].ty).reduce(Type::covering).unwrap_or(Type::Canvas)
}
