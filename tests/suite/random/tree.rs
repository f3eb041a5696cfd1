//! Random programs, apart from any syntax.

#[derive(Clone, Copy, PartialEq)]
pub enum Dialect {
    Lanscii,
    LansciiGrid,
    Asgard,
    Setlan,
}

impl Dialect {
    /// The type that is not a number or a truth.
    pub fn compound(self) -> Type {
        if self == Self::Setlan { Type::Set } else { Type::Canvas }
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Lanscii => "lsc",
            Self::LansciiGrid => "lc",
            Self::Asgard => "asg",
            Self::Setlan => "stl",
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Type {
    Int,
    Bool,
    Canvas,
    Set,
}

/// Tells apart the places where a program can fail.
pub type Id = u32;

#[derive(Clone, Copy, PartialEq)]
pub struct Variable {
    pub id: Id,
    pub ty: Type,
}

/// Operators are spelt as in Lanscii, or if it has no such thing as in Setlan. `{}` makes a set.
#[derive(Clone)]
pub enum Expr {
    Int(i32),
    Bool(bool),
    Cell(Option<char>),
    Read(Variable, Id),
    Apply(&'static str, Vec<Expr>, Id),
}

#[derive(Clone)]
pub enum Stmt {
    Assign(Variable, Expr),
    Input(Variable, Id),
    Output(Expr),
    Block(Vec<Variable>, Vec<Stmt>),
    If(Expr, Vec<Stmt>, Vec<Stmt>),
    While(Expr, Vec<Stmt>),
    Count(Variable, [Expr; 2], Vec<Stmt>),
    Each(Variable, &'static str, Expr, Vec<Stmt>),
}
