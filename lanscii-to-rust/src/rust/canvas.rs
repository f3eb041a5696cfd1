//! Pictures and canvas operators.

use lanscii_runtime::support::Side;
use lanscii_runtime::{Canvas, Cell};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::code::{Code, ident};
use super::function::Writer;
use crate::ir::{CanvasOp, Comparison, Expr, ExprKind, Op, Proof, Type, Value};
use crate::passes::Drawing;
use crate::rust::string::rust_string;

/// An array element too long for any line, which makes the printer put each row on its own.
/// It is removed afterward, and is no name that a program can have.
pub const ROW_BREAK: &str =
    "BREAK________________________________________________________________________________________";

/// No one reads a picture of this many rows, and rustc takes long over a string for each.
const MANY_ROWS: usize = 1000;

fn literal(prefix: &str, cells: &str) -> Literal {
    format!("{prefix}{}", rust_string(cells)).parse().expect("it is a string")
}

pub fn cell(cell: Cell) -> Code {
    let variant = format_ident!("{}", format!("{cell:?}"));
    Code::tight(quote!(Cell::#variant))
}

pub fn side(side: Side) -> TokenStream {
    let variant = format_ident!("{}", format!("{side:?}"));
    quote!(Side::#variant)
}

impl Writer<'_> {
    pub fn canvas_constant(&self, canvas: &Canvas) -> Code {
        Code::tight(match (canvas.width(), canvas.height(), canvas.get(0, 0).map(cell)) {
            (0, ..) => quote!(Canvas::new()),
            (1, 1, Some(cell)) => quote!(Canvas::from(#cell)),
            _ if !canvas.is_ascii() => {
                let rows = self.rows(canvas, "");
                quote!(text_literal(&#rows))
            }
            (width, MANY_ROWS.., _) => {
                let (width, cells) = (
                    Literal::usize_unsuffixed(width),
                    literal("", &canvas.rows().collect::<String>()),
                );
                quote!(flat_literal(#width, #cells))
            }
            _ => {
                let rows = self.rows(canvas, "");
                quote!(Canvas::literal(&#rows))
            }
        })
    }

    fn rows(&self, canvas: &Canvas, prefix: &str) -> TokenStream {
        let rows = canvas.spelt_rows().into_iter().map(|row| literal(prefix, &row));
        let row_break = (canvas.height() > 1 && canvas.width() > 1 && !self.target.embedded)
            .then(|| ident(ROW_BREAK))
            .into_iter();
        quote!([#(#rows),* #(, #row_break)*])
    }

    /// A canvas, as a value of one of the types that can hold it.
    pub fn drawn(&mut self, expr: &Expr, ty: Type) -> Code {
        match (&expr.kind, ty) {
            // A text literal is read anew each time, and a tile is not.
            (ExprKind::Constant(_), Type::Canvas)
                if self.is_hot() && matches!(expr.ty, Type::Tile { is_ascii: false, .. }) =>
            {
                self.drawn(expr, expr.ty).then(quote!(.draw()))
            }
            (ExprKind::Constant(Value::Canvas(canvas)), Type::Canvas) => {
                self.canvas_constant(canvas)
            }
            (ExprKind::Constant(Value::Canvas(canvas)), Type::Tile { is_ascii: true, .. }) => {
                let rows = self.rows(canvas, "b");
                Code::tight(quote!(Tile::new(#rows)))
            }
            (ExprKind::Constant(Value::Canvas(canvas)), Type::Tile { width, height, .. }) => {
                let ([width, height], rows) =
                    ([width, height].map(Literal::u8_unsuffixed), self.rows(canvas, ""));
                Code::tight(quote!(const { TextTile::<#width, #height>::new(#rows) }))
            }
            (ExprKind::Constant(value), _) => cell(value.as_cell().expect("its type says so")),
            (ExprKind::Read { .. }, _) if expr.ty == ty => self.owned(expr),
            (ExprKind::Apply(Op::Routine(_, _), _), _) if expr.ty == ty => self.owned(expr),
            (ExprKind::Apply(_, args), Type::Cell) => {
                self.drawn(&args[0], ty).then(quote!(.turned()))
            }
            (ExprKind::Apply(Op::Canvas(op, _), args), Type::Canvas)
                if self.drawing == Drawing::ByCalls || only_turns_a_canvas(expr) =>
            {
                let (receiver, method) = (self.drawn(&args[0], ty), ident(canvas_method(*op)));
                let operand = args.get(1).map(|operand| self.either(operand));
                let call = receiver.then(quote!(.#method(#operand)));
                if op.is_join() { self.checked(call, expr.span) } else { call }
            }
            (_, Type::Tile { width, height, is_ascii }) => {
                let method = ident(if is_ascii { "tile" } else { "text_tile" });
                let [width, height] = [width, height].map(Literal::u8_unsuffixed);
                self.picture_receiver(expr).then(quote!(.#method::<#width, #height>()))
            }
            _ => self.picture_receiver(expr).then(quote!(.draw())),
        }
    }

    /// A canvas, as an `impl Picture`.
    pub fn picture(&mut self, expr: &Expr) -> Code {
        let described =
            self.drawing == Drawing::Inlined && matches!(expr.op(), Some(Op::Canvas(..)));
        if described || expr.ty.is_copy() {
            self.picture_receiver(expr)
        } else {
            self.borrowed(expr)
        }
    }

    fn picture_receiver(&mut self, expr: &Expr) -> Code {
        let ExprKind::Apply(Op::Canvas(op, proof), args) = &expr.kind else {
            return self.receiver(expr);
        };
        if expr.ty == Type::Cell {
            return self.owned(expr);
        }
        let receiver = self.picture_receiver(&args[0]);
        let operand = args.get(1).map(|operand| self.picture(operand));
        let method = picture_method(*op);
        if expr.is_unproved_join() {
            let method = format_ident!("try_{method}");
            return self.checked(receiver.then(quote!(.#method(#operand))), expr.span);
        }
        let method = ident(method);
        let picture = receiver.then(quote!(.#method(#operand)));
        match proof {
            Proof::Edges => self.checked(picture.then(quote!(.within_limit())), expr.span),
            _ => picture,
        }
    }

    pub fn window(&mut self, args: &[Expr]) -> Code {
        let canvas = if args[0].ty.is_copy() {
            self.drawn(&args[0], Type::Canvas)
        } else {
            self.receiver(&args[0])
        };
        let [x, y] = [1, 2].map(|index| self.owned(&args[index]));
        let [width, height] = [3, 4].map(|index| args[index].as_int().map(Literal::i32_unsuffixed));
        canvas.then(quote!(.window::<#width, #height>(#x, #y)))
    }

    pub fn grow(&mut self, at: Side, proof: Proof, expr: &Expr) -> Code {
        let (canvas, added) = (self.mutated(&expr.args()[0]), &expr.args()[1]);
        let call = match (self.drawing, at) {
            (Drawing::ByCalls, Side::Right | Side::Bottom) => {
                let method = ident(if at == Side::Right { "push_right" } else { "push_below" });
                let added = self.either(added);
                quote!(.#method(#added))
            }
            _ => {
                let method = ident(if proof.can_fail() { "try_grow" } else { "grow" });
                let (side, added) = (side(at), self.picture(added));
                quote!(.#method(#side, #added))
            }
        };
        if proof.can_fail() {
            self.checked(canvas.then(call), expr.span)
        } else {
            canvas.then(call)
        }
    }

    pub fn reset(&mut self, args: &[Expr]) -> Code {
        let canvas = self.mutated(&args[0]);
        if is_empty(&args[1]) {
            return canvas.then(quote!(.clear()));
        }
        let picture = self.picture(&args[1]);
        canvas.then(quote!(.reset(#picture)))
    }

    pub fn write(&mut self, expr: &Expr) -> Code {
        let (method, canvas) = match self.drawing {
            Drawing::Inlined => (quote!(show), self.picture(&expr.args()[0])),
            Drawing::ByCalls => (quote!(write), self.either(&expr.args()[0])),
        };
        self.checked(Code::tight(quote!(console.#method(#canvas))), expr.span)
    }

    /// `None` where `==` does as well.
    pub fn compared_pictures(
        &mut self,
        comparison: Comparison,
        a: &Expr,
        b: &Expr,
    ) -> Option<Code> {
        let are_alike = a.ty == b.ty && a.as_variable().is_some() && b.op().is_none();
        let equal = match () {
            _ if is_empty(b) && a.ty == Type::Canvas && a.op().is_none() => {
                self.receiver(a).then(quote!(.is_empty()))
            }
            _ if are_alike || self.drawing == Drawing::ByCalls => return None,
            _ => {
                let (a, b) = (self.picture_receiver(a), self.picture(b));
                a.then(quote!(.equals(#b)))
            }
        };
        Some(if comparison == Comparison::Equal { equal } else { equal.prefixed(quote!(!)) })
    }
}

fn is_empty(expr: &Expr) -> bool {
    matches!(expr.as_constant(), Some(Value::Canvas(canvas)) if canvas.is_empty())
}

/// Such a canvas is turned where it is, which is cheaper than painting it anew.
fn only_turns_a_canvas(expr: &Expr) -> bool {
    match (expr.op(), expr.args()) {
        (Some(Op::Canvas(..)), args) => matches!(args, [operand] if only_turns_a_canvas(operand)),
        _ => expr.ty == Type::Canvas,
    }
}

fn canvas_method(op: CanvasOp) -> &'static str {
    match op {
        CanvasOp::Beside => "beside",
        CanvasOp::Above => "above",
        CanvasOp::Transpose => "transposed",
        CanvasOp::TurnCells => "cells_turned",
        CanvasOp::TurnGrid => "grid_turned",
    }
}

fn picture_method(op: CanvasOp) -> &'static str {
    match op {
        CanvasOp::Beside => "left_of",
        CanvasOp::Above => "over",
        CanvasOp::Transpose => "transpose",
        CanvasOp::TurnCells => "turn_cells",
        CanvasOp::TurnGrid => "turn_grid",
    }
}
