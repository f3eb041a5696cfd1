//! Leaving a loop or a function, perhaps from inside the closure of an attempt.

use proc_macro2::TokenStream;
use quote::quote;

use super::function::Writer;
use crate::ir::Expr;

impl Writer<'_> {
    pub fn leave_loop(&self) -> TokenStream {
        if self.attempted_at == Some(self.loops) {
            quote!(return Ok(Exit::Break))
        } else {
            quote!(break)
        }
    }

    /// What to `return` in order to leave the function.
    pub fn result(&mut self, value: Option<&Expr>) -> TokenStream {
        match value.map(|value| self.owned(value)) {
            Some(value) if self.fails && self.attempted_at.is_none() => value.into_result(),
            value => self.wrapped(value.map(|value| value.tokens)),
        }
    }

    pub fn wrapped(&self, value: Option<TokenStream>) -> TokenStream {
        if !self.fails {
            return quote!(#value);
        }
        let value = value.unwrap_or(quote!(()));
        if self.attempted_at.is_some() {
            quote!(Ok(Exit::Return(#value)))
        } else {
            quote!(Ok(#value))
        }
    }
}
