//! One function: its signature, and the state shared while its body is written.

use std::collections::{BinaryHeap, HashSet};

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::Target;
use super::code::{Code, rust_type, variable_type};
use super::comments::Comments;
use super::names::Names;
use super::statement::Tail;
use crate::ir::{
    Function, FunctionId, Program, Stmt, Summaries, Summary, Type, VarId, Variables, nodes, walk,
};
use crate::passes::{Drawing, mutable_variables};
use crate::source::Span;

pub struct Writer<'a> {
    pub variables: &'a Variables,
    pub summaries: &'a Summaries,
    pub names: &'a mut Names,
    pub comments: &'a mut Comments,
    pub target: &'a Target<'a>,
    pub drawing: Drawing,
    pub mutable: HashSet<VarId>,
    /// Whether the function returns a `Result`.
    pub fails: bool,
    /// How many loops are around the code being written.
    pub loops: usize,
    /// Inside an attempt's closure, how many of those loops are outside it.
    pub attempted_at: Option<usize>,
    /// How many attempts are around the code being written.
    pub attempts: usize,
    program: &'a Program,
    id: FunctionId,
    function: &'a Function,
}

impl<'a> Writer<'a> {
    pub fn new(
        program: &'a Program,
        summaries: &'a Summaries,
        (names, comments): (&'a mut Names, &'a mut Comments),
        target: &'a Target<'a>,
        id: FunctionId,
        drawing: Drawing,
    ) -> Self {
        let (function, variables) = (&program.functions[id.0 as usize], &program.variables);
        let mutable = mutable_variables(function, variables);
        let fails = id == FunctionId::MAIN || summaries[id].fails;
        Self {
            variables,
            summaries,
            names,
            comments,
            target,
            drawing,
            mutable,
            fails,
            loops: 0,
            attempted_at: None,
            attempts: 0,
            program,
            id,
            function,
        }
    }

    pub fn function(mut self) -> TokenStream {
        let scope = self.names.open_scope();
        let mut params = self.params();
        let mut body = self.block(&self.function.body, Tail::Function);
        self.names.close_scope(scope);

        let summary = &self.summaries[self.id];
        params.extend(summary.recursive.then(|| quote!(depth: Depth)));
        if self.id == FunctionId::MAIN {
            let console = if summary.uses_console { quote!(console) } else { quote!(_console) };
            params.push(quote!(#console: &mut Console<'_>));
            if summary.uses_globals {
                body = quote!(let globals = &mut Globals::default(); #body);
            }
        } else {
            params.extend(context(summary).map(|(name, ty)| quote!(#name: #ty)));
        }

        let result = rust_type(self.function.result);
        let result = match self.function.result {
            _ if self.fails => quote!(-> Result<#result>),
            Type::Unit => quote!(),
            _ => quote!(-> #result),
        };
        let allowances = self.allowances(params.len());
        let signature = quote!((#(#params),*) #result);
        let visibility = if self.target.embedded { quote!(pub(crate)) } else { quote!(pub(super)) };
        match (self.id, summary.recursive) {
            (FunctionId::MAIN, false) => {
                quote!(#allowances #visibility fn run #signature { #body })
            }
            (FunctionId::MAIN, true) => {
                let call_bytes =
                    Literal::usize_unsuffixed(call_bytes(self.program, self.summaries));
                quote! {
                    #visibility fn run(console: &mut Console<'_>) -> Result<()> {
                        console.with_deep_stack(#call_bytes, run_deep)
                    }
                    #allowances fn run_deep #signature { #body }
                }
            }
            _ => {
                let name = self.names.function(self.id);
                let inline = self.function.never_inline.then(|| quote!(#[inline(never)]));
                quote!(#allowances #inline fn #name #signature { #body })
            }
        }
    }

    /// An `allow` in a macro would break its user's `forbid`, and clippy mostly leaves macros alone.
    fn allowances(&self, _params: usize) -> Option<TokenStream> {
        #[cfg(feature = "translate")]
        if !self.target.embedded {
            let summary = &self.summaries[self.id];
            return Some(super::lints::allowances(self.function, _params, summary, self.variables));
        }
        None
    }

    fn params(&mut self) -> Vec<TokenStream> {
        let mut used = HashSet::new();
        walk(&self.function.body, &mut |stmt| {
            stmt.for_each_mention(&mut |var| _ = used.insert(var))
        });
        let params = &self.function.params;
        let param = |&var: &VarId| {
            let name = self.names.declare(var, &self.variables[var].name, |_| true);
            let name = if used.contains(&var) { name } else { format_ident!("_{name}") };
            let (mutable, ty) = (self.mutability(var), variable_type(&self.variables[var]));
            quote!(#mutable #name: #ty)
        };
        params.iter().map(param).collect()
    }

    pub fn is_brief(&self) -> bool {
        self.program.is_brief
    }

    /// Whether speed counts for more here than how the code reads.
    pub fn is_hot(&self) -> bool {
        self.loops > 0 && !self.is_brief()
    }

    pub fn is_main(&self) -> bool {
        self.id == FunctionId::MAIN
    }

    /// Names a variable whose scope in Rust is these statements.
    pub fn declare(&mut self, var: VarId, scope: &[Stmt]) -> Ident {
        self.names.declare(var, &self.variables[var].name, |hidden| {
            let mut is_needed = false;
            walk(scope, &mut |stmt| stmt.for_each_mention(&mut |var| is_needed |= var == hidden));
            is_needed
        })
    }

    pub fn gives_value(&self) -> bool {
        self.function.result != Type::Unit
    }

    pub fn mutability(&self, var: VarId) -> Option<TokenStream> {
        self.mutable.contains(&var).then(|| quote!(mut))
    }

    /// Passes on a failure of `result`, noting where it happened.
    pub fn checked(&self, result: Code, span: Span) -> Code {
        let position = self.position(span);
        result.then(quote!(.at(#position)?))
    }

    pub fn position(&self, span: Span) -> TokenStream {
        let place = (self.target.locate)(span);
        let [line, column] = [place.line, place.column].map(Literal::u32_unsuffixed);
        quote!(#line, #column)
    }
}

/// A generous bound on the stack for one recursive call. Unoptimised, every node has slots of its
/// own; optimised, other functions may be inlined. Only what is used is ever touched.
fn call_bytes(program: &Program, summaries: &Summaries) -> usize {
    let (mut recursive, mut all) = (BinaryHeap::new(), 0);
    for (id, function) in (0..).map(FunctionId).zip(&program.functions).skip(1) {
        let size = function.params.len() + nodes(&function.body);
        all += size;
        recursive.extend(summaries[id].recursive.then_some(size));
    }
    // One call passes through several functions, if its own was split.
    let largest: usize = (0..8).map_while(|_| recursive.pop()).sum();
    (1024 + 256 * largest + 16 * all.min(4096)).next_multiple_of(1024)
}

/// What a function needs besides its arguments. It comes last, so that arguments may use it too.
pub fn context(summary: &Summary) -> impl Iterator<Item = (TokenStream, TokenStream)> {
    let globals = summary.uses_globals.then(|| (quote!(globals), quote!(&mut Globals)));
    let console = summary.uses_console.then(|| (quote!(console), quote!(&mut Console<'_>)));
    globals.into_iter().chain(console)
}
