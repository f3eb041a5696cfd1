//! A program's inputs, as `--set NAME=VALUE` gives them.

use crate::console::excerpt;
use crate::message::Message;
use crate::say;

/// The values that are given, and the inputs that a program has asked for.
pub struct Inputs {
    given: Vec<(String, String)>,
    /// Each name, with what it takes.
    declared: Vec<(String, Message)>,
    problem: Option<Message>,
}

impl Inputs {
    #[doc(hidden)]
    pub fn none() -> Self {
        Self { given: Vec::new(), declared: Vec::new(), problem: None }
    }

    /// The value that is given for an input, or else its default.
    pub fn get<T: FromText>(&mut self, name: &str, default: T) -> T {
        self.declared.push((name.to_owned(), T::WANTED));
        let given = self.given.iter().rev().find(|(given, _)| given == name);
        match given.map(|(_, text)| T::parse(text)) {
            Some(Ok(value)) => return value,
            Some(Err(reason)) => self.problem = Some(say::wrong_input(&name, &T::WANTED, &reason)),
            None => {}
        }
        default
    }

    /// Takes in one `NAME=VALUE`.
    #[doc(hidden)]
    pub fn set(&mut self, setting: &str) -> Result<(), Message> {
        let (name, text) =
            setting.split_once('=').ok_or_else(|| say::wrong_setting(&excerpt(setting)))?;
        self.given.push((name.to_owned(), text.to_owned()));
        Ok(())
    }

    /// Whether all that is given was right, once the program has asked for each of its inputs.
    #[doc(hidden)]
    pub fn finish(self) -> Result<(), Message> {
        let names: Vec<_> = self.declared.iter().map(|(name, _)| format!("`{name}`")).collect();
        let is_declared = |given: &String| self.declared.iter().any(|(name, _)| name == given);
        match self.given.iter().find(|(given, _)| !is_declared(given)) {
            Some((name, _)) if names.is_empty() => Err(say::no_inputs(&name)),
            Some((name, _)) => Err(say::no_such_input(&name, &names.join(", "))),
            None => self.problem.map_or(Ok(()), Err),
        }
    }

    /// The lines for `--help`.
    pub(crate) fn usage(&self) -> Message {
        let line = |(name, wanted): &(String, Message)| {
            say::input_usage(name, &" ".repeat(12_usize.saturating_sub(name.len())), wanted)
        };
        Message::joined(self.declared.iter().map(line), &"")
    }
}

/// The type of an input: `i32`, `bool` or `Canvas`. No other crate can name this.
pub trait FromText: Sized {
    const WANTED: Message;

    fn parse(text: &str) -> Result<Self, Message>;
}

impl FromText for i32 {
    const WANTED: Message = say::AN_INTEGER;

    fn parse(text: &str) -> Result<Self, Message> {
        text.trim().parse().map_err(|_| say::not_32_bits(&excerpt(text)))
    }
}

impl FromText for bool {
    const WANTED: Message = say::TRUE_OR_FALSE;

    fn parse(text: &str) -> Result<Self, Message> {
        text.trim().to_ascii_lowercase().parse().map_err(|_| say::neither_truth(&excerpt(text)))
    }
}

#[cfg(feature = "canvas")]
impl FromText for crate::Canvas {
    const WANTED: Message = say::A_PICTURE_AS_TEXT;

    fn parse(text: &str) -> Result<Self, Message> {
        Self::from_text(text).map_err(|cause| cause.to_be_worded())
    }
}
