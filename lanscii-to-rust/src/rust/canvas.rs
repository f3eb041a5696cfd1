//! Pictures and canvas operators.

use lanscii_runtime::{Canvas, Cell};
use proc_macro2::Literal;
use quote::{format_ident, quote};

use super::code::{Code, ident};
use super::function::Writer;
use crate::ir::{CanvasOp, Expr, ExprKind, Op};

/// An array element too long for any line, which makes the printer put each row on its own.
/// It is removed afterward, and is no name that a program can have.
pub const ROW_BREAK: &str =
    "BREAK________________________________________________________________________________________";

pub fn cell(cell: Cell) -> Code {
    let variant = format_ident!("{}", format!("{cell:?}"));
    Code::tight(quote!(Cell::#variant))
}

impl Writer<'_> {
    pub fn picture(&self, canvas: &Canvas) -> Code {
        Code::tight(match (canvas.width(), canvas.height(), canvas.get(0, 0).map(cell)) {
            (_, _, None) => quote!(Canvas::new()),
            (1, 1, Some(cell)) => quote!(Canvas::from(#cell)),
            (_, height, _) => {
                let raw =
                    |row| format!("r\"{row}\"").parse::<Literal>().expect("cells hold no quote");
                let rows = canvas.rows().map(raw);
                let row_break =
                    (height > 1 && !self.target.embedded).then(|| ident(ROW_BREAK)).into_iter();
                quote!(Canvas::literal(&[#(#rows),* #(, #row_break)*]))
            }
        })
    }

    /// A canvas operation, as a `Canvas`.
    pub fn drawn(&mut self, expr: &Expr) -> Code {
        let (mut base, mut joins) = (expr, 0);
        while let Some(Op::Canvas(op)) = base.op() {
            (base, joins) = (&base.args()[0], joins + usize::from(op.is_join()));
        }
        // With one join at most, a canvas's own methods do no more work than a sketch.
        if joins <= 1 && !matches!(base.kind, ExprKind::Read { last: false, .. }) {
            let start = self.owned(base);
            return self.chain(expr, start);
        }
        self.sketch(expr).then(quote!(.draw()))
    }

    /// A canvas operation, as a `Sketch`.
    pub fn sketch(&mut self, expr: &Expr) -> Code {
        let mut base = expr;
        while let Some(Op::Canvas(_)) = base.op() {
            base = &base.args()[0];
        }
        let base = self.either(base);
        self.chain(expr, Code::tight(quote!(Sketch::of(#base))))
    }

    fn chain(&mut self, expr: &Expr, start: Code) -> Code {
        let ExprKind::Apply(Op::Canvas(op), args) = &expr.kind else { return start };
        let receiver = self.chain(&args[0], start);
        let operand = args.get(1).map(|operand| self.either(operand));
        let method = ident(match op {
            CanvasOp::Beside => "beside",
            CanvasOp::Above => "above",
            CanvasOp::Transpose => "transposed",
            CanvasOp::TurnCells => "cells_turned",
            CanvasOp::TurnGrid => "grid_turned",
        });
        let call = receiver.then(quote!(.#method(#operand)));
        if op.is_join() { self.checked(call, expr.span) } else { call }
    }
}
