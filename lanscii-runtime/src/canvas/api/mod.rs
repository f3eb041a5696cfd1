//! What people and generated code call: the methods of `Canvas`, and the traits of pictures.

pub mod arrange;
mod compare;
mod connect;
mod functions;
mod grid;
pub mod grow;
pub mod input;
mod output;
pub mod parse;
pub mod picture;
mod repeat;
pub mod sketch;
mod styles;
mod words;
