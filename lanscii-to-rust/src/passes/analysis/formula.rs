//! Statements about sums of unknown integers.

use std::rc::Rc;

use super::linear::Linear;

#[derive(Clone, Debug, PartialEq)]
pub enum Formula {
    NotNegative(Linear),
    Zero(Linear),
    All(Rc<[Formula]>),
    Any(Rc<[Formula]>),
}

pub fn at_least(value: &Linear, least: i128) -> Formula {
    Formula::NotNegative(value.clone() + -least)
}

pub fn at_most(value: &Linear, most: i128) -> Formula {
    Formula::NotNegative(value * -1 + most)
}

/// `low <= high`
pub fn ordered(low: &Linear, high: &Linear) -> Formula {
    Formula::NotNegative(high - low)
}

pub fn equal(a: &Linear, b: &Linear) -> Formula {
    Formula::Zero(a - b)
}

pub fn all(parts: &[Formula]) -> Formula {
    Formula::All(parts.into())
}

pub fn any(cases: &[Formula]) -> Formula {
    Formula::Any(cases.into())
}

impl Formula {
    pub fn negated(&self) -> Self {
        match self {
            Self::NotNegative(value) => at_most(value, -1),
            Self::Zero(value) => any(&[at_least(value, 1), at_most(value, -1)]),
            Self::All(parts) => Self::Any(parts.iter().map(Self::negated).collect()),
            Self::Any(cases) => Self::All(cases.iter().map(Self::negated).collect()),
        }
    }

    /// How many equations and inequalities it has.
    pub fn size(&self) -> usize {
        match self {
            Self::NotNegative(_) | Self::Zero(_) => 1,
            Self::All(parts) | Self::Any(parts) => parts.iter().map(Self::size).sum(),
        }
    }

    /// Whether it can be true, if each sum can have any value between the ends that `range` gives.
    pub fn is_possible(&self, range: &dyn Fn(&Linear) -> [i128; 2]) -> bool {
        match self {
            Self::NotNegative(value) => range(value)[1] >= 0,
            Self::Zero(value) => matches!(range(value), [low, high] if low <= 0 && high >= 0),
            Self::All(parts) => parts.iter().all(|part| part.is_possible(range)),
            Self::Any(cases) => cases.iter().any(|case| case.is_possible(range)),
        }
    }

    #[cfg(feature = "__audit")]
    pub fn symbols(&self) -> Vec<super::linear::Symbol> {
        match self {
            Self::NotNegative(value) | Self::Zero(value) => value.symbols().collect(),
            Self::All(parts) | Self::Any(parts) => parts.iter().flat_map(Self::symbols).collect(),
        }
    }
}
