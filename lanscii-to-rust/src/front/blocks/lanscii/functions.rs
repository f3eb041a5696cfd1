//! Lanscii's functions.

use crate::diagnostic::say;
use crate::front::blocks::BuiltIn;
use crate::front::blocks::calls::Body::{Call, Join};
use crate::ir::CanvasOp::{Above, Beside};
use crate::ir::Type::{Canvas, Int};
use crate::routines::canvas::*;
use crate::routines::style::*;

macro_rules! functions {
    ($($name:ident($($param:ident: $ty:ident),+) -> $result:ident = $body:expr, $gives:ident;)*) => {
        &[$(BuiltIn {
            name: stringify!($name),
            params: &[$((stringify!($param), $ty)),+],
            result: $result,
            body: $body,
            gives: say::$gives,
        }),*]
    };
}

pub static ALL: &[BuiltIn] = functions! {
    width(c: Canvas) -> Int = Call(&WIDTH), GIVES_WIDTH;
    height(c: Canvas) -> Int = Call(&HEIGHT), GIVES_HEIGHT;
    min(m: Int, n: Int) -> Int = Call(&MIN), GIVES_MIN;
    max(m: Int, n: Int) -> Int = Call(&MAX), GIVES_MAX;
    digits(n: Int) -> Canvas = Call(&DIGITS), GIVES_DIGITS;
    tile(c: Canvas, w: Int, h: Int) -> Canvas = Call(&TILE), GIVES_TILE;
    crop(c: Canvas, x: Int, y: Int, w: Int, h: Int) -> Canvas = Call(&CROP), GIVES_CROP;
    left(c: Canvas, w: Int) -> Canvas = Call(&LEFT), GIVES_LEFT;
    left(c: Canvas, w: Int, h: Int) -> Canvas = Call(&LEFT_IN), GIVES_LEFT_IN;
    center(c: Canvas, w: Int) -> Canvas = Call(&CENTER), GIVES_CENTER;
    center(c: Canvas, w: Int, h: Int) -> Canvas = Call(&CENTER_IN), GIVES_CENTER_IN;
    right(c: Canvas, w: Int) -> Canvas = Call(&RIGHT), GIVES_RIGHT;
    right(c: Canvas, w: Int, h: Int) -> Canvas = Call(&RIGHT_IN), GIVES_RIGHT_IN;
    top(c: Canvas, h: Int) -> Canvas = Call(&TOP), GIVES_TOP;
    top(c: Canvas, w: Int, h: Int) -> Canvas = Call(&TOP_IN), GIVES_LEFT_IN;
    middle(c: Canvas, h: Int) -> Canvas = Call(&MIDDLE), GIVES_MIDDLE;
    middle(c: Canvas, w: Int, h: Int) -> Canvas = Call(&MIDDLE_IN), GIVES_MIDDLE_IN;
    bottom(c: Canvas, h: Int) -> Canvas = Call(&BOTTOM), GIVES_BOTTOM;
    bottom(c: Canvas, w: Int, h: Int) -> Canvas = Call(&BOTTOM_IN), GIVES_BOTTOM_IN;
    paste(front: Canvas, back: Canvas, x: Int, y: Int) -> Canvas = Call(&PASTE), GIVES_PASTE;
    overlay(front: Canvas, back: Canvas, x: Int, y: Int) -> Canvas = Call(&OVERLAY), GIVES_OVERLAY;
    mirror(c: Canvas) -> Canvas = Call(&MIRROR), GIVES_MIRROR;
    flip(c: Canvas) -> Canvas = Call(&FLIP), GIVES_FLIP;
    frame(c: Canvas) -> Canvas = Call(&FRAME), GIVES_FRAME;
    frame(c: Canvas, border: Canvas) -> Canvas = Call(&FRAME_WITH), GIVES_FRAME_WITH;
    beside(a: Canvas, b: Canvas) -> Canvas = Join { op: Beside, measure: &HEIGHT, pad: &TOP }, GIVES_BESIDE;
    above(a: Canvas, b: Canvas) -> Canvas = Join { op: Above, measure: &WIDTH, pad: &LEFT }, GIVES_ABOVE;
    wrap(c: Canvas, w: Int) -> Canvas = Call(&WRAP), GIVES_WRAP;
    shorten(c: Canvas, w: Int) -> Canvas = Call(&SHORTEN), GIVES_SHORTEN;
    rows_left(c: Canvas) -> Canvas = Call(&ROWS_LEFT), GIVES_ROWS_LEFT;
    rows_center(c: Canvas) -> Canvas = Call(&ROWS_CENTER), GIVES_ROWS_CENTER;
    rows_right(c: Canvas) -> Canvas = Call(&ROWS_RIGHT), GIVES_ROWS_RIGHT;
    connect(c: Canvas) -> Canvas = Call(&CONNECT), GIVES_CONNECT;
    color(c: Canvas, k: Int) -> Canvas = Call(&COLOR), GIVES_COLOR;
    background(c: Canvas, k: Int) -> Canvas = Call(&BACKGROUND), GIVES_BACKGROUND;
    tint(c: Canvas, mask: Canvas) -> Canvas = Call(&TINT), GIVES_TINT;
    bold(c: Canvas) -> Canvas = Call(&BOLD), GIVES_BOLD;
    dim(c: Canvas) -> Canvas = Call(&DIM), GIVES_DIM;
    italic(c: Canvas) -> Canvas = Call(&ITALIC), GIVES_ITALIC;
    underline(c: Canvas) -> Canvas = Call(&UNDERLINE), GIVES_UNDERLINE;
    inverse(c: Canvas) -> Canvas = Call(&INVERSE), GIVES_INVERSE;
    strike(c: Canvas) -> Canvas = Call(&STRIKE), GIVES_STRIKE;
    plain(c: Canvas) -> Canvas = Call(&PLAIN), GIVES_PLAIN;
    rgb(r: Int, g: Int, b: Int) -> Int = Call(&RGB), GIVES_RGB;
};
