//! Pictures that are described, and painted only once, straight to where they are wanted.
//!
//! All of it is inlined, so where sizes are constants a whole expression becomes a few stores.

use crate::canvas::characters::cell::Turns;
use crate::canvas::storage::geometry::Layout;
use crate::canvas::storage::piece::LARGE;
use crate::canvas::storage::size::{Axis, Side, Size};
use crate::canvas::{Canvas, Cell, TextTile, Tile};
use crate::message::{Locale, Message};
use crate::{Error, Result, say};

/// Pictures up to this many cells are compared on the stack.
pub(crate) const MAX_COMPARED_DIRECTLY: usize = 64;

/// Where a picture goes in a buffer, and how its cells are turned on the way.
#[derive(Clone, Copy)]
pub struct Place {
    pub(crate) layout: Layout,
    pub(crate) turns: Turns,
    /// Which byte of each cell is painted.
    pub(crate) plane: u8,
}

impl Place {
    #[inline(always)]
    pub(crate) fn new(layout: Layout) -> Self {
        Self { layout, turns: Turns::None, plane: 0 }
    }

    #[inline(always)]
    pub(crate) fn on(self, plane: usize) -> Self {
        Self { plane: plane as u8, ..self }
    }

    /// What to paint for an ASCII cell.
    #[inline(always)]
    pub(crate) fn ascii(self, cell: u8) -> u8 {
        if self.plane == 0 { self.turns.apply(cell) } else { 0 }
    }

    /// As the lines of a canvas that grows on this side.
    #[inline(always)]
    pub(crate) fn in_lines(side: Side, size: Size) -> Self {
        Self::new(Layout::by_lines(side.axis(), side.axis().thickness(size)))
    }
}

/// The workings of a [`Picture`]. No other crate can name this, and so none can implement it.
pub trait Paint: Copy {
    /// Whether its size is a constant.
    const IS_FIXED: bool = false;

    fn size(self) -> Size;

    /// How many planes it needs after the first: none, for ASCII.
    fn depth(self) -> usize;

    fn paint(self, buffer: &mut [u8], place: Place);

    /// The picture as a canvas that shares its large parts instead of copying them.
    fn assemble(self) -> Canvas;

    #[inline(always)]
    fn add_to(self, canvas: &mut Canvas, side: Side) -> Result<()> {
        add_inline(self, canvas, side)
    }
}

/// A [`Cell`], a [`Tile`], a [`TextTile`], a `&Canvas`, or what these methods make of them.
///
/// A join without `try_` is for where the compiler has proved that it cannot fail. If it does, the
/// compiler is at fault, and it panics rather than draw a wrong picture.
pub trait Picture: Paint {
    /// Lanscii's `~`.
    #[inline(always)]
    fn left_of<P: Picture>(self, right: P) -> Join<Self, P, true> {
        Join::new(self, right).proved()
    }

    /// Lanscii's `&`.
    #[inline(always)]
    fn over<P: Picture>(self, below: P) -> Join<Self, P, false> {
        Join::new(self, below).proved()
    }

    /// [`Self::left_of`], checked.
    #[inline(always)]
    fn try_left_of<P: Picture>(self, right: P) -> Result<Join<Self, P, true>> {
        Join::new(self, right).checked()
    }

    /// [`Self::over`], checked.
    #[inline(always)]
    fn try_over<P: Picture>(self, below: P) -> Result<Join<Self, P, false>> {
        Join::new(self, below).checked()
    }

    /// As [`Canvas::transposed`].
    #[inline(always)]
    fn transpose(self) -> Transposed<Self> {
        Transposed(self)
    }

    /// As [`Canvas::cells_turned`].
    #[inline(always)]
    fn turn_cells(self) -> CellsTurned<Self> {
        CellsTurned(self)
    }

    /// As [`Canvas::grid_turned`].
    #[inline(always)]
    fn turn_grid(self) -> GridTurned<Self> {
        GridTurned(self)
    }

    /// The picture as a canvas.
    #[inline(always)]
    fn draw(self) -> Canvas {
        let mut canvas = Canvas::new();
        draw_on(&mut canvas, self);
        canvas
    }

    /// The picture as a tile, which must have its size. It must be ASCII.
    #[inline(always)]
    fn tile<const WIDTH: usize, const HEIGHT: usize>(self) -> Tile<WIDTH, HEIGHT> {
        if self.depth() > 0 && !self.assemble().is_ascii() {
            disproved(say::TEXT_IN_A_TILE);
        }
        Tile(rows_of(self, 0))
    }

    /// As [`Self::tile`], for any characters.
    #[inline(always)]
    fn text_tile<const WIDTH: usize, const HEIGHT: usize>(self) -> TextTile<WIDTH, HEIGHT> {
        TextTile([rows_of(self, 0), rows_of(self, 1), rows_of(self, 2)])
    }

    /// Whether both have the same cells.
    #[inline(always)]
    fn equals(self, other: impl Picture) -> bool {
        let size = self.size();
        if size != other.size() {
            return false;
        }
        if size.cells() > MAX_COMPARED_DIRECTLY {
            return self.assemble() == other.assemble();
        }
        let depth = self.depth().max(other.depth());
        are_alike_on(0, self, other) && (1..depth + 1).all(|plane| are_alike_on(plane, self, other))
    }
}

/// Both are small, and of one size.
#[inline(always)]
fn are_alike_on(plane: usize, first: impl Paint, second: impl Paint) -> bool {
    let size = first.size();
    let place = Place::new(Layout::by_rows(size.width)).on(plane);
    let (mut mine, mut theirs) = ([0; MAX_COMPARED_DIRECTLY], [0; MAX_COMPARED_DIRECTLY]);
    first.paint(&mut mine, place);
    second.paint(&mut theirs, place);
    mine[..size.cells()] == theirs[..size.cells()]
}

#[inline(always)]
fn rows_of<const WIDTH: usize, const HEIGHT: usize>(
    picture: impl Paint,
    plane: usize,
) -> [[u8; WIDTH]; HEIGHT] {
    let (mut rows, size) = ([[0; WIDTH]; HEIGHT], picture.size());
    if size != Size::new(WIDTH, HEIGHT) {
        let [found, wanted] =
            [size, Size::new(WIDTH, HEIGHT)].map(|size| say::size(&size.width, &size.height));
        disproved(say::not_the_tile(&found, &wanted));
    }
    picture.paint(rows.as_flattened_mut(), Place::new(Layout::by_rows(WIDTH)).on(plane));
    rows
}

impl<P: Paint> Picture for P {}

#[inline(always)]
pub(crate) fn add_inline(picture: impl Paint, canvas: &mut Canvas, side: Side) -> Result<()> {
    let size = picture.size();
    if size.cells() >= LARGE {
        return canvas.attach(side, picture.assemble());
    }
    let (place, thickness) = (Place::in_lines(side, size), side.axis().thickness(size));
    let is_added = picture.depth() == 0
        && canvas.base.add_quickly(
            side,
            size.cells(),
            thickness,
            #[inline(always)]
            |room| picture.paint(room, place),
        );
    if is_added {
        return Ok(());
    }
    std::hint::cold_path();
    add_to_planes(picture, canvas, side)
}

/// Adds a picture that is not large, whatever that takes.
#[inline(never)]
pub(crate) fn add_to_planes(picture: impl Paint, canvas: &mut Canvas, side: Side) -> Result<()> {
    add_to_each(picture, canvas, side)
}

#[inline(always)]
pub(crate) fn add_to_each(picture: impl Paint, canvas: &mut Canvas, side: Side) -> Result<()> {
    let size = picture.size();
    let (place, thickness) = (Place::in_lines(side, size), side.axis().thickness(size));
    canvas.deepen(picture.depth());
    // Only the first plane can refuse.
    match canvas.base.add(side, size.cells(), thickness) {
        Ok(room) => picture.paint(room, place),
        Err(error) => return Err(illustrate(error, canvas, side, picture)),
    }
    for (below, plane) in canvas.upper.iter_mut().enumerate() {
        picture.paint(plane.add(side, size.cells(), thickness)?, place.on(below + 1));
    }
    Ok(())
}

/// Paints every plane of a picture that is not large, each where `place` says.
#[inline(never)]
pub(crate) fn paint_planes<'a>(
    picture: impl Paint,
    planes: impl Iterator<Item = &'a mut [u8]>,
    layout: Layout,
) {
    planes
        .enumerate()
        .for_each(|(plane, buffer)| picture.paint(buffer, Place::new(layout).on(plane)));
}

#[cold]
#[inline(never)]
fn illustrate(error: Error, canvas: &Canvas, side: Side, added: impl Paint) -> Error {
    error.showing(canvas, side, &added.assemble())
}

/// The canvas must be empty.
#[inline(always)]
pub(crate) fn draw_on(canvas: &mut Canvas, picture: impl Paint) {
    let size = picture.size();
    if size.cells() >= LARGE {
        *canvas = picture.assemble();
    } else if picture.depth() | canvas.depth() != 0 {
        canvas.deepen(picture.depth());
        paint_planes(
            picture,
            canvas.planes_mut().map(|plane| plane.fill(size)),
            Layout::by_rows(size.width),
        );
    } else {
        picture.paint(canvas.base.fill(size), Place::new(Layout::by_rows(size.width)));
    }
}

impl Paint for Cell {
    const IS_FIXED: bool = true;

    #[inline(always)]
    fn size(self) -> Size {
        Size::new(1, 1)
    }

    #[inline(always)]
    fn depth(self) -> usize {
        0
    }

    #[inline(always)]
    fn paint(self, buffer: &mut [u8], place: Place) {
        buffer[place.layout.index(0, 0)] = place.ascii(self as u8);
    }

    fn assemble(self) -> Canvas {
        self.into()
    }
}

#[derive(Clone, Copy)]
pub struct Join<First, Second, const ACROSS: bool> {
    first: First,
    second: Second,
    sizes: [Size; 2],
}

impl<First: Paint, Second: Paint, const ACROSS: bool> Join<First, Second, ACROSS> {
    const AXIS: Axis = if ACROSS { Axis::Across } else { Axis::Down };

    #[inline(always)]
    fn new(first: First, second: Second) -> Self {
        Self { first, second, sizes: [first.size(), second.size()] }
    }

    #[inline(always)]
    fn proved(self) -> Self {
        let [first, second] = self.sizes;
        if Self::AXIS.thickness(first) != Self::AXIS.thickness(second) {
            std::hint::cold_path();
            proved(Self::AXIS.check(first, second));
        }
        self
    }

    /// Checks the size of a join whose edges are proved to agree.
    #[inline(always)]
    pub fn within_limit(self) -> Result<Self> {
        self.checked()
    }

    #[inline(always)]
    fn checked(self) -> Result<Self> {
        match Self::AXIS.check(self.sizes[0], self.sizes[1]) {
            Ok(()) => Ok(self),
            Err(error) => Err(self.illustrate(error)),
        }
    }

    #[cold]
    #[inline(never)]
    fn illustrate(self, error: Error) -> Error {
        error.showing(&self.first.assemble(), Self::AXIS.back(), &self.second.assemble())
    }
}

impl<First: Paint, Second: Paint, const ACROSS: bool> Paint for Join<First, Second, ACROSS> {
    #[inline(always)]
    fn size(self) -> Size {
        Self::AXIS.joined(self.sizes[0], self.sizes[1])
    }

    #[inline(always)]
    fn depth(self) -> usize {
        self.first.depth().max(self.second.depth())
    }

    #[inline(always)]
    fn paint(self, buffer: &mut [u8], place: Place) {
        self.first.paint(buffer, place);
        let length = Self::AXIS.length(self.sizes[0]) as isize;
        let layout = if ACROSS {
            place.layout.starting_at(length, 0)
        } else {
            place.layout.starting_at(0, length)
        };
        self.second.paint(buffer, Place { layout, ..place });
    }

    #[inline(never)]
    fn assemble(self) -> Canvas {
        let mut canvas = self.first.assemble();
        proved(canvas.attach(Self::AXIS.back(), self.second.assemble()));
        canvas
    }
}

#[inline(always)]
pub(crate) fn proved<T>(join: Result<T>) -> T {
    #[cold]
    fn failed(error: Error) -> ! {
        disproved(error.to_be_worded().clone())
    }
    join.unwrap_or_else(|error| failed(error))
}

#[cold]
#[inline(never)]
fn disproved(fault: Message) -> ! {
    panic!("{}", say::compiler_at_fault(&fault).in_locale(Locale::of_environment()))
}

/// Each changes a picture's size, the place that its operand is painted in, and a canvas.
macro_rules! transformation {
    ($name:ident, $size:expr, $place:expr, $canvas:expr) => {
        #[derive(Clone, Copy)]
        pub struct $name<P>(P);

        impl<P: Paint> Paint for $name<P> {
            #[inline(always)]
            fn size(self) -> Size {
                $size(self.0.size())
            }

            #[inline(always)]
            fn depth(self) -> usize {
                self.0.depth()
            }

            #[inline(always)]
            fn paint(self, buffer: &mut [u8], place: Place) {
                self.0.paint(buffer, $place(place, self.size()));
            }

            fn assemble(self) -> Canvas {
                $canvas(self.0.assemble())
            }
        }
    };
}

transformation!(Transposed, Size::transposed, Place::transposed, Canvas::transposed);
transformation!(CellsTurned, std::convert::identity, Place::cells_turned, Canvas::cells_turned);
transformation!(GridTurned, Size::transposed, Place::grid_turned, Canvas::grid_turned);

impl Place {
    #[inline(always)]
    fn transposed(self, _: Size) -> Self {
        Self { layout: self.layout.transposed(), ..self }
    }

    #[inline(always)]
    fn cells_turned(self, _: Size) -> Self {
        if self.plane == 0 { Self { turns: self.turns.plus(Turns::Odd), ..self } } else { self }
    }

    #[inline(always)]
    fn grid_turned(self, size: Size) -> Self {
        Self { layout: self.layout.mirrored(size.width).transposed(), ..self }
    }
}
