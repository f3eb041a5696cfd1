//! Branches and loops that only decide which tile comes next, in the forms that LLVM does best.
//!
//! In a picture such a branch is often unpredictable, and such a loop can be vectorised.

use lanscii_runtime::support::Side;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::canvas::side;
use super::function::Writer;
use super::statement::Tail;
use crate::ir::{Expr, Iteration, Op, Stmt, Storage, Type, VarId, walk};

/// What all the arms of such a branch have in common.
#[derive(Clone, Copy, PartialEq)]
struct Growth {
    canvas: VarId,
    side: Side,
    /// Whether a second tile follows, on the opposite side.
    is_double: bool,
    can_fail: bool,
    tile: Type,
}

impl Writer<'_> {
    /// `if c { t = a } else { t = b }` as one value, if `t` is a tile.
    pub fn chosen_tile(&mut self, stmt: &Stmt) -> Option<(VarId, TokenStream)> {
        let Stmt::If(condition, then, otherwise) = stmt else { return None };
        let ([Stmt::Assign(var, yes)], [Stmt::Assign(other, no)]) = (&then[..], &otherwise[..])
        else {
            return None;
        };
        let (ty, is_made) = (self.variables[*var].ty, yes.op().is_none() && no.op().is_none());
        (var == other && ty.is_picture() && ty.is_copy() && is_made && self.is_hot()).then(|| {
            let (condition, yes, no) =
                (self.owned(condition), self.drawn(yes, ty), self.drawn(no, ty));
            (*var, quote!(select_unpredictable(#condition, #yes, #no)))
        })
    }

    /// A branch whose arms each add a tile, as a choice of the tile and one growth.
    pub fn chosen_growth(&mut self, stmt: &Stmt) -> Option<TokenStream> {
        let (stmts, mut arms) = (std::slice::from_ref(stmt), Vec::new());
        let growth = growth_in(stmts, &mut arms).filter(|growth| !growth.is_double)?;
        if arms.len() < 2
            || !self.is_hot() && growth.can_fail
            || self.variables[growth.canvas].optional
        {
            return None;
        }
        let (canvas, side) = (self.place(growth.canvas), side(growth.side));
        let tile = self.names.fresh(if growth.tile == Type::Cell { "cell" } else { "tile" });
        let grow = quote!(#canvas.grow(#side, #tile););
        let try_grow = |position| quote!(#canvas.try_grow(#side, #tile).at(#position)?;);
        // Both are worked out, but what is proved of an arm may hold only where it is taken.
        let is_harmless = |arm: &&Expr| {
            let tile = &arm.args()[1];
            tile.is_removable(self.variables)
                && !tile.any(&|node| matches!(node.op(), Some(Op::Routine(_, _))))
        };
        let (&[yes, no], true) = (&arms[..], self.is_hot() && arms.iter().all(is_harmless)) else {
            if !growth.can_fail {
                let choice = self.choice(stmts, growth.tile, false);
                return Some(quote!(let #tile = #choice; #grow));
            }
            let [line, column] = ["line", "column"].map(|name| self.names.fresh(name));
            let (choice, try_grow) =
                (self.choice(stmts, growth.tile, true), try_grow(quote!(#line, #column)));
            return Some(quote!(let (#tile, #line, #column) = #choice; #try_grow));
        };
        let condition = self.owned(&stmt.exprs()[0]);
        let tiles = [yes, no].map(|arm| self.drawn(&arm.args()[1], growth.tile));
        if !growth.can_fail {
            return Some(quote!(let #tile = select_unpredictable(#condition, #(#tiles),*); #grow));
        }
        // Each arm fails at its own place.
        let (first, [yes, no]) =
            (self.names.fresh("first"), [yes, no].map(|arm| (self.target.locate)(arm.span)));
        let [line, column] = [(yes.line, no.line), (yes.column, no.column)].map(|(yes, no)| {
            let (same, [yes, no]) = (yes == no, [yes, no].map(Literal::u32_unsuffixed));
            if same { quote!(#yes) } else { quote!(if #first { #yes } else { #no }) }
        });
        let try_grow = try_grow(quote!(#line, #column));
        Some(quote! {
            let #first = #condition;
            let #tile = select_unpredictable(#first, #(#tiles),*);
            #try_grow
        })
    }

    /// A counted loop that only works out a tile and adds it, as one call.
    pub fn extension(&mut self, stmt: &Stmt) -> Option<TokenStream> {
        let Stmt::For { counter, over, args, body, .. } = stmt else { return None };
        let suits = |growth: &Growth| match growth.can_fail {
            true => *over == Iteration::Range,
            false => self.is_hot() && !growth.is_double,
        };
        let ((preparation, last), growth) = [2, 1].into_iter().find_map(|count| {
            let parts = body.split_at(body.len().checked_sub(count)?);
            Some((parts, growth_in(parts.1, &mut Vec::new()).filter(suits)?))
        })?;
        let reads_canvas = args.iter().any(|bound| bound.reads(growth.canvas));
        if reads_canvas || !self.only_works_out_a_tile(body, preparation.len(), growth.canvas) {
            return None;
        }
        let (canvas, side) = (self.place(growth.canvas), side(growth.side));
        let (counts, scope) = (self.counts(stmt)?, self.names.open_scope());
        let counter = self.counter(*counter, body);
        self.loops += 1;
        let (preparation, choice) = (
            self.statements(preparation, Tail::Nothing),
            self.choice(last, growth.tile, growth.can_fail),
        );
        self.loops -= 1;
        self.names.close_scope(scope);
        let tile = if preparation.is_empty() { choice } else { quote!({ #preparation #choice }) };
        Some(match growth.can_fail {
            true if growth.is_double => {
                quote!(#canvas.try_extend_both(#side, #counts, |#counter| #tile)?;)
            }
            true => quote!(#canvas.try_extend(#side, #counts, |#counter| #tile)?;),
            false => quote!(#canvas.grow_each(#side, #counts, |#counter| #tile);),
        })
    }

    /// Whether nothing in a loop's body can fail or outlive a turn, but the growth that ends it.
    fn only_works_out_a_tile(&self, body: &[Stmt], preparation: usize, canvas: VarId) -> bool {
        /// LLVM would not inline a longer one.
        const MAX_NODES: usize = 60;
        let is_pure = |expr: &Expr| {
            expr.is_removable(self.variables) && !expr.any(&|node| node.ty == Type::Canvas)
        };
        let (mut plain, mut locals, mut nodes) = (true, Vec::new(), 0);
        for (index, outer) in body.iter().enumerate() {
            walk(std::slice::from_ref(outer), &mut |stmt| {
                stmt.for_each_node(&mut |_| nodes += 1);
                plain &= nodes <= MAX_NODES
                    && match stmt {
                        Stmt::Declare { var, .. } => {
                            locals.push(*var);
                            true
                        }
                        Stmt::Assign(var, value) => locals.contains(var) && is_pure(value),
                        Stmt::If(condition, ..) => is_pure(condition),
                        Stmt::Eval(growth) => index >= preparation && is_pure(&growth.args()[1]),
                        _ => false,
                    };
            });
        }
        plain
            && self.variables[canvas].storage == Storage::Local
            && !self.variables[canvas].optional
    }

    /// The tiles that a branch adds, perhaps with the positions of the arm that adds them.
    fn choice(&mut self, stmts: &[Stmt], ty: Type, placed: bool) -> TokenStream {
        let [Stmt::If(condition, then, otherwise)] = stmts else {
            let tiles = stmts.iter().flat_map(Stmt::exprs).map(|growth| {
                let (tile, position) =
                    (self.drawn(&growth.args()[1], ty), self.position(growth.span));
                if placed { quote!((#tile, #position)) } else { tile.tokens }
            });
            return if stmts.len() == 1 { tiles.collect() } else { quote!([#(#tiles),*]) };
        };
        let (condition, first, second) = (
            self.owned(condition),
            self.choice(then, ty, placed),
            self.choice(otherwise, ty, placed),
        );
        match otherwise[0] {
            Stmt::If(..) => quote!(if #condition { #first } else #second),
            _ => quote!(if #condition { #first } else { #second }),
        }
    }
}

/// The growth, if it is all that the statements do on any path. Each is added to `arms`.
fn growth_in<'a>(stmts: &'a [Stmt], arms: &mut Vec<&'a Expr>) -> Option<Growth> {
    let (first, second) = match stmts {
        [stmt @ Stmt::Eval(expr)] => {
            let (Op::Grow(side, proof), [_, tile]) = (expr.op()?, expr.args()) else { return None };
            arms.push(expr);
            let (canvas, can_fail) = (stmt.changed()?, proof.can_fail());
            let growth = Growth { canvas, side, is_double: false, can_fail, tile: tile.ty };
            return tile.ty.is_copy().then_some(growth);
        }
        [Stmt::Eval(_), Stmt::Eval(_)] => {
            let (first, second) = (growth_in(&stmts[..1], arms)?, growth_in(&stmts[1..], arms)?);
            let side = match second.side {
                Side::Left => Side::Right,
                Side::Right => Side::Left,
                Side::Top => Side::Bottom,
                Side::Bottom => Side::Top,
            };
            (Growth { is_double: true, ..first }, Growth { is_double: true, side, ..second })
        }
        [Stmt::If(_, then, otherwise)] => (growth_in(then, arms)?, growth_in(otherwise, arms)?),
        _ => return None,
    };
    let tile = first.tile.covering(second.tile);
    (tile.is_copy() && Growth { tile: first.tile, ..second } == first)
        .then_some(Growth { tile, ..first })
}
