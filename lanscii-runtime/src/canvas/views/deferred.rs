//! A view that owns its operands, and whose type does not tell what it is. The interpreter makes these.

use std::sync::Arc;

use super::paint::{Borrower, Paint};
use super::place::Place;
use crate::Result;
use crate::canvas::characters::glyph::{Depth, Glyph};
use crate::canvas::storage::size::Size;
use crate::canvas::storage::store::Store;

/// A picture that is not too large, and is only painted where it is wanted.
#[derive(Clone)]
pub struct Deferred {
    size: Size,
    depth: Depth,
    only_glyph: Option<Glyph>,
    describe: Arc<Description>,
}

type Description = dyn Fn(Viewer<'_>) -> Result<()> + Send + Sync;

/// Takes the view that a [`Deferred`] stands for.
pub struct Viewer<'a>(&'a mut dyn FnMut(&dyn AnyView));

impl Viewer<'_> {
    /// Fails if it is too large.
    pub fn see(self, view: impl Paint) -> Result<()> {
        view.check().map(|()| self.0(&view))
    }
}

trait AnyView {
    fn measure(&self) -> (Size, Depth, Option<Glyph>);
    fn paint_in(&self, buffer: &mut [u8], place: Place);
    fn lend_to(&self, take: Borrower<'_>);
    fn assembled(&self) -> Store;
}

impl<P: Paint> AnyView for P {
    fn measure(&self) -> (Size, Depth, Option<Glyph>) {
        (self.size(), self.depth(), self.only_glyph())
    }

    fn paint_in(&self, buffer: &mut [u8], place: Place) {
        self.paint(buffer, place);
    }

    fn lend_to(&self, take: Borrower<'_>) {
        self.lend(take);
    }

    fn assembled(&self) -> Store {
        self.assemble()
    }
}

impl Deferred {
    /// `describe` must show the same view each time, or fail the first time.
    pub fn new(
        describe: impl Fn(Viewer<'_>) -> Result<()> + Send + Sync + 'static,
    ) -> Result<Self> {
        let (mut size, mut depth, mut only_glyph) = (Size::EMPTY, Depth::Ascii, None);
        describe(Viewer(&mut |view| (size, depth, only_glyph) = view.measure()))?;
        Ok(Self { size, depth, only_glyph, describe: Arc::new(describe) })
    }

    /// What its cells would take.
    pub fn bytes(&self) -> usize {
        self.size.bytes(self.depth)
    }

    fn visit(&self, visit: &mut dyn FnMut(&dyn AnyView)) {
        (self.describe)(Viewer(visit)).expect("it did not fail before");
    }
}

impl Paint for &Deferred {
    fn size(self) -> Size {
        self.size
    }

    fn depth(self) -> Depth {
        self.depth
    }

    fn paint(self, buffer: &mut [u8], place: Place) {
        self.visit(&mut |view| view.paint_in(buffer, place));
    }

    fn lend(self, take: Borrower<'_>) {
        self.visit(&mut |view| view.lend_to(take));
    }

    fn only_glyph(self) -> Option<Glyph> {
        self.only_glyph
    }

    fn assemble(self) -> Store {
        let mut store = Store::new();
        self.visit(&mut |view| store = view.assembled());
        store
    }
}

impl std::fmt::Debug for Deferred {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.size.fmt(f)
    }
}

/// Whether both are one and the same.
impl PartialEq for Deferred {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.describe, &other.describe)
    }
}
