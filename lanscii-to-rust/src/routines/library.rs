//! Parsing, files, time, chance, frames and sound.

use lanscii_runtime::support::{Color, Power, Texture};

routines! {
    POWER = method power(i32, i32)?;
    LENGTH = function length_of(&String);
    PARSE_INT = function parse_int(&String)?;
    PARSE_CHAR = function parse_char(&String)?;
    PARSE_TRUTH = function parse_truth(&String)?;

    READ_TEXT = effect read_text(&String)?;
    WRITE_TEXT = effect write_text(&String, &String)?;
    READ_TEXTURE = effect read_texture(&String)?;

    WAIT = console wait(i32)?;
    RANDOM = console random(i32, i32)?;
    NEXT_FRAME = console next_frame()?;
    DRAW_TEXTURE = console draw_texture(&Texture, i32, i32, Color);
    TONE = console tone(i32, i32)?;
    PLAY = console play(&String)?;
    START_PLAYING = console start_playing(&String)?;
}
