//! What may come before the program: `#![crate = path]`, `#![deny(…)]` and `use` lines.

use lanscii_to_rust::embed::InputType;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Error, LitStr, Result, Token, bracketed, token};

use crate::tokens::is_comment;

pub struct Invocation {
    pub runtime: TokenStream,
    pub denied: Denied,
    pub inputs: Vec<Input>,
    /// Those before the program, where a setting counts.
    pub comments: TokenStream,
    pub program: TokenStream,
}

#[derive(Clone, Copy, Default)]
pub struct Denied {
    pub warnings: bool,
    pub unproved: bool,
}

pub struct Input {
    pub ty: InputType,
    pub name: Ident,
    pub value: TokenStream,
    /// The whole line, in its long form.
    pub line: TokenStream,
}

impl Input {
    /// Whether the value is a picture in Lanscii's own spelling, which no Rust expression starts as.
    pub fn is_picture(&self) -> bool {
        let mut tokens: Vec<_> = self.value.clone().into_iter().take(4).collect();
        // A call is Lanscii's if its first argument is.
        while let [TokenTree::Group(group), ..]
        | [TokenTree::Ident(_), TokenTree::Group(group), ..] = &tokens[..]
        {
            tokens = group.stream().into_iter().take(4).collect();
        }
        let texts: Vec<_> = tokens.iter().map(ToString::to_string).collect();
        let starts_so = match &texts.iter().map(String::as_str).collect::<Vec<_>>()[..] {
            ["<", "_", ">", ":"] => false,
            ["<", "/" | "|" | "-" | "_" | ">", ..] | ["$", ..] => true,
            ["<", ..] => matches!(tokens.get(1), Some(TokenTree::Literal(_))),
            ["#", rest @ ..] => !rest.first().is_some_and(|attribute| attribute.starts_with('[')),
            _ => false,
        };
        self.ty == InputType::Canvas && starts_so
    }

    /// The value, if it is a string for a canvas.
    pub fn text(&self) -> Option<LitStr> {
        syn::parse2(self.value.clone()).ok().filter(|_| self.ty == InputType::Canvas)
    }

    /// The name of a macro in the value, which is then no Lanscii.
    pub fn called_macro(&self) -> Option<Ident> {
        let tokens: Vec<_> = self.value.clone().into_iter().collect();
        tokens.windows(2).find_map(|pair| match pair {
            [TokenTree::Ident(name), TokenTree::Punct(bang)] if bang.as_char() == '!' => {
                Some(name.clone())
            }
            _ => None,
        })
    }
}

impl Parse for Invocation {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let (mut runtime, mut denied) = (quote!(::lanscii_runtime), Denied::default());
        let mut comments = TokenStream::new();
        while pass_comments(input, &mut comments)?.peek(Token![#]) && input.peek2(Token![!]) {
            runtime = setting(input, &mut denied)?.unwrap_or(runtime);
        }
        let mut inputs: Vec<Input> = Vec::new();
        // `use = 1` assigns to a Lanscii variable, but only after a declaration.
        while pass_comments(input, &mut comments)?.peek(Token![use]) {
            let next: Input = input.parse()?;
            if inputs.iter().any(|earlier| earlier.name == next.name) {
                return Err(Error::new(
                    next.name.span(),
                    format!("[redeclared] `{}` is declared twice", next.name),
                ));
            }
            inputs.push(next);
        }
        Ok(Self { runtime, denied, inputs, comments, program: input.parse()? })
    }
}

fn pass_comments<'a>(
    input: ParseStream<'a>,
    comments: &mut TokenStream,
) -> Result<ParseStream<'a>> {
    while matches!(input.cursor().token_tree(), Some((TokenTree::Group(group), _)) if is_comment(&group))
    {
        comments.extend([input.parse::<TokenTree>()?]);
    }
    Ok(input)
}

/// Returns the runtime's path, if that is what is set.
fn setting(input: ParseStream<'_>, denied: &mut Denied) -> Result<Option<TokenStream>> {
    let inside;
    input.parse::<Token![#]>()?;
    input.parse::<Token![!]>()?;
    bracketed!(inside in input);
    let wrong = inside.error(
        "[syntax] the settings here are `#![crate = path::to::runtime]`, `#![deny(warnings)]` and `#![deny(unproved)]`",
    );
    let text = inside.cursor().token_stream().to_string().replace(' ', "");
    if let Some(list) = text.strip_prefix("deny(").and_then(|rest| rest.strip_suffix(')')) {
        for name in list.trim_end_matches(',').split(',') {
            match name {
                "warnings" => denied.warnings = true,
                "unproved" => denied.unproved = true,
                _ => return Err(wrong),
            }
        }
        return inside.parse::<TokenStream>().map(|_| None);
    }
    if inside.parse::<Token![crate]>().and_then(|_| inside.parse::<Token![=]>()).is_err() {
        return Err(wrong);
    }
    let path: TokenStream = inside.parse()?;
    let in_path = |token: TokenTree| !matches!(token, TokenTree::Literal(_));
    if path.is_empty() || !path.clone().into_iter().all(in_path) {
        Err(wrong)
    } else {
        Ok(Some(path))
    }
}

impl Parse for Input {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let keyword: Token![use] = input.parse()?;
        let usage = || {
            let span = if input.is_empty() { keyword.span } else { input.span() };
            Error::new(
                span,
                "[syntax] expected `use %name = value;`, with `%` for i32, `!` for bool or `@` for Canvas",
            )
        };
        let sigils = [('%', InputType::Int), ('!', InputType::Bool), ('@', InputType::Canvas)];
        let sigil = input.cursor().punct().map(|(sigil, _)| sigil.as_char());
        let (_, ty) =
            sigils.into_iter().find(|&(known, _)| Some(known) == sigil).ok_or_else(usage)?;
        let sigil: proc_macro2::Punct = input.parse()?;

        // In `use %n;` the name is also the value, which rustc may suggest making `*n` or `n.into()`.
        let mut value = TokenStream::new();
        while input.peek(Token![*]) || input.peek(Token![&]) {
            value.extend([input.parse::<TokenTree>()?]);
        }
        let name = Ident::parse_any(input).map_err(|_| usage())?;
        if input.peek(Token![;])
            || input.peek(Token![.])
            || input.peek(Token![?])
            || input.peek(token::Paren)
        {
            value.extend([TokenTree::from(name.clone())]);
        } else if !value.is_empty() || input.parse::<Token![=]>().is_err() {
            return Err(usage());
        }
        // The value is left for rustc to parse, which does it best.
        while !input.is_empty() && !input.peek(Token![;]) {
            value.extend([input.parse::<TokenTree>()?]);
        }
        let end =
            input.parse::<Option<Token![;]>>()?.filter(|_| !value.is_empty()).ok_or_else(usage)?;
        let line = quote!(#keyword #sigil #name = #value #end);
        Ok(Self { ty, name: name.unraw(), value, line })
    }
}
