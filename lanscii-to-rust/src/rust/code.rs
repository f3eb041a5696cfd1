//! Pieces of Rust that know when they need parentheses, and the spelling of types.

use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};

use crate::ir::{Storage, Type, Variable};

/// prettyplease lays a call out far better than a macro, so these are calls until it has.
pub const MACRO_STAND_INS: [(&str, &str); 2] = [("WRITE_", "write"), ("WRITELN_", "writeln")];

/// Rust's precedence levels, weakest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Control,
    Or,
    And,
    Comparison,
    Shift,
    Sum,
    Product,
    Prefix,
    Postfix,
}

/// An expression.
pub struct Code {
    pub tokens: TokenStream,
    pub level: Level,
}

impl Code {
    pub fn new(level: Level, tokens: TokenStream) -> Self {
        Self { tokens, level }
    }

    /// A name, literal, call or the like.
    pub fn tight(tokens: impl ToTokens) -> Self {
        Self::new(Level::Postfix, tokens.into_token_stream())
    }

    pub fn int(value: i32) -> Self {
        match value {
            i32::MIN => Self::tight(quote!(i32::MIN)),
            i32::MAX => Self::tight(quote!(i32::MAX)),
            _ => Self::signed(value < 0, Literal::u32_unsuffixed(value.unsigned_abs())),
        }
    }

    pub fn signed(negative: bool, magnitude: Literal) -> Self {
        if negative {
            Self::new(Level::Prefix, quote!(-#magnitude))
        } else {
            Self::tight(magnitude)
        }
    }

    pub fn at_least(self, level: Level) -> TokenStream {
        let tokens = self.tokens;
        if self.level >= level { tokens } else { quote!((#tokens)) }
    }

    pub fn above(self, level: Level) -> TokenStream {
        let parenthesised = self.level <= level;
        self.at_least(if parenthesised { Level::Postfix } else { level })
    }

    /// Continues with `.method(…)` or `?`.
    pub fn then(self, postfix: TokenStream) -> Self {
        let mut tokens = self.at_least(Level::Postfix);
        tokens.extend(postfix);
        Self::tight(tokens)
    }

    /// `Ok(self)`, or the `Result` that it is unwrapped from.
    pub fn into_result(self) -> TokenStream {
        let mut tokens: Vec<_> = self.tokens.clone().into_iter().collect();
        match tokens.pop() {
            Some(TokenTree::Punct(last))
                if last.as_char() == '?' && self.level == Level::Postfix =>
            {
                tokens.into_iter().collect()
            }
            _ => quote!(Ok(#self)),
        }
    }

    pub fn prefixed(self, operator: TokenStream) -> Self {
        let operand = self.at_least(Level::Prefix);
        Self::new(Level::Prefix, quote!(#operator #operand))
    }

    /// An operator that groups to the left.
    pub fn infix(self, operator: TokenStream, level: Level, right: Self) -> Self {
        let (left, right) = (self.at_least(level), right.above(level));
        Self::new(level, quote!(#left #operator #right))
    }
}

impl ToTokens for Code {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.tokens.to_tokens(tokens);
    }
}

pub fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

pub fn path(path: &str) -> TokenStream {
    let segments = path.split("::").map(ident);
    quote!(#(#segments)::*)
}

pub fn rust_type(ty: Type) -> TokenStream {
    match ty {
        Type::Error | Type::Unit => quote!(()),
        Type::Int => quote!(i32),
        Type::Bool => quote!(bool),
        Type::Canvas => quote!(Canvas),
        Type::Cell => quote!(Cell),
        Type::Literal => quote!(Literal<'static>),
        Type::Tile { width, height } => {
            let [width, height] = [width, height].map(Literal::u8_unsuffixed);
            quote!(Tile<#width, #height>)
        }
        Type::Set => quote!(Set),
        Type::Text => quote!(Text),
        Type::Char => quote!(char),
        Type::Real => quote!(f64),
        Type::Decimal => quote!(Decimal),
        Type::Color => quote!(Color),
        Type::Texture => quote!(Texture),
        Type::Array(cell) => {
            let cell = rust_type(*cell);
            quote!(Array<#cell>)
        }
        Type::Maybe(inner) => {
            let inner = rust_type(*inner);
            quote!(Option<#inner>)
        }
    }
}

pub fn variable_type(variable: &Variable) -> TokenStream {
    let ty = rust_type(variable.ty);
    match variable.storage {
        Storage::Input if !variable.ty.is_copy() => quote!(&#ty),
        _ if variable.optional => quote!(Option<#ty>),
        _ => ty,
    }
}

/// A value for a variable that is assigned before it is read, where rustc cannot tell.
pub fn placeholder(ty: Type) -> TokenStream {
    match ty {
        Type::Int => quote!(0),
        Type::Bool => quote!(false),
        Type::Canvas => quote!(Canvas::new()),
        Type::Array(_) | Type::Maybe(_) | Type::Tile { .. } | Type::Literal => {
            let ty = rust_type(ty);
            quote!(<#ty>::default())
        }
        _ => {
            let ty = rust_type(ty);
            quote!(#ty::default())
        }
    }
}
