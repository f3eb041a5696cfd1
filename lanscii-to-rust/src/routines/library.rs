//! Parsing, files, time, chance, frames and sound.

use lanscii_runtime::support::{Color, Power, Text, Texture};

use crate::ir::Work;

/// A frame is cleared and shown whole. An image counts as one of 32 by 32 pixels.
const FRAME: Work = Work::Fixed(800 * 480 * 4);
const IMAGE: Work = Work::Fixed(32 * 32 * 4);

routines! {
    POWER = method power(i32, i32)?;
    LENGTH = method length(&Text) => Work::LITTLE;
    PARSE_INT = function parse_int(&Text)?;
    PARSE_CHAR = function parse_char(&Text)?;
    PARSE_TRUTH = function parse_truth(&Text)?;

    READ_TEXT = console read_text(&Text)? -> String;
    WRITE_TEXT = console write_text(&Text, &Text)?;
    READ_TEXTURE = console read_texture(&Text)?;

    WAIT = console wait(i32)?;
    RANDOM = console random(i32, i32)?;
    NEXT_FRAME = console next_frame()? => FRAME;
    DRAW_TEXTURE = console draw_texture(&Texture, i32, i32, Color) => IMAGE;
    TONE = console tone(i32, i32)?;
    PLAY = console play(&Text)?;
    START_PLAYING = console start_playing(&Text)?;
}
