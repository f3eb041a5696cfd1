//! Declaring and assigning variables.

use proc_macro2::TokenStream;
use quote::quote;

use super::arithmetic::{native_operator, shift};
use super::code::{placeholder, variable_type};
use super::function::Writer;
use super::statement::Tail;
use crate::ir::{Expr, IntOp, Op, Stmt, Storage, Type, VarId, walk};
use crate::passes::Drawing;

impl Writer<'_> {
    /// Whether a statement can be the right side of the variable's `let`.
    pub fn initialises(&self, stmt: &Stmt, var: VarId) -> bool {
        fn ends_by_assigning(stmt: &Stmt, var: VarId, ends: &mut usize) -> bool {
            match stmt {
                Stmt::Assign(assigned, _) => {
                    *ends += 1;
                    *assigned == var
                }
                Stmt::If(..) => stmt
                    .blocks()
                    .all(|b| b.last().is_some_and(|last| ends_by_assigning(last, var, ends))),
                _ => false,
            }
        }
        let (variable, mut ends, mut mentions) = (&self.variables[var], 0, 0);
        if variable.optional
            || variable.storage == Storage::Global
            || !ends_by_assigning(stmt, var, &mut ends)
        {
            return false;
        }
        walk(std::slice::from_ref(stmt), &mut |stmt| {
            stmt.for_each_mention(&mut |v| mentions += usize::from(v == var))
        });
        mentions == ends
    }

    pub fn binding(&mut self, var: VarId, initialiser: &Stmt, scope: &[Stmt]) -> TokenStream {
        let value = self.last_statement(initialiser, Tail::Value(var));
        let (mutable, name) = (self.mutability(var), self.declare(var, scope));
        quote!(let #mutable #name = #value;)
    }

    pub fn declaration(&mut self, var: VarId, live: bool, scope: &[Stmt]) -> TokenStream {
        let variable = &self.variables[var];
        if variable.storage == Storage::Global {
            let place = variable.optional.then(|| self.place(var));
            return place.map(|place| quote!(#place = None;)).unwrap_or_default();
        }
        let (mutable, name) = (self.mutability(var), self.declare(var, scope));
        let (ty, placeholder) = (variable_type(variable), placeholder(variable.ty));
        match (variable.optional, live) {
            (true, _) => quote!(let #mutable #name: #ty = None;),
            (false, true) => quote!(let #mutable #name = #placeholder;),
            (false, false) => quote!(let #mutable #name: #ty;),
        }
    }

    pub fn assignment(&mut self, var: VarId, value: &Expr) -> TokenStream {
        let place = self.place(var);
        if let Some(change) = self.compound(var, value) {
            return quote!(#place #change;);
        }
        let variable = &self.variables[var];
        let is_one_call = self.drawing == Drawing::ByCalls
            && (variable.ty, variable.storage) == (Type::Canvas, Storage::Global)
            && !value.reads(var);
        let value = self.value_for(var, value);
        if variable.optional {
            quote!(#place = Some(#value);)
        } else if is_one_call {
            quote!(#place.assign(#value);)
        } else {
            quote!(#place = #value;)
        }
    }

    /// `+= operand` or the like, if the value has that form.
    fn compound(&mut self, var: VarId, value: &Expr) -> Option<TokenStream> {
        let (Op::Int(op, _), [left, right]) = (value.op()?, value.args()) else { return None };
        let operand = match (left.as_variable() == Some(var), right.as_variable() == Some(var)) {
            _ if self.variables[var].optional || value.acts() => return None,
            _ if self.target.embedded && self.is_native(value) => return None,
            (true, _) => right,
            (_, true) if matches!(op, IntOp::Add | IntOp::Mul) => left,
            _ => return None,
        };
        if !self.is_native(value) {
            return shift(value).map(|bits| quote!(>>= #bits));
        }
        let operator: TokenStream = format!("{}=", native_operator(op).0).parse().ok()?;
        let operand = self.owned(operand);
        Some(quote!(#operator #operand))
    }
}
