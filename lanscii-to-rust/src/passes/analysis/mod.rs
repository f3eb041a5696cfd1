//! Passes that learn about a program, and at most note their findings in it.

pub mod facts;
mod interval;
mod known;
pub mod mutability;
pub mod needed;
