//! Makes a function of some statements, even if they leave their loop or function.

use crate::ir::{
    Block, Comparison, Expr, ExprKind, Function, FunctionId, Op, Program, Stmt, Storage, Type,
    VarId,
};
use crate::source::Span;

/// What a part that can leave early gives back.
const ENDED: i32 = 0;
const BROKE: i32 = 1;
const RETURNED: i32 = 2;

pub struct Parts<'a> {
    pub program: &'a mut Program,
    /// The type that the function being cut gives.
    pub result_type: Type,
    /// Where a part leaves that value.
    pub result: Option<VarId>,
}

impl Parts<'_> {
    /// Returns the statements that take their place.
    pub fn extract(&mut self, mut body: Block) -> Block {
        let (breaks, returns) = (body.iter().any(Stmt::breaks), body.iter().any(Stmt::returns));
        let ty = if breaks || returns { Type::Int } else { Type::Unit };
        let call = Expr::apply(
            Op::Call(FunctionId(self.program.functions.len() as u32)),
            vec![],
            ty,
            Span::default(),
        );
        if ty == Type::Int {
            self.redirect(&mut body, false);
            body.push(leave_with(ENDED));
        }
        self.program.functions.push(Function {
            body,
            never_inline: true,
            ..Function::new("run_part", ty)
        });
        if ty == Type::Unit {
            return vec![Stmt::Eval(call)];
        }

        let exit = self.program.variables.add("exit", Type::Int);
        let on = |code: i32, action| {
            let args = vec![
                Expr::read(exit, Type::Int, Span::default()),
                Expr::constant(code.into(), Span::default()),
            ];
            Stmt::If(
                Expr::apply(Op::Compare(Comparison::Equal), args, Type::Bool, Span::default()),
                vec![action],
                vec![],
            )
        };
        let mut block = vec![Stmt::declare(exit), Stmt::Assign(exit, call)];
        block.extend(breaks.then(|| on(BROKE, Stmt::Break)));
        block.extend(returns.then(|| {
            on(RETURNED, Stmt::Return(self.result.map(|var| moved(var, self.result_type))))
        }));
        block
    }

    fn redirect(&mut self, block: &mut Block, in_own_loop: bool) {
        for mut stmt in std::mem::take(block) {
            let in_own_loop = in_own_loop || matches!(stmt, Stmt::Loop(..) | Stmt::For { .. });
            stmt.blocks_mut().for_each(|inner| self.redirect(inner, in_own_loop));
            match stmt {
                Stmt::Break if !in_own_loop => block.push(leave_with(BROKE)),
                Stmt::Return(value) => {
                    // An inner part has already put it there.
                    let value = value.filter(|value| {
                        self.result.is_none() || value.as_variable() != self.result
                    });
                    block.extend(value.map(|value| Stmt::Assign(self.result_variable(), value)));
                    block.push(leave_with(RETURNED));
                }
                _ => block.push(stmt),
            }
        }
    }

    fn result_variable(&mut self) -> VarId {
        let variables = &mut self.program.variables;
        let var = *self.result.get_or_insert_with(|| variables.add("result", self.result_type));
        variables[var].storage = Storage::Global;
        var
    }
}

fn leave_with(code: i32) -> Stmt {
    Stmt::Return(Some(Expr::constant(code.into(), Span::default())))
}

pub fn moved(var: VarId, ty: Type) -> Expr {
    Expr {
        kind: ExprKind::Read { var, last: !ty.is_copy() },
        ..Expr::read(var, ty, Span::default())
    }
}
