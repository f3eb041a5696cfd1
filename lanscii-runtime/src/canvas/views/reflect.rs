//! Mirror images, in which the characters are reflected too.

use super::paint::{Borrower, Paint, paint_apart};
use super::place::Place;
use super::scratch::Scratch;
use crate::Result;
use crate::canvas::characters::glyph::{Depth, Glyph};
use crate::canvas::characters::spelling::decode;
use crate::canvas::storage::block::Block;
use crate::canvas::storage::geometry::{Layout, Rect};
use crate::canvas::storage::size::{Axis, Size};
use crate::canvas::storage::store::Store;

/// What characters become.
struct Reflection {
    ascii: [u8; 256],
    /// By their distance from U+2500.
    boxes_and_blocks: [u8; 256],
    /// Where each dot of a braille pattern goes.
    dots: [u8; 8],
}

static MIRROR: Reflection = Reflection {
    ascii: swapping(r"/\()<>[]{}"),
    boxes_and_blocks: swapping(concat!(
        "┌┐┍┑┎┒┏┓└┘┕┙┖┚┗┛├┤┝┥┞┦┟┧┠┨┡┩┢┪┣┫┭┮┱┲┵┶┹┺┽┾╃╄╅╆╉╊",
        "╒╕╓╖╔╗╘╛╙╜╚╝╞╡╟╢╠╣╭╮╯╰╴╶╸╺╼╾╱╲▌▐▏▕▖▗▘▝▙▟▛▜▚▞",
    )),
    dots: [3, 4, 5, 0, 1, 2, 7, 6],
};

static FLIP: Reflection = Reflection {
    ascii: swapping(r"/\"),
    boxes_and_blocks: swapping(concat!(
        "┌└┍┕┎┖┏┗┐┘┑┙┒┚┓┛┞┟┡┢┦┧┩┪┬┴┭┵┮┶┯┷┰┸┱┹┲┺┳┻╀╁╃╅╄╆╇╈",
        "╒╘╓╙╔╚╕╛╖╜╗╝╤╧╥╨╦╩╭╰╮╯╵╷╹╻╽╿╱╲▀▄▁▔▖▘▗▝▙▛▟▜▚▞",
    )),
    dots: [6, 2, 1, 7, 5, 4, 0, 3],
};

/// A table that swaps the lowest bytes of each two characters.
const fn swapping(pairs: &str) -> [u8; 256] {
    let (mut table, mut byte) = ([0; 256], 0);
    while byte < table.len() {
        table[byte] = byte as u8;
        byte += 1;
    }
    let mut at = 0;
    while at < pairs.len() {
        let (a, next) = decode(pairs, at);
        let (b, end) = decode(pairs, next);
        table.swap(a as u8 as usize, b as u8 as usize);
        at = end;
    }
    table
}

impl Reflection {
    /// Changes the bytes of a cell's character.
    #[inline(always)]
    fn apply(&self, code: &mut [u8; 4]) {
        let low = code[1] << 6 | code[2] & 0x3f;
        let image = match *code {
            [byte @ ..0x80, ..] => return code[0] = self.ascii[usize::from(byte)],
            [0xe2, 0x94..=0x96, _, 2] => self.boxes_and_blocks[usize::from(low)],
            [0xe2, 0xa0..=0xa3, _, 2] => (0..8).map(|dot| (low >> dot & 1) << self.dots[dot]).sum(),
            _ => return,
        };
        (code[1], code[2]) = (code[1] & !3 | image >> 6, 0x80 | image & 0x3f);
    }
}

#[derive(Clone, Copy)]
pub struct Reflected<P> {
    pub(crate) inner: P,
    /// That along which the cells change places.
    pub(crate) axis: Axis,
}

impl<P: Paint> Reflected<P> {
    /// Fills a buffer with the rows of an area that has cells.
    fn fill(self, area: Rect, rows: &mut [u8]) {
        let (size, depth, layout) = (self.size(), self.depth(), Layout::of_part(area));
        let (layout, window) = match self.axis {
            Axis::Across => (layout.mirrored(size.width), area.mirrored(size.width)),
            Axis::Down => (
                layout.transposed().mirrored(size.height).transposed(),
                area.transposed().mirrored(size.height).transposed(),
            ),
        };
        paint_apart(self.inner, rows, Place { window: Some(window), ..Place::new(layout, depth) });
        reflect_each(rows, depth, self.axis);
    }
}

fn reflect_each(cells: &mut [u8], depth: Depth, axis: Axis) {
    let images = if axis == Axis::Across { &MIRROR } else { &FLIP };
    if depth == Depth::Ascii {
        return cells.iter_mut().for_each(|cell| *cell = images.ascii[usize::from(*cell)]);
    }
    for cell in cells.chunks_exact_mut(depth.bytes()) {
        let code = &mut cell.as_chunks_mut().0[0];
        match Glyph::plain(*code) {
            half if half.is_half() && axis == Axis::Across => *code = half.other_half().stored(),
            _ => images.apply(code),
        }
    }
}

impl<P: Paint> Paint for Reflected<P> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn size(self) -> Size {
        self.inner.size()
    }

    #[inline(always)]
    fn depth(self) -> Depth {
        self.inner.depth()
    }

    #[inline(always)]
    fn lend(self, take: Borrower<'_>) {
        self.inner.lend(take);
    }

    #[inline(always)]
    fn check(self) -> Result<()> {
        self.inner.check()
    }

    fn paint(self, buffer: &mut [u8], place: Place) {
        let (mut scratch, area) = (Scratch::new(), place.wanted(self.size()));
        if !area.size().is_empty() {
            let rows = scratch.room(area.size().bytes(self.depth()));
            self.fill(area, rows);
            place.copy(buffer, Block::of_rows(rows, self.depth(), area));
        }
    }

    fn assemble(self) -> Store {
        match self.size() {
            Size::EMPTY => Store::new(),
            size => Store::painted(size, self.depth(), |rows| self.fill(Rect::sized(size), rows)),
        }
    }
}
