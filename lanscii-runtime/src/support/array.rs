//! Arrays of any number of dimensions.

use crate::{Error, ErrorKind, MAX_BYTES, Result, say};

/// An array, indexed from 0 in each dimension.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Array<T> {
    cells: Vec<T>,
    sizes: Vec<i32>,
    /// The second size, if there is one, where a loop can keep it in a register.
    columns: u32,
}

/// One index, or an array of one for each dimension. No other crate can name this.
pub trait Indices: Copy {
    fn as_slice(&self) -> &[i32];
}

impl Indices for i32 {
    #[inline(always)]
    fn as_slice(&self) -> &[i32] {
        std::slice::from_ref(self)
    }
}

impl<const N: usize> Indices for [i32; N] {
    #[inline(always)]
    fn as_slice(&self) -> &[i32] {
        self
    }
}

impl<T: Clone> Array<T> {
    /// An array of these sizes, with one value in every cell.
    #[inline]
    pub fn filled(sizes: &[i32], value: T) -> Result<Self> {
        let cells = vec![value; cell_count(sizes, size_of::<T>())?];
        Ok(Self {
            cells,
            sizes: sizes.to_vec(),
            columns: sizes.get(1).map_or(0, |&size| size as u32),
        })
    }

    /// The number of cells.
    #[inline]
    pub fn cell_count(&self) -> i32 {
        self.cells.len() as i32
    }

    /// The value of a cell.
    #[inline(always)]
    pub fn get(&self, indices: impl Indices) -> Result<T> {
        self.cell(indices.as_slice())
    }

    /// Changes a cell.
    #[inline(always)]
    pub fn put(&mut self, indices: impl Indices, value: T) -> Result<()> {
        self.set(indices.as_slice(), value)
    }

    /// [`Self::get`] for any number of indices.
    #[inline]
    pub fn cell(&self, indices: &[i32]) -> Result<T> {
        self.cells.get(self.offset(indices)).cloned().ok_or_else(|| self.out_of_bounds(indices))
    }

    /// [`Self::put`] for any number of indices.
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
        if let [row, column] = *indices {
            let offset = u64::from(row as u32) * u64::from(self.columns) + u64::from(column as u32);
            return if (column as u32) < self.columns {
                offset.min(usize::MAX as u64) as usize
            } else {
                usize::MAX
            };
        }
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
            [row, column] => out_of_bounds(&[row, column], &self.sizes),
            _ => out_of_bounds(indices, &self.sizes),
        }
    }
}

fn cell_count(sizes: &[i32], cell_bytes: usize) -> Result<usize> {
    if sizes.iter().any(|&size| size < 0) {
        return Err(Error::new(ErrorKind::OutOfBounds, say::negative_size(&format!("{sizes:?}"))));
    }
    let count = sizes.iter().fold(1, |count: usize, &size| count.saturating_mul(size as usize));
    if count > MAX_BYTES / cell_bytes {
        Err(Error::too_large(say::an_array(&format!("{sizes:?}"))))
    } else {
        Ok(count)
    }
}

#[cold]
#[inline(never)]
fn out_of_bounds(indices: &[i32], sizes: &[i32]) -> Error {
    Error::new(
        ErrorKind::OutOfBounds,
        say::out_of_bounds(&format!("{indices:?}"), &format!("{sizes:?}")),
    )
}
