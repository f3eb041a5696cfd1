//! Equality and hashing, which depend on the cells alone and not on how they are stored.

use std::hash::{Hash, Hasher};

use super::Canvas;
use super::bands::Bands;
use super::picture::{MAX_COMPARED_DIRECTLY, Paint, Picture};

impl PartialEq for Canvas {
    fn eq(&self, other: &Self) -> bool {
        if self.size() != other.size() {
            return false;
        }
        self.0.compare_lines(&other.0).unwrap_or_else(|| {
            if self.size().cells() <= MAX_COMPARED_DIRECTLY {
                return self.equals(other);
            }
            let (mut a, mut b) = (Bands::new(self), Bands::new(other));
            a.rows_per_band = a.rows_per_band.max(b.rows_per_band);
            b.rows_per_band = a.rows_per_band;
            loop {
                match (a.next(), b.next()) {
                    (None, None) => return true,
                    (a, b) if a != b => return false,
                    _ => {}
                }
            }
        })
    }
}

impl Eq for Canvas {}

impl Hash for Canvas {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.width(), self.height()).hash(state);
        // Row by row, because equal canvases may be stored, and so come in bands, differently.
        let mut bands = Bands::new(self);
        while let Some(band) = bands.next() {
            band.chunks(self.width() + 1).for_each(|row| state.write(row));
        }
    }
}
