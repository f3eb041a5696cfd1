//! The error for something in a picture's text that no cell can show.

use lanscii_runtime::support::Control;

use super::{Diagnostic, Kind, quoted, say};
use crate::source::Span;

/// Enough of a sequence to know it by.
const MAX_SHOWN: usize = 16;

impl Diagnostic {
    pub fn of_control(control: Control, text: &str, span: Span) -> Self {
        let sequence = || {
            quoted(&format!(
                "ESC{}",
                String::from_iter(text.chars().skip(1).take(MAX_SHOWN)).escape_debug()
            ))
        };
        let message = match control {
            Control::Tab => say::NO_CELL_FOR_A_TAB,
            Control::Unprintable => say::no_cell_for_a_control(&format!(
                "U+{:04X}",
                text.chars().next().map_or(0, u32::from)
            )),
            Control::Jump => say::moves_the_cursor(&sequence()),
            Control::ColorCode | Control::OtherSequence => say::no_cell_for_a_sequence(&sequence()),
        };
        Self::new(Kind::UnexpectedCharacter, span, message)
    }
}
