//! The macros' output.
//!
//! After an error it is still an expression of the right type that uses its Rust values, so that
//! no other error or warning follows.

use lanscii_to_rust::embed::{Checked, Embedded, InputType};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::{Error, Result};

use crate::header::{Input, Invocation};
use crate::origin::Origin;

pub fn program(
    input: TokenStream,
    load: fn(TokenStream) -> Result<(Origin, Embedded)>,
) -> TokenStream {
    let Invocation { runtime, denies_warnings, inputs, program } = match syn::parse2(input) {
        Ok(invocation) => invocation,
        // Not even the runtime's path is known. rustc says no more about a lone `compile_error!`.
        Err(error) => return error.into_compile_error(),
    };
    let hidden = |name: &str| Ident::new(&format!("lanscii_{name}"), Span::mixed_site());
    let names: Vec<_> = (0..inputs.len()).map(|index| hidden(&format!("input_{index}"))).collect();
    let values = inputs.iter().zip(&names).map(|(Input { ty, value, .. }, name)| match ty {
        InputType::Int => quote!(let #name: ::core::primitive::i32 = #value;),
        InputType::Bool => quote!(let #name: ::core::primitive::bool = #value;),
        InputType::Canvas => quote!(let #name = #runtime::support::canvas_input(#value);),
    });
    let arguments = inputs.iter().zip(&names).map(|(input, name)| match input.ty {
        InputType::Canvas => quote!(&#name),
        InputType::Int | InputType::Bool => quote!(#name),
    });
    let console = hidden("console");

    let body = match load(program)
        .map_err(|error| vec![error])
        .and_then(|loaded| translate(loaded, &inputs, &runtime, denies_warnings))
    {
        Ok((file, items)) => {
            quote!(#items #runtime::Program::new(#file, move |#console| run(#(#arguments,)* #console)))
        }
        Err(errors) => {
            let errors = errors.into_iter().map(Error::into_compile_error);
            quote!(#(#errors)* #runtime::Program::new("", |_| ::core::result::Result::Ok(())))
        }
    };
    // The inner block keeps the program's items from shadowing names in the Rust values.
    quote!({ #(#values)* { #body } })
}

/// Returns the file name for run-time errors, and items that include `fn run`.
fn translate(
    (mut origin, embedded): (Origin, Embedded),
    inputs: &[Input],
    runtime: &TokenStream,
    denies_warnings: bool,
) -> std::result::Result<(String, TokenStream), Vec<Error>> {
    let inputs: Vec<_> = inputs.iter().map(|input| (input.name.to_string(), input.ty)).collect();
    let translated =
        embedded.translate(&inputs, runtime, &|offset| origin.place(offset, &embedded));
    let (items, warnings) = conclude(translated, &mut origin, &embedded, denies_warnings)?;
    let dependency = origin.dependency();
    // A module shuts out all the user's names and traits, but would hide a relative path too.
    let first = runtime.clone().into_iter().next().map(|token| token.to_string());
    let items = match first.as_deref() {
        Some(":" | "crate" | "$crate") => {
            quote!(mod lanscii_program { #items } use lanscii_program::run;)
        }
        _ => items,
    };
    Ok((origin.file_name(), quote!(#dependency #warnings #items)))
}

pub fn text(input: TokenStream) -> TokenStream {
    let evaluate = || {
        let Invocation { inputs, program, denies_warnings, .. } =
            syn::parse2(input).map_err(|error| vec![error])?;
        if let Some(input) = inputs.first() {
            let message = "[misplaced] `lanscii_str!` runs while compiling, when Rust values do not exist yet";
            return Err(vec![Error::new(input.name.span(), message)]);
        }
        let (mut origin, embedded) = Origin::inline(program).map_err(|error| vec![error])?;
        conclude(embedded.evaluate(), &mut origin, &embedded, denies_warnings)
    };
    match evaluate() {
        // Alone, it is a literal, which `concat!` and patterns take.
        Ok((text, _)) => quote!(#text),
        Err(errors) => {
            let errors = errors.into_iter().map(Error::into_compile_error);
            quote!({ #(#errors)* "" })
        }
    }
}

/// Returns the result, with statements that make rustc show the warnings.
fn conclude<T>(
    (result, problems): Checked<T>,
    origin: &mut Origin,
    embedded: &Embedded,
    denies_warnings: bool,
) -> std::result::Result<(T, TokenStream), Vec<Error>> {
    let (mut errors, mut warnings) = (origin.take_errors(), TokenStream::new());
    for problem in problems {
        let (is_error, error) = (problem.is_error(), origin.error(problem, embedded));
        if is_error || denies_warnings {
            errors.push(error)
        } else {
            warnings.extend(warning(&error))
        }
    }
    result.filter(|_| errors.is_empty()).map(|result| (result, warnings)).ok_or(errors)
}

/// Stable Rust gives a macro no way to warn, but it does warn of a deprecated item's use.
fn warning(fault: &Error) -> TokenStream {
    let (note, name) = (fault.to_string(), Ident::new("this_will_fail", fault.span()));
    quote!({
        #[deprecated(note = #note)]
        fn #name() {}
        let _ = #name;
    })
}
