//! Expressions, each written for the way that its value is used.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::code::{Code, Level, ident, path};
use super::function::{Writer, context};
use crate::ir::{
    Comparison, Expr, ExprKind, FunctionId, IntOp, Op, Pass, Proof, Routine, Spelling, Storage,
    VarId,
};
use crate::routines::canvas::WRITE;
use crate::source::Span;

impl Writer<'_> {
    /// A value to keep.
    pub fn owned(&mut self, expr: &Expr) -> Code {
        match &expr.kind {
            _ if let Some(written) = &expr.written => self.owned(written),
            ExprKind::Constant(_) if expr.ty.is_picture() => self.drawn(expr, expr.ty),
            ExprKind::Constant(value) => self.constant(value),
            &ExprKind::Read { var, last } if last || expr.ty.is_copy() => self.moved(var, expr),
            ExprKind::Read { .. } => self.receiver(expr).then(quote!(.clone())),
            ExprKind::Apply(op, args) => match *op {
                Op::Int(op, proof) => self.arithmetic(op, proof, expr),
                Op::Compare(comparison) => self.comparison(comparison, args),
                Op::Not => self.owned(&args[0]).prefixed(quote!(!)),
                Op::And => self.owned(&args[0]).infix(quote!(&&), Level::And, self.owned(&args[1])),
                Op::Or => self.owned(&args[0]).infix(quote!(||), Level::Or, self.owned(&args[1])),
                Op::Select => self.selection(args, Self::owned),
                Op::Canvas(..) => self.drawn(expr, expr.ty),
                Op::Grow(side, proof) => self.grow(side, proof, expr),
                Op::Reset => self.reset(args),
                Op::Routine(routine) if *routine == WRITE => self.write(expr),
                #[cfg(feature = "__print")]
                Op::Routine(routine) if routine.spelling == Spelling::Format => {
                    self.formatted(expr)
                }
                Op::Routine(routine) if routine.gives_string => {
                    let string = self.routine(routine, expr);
                    Code::tight(quote!(Text::from(#string)))
                }
                Op::Routine(routine) => self.routine(routine, expr),
                Op::Call(callee) => self.call(callee, expr),
            },
        }
    }

    /// A value for a variable, whose type may differ if both are pictures.
    pub fn value_for(&mut self, var: VarId, value: &Expr) -> Code {
        let ty = self.variables[var].ty;
        if ty.is_picture() { self.drawn(value, ty) } else { self.owned(value) }
    }

    /// A value or a reference, whichever costs nothing.
    pub fn either(&mut self, expr: &Expr) -> Code {
        match &expr.kind {
            _ if expr.ty.is_copy() => self.owned(expr),
            ExprKind::Read { last: false, .. } => self.borrowed(expr),
            ExprKind::Constant(value) => self.lightest(value),
            ExprKind::Apply(Op::Routine(routine), _) if routine.gives_string => {
                self.routine(routine, expr)
            }
            ExprKind::Apply(Op::Select, args)
                if args[1..].iter().all(|arg| arg.as_constant().is_some()) =>
            {
                self.selection(args, Self::either)
            }
            _ => self.owned(expr),
        }
    }

    pub fn borrowed(&mut self, expr: &Expr) -> Code {
        if let Some(text) = expr.as_text() {
            return Code::tight(text);
        }
        let gives_string = matches!(expr.op(), Some(Op::Routine(routine)) if routine.gives_string);
        let code = if gives_string { self.either(expr) } else { self.receiver(expr) };
        if self.is_reference(expr) { code } else { code.prefixed(quote!(&)) }
    }

    /// Something to call a method on: a place, a reference or a temporary.
    pub fn receiver(&mut self, expr: &Expr) -> Code {
        match expr.as_variable() {
            Some(var) if !expr.ty.is_copy() => self.lent(var, expr, quote!(as_ref)),
            _ => self.owned(expr),
        }
    }

    /// Whether [`Self::receiver`] gives a reference.
    fn is_reference(&self, expr: &Expr) -> bool {
        let variable = expr.as_variable().map(|var| &self.variables[var]);
        !expr.ty.is_copy() && variable.is_some_and(|v| v.optional || v.storage == Storage::Input)
    }

    pub fn place(&self, var: VarId) -> TokenStream {
        let name = self.names.variable(var);
        if self.variables[var].storage == Storage::Global {
            quote!(globals.#name)
        } else {
            quote!(#name)
        }
    }

    fn moved(&mut self, var: VarId, read: &Expr) -> Code {
        let place = self.place(var);
        let shared = self.variables[var].storage == Storage::Global && !read.ty.is_copy();
        self.unwrapped(if shared { quote!(take(&mut #place)) } else { place }, var, read)
    }

    /// A variable to call a method on that changes it.
    pub fn mutated(&mut self, read: &Expr) -> Code {
        self.lent(read.as_variable().expect("only variables change"), read, quote!(as_mut))
    }

    fn lent(&mut self, var: VarId, read: &Expr, method: TokenStream) -> Code {
        let place = self.place(var);
        self.unwrapped(
            if self.variables[var].optional { quote!(#place.#method()) } else { place },
            var,
            read,
        )
    }

    fn unwrapped(&self, value: TokenStream, var: VarId, read: &Expr) -> Code {
        let variable = &self.variables[var];
        if !variable.optional {
            return Code::tight(value);
        }
        let name = &variable.name;
        self.checked(Code::tight(quote!(assigned(#value, #name))), read.span)
    }

    fn arithmetic(&mut self, op: IntOp, proof: Proof, expr: &Expr) -> Code {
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

    fn comparison(&mut self, comparison: Comparison, args: &[Expr]) -> Code {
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
                    && matches!(arg.op(), Some(Op::Routine(routine)) if routine.gives_string) =>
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

    fn selection(&mut self, args: &[Expr], arm: fn(&mut Self, &Expr) -> Code) -> Code {
        let (condition, yes, no) = (self.owned(&args[0]), arm(self, &args[1]), arm(self, &args[2]));
        Code::new(Level::Control, quote!(if #condition { #yes } else { #no }))
    }

    fn routine(&mut self, routine: &Routine, expr: &Expr) -> Code {
        let is_method = matches!(routine.spelling, Spelling::Method(_));
        let (mut args, mut items) = (Vec::new(), Vec::new());
        let pass = |index| routine.pass(index, expr.args().len());
        for (index, arg) in expr.args().iter().enumerate() {
            args.push(match pass(index) {
                Pass::Own => self.owned(arg),
                Pass::Borrow if is_method && index == 0 => self.receiver(arg),
                Pass::Borrow => self.borrowed(arg),
                Pass::Either => self.either(arg),
                Pass::Picture => self.picture(arg),
                Pass::Mutate => self.mutated(arg),
                list @ (Pass::Item | Pass::Index) => {
                    items.push(self.owned(arg));
                    match (list, items.len()) {
                        _ if index + 1 < expr.args().len() && pass(index + 1) == list => continue,
                        (Pass::Item, _) => Code::tight(quote!(&[#(#items),*])),
                        (_, 1) => items.remove(0),
                        _ => Code::tight(quote!([#(#items),*])),
                    }
                }
            });
        }
        let call = match routine.spelling {
            Spelling::Function(name) => {
                let function = path(name);
                Code::tight(quote!(#function(#(#args),*)))
            }
            Spelling::Format => unreachable!("`owned` has it"),
            Spelling::Method(name) | Spelling::Console(name) => {
                let receiver =
                    if is_method { args.remove(0) } else { Code::tight(quote!(console)) };
                let method = ident(name);
                receiver.then(quote!(.#method(#(#args),*)))
            }
        };
        if routine.fails { self.checked(call, expr.span) } else { call }
    }

    fn call(&mut self, callee: FunctionId, expr: &Expr) -> Code {
        let mut args: Vec<_> = expr.args().iter().map(|arg| self.owned(arg).tokens).collect();
        let summary = &self.summaries[callee];
        // The parts of a function that was split are no calls of the program's own, and have no place in it.
        let counted = self.checked(Code::tight(quote!(depth.deeper())), expr.span).tokens;
        args.extend(
            summary
                .recursive
                .then(|| if expr.span == Span::default() { quote!(depth) } else { counted }),
        );
        args.extend(context(summary).map(|(name, _)| name));
        let name = self.names.function(callee);
        let call = Code::tight(quote!(#name(#(#args),*)));
        if summary.fails { call.then(quote!(?)) } else { call }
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
