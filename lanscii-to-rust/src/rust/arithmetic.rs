//! Arithmetic and comparisons, with Rust's own operators wherever they mean the same.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::code::{Code, Level, ident};
use super::function::Writer;
use crate::ir::{Comparison, Expr, IntOp, Op, Proof};

impl Writer<'_> {
    pub fn arithmetic(&mut self, op: IntOp, proof: Proof, expr: &Expr) -> Code {
        let mut args: Vec<_> = expr.args().iter().map(|arg| self.owned(arg)).collect();
        match (proof, op, shift(expr)) {
            (Proof::None, ..) => {
                let (method, receiver) = (ident(checked_method(op)), args.remove(0));
                self.checked(receiver.then(quote!(.#method(#(#args),*))), expr.span)
            }
            // A method gives clippy nothing to dislike in the code of a macro.
            _ if self.target.embedded && (op == IntOp::Neg || self.is_native(expr)) => {
                let method = format_ident!("wrapping_{}", native_operator(op).2);
                Code::tight(quote!(i32::#method(#(#args),*)))
            }
            (_, IntOp::Neg, _) => {
                Code::tight(args.remove(0).at_least(Level::Postfix)).prefixed(quote!(-))
            }
            _ if self.is_native(expr) => {
                let (operator, level, _) = native_operator(op);
                args.remove(0).infix(operator, level, args.remove(0))
            }
            (_, _, Some(shift)) => {
                let value = args.remove(0).at_least(Level::Prefix);
                Code::new(Level::Shift, quote!(#value >> #shift))
            }
            (Proof::Unsigned, IntOp::Div | IntOp::FloorDiv, _) => {
                Code::tight(quote!(unsigned_div(#(#args),*)))
            }
            (Proof::Unsigned, ..) => Code::tight(quote!(unsigned_rem(#(#args),*))),
            // As functions, because a method needs the type of an integer literal known.
            (_, IntOp::FloorDiv, _) => Code::tight(quote!(i32::div_euclid(#(#args),*))),
            _ => Code::tight(quote!(i32::rem_euclid(#(#args),*))),
        }
    }

    /// Whether Rust's own operator is the way to write an integer operation. It reads best, so
    /// it gives way only inside loops, and not for `% 2` and its like, which LLVM does well.
    pub fn is_native(&self, expr: &Expr) -> bool {
        match expr.op() {
            Some(Op::Int(_, Proof::Native)) => true,
            Some(Op::Int(op, Proof::Unsigned)) => {
                !self.is_hot()
                    || (matches!(op, IntOp::Rem | IntOp::FloorRem) && expr.power_of_two().is_some())
            }
            _ => false,
        }
    }

    pub fn comparison(&mut self, comparison: Comparison, args: &[Expr]) -> Code {
        if args[0].ty.is_picture()
            && let Some(test) = self.compared_pictures(comparison, &args[0], &args[1])
        {
            return test;
        }
        // A `Text` can be compared with a literal on its right.
        let swapped = args[0].as_text().is_some();
        let comparison = if swapped { comparison.mirrored() } else { comparison };
        let [left, right] = [usize::from(swapped), usize::from(!swapped)].map(|side| {
            let arg = &args[side];
            let code = match arg.as_text() {
                Some(text) => Code::tight(text),
                // A new string is compared with a literal as it is.
                _ if args.iter().any(|other| other.as_text().is_some())
                    && matches!(arg.op(), Some(Op::Routine(routine, _)) if routine.gives_string) =>
                {
                    let string = self.either(arg);
                    if comparison.is_order() { string.then(quote!(.as_str())) } else { string }
                }
                // Clippy looks for ranges even in the code of a macro, which must allow no lint.
                _ if self.target.embedded
                    && comparison.is_order()
                    && arg.as_constant().is_some() =>
                {
                    let bound = self.owned(arg);
                    Code::tight(quote!(::std::convert::identity(#bound)))
                }
                _ if self.is_reference(arg) => self.receiver(arg).prefixed(quote!(*)),
                _ => self.receiver(arg),
            };
            code.above(Level::Comparison)
        });
        let operator = match comparison {
            Comparison::Equal => quote!(==),
            Comparison::NotEqual => quote!(!=),
            Comparison::Less => quote!(<),
            Comparison::LessOrEqual => quote!(<=),
            Comparison::Greater => quote!(>),
            Comparison::GreaterOrEqual => quote!(>=),
        };
        Code::new(Level::Comparison, quote!(#left #operator #right))
    }
}

/// The number of bits, if this is a division that rounds down by a power of two.
pub fn shift(expr: &Expr) -> Option<Code> {
    let rounds_down = matches!(
        expr.op()?,
        Op::Int(IntOp::Div | IntOp::FloorDiv, Proof::PositiveDivisor | Proof::Unsigned)
    );
    expr.power_of_two().filter(|_| rounds_down).map(|bits| Code::int(bits as i32))
}

fn checked_method(op: IntOp) -> &'static str {
    match op {
        IntOp::Add => "plus",
        IntOp::Sub => "minus",
        IntOp::Mul => "times",
        IntOp::Neg => "negated",
        IntOp::Div => "divided_by",
        IntOp::Rem => "remainder",
        IntOp::FloorDiv => "floor_div",
        IntOp::FloorRem => "floor_rem",
    }
}

pub fn native_operator(op: IntOp) -> (TokenStream, Level, &'static str) {
    match op {
        IntOp::Add => (quote!(+), Level::Sum, "add"),
        IntOp::Sub => (quote!(-), Level::Sum, "sub"),
        IntOp::Neg => (quote!(-), Level::Prefix, "neg"),
        IntOp::Mul => (quote!(*), Level::Product, "mul"),
        IntOp::Div | IntOp::FloorDiv => (quote!(/), Level::Product, "div"),
        IntOp::Rem | IntOp::FloorRem => (quote!(%), Level::Product, "rem"),
    }
}
