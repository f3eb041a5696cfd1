//! Random programs, apart from any syntax.

#[derive(Clone, Copy, PartialEq)]
pub enum Dialect {
    Lanscii,
    LansciiGrid,
}

impl Dialect {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Lanscii => "lsc",
            Self::LansciiGrid => "lc",
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Type {
    Int,
    Bool,
    Canvas,
}

/// Tells apart the places where a program can fail.
pub type Id = u32;

#[derive(Clone, Copy, PartialEq)]
pub struct Variable {
    pub id: Id,
    pub ty: Type,
}

/// Operators are spelt as in Lanscii.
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
}
