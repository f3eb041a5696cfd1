//! Where a program's text comes from, and so how to point into it.

use std::path::PathBuf;

use lanscii_to_rust::Language;
use lanscii_to_rust::embed::{Embedded, Excerpt, Problem};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::parse::{ParseStream, Parser};
use syn::{Error, LitStr, Result, Token};

use crate::string;
use crate::tokens::Spelling;

pub enum Origin {
    Tokens(Spelling),
    String(LitStr, Excerpt),
    File(LitStr, PathBuf),
}

fn lone_string(tokens: TokenStream) -> Result<LitStr> {
    let parse = |input: ParseStream<'_>| {
        input.parse().and_then(|text| input.parse::<Option<Token![,]>>().map(|_| text))
    };
    parse.parse2(tokens)
}

/// Each `$NAME` stands for its value in the environment, unless a file is really named so.
fn with_variables(path: &str) -> std::result::Result<String, String> {
    let root = std::env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from).unwrap_or_default();
    let Some((plain, rest)) = path.split_once('$').filter(|_| !root.join(path).exists()) else {
        return Ok(path.to_owned());
    };
    rest.split('$').try_fold(plain.to_owned(), |expanded, part| {
        let (name, after) = part
            .split_at(part.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(part.len()));
        let value = std::env::var(name)
            .map_err(|_| format!("`${name}` is not set while this crate is compiled"))?;
        Ok(expanded + &value + after)
    })
}

impl Origin {
    pub fn inline(comments: TokenStream, program: TokenStream) -> Result<(Self, Embedded)> {
        // A setting belongs inside a string, and must not be dropped in silence.
        Ok(match lone_string(program.clone()) {
            Ok(literal)
                if Language::of_path(literal.value()).is_some()
                    && !literal.value().contains(char::is_whitespace) =>
            {
                let help = "[syntax] this names a file, which `include_lanscii!` and `include_lanscii_str!` take";
                return Err(Error::new(literal.span(), help));
            }
            Ok(literal) if comments.is_empty() => {
                let (embedded, excerpt) =
                    (Embedded::text(literal.value()), string::excerpt(&literal));
                (Self::String(literal, excerpt), embedded)
            }
            _ => Self::tokens(comments, program),
        })
    }

    pub fn tokens(head: TokenStream, program: TokenStream) -> (Self, Embedded) {
        let spelling = Spelling::of(head, program);
        let embedded = Embedded::tokens(spelling.text.clone());
        (Self::Tokens(spelling), embedded)
    }

    pub fn file(comments: TokenStream, program: TokenStream) -> Result<(Self, Embedded)> {
        let usage = "expected the path of a program, from the crate's root, as a string literal";
        let literal = lone_string(quote!(#comments #program))
            .map_err(|error| Error::new(error.span(), usage))?;
        let root = std::env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from).unwrap_or_default();
        let expanded = with_variables(&literal.value())
            .map_err(|message| Error::new(literal.span(), message))?;
        let path = root.join(expanded);
        let path = std::path::absolute(&path).unwrap_or(path);
        let embedded = Embedded::file(&literal.value(), &path)
            .map_err(|message| Error::new(literal.span(), message))?;
        Ok((Self::File(literal, path), embedded))
    }

    /// Mistakes found before the compiler saw the text.
    pub fn take_errors(&mut self) -> Vec<Error> {
        if let Self::Tokens(spelling) = self {
            std::mem::take(&mut spelling.errors)
        } else {
            Vec::new()
        }
    }

    /// The file that run-time errors name.
    pub fn file_name(&self) -> String {
        match self {
            Self::Tokens(spelling) => spelling.first_span().unwrap().file(),
            Self::String(literal, _) => literal.span().unwrap().file(),
            Self::File(literal, _) => literal.value(),
        }
    }

    /// The line and column in that file of an offset in the program's text.
    pub fn place(&self, offset: usize, embedded: &Embedded) -> (u32, u32) {
        match self {
            Self::Tokens(spelling) => {
                let span = spelling.spans(offset..offset + 1).0.unwrap();
                (span.line() as u32, span.column() as u32)
            }
            Self::String(_, excerpt) => excerpt.place(offset),
            Self::File(..) => embedded.place(offset),
        }
    }

    pub fn error(&self, problem: Problem, embedded: &Embedded) -> Error {
        match self {
            Self::Tokens(spelling) => {
                // Stable Rust cannot join spans, but underlines from the first token to the last.
                let (first, last) = spelling.spans(problem.range());
                let ends = [first, last].map(|span| Ident::new("token", span));
                Error::new_spanned(quote!(#(#ends)*), problem.summary())
            }
            Self::String(literal, excerpt) => Error::new(literal.span(), excerpt.render(problem)),
            Self::File(literal, _) => Error::new(literal.span(), embedded.render(problem)),
        }
    }

    /// What makes cargo rebuild when the program changes.
    pub fn dependency(&self) -> Option<TokenStream> {
        let Self::File(_, path) = self else { return None };
        let path = LitStr::new(path.to_str()?, Span::call_site());
        Some(quote!(
            const _: &[::core::primitive::u8] = ::core::include_bytes!(#path);
        ))
    }
}
