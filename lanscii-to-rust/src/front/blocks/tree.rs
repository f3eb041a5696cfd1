//! The syntax tree. Names are spans of the source.

use crate::front::shared::tree::Expr;
use crate::ir::Type;
use crate::source::Span;

pub struct Program {
    pub inputs: Vec<Use>,
    pub body: Instruction,
}

impl From<Instruction> for Program {
    fn from(body: Instruction) -> Self {
        Self { inputs: Vec::new(), body }
    }
}

/// The declaration of an input.
pub struct Use {
    pub keyword: Span,
    pub ty: Type,
    pub name: Span,
    pub default: Expr,
}

pub struct Block {
    pub declarations: Vec<Declaration>,
    pub body: Vec<Instruction>,
}

pub struct Declaration {
    pub ty: Type,
    pub names: Vec<Span>,
}

pub enum Instruction {
    Assign {
        name: Span,
        value: Expr,
    },
    Read {
        keyword: Span,
        name: Span,
    },
    /// Outputs a canvas.
    Write {
        keyword: Span,
        value: Expr,
    },
    Block(Block),
    If {
        arms: Vec<(Expr, Vec<Instruction>)>,
        otherwise: Vec<Instruction>,
    },
    /// Repeats `before`, then leaves unless the condition holds, then `after`.
    Loop {
        before: Vec<Instruction>,
        condition: Expr,
        after: Vec<Instruction>,
    },
    Count {
        counter: Option<Span>,
        bounds: Box<[Expr; 2]>,
        body: Vec<Instruction>,
    },
    #[cfg(feature = "setlan")]
    Each {
        counter: Span,
        descending: bool,
        set: Expr,
        body: Vec<Instruction>,
    },
    #[cfg(feature = "setlan")]
    Print {
        keyword: Span,
        items: Vec<Item>,
        newline: bool,
    },
}

pub enum Item {
    Text(String),
    Value(Expr),
}
