//! Transposing and turning.

use super::paint::{Borrower, Paint};
use super::place::Place;
use crate::Result;
use crate::canvas::characters::cell::Turns;
use crate::canvas::characters::glyph::Depth;
use crate::canvas::storage::geometry::Rect;
use crate::canvas::storage::size::Size;
use crate::canvas::storage::store::Store;

/// Each changes a picture's size, the place that its operand is painted in, and a store.
macro_rules! transformation {
    ($name:ident, $size:expr, $place:expr, $store:expr) => {
        #[derive(Clone, Copy)]
        pub struct $name<P>(pub(crate) P);

        impl<P: Paint> Paint for $name<P> {
            const IS_MOSAIC: bool = P::IS_MOSAIC || P::IS_FIXED;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn size(self) -> Size {
                $size(self.0.size())
            }

            #[inline(always)]
            fn depth(self) -> Depth {
                self.0.depth()
            }

            #[inline(always)]
            fn lend(self, take: Borrower<'_>) {
                self.0.lend(take);
            }

            #[inline(always)]
            fn check(self) -> Result<()> {
                self.0.check()
            }

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn paint(self, buffer: &mut [u8], place: Place) {
                self.0.paint(buffer, $place(place, self.size()));
            }

            fn assemble(self) -> Store {
                let mut store = self.0.assemble();
                $store(&mut store);
                store
            }
        }
    };
}

transformation!(Transposed, Size::transposed, transposed, Store::transpose_in_place);
transformation!(CellsTurned, std::convert::identity, cells_turned, Store::turn_cells_in_place);
transformation!(GridTurned, Size::transposed, grid_turned, Store::turn_grid_in_place);

#[inline(always)]
fn transposed(place: Place, _: Size) -> Place {
    Place { layout: place.layout.transposed(), window: place.window.map(Rect::transposed), ..place }
}

#[inline(always)]
fn cells_turned(place: Place, _: Size) -> Place {
    Place { turns: place.turns.plus(Turns::Odd), ..place }
}

#[inline(always)]
fn grid_turned(place: Place, size: Size) -> Place {
    let window = place.window.map(|window| window.mirrored(size.width));
    transposed(Place { layout: place.layout.mirrored(size.width), window, ..place }, size)
}
