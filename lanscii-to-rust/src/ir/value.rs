//! Types, and the values that constants and the interpreter's slots hold.

#[cfg(feature = "__print")]
use lanscii_runtime::support::Text;
#[cfg(feature = "dibujar")]
use lanscii_runtime::support::{Array, Color, Decimal, Texture};
use lanscii_runtime::{Canvas, Cell};

/// Painting a tile is unrolled, so a larger one would be more code than it is worth.
pub const MAX_TILE_CELLS: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    /// Of an expression whose error was already reported. It fits everywhere, so that no error
    /// follows from another, and it never leaves a checker.
    Error,
    Unit,
    Int,
    Bool,
    Canvas,
    /// A canvas that is always one cell. Only the rewrites for Rust bring in this and the next two.
    Cell,
    /// A small ASCII canvas that always has one size.
    Tile {
        width: u8,
        height: u8,
    },
    /// A canvas that is always a short constant row, and is painted from its text.
    Literal,
    Set,
    Text,
    Char,
    Real,
    Decimal,
    Color,
    Texture,
    Array(&'static Type),
    /// The result of a function that might end without one.
    Maybe(&'static Type),
}

impl Type {
    /// Whether the Rust type is `Copy`.
    pub fn is_copy(self) -> bool {
        match self {
            Self::Canvas | Self::Set | Self::Text | Self::Texture | Self::Array(_) => false,
            Self::Maybe(inner) => inner.is_copy(),
            _ => true,
        }
    }

    /// The lightest type for a canvas that always has this size.
    pub fn of_size(width: usize, height: usize) -> Self {
        match width * height {
            1..=MAX_TILE_CELLS => Self::Tile { width: width as u8, height: height as u8 },
            _ => Self::Canvas,
        }
    }

    /// The width and height of a cell or a tile.
    pub fn as_tile(self) -> Option<(usize, usize)> {
        match self {
            Self::Cell => Some((1, 1)),
            Self::Tile { width, height } => Some((width.into(), height.into())),
            _ => None,
        }
    }

    /// The lightest type for a canvas of either type.
    pub fn covering(self, other: Self) -> Self {
        match (self.as_tile(), other.as_tile()) {
            _ if self == other => self,
            (Some(a), Some(b)) if a == b => Self::of_size(a.0, a.1),
            _ => Self::Canvas,
        }
    }

    pub fn is_picture(self) -> bool {
        matches!(self, Self::Canvas | Self::Cell | Self::Tile { .. } | Self::Literal)
    }

    /// For use inside another type.
    pub fn interned(self) -> &'static Self {
        const INNER: &[Type] = &[
            Type::Int,
            Type::Bool,
            Type::Text,
            Type::Char,
            Type::Real,
            Type::Decimal,
            Type::Color,
            Type::Texture,
        ];
        INNER.iter().find(|&&ty| ty == self).unwrap_or(&Self::Error)
    }

    /// Whether a value of this type can be written as a constant.
    pub fn has_literals(self) -> bool {
        !matches!(self, Self::Maybe(_) | Self::Array(_))
    }

    pub(super) fn temporary_name(self) -> &'static str {
        match self {
            Self::Bool => "condition",
            Self::Canvas => "part",
            Self::Set => "set",
            Self::Text => "text",
            _ => "value",
        }
    }
}

/// A Rust type that a [`Value`] can hold.
pub trait Typed: Sized + Into<Value> {
    fn peek(value: &Value) -> Option<&Self>;
    fn peek_mut(value: &mut Value) -> Option<&mut Self>;
    fn unwrap(value: Value) -> Option<Self>;
}

macro_rules! values {
    ($($(#[$feature:meta])* $variant:ident($rust:ty): $ty:expr,)*) => {
        #[derive(Clone, Debug, Default, PartialEq)]
        // A plain tag is much quicker to test than one hidden in a niche.
        #[repr(u8)]
        pub enum Value {
            /// No value: of an instruction, or of a variable that was never assigned.
            #[default]
            Unset,
            $($(#[$feature])* $variant($rust),)*
        }

        impl Value {
            pub fn ty(&self) -> Type {
                match self {
                    Self::Unset => Type::Unit,
                    $($(#[$feature])* Self::$variant(_) => $ty,)*
                }
            }
        }

        $(
            $(#[$feature])*
            impl From<$rust> for Value {
                fn from(value: $rust) -> Self {
                    Self::$variant(value)
                }
            }

            $(#[$feature])*
            impl Typed for $rust {
                #[inline]
                fn peek(value: &Value) -> Option<&Self> {
                    if let Value::$variant(inner) = value { Some(inner) } else { None }
                }

                #[inline]
                fn peek_mut(value: &mut Value) -> Option<&mut Self> {
                    if let Value::$variant(inner) = value { Some(inner) } else { None }
                }

                #[inline]
                fn unwrap(value: Value) -> Option<Self> {
                    if let Value::$variant(inner) = value { Some(inner) } else { None }
                }
            }
        )*
    };
}

values! {
    Int(i32): Type::Int,
    Bool(bool): Type::Bool,
    Canvas(Canvas): Type::Canvas,
    // Only one routine hands it to the next.
    #[cfg(feature = "translate")]
    Deferred(lanscii_runtime::support::Deferred): Type::Canvas,
    #[cfg(feature = "setlan")]
    Set(lanscii_runtime::support::Set): Type::Set,
    #[cfg(feature = "__print")]
    Text(Text): Type::Text,
    Char(char): Type::Char,
    Real(f64): Type::Real,
    #[cfg(feature = "dibujar")]
    Decimal(Decimal): Type::Decimal,
    #[cfg(feature = "dibujar")]
    Color(Color): Type::Color,
    #[cfg(feature = "dibujar")]
    Texture(Texture): Type::Texture,
    // No constant is an array, so nothing asks one for the type of its cells.
    #[cfg(feature = "dibujar")]
    Array(AnyArray): Type::Array(&Type::Error),
}

/// Its cells are native, as in generated code, so both routes reach the size limit together.
#[cfg(feature = "dibujar")]
#[derive(Clone, Debug, PartialEq)]
pub enum AnyArray {
    Int(Box<Array<i32>>),
    Bool(Box<Array<bool>>),
    Char(Box<Array<char>>),
    Text(Box<Array<Text>>),
    Decimal(Box<Array<Decimal>>),
    Color(Box<Array<Color>>),
    Texture(Box<Array<Texture>>),
}

#[cfg(feature = "__print")]
impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Text(text.into())
    }
}

impl From<()> for Value {
    fn from((): ()) -> Self {
        Self::Unset
    }
}

impl Value {
    pub fn as_text(&self) -> Option<&str> {
        #[cfg(feature = "__print")]
        if let Self::Text(text) = self {
            return Some(text);
        }
        None
    }

    /// Zero, unless it is a canvas.
    pub fn cells(&self) -> usize {
        Canvas::peek(self).map_or(0, |canvas| canvas.width() * canvas.height())
    }

    /// The cell, if this is a canvas of exactly one.
    pub fn as_cell(&self) -> Option<Cell> {
        Canvas::peek(self)
            .filter(|canvas| (canvas.width(), canvas.height()) == (1, 1) && canvas.is_ascii())?
            .get(0, 0)
    }

    /// As [`Self::ty`], but a small canvas is a cell or a tile.
    pub fn lightest_type(&self) -> Type {
        match self {
            _ if self.as_cell().is_some() => Type::Cell,
            Self::Canvas(canvas) if self.cells() <= MAX_TILE_CELLS && canvas.is_ascii() => {
                Type::of_size(canvas.width(), canvas.height())
            }
            _ => self.ty(),
        }
    }
}

/// For the types that generated code prints as they are.
impl std::fmt::Display for Value {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Int(value) => value.fmt(f),
            Self::Bool(value) => value.fmt(f),
            #[cfg(feature = "setlan")]
            Self::Set(value) => value.fmt(f),
            #[cfg(feature = "__print")]
            Self::Text(value) => value.fmt(f),
            Self::Char(value) => value.fmt(f),
            _ => unreachable!("checkers convert other types first"),
        }
    }
}
