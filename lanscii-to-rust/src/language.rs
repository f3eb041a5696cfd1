//! The languages, and how to tell which one a file is in.

use std::path::Path;

use crate::front::{self, FrontEnd};

/// A source language.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Language {
    /// `.lsc` and `.lc`
    #[default]
    Lanscii,
}

impl Language {
    pub(crate) const ALL: &[Self] = &[Self::Lanscii];

    /// The language that a file's extension stands for.
    pub fn of_path(path: impl AsRef<Path>) -> Option<Self> {
        let extension = path.as_ref().extension()?.to_str()?.to_ascii_lowercase();
        Self::ALL
            .iter()
            .copied()
            .find(|language| language.extensions().contains(&extension.as_str()))
    }

    /// As `--lang` and the cargo feature spell it.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Lanscii => "lanscii",
        }
    }

    pub(crate) fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Lanscii => &["lsc", "lc"],
        }
    }

    pub(crate) fn front_end(self) -> &'static FrontEnd {
        match self {
            Self::Lanscii => &front::lanscii::FRONT_END,
        }
    }
}
