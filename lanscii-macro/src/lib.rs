//! Embeds Lanscii, a small language for ASCII art, in Rust, and checks it while compiling.
//!
//! [`lanscii!`] and [`include_lanscii!`] give a `lanscii_runtime::Program`, so a crate that uses
//! them also depends on `lanscii-runtime`. If that is renamed or re-exported, start the macro's
//! input with `#![crate = path]`.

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
/// Rust's lexer refuses `\` and `'`, so as tokens `/\` is `&&`, `\/` is `||` and `c'` is `c.T`, and
/// a string between angle brackets is a picture. The macro's braces are the program's.
///
/// Leading `use` lines hand in Rust values, read-only: `%` an `i32`, `!` a `bool`, `@` a `Canvas`
/// or a `&Canvas`.
///
/// ```
/// use lanscii_macro::lanscii;
///
/// let fence = lanscii! {
///     use %posts = 2 + 3;
///     @row | row = #; [1 .. posts | row = row ~ <|> ~ <->]; write row
/// };
/// assert_eq!(fence.render()?, "|-|-|-|-|-\n");
///
/// let wave = lanscii!(use %n = 2; r"{ [1 .. n | write </> ~ <\>] }");
/// assert_eq!(wave.canvases()?.len(), 2);
/// # Ok::<(), lanscii_runtime::Error>(())
/// ```
#[proc_macro]
pub fn lanscii(input: TokenStream) -> TokenStream {
    expand::program(input.into(), origin::Origin::inline).into()
}

/// A program in a file, named from the crate's root. The extension says which language.
///
/// It takes the same `use` lines as [`lanscii!`]. Editing the file rebuilds the crate.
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

/// Runs a program while compiling, and gives what it writes as a `&'static str`.
///
/// It takes either form of [`lanscii!`], without `use` or `read`. A run-time error is a compile
/// error, and so is running for more than 1,000,000 steps.
///
/// ```
/// const ROOF: &str = lanscii_macro::lanscii_str!(r"{ write </> ~ <\> }");
/// assert_eq!(ROOF, "/\\\n");
/// ```
#[proc_macro]
pub fn lanscii_str(input: TokenStream) -> TokenStream {
    expand::text(input.into()).into()
}
