//! Turns `c = a ~ c ~ b` into one change of `c` for each operator, on whichever side.

use crate::ir::{Block, Expr, ExprKind, Op, Program, Stmt, Storage, Type, VarId, Variables};

pub fn run(program: &mut Program) {
    let Program { variables, functions, .. } = program;
    functions.iter_mut().for_each(|function| rewrite(&mut function.body, variables));
}

fn rewrite(block: &mut Block, variables: &mut Variables) {
    for mut stmt in std::mem::replace(block, Block::with_capacity(block.len())) {
        match stmt {
            Stmt::Assign(var, value) if grows(var, &value, variables) => {
                Growth { var, variables, block }.steps(value);
            }
            // Where a failure is caught, a variable must not be seen half changed.
            Stmt::Try(..) => block.push(stmt),
            _ => {
                stmt.blocks_mut().for_each(|inner| rewrite(inner, variables));
                block.push(stmt);
            }
        }
    }
}

/// Whether the value is the variable's own, read once, with something joined to it.
fn grows(var: VarId, value: &Expr, variables: &Variables) -> bool {
    if (variables[var].ty, variables[var].storage) != (Type::Canvas, Storage::Local) {
        return false;
    }
    let (mut reads, mut joins, mut plain) = (0, false, true);
    value.walk(&mut |node| {
        reads += usize::from(node.as_variable() == Some(var));
        joins |= node.args().len() == 2;
        plain &= matches!(node.op(), None | Some(Op::Canvas(..)));
    });
    reads == 1 && joins && plain
}

struct Growth<'a> {
    var: VarId,
    variables: &'a mut Variables,
    block: &'a mut Block,
}

impl Growth<'_> {
    /// Returns the read of the variable that the value starts from.
    fn steps(&mut self, value: Expr) -> Expr {
        let ExprKind::Apply(Op::Canvas(op, proof), mut args) = value.kind else { return value };
        if !op.is_join() {
            let target = self.steps(args.remove(0));
            let turned =
                Expr::apply(Op::Canvas(op, proof), vec![target.clone()], value.ty, value.span);
            self.block.push(Stmt::Assign(self.var, turned));
            return target;
        }
        let added_at = usize::from(args[0].reads(self.var));
        let mut added = args.remove(added_at);
        // What is written first must fail first.
        let host_fails = args[0].any(&|node| node.fails(self.variables));
        if added_at == 0 && host_fails && !added.is_removable(self.variables) {
            let (temporary, span) = (self.variables.temporary(Type::Canvas), added.span);
            let value = Expr { ty: Type::Canvas, ..added };
            self.block.extend([Stmt::declare(temporary), Stmt::Assign(temporary, value)]);
            added = Expr::read(temporary, Type::Canvas, span);
        }
        let target = self.steps(args.remove(0));
        let grow = Op::Grow(op.side(added_at), proof);
        let args = vec![target.clone(), added];
        self.block.push(Stmt::Eval(Expr::apply(grow, args, Type::Unit, value.span)));
        target
    }
}
