//! Lanscii's functions.

use crate::diagnostic::say;
use crate::front::blocks::BuiltIn;
use crate::ir::Type::{Canvas, Int};
use crate::routines::canvas::*;
use crate::routines::style::*;

macro_rules! functions {
    ($($name:ident($($param:ident: $ty:ident),+) -> $result:ident = $routine:ident, $gives:ident;)*) => {
        &[$(BuiltIn {
            name: stringify!($name),
            params: &[$((stringify!($param), $ty)),+],
            result: $result,
            routine: &$routine,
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
    left(c: Canvas, w: Int, h: Int) -> Canvas = LEFT_IN, GIVES_LEFT_IN;
    center(c: Canvas, w: Int) -> Canvas = CENTER, GIVES_CENTER;
    center(c: Canvas, w: Int, h: Int) -> Canvas = CENTER_IN, GIVES_CENTER_IN;
    right(c: Canvas, w: Int) -> Canvas = RIGHT, GIVES_RIGHT;
    right(c: Canvas, w: Int, h: Int) -> Canvas = RIGHT_IN, GIVES_RIGHT_IN;
    top(c: Canvas, h: Int) -> Canvas = TOP, GIVES_TOP;
    top(c: Canvas, w: Int, h: Int) -> Canvas = TOP_IN, GIVES_LEFT_IN;
    middle(c: Canvas, h: Int) -> Canvas = MIDDLE, GIVES_MIDDLE;
    middle(c: Canvas, w: Int, h: Int) -> Canvas = MIDDLE_IN, GIVES_MIDDLE_IN;
    bottom(c: Canvas, h: Int) -> Canvas = BOTTOM, GIVES_BOTTOM;
    bottom(c: Canvas, w: Int, h: Int) -> Canvas = BOTTOM_IN, GIVES_BOTTOM_IN;
    paste(front: Canvas, back: Canvas, x: Int, y: Int) -> Canvas = PASTE, GIVES_PASTE;
    overlay(front: Canvas, back: Canvas, x: Int, y: Int) -> Canvas = OVERLAY, GIVES_OVERLAY;
    mirror(c: Canvas) -> Canvas = MIRROR, GIVES_MIRROR;
    flip(c: Canvas) -> Canvas = FLIP, GIVES_FLIP;
    frame(c: Canvas) -> Canvas = FRAME, GIVES_FRAME;
    frame(c: Canvas, border: Canvas) -> Canvas = FRAME_WITH, GIVES_FRAME_WITH;
    color(c: Canvas, k: Int) -> Canvas = COLOR, GIVES_COLOR;
    background(c: Canvas, k: Int) -> Canvas = BACKGROUND, GIVES_BACKGROUND;
    tint(c: Canvas, mask: Canvas) -> Canvas = TINT, GIVES_TINT;
    bold(c: Canvas) -> Canvas = BOLD, GIVES_BOLD;
    dim(c: Canvas) -> Canvas = DIM, GIVES_DIM;
    italic(c: Canvas) -> Canvas = ITALIC, GIVES_ITALIC;
    underline(c: Canvas) -> Canvas = UNDERLINE, GIVES_UNDERLINE;
    inverse(c: Canvas) -> Canvas = INVERSE, GIVES_INVERSE;
    strike(c: Canvas) -> Canvas = STRIKE, GIVES_STRIKE;
    plain(c: Canvas) -> Canvas = PLAIN, GIVES_PLAIN;
    rgb(r: Int, g: Int, b: Int) -> Int = RGB, GIVES_RGB;
};
