//! Equality and hashing, which depend on the cells alone and not on how they are stored.

use std::convert::Infallible;
use std::hash::{Hash, Hasher};
use std::iter::repeat;

use super::Canvas;
use super::bands::Bands;
use super::paint::picture::{MAX_COMPARED_DIRECTLY, Paint, Picture};
use super::storage::store::Store;

impl PartialEq for Canvas {
    fn eq(&self, other: &Self) -> bool {
        if self.size() != other.size() {
            return false;
        }
        let is_plain = self.depth() | other.depth() == 0;
        match is_plain.then(|| self.base.compare_lines(&other.base)).flatten() {
            Some(equal) => equal,
            None if self.size().cells() <= MAX_COMPARED_DIRECTLY => self.equals(other),
            None => {
                let zeros = Store::uniform(0, self.size());
                let [mine, theirs] =
                    [self, other].map(|canvas| canvas.planes().chain(repeat(&zeros)));
                let count = self.depth().max(other.depth()) + 1;
                let mut pairs = mine.zip(theirs).take(count);
                pairs.all(|(a, b)| are_equal(a, b))
            }
        }
    }
}

fn are_equal(a: &Store, b: &Store) -> bool {
    a.compare_lines(b).unwrap_or_else(|| {
        let mut both = Bands::in_step([a, b].iter().copied());
        let [a, b] = &mut both[..] else { unreachable!("there are two") };
        loop {
            match (a.next(), b.next()) {
                (None, None) => return true,
                (a, b) if a != b => return false,
                _ => {}
            }
        }
    })
}

impl Eq for Canvas {}

impl Hash for Canvas {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.width(), self.height()).hash(state);
        // Row by row, because equal canvases may be stored, and so come in bands, differently.
        let Ok(()) = self.for_each_band::<Infallible>(|band| {
            band.split_inclusive(|&byte| byte == b'\n').for_each(|row| state.write(row));
            Ok(())
        });
    }
}
