//! Reading a canvas out in row order: printing it, collecting it.

use std::fmt;
use std::io::{self, IoSlice, Write};

use super::picture::Picture;
use crate::canvas::characters::glyph::{Depth, Glyph};
use crate::canvas::characters::spelling::spelling;
use crate::canvas::storage::block::Block;
use crate::canvas::storage::geometry::Layout;
use crate::canvas::storage::store::Store;
use crate::canvas::text::bands::{
    Bands, end_rows, for_each_band, rows, shown_depth, text_layout, text_length,
};
use crate::canvas::text::utf8;
use crate::canvas::views::paint::{Paint, aside, lend, paint_apart, painted};
use crate::canvas::views::place::Place;
use crate::canvas::{Canvas, Sketch};
use crate::colors::Colors;
use crate::console::{BUFFER_BYTES, Console};
use crate::{Error, MAX_BYTES, Result, say};

/// Rows at least this wide are worth a write each, rather than a copy into a band.
const DIRECT_WIDTH: usize = 1024;

/// What a collected canvas counts for, however few its cells.
const MIN_GALLERY_CELLS: usize = 32;

fn write_text(store: &Store, colors: Colors, output: &mut dyn Write) -> io::Result<()> {
    if store.size().is_empty() {
        return output.write_all(b"\n");
    }
    let is_direct = store.depth() == Depth::Ascii
        && store.size().width >= DIRECT_WIDTH
        && !store.is_scattered();
    match is_direct
        .then(|| Bands::new(store, Depth::Ascii).only_block())
        .flatten()
        .filter(Block::is_plain)
    {
        Some(block) => write_rows(block, output),
        None => for_each_band(store, colors, &mut |band| output.write_all(band)),
    }
}

/// Hands rows over from where they are stored, many to a call.
fn write_rows(
    Block { cells, layout, area, .. }: Block<'_>,
    output: &mut dyn Write,
) -> io::Result<()> {
    let row = |y| &cells[layout.index(0, y)..][..area.width as usize];
    let mut slices: Vec<_> =
        (0..area.height).flat_map(|y| [IoSlice::new(row(y)), IoSlice::new(b"\n")]).collect();
    for mut batch in slices.chunks_mut(128) {
        while !batch.is_empty() {
            match output.write_vectored(batch) {
                Ok(0) => return Err(io::ErrorKind::WriteZero.into()),
                Ok(written) => IoSlice::advance_slices(&mut batch, written),
                Err(cause) if cause.kind() == io::ErrorKind::Interrupted => {}
                Err(cause) => return Err(cause),
            }
        }
    }
    Ok(())
}

impl Canvas {
    /// Writes each row and a newline, as Lanscii's `write` does, with exact colour codes. The empty canvas is one empty
    /// line. The writer needs no buffer.
    pub fn write_to(&self, mut output: impl Write) -> io::Result<()> {
        write_text(&self.store, Colors::Exact, &mut output)
    }

    /// The rows as text without colour codes, from the top.
    pub fn rows(&self) -> impl DoubleEndedIterator<Item = String> + ExactSizeIterator + use<> {
        rows(&self.store).into_iter()
    }

    /// Copies the cells, as ASCII, row after row with nothing between. Any other cell is a `?`.
    ///
    /// # Panics
    ///
    /// If `buffer` is not exactly `width() * height()` long.
    pub fn copy_to_slice(&self, buffer: &mut [u8]) {
        assert_eq!(buffer.len(), self.size().cells(), "the buffer must hold exactly the cells");
        paint_apart(self, buffer, Place::new(Layout::by_rows(self.width()), Depth::Ascii));
        if self.depth() > Depth::Ascii {
            buffer.iter_mut().filter(|cell| !cell.is_ascii()).for_each(|cell| *cell = b'?');
        }
    }

    /// The rows as generated code writes them, which keeps lone halves.
    #[doc(hidden)]
    pub fn spelt_rows(&self) -> Vec<String> {
        self.glyphs().chunks(self.width().max(1)).map(spelling).collect()
    }

    /// Whether each cell is ASCII, and has no style.
    #[doc(hidden)]
    pub fn is_ascii(&self) -> bool {
        self.depth() == Depth::Ascii
            || self.glyphs().iter().all(|glyph| glyph.depth() == Depth::Ascii)
    }

    fn glyphs(&self) -> Vec<Glyph> {
        let mut cells = vec![Glyph::SPACE.bytes(); self.size().cells()];
        paint_apart(
            self,
            cells.as_flattened_mut(),
            Place::new(Layout::by_rows(self.width()), Depth::FULL),
        );
        cells.iter().copied().map(Glyph::of).collect()
    }
}

/// The rows with their colour codes, a newline between each two and none after the last. A width, as in `{:^40}`,
/// pads each row.
impl fmt::Display for Canvas {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_empty() {
            return f.pad("");
        }
        let (mut separator, pads) = ("", f.width().is_some());
        for_each_band(&self.store, Colors::Exact, &mut |band| {
            let text = String::from_utf8_lossy(&band[..band.len() - 1]);
            text.split(|c| c == '\n' && pads).try_for_each(|rows| {
                f.write_str(std::mem::replace(&mut separator, "\n"))?;
                match f.width() {
                    Some(width) if !rows.is_ascii() || rows.contains('\x1b') => {
                        pad(f, rows, width.saturating_sub(self.width()))
                    }
                    Some(_) => f.pad(rows),
                    None => f.write_str(rows),
                }
            })
        })
    }
}

/// `Formatter::pad` counts characters, and not columns.
fn pad(f: &mut fmt::Formatter<'_>, row: &str, spare: usize) -> fmt::Result {
    let before = match f.align() {
        Some(fmt::Alignment::Right) => spare,
        Some(fmt::Alignment::Center) => spare / 2,
        _ => 0,
    };
    let fill = f.fill().to_string();
    [&fill.repeat(before), row, &fill.repeat(spare - before)]
        .iter()
        .try_for_each(|part| f.write_str(part))
}

impl fmt::Debug for Canvas {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Canvas ")?;
        f.debug_list().entries(self.rows()).finish()
    }
}

impl Console<'_> {
    /// Writes a canvas: each row and a newline.
    #[inline(never)]
    pub fn write<'a>(&mut self, canvas: impl Into<Sketch<'a>>) -> Result<()> {
        self.write_canvas(&canvas.into().0)
    }

    #[inline(never)]
    fn write_canvas(&mut self, canvas: &Canvas) -> Result<()> {
        self.show(canvas)
    }

    /// [`Self::write`] for a picture, which is painted straight into the output.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn show(&mut self, picture: impl Picture) -> Result<()> {
        picture.check()?;
        let size = picture.size();
        let (start, length) = (self.pending.len(), text_length(size));
        if length > BUFFER_BYTES || self.gallery.is_some() {
            std::hint::cold_path();
            return aside(move || self.hand_on(picture));
        }
        if picture.depth() > Depth::Ascii {
            return aside(move || self.show_text(picture));
        }
        self.pending.resize(start + length, b'\n');
        picture.paint(
            &mut self.pending[start..][..length],
            Place::new(text_layout(size), Depth::Ascii),
        );
        self.settle()
    }

    #[inline(always)]
    fn show_text(&mut self, picture: impl Picture) -> Result<()> {
        let (size, depth) = (picture.size(), shown_depth(picture.depth(), self.settings.colors));
        self.cells.resize(text_length(size) * depth.bytes(), 0);
        end_rows(&mut self.cells, size, depth);
        paint_apart(picture, &mut self.cells, Place::new(text_layout(size), depth));
        utf8::encode(&self.cells, depth, self.settings.colors, &mut self.pending);
        self.settle()
    }

    fn hand_on(&mut self, picture: impl Picture) -> Result<()> {
        let (store, colors) = (picture.assemble(), self.settings.colors);
        let Some((gallery, cells)) = &mut self.gallery else {
            return self.bypass(|output| write_text(&store, colors, output));
        };
        *cells += store.size().cells().max(MIN_GALLERY_CELLS);
        if *cells > MAX_BYTES {
            return Err(Error::too_large(say::THE_WRITTEN_CANVASES));
        }
        // With its cells in one place, each is quick to find.
        let mut store = if store.is_scattered() { painted(&store) } else { store };
        lend(picture, &mut store);
        gallery.push(Canvas { store });
        Ok(())
    }
}
