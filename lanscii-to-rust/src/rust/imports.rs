//! Exactly the `use` declarations that some generated code needs.

use std::collections::{BTreeSet, HashSet};

use proc_macro2::{Delimiter, Literal, TokenStream, TokenTree};
use quote::quote;

use super::Target;
use super::code::{ident, path};

const ROOT: &[&str] = &["Canvas", "Cell", "Program", "Result"];

/// Each item of `support`, the feature that it is in, and the words in generated code that need it.
/// A method is written with its dot, and a function that variables may be named after with its
/// bracket. Programs cannot have the other words as names. A row with
/// no item is for methods of the console.
const SUPPORT: &[(&str, &str, &str)] = &[
    ("At", "", ".at"),
    ("Checked", "", ".plus .minus .times .divided_by .negated"),
    ("Console", "", "Console"),
    ("Division", "", ".remainder .floor_div .floor_rem"),
    ("assigned", "", "assigned"),
    ("inclusive", "", "inclusive"),
    ("unsigned_div", "", "unsigned_div"),
    ("unsigned_rem", "", "unsigned_rem"),
    ("", "canvas", "Canvas Cell"),
    (
        "Grow",
        "canvas",
        ".grow .try_grow .try_extend .try_extend_both .grow_each .repeat .try_repeat .clear .try_reset .reset .settle .assign",
    ),
    (
        "Picture",
        "canvas",
        ".left_of .over .try_left_of .try_over .transpose .turn_cells .turn_grid .draw .try_draw .tile .equals",
    ),
    ("CanvasOrText", "canvas", "CanvasOrText"),
    ("GivenCanvas", "canvas", "GivenCanvas"),
    ("flat_literal", "canvas", "flat_literal"),
    ("Literal", "canvas", "Literal"),
    ("text", "canvas", "text("),
    ("lines", "canvas", "lines("),
    ("rgb", "canvas", "rgb("),
    ("palette", "canvas", "palette"),
    ("digits", "canvas", "digits("),
    ("Arrange", "canvas", "Arrange"),
    ("select_branchless", "canvas", "select_branchless"),
    ("try_width_of", "canvas", "try_width_of"),
    ("try_height_of", "canvas", "try_height_of"),
    ("width_of", "canvas", "width_of"),
    ("height_of", "canvas", "height_of"),
    ("min_of", "canvas", "min_of"),
    ("max_of", "canvas", "max_of"),
    ("with_inputs", "", "with_inputs"),
    ("Side", "canvas", "Side"),
    ("Tile", "canvas", "Tile"),
    ("", "print", ".print .print_line write writeln"),
    ("Set", "set", "Set"),
    ("Each", "set", ".plus_each .minus_each .times_each .floor_div_each .floor_rem_each"),
    ("Member", "set", ".belongs_to"),
    ("returned", "", "returned"),
    ("Depth", "recursion", "Depth"),
    ("Text", "text", "Text"),
    ("char_of", "text", "char_of"),
    ("code_of", "text", "code_of"),
    ("", "text", ".read_line"),
    ("real_text", "real", "real_text"),
    ("", "real", "f64 .read_real"),
    ("Array", "array", "Array"),
    ("Color", "color", "Color"),
    ("Exit", "", "Exit"),
    ("Power", "", ".power"),
    ("attempt", "", "attempt"),
    ("parse_char", "text", "parse_char"),
    ("parse_int", "text", "parse_int"),
    ("parse_truth", "text", "parse_truth"),
    ("", "files", ".read_text .write_text"),
    ("", "system", ".wait .random"),
    ("Decimal", "decimal", "Decimal"),
    ("cosine", "decimal", "cosine"),
    ("decimal_text", "decimal", "decimal_text"),
    ("parse_decimal", "decimal", "parse_decimal"),
    ("pixel_of", "decimal", "pixel_of"),
    ("sine", "decimal", "sine"),
    ("square_root", "decimal", "square_root"),
    ("tangent", "decimal", "tangent"),
    ("truncated", "decimal", "truncated"),
    ("Texture", "media", "Texture"),
    ("", "media", ".read_texture .next_frame .tone .play .start_playing"),
];

const STANDARD: &[(&str, &str)] =
    &[("select_unpredictable", "hint::select_unpredictable"), ("take", "mem::take")];

/// What embedded code cannot trust the user's scope for.
const PRELUDE: &[(&str, &str)] = &[
    ("Ok", "result::Result::Ok"),
    ("Option", "option::Option"),
    ("Some", "option::Option::Some"),
    ("None", "option::Option::None"),
    ("Default default", "default::Default"),
    ("from", "convert::From"),
    (".clone", "clone::Clone"),
    (".rev .step_by", "iter::Iterator"),
    ("i32", "primitive::i32"),
    ("bool", "primitive::bool"),
];

pub fn of(words: &Words, target: &Target<'_>) -> TokenStream {
    let runtime = &target.runtime;
    let mut imports = TokenStream::new();
    let root = target.embedded.then(|| quote!(::));
    for (_, item) in STANDARD.iter().filter(|(word, _)| words.contains(word)) {
        let item = path(item);
        imports.extend(quote!(use #root std::#item;));
    }
    for (signs, item) in PRELUDE {
        if target.embedded && words.has_any(signs) {
            let item = path(item);
            imports.extend(quote!(use ::std::#item;));
        }
    }
    let mut support = Vec::new();
    for &(item, ..) in words.support().filter(|(item, ..)| !item.is_empty()) {
        support.insert(support.partition_point(|&earlier| earlier < item), item);
    }
    imports.extend(group(quote!(#runtime::support), support));
    imports.extend(group(
        runtime.clone(),
        ROOT.iter().copied().filter(|&name| words.contains(name)).collect(),
    ));
    imports
}

fn group(parent: TokenStream, items: Vec<&str>) -> TokenStream {
    match &items.into_iter().map(ident).collect::<Vec<_>>()[..] {
        [item] => quote!(use #parent::#item;),
        items => quote!(use #parent::{#(#items),*};),
    }
}

/// The words in some code.
#[derive(Default)]
pub struct Words(HashSet<String>);

impl Words {
    fn contains(&self, word: &str) -> bool {
        self.0.contains(word)
    }

    fn has_any(&self, words: &str) -> bool {
        words.split(' ').any(|word| self.contains(word))
    }

    fn support(&self) -> impl Iterator<Item = &'static (&'static str, &'static str, &'static str)> {
        SUPPORT.iter().filter(|(.., signs)| self.has_any(signs))
    }

    pub fn add(&mut self, code: TokenStream) {
        let words = &mut self.0;
        let mut pending = vec![code];
        while let Some(tokens) = pending.pop() {
            let (mut tokens, mut dots, mut in_path) = (tokens.into_iter().peekable(), 0, false);
            while let Some(token) = tokens.next() {
                let called = match tokens.peek() {
                    Some(TokenTree::Group(next)) => next.delimiter() == Delimiter::Parenthesis,
                    Some(TokenTree::Punct(turbofish)) => turbofish.as_char() == ':',
                    _ => false,
                };
                let is_function =
                    called && !in_path && !matches!(tokens.peek(), Some(TokenTree::Punct(_)));
                match &token {
                    TokenTree::Ident(method) if dots == 1 && called => {
                        _ = words.insert(format!(".{method}"))
                    }
                    TokenTree::Ident(word) if is_function && dots == 0 => {
                        words.extend([format!("{word}("), word.to_string()])
                    }
                    TokenTree::Ident(word) => _ = words.insert(word.to_string()),
                    TokenTree::Literal(literal) if is_real(literal) => {
                        _ = words.insert("f64".to_owned())
                    }
                    TokenTree::Group(group) => pending.push(group.stream()),
                    _ => {}
                }
                in_path = matches!(&token, TokenTree::Punct(punct) if punct.as_char() == ':');
                dots = if matches!(token, TokenTree::Punct(punct) if punct.as_char() == '.') {
                    dots + 1
                } else {
                    0
                };
            }
        }
    }
}

fn is_real(literal: &Literal) -> bool {
    let text = literal.to_string();
    text.starts_with(|c: char| c.is_ascii_digit()) && text.contains(['.', 'e'])
}

/// Whether generated code uses this word for something of its own. A variable only hides a function
/// in a program that `draws`.
pub fn is_imported(word: &str, draws: bool) -> bool {
    SUPPORT.iter().any(|&(item, _, signs)| item == word && (draws || !signs.ends_with('(')))
        || STANDARD.iter().any(|&(item, _)| item == word)
}

/// The features of the runtime that a translation needs.
pub fn features_used(rust: &str) -> BTreeSet<&'static str> {
    features_in(rust.parse().expect("the back end writes valid Rust"))
}

pub fn features_in(code: TokenStream) -> BTreeSet<&'static str> {
    let mut words = Words::default();
    words.add(code);
    words.support().flat_map(|(_, features, _)| features.split_whitespace()).collect()
}
