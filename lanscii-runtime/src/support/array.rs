//! Arrays of any number of dimensions.

use crate::{Error, ErrorKind, MAX_BYTES, Result};

/// An array, indexed from 0 in each dimension.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Array<T> {
    cells: Vec<T>,
    sizes: Vec<i32>,
}

impl<T: Clone> Array<T> {
    /// An array of these sizes, with one value in every cell.
    #[inline]
    pub fn filled(sizes: &[i32], value: T) -> Result<Self> {
        Ok(Self { cells: vec![value; cell_count(sizes, size_of::<T>())?], sizes: sizes.to_vec() })
    }

    /// The number of cells.
    #[inline]
    pub fn cell_count(&self) -> i32 {
        self.cells.len() as i32
    }

    /// The value of a cell.
    #[inline]
    pub fn cell(&self, indices: &[i32]) -> Result<T> {
        self.cells.get(self.offset(indices)).cloned().ok_or_else(|| self.out_of_bounds(indices))
    }

    /// Changes a cell.
    #[inline]
    pub fn set(&mut self, indices: &[i32], value: T) -> Result<()> {
        let offset = self.offset(indices);
        match self.cells.get_mut(offset) {
            Some(cell) => *cell = value,
            None => return Err(self.out_of_bounds(indices)),
        }
        Ok(())
    }

    /// Past the end if any index is out of range, so that one dimension needs only one check.
    #[inline]
    fn offset(&self, indices: &[i32]) -> usize {
        let mut offset = indices[0] as u32 as usize;
        for (dimension, &index) in indices.iter().enumerate().skip(1) {
            let size = self.sizes[dimension];
            if !(0..size).contains(&index) {
                return usize::MAX;
            }
            offset = offset.saturating_mul(size as usize).saturating_add(index as usize);
        }
        offset
    }

    /// It copies the indices, so that the hot path need not keep them in memory.
    #[inline(always)]
    fn out_of_bounds(&self, indices: &[i32]) -> Error {
        match *indices {
            [index] => out_of_bounds(&[index], &self.sizes),
            _ => out_of_bounds(indices, &self.sizes),
        }
    }
}

fn cell_count(sizes: &[i32], cell_bytes: usize) -> Result<usize> {
    if sizes.iter().any(|&size| size < 0) {
        return Err(Error::new(
            ErrorKind::OutOfBounds,
            format!("an array cannot have the size {sizes:?}"),
        ));
    }
    let count = sizes.iter().fold(1, |count: usize, &size| count.saturating_mul(size as usize));
    if count > MAX_BYTES / cell_bytes {
        Err(Error::too_large(format_args!("an array of size {sizes:?}")))
    } else {
        Ok(count)
    }
}

#[cold]
#[inline(never)]
fn out_of_bounds(indices: &[i32], sizes: &[i32]) -> Error {
    Error::new(
        ErrorKind::OutOfBounds,
        format!("index {indices:?} is outside an array of size {sizes:?}"),
    )
}
