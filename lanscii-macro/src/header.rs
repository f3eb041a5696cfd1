//! What may come before the program: `#![crate = path]`, `#![deny(warnings)]` and `use` lines.

use lanscii_to_rust::embed::InputType;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Error, Result, Token, bracketed};

pub struct Invocation {
    pub runtime: TokenStream,
    pub denies_warnings: bool,
    pub inputs: Vec<Input>,
    pub program: TokenStream,
}

pub struct Input {
    pub ty: InputType,
    pub name: Ident,
    pub value: TokenStream,
}

impl Parse for Invocation {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let (mut runtime, mut denies_warnings) = (quote!(::lanscii_runtime), false);
        while input.peek(Token![#]) && input.peek2(Token![!]) {
            match setting(input)? {
                Setting::Runtime(path) => runtime = path,
                Setting::DenyWarnings => denies_warnings = true,
            }
        }
        let mut inputs: Vec<Input> = Vec::new();
        // `use = 1` assigns to a Lanscii variable, but only after a declaration.
        while input.parse::<Option<Token![use]>>()?.is_some() {
            let next: Input = input.parse()?;
            if inputs.iter().any(|earlier| earlier.name == next.name) {
                return Err(Error::new(
                    next.name.span(),
                    format!("[redeclared] `{}` is declared twice", next.name),
                ));
            }
            inputs.push(next);
        }
        Ok(Self { runtime, denies_warnings, inputs, program: input.parse()? })
    }
}

enum Setting {
    Runtime(TokenStream),
    DenyWarnings,
}

fn setting(input: ParseStream<'_>) -> Result<Setting> {
    let inside;
    input.parse::<Token![#]>()?;
    input.parse::<Token![!]>()?;
    bracketed!(inside in input);
    let wrong = inside.error(
        "[syntax] the settings here are `#![crate = path::to::runtime]` and `#![deny(warnings)]`",
    );
    if inside.cursor().token_stream().to_string().replace(' ', "") == "deny(warnings)" {
        return inside.parse::<TokenStream>().map(|_| Setting::DenyWarnings);
    }
    if inside.parse::<Token![crate]>().and_then(|_| inside.parse::<Token![=]>()).is_err() {
        return Err(wrong);
    }
    let path: TokenStream = inside.parse()?;
    let in_path = |token: TokenTree| !matches!(token, TokenTree::Literal(_));
    if path.is_empty() || !path.clone().into_iter().all(in_path) {
        Err(wrong)
    } else {
        Ok(Setting::Runtime(path))
    }
}

impl Parse for Input {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let usage = || {
            input.error("[syntax] expected `use %name = value;`, with `%` for i32, `!` for bool or `@` for Canvas")
        };
        let sigils = [('%', InputType::Int), ('!', InputType::Bool), ('@', InputType::Canvas)];
        let sigil = input.cursor().punct().map(|(sigil, _)| sigil.as_char());
        let (_, ty) =
            sigils.into_iter().find(|&(known, _)| Some(known) == sigil).ok_or_else(usage)?;
        input.parse::<proc_macro2::Punct>()?;
        let written = Ident::parse_any(input).map_err(|_| usage())?;

        // The value is left for rustc to parse, which does it best.
        let mut value = TokenStream::new();
        if input.peek(Token![;]) {
            value.extend([TokenTree::from(written.clone())]);
        } else if input.parse::<Token![=]>().is_ok() {
            while !input.is_empty() && !input.peek(Token![;]) {
                value.extend([input.parse::<TokenTree>()?]);
            }
        }
        if value.is_empty() || input.parse::<Token![;]>().is_err() {
            return Err(usage());
        }
        Ok(Self { ty, name: written.unraw(), value })
    }
}
