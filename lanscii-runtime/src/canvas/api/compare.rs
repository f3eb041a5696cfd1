//! Equality and hashing, which depend on the cells alone and not on how they are stored.

use std::convert::Infallible;
use std::hash::{Hash, Hasher};

use crate::canvas::Canvas;
use crate::canvas::characters::glyph::Depth;
use crate::canvas::storage::geometry::{Layout, Rect};
use crate::canvas::storage::piece::LARGE;
use crate::canvas::storage::size::Size;
use crate::canvas::storage::store::Store;
use crate::canvas::text::bands::{Bands, for_each_band};
use crate::canvas::views::paint::{Paint, aside, glyph_of};
use crate::canvas::views::place::Place;
use crate::canvas::views::scratch::Scratch;
use crate::colors::Colors;

/// ASCII pictures up to this many cells are compared in registers.
const MAX_COMPARED_INLINE: usize = 64;

/// Up to this many cells are compared without a look at how they are stored.
const MAX_COMPARED_AT_ONCE: usize = 256;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn are_equal(first: impl Paint, second: impl Paint) -> bool {
    let (size, depth) = (first.size(), first.depth().max(second.depth()));
    match size.cells() {
        _ if size != second.size() => false,
        1 => glyph_of(first) == glyph_of(second),
        cells @ ..=MAX_COMPARED_INLINE if depth == Depth::Ascii => {
            let place = Place::new(Layout::by_rows(size.width), Depth::Ascii);
            let (mut mine, mut theirs) = ([0; MAX_COMPARED_INLINE], [0; MAX_COMPARED_INLINE]);
            first.paint(&mut mine, place);
            second.paint(&mut theirs, place);
            mine[..cells] == theirs[..cells]
        }
        _ => aside(move || {
            start_alike(first, second, MAX_COMPARED_AT_ONCE)
                && (size.cells() <= MAX_COMPARED_AT_ONCE
                    || hold_the_same(&first.assemble(), &second.assemble()))
        }),
    }
}

/// Whether about so many cells at the top left are equal. Both are of one size.
#[inline(never)]
fn start_alike(first: impl Paint, second: impl Paint, cells: usize) -> bool {
    let (size, depth) = (first.size(), first.depth().max(second.depth()));
    let Some(rows) = cells.checked_div(size.width) else { return true };
    let start = Rect::sized(Size::new(size.width.min(cells), size.height.min(rows.max(1))));
    Scratch::new().rows(first, start, depth) == Scratch::new().rows(second, start, depth)
}

/// Both are of one size. A pass over both first lists all their blocks, so it is only begun once
/// as much has been spent on looking for an early difference.
fn hold_the_same(first: &Store, second: &Store) -> bool {
    if let Some(equal) = first.compare_lines(second) {
        return equal;
    }
    let cells = first.size().cells();
    if cells <= LARGE {
        return start_alike(first, second, cells);
    }
    let sizes = (0..).map(|step| MAX_COMPARED_AT_ONCE << (2 * step));
    if !sizes.take_while(|&start| start < cells / 16).all(|start| start_alike(first, second, start))
    {
        return false;
    }
    let [mut first, mut second] = Bands::in_step([first, second]);
    loop {
        match (first.next(), second.next()) {
            (None, None) => return true,
            (a, b) if a != b => return false,
            _ => {}
        }
    }
}

impl PartialEq for Canvas {
    fn eq(&self, other: &Self) -> bool {
        self.size() == other.size() && hold_the_same(&self.store, &other.store)
    }
}

impl Eq for Canvas {}

impl Hash for Canvas {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.width(), self.height()).hash(state);
        // Row by row, because equal canvases may be stored, and so come in bands, differently.
        let Ok(()) = for_each_band::<Infallible>(&self.store, Colors::Exact, &mut |band| {
            band.split_inclusive(|&byte| byte == b'\n').for_each(|row| state.write(row));
            Ok(())
        });
    }
}
