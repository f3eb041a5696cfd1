//! What `lanscii-macro` needs, which pins this crate's exact version. It is for no one else.

mod problem;

use std::collections::HashSet;
use std::fs::File;
use std::path::Path;

use proc_macro2::TokenStream;
use quote::quote;

pub use self::problem::{Excerpt, Problem};
use self::problem::{place_in, render_in};
use crate::Language;
use crate::diagnostic::{Diagnostic, Kind, say};
use crate::front::{FrontEnd, Input, Settings, Unit, lanscii};
use crate::interpreter::{Budget, Failure};
use crate::ir::{Expr, Op, Program, Type, VarId};
use crate::pipeline::{compile, interpret, on_large_stack};
use crate::rust::{self, Target};
use crate::source::{Place, Source, Span};

/// How long `lanscii_str!` may run. Macros are usually built without optimisation.
const MAX_STEPS: u64 = 1_000_000;

/// Statements that become a stand-in and one error, if the runtime lacks a feature that they need.
pub fn guarded(code: TokenStream, stand_in: &TokenStream, runtime: &TokenStream) -> TokenStream {
    let features =
        rust::features_in(code.clone()).into_iter().filter(|&feature| feature != "canvas");
    features.fold(code, |code, feature| {
        let name = quote::format_ident!("{feature}");
        quote!(#runtime::needs::#name! { #feature { #code } else { #stand_in } })
    })
}

#[derive(Clone, Copy, PartialEq)]
pub enum InputType {
    Int,
    Bool,
    Canvas,
}

/// An input that a macro gives to its program.
pub struct Given(Input);

impl Given {
    /// One whose value Rust works out when the program is made.
    pub fn from_rust(name: String, ty: InputType) -> Self {
        let ty = match ty {
            InputType::Int => Type::Int,
            InputType::Bool => Type::Bool,
            InputType::Canvas => Type::Canvas,
        };
        Self(Input { name, ty, value: None })
    }

    /// A canvas whose text is known while compiling.
    pub fn text(name: String, text: &str) -> Result<Self, lanscii_runtime::ParseCanvasError> {
        let value =
            Some(Expr::constant(lanscii_runtime::Canvas::from_text(text)?.into(), Span::default()));
        Ok(Self(Input { name, ty: Type::Canvas, value }))
    }
}

/// The result unless there are errors, and the errors or else the faults that are foreseen.
pub type Checked<T> = (Option<T>, Vec<Problem>);

pub struct Embedded {
    source: Source,
    front_end: &'static FrontEnd,
    /// Whether a join is an error unless it is proved to fit.
    pub denies_unproved: bool,
}

impl Embedded {
    fn new(source: Source, front_end: &'static FrontEnd) -> Self {
        Self { source, front_end, denies_unproved: false }
    }

    pub fn text(text: String) -> Self {
        Self::new(Source::new("", text), &lanscii::FRONT_END)
    }

    /// Lanscii, with the spellings that Rust's lexer accepts.
    pub fn tokens(text: String) -> Self {
        Self::new(Source::new("", text), &lanscii::AS_RUST_TOKENS)
    }

    pub fn file(name: &str, path: &Path) -> Result<Self, String> {
        let bytes = File::open(path).and_then(crate::files::read_source);
        let bytes = bytes
            .map_err(|cause| format!("cannot read `{name}`, from the crate's root: {cause}"))?;
        let language = Language::of_path(path)
            .ok_or(format!("cannot tell the language of `{name}` by its extension"))?;
        Ok(Self::new(Source::decode(name, &bytes), language.front_end()))
    }

    /// The program's own inputs, with their defaults.
    pub fn defaults(&self) -> Checked<Vec<Given>> {
        let (program, mut problems) = self.compile(&mut Unit::new(&self.source));
        for Problem(error) in
            problems.iter_mut().filter(|problem| problem.0.kind == Kind::Undeclared)
        {
            let message = say::NO_RUST_VALUES_YET;
            *error = Diagnostic::new(Kind::Misplaced, error.primary.span, message);
        }
        let given = |Program { variables, defaults, .. }| {
            let input = |(var, value): (VarId, Expr)| Input {
                name: variables[var].name.clone(),
                ty: value.ty,
                value: Some(value),
            };
            defaults.into_iter().map(input).map(Given).collect()
        };
        (program.map(given), problems)
    }

    /// Items that include `fn run`, which takes the inputs from Rust and then the console.
    pub fn translate(
        &self,
        inputs: Vec<Given>,
        runtime: &TokenStream,
        place: &dyn Fn(usize) -> (u32, u32),
    ) -> Checked<TokenStream> {
        let inputs: Vec<_> = inputs.into_iter().map(|given| given.0).collect();
        let (program, mut problems) = self.compile(&mut self.unit(&inputs));
        self.suggest_inputs(&inputs, &mut problems);
        let Some(program) = program else { return (None, problems) };
        let locate = |span: Span| {
            let (line, column) = place(span.start as usize);
            Place { line, column }
        };
        // Tokens can only be made on the thread that rustc called the macro on.
        let (target, mut items) = (
            Target { runtime: runtime.clone(), file_name: "", locate: &locate, embedded: true },
            TokenStream::new(),
        );
        let imports = rust::translate(program, &target, |_, item| items.extend(item));
        (Some(quote!(#imports #items)), problems)
    }

    /// What the program writes.
    pub fn evaluate(&self, inputs: Vec<Given>) -> Checked<String> {
        let inputs: Vec<_> = inputs.into_iter().map(|given| given.0).collect();
        let mut unit = self.unit(&inputs);
        unit.settings.runs_at_once = true;
        let (program, mut others) = self.compile(&mut unit);
        let Some(mut program) = program else { return (None, others) };
        let mut problems = Vec::new();
        program.for_each_node_mut(&mut |node| {
            if matches!(node.op(), Some(Op::Routine(routine, _)) if routine.needs_outside()) {
                let message = say::NOTHING_OUTSIDE;
                problems.push(Problem(Diagnostic::new(Kind::Misplaced, node.span, message)));
            }
        });
        if !problems.is_empty() {
            return (None, problems);
        }
        match interpret(program, &self.source, Budget::Steps(MAX_STEPS), |program| program.render())
        {
            Ok(text) => (Some(text), others),
            Err(Failure::Error(error)) => {
                others.retain(|warning| warning.0.primary.span != error.primary.span);
                others.push(Problem(unit.explain(*error)));
                (None, others)
            }
            Err(Failure::ClosedPipe(_)) => unreachable!("a string is never closed"),
        }
    }

    fn unit<'a>(&'a self, inputs: &'a [Input]) -> Unit<'a> {
        let settings = Settings {
            fixes_inputs: true,
            denies_unproved: self.denies_unproved,
            ..Settings::default()
        };
        Unit { inputs, settings, ..Unit::new(&self.source) }
    }

    /// An unknown name may be a Rust variable. Its type is the one that leaves the fewest errors.
    fn suggest_inputs(&self, inputs: &[Input], problems: &mut [Problem]) {
        const MAX_TRIED: usize = 4;
        let errors = |inputs: &[Input]| {
            let mut unit = self.unit(inputs);
            on_large_stack(|| _ = unit.analyse(self.front_end));
            unit.diagnostics.iter().filter(|each| each.is_error()).count()
        };
        let mut seen = HashSet::new();
        let unknown = problems.iter_mut().map(|problem| &mut problem.0).filter(|error| {
            error.kind == Kind::Undeclared
                && error.help.is_none()
                && error.related.is_empty()
                && seen.insert(&self.source[error.primary.span])
        });
        for error in unknown.take(MAX_TRIED) {
            let name = &self.source[error.primary.span];
            let with = |ty| {
                errors(&[inputs, &[Input { name: name.to_owned(), ty, value: None }]].concat())
            };
            let choices = [("%", Type::Int), ("@", Type::Canvas), ("!", Type::Bool)];
            let best = choices.map(|(sigil, ty)| (with(ty), sigil)).into_iter().min();
            if let Some((_, sigil)) = best.filter(|&(left, _)| left < errors(inputs)) {
                error.help = Some(say::add_use_line(&sigil, &name));
            }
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
