//! Expressions, each written for the way that its value is used.

use proc_macro2::TokenStream;
use quote::quote;

use super::code::{Code, Level, ident, path};
use super::function::{Writer, context};
use crate::ir::{
    Expr, ExprKind, FunctionId, Op, Pass, Proof, Routine, Spelling, Storage, Type, VarId,
};
use crate::routines::canvas::WRITE;
use crate::source::Span;

impl Writer<'_> {
    /// A value to keep.
    pub fn owned(&mut self, expr: &Expr) -> Code {
        match &expr.kind {
            ExprKind::Constant(_) if expr.ty.is_picture() => self.drawn(expr, expr.ty),
            _ if let Some(written) = &expr.written => self.owned(written),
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
                Op::Routine(..) if expr.is_view() => self.drawn(expr, expr.ty),
                Op::Grow(side, proof) => self.grow(side, proof, expr),
                Op::Blend | Op::Placed => self.choice(expr, expr.ty),
                Op::Repeat { side, inclusive, .. } => self.repeat(side, inclusive, args),
                Op::Reset => self.reset(args),
                Op::Routine(routine, _) if *routine == WRITE => self.write(expr),
                #[cfg(feature = "__print")]
                Op::Routine(routine, _) if routine.spelling == Spelling::Format => {
                    self.formatted(expr)
                }
                Op::Routine(routine, _) if routine.gives_string => {
                    let string = self.routine(routine, expr);
                    Code::tight(quote!(Text::from(#string)))
                }
                Op::Routine(routine, _) => self.routine(routine, expr),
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
            ExprKind::Constant(value) if expr.written.is_none() => self.lightest(value),
            ExprKind::Apply(Op::Routine(routine, _), _) if routine.gives_string => {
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
        let gives_string =
            matches!(expr.op(), Some(Op::Routine(routine, _)) if routine.gives_string);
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
    pub fn is_reference(&self, expr: &Expr) -> bool {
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

    fn selection(&mut self, args: &[Expr], arm: fn(&mut Self, &Expr) -> Code) -> Code {
        let (condition, yes, no) = (self.owned(&args[0]), arm(self, &args[1]), arm(self, &args[2]));
        Code::new(Level::Control, quote!(if #condition { #yes } else { #no }))
    }

    pub fn routine(&mut self, routine: &Routine, expr: &Expr) -> Code {
        let is_method = matches!(routine.spelling, Spelling::Method(_));
        let (mut args, mut items) = (Vec::new(), Vec::new());
        let pass = |index| routine.pass(index, expr.args().len());
        for (index, arg) in expr.args().iter().enumerate() {
            args.push(match pass(index) {
                Pass::Own => self.owned(arg),
                // A tile has no such method.
                Pass::Borrow if arg.ty.is_picture() && arg.ty != Type::Canvas => {
                    self.drawn(arg, Type::Canvas)
                }
                Pass::Borrow if is_method && index == 0 => self.receiver(arg),
                Pass::Borrow => self.borrowed(arg),
                Pass::Either => self.either(arg),
                Pass::Picture => self.picture(arg),
                Pass::Unchecked => self.unchecked_picture(arg),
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
            Spelling::Constant(name) => Code::tight(path(name)),
            Spelling::Format => unreachable!("`owned` has it"),
            Spelling::Method(name) | Spelling::Console(name) => {
                let receiver =
                    if is_method { args.remove(0) } else { Code::tight(quote!(console)) };
                let method = ident(name);
                receiver.then(quote!(.#method(#(#args),*)))
            }
        };
        match expr.op() {
            Some(Op::Routine(_, Proof::Native)) if routine.fails => {
                call.then(quote!(.expect("it was drawn while compiling")))
            }
            _ if routine.fails => self.checked(call, expr.span),
            _ => call,
        }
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
