//! A run of bytes that grows at both ends, and knows nothing of what they are.

use super::{kernel, tally};

/// Up to this many bytes need no allocation.
const INLINE: usize = 32;

const MIN_HEAP: usize = 128;

/// How large a buffer may be.
#[derive(Clone, Copy)]
pub(super) struct Limits {
    /// It has room for at most twice so many bytes.
    pub large: usize,
    /// It never has room for more.
    pub headroom: usize,
}

#[repr(C)]
pub(super) struct Buffer {
    /// The room for its bytes, unless this is empty.
    heap: Vec<u8>,
    inline: [u8; INLINE],
    start: u32,
    /// A mark between `start` and `end`, which stays with its bytes. Clearing starts again there.
    middle: u32,
    end: u32,
}

impl Buffer {
    #[inline]
    pub const fn new() -> Self {
        Self { heap: Vec::new(), inline: [0; INLINE], start: 0, middle: 0, end: 0 }
    }

    /// With the mark after so many bytes.
    pub fn of(heap: Vec<u8>, middle: usize) -> Self {
        Self { middle: middle as u32, end: heap.len() as u32, heap, ..Self::new() }
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        (self.end - self.start) as usize
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.start == self.end
    }

    /// How many bytes are before the mark.
    #[inline(always)]
    pub fn in_front(&self) -> usize {
        (self.middle - self.start) as usize
    }

    #[inline(always)]
    fn room(&self) -> &[u8] {
        if self.heap.is_empty() { &self.inline } else { &self.heap }
    }

    #[inline(always)]
    fn room_mut(&mut self) -> &mut [u8] {
        if self.heap.is_empty() { &mut self.inline } else { &mut self.heap }
    }

    #[inline(always)]
    pub fn bytes(&self) -> &[u8] {
        &self.room()[self.start as usize..self.end as usize]
    }

    #[inline(always)]
    pub fn bytes_mut(&mut self) -> &mut [u8] {
        let range = self.start as usize..self.end as usize;
        &mut self.room_mut()[range]
    }

    /// Changes each byte, and perhaps spare ones: all that are inline take less time than a few.
    #[inline(always)]
    pub fn map(&mut self, change: impl Fn(u8) -> u8) {
        let change = |byte: &mut u8| *byte = change(*byte);
        if self.heap.is_empty() {
            self.inline.iter_mut().for_each(change)
        } else {
            tally::note(self.len());
            self.bytes_mut().iter_mut().for_each(change)
        }
    }

    /// Moves the mark as reversing the bytes would.
    pub fn reverse_mark(&mut self) {
        self.middle = self.start + self.end - self.middle;
    }

    /// Adds bytes by having them painted, if the heap has room.
    #[inline(always)]
    pub fn add_quickly(
        &mut self,
        in_front: bool,
        count: usize,
        paint: impl FnOnce(&mut [u8]),
    ) -> bool {
        let first = self.first_added(in_front, count);
        let Some(room) = self.heap.get_mut(first..first.wrapping_add(count)) else { return false };
        let ends =
            if in_front { (first as u32, self.end) } else { (self.start, (first + count) as u32) };
        paint(room);
        // Stored last, both stay in registers from one turn of a loop to the next.
        (self.start, self.end) = ends;
        true
    }

    #[inline(always)]
    pub fn has_room(&self, in_front: bool, count: usize, counts_inline: bool) -> bool {
        let room = if counts_inline { self.room().len() } else { self.heap.len() };
        self.first_added(in_front, count).saturating_add(count) <= room
    }

    /// For how many bytes the heap has room.
    #[inline(always)]
    pub fn spare(&self, in_front: bool) -> usize {
        match in_front {
            _ if self.heap.is_empty() => 0,
            true => self.start as usize,
            false => self.heap.len() - self.end as usize,
        }
    }

    /// Adds so many spare bytes, and returns them to be painted.
    #[inline(always)]
    pub fn take_spare(&mut self, in_front: bool, count: usize) -> &mut [u8] {
        let first = self.first_added(in_front, count);
        if in_front {
            self.start = first as u32
        } else {
            self.end += count as u32
        }
        &mut self.room_mut()[first..][..count]
    }

    /// Past the end if there is no room in front.
    #[inline(always)]
    fn first_added(&self, in_front: bool, count: usize) -> usize {
        if in_front { (self.start as usize).wrapping_sub(count) } else { self.end as usize }
    }

    /// Leaves at least as much room again to spare, so that the cost of moving is spread.
    pub fn reserve(&mut self, in_front: bool, count: usize, limits: Limits) {
        let (own, old) = (self.start as usize..self.end as usize, self.room().len());
        let needed = own.len() + count;
        let capacity = match needed {
            _ if 2 * needed <= old || needed <= INLINE && self.heap.is_empty() => old,
            _ => (4 * needed).clamp(MIN_HEAP, 2 * limits.large).min(limits.headroom),
        };
        let grows_in_front = in_front || self.start < self.middle;
        let spare_in_front = if grows_in_front { (capacity - needed) / 2 } else { 0 };
        let start = spare_in_front + if in_front { count } else { 0 };
        tally::note(needed);
        if capacity == old {
            self.room_mut().copy_within(own, start);
        } else {
            let mut heap = vec![0; capacity];
            heap[start..][..own.len()].copy_from_slice(self.bytes());
            self.heap = heap;
        }
        (self.start, self.middle, self.end) = self.marks_from(start);
    }

    #[inline]
    pub fn copy(&self, limits: impl FnOnce() -> Limits) -> Self {
        let mut copy = Self { heap: Vec::new(), ..*self };
        if !self.heap.is_empty() {
            copy.copy_from(self, limits());
        }
        copy
    }

    /// A copy is often made in order to grow, so a new heap has a little room at both ends.
    /// A large one has none, or copies of copies would grow for ever.
    pub fn copy_from(&mut self, original: &Self, limits: Limits) {
        let bytes = original.bytes();
        if bytes.len() > self.room().len() || self.heap.len() > limits.headroom {
            let roomy = (bytes.len() + 2 * INLINE).min(limits.large.max(bytes.len()));
            self.heap = vec![0; roomy.min(limits.headroom)];
        }
        let start =
            if self.heap.is_empty() { 0 } else { INLINE.min((self.heap.len() - bytes.len()) / 2) };
        tally::note(bytes.len());
        kernel::copy(bytes, &mut self.room_mut()[start..][..bytes.len()]);
        (self.start, self.middle, self.end) = original.marks_from(start);
    }

    fn marks_from(&self, start: usize) -> (u32, u32, u32) {
        let start = start as u32;
        (start, self.middle - self.start + start, self.end - self.start + start)
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        (self.start, self.end) = (self.middle, self.middle);
    }

    #[inline(always)]
    pub fn capacity(&self) -> usize {
        self.heap.len()
    }

    /// Readies an empty buffer for being filled many times.
    pub fn move_to_heap(&mut self) {
        if self.heap.is_empty() {
            self.heap = vec![0; MIN_HEAP];
        }
    }
}
