//! Text and characters.

mod shared;

use std::fmt::{self, Display, Write};

pub use self::shared::Text;
use super::Console;
use crate::console::excerpt;
use crate::message::Message;
use crate::{Error, ErrorKind, MAX_BYTES, Result, say};

/// Joining `String`s, up to the size limit. Newer generated code uses [`Text`].
pub trait Concat: Sized {
    /// Adds a value's text to the end. An error leaves the text as it was.
    fn append(&mut self, value: impl Display) -> Result<()>;

    /// This text, then a value's.
    fn followed_by(mut self, value: impl Display) -> Result<Self> {
        self.append(value).map(|()| self)
    }
}

impl Concat for String {
    fn append(&mut self, value: impl Display) -> Result<()> {
        let length = self.len();
        write!(Limited(self), "{value}").map_err(|_| {
            self.truncate(length);
            Error::too_large_text()
        })
    }
}

struct Limited<'a>(&'a mut String);

impl Write for Limited<'_> {
    #[inline]
    fn write_str(&mut self, more: &str) -> fmt::Result {
        if self.0.len() + more.len() > MAX_BYTES { Err(fmt::Error) } else { self.0.write_str(more) }
    }
}

/// The number of characters.
pub fn length_of(text: &str) -> i32 {
    text.chars().count() as i32
}

/// A character's Unicode code point.
#[inline]
pub fn code_of(character: char) -> i32 {
    character as i32
}

/// The character with a Unicode code point.
pub fn char_of(code: i32) -> Result<char> {
    char::from_u32(code as u32)
        .ok_or_else(|| Error::new(ErrorKind::InvalidConversion, say::no_such_character(&code)))
}

/// The integer in a text, which may have a sign and spaces around it.
pub fn parse_int(text: &str) -> Result<i32> {
    text.trim().parse().map_err(|_| not_a(say::A_32_BIT_INTEGER, text))
}

/// The only character of a text.
pub fn parse_char(text: &str) -> Result<char> {
    text.parse().map_err(|_| not_a(say::ONE_CHARACTER, text))
}

/// `verdad` or `falso`, in any letter case.
pub fn parse_truth(text: &str) -> Result<bool> {
    match text.trim().to_lowercase().as_str() {
        "verdad" => Ok(true),
        "falso" => Ok(false),
        _ => Err(not_a(say::VERDAD_OR_FALSO, text)),
    }
}

#[cold]
pub(super) fn not_a(wanted: Message, text: &str) -> Error {
    Error::new(ErrorKind::InvalidConversion, say::is_not(&excerpt(text), &wanted))
}

impl Console<'_> {
    /// Reads one line, without its ending.
    pub fn read_line(&mut self) -> Result<String> {
        self.next_line(say::A_LINE)
    }
}
