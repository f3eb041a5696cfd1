//! The languages, and how to tell which one a file is in.

use std::path::Path;

use crate::front::{self, FrontEnd};

/// A source language. Each but Lanscii needs the cargo feature of its name.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Language {
    /// `.lsc` and `.lc`
    #[default]
    Lanscii,
    /// `.asg`
    Asgard,
    /// `.stl`
    Setlan,
    /// `.luma`
    Luma,
    /// `.dib`
    Dibujar,
}

macro_rules! optional {
    ($feature:literal, $module:ident) => {{
        #[cfg(feature = $feature)]
        let front_end = &front::$module::FRONT_END;
        #[cfg(not(feature = $feature))]
        let front_end = &const { FrontEnd::missing($feature) };
        front_end
    }};
}

impl Language {
    pub(crate) const ALL: &[Self] =
        &[Self::Lanscii, Self::Asgard, Self::Setlan, Self::Luma, Self::Dibujar];

    /// The language that a file's extension stands for.
    pub fn of_path(path: impl AsRef<Path>) -> Option<Self> {
        let extension = path.as_ref().extension()?.to_str()?.to_ascii_lowercase();
        Self::ALL
            .iter()
            .copied()
            .find(|language| language.extensions().contains(&extension.as_str()))
    }

    /// As `--lang` spells it.
    pub(crate) fn name(self) -> &'static str {
        self.description().0
    }

    pub(crate) fn extensions(self) -> &'static [&'static str] {
        self.description().1
    }

    pub(crate) fn front_end(self) -> &'static FrontEnd {
        self.description().2
    }

    fn description(self) -> (&'static str, &'static [&'static str], &'static FrontEnd) {
        match self {
            Self::Lanscii => ("lanscii", &["lsc", "lc"], &front::lanscii::FRONT_END),
            Self::Asgard => ("asgard", &["asg"], optional!("asgard", asgard)),
            Self::Setlan => ("setlan", &["stl"], optional!("setlan", setlan)),
            Self::Luma => ("luma", &["luma"], optional!("luma", luma)),
            Self::Dibujar => ("dibujar", &["dib"], optional!("dibujar", dibujar)),
        }
    }
}
