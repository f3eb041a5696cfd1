//! The sizes that messages and an editor show. No proof rests on them.

use std::collections::HashMap;

use super::shape::Shape;
use super::spelling::Speller;
use crate::source::Span;

/// Nobody reads a longer program.
const MAX_NOTED: usize = 20_000;

/// The size of each canvas expression that always has one, by the place of its last operation.
#[derive(Default)]
pub struct Sizes {
    pub(super) always: Spelt,
    pub(super) if_loops_run: Option<Spelt>,
}

#[derive(Default)]
pub struct Spelt(HashMap<Span, [Option<String>; 2]>);

impl Spelt {
    pub fn note(&mut self, place: Span, shape: &Shape, speller: &Speller<'_>) {
        let spelt = || shape.size.each_ref().map(|extent| speller.spelt(extent));
        if let Some(known) = self.0.get_mut(&place) {
            for (known, now) in known.iter_mut().zip(spelt()) {
                known.take_if(|size| Some(&*size) != now.as_ref());
            }
        } else if self.0.len() < MAX_NOTED {
            self.0.insert(place, spelt());
        }
    }

    fn at(&self, place: Span) -> [Option<String>; 2] {
        self.0.get(&place).cloned().unwrap_or_default()
    }
}

impl Sizes {
    /// The width and the height in the program's terms, unless the canvas is empty.
    pub fn always(&self, place: Span) -> [Option<String>; 2] {
        self.always.at(place)
    }

    pub fn constant(&self, place: Span) -> Option<[usize; 2]> {
        let [width, height] = self.spelt(place).map(|size| size?.parse().ok());
        Some([width?, height?])
    }

    /// As [`Self::always`], given that the loops run.
    pub fn spelt(&self, place: Span) -> [Option<String>; 2] {
        self.if_loops_run.as_ref().unwrap_or(&self.always).at(place)
    }
}
