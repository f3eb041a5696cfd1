//! Program text, and places in it.

use std::ops::Range;

/// A range of bytes in a source's text.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(range: Range<usize>) -> Self {
        Self { start: range.start as u32, end: range.end as u32 }
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// The least span that covers both.
    pub fn to(self, other: Self) -> Self {
        Self { start: self.start.min(other.start), end: self.end.max(other.end) }
    }

    pub fn before(self) -> Self {
        Self { end: self.start, ..self }
    }

    pub fn after(self) -> Self {
        Self { start: self.end, ..self }
    }
}

impl std::fmt::Debug for Span {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.range().fmt(f)
    }
}

/// A line and a column in characters, both from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub line: u32,
    pub column: u32,
}

/// Named text whose lines end in `\n`.
#[derive(Debug)]
pub struct Source {
    pub name: String,
    pub text: String,
    /// Above 1 where the text is a piece of a larger file.
    first_line: u32,
    /// The file's bytes, if they are not those of the text.
    pub stored: Option<Vec<u8>>,
    line_starts: Vec<u32>,
    /// The bytes that start no character, so that a column costs a search instead of a scan.
    continuations: Vec<u32>,
    /// Where the characters start that take two units in UTF-16.
    supplementary: Vec<u32>,
}

impl Source {
    pub const MAX_BYTES: usize = 64 << 20;

    pub fn new(name: impl Into<String>, text: String) -> Self {
        let (mut line_starts, mut continuations, mut supplementary) =
            (vec![0], Vec::new(), Vec::new());
        for (offset, byte) in (0..).zip(text.bytes()) {
            match byte {
                b'\n' => line_starts.push(offset + 1),
                0x80..0xc0 => continuations.push(offset),
                0xf0.. => supplementary.push(offset),
                _ => {}
            }
        }
        Self {
            name: name.into(),
            text,
            first_line: 1,
            stored: None,
            line_starts,
            continuations,
            supplementary,
        }
    }

    /// Reads any of the file forms. Past the size limit, it keeps just enough to be refused.
    pub fn decode(name: impl Into<String>, bytes: &[u8]) -> Self {
        if bytes.len() > Self::MAX_BYTES {
            return Self::new(name, " ".repeat(Self::MAX_BYTES + 1));
        }
        let text = lanscii_runtime::support::decode(bytes);
        Self { stored: (text.as_bytes() != bytes).then(|| bytes.to_vec()), ..Self::new(name, text) }
    }

    pub fn starting_at_line(self, first_line: u32) -> Self {
        Self { first_line, ..self }
    }

    pub fn place(&self, offset: u32) -> Place {
        let line = self.line_index(offset);
        let characters = |end| end - self.continuations.partition_point(|&at| at < end) as u32;
        let column = characters(offset) - characters(self.line_starts[line]) + 1;
        Place { line: self.first_line + line as u32, column }
    }

    /// From 0, in the UTF-16 units that editors count.
    pub fn utf16_column(&self, offset: u32) -> u32 {
        let within = |end| self.supplementary.partition_point(|&at| at < end) as u32;
        self.place(offset).column - 1 + within(offset)
            - within(self.line_starts[self.line_index(offset)])
    }

    /// Of a line and a column as editors count them. Past the end of a line or of the text, that end.
    pub fn offset(&self, line: u32, utf16_column: u32) -> u32 {
        let (line, mut units) = (self.line(line), 0);
        let reached = self[line].char_indices().find(|(_, character)| {
            units += character.len_utf16() as u32;
            units > utf16_column
        });
        reached.map_or(line.end, |(index, _)| line.start + index as u32)
    }

    /// A line by its index from 0, or the end of the text if there is none.
    pub fn line(&self, index: u32) -> Span {
        let end = Span::new(self.text.len()..self.text.len());
        self.line_starts
            .get(index as usize)
            .map_or(end, |&start| self.lines_around(Span { start, end: start }))
    }

    /// The whole lines that a span touches, without the last newline.
    pub fn lines_around(&self, span: Span) -> Span {
        let next = self.line_starts.get(self.line_index(span.end) + 1);
        let end = next.map_or(self.text.len() as u32, |next| next - 1);
        Span { start: self.line_starts[self.line_index(span.start)], end }
    }

    fn line_index(&self, offset: u32) -> usize {
        self.line_starts.partition_point(|&start| start <= offset) - 1
    }
}

impl std::ops::Index<Span> for Source {
    type Output = str;

    fn index(&self, span: Span) -> &str {
        &self.text[span.range()]
    }
}
