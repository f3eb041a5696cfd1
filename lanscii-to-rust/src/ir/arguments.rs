//! What a routine sees when the interpreter calls it.

use std::borrow::Cow;
use std::ops::Range;

use lanscii_runtime::Result;

use super::{Type, Typed, Value};

pub const WELL_TYPED: &str = "checked programs are well typed";

pub type Slot = u32;

/// A slot to read, and whether its value may be moved out.
#[derive(Clone, Copy)]
pub struct Input {
    pub slot: Slot,
    pub movable: bool,
    pub is_int: bool,
}

impl Input {
    pub fn new(slot: Slot, ty: Type, movable: bool) -> Self {
        Self { slot, movable, is_int: ty == Type::Int }
    }

    #[inline]
    pub fn fetch(self, slots: &mut [Value]) -> Value {
        let value = &mut slots[self.slot as usize];
        if self.movable { std::mem::take(value) } else { value.clone() }
    }
}

pub struct Arguments<'a> {
    pub slots: &'a mut [Value],
    pub inputs: &'a [Input],
}

impl Arguments<'_> {
    pub fn len(&self) -> usize {
        self.inputs.len()
    }

    pub fn value(&self, index: usize) -> &Value {
        &self.slots[self.inputs[index].slot as usize]
    }

    pub fn get<T: Typed>(&self, index: usize) -> &T {
        T::peek(self.value(index)).expect(WELL_TYPED)
    }

    pub fn get_mut<T: Typed>(&mut self, index: usize) -> &mut T {
        T::peek_mut(&mut self.slots[self.inputs[index].slot as usize]).expect(WELL_TYPED)
    }

    /// Moves the argument if this is its last use, and otherwise clones it.
    pub fn take<T: Typed>(&mut self, index: usize) -> T {
        T::unwrap(self.take_value(index)).expect(WELL_TYPED)
    }

    pub fn take_value(&mut self, index: usize) -> Value {
        self.inputs[index].fetch(self.slots)
    }

    /// Moves the argument if this is its last use, and otherwise borrows it.
    pub fn lend<T: Typed + Clone>(&mut self, index: usize) -> Cow<'_, T> {
        if self.inputs[index].movable {
            Cow::Owned(self.take(index))
        } else {
            Cow::Borrowed(self.get(index))
        }
    }

    pub fn ints(&self, indices: Range<usize>) -> Vec<i32> {
        indices.map(|index| *self.get::<i32>(index)).collect()
    }

    /// Changes the first argument while reading the others, which must be other variables.
    pub fn update<T: Typed + Default>(
        &mut self,
        change: impl FnOnce(&mut T, &mut Self) -> Result<()>,
    ) -> Result<Value> {
        let mut target = std::mem::take(self.get_mut::<T>(0));
        let outcome = change(&mut target, self);
        *self.get_mut(0) = target;
        outcome.map(Value::from)
    }
}
