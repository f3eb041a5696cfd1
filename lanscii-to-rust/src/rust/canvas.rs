//! Pictures and canvas operators.

use lanscii_runtime::support::Side;
use lanscii_runtime::{Canvas, Cell};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::code::{Code, ident};
use super::function::Writer;
use crate::ir::{CanvasOp, Comparison, Expr, ExprKind, Op, Proof, Spelling, Type, Typed, Value};
use crate::passes::Drawing;
use crate::rust::string::rust_string;

/// An array element too long for any line, which makes the printer put each row on its own.
/// It is removed afterward, and is no name that a program can have.
pub const ROW_BREAK: &str =
    "BREAK________________________________________________________________________________________";

/// No one reads a picture of this many rows, and rustc takes long over a string for each.
const MANY_ROWS: usize = 1000;

/// A literal is measured each time that it is used, and a larger one is better made a canvas.
const MAX_LITERAL_CELLS: usize = 256;

fn string(prefix: &str, cells: &str) -> Literal {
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
            (1, 1, Some(cell)) if canvas.is_ascii() => quote!(Canvas::from(#cell)),
            _ if !canvas.is_ascii() => return self.literal(canvas).then(quote!(.draw())),
            (width, MANY_ROWS.., _) => {
                let (width, cells) = (
                    Literal::usize_unsuffixed(width),
                    string("", &canvas.rows().collect::<String>()),
                );
                quote!(flat_literal(#width, #cells))
            }
            _ => {
                let rows = self.rows(canvas, "");
                quote!(Canvas::literal(&#rows))
            }
        })
    }

    /// A picture that is painted from its text.
    fn literal(&self, canvas: &Canvas) -> Code {
        if canvas.height() > 1 {
            let rows = self.rows(canvas, "");
            return Code::tight(quote!(lines(&#rows)));
        }
        let row = canvas.spelt_rows().concat();
        // Alone, it has no other row to line up with.
        let row = match rust_string(&row).strip_prefix("r\"") {
            Some(rest) if !row.contains('\\') => {
                format!("\"{rest}").parse().expect("it is a string")
            }
            _ => string("", &row),
        };
        Code::tight(quote!(text(#row)))
    }

    fn rows(&self, canvas: &Canvas, prefix: &str) -> TokenStream {
        let rows = canvas.spelt_rows().into_iter().map(|row| string(prefix, &row));
        let row_break = (canvas.height() > 1 && canvas.width() > 1 && !self.target.embedded)
            .then(|| ident(ROW_BREAK))
            .into_iter();
        quote!([#(#rows),* #(, #row_break)*])
    }

    /// A canvas, as a value of one of the types that can hold it.
    pub fn drawn(&mut self, expr: &Expr, ty: Type) -> Code {
        if let Some(written) = &expr.written {
            // It is proved, and there may be no `Result` to fail with.
            let drawing = std::mem::replace(&mut self.drawing, Drawing::Inlined);
            let code = self.drawn(written, ty);
            self.drawing = drawing;
            return code;
        }
        match (&expr.kind, ty) {
            (ExprKind::Constant(Value::Canvas(canvas)), Type::Canvas) => {
                self.canvas_constant(canvas)
            }
            (ExprKind::Constant(Value::Canvas(canvas)), Type::Literal) => self.literal(canvas),
            (ExprKind::Constant(Value::Canvas(canvas)), Type::Tile { .. }) => {
                let rows = self.rows(canvas, "b");
                Code::tight(quote!(Tile::new(#rows)))
            }
            (ExprKind::Constant(value), _) => cell(value.as_cell().expect("its type says so")),
            (ExprKind::Read { .. }, _) if expr.ty == ty => self.owned(expr),
            (ExprKind::Apply(Op::Blend, _), _) => self.choice(expr, ty),
            (ExprKind::Apply(_, args), Type::Cell) => {
                self.drawn(&args[0], ty).then(quote!(.turned()))
            }
            (ExprKind::Apply(Op::Routine(routine, _), _), _) if !self.is_described(expr) => {
                self.routine(routine, expr)
            }
            (ExprKind::Apply(Op::Canvas(op, _), args), Type::Canvas)
                if self.drawing == Drawing::ByCalls || only_turns_a_canvas(expr) =>
            {
                let (receiver, method) = (self.drawn(&args[0], ty), ident(canvas_method(*op)));
                let operand = args.get(1).map(|operand| self.either(operand));
                let call = receiver.then(quote!(.#method(#operand)));
                if op.is_join() { self.checked(call, expr.span) } else { call }
            }
            (_, Type::Tile { width, height }) => {
                let [width, height] = [width, height].map(Literal::u8_unsuffixed);
                self.view(expr, false).then(quote!(.tile::<#width, #height>()))
            }
            _ if expr.may_be_too_large() => {
                let drawn = self.view(expr, false).then(quote!(.try_draw()));
                self.checked(drawn, expr.span)
            }
            _ => self.view(expr, false).then(quote!(.draw())),
        }
    }

    fn is_described(&self, expr: &Expr) -> bool {
        self.drawing == Drawing::Inlined && expr.is_view()
    }

    /// A canvas, as an `impl Picture` for something that checks its size.
    pub fn unchecked_picture(&mut self, expr: &Expr) -> Code {
        self.operand(expr, false)
    }

    /// A canvas, as an `impl Picture`.
    pub fn picture(&mut self, expr: &Expr) -> Code {
        if expr.may_be_too_large() { self.borrowed(expr) } else { self.operand(expr, false) }
    }

    fn operand(&mut self, expr: &Expr, in_layout: bool) -> Code {
        let code = self.view(expr, in_layout);
        if self.is_canvas(expr, in_layout) && !self.is_reference(expr) {
            code.prefixed(quote!(&))
        } else {
            code
        }
    }

    /// Whether [`Self::view`] gives a `Canvas`, or a reference to one.
    fn is_canvas(&self, expr: &Expr, in_layout: bool) -> bool {
        expr.ty == Type::Canvas
            && !self.is_described(expr)
            && self.as_literal(expr, in_layout).is_none()
    }

    /// Among functions a tile is no faster than its text, which reads better.
    fn as_literal<'e>(&self, expr: &'e Expr, in_layout: bool) -> Option<&'e Canvas> {
        let constant = expr
            .as_constant()
            .filter(|constant| (1..=MAX_LITERAL_CELLS).contains(&constant.cells()))?;
        let canvas = Canvas::peek(constant).filter(|_| self.drawing == Drawing::Inlined)?;
        (in_layout && expr.ty != Type::Cell || expr.ty == Type::Canvas && !canvas.is_ascii())
            .then_some(canvas)
    }

    /// Something to call a picture's method on.
    fn view(&mut self, expr: &Expr, in_layout: bool) -> Code {
        if let Some(canvas) = self.as_literal(expr, in_layout) {
            return self.literal(canvas);
        }
        let name = match expr.op() {
            _ if !self.is_described(expr) => return self.receiver(expr),
            _ if expr.ty == Type::Cell => return self.owned(expr),
            Some(Op::Canvas(op, _)) => picture_method(op),
            _ => expr.routine().and_then(|routine| routine.view).expect("it is a view"),
        };
        let in_layout = in_layout
            || expr.ty == Type::Canvas
                && expr.any(&|node| node.is_view() && node.routine().is_some());
        let (first, others) = expr.args().split_first().expect("a view has an operand");
        let method = if expr.checks_at_once() { format_ident!("try_{name}") } else { ident(name) };
        if !first.ty.is_picture() {
            let number = self.owned(first);
            return Code::tight(quote!(#method(#number)));
        }
        self.names.has_views |= expr.routine().is_some();
        let mut receiver = self.view(first, in_layout);
        // A canvas has methods of its own by the names of most functions.
        if self.is_canvas(first, in_layout)
            && expr.routine().is_some_and(|routine| matches!(routine.spelling, Spelling::Method(_)))
        {
            receiver = receiver.then(quote!(.view()));
        }
        let others = others.iter().map(|arg| {
            if arg.ty.is_picture() { self.operand(arg, in_layout) } else { self.owned(arg) }
        });
        let call = receiver.then(quote!(.#method(#(#others),*)));
        if expr.checks_at_once() { self.checked(call, expr.span) } else { call }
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
                let (side, added) = (side(at), self.unchecked_picture(added));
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
        let picture = self.unchecked_picture(&args[1]);
        if args[1].may_be_too_large() {
            return self.checked(canvas.then(quote!(.try_reset(#picture))), args[1].span);
        }
        canvas.then(quote!(.reset(#picture)))
    }

    pub fn write(&mut self, expr: &Expr) -> Code {
        let (method, canvas) = match self.drawing {
            Drawing::Inlined => (quote!(show), self.unchecked_picture(&expr.args()[0])),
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
        let are_alike = a.ty == b.ty
            && a.ty != Type::Literal
            && a.as_variable().is_some()
            && b.op().is_none()
            && self.as_literal(b, false).is_none();
        let equal = match () {
            _ if is_empty(b) && a.ty == Type::Canvas && a.op().is_none() => {
                self.receiver(a).then(quote!(.is_empty()))
            }
            _ if are_alike || self.drawing == Drawing::ByCalls => return None,
            _ => {
                let a = if a.may_be_too_large() { self.owned(a) } else { self.view(a, false) };
                let b = self.picture(b);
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
        _ => expr.ty == Type::Canvas && !expr.is_view(),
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
