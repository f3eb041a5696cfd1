//! A program's inputs, as `--set NAME=VALUE` gives them.

use crate::console::excerpt;

/// The values that are given, and the inputs that a program has asked for.
#[derive(Default)]
pub struct Inputs {
    given: Vec<(String, String)>,
    /// Each name, with what it takes.
    declared: Vec<(String, &'static str)>,
    problem: Option<String>,
}

impl Inputs {
    /// The value that is given for an input, or else its default.
    pub fn get<T: InputValue>(&mut self, name: &str, default: T) -> T {
        self.declared.push((name.to_owned(), T::WANTED));
        let given = self.given.iter().rev().find(|(given, _)| given == name);
        match given.map(|(_, text)| T::parse(text)) {
            Some(Ok(value)) => return value,
            Some(Err(reason)) => {
                self.problem = Some(format!("the input `{name}` takes {}: {reason}", T::WANTED))
            }
            None => {}
        }
        default
    }

    /// Takes in one `NAME=VALUE`.
    #[doc(hidden)]
    pub fn set(&mut self, setting: &str) -> Result<(), String> {
        let (name, text) = setting
            .split_once('=')
            .ok_or_else(|| format!("`--set` takes NAME=VALUE, not {}", excerpt(setting)))?;
        self.given.push((name.to_owned(), text.to_owned()));
        Ok(())
    }

    /// Whether all that is given was right, once the program has asked for each of its inputs.
    #[doc(hidden)]
    pub fn finish(self) -> Result<(), String> {
        let names: Vec<_> = self.declared.iter().map(|(name, _)| format!("`{name}`")).collect();
        let is_declared = |given: &String| self.declared.iter().any(|(name, _)| name == given);
        match self.given.iter().find(|(given, _)| !is_declared(given)) {
            Some((name, _)) if names.is_empty() => {
                Err(format!("there is no input `{name}`: this program has no `use` line"))
            }
            Some((name, _)) => {
                Err(format!("there is no input `{name}`: this program has {}", names.join(", ")))
            }
            None => self.problem.map_or(Ok(()), Err),
        }
    }

    /// The lines for `--help`.
    pub(crate) fn usage(&self) -> String {
        let line = |(name, wanted): &(String, &str)| {
            format!("  --set {:<18} Give this input {wanted}\n", format!("{name}=VALUE"))
        };
        self.declared.iter().map(line).collect()
    }
}

/// The type of an input: `i32`, `bool` or `Canvas`.
pub trait InputValue: FromText {}

impl<T: FromText> InputValue for T {}

pub trait FromText: Sized {
    const WANTED: &'static str;

    fn parse(text: &str) -> Result<Self, String>;
}

impl FromText for i32 {
    const WANTED: &'static str = "an integer";

    fn parse(text: &str) -> Result<Self, String> {
        text.trim().parse().map_err(|_| format!("{} is not one of 32 bits", excerpt(text)))
    }
}

impl FromText for bool {
    const WANTED: &'static str = "`true` or `false`";

    fn parse(text: &str) -> Result<Self, String> {
        text.trim()
            .to_ascii_lowercase()
            .parse()
            .map_err(|_| format!("{} is neither", excerpt(text)))
    }
}

#[cfg(feature = "canvas")]
impl FromText for crate::Canvas {
    const WANTED: &'static str = "a picture, as text";

    fn parse(text: &str) -> Result<Self, String> {
        Self::from_text(text).map_err(|cause| cause.to_string())
    }
}
