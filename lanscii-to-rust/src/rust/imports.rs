//! Exactly the `use` declarations that some generated code needs.

use std::collections::BTreeSet;

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;

use super::Target;
use super::code::{ident, path};

const ROOT: &[&str] = &["Canvas", "Cell", "Result", "Sketch"];

/// A word in generated code, and what it needs from `support`. Programs cannot have these names.
/// A method is written with its dot.
const SUPPORT: &[(&str, &str)] = &[
    (".at", "At"),
    (".plus", "Checked"),
    (".minus", "Checked"),
    (".times", "Checked"),
    (".divided_by", "Checked"),
    (".remainder", "Checked"),
    (".negated", "Checked"),
    (".floor_div", "Floor"),
    (".floor_rem", "Floor"),
    ("Console", "Console"),
    ("assigned", "assigned"),
    ("inclusive", "inclusive"),
    ("unsigned_div", "unsigned_div"),
    ("unsigned_rem", "unsigned_rem"),
];

/// What embedded code cannot trust the user's scope for.
const PRELUDE: &[(&str, &str)] = &[
    ("Ok", "result::Result::Ok"),
    ("Option", "option::Option"),
    ("Some", "option::Option::Some"),
    ("None", "option::Option::None"),
    ("String", "string::String"),
    ("Default", "default::Default"),
    ("default", "default::Default"),
    ("from", "convert::From"),
    (".clone", "clone::Clone"),
    (".rev", "iter::Iterator"),
    ("i32", "primitive::i32"),
    ("bool", "primitive::bool"),
];

pub fn of(words: &Words, target: &Target<'_>) -> TokenStream {
    let needed = |table: &[(&str, &'static str)]| -> BTreeSet<_> {
        table.iter().filter(|(word, _)| words.contains(word)).map(|&(_, item)| item).collect()
    };
    let runtime = &target.runtime;
    let mut imports = TokenStream::new();
    if words.contains("take") {
        let root = target.embedded.then(|| quote!(::));
        imports.extend(quote!(use #root std::mem::take;));
    }
    if target.embedded {
        imports.extend(needed(PRELUDE).into_iter().map(path).map(|item| quote!(use ::std::#item;)));
    }
    imports.extend(group(quote!(#runtime::support), needed(SUPPORT)));
    imports
        .extend(group(runtime.clone(), ROOT.iter().copied().filter(|&name| words.contains(name))));
    imports
}

fn group<'a>(parent: TokenStream, items: impl IntoIterator<Item = &'a str>) -> TokenStream {
    match &items.into_iter().map(ident).collect::<Vec<_>>()[..] {
        [item] => quote!(use #parent::#item;),
        items => quote!(use #parent::{#(#items),*};),
    }
}

/// The words in some code.
#[derive(Default)]
pub struct Words(BTreeSet<String>);

impl Words {
    fn contains(&self, word: &str) -> bool {
        self.0.contains(word)
    }

    pub fn add(&mut self, code: TokenStream) {
        let words = &mut self.0;
        let mut pending = vec![code];
        while let Some(tokens) = pending.pop() {
            let (mut tokens, mut dots) = (tokens.into_iter().peekable(), 0);
            while let Some(token) = tokens.next() {
                let called = matches!(tokens.peek(), Some(TokenTree::Group(next)) if next.delimiter() == Delimiter::Parenthesis);
                match &token {
                    TokenTree::Ident(method) if dots == 1 && called => {
                        _ = words.insert(format!(".{method}"))
                    }
                    TokenTree::Ident(word) => _ = words.insert(word.to_string()),
                    TokenTree::Group(group) => pending.push(group.stream()),
                    _ => {}
                }
                dots = if matches!(token, TokenTree::Punct(punct) if punct.as_char() == '.') {
                    dots + 1
                } else {
                    0
                };
            }
        }
    }
}

/// The runtime's features, each with the words that need it.
const FEATURES: &[(&str, &[&str])] = &[("canvas", &["Canvas", "Cell", "Sketch"])];

/// The features of the runtime that a translation needs.
pub fn features_used(rust: &str) -> Vec<&'static str> {
    let mut words = Words::default();
    words.add(rust.parse().expect("the back end writes valid Rust"));
    let used = FEATURES.iter().filter(|(_, signs)| signs.iter().any(|&sign| words.contains(sign)));
    used.map(|&(feature, _)| feature).collect()
}
