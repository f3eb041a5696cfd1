//! Picture literals: a Rust string between angle brackets.

use std::collections::HashSet;
use std::ops::Range;

use lanscii_runtime::Canvas;
use lanscii_runtime::support::{Control, Event, read_cells};
use rustc_literal_escaper::{EscapeError, check_raw_str, unescape_str};

use super::Lexer;
use crate::diagnostic::{Diagnostic, Kind, MAX_SHOWN, quoted, say};
use crate::front::shared::token::TokenKind;
use crate::source::Span;

impl Lexer<'_> {
    pub(super) fn picture(&mut self) -> Option<()> {
        let string = self
            .lexicon
            .has_pictures
            .then(|| RustString::after_bracket(self.text, self.offset))??;
        let opening = Span::new(self.offset..string.inside.start);
        let Some(end) = string.end else {
            let error = Diagnostic::new(Kind::Syntax, opening, say::UNCLOSED_PICTURE);
            self.errors.push(string.advise(error.label(say::picture_ends_with(&string.closer))));
            self.offset = self.text.len();
            return Some(());
        };
        let Some(rest) = self.text[end..].trim_start().strip_prefix('>') else {
            let quote = Span::new(string.inside.end..end);
            let error = Diagnostic::new(Kind::Syntax, quote, say::NO_BRACKET_FOLLOWS);
            self.errors.push(string.advise(error.related(opening, say::STARTS_HERE)));
            // What follows is more likely art than code.
            self.offset = self.text[end..].find("\">").map_or(self.text.len(), |at| end + at + 2);
            return Some(());
        };
        self.push(TokenKind::Picture, self.text.len() - rest.len() - self.offset);
        self.slips.extend(string.unseen_row());
        match string.text_within(self.spare_cells) {
            Ok((_, cells)) => self.spare_cells -= cells,
            Err(errors) => self.errors.extend(errors),
        }
        Some(())
    }

    /// `<Hola>` or `<“Hola”>`, where no comparison can stand.
    pub(super) fn unquoted_picture(&mut self) -> Option<()> {
        const MAX_BYTES: usize = 2000;
        let rest = self.rest().strip_prefix('<').filter(|_| self.lexicon.has_pictures)?;
        let wants_value = match self.lexed.tokens.last()?.kind {
            TokenKind::Fixed(before) => {
                ![")", "#", "'", "^", ".R", "true", "false"].contains(&before)
            }
            _ => false,
        };
        if !wants_value {
            return None;
        }
        let near = &rest[..rest.floor_char_boundary(MAX_BYTES)];
        if let Some(quotes) = curly_quotes(near) {
            let [opening, closing] = quotes
                .map(|at| Span::new(self.offset + 1 + at..self.offset + 1 + at + '“'.len_utf8()));
            let span = self.push(TokenKind::Picture, closing.end as usize + 1 - self.offset);
            let error = Diagnostic::new(Kind::UnexpectedCharacter, span, say::TEXT_NEEDS_QUOTES);
            self.errors
                .push(error.help(say::USE_STRAIGHT_QUOTES).edit(opening, "\"").edit(closing, "\""));
            return Some(());
        }
        let inside =
            &rest[..near.find(['>', '<', '\n']).filter(|&end| rest[end..].starts_with('>'))?];
        let text = inside.trim_matches(['“', '”', '‘', '’', '«', '»', '\'', '"']);
        if text == inside && !text.contains(char::is_alphanumeric)
            || inside.chars().nth(1).is_none() && !inside.is_ascii()
        {
            return None;
        }
        let (span, picture) = (
            self.push(TokenKind::Picture, inside.len() + 2),
            format!("<\"{}\">", text.replace('\\', r"\\").replace('"', "\\\"")),
        );
        let kind = if inside.is_ascii() { Kind::Syntax } else { Kind::UnexpectedCharacter };
        self.errors.push(
            Diagnostic::new(kind, span, say::TEXT_NEEDS_QUOTES)
                .help(say::write(&picture))
                .edit(span, picture),
        );
        Some(())
    }
}

/// Where they are in `“…”>` or `r“…”>`, unless that has straight ones too.
fn curly_quotes(text: &str) -> Option<[usize; 2]> {
    let opening = usize::from(text.starts_with('r'));
    let closing = text.find("”>").filter(|_| text[opening..].starts_with('“'))?;
    (!text[..closing].contains('"')).then_some([opening, closing])
}

/// The picture of a token that the lexer has accepted.
pub fn picture_of(token: &str) -> Canvas {
    let text =
        RustString::after_bracket(token, 0).and_then(|string| string.text_within(usize::MAX).ok());
    text.and_then(|(text, _)| Canvas::from_text(&text).ok()).unwrap_or_default()
}

fn width_of(row: &str) -> usize {
    let mut width = 0;
    if row.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return row.len();
    }
    read_cells(row, &mut |event| {
        if let Event::Characters { columns, count, .. } = event {
            width += columns * count;
        }
    });
    width
}

/// The colour codes among the first spaces of a row, up to so many of those, and the rest of it.
fn after_spaces(mut row: &str, spaces: usize) -> (String, usize, &str) {
    let (mut codes, mut count) = (String::new(), 0);
    loop {
        let length = match row.bytes().next() {
            Some(b' ') if count < spaces => 1,
            Some(0x1b) => row.find('m').map_or(row.len(), |end| end + 1),
            _ => return (codes, count, row),
        };
        if row.starts_with(' ') {
            count += 1
        } else {
            codes += &row[..length]
        }
        row = &row[length..];
    }
}

struct RustString<'a> {
    text: &'a str,
    is_raw: bool,
    closer: String,
    inside: Range<usize>,
    /// Past the closer, if there is one.
    end: Option<usize>,
}

impl<'a> RustString<'a> {
    fn after_bracket(text: &'a str, bracket: usize) -> Option<Self> {
        let opener = text[bracket..].strip_prefix('<')?.trim_start();
        let raw = opener.strip_prefix('r');
        let quote = raw.map_or(opener, |raw| raw.trim_start_matches('#'));
        let rest = quote.strip_prefix('"')?;
        let closer = format!("\"{}", "#".repeat(raw.map_or(0, |raw| raw.len() - quote.len())));
        let mut is_escaped = false;
        let length = match raw {
            Some(_) => rest.find(&closer),
            None => rest.bytes().position(|byte| {
                let was_escaped = std::mem::take(&mut is_escaped);
                is_escaped = !was_escaped && byte == b'\\';
                !was_escaped && byte == b'"'
            }),
        };
        let start = text.len() - rest.len();
        let (inside, end) = (
            start..start + length.unwrap_or(rest.len()),
            length.map(|length| start + length + closer.len()),
        );
        Some(Self { text, is_raw: raw.is_some(), closer, inside, end })
    }

    fn advise(&self, error: Diagnostic) -> Diagnostic {
        let written = &self.text[self.inside.clone()];
        // It has run on to the end, or into the next picture.
        let runs_on = self.end.is_none() || written.trim_end_matches(['r', '#']).ends_with('<');
        let line = written.lines().next().unwrap_or_default();
        let ends_picture = |&at: &usize| !line[at + 1..].starts_with(char::is_alphanumeric);
        match line.match_indices('>').map(|(at, _)| at).find(ends_picture) {
            _ if !self.is_raw && written.contains("\\\"") => error.help(say::BACKSLASH_ESCAPES),
            Some(at) if runs_on && !written[..at].ends_with('"') => {
                let [start, end] = [written[..at].trim_end_matches('”').len(), at]
                    .map(|at| self.inside.start + at);
                let help = if start < end { say::USE_STRAIGHT_QUOTES } else { say::ADD_THE_QUOTE };
                error.help(help).edit(Span::new(start..end), &*self.closer)
            }
            _ if runs_on => error,
            _ => match self.end.filter(|&end| self.lacks_only_its_bracket(end)) {
                Some(end) => error.help(say::ADD_THE_BRACKET).edit(Span::new(end..end), ">"),
                None => error.help(say::PICTURE_WITH_QUOTES),
            },
        }
    }

    /// Whether no later quote could have been meant to close it.
    fn lacks_only_its_bracket(&self, end: usize) -> bool {
        let rest = &self.text[end..];
        !rest.trim_start().starts_with('>')
            && rest
                .find('"')
                .is_none_or(|at| rest[..at].trim_end_matches(['r', '#']).ends_with('<'))
    }

    /// Spaces that nobody can see, unless they are as many as the next row has cells.
    fn unseen_row(&self) -> Option<Diagnostic> {
        let (spaces, rest) = self.text[self.inside.clone()].split_once('\n')?;
        let is_unseen = !spaces.is_empty() && spaces.bytes().all(|byte| byte == b' ');
        let span = Span::new(self.inside.start..self.inside.start + spaces.len());
        (is_unseen && rest.lines().next().map(width_of) != Some(spaces.len())).then(|| {
            Diagnostic::new(Kind::BlankRow, span, say::SPACE_AFTER_QUOTE)
                .help(say::END_THE_LINE_AT_THE_QUOTE)
                .edit(span, "")
        })
    }

    /// Calls `visit` with each character of the value, and its place.
    fn unescape(&self, mut visit: impl FnMut(Span, Result<char, EscapeError>)) {
        let (written, start) = (&self.text[self.inside.clone()], self.inside.start);
        let visit = |at: Range<usize>, character| {
            visit(Span::new(start + at.start..start + at.end), character)
        };
        if self.is_raw { check_raw_str(written, visit) } else { unescape_str(written, visit) }
    }

    /// The rows without their margin, and how many cells they will have once they are padded.
    fn text_within(&self, max_cells: usize) -> Result<(String, usize), Vec<Diagnostic>> {
        let value = self.value()?;
        let (codes, _, rest) = after_spaces(&value, 0);
        let (mut picture, start) =
            rest.strip_prefix('\n').map_or((String::new(), &*value), |start| (codes, start));
        let mut rows: Vec<_> = start.split('\n').map(|row| row.trim_end_matches('\r')).collect();
        let is_blank = |row: &str| after_spaces(row, usize::MAX).2.is_empty();
        let first_width = width_of(rows[0]);
        let is_ragged = rows.iter().any(|row| width_of(row) != first_width);
        let margin = rows.pop_if(|last| is_ragged && is_blank(last)).map_or(0, width_of);
        for row in &rows {
            let (codes, spaces, rest) = after_spaces(row, margin);
            if spaces < margin && width_of(rest) > 0 {
                return Err(vec![
                    self.inside_margin(rest.as_ptr().addr() - value.as_ptr().addr(), margin),
                ]);
            }
            picture.extend([&codes, rest, "\n"]);
        }
        let width = rows.iter().map(|row| width_of(row).saturating_sub(margin)).max().unwrap_or(0);
        let cells = width.saturating_mul(rows.len());
        (cells <= max_cells).then_some((picture, cells)).ok_or_else(|| {
            let opening = Span::new(self.inside.start - 1..self.inside.start);
            vec![Diagnostic::new(Kind::Limit, opening, say::PICTURE_TOO_LARGE)]
        })
    }

    /// Text, colour codes and line breaks. Each other thing is reported once.
    fn value(&self) -> Result<String, Vec<Diagnostic>> {
        let (mut value, mut errors) = (String::new(), Vec::new());
        self.unescape(|span, character| match character {
            Ok(character) => value.push(character),
            Err(cause) if cause.is_fatal() && errors.is_empty() => {
                let message = say::no_escape(&quoted(&self.text[span.range()]));
                errors.push(self.advise(Diagnostic::new(Kind::Syntax, span, message)));
            }
            Err(_) => {}
        });
        let (mut seen, mut strangers) = (HashSet::from(["\u{2028}", "\u{2029}"]), Vec::new());
        read_cells(&value, &mut |event| match event {
            Event::Control(control, at)
                if control != Control::ColorCode && strangers.len() < MAX_SHOWN =>
            {
                strangers.extend(seen.insert(&value[at.clone()]).then_some((control, at)))
            }
            _ => {}
        });
        errors.extend(strangers.into_iter().map(|(control, at)| {
            let error =
                Diagnostic::of_control(control, &value[at.clone()], self.place_of(at.start));
            if control == Control::Tab { error.help(say::PLAIN_SPACES) } else { error }
        }));
        if errors.is_empty() { Ok(value) } else { Err(errors) }
    }

    /// Where the character at a byte of the value is written.
    fn place_of(&self, index: usize) -> Span {
        let (mut seen, mut place) = (0, Span::default());
        self.unescape(|span, character| {
            place = if seen <= index { span } else { place };
            seen += character.map_or(0, char::len_utf8);
        });
        place
    }

    fn inside_margin(&self, index: usize, margin: usize) -> Diagnostic {
        let closer = Span::new(self.inside.end..self.inside.end + 1);
        Diagnostic::new(Kind::Syntax, self.place_of(index), say::INSIDE_THE_MARGIN)
            .related(closer, say::margin_is(&margin))
            .help(say::INDENT_THE_ROW)
    }
}
