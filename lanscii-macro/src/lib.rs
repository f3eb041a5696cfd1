//! Embeds Lanscii, a small language for ASCII art, in Rust, and checks it while compiling.
//!
//! | macro | the program is | it gives |
//! |---|---|---|
//! | [`lanscii!`], which also explains the language | written in place | a `lanscii_runtime::Program` |
//! | [`include_lanscii!`] | in a file | the same |
//! | [`lanscii_str!`] | written in place | a `&'static str`, drawn while compiling |
//! | [`include_lanscii_str!`] | in a file | the same |
//!
//! A crate that uses the first two also depends on `lanscii-runtime`. If that is renamed or
//! re-exported, start the macro's input with `#![crate = path]`.
//!
//! # Without `std`
//!
//! The last two expand to a constant text. A `no_std` crate depends on this crate alone, and uses them.
//!
//! # Features
//!
//! `asgard`, `setlan`, `luma` and `dibujar` each let a file be in that sibling language, as its
//! extension says. None is on by default.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod expand;
mod header;
mod origin;
mod string;
mod tokens;

use proc_macro::TokenStream;

/// A program written in place, as Rust tokens or as a string.
///
/// ```
/// let house = lanscii_macro::lanscii! {
///     use %floors = 1 + 1;
///     use @name = "Inn";
///     @house |
///     house = <r"
///           _
///          / \
///         /___\
///         ">;
///     [i : 1 .. floors | (i = 1 ? house = house & (<|> ~ name ~ <|>) : house = house & <"|_#_|">)];
///     write house
/// };
/// assert_eq!(house.render()?, "  _  \n / \\ \n/___\\\n|Inn|\n|_#_|\n");
/// # Ok::<(), lanscii_runtime::Error>(())
/// ```
///
/// # The language
///
/// A program is a block, whose braces are the macro's. It declares its variables, then has a `|`,
/// then instructions with `;` between them. `%n` is a 32-bit integer, `!b` a boolean, and `@c` a
/// canvas: a rectangle of characters.
///
/// | instruction | does |
/// |---|---|
/// | `x = e`, `read x`, `write c` | assigns; reads an integer or a boolean; prints a canvas |
/// | `(b ? …)`, `(b ? … : …)` | if, and if-else |
/// | `[b \| …]` | while |
/// | `[1 .. n \| …]`, `[i : 1 .. n \| …]` | counts, up to `n` itself |
/// | `{ %x @c \| … }` | an inner block |
///
/// | value | as tokens | in a string or file, if not the same |
/// |---|---|---|
/// | a cell; the empty canvas | `</>` `<\|>` `<->` `<_>` `< >`; `#` | also `<\>` |
/// | a picture | `<"v1">`, `<r"/\">` | |
/// | beside, above: the edges must agree | `a ~ b`, `a & b` | |
/// | the same, padded so that they always fit | `beside(a, b, …)`, `above(a, b, …)` | |
/// | sizes | `width(c)`, `height(c)`, `min(m, n)`, `max(m, n)` | |
/// | pad or cut to a size | `left(c, w)`, `center`, `right`; `top(c, h)`, `middle`, `bottom` | |
/// | words; each row aligned; lines that meet | `wrap(c, w)`, `shorten(c, w)`; `rows_left(c)`, `rows_center`, `rows_right`; `connect(c)` | |
/// | repeat; cut out; a number | `tile(c, w, h)`; `crop(c, x, y, w, h)`; `digits(n)` | |
/// | one on another | `paste(front, back, x, y)`; `overlay`, whose spaces show through | |
/// | reflect; enclose | `mirror(c)`, `flip(c)`; `frame(c)`, `frame(c, border)` | |
/// | rows become columns | `c.T` | `c'` |
/// | each stroke makes a quarter turn | `$c`, or `c.R` inside `macro_rules!` | `$c` |
/// | arithmetic, where `/` rounds down | `+` `-` `*` `/` `%` | |
/// | comparisons | `=` `/=` `<` `<=` `>` `>=` | |
/// | and, or, not | `&&`, `\|\|`, `b^` | `/\`, `\/`, `b^` |
/// | a comment | `// …` | `{- … -}` |
///
/// `~` and `&` bind equally, so put each row in parentheses. A picture is a Rust string, of any
/// characters that take one or two columns. Its short rows are padded, and the indentation of its closing quote is taken off each.
/// After a leading `{-# rotation grid #-}`, `$` also turns the whole grid clockwise.
///
/// # Values from Rust
///
/// Leading `use` lines give read-only inputs: `%` an `i32`, `!` a `bool`, and `@` a `Canvas`, a
/// `&Canvas`, text, a `char`, `format_args!(…)` or a picture. `use %n;` is short for `use %n = n;`. They override
/// the inputs that a string declares.
///
/// ```
/// let wave = lanscii_macro::lanscii!(use %n = 2; r"use %n = 9; { [1 .. n | write </> ~ <\>] }");
/// assert_eq!(wave.canvases()?.len(), 2);
/// # Ok::<(), lanscii_runtime::Error>(())
/// ```
///
/// # Errors
///
/// A mistake is a compile error. A fault that is certain, such as a join of edges that differ, is a
/// warning, which rustc words as the use of a deprecated item; `#![deny(warnings)]` at the macro's
/// start makes it an error. Any other fault is an `Err` when the program runs.
///
/// With `#![deny(unproved)]` there, a join is an error unless it is proved to fit for all inputs.
#[proc_macro]
pub fn lanscii(input: TokenStream) -> TokenStream {
    expand::program(input.into(), origin::Origin::inline).into()
}

/// A program in a file, named from the crate's root or by a variable such as `$OUT_DIR`. The
/// extension says which language.
///
/// `use` lines, as in [`lanscii!`], override the file's inputs or add to them. Editing the file
/// rebuilds the crate.
///
/// ```
/// let roof = lanscii_macro::include_lanscii!(use %width = 2; "art/roof.lsc");
/// assert_eq!(roof.render()?, "/\\/\\\n");
/// # Ok::<(), lanscii_runtime::Error>(())
/// ```
#[proc_macro]
pub fn include_lanscii(input: TokenStream) -> TokenStream {
    expand::program(input.into(), origin::Origin::file).into()
}

/// Runs a program while compiling, and gives what it writes as a string literal.
///
/// It takes either form of [`lanscii!`], without `read`. The value of a `use` line is a string, or an
/// expression of Lanscii's without names: `-7 / 2` is -4 here. A run-time error is a compile error, and
/// so is running for more than 1,000,000 steps. The result needs neither `lanscii-runtime` nor
/// `std`.
///
/// ```
/// const ROOF: &str = lanscii_macro::lanscii_str!(r"{ write </> ~ <\> }");
/// assert_eq!(ROOF, "/\\\n");
/// ```
#[proc_macro]
pub fn lanscii_str(input: TokenStream) -> TokenStream {
    expand::text(input.into(), origin::Origin::inline).into()
}

/// [`lanscii_str!`] for a file, named from the crate's root. The result is a constant but no literal,
/// so `concat!` does not take it.
///
/// ```
/// const ROOF: &str = lanscii_macro::include_lanscii_str!(use %width = 3; "art/roof.lsc");
/// assert_eq!(ROOF, "/\\/\\/\\\n");
/// ```
#[proc_macro]
pub fn include_lanscii_str(input: TokenStream) -> TokenStream {
    expand::text(input.into(), origin::Origin::file).into()
}
