//! The colours that Lanscii names. Eight more is the bright one.

/// `black`
pub const BLACK: i32 = 0;
/// `red`
pub const RED: i32 = 1;
/// `green`
pub const GREEN: i32 = 2;
/// `yellow`
pub const YELLOW: i32 = 3;
/// `blue`
pub const BLUE: i32 = 4;
/// `magenta`
pub const MAGENTA: i32 = 5;
/// `cyan`
pub const CYAN: i32 = 6;
/// `white`
pub const WHITE: i32 = 7;
