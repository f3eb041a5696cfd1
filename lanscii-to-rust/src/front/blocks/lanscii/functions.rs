//! Lanscii's functions.

use crate::diagnostic::say;
use crate::front::blocks::BuiltIn;
use crate::ir::Type::{Canvas, Int};
use crate::routines::canvas;

macro_rules! functions {
    ($($name:ident($($param:ident: $ty:ident),+) -> $result:ident = $routine:ident, $gives:ident;)*) => {
        &[$(BuiltIn {
            name: stringify!($name),
            params: &[$((stringify!($param), $ty)),+],
            result: $result,
            routine: &canvas::$routine,
            gives: say::$gives,
        }),*]
    };
}

pub static ALL: &[BuiltIn] = functions! {
    width(c: Canvas) -> Int = WIDTH, GIVES_WIDTH;
    height(c: Canvas) -> Int = HEIGHT, GIVES_HEIGHT;
    min(m: Int, n: Int) -> Int = MIN, GIVES_MIN;
    max(m: Int, n: Int) -> Int = MAX, GIVES_MAX;
    digits(n: Int) -> Canvas = DIGITS, GIVES_DIGITS;
    tile(c: Canvas, w: Int, h: Int) -> Canvas = TILE, GIVES_TILE;
    crop(c: Canvas, x: Int, y: Int, w: Int, h: Int) -> Canvas = CROP, GIVES_CROP;
    left(c: Canvas, w: Int) -> Canvas = LEFT, GIVES_LEFT;
    center(c: Canvas, w: Int) -> Canvas = CENTER, GIVES_CENTER;
    right(c: Canvas, w: Int) -> Canvas = RIGHT, GIVES_RIGHT;
    top(c: Canvas, h: Int) -> Canvas = TOP, GIVES_TOP;
    middle(c: Canvas, h: Int) -> Canvas = MIDDLE, GIVES_MIDDLE;
    bottom(c: Canvas, h: Int) -> Canvas = BOTTOM, GIVES_BOTTOM;
    paste(front: Canvas, back: Canvas, x: Int, y: Int) -> Canvas = PASTE, GIVES_PASTE;
    overlay(front: Canvas, back: Canvas, x: Int, y: Int) -> Canvas = OVERLAY, GIVES_OVERLAY;
    mirror(c: Canvas) -> Canvas = MIRROR, GIVES_MIRROR;
    flip(c: Canvas) -> Canvas = FLIP, GIVES_FLIP;
    frame(c: Canvas) -> Canvas = FRAME, GIVES_FRAME;
    frame(c: Canvas, border: Canvas) -> Canvas = FRAME_WITH, GIVES_FRAME_WITH;
};
