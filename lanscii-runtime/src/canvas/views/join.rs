//! Two pictures, side by side or one above the other.

use super::paint::{Borrower, Paint, aside, attach, painted, proved};
use super::place::Place;
use crate::canvas::characters::glyph::Depth;
use crate::canvas::storage::geometry::Rect;
use crate::canvas::storage::size::{Axis, Size};
use crate::canvas::storage::store::Store;
use crate::{Error, Result};

#[derive(Clone, Copy)]
pub struct Join<First, Second, const ACROSS: bool> {
    first: First,
    second: Second,
    sizes: [Size; 2],
}

impl<First: Paint, Second: Paint, const ACROSS: bool> Join<First, Second, ACROSS> {
    const AXIS: Axis = if ACROSS { Axis::Across } else { Axis::Down };

    #[inline(always)]
    pub(crate) fn new(first: First, second: Second) -> Self {
        Self { first, second, sizes: [first.size(), second.size()] }
    }

    #[inline(always)]
    fn edges_agree(self) -> bool {
        Self::AXIS.thickness(self.sizes[0]) == Self::AXIS.thickness(self.sizes[1])
    }

    /// A proof says nothing of operands that are too large, which a later check finds.
    #[inline(always)]
    pub(crate) fn proved(self) -> Self {
        if !self.edges_agree() {
            std::hint::cold_path();
            if self.fit().is_err() {
                aside(move || {
                    if self.check_operands().is_ok() {
                        proved(self.fit())
                    }
                });
            }
        }
        self
    }

    #[inline(always)]
    pub(crate) fn checked(self) -> Result<Self> {
        match self.fit() {
            Ok(()) => Ok(self),
            Err(error) => Err(aside(move || self.illustrate(error))),
        }
    }

    #[inline(always)]
    fn fit(self) -> Result<()> {
        Self::AXIS.check(self.sizes[0], self.sizes[1])
    }

    #[inline(always)]
    fn check_operands(self) -> Result<()> {
        self.first.check()?;
        self.second.check()
    }

    #[cold]
    #[inline(never)]
    fn illustrate(self, error: Error) -> Error {
        let both = || [painted(self.first), painted(self.second)];
        self.check_operands()
            .err()
            .unwrap_or_else(|| error.showing(Self::AXIS.back(), self.sizes, &both))
    }
}

impl<First: Paint, Second: Paint, const ACROSS: bool> Paint for Join<First, Second, ACROSS> {
    const IS_MOSAIC: bool =
        (First::IS_MOSAIC || First::IS_FIXED) && (Second::IS_MOSAIC || Second::IS_FIXED);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn size(self) -> Size {
        Self::AXIS.joined(self.sizes[0], self.sizes[1])
    }

    #[inline(always)]
    fn depth(self) -> Depth {
        self.first.depth().max(self.second.depth())
    }

    #[inline(always)]
    fn lend(self, take: Borrower<'_>) {
        self.first.lend(take);
        self.second.lend(take);
    }

    #[inline(always)]
    fn check(self) -> Result<()> {
        self.check_operands()?;
        self.size().check()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn paint(self, buffer: &mut [u8], place: Place) {
        let (first, second) =
            Rect::sized(self.size()).split(Self::AXIS, Self::AXIS.length(self.sizes[0]));
        if let Some(place) = place.part(first) {
            self.first.paint(buffer, place);
        }
        if let Some(place) = place.part(second) {
            self.second.paint(buffer, place);
        }
    }

    #[inline(never)]
    fn assemble(self) -> Store {
        let mut store = self.first.assemble();
        proved(attach(&mut store, Self::AXIS.back(), self.second.assemble()));
        store
    }
}
