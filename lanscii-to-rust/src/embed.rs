//! What `lanscii-macro` needs, which pins this crate's exact version. It is for no one else.

use std::fs::File;
use std::ops::Range;
use std::path::Path;

use lanscii_runtime::{Canvas, Cell};
use proc_macro2::TokenStream;
use quote::quote;

use crate::Language;
use crate::diagnostic::{Diagnostic, Kind};
use crate::front::token::TokenKind;
use crate::front::{FrontEnd, Input, Unit, lanscii};
use crate::interpreter::{Budget, Failure};
use crate::ir::{Program, Type};
use crate::pipeline::{compile, interpret};
use crate::rust::{self, Target};
use crate::source::{Place, Source, Span};

/// How long `lanscii_str!` may run. Macros are usually built without optimisation.
const MAX_STEPS: u64 = 1_000_000;

#[derive(Clone, Copy)]
pub enum InputType {
    Int,
    Bool,
    Canvas,
}

/// The result unless there are errors, and the errors or else the faults that are foreseen.
pub type Checked<T> = (Option<T>, Vec<Problem>);

pub struct Embedded {
    source: Source,
    front_end: &'static FrontEnd,
}

impl Embedded {
    pub fn text(text: String) -> Self {
        Self { source: Source::new("", text), front_end: &lanscii::FRONT_END }
    }

    /// Lanscii, with the spellings that Rust's lexer accepts.
    pub fn tokens(text: String) -> Self {
        Self { source: Source::new("", text), front_end: &lanscii::AS_RUST_TOKENS }
    }

    pub fn file(name: &str, path: &Path) -> Result<Self, String> {
        let bytes = File::open(path).and_then(crate::files::read_source);
        let bytes = bytes
            .map_err(|cause| format!("cannot read `{name}`, from the crate's root: {cause}"))?;
        let language = Language::of_path(path)
            .ok_or(format!("cannot tell the language of `{name}` by its extension"))?;
        Ok(Self { source: Source::decode(name, &bytes), front_end: language.front_end() })
    }

    /// Items that include `fn run`, which takes the inputs and then the console.
    pub fn translate(
        &self,
        inputs: &[(String, InputType)],
        runtime: &TokenStream,
        place: &dyn Fn(usize) -> (u32, u32),
    ) -> Checked<TokenStream> {
        let input = |(name, ty): &(String, InputType)| {
            let ty = match ty {
                InputType::Int => Type::Int,
                InputType::Bool => Type::Bool,
                InputType::Canvas => Type::Canvas,
            };
            Input { name: name.clone(), ty }
        };
        let inputs: Vec<_> = inputs.iter().map(input).collect();
        let (program, problems) =
            self.compile(&mut Unit { inputs: &inputs, ..Unit::new(&self.source) });
        let Some(program) = program else { return (None, problems) };
        let locate = |span: Span| {
            let (line, column) = place(span.start as usize);
            Place { line, column }
        };
        // Tokens can only be made on the thread that rustc called the macro on.
        let (target, mut items) = (
            Target { runtime: runtime.clone(), locate: &locate, embedded: true },
            TokenStream::new(),
        );
        let imports = rust::translate(program, &target, |_, item| items.extend(item));
        (Some(quote!(#imports #items)), problems)
    }

    /// What the program writes.
    pub fn evaluate(&self) -> Checked<String> {
        let tokens = Unit::new(&self.source)
            .lex(self.front_end.lexicon)
            .into_iter()
            .flat_map(|lexed| lexed.tokens);
        let refuse = |span| {
            Problem(Diagnostic::new(
                Kind::Misplaced,
                span,
                "there is no input to `read` while compiling",
            ))
        };
        let mut problems: Vec<_> =
            tokens.filter(|t| t.kind == TokenKind::Fixed("read")).map(|t| refuse(t.span)).collect();
        let mut unit = Unit::new(&self.source);
        unit.settings.runs_at_once = true;
        let (program, mut others) = self.compile(&mut unit);
        let Some(program) = program.filter(|_| problems.is_empty()) else {
            problems.extend(others.into_iter().filter(Problem::is_error));
            return (None, problems);
        };
        match interpret(program, "", Budget::Steps(MAX_STEPS), |program| program.render()) {
            Ok(text) => (Some(text), others),
            Err(Failure::Error(error)) => {
                others.retain(|warning| warning.0.primary.span != error.primary.span);
                others.push(Problem(unit.explain(*error)));
                (None, others)
            }
            Err(Failure::ClosedPipe) => unreachable!("a string is never closed"),
        }
    }

    /// Other warnings than foreseen faults would be noise in someone's crate.
    fn compile(&self, unit: &mut Unit<'_>) -> Checked<Program> {
        let program = compile(unit, self.front_end);
        let shown = unit.diagnostics.drain(..).filter(|each| each.is_error() || each.is_foreseen());
        (program, shown.take(crate::diagnostic::MAX_SHOWN).map(Problem).collect())
    }

    pub fn place(&self, offset: usize) -> (u32, u32) {
        place_in(&self.source, offset)
    }

    pub fn render(&self, problem: Problem) -> String {
        render_in(&self.source, problem.0)
    }
}

pub struct Problem(Diagnostic);

impl Problem {
    pub fn range(&self) -> Range<usize> {
        self.0.primary.span.range()
    }

    pub fn is_error(&self) -> bool {
        self.0.is_error()
    }

    /// For when rustc shows the place.
    pub fn summary(&self) -> String {
        format!("[{}] {}", self.0.kind.name(), self.0.summary())
    }
}

/// A string literal as it is written in a Rust file.
pub struct Excerpt {
    written: Source,
    /// For each offset in the string's value, the offset in `written`.
    offsets: Vec<usize>,
}

impl Excerpt {
    pub fn new(file: String, written: String, line: usize, offsets: Vec<usize>) -> Self {
        Self { written: Source::new(file, written).starting_at_line(line.max(1) as u32), offsets }
    }

    pub fn place(&self, offset: usize) -> (u32, u32) {
        place_in(&self.written, self.offsets[offset])
    }

    pub fn render(&self, Problem(mut diagnostic): Problem) -> String {
        // A fix would show Lanscii's backslashes unescaped among Rust's.
        diagnostic.edits.clear();
        let written = |span: Span| {
            Span::new(self.offsets[span.start as usize]..self.offsets[span.end as usize])
        };
        render_in(&self.written, diagnostic.map_spans(written))
    }
}

fn place_in(source: &Source, offset: usize) -> (u32, u32) {
    let place = source.place(offset as u32);
    (place.line, place.column)
}

/// rustc adds its own level.
fn render_in(source: &Source, diagnostic: Diagnostic) -> String {
    diagnostic.render(source, false).replacen(diagnostic.level(), "", 1).replacen("]:", "]", 1)
}

/// Rows of cells as a Lanscii expression. A line break just after the opening quote is no row.
pub fn picture_as_source(rows: &str) -> Result<String, String> {
    let rows = rows.strip_prefix('\n').unwrap_or(rows);
    let canvas: Canvas = rows.parse().map_err(|error| {
        let stranger = rows.chars().any(|c| c != '\n' && Cell::from_char(c).is_none());
        format!(
            "[{}] {error}",
            if stranger { Kind::UnexpectedCharacter } else { Kind::Syntax }.name()
        )
    })?;
    let row =
        |row: String| row.chars().map(|cell| format!("<{cell}>")).collect::<Vec<_>>().join("~");
    let rows: Vec<_> = canvas.rows().map(|cells| format!("({})", row(cells))).collect();
    Ok(if rows.is_empty() { "#".to_owned() } else { format!("({})", rows.join("&")) })
}
