//! The macros' output.
//!
//! After an error it is still an expression of the right type that uses its Rust values, so that
//! no other error or warning follows.

use lanscii_to_rust::embed::{Checked, Embedded, Given, InputType, guarded};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::{Error, Result};

use crate::header::{Denied, Input, Invocation};
use crate::origin::Origin;

/// Finds the program in the comments before it, and its own tokens.
type Load = fn(TokenStream, TokenStream) -> Result<(Origin, Embedded)>;

type Outcome<T> = std::result::Result<T, Vec<Error>>;

pub fn program(input: TokenStream, load: Load) -> TokenStream {
    let Invocation { runtime, denied, inputs, comments, program } = match syn::parse2(input) {
        Ok(invocation) => invocation,
        // Not even the runtime's path is known. rustc says no more about a lone `compile_error!`.
        Err(error) => return error.into_compile_error(),
    };
    let (pictures, inputs): (Vec<_>, Vec<_>) = inputs.into_iter().partition(Input::is_picture);
    let hidden = |name: &str| Ident::new(&format!("lanscii_{name}"), Span::mixed_site());
    let names: Vec<_> = (0..inputs.len()).map(|index| hidden(&format!("input_{index}"))).collect();
    let values = inputs.iter().zip(&names).map(|(Input { ty, value, .. }, name)| match ty {
        InputType::Int => quote!(let #name: ::core::primitive::i32 = #value;),
        InputType::Bool => quote!(let #name: ::core::primitive::bool = #value;),
        InputType::Canvas => quote!(let #name = #runtime::support::GivenCanvas::new(#value);),
    });
    let arguments = inputs.iter().zip(&names).map(|(input, name)| match input.ty {
        InputType::Canvas => {
            let (written, place) = (input.name.to_string(), input.name.span().unwrap());
            let (file, line, column) = (place.file(), place.line() as u32, place.column() as u32);
            quote!(#name.get_at(#written, #file, #line, #column)?)
        }
        InputType::Int | InputType::Bool => quote!(#name),
    });
    let console = hidden("console");

    let translated = constants(&pictures).and_then(|constants| {
        let from_rust =
            inputs.iter().map(|input| Given::from_rust(input.name.to_string(), input.ty));
        let loaded = load(comments, program).map_err(|error| vec![error])?;
        translate(loaded, from_rust.chain(constants).collect(), &runtime, denied)
    });
    let stand_in = quote!(#runtime::Program::new("", |_| ::core::result::Result::Ok(())));
    let body = match translated {
        Ok((file, items)) => {
            let program = quote!(#runtime::Program::new(#file, move |#console| run(#(#arguments,)* #console)));
            guarded(quote!(#items #program), &stand_in, &runtime)
        }
        Err(errors) => {
            let errors = errors.into_iter().map(Error::into_compile_error);
            quote!(#(#errors)* #stand_in)
        }
    };
    // The inner block keeps the program's items from shadowing names in the Rust values.
    quote!({ #(#values)* { #body } })
}

/// Returns the file name for run-time errors, and items that include `fn run`.
fn translate(
    (mut origin, mut embedded): (Origin, Embedded),
    inputs: Vec<Given>,
    runtime: &TokenStream,
    denied: Denied,
) -> Outcome<(String, TokenStream)> {
    embedded.denies_unproved = denied.unproved;
    let translated = embedded.translate(inputs, runtime, &|offset| origin.place(offset, &embedded));
    let (items, warnings) = conclude(translated, &mut origin, &embedded, denied.warnings)?;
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

/// Inputs whose values are Lanscii's, not Rust's.
fn constants(inputs: &[Input]) -> Outcome<Vec<Given>> {
    let (mut given, mut lines) = (Vec::new(), TokenStream::new());
    for input in inputs {
        if let Some(name) = input.called_macro() {
            let message = format!(
                "[misplaced] this is worked out while compiling, before `{name}!` has a value; `lanscii!` takes values from Rust"
            );
            return Err(vec![Error::new(name.span(), message)]);
        } else if let Some(text) = input.text() {
            let wrong =
                |cause| vec![Error::new(text.span(), format!("[invalid-conversion] {cause}"))];
            given.push(Given::text(input.name.to_string(), &text.value()).map_err(wrong)?);
        } else {
            lines.extend(input.line.clone());
        }
    }
    if !lines.is_empty() {
        let (mut origin, embedded) = Origin::tokens(lines, quote!(write #));
        given.extend(conclude(embedded.defaults(), &mut origin, &embedded, false)?.0);
    }
    Ok(given)
}

pub fn text(input: TokenStream, load: Load) -> TokenStream {
    let evaluate = || {
        let Invocation { inputs, comments, program, denied, .. } =
            syn::parse2(input).map_err(|error| vec![error])?;
        let inputs = constants(&inputs)?;
        let (mut origin, mut embedded) = load(comments, program).map_err(|error| vec![error])?;
        embedded.denies_unproved = denied.unproved;
        let (text, _) =
            conclude(embedded.evaluate(inputs), &mut origin, &embedded, denied.warnings)?;
        Outcome::Ok((text, origin.dependency()))
    };
    match evaluate() {
        // Alone, it is a literal, which `concat!` and patterns take.
        Ok((text, None)) => quote!(#text),
        Ok((text, Some(dependency))) => quote!({ #dependency #text }),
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
) -> Outcome<(T, TokenStream)> {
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
