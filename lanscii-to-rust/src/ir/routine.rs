//! A runtime function, described once for both the back end and the interpreter.

use lanscii_runtime::Result;
use lanscii_runtime::support::Console;

use super::{Arguments, Value};

/// Passes know a routine only by this description, so a new one needs no change to any of them.
pub struct Routine {
    pub spelling: Spelling,
    /// How each argument is passed.
    pub params: &'static [Pass],
    pub fails: bool,
    /// Whether its Rust function gives a `String`, where the IR has a `Text`.
    pub gives_string: bool,
    /// Whether all that it does outside the program is to write to its output.
    pub writes: bool,
    pub work: Work,
    /// What the analyses know of its result.
    pub rule: Option<Rule>,
    /// The method of a picture, or else the function, that describes its result without drawing it.
    pub view: Option<&'static str>,
    /// The routine that does `x = this(x, …)` on `x` where it is. With a [`Rule::Like`], `x` is that
    /// argument, and the twin takes it first.
    pub in_place: Option<&'static Routine>,
    /// The routine to use if the second argument is a list of one item, given that item instead.
    pub single_item: Option<&'static Routine>,
    /// Calls the same function as the spelling does.
    pub run: Run,
}

/// How generated code calls a routine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    /// A path from a name that the runtime exports.
    Function(&'static str),
    /// Such a path, to a constant.
    Constant(&'static str),
    /// A method of the first argument.
    Method(&'static str),
    /// A method of the console.
    Console(&'static str),
    /// `write!` to the console.
    Format,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pass {
    Own,
    Borrow,
    /// Owned where that is free, and otherwise borrowed.
    Either,
    /// A variable, changed where it is. Only a first argument is passed so.
    Mutate,
    /// A canvas, as whatever describes it without drawing it.
    Picture,
    /// The same, for a routine that checks its size.
    Unchecked,
    /// Any number of integers, as one slice.
    Item,
    /// One integer as itself, or several as an array.
    Index,
}

/// How a result follows from the arguments, of which the first is a canvas unless it says otherwise.
#[derive(Clone, Copy, PartialEq)]
pub enum Rule {
    Width,
    Height,
    /// Of two integers.
    Least,
    Greatest,
    /// One row that spells an integer.
    Digits,
    /// A canvas whose width and height are these arguments, or else the first one's. It is empty
    /// if either is not positive.
    Sized([Option<usize>; 2]),
    /// A canvas of this argument's size.
    Like(usize),
    /// A canvas 2 wider and 2 higher.
    Framed,
    /// A canvas as wide as the second argument, and at least as high as the first, or else empty.
    Wrapped,
}

/// How much a call has to do, for counting a program's steps.
#[derive(Clone, Copy)]
pub enum Work {
    /// It passes over each argument.
    Reads,
    /// It handles this many bytes, whatever its arguments.
    Fixed(u64),
    /// It copies the smaller of two arguments.
    Joins,
    /// It searches one set for the elements of a far smaller one, or else passes over both.
    Merges,
    /// It makes as many cells as the product of all its arguments but the last.
    Fills,
    /// It makes the cells that its [`Rule::Sized`] says.
    Draws,
    /// It makes a cell with a style for each that its first argument has.
    Styles,
    /// It looks at each cell of its first argument by itself.
    Cells,
}

impl Work {
    pub const LITTLE: Self = Self::Fixed(0);
}

#[derive(Clone, Copy)]
pub enum Run {
    /// Depends on its arguments alone.
    Pure(fn(&mut Arguments<'_>) -> Result<Value>),
    Effect(fn(&mut Arguments<'_>, &mut Console<'_>) -> Result<Value>),
}

impl Routine {
    pub const fn new(spelling: Spelling, params: &'static [Pass], run: Run) -> Self {
        Self {
            spelling,
            params,
            fails: false,
            gives_string: false,
            writes: false,
            work: Work::Reads,
            rule: None,
            view: None,
            in_place: None,
            single_item: None,
            run,
        }
    }

    pub const fn failing(self) -> Self {
        Self { fails: true, ..self }
    }

    /// Output can fail.
    pub const fn writing(self) -> Self {
        Self { writes: true, ..self.failing() }
    }

    pub const fn doing(self, work: Work) -> Self {
        Self { work, ..self }
    }

    pub const fn following(self, rule: Rule) -> Self {
        Self { rule: Some(rule), ..self }
    }

    pub const fn with_view(self, name: &'static str) -> Self {
        Self { view: Some(name), ..self }
    }

    pub const fn with_in_place(self, twin: &'static Self) -> Self {
        Self { in_place: Some(twin), ..self }
    }

    pub const fn with_single_item(self, twin: &'static Self) -> Self {
        Self { single_item: Some(twin), ..self }
    }

    /// How one of `count` arguments is passed.
    pub fn pass(&self, index: usize, count: usize) -> Pass {
        match self.params.iter().position(|pass| matches!(pass, Pass::Item | Pass::Index)) {
            Some(items) if index > items => {
                self.params[(self.params.len() + index).saturating_sub(count).max(items)]
            }
            _ => self.params[index.min(self.params.len() - 1)],
        }
    }

    pub fn mutates(&self) -> bool {
        self.params.first() == Some(&Pass::Mutate)
    }

    pub fn is_pure(&self) -> bool {
        matches!(self.run, Run::Pure(_)) && !self.mutates()
    }

    pub fn needs_outside(&self) -> bool {
        matches!(self.run, Run::Effect(_)) && !self.writes
    }

    pub fn uses_console(&self) -> bool {
        matches!(self.spelling, Spelling::Console(_) | Spelling::Format)
    }
}

impl PartialEq for Routine {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl std::fmt::Debug for Routine {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.spelling.fmt(f)
    }
}
