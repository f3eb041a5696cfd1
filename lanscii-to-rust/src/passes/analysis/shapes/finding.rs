//! What a join, or a function that can fail to make a canvas, has done every time that it was walked.

use crate::diagnostic::Diagnostic;
use crate::ir::Proof;
use crate::source::Span;

pub enum Finding {
    Unreached,
    Fits { is_small: bool },
    Clashes(Box<Diagnostic>),
    Unknown,
}

impl Finding {
    /// What holds of this and one more walk.
    pub fn and(self, next: Self) -> Self {
        match (self, next) {
            (Self::Unreached, only) | (only, Self::Unreached) => only,
            (Self::Fits { is_small: so_far }, Self::Fits { is_small }) => {
                Self::Fits { is_small: so_far && is_small }
            }
            (Self::Clashes(_), latest @ Self::Clashes(_)) => latest,
            _ => Self::Unknown,
        }
    }

    pub fn proof(&self) -> Proof {
        match self {
            Self::Unreached | Self::Fits { is_small: true } => Proof::Native,
            Self::Fits { is_small: false } => Proof::Edges,
            Self::Clashes(_) | Self::Unknown => Proof::None,
        }
    }

    pub fn warning((place, finding): (Span, Self)) -> Option<(Span, Diagnostic)> {
        if let Self::Clashes(warning) = finding { Some((place, *warning)) } else { None }
    }
}
