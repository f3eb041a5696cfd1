//! The sizes that messages and an editor show. No proof rests on them.

use std::collections::HashMap;

use super::linear::Linear;
use super::shape::Shape;
use super::symbols::Symbols;
use crate::source::Span;

/// Nobody reads a longer program.
const MAX_NOTED: usize = 20_000;

/// The size of each canvas expression that always has one, by the place of its last operation.
#[derive(Default)]
pub struct Sizes {
    pub(super) symbols: Symbols,
    pub(super) found: HashMap<Span, [Option<Linear>; 2]>,
}

impl Sizes {
    pub(super) fn note(&mut self, place: Span, shape: &Shape) {
        if let Some(known) = self.found.get_mut(&place) {
            for (known, extent) in known.iter_mut().zip(&shape.extents) {
                known.take_if(|size| *size != extent.size);
            }
        } else if self.found.len() < MAX_NOTED {
            self.found
                .insert(place, shape.extents.each_ref().map(|extent| Some(extent.size.clone())));
        }
    }

    pub fn constant(&self, place: Span) -> Option<[usize; 2]> {
        let [width, height] = self
            .found
            .get(&place)?
            .each_ref()
            .map(|size| size.as_ref()?.as_constant()?.try_into().ok());
        Some([width?, height?])
    }

    /// The width and the height in the program's terms, given that its loops run.
    pub fn spelt(&self, place: Span) -> [Option<String>; 2] {
        [0, 1].map(|index| self.symbols.spelt(self.found.get(&place)?[index].as_ref()?))
    }
}
