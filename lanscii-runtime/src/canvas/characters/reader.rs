//! Reads any text as rows of characters in styles. Nothing that comes out can move a cursor.

use std::iter::Peekable;
use std::ops::Range;
use std::str::CharIndices;

use super::columns::{Character, columns};
use super::style::Style;

const TAB_STOP: usize = 8;
const ESCAPE: char = '\x1b';

#[allow(missing_docs)]
pub enum Event<'a> {
    /// So many copies of one character.
    Characters {
        text: &'a str,
        columns: usize,
        count: usize,
        style: Style,
    },
    LineBreak,
    /// Something that is no character, by its bytes. What it stands for is told as well.
    Control(Control, Range<usize>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Control {
    ColorCode,
    Tab,
    /// It becomes U+FFFD.
    Unprintable,
    /// It would move the cursor up, back or to a place, and is dropped.
    Jump,
    OtherSequence,
}

/// Tells what is in a text, in order.
pub fn read_cells(text: &str, visit: &mut dyn FnMut(Event<'_>)) {
    let mut reader = Reader {
        text,
        rest: text.char_indices().peekable(),
        visit,
        style: Style::NONE,
        column: 0,
        latest: None,
        spelt: String::new(),
    };
    // Carriage returns are dropped if nothing follows them in their row.
    let mut returns = Vec::new();
    while let Some((at, character)) = reader.rest.next() {
        match character {
            '\r' => returns.push(at),
            '\n' => {
                reader.finish();
                (reader.column, returns) = (0, Vec::new());
                (reader.visit)(Event::LineBreak);
            }
            ESCAPE if reader.sequence(at) => {}
            '\u{ad}' | '\u{61c}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => {}
            _ => {
                returns.drain(..).for_each(|at| reader.character(at, '\r'));
                reader.character(at, character);
            }
        }
    }
    reader.finish();
}

struct Reader<'a, 'v> {
    text: &'a str,
    rest: Peekable<CharIndices<'a>>,
    visit: &'a mut (dyn FnMut(Event<'_>) + 'v),
    style: Style,
    /// Where the latest character starts.
    column: usize,
    /// It may have further parts, even after a code.
    latest: Option<(Character, Style)>,
    spelt: String,
}

impl Reader<'_, '_> {
    fn character(&mut self, at: usize, character: char) {
        let place = at..at + character.len_utf8();
        if character == '\t' {
            (self.visit)(Event::Control(Control::Tab, place));
            self.finish();
            self.spaces(TAB_STOP - self.column % TAB_STOP);
        } else if character.is_control() || matches!(character, '\u{2028}' | '\u{2029}') {
            (self.visit)(Event::Control(Control::Unprintable, place));
            self.push(char::REPLACEMENT_CHARACTER);
        } else {
            self.push(character);
        }
    }

    fn push(&mut self, next: char) {
        let kept =
            self.latest.as_mut().and_then(|(latest, _)| latest.takes(next).then_some(latest.bytes));
        if let Some(bytes) = kept {
            self.spelt.extend((bytes > self.spelt.len()).then_some(next));
        } else if columns(next) > 0 {
            self.finish();
            self.latest = Some((Character::new(next), self.style));
            self.spelt.clear();
            self.spelt.push(next);
        }
    }

    fn finish(&mut self) {
        self.tell(1);
        self.latest = None;
    }

    fn tell(&mut self, count: usize) {
        if let (Some((Character { columns, .. }, style)), 1..) = (self.latest, count) {
            (self.visit)(Event::Characters { text: &self.spelt, columns, count, style });
            self.column = self.column.wrapping_add(count.wrapping_mul(columns));
        }
    }

    fn spaces(&mut self, count: usize) {
        self.push(' ');
        self.tell(count - 1);
    }

    fn repeat(&mut self, count: usize) {
        let Some((latest, _)) = self.latest else { return };
        // Copies of half a flag, or of what ends in a joiner, would be read as one.
        let mut twice = latest;
        if !self.spelt.chars().next().is_some_and(|base| twice.takes(base)) {
            self.tell(1);
            self.latest = Some((latest, self.style));
            self.tell(count - 1);
        }
    }

    fn offset(&mut self) -> usize {
        self.rest.peek().map_or(self.text.len(), |&(at, _)| at)
    }

    fn next_in(&mut self, first: char, last: char) -> Option<char> {
        self.rest.next_if(|(_, next)| (first..=last).contains(next)).map(|(_, next)| next)
    }

    /// Reads what follows an escape, and returns whether that is a sequence.
    fn sequence(&mut self, start: usize) -> bool {
        let control = match self.next_in(' ', '~') {
            None => return false,
            Some('[') => self.control_sequence(),
            Some(']' | 'P' | 'X' | '^' | '_') => self.string(),
            Some('M' | '8' | 'c') => Control::Jump,
            Some(' '..='/') => {
                while self.next_in(' ', '/').is_some() {}
                self.next_in('0', '~');
                Control::OtherSequence
            }
            Some(_) => Control::OtherSequence,
        };
        let end = self.offset();
        (self.visit)(Event::Control(control, start..end));
        true
    }

    fn control_sequence(&mut self) -> Control {
        let start = self.offset();
        while self.next_in(' ', '?').is_some() {}
        let parameters = &self.text[start..self.offset()];
        let last = self
            .next_in('@', '~')
            .filter(|_| parameters.bytes().all(|byte| matches!(byte, b'0'..=b';')));
        let count = || match parameters.split([';', ':']).next() {
            Some("") | None => 1,
            Some(digits) => digits.parse::<u32>().map_or(u32::MAX, |count| count.max(1)) as usize,
        };
        match last {
            Some('m') => {
                self.style.apply(parameters);
                // In tmux and on the Linux console, `tput sgr0` also shifts in.
                self.next_in('\x0f', '\x0f');
                return Control::ColorCode;
            }
            Some('C') => self.spaces(count()),
            Some('b') => self.repeat(count()),
            Some('A' | 'D' | 'F' | 'G' | 'H' | 'Z' | '`' | 'd' | 'f' | 'u') => {
                return Control::Jump;
            }
            _ => {}
        }
        Control::OtherSequence
    }

    /// One that is never closed ends with its line.
    fn string(&mut self) -> Control {
        let (start, stops) = (self.offset(), ['\x07', ESCAPE, '\u{9c}']);
        let rest = &self.text[start..];
        let (inside, after) = rest.split_at(rest.find(stops).unwrap_or(rest.len()));
        let closer = ["\x07", "\x1b\\", "\u{9c}"].iter().find(|&closer| after.starts_with(closer));
        let length = closer.map_or_else(
            || inside.find('\n').unwrap_or(inside.len()),
            |closer| inside.len() + closer.len(),
        );
        while self.rest.next_if(|&(at, _)| at < start + length).is_some() {}
        Control::OtherSequence
    }
}
