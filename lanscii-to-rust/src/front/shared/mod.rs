//! The machinery that every language is built with. It knows none of them.

pub mod advice;
mod branches;
pub mod builder;
#[cfg(feature = "translate")]
mod comments;
pub mod expression;
pub mod lexer;
pub mod mending;
pub mod near;
#[cfg(feature = "__ide")]
pub mod outline;
pub mod parser;
pub mod previews;
pub mod scopes;
pub mod signature;
pub mod symbols;
pub mod token;
pub mod tree;
mod unit;

pub use unit::{FrontEnd, Input, Settings, Unit};
