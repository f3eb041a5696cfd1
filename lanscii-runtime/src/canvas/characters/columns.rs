//! How many columns a character takes.

use super::widths::WIDTHS;
use crate::message::Message;
use crate::say;

/// How many cells a character takes: 1 or 2, or 0 if no cell can show it.
#[inline]
pub const fn columns(character: char) -> usize {
    match character as u32 {
        0x20..=0x7e | 0xae..=0x2ff | 0x2500..=0x259f | 0x2800..=0x28ff => 1,
        0x4e00..=0x9fff => 2,
        code => search(code),
    }
}

const fn search(code: u32) -> usize {
    let (mut low, mut high) = (0, WIDTHS.len());
    while high - low > 1 {
        let middle = (low + high) / 2;
        if WIDTHS[middle] >> 2 <= code { low = middle } else { high = middle }
    }
    WIDTHS[low] as usize & 3
}

/// Why no cell can show a character whose [`columns`] are 0.
pub fn refusal(character: char) -> Message {
    let code = format!("U+{:04X}", character as u32);
    match character {
        '\t' => say::NO_CELL_FOR_A_TAB,
        '\u{1b}' => say::NO_CELL_FOR_COLOUR,
        _ if character.is_control() => say::no_cell_for_a_control(&code),
        '\u{300}'..='\u{36f}'
        | '\u{1ab0}'..='\u{1aff}'
        | '\u{1dc0}'..='\u{1dff}'
        | '\u{20d0}'..='\u{20ff}'
        | '\u{fe20}'..='\u{fe2f}' => say::no_cell_for_an_accent(&code),
        '\u{200d}' | '\u{fe00}'..='\u{fe0f}' => say::no_cell_for_a_joiner(&code),
        _ => say::no_cell_without_width(&code),
    }
}
