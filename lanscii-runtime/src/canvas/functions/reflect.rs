//! Mirror images, in which the characters are reflected too.

use crate::canvas::Canvas;
use crate::canvas::characters::glyph::{Glyph, Glyphs, PLANES};
use crate::canvas::paint::picture::{Paint, Place};
use crate::canvas::storage::geometry::Layout;

const BOXES_AND_BLOCKS: std::ops::Range<u32> = 0x2500..0x25a0;
const BRAILLE: u32 = 0x2800;

/// What characters become.
struct Reflection {
    ascii: [u8; 256],
    /// By their distance from the first.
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
    let mut pairs = Glyphs::of(pairs);
    while let (Some(a), Some(b)) = (pairs.next(), pairs.next()) {
        table.swap(a.code() as u8 as usize, b.code() as u8 as usize);
    }
    table
}

impl Reflection {
    fn of(&self, glyph: Glyph) -> Glyph {
        let (code, low) = (glyph.code(), glyph.code() as u8);
        let image = match code {
            _ if BOXES_AND_BLOCKS.contains(&code) => self.boxes_and_blocks[usize::from(low)],
            _ if code & !0xff == BRAILLE => {
                (0..8).map(|dot| (low >> dot & 1) << self.dots[dot]).sum()
            }
            _ => return glyph,
        };
        Glyph::new(code & !0xff | u32::from(image), 0)
    }
}

impl Canvas {
    /// Left for right. `/\`, `()`, `<>`, `[]` and `{}` swap, as do the box-drawing, block and braille
    /// characters that are each other's images. A two-column character stays whole.
    ///
    /// ```
    /// let fish = lanscii_runtime::Canvas::from_text("╔═<o(")?;
    /// assert_eq!(fish.mirror().to_string(), ")o>═╗");
    /// assert_eq!(fish.flip().to_string(), "╚═<o(");
    /// # Ok::<(), lanscii_runtime::Error>(())
    /// ```
    #[must_use]
    pub fn mirror(&self) -> Self {
        let layout = Layout::by_rows(self.width()).mirrored(self.width());
        self.reflected(layout, &MIRROR, Glyph::other_half)
    }

    /// Top for bottom. `/\` swap, and so do the characters of [`Self::mirror`]'s three kinds.
    #[must_use]
    pub fn flip(&self) -> Self {
        let layout =
            Layout::by_rows(self.width()).transposed().mirrored(self.height()).transposed();
        self.reflected(layout, &FLIP, |glyph| glyph)
    }

    fn reflected(&self, layout: Layout, images: &Reflection, halves: fn(Glyph) -> Glyph) -> Self {
        let mut planes: [Vec<u8>; PLANES] = Default::default();
        for (plane, cells) in planes[..=self.depth()].iter_mut().enumerate() {
            cells.resize(self.size().cells(), 0);
            self.paint(cells, Place::new(layout).on(plane));
        }
        for at in 0..planes[0].len() {
            if planes[0][at].is_ascii() {
                planes[0][at] = images.ascii[usize::from(planes[0][at])];
                continue;
            }
            let glyph = Glyph(planes.each_ref().map(|cells| cells.get(at).copied().unwrap_or(0)));
            for (cells, byte) in planes[..=self.depth()].iter_mut().zip(halves(images.of(glyph)).0)
            {
                cells[at] = byte;
            }
        }
        Self::from_planes(&planes.each_ref().map(Vec::as_slice)[..=self.depth()], self.size())
    }
}
