//! An `if` that only decides which cell to add becomes a choice of the cell and one `push`.
//!
//! The optimiser can then drop the branch, which in a picture is often unpredictable.

use proc_macro2::TokenStream;
use quote::quote;

use super::function::Writer;
use crate::ir::{Op, Stmt, VarId};
use crate::routines::canvas::PUSH;

impl Writer<'_> {
    pub fn chosen_push(&mut self, stmt: &Stmt) -> Option<TokenStream> {
        let row = pushed_to(stmt)
            .filter(|&row| matches!(stmt, Stmt::If(..)) && !self.variables[row].optional)?;
        let choice = self.choice(stmt);
        let [cell, line, column] = ["cell", "line", "column"].map(|name| self.names.fresh(name));
        let row = self.place(row);
        Some(quote! {
            let (#cell, #line, #column) = #choice;
            #row.push(#cell).at(#line, #column)?;
        })
    }

    fn choice(&mut self, stmt: &Stmt) -> TokenStream {
        let expr = &stmt.exprs()[0];
        let Stmt::If(_, then, otherwise) = stmt else {
            let (cell, position) = (self.either(&expr.args()[1]), self.position(expr.span));
            return quote!((#cell, #position));
        };
        let (condition, first, second) =
            (self.owned(expr), self.choice(&then[0]), self.choice(&otherwise[0]));
        match otherwise[0] {
            Stmt::If(..) => quote!(if #condition { #first } else #second),
            _ => quote!(if #condition { #first } else { #second }),
        }
    }
}

/// The variable, if all that the statement does on any path is to add one cell to it.
fn pushed_to(stmt: &Stmt) -> Option<VarId> {
    match stmt {
        Stmt::Eval(push) if push.op() == Some(Op::Routine(&PUSH)) => stmt.changed(),
        Stmt::If(_, then, otherwise) => match (&then[..], &otherwise[..]) {
            ([a], [b]) => pushed_to(a).filter(|&row| pushed_to(b) == Some(row)),
            _ => None,
        },
        _ => None,
    }
}
