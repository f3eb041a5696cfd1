//! Growth by a tile that is chosen, and by many turns of a loop at once.

use lanscii_runtime::support::Side;
use proc_macro2::TokenStream;
use quote::quote;

use super::canvas::side;
use super::code::{Code, Level};
use super::function::Writer;
use super::statement::Tail;
use crate::ir::{Expr, Iteration, Op, Stmt, Type};

impl Writer<'_> {
    /// A tile, or a choice among some, each perhaps with the position at which adding it fails.
    pub fn choice(&mut self, expr: &Expr, ty: Type) -> Code {
        match (expr.op(), expr.args()) {
            (Some(Op::Placed), [tile]) => {
                let (tile, position) = (self.drawn(tile, ty), self.position(expr.span));
                Code::tight(quote!((#tile, #position)))
            }
            (Some(op @ (Op::Select | Op::Blend)), [condition, yes, no]) => {
                let (condition, yes, other) =
                    (self.owned(condition), self.choice(yes, ty), self.choice(no, ty));
                match (op, no.op()) {
                    (Op::Blend, _) => {
                        Code::tight(quote!(select_unpredictable(#condition, #yes, #other)))
                    }
                    (_, Some(Op::Select)) => {
                        Code::new(Level::Control, quote!(if #condition { #yes } else #other))
                    }
                    _ => Code::new(Level::Control, quote!(if #condition { #yes } else { #other })),
                }
            }
            _ => self.drawn(expr, ty),
        }
    }

    /// `None` unless its tile is a choice.
    pub fn chosen_growth(&mut self, growth: &Expr) -> Option<TokenStream> {
        let (Op::Grow(at, proof), [canvas, choice]) = (growth.op()?, growth.args()) else {
            return None;
        };
        if !matches!(choice.op()?, Op::Select | Op::Blend) {
            return None;
        }
        let (canvas, side) = (self.mutated(canvas), side(at));
        let tile = self.names.fresh(if choice.ty == Type::Cell { "cell" } else { "tile" });
        let choice = match (choice.op(), choice.args()) {
            (Some(Op::Blend), [condition, yes, no]) if choice.ty == Type::Cell => {
                let condition = self.owned(condition);
                let [yes, no] = [yes, no].map(|cell| self.choice(cell, Type::Cell));
                Code::tight(quote!(select_branchless(#condition, #yes, #no)))
            }
            _ => self.choice(choice, choice.ty),
        };
        if !proof.can_fail() {
            return Some(quote!(let #tile = #choice; #canvas.grow(#side, #tile);));
        }
        let [line, column] = ["line", "column"].map(|name| self.names.fresh(name));
        Some(quote! {
            let (#tile, #line, #column) = #choice;
            #canvas.try_grow(#side, #tile).at(#line, #column)?;
        })
    }

    pub fn repeat(&mut self, at: Side, inclusive: bool, args: &[Expr]) -> Code {
        let (canvas, side, counts) =
            (self.mutated(&args[0]), side(at), self.counts(inclusive, &args[1..]));
        let pictures = match &args[3..] {
            [picture] if picture.op() != Some(Op::Placed) => {
                let picture = self.picture(picture);
                return canvas.then(quote!(.repeat(#side, #counts, #picture)));
            }
            [placed] => {
                let (picture, position) =
                    (self.picture(&placed.args()[0]), self.position(placed.span));
                quote!((#picture, #position))
            }
            tiles => self.alike(tiles.iter()),
        };
        canvas.then(quote!(.try_repeat(#side, #counts, [#pictures])?))
    }

    /// A batched loop, as one call.
    pub fn extension(&mut self, stmt: &Stmt) -> TokenStream {
        let Stmt::For { counter, over, args, body, .. } = stmt else {
            unreachable!("it is a loop")
        };
        let count = body.iter().rev().take_while(|stmt| matches!(stmt, Stmt::Eval(_))).count();
        let (preparation, growths) = body.split_at(body.len() - count);
        let first = &growths[0].exprs()[0];
        let Some(Op::Grow(at, proof)) = first.op() else { unreachable!("it adds tiles") };
        let (canvas, side) = (self.mutated(&first.args()[0]), side(at));
        let counts = self.counts(!matches!(over, Iteration::Steps { inclusive: false, .. }), args);
        let scope = self.names.open_scope();
        let (counter, preparation) =
            (self.counter(*counter, body), self.statements(preparation, Tail::Nothing));
        let tiles = self.alike(growths.iter().map(|growth| &growth.exprs()[0].args()[1]));
        self.names.close_scope(scope);
        let (method, tiles) = match count {
            2 => (quote!(try_extend_both), quote!([#tiles])),
            _ if proof.can_fail() => (quote!(try_extend), tiles),
            _ => (quote!(grow_each), tiles),
        };
        let turn = if preparation.is_empty() { tiles } else { quote!({ #preparation #tiles }) };
        let question = proof.can_fail().then(|| quote!(?));
        quote!(#canvas.#method(#side, #counts, |#counter| #turn) #question;)
    }

    /// Some tiles as one type, with commas between.
    fn alike<'e>(&mut self, tiles: impl Iterator<Item = &'e Expr> + Clone) -> TokenStream {
        let ty = tiles.clone().map(|tile| tile.ty).reduce(Type::covering).unwrap_or(Type::Canvas);
        let tiles = tiles.map(|tile| self.choice(tile, ty));
        quote!(#(#tiles),*)
    }

    fn counts(&mut self, inclusive: bool, bounds: &[Expr]) -> TokenStream {
        let (first, last) = (self.owned(&bounds[0]), self.owned(&bounds[1]));
        if inclusive { quote!(#first..=#last) } else { quote!(#first..#last) }
    }
}
