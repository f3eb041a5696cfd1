//! The two ways into a program that has inputs: with their defaults, and with values from Rust.

use proc_macro2::TokenStream;
use quote::quote;

use super::code::rust_type;
use super::function::Writer;
use super::lints::MAX_PARAMS;
use crate::ir::{Expr, Type, VarId};

impl Writer<'_> {
    pub fn entries(mut self, file_name: &str, defaults: &[(VarId, Expr)]) -> [TokenStream; 2] {
        let scope = self.names.open_scope();
        let (mut values, mut params, mut taken, mut passed) = (vec![], vec![], vec![], vec![]);
        for (var, default) in defaults {
            let (written, ty) = (&self.variables[*var].name, self.variables[*var].ty);
            let (name, default) = (self.names.fresh(written), self.owned(default));
            values.push(quote!(inputs.get(#written, #default)));
            if ty == Type::Canvas {
                params.push(quote!(#name: impl CanvasOrText<'a>));
                taken.push(quote!(let #name = GivenCanvas::new(#name);));
                let position = self.position(self.variables[*var].span);
                passed.push(quote!(#name.get(#written).at(#position)?));
            } else {
                let ty = rust_type(ty);
                params.push(quote!(#name: #ty));
                passed.push(quote!(#name));
            }
        }
        self.names.close_scope(scope);
        let (generics, lifetime) =
            if taken.is_empty() { (quote!(), quote!('static)) } else { (quote!(<'a>), quote!('a)) };
        let allowance =
            (params.len() > MAX_PARAMS).then(|| quote!(#[allow(clippy::too_many_arguments)]));
        let with_defaults = quote! {
            /// The translated program, with its inputs at their defaults.
            pub fn program() -> Program<'static> {
                with_inputs(|inputs| program_with(#(#values),*))
            }
        };
        // Naming the first keeps rustc from calling it unused where only the second is called.
        let with_values = quote! {
            /// The translated program, with these inputs.
            #allowance
            pub fn program_with #generics(#(#params),*) -> Program<#lifetime> {
                _ = program;
                #(#taken)*
                Program::new(#file_name, move |console| run(#(#passed,)* console))
            }
        };
        [with_defaults, with_values]
    }
}
