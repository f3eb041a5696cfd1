//! Reading a canvas out in row order: printing it, comparing it, collecting it.

use std::fmt;
use std::io::{self, IoSlice, Write};

use super::block::Block;
use super::geometry::{Layout, Rect};
use super::kernel::SIDE;
use super::{Canvas, Form, Sketch};
use crate::console::{BUFFER_BYTES, Console};
use crate::{Error, MAX_BYTES, Result};

/// About as much text as stays in cache between being painted and being handed on.
const BAND_BYTES: usize = 128 << 10;

/// Rows at least this wide are worth a write each, rather than a copy into a band.
const DIRECT_WIDTH: isize = 1024;

/// Paints a sketch a few rows at a time, each row followed by a newline.
struct Bands<'a> {
    blocks: Vec<Block<'a>>,
    /// The rows still to paint.
    left: Rect,
    rows_per_band: usize,
    text: Vec<u8>,
}

impl<'a> Bands<'a> {
    fn new(sketch: &'a Sketch<'_>) -> Self {
        let mut blocks = Vec::new();
        sketch.for_each_block(&mut |block| blocks.push(block));
        let stride = sketch.area.width as usize + 1;
        // Every band looks at every block, so a band must have more cells than there are blocks.
        let mut rows_per_band = BAND_BYTES.max(blocks.len()).div_ceil(stride);
        if blocks.iter().any(Block::runs_by_columns) {
            rows_per_band = rows_per_band.next_multiple_of(2 * SIDE);
        }
        Self { blocks, left: sketch.area, rows_per_band, text: Vec::new() }
    }

    fn next(&mut self) -> Option<&[u8]> {
        let band = Rect { height: self.left.height.min(self.rows_per_band as isize), ..self.left };
        if band.height == 0 {
            return None;
        }
        self.left =
            Rect { y: band.y + band.height, height: self.left.height - band.height, ..band };
        self.text.resize(text_length(band), b'\n');
        for block in &self.blocks {
            block.paint(&mut self.text, text_layout(band));
        }
        Some(&self.text)
    }
}

fn text_length(area: Rect) -> usize {
    area.cells() + area.height.max(1) as usize
}

fn text_layout(area: Rect) -> Layout {
    Layout { area, start: 0, across: 1, down: area.width + 1 }
}

fn write_text(sketch: &Sketch<'_>, output: &mut dyn Write) -> io::Result<()> {
    if sketch.area.cells() == 0 {
        return output.write_all(b"\n");
    }
    let mut bands = Bands::new(sketch);
    match bands.blocks[..] {
        [block] if block.is_plain() && sketch.area.width >= DIRECT_WIDTH => {
            write_rows(block, output)
        }
        _ => {
            while let Some(band) = bands.next() {
                output.write_all(band)?;
            }
            Ok(())
        }
    }
}

/// Hands rows over from where they are stored, many to a call.
fn write_rows(Block { cells, layout, .. }: Block<'_>, output: &mut dyn Write) -> io::Result<()> {
    let row = |y| &cells[(layout.start + y * layout.down) as usize..][..layout.area.width as usize];
    let mut slices: Vec<_> =
        (0..layout.area.height).flat_map(|y| [IoSlice::new(row(y)), IoSlice::new(b"\n")]).collect();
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
    /// Writes each row and a newline, as Lanscii's `write` does. The empty canvas is one empty
    /// line. The writer needs no buffer.
    pub fn write_to(&self, mut output: impl Write) -> io::Result<()> {
        write_text(&self.into(), &mut output)
    }

    /// The rows as text, from the top.
    pub fn rows(&self) -> impl Iterator<Item = String> + use<> {
        self.to_string().lines().map(str::to_owned).collect::<Vec<_>>().into_iter()
    }

    /// Copies the cells, as ASCII, row after row with nothing between.
    ///
    /// # Panics
    ///
    /// If `buffer` is not exactly `width() * height()` long.
    pub fn copy_to_slice(&self, buffer: &mut [u8]) {
        assert_eq!(buffer.len(), self.area().cells(), "the buffer must hold exactly the cells");
        Sketch::of(self).paint(buffer, Layout::by_rows(self.area(), 0));
    }
}

/// The rows, with a newline between each two and none after the last.
impl fmt::Display for Canvas {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sketch = Sketch::of(self);
        let (mut bands, mut separator) = (Bands::new(&sketch), "");
        while let Some(band) = bands.next() {
            f.write_str(std::mem::replace(&mut separator, "\n"))?;
            f.write_str(&String::from_utf8_lossy(&band[..band.len() - 1]))?;
        }
        Ok(())
    }
}

impl fmt::Debug for Canvas {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Canvas ")?;
        f.debug_list().entries(self.rows()).finish()
    }
}

impl PartialEq for Canvas {
    fn eq(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            _ if self.area() != other.area() => false,
            (Form::Uniform(a, ..), Form::Uniform(b, ..)) => a == b || self.is_empty(),
            (Form::Row(a), Form::Row(b)) => a == b,
            _ => {
                let sketches = (Sketch::of(self), Sketch::of(other));
                let (mut a, mut b) = (Bands::new(&sketches.0), Bands::new(&sketches.1));
                a.rows_per_band = a.rows_per_band.max(b.rows_per_band);
                b.rows_per_band = a.rows_per_band;
                loop {
                    match (a.next(), b.next()) {
                        (None, None) => return true,
                        (a, b) if a != b => return false,
                        _ => {}
                    }
                }
            }
        }
    }
}

impl Eq for Canvas {}

impl Console<'_> {
    /// Writes a canvas: each row and a newline.
    #[inline(never)]
    pub fn write<'a>(&mut self, canvas: impl Into<Sketch<'a>>) -> Result<()> {
        self.write_sketch(canvas.into())
    }

    fn write_sketch(&mut self, sketch: Sketch<'_>) -> Result<()> {
        if let Some((gallery, bytes)) = &mut self.gallery {
            *bytes += sketch.area.cells().max(size_of::<Canvas>());
            if *bytes > MAX_BYTES {
                return Err(Error::too_large(format_args!("the written canvases")));
            }
            gallery.push(sketch.draw());
            return Ok(());
        }
        let (start, length) = (self.pending.len(), text_length(sketch.area));
        if length > BUFFER_BYTES {
            return self.bypass(|output| write_text(&sketch, output));
        }
        self.pending.resize(start + length, b'\n');
        sketch.paint(&mut self.pending[start..], text_layout(sketch.area));
        self.settle()
    }
}
