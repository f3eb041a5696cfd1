//! The Rust back end.
//!
//! It writes what a person would against the runtime, and nothing that a lint objects to.

mod arithmetic;
#[cfg(feature = "dibujar")]
mod attempt;
mod binding;
mod canvas;
mod code;
mod comments;
mod constant;
mod expression;
#[cfg(feature = "__print")]
mod format;
mod function;
mod growth;
mod imports;
#[cfg(feature = "translate")]
mod inputs;
mod iteration;
#[cfg(feature = "translate")]
pub mod layout;
mod leave;
#[cfg(feature = "translate")]
mod lints;
mod names;
#[cfg(feature = "translate")]
pub mod print;
mod statement;
pub mod string;

use proc_macro2::TokenStream;
use quote::quote;

use crate::ir::{FunctionId, Program, Storage, Summaries, VarId};
use crate::passes;
use crate::source::{Place, Span};
use comments::Comments;
pub use imports::{features_in, features_used};
use names::Names;

pub struct Target<'a> {
    /// The path of the runtime crate.
    pub runtime: TokenStream,
    /// The name that a program with defaults for its inputs gives itself.
    pub file_name: &'a str,
    /// Where run-time errors say that they happened.
    pub locate: &'a dyn Fn(Span) -> Place,
    /// Whether the code goes among a user's own, which may shadow the prelude, rather than into
    /// a file that people read.
    pub embedded: bool,
}

/// Gives each item to `emit`, after the comments above it, and returns their imports. The
/// entry point is `fn run`. Item by item, a long program never has all its tokens in memory.
pub fn translate(
    mut program: Program,
    target: &Target<'_>,
    mut emit: impl FnMut(Vec<usize>, TokenStream),
) -> TokenStream {
    if target.embedded {
        program.comments.clear();
    }
    let mut words = imports::Words::default();
    let mut emit = |comments, item: TokenStream| {
        words.add(item.clone());
        emit(comments, item);
    };
    let drawing = passes::prepare_for_rust(&mut program);
    let summaries = Summaries::of(&program);
    let mut names = Names::new(&program, &summaries, target.embedded);

    let mut comments = Comments::of(&program, &summaries);

    #[cfg(feature = "translate")]
    if !program.defaults.is_empty() {
        let shared = (&mut names, &mut comments);
        let writer =
            function::Writer::new(&program, &summaries, shared, target, FunctionId::MAIN, drawing);
        writer
            .entries(target.file_name, &program.defaults)
            .into_iter()
            .for_each(|entry| emit(vec![], entry));
    }
    let globals = (0..).map(VarId).zip(&program.variables.0);
    let fields: Vec<_> = globals
        .filter(|(var, variable)| variable.storage == Storage::Global && names.has(*var))
        .map(|(var, variable)| {
            let (name, ty) = (names.variable(var), code::variable_type(variable));
            quote!(#name: #ty)
        })
        .collect();
    if !fields.is_empty() {
        emit(vec![], quote!(#[derive(Default)] struct Globals { #(#fields,)* }));
    }
    for id in
        (0..program.functions.len() as u32).map(FunctionId).filter(|&id| summaries[id].reachable)
    {
        let anchor = if id == FunctionId::MAIN {
            Some(Comments::START)
        } else {
            comments::offset(program.functions[id.0 as usize].span)
        };
        let above = comments.take(anchor);
        emit(
            above,
            function::Writer::new(
                &program,
                &summaries,
                (&mut names, &mut comments),
                target,
                id,
                drawing,
            )
            .function(),
        );
    }
    words.add(if names.has_views { quote!(Arrange) } else { quote!() });
    imports::of(&words, target)
}
