//! One lexer for every language, driven by a table.

mod lines;
mod picture;
mod text;

use std::borrow::Cow;
use std::collections::HashMap;

use lanscii_runtime::Cell;
pub use picture::picture_of;
pub use text::Quoting;

use super::token::{Lexed, NEWLINE, Token, TokenKind};
use crate::diagnostic::{Diagnostic, Edit, Kind, Message, quoted, say};
use crate::source::{Source, Span};

pub struct Lexicon {
    pub language: &'static str,
    pub keywords: &'static [&'static str],
    pub symbols: &'static [&'static str],
    /// Other accepted spellings, each with the keyword or symbol that it stands for.
    pub synonyms: &'static [(&'static str, &'static str)],
    /// Habits from other languages, each with what was meant. They are reported, then read so.
    pub slips: &'static [(&'static str, &'static str)],
    /// Help for characters that the language has no use for.
    pub strangers: &'static [(char, Message)],
    /// Improves on that help by the text around.
    pub explain_stranger: fn(&str, Diagnostic) -> Diagnostic,
    pub line_comment: Option<&'static str>,
    pub block_comment: Option<(&'static str, &'static str)>,
    pub starts_name: fn(char) -> bool,
    pub continues_name: fn(char) -> bool,
    /// How two cells are put side by side, if the language has cells.
    pub beside: Option<&'static str>,
    pub quoting: Quoting,
    /// The form in which words are compared.
    pub normalise: fn(&str) -> Cow<'_, str>,
    /// Settles the tokens whose kind depends on their neighbours.
    pub read_in_context: fn(&mut [Token], &str),
    pub has_pictures: bool,
    /// Whether a comma, though no symbol, separates the arguments of `name(…)`.
    pub has_commas_in_calls: bool,
    pub has_reals: bool,
    pub has_lines: bool,
}

impl Lexicon {
    pub const PLAIN: Self = Self {
        language: "",
        keywords: &[],
        symbols: &[],
        synonyms: &[],
        slips: &[],
        strangers: &[],
        explain_stranger: |_, error| error,
        line_comment: None,
        block_comment: None,
        starts_name: |c| c.is_ascii_alphabetic() || c == '_',
        continues_name: |c| c.is_ascii_alphanumeric() || c == '_',
        beside: None,
        quoting: Quoting::NONE,
        normalise: |word| word.into(),
        read_in_context: |_, _| {},
        has_pictures: false,
        has_commas_in_calls: false,
        has_reals: false,
        has_lines: false,
    };

    /// Whether a text is one name, and nothing else.
    #[cfg(feature = "__ide")]
    pub fn is_name(&self, text: &str) -> bool {
        let (Lexed { tokens, .. }, _) = lex(text, self, &mut Vec::new());
        tokens[0].kind == TokenKind::Name && tokens[0].span.range() == (0..text.len())
    }
}

/// Also returns whether all the text could be read. Slips are reported too, but parsing can go on.
pub fn lex(text: &str, lexicon: &Lexicon, diagnostics: &mut Vec<Diagnostic>) -> (Lexed, bool) {
    let lexed = Lexed { tokens: Vec::new(), comments: Vec::new() };
    let mut lexer = Lexer {
        text,
        lexicon,
        offset: 0,
        lexed,
        errors: Vec::new(),
        slips: Vec::new(),
        wrong_cells: HashMap::new(),
        brackets: Vec::new(),
        spare_cells: Source::MAX_BYTES,
    };
    while let Some(first) = lexer.rest().chars().next() {
        lexer.next(first);
    }
    if lexicon.has_lines {
        lines::join_bracketed(&mut lexer.lexed.tokens);
    }
    let end = lexer.lexed.tokens.last().map_or(Span::default(), |last| last.span.after());
    lexer.lexed.tokens.push(Token { kind: TokenKind::End, span: end });
    (lexicon.read_in_context)(&mut lexer.lexed.tokens, text);
    let readable = lexer.errors.is_empty();
    diagnostics.extend(if readable { lexer.slips } else { lexer.errors });
    (lexer.lexed, readable)
}

struct Lexer<'a> {
    text: &'a str,
    lexicon: &'a Lexicon,
    offset: usize,
    lexed: Lexed,
    errors: Vec<Diagnostic>,
    slips: Vec<Diagnostic>,
    /// The index of the error about each.
    wrong_cells: HashMap<&'a str, usize>,
    /// Whether each open bracket is that of a call.
    brackets: Vec<bool>,
    /// How many the further picture literals may have.
    spare_cells: usize,
}

impl<'a> Lexer<'a> {
    fn next(&mut self, first: char) {
        let line_is_open = |last: &Token| last.kind != TokenKind::Fixed(NEWLINE);
        if first == '\n'
            && self.lexicon.has_lines
            && self.lexed.tokens.last().is_some_and(line_is_open)
        {
            self.push(TokenKind::Fixed(NEWLINE), 1);
        } else if is_blank(first) {
            self.advance(first.len_utf8());
        } else if first == ',' && self.brackets.last() == Some(&true) {
            self.push(TokenKind::Fixed(","), 1);
        } else if first.is_ascii_digit() {
            self.number();
        } else if (self.lexicon.starts_name)(first) {
            self.word();
        } else if self
            .comment()
            .or_else(|| self.foreign_comment())
            .or_else(|| self.picture())
            .or_else(|| self.cell())
            .or_else(|| self.unquoted_picture())
            .or_else(|| self.quoted(first))
            .or_else(|| self.symbol())
            .is_none()
        {
            self.stranger(first);
        }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    fn advance(&mut self, length: usize) -> Span {
        self.offset += length;
        Span::new(self.offset - length..self.offset)
    }

    fn push(&mut self, kind: TokenKind, length: usize) -> Span {
        if let (TokenKind::Fixed(symbol), true) = (kind, self.lexicon.has_commas_in_calls) {
            self.follow_brackets(symbol);
        }
        let span = self.advance(length);
        self.lexed.tokens.push(Token { kind, span });
        span
    }

    fn follow_brackets(&mut self, symbol: &str) {
        let follows_name =
            self.lexed.tokens.last().is_some_and(|last| last.kind == TokenKind::Name);
        match symbol {
            "(" | "[" | "{" => self.brackets.push(symbol == "(" && follows_name),
            ")" | "]" | "}" => _ = self.brackets.pop(),
            "?" => self.brackets.last_mut().into_iter().for_each(|is_call| *is_call = false),
            _ => {}
        }
    }

    fn number(&mut self) {
        let digits = |text| prefix(text, |c| c.is_ascii_digit()).len();
        let whole = digits(self.rest());
        match self.rest()[whole..].strip_prefix('.').map(digits).filter(|_| self.lexicon.has_reals)
        {
            Some(fraction @ 1..) => self.push(TokenKind::Real, whole + 1 + fraction),
            _ => self.push(TokenKind::Integer, whole),
        };
    }

    fn word(&mut self) {
        let word = prefix(self.rest(), self.lexicon.continues_name);
        let normal = (self.lexicon.normalise)(word);
        let keywords = self.lexicon.keywords.iter().map(|&keyword| (keyword, keyword));
        let keyword = keywords
            .chain(self.lexicon.synonyms.iter().copied())
            .find(|&(written, _)| written == normal);
        self.push(
            keyword.map_or(TokenKind::Name, |(_, keyword)| TokenKind::Fixed(keyword)),
            word.len(),
        );
    }

    fn comment(&mut self) -> Option<()> {
        let rest = self.rest();
        let length = if self.lexicon.line_comment.is_some_and(|open| rest.starts_with(open)) {
            rest.find('\n').unwrap_or(rest.len())
        } else {
            let (open, close) = self.lexicon.block_comment?;
            if rest.starts_with(close) && !rest[1..].starts_with(open) {
                let error = Diagnostic::new(
                    Kind::Syntax,
                    self.advance(close.len()),
                    say::closes_no_comment(&close),
                );
                self.errors.push(error.note(say::comments_do_not_nest(&close)));
                return Some(());
            }
            match rest.strip_prefix(open)?.find(close) {
                Some(inside) => open.len() + inside + close.len(),
                None => {
                    let span = Span::new(self.offset..self.offset + open.len());
                    let error = Diagnostic::new(Kind::UnclosedComment, span, say::UNCLOSED_COMMENT);
                    self.errors.push(error.help(say::end_it_with(&close)));
                    rest.len()
                }
            }
        };
        let span = self.advance(length);
        self.lexed.comments.push(span);
        if let Some(at) = rest[..length].find('\n').filter(|_| self.lexicon.has_lines) {
            let start = span.start as usize + at;
            self.lexed
                .tokens
                .push(Token { kind: TokenKind::Fixed(NEWLINE), span: Span::new(start..start + 1) });
        }
        Some(())
    }

    /// Passes over a comment in C's style, whose signs are nowhere valid code.
    fn foreign_comment(&mut self) -> Option<()> {
        let Lexicon { language, line_comment, block_comment, .. } = *self.lexicon;
        let (rest, open) = (self.rest(), self.rest().get(..2)?);
        let length = match open {
            "//" => rest.find('\n').unwrap_or(rest.len()),
            "/*" => rest[2..].find("*/").map_or(rest.len(), |inside| inside + 4),
            _ => return None,
        };
        let form = line_comment
            .map(|open| format!("{open} …"))
            .or(block_comment.map(|(open, close)| format!("{open} … {close}")))?;
        let start = self.advance(length).start as usize;
        let error = Diagnostic::new(
            Kind::Syntax,
            Span::new(start..start + 2),
            say::has_no(&language, &open),
        );
        self.slips.push(error.help(say::comment_is(&form)));
        Some(())
    }

    fn cell(&mut self) -> Option<()> {
        let beside = self.lexicon.beside?;
        let rest = self.rest().strip_prefix('<')?;
        let inside = prefix(rest, |c| shown_cell(c).is_some());
        rest[inside.len()..].strip_prefix('>')?;
        let cells: Vec<_> = inside.chars().filter_map(shown_cell).collect();
        // `a < _ > b` compares a variable.
        if inside.len() > 2
            && inside.starts_with(' ')
            && inside.ends_with(' ')
            && inside.trim() == "_"
        {
            return None;
        }
        let first = *cells.first()?;
        let span = self.push(TokenKind::Cell(first), inside.len() + 2);
        if cells.len() > 1 {
            let apart: Vec<_> = cells.iter().map(|cell| format!("<{cell}>")).collect();
            let slip = Diagnostic::new(Kind::Syntax, span, say::LONG_CELL);
            let help = say::join_cells(&beside);
            self.slips.push(
                slip.help(help).edit(span, format!("({})", apart.join(&format!(" {beside} ")))),
            );
        }
        Some(())
    }

    fn symbol(&mut self) -> Option<()> {
        let Lexicon { symbols, synonyms, slips, language, .. } = self.lexicon;
        let right = symbols.iter().map(|&symbol| (symbol, symbol)).chain(synonyms.iter().copied());
        let spellings =
            right.map(|pair| (pair, false)).chain(slips.iter().map(|&pair| (pair, true)));
        let rest = self.rest();
        let matching = spellings.filter(|((written, _), _)| {
            written.as_bytes()[0] == rest.as_bytes()[0] && rest.starts_with(written)
        });
        let ((written, meant), slipped) = matching.max_by_key(|((written, _), _)| written.len())?;
        let span = self.push(TokenKind::Fixed(meant), written.len());
        if slipped {
            let slip = Diagnostic::new(Kind::Syntax, span, say::has_no(&language, &written));
            self.slips.push(slip.help(say::write(&meant)).edit(span, meant));
        }
        Some(())
    }

    /// Characters that touch are reported as one.
    fn stranger(&mut self, character: char) {
        let span = self.advance(character.len_utf8());
        if self.wrong_cell(span).is_some() {
            return;
        }
        let adjacent = |error: &&mut Diagnostic| {
            error.kind == Kind::UnexpectedCharacter && error.primary.span.end == span.start
        };
        if let Some(previous) = self.errors.last_mut().filter(adjacent) {
            previous.primary.span.end = span.end;
            previous.message =
                say::unexpected_characters(&visible(&self.text[previous.primary.span.range()]));
            return;
        }
        let shown = visible(&self.text[span.range()]);
        let mut error =
            Diagnostic::new(Kind::UnexpectedCharacter, span, say::unexpected_character(&shown));
        let help = self.lexicon.strangers.iter().find(|&&(stranger, _)| stranger == character);
        error.help = help
            .map(|(_, help)| help.clone())
            .or_else(|| character.is_alphabetic().then_some(say::NO_ACCENTS));
        self.errors.push((self.lexicon.explain_stranger)(self.text, error));
    }

    /// A picture may have hundreds of one, as in `<.>`, so each character is reported once.
    fn wrong_cell(&mut self, span: Span) -> Option<()> {
        let (before, written) = (&self.text[..span.start as usize], &self.text[span.range()]);
        self.lexicon.beside.filter(|_| before.ends_with('<') && self.rest().starts_with('>'))?;
        let index = *self.wrong_cells.entry(written).or_insert(self.errors.len());
        if index == self.errors.len() {
            let error = Diagnostic::new(
                Kind::UnexpectedCharacter,
                span,
                say::no_such_cell(&visible(written)),
            );
            let cells = say::THE_CELLS;
            self.errors.push(error.note(cells).help(say::BLANK_CELL));
        }
        self.errors[index].edits.push(Edit { span, text: " ".to_owned() });
        Some(())
    }
}

/// Editors and web pages leave invisible characters behind, and DOS ends files with Ctrl-Z.
fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{feff}' | '\u{200b}' | '\u{1a}')
}

fn shown_cell(character: char) -> Option<Cell> {
    match character {
        '−' => Some(Cell::Dash),
        '\u{a0}' | '\u{202f}' => Some(Cell::Space),
        _ => Cell::from_char(character),
    }
}

fn prefix(text: &str, belongs: impl Fn(char) -> bool) -> &str {
    &text[..text.find(|c| !belongs(c)).unwrap_or(text.len())]
}

fn visible(text: &str) -> String {
    let show =
        |c: char| if c.is_ascii_graphic() { c.to_string() } else { c.escape_debug().to_string() };
    quoted(&text.chars().take(41).map(show).collect::<String>())
}
