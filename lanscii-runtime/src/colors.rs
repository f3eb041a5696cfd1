//! Which colour codes a program's output gets.

use std::env;

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Colors {
    #[default]
    Exact,
    /// Any other colour is rounded to the 256 of the palette.
    Palette,
    None,
}

impl Colors {
    /// For standard output. `wanted` is `None` to go by the terminal and the environment.
    pub fn of_output(wanted: Option<bool>, is_terminal: bool) -> Self {
        let variable = |name| env::var_os(name).unwrap_or_default();
        let (force, promise) = (variable("CLICOLOR_FORCE"), variable("COLORTERM"));
        // A console of Windows may print codes instead of obeying them.
        let is_able = is_terminal && variable("TERM") != "dumb" && !cfg!(windows);
        let is_wanted =
            variable("NO_COLOR").is_empty() && (is_able || !force.is_empty() && force != "0");
        match wanted {
            Some(true) => Self::Exact,
            None if is_wanted && (promise == "truecolor" || promise == "24bit") => Self::Exact,
            None if is_wanted => Self::Palette,
            _ => Self::None,
        }
    }
}
