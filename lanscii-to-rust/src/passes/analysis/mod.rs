//! Passes that learn about a program, and at most note their findings in it.

pub mod assigned;
#[cfg(feature = "__audit")]
pub mod audit;
pub mod effort;
pub mod flow;
mod formula;
mod interval;
mod linear;
pub mod mutability;
pub mod needed;
pub mod ranges;
pub mod samples;
pub mod shapes;
mod solver;
pub mod webs;
