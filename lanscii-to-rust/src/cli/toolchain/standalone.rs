//! The runtime as one module, for files that plain `rustc` builds.
//!
//! It has the parts that the program uses and no `unsafe`: the portable kernels stand in for
//! the vector ones.

use lanscii_runtime::source::FILES;
use proc_macro2::{Group, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{Attribute, Item};

use crate::rust::features_used;
use crate::rust::layout::pretty;
use crate::rust::print::{Form, KEEP_LAYOUT};

const VALID: &str = "the runtime is valid Rust";

/// The text to append to a translation.
pub fn runtime_for(translation: &str, form: Form) -> String {
    let mut inliner = Inliner { features: features_used(translation), folder: String::new() };
    let items = inliner.load("lib.rs");
    let items = relocate(quote!(#(#items)*), 0);
    // What is public at the root of a crate never counts as unused, but in a private module it does.
    let allowance = form.module.then(|| quote!(#[allow(dead_code, unused_imports)]));
    let module = quote! {
        /// The parts of the Lanscii runtime that this program uses.
        #allowance
        pub mod lanscii_runtime { #items }
    };
    format!("\n{KEEP_LAYOUT}{}", pretty(&syn::parse2(module).expect(VALID)))
}

struct Inliner {
    features: std::collections::BTreeSet<&'static str>,
    /// That of the module being visited, with a final `/` unless it is the root.
    folder: String,
}

impl Inliner {
    fn load(&mut self, path: &str) -> Vec<Item> {
        let text = FILES.iter().find(|(name, _)| *name == path).expect("modules have files").1;
        let mut file = syn::parse_file(text).expect(VALID);
        self.visit_file_mut(&mut file);
        file.items
    }

    /// Whether the `cfg` attributes at the start of some syntax hold.
    fn enabled(&self, syntax: &impl ToTokens) -> bool {
        let leading = |input: syn::parse::ParseStream<'_>| {
            let attributes = Attribute::parse_outer(input);
            input.parse::<TokenStream>().and(attributes)
        };
        let attributes =
            syn::parse::Parser::parse2(leading, syntax.to_token_stream()).expect(VALID);
        // The runtime's conditions are all one feature, `any` of several, a processor, `test` or
        // `unix`. Only the last is left for rustc to decide.
        attributes.iter().filter(|attribute| attribute.path().is_ident("cfg")).all(|condition| {
            let condition = condition.to_token_stream().to_string();
            condition.contains("unix")
                || self.features.iter().any(|feature| condition.contains(&format!("\"{feature}\"")))
        })
    }
}

impl VisitMut for Inliner {
    fn visit_file_mut(&mut self, file: &mut syn::File) {
        let is_for_cargo = |item: &Item| match item {
            Item::Mod(module) => module.ident == "needs",
            Item::Macro(item) => item.ident.as_ref().is_some_and(|name| name == "include_folder"),
            _ => false,
        };
        file.items.retain(|item| self.enabled(item) && !is_for_cargo(item));
        visit_mut::visit_file_mut(self, file);
    }

    fn visit_item_mod_mut(&mut self, module: &mut syn::ItemMod) {
        let inner = format!("{}{}", self.folder, module.ident);
        let outer = std::mem::replace(&mut self.folder, format!("{inner}/"));
        let file = format!("{inner}.rs");
        let items = self.load(&if FILES.iter().any(|(name, _)| *name == file) {
            file
        } else {
            inner + "/mod.rs"
        });
        (module.content, module.semi, self.folder) =
            (Some((Default::default(), items)), None, outer);
    }

    fn visit_item_impl_mut(&mut self, block: &mut syn::ItemImpl) {
        block.items.retain(|item| self.enabled(item));
        visit_mut::visit_item_impl_mut(self, block);
    }

    fn visit_block_mut(&mut self, block: &mut syn::Block) {
        block.stmts.retain(|stmt| self.enabled(stmt));
        visit_mut::visit_block_mut(self, block);
    }

    fn visit_fields_named_mut(&mut self, fields: &mut syn::FieldsNamed) {
        fields.named = std::mem::take(&mut fields.named)
            .into_iter()
            .filter(|field| self.enabled(field))
            .collect();
    }

    fn visit_expr_struct_mut(&mut self, literal: &mut syn::ExprStruct) {
        literal.fields = std::mem::take(&mut literal.fields)
            .into_pairs()
            .filter(|field| self.enabled(field))
            .collect();
    }
}

/// Drops docs, exports of macros and the conditions that hold, and makes `crate::` paths relative,
/// since the module may end up anywhere, and beside another copy.
fn relocate(tokens: TokenStream, depth: usize) -> TokenStream {
    let (tokens, mut output): (Vec<_>, Vec<TokenTree>) = (tokens.into_iter().collect(), Vec::new());
    let is = |token: Option<&TokenTree>, text: &str| {
        token
            .is_some_and(|token| !matches!(token, TokenTree::Group(_)) && token.to_string() == text)
    };
    for (index, token) in tokens.iter().enumerate() {
        match token {
            TokenTree::Group(group) => {
                let first = group.stream().into_iter().next();
                let decided = is(first.as_ref(), "cfg") && group.to_string().contains("feature");
                if is(output.last(), "#")
                    && (["doc", "macro_export"].iter().any(|name| is(first.as_ref(), name))
                        || decided)
                {
                    output.pop();
                    continue;
                }
                let is_module = index >= 2 && is(tokens.get(index - 2), "mod");
                output.push(
                    Group::new(
                        group.delimiter(),
                        relocate(group.stream(), depth + usize::from(is_module)),
                    )
                    .into(),
                );
            }
            _ if is(Some(token), "crate") && is(tokens.get(index + 1), ":") => {
                let parents = std::iter::repeat_n(quote!(super), depth);
                output.extend(quote!(#(#parents)::*));
            }
            _ => output.push(token.clone()),
        }
    }
    output.into_iter().collect()
}
