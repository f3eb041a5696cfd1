//! Carries constant pictures through variables, and draws at once what is made of them alone.

use std::rc::Rc;

use lanscii_runtime::Canvas;

use crate::diagnostic::Diagnostic;
use crate::interpreter::{fault, fold};
use crate::ir::{
    Expr, ExprKind, Op, Program, Storage, Type, Typed, Value, VarId, VarMap, Variables,
};
use crate::passes::analysis::effort::Effort;
use crate::passes::analysis::flow::{self, Analysis, Site};

/// A larger picture is drawn at run time. Through variables, it could double at every step.
const MAX_CELLS: usize = 2048;

/// How many cells may be drawn in all, so that generated code does not swell.
const MAX_CELLS_IN_ALL: usize = 1 << 20;

/// With `keeps_names`, a variable that is an operand on its own stays one, for people to read.
/// Returns the joins that fail.
pub fn propagate(program: &mut Program, keeps_names: bool) -> Vec<Diagnostic> {
    flow::run(program, &mut Pictures { keeps_names, cells_left: MAX_CELLS_IN_ALL }, Effort::FULL)
}

struct Pictures {
    keeps_names: bool,
    cells_left: usize,
}

type Known = Option<Rc<Canvas>>;

impl Analysis for Pictures {
    type State = VarMap<Known>;
    type Fact = Known;

    fn start(&mut self, variables: &Variables) -> Self::State {
        VarMap::new(variables.len(), None)
    }

    fn merge(&mut self, state: &mut Self::State, other: &Self::State) {
        state.merge(other, |_, _| None);
    }

    fn either(&mut self, _: Known, _: Known) -> Known {
        None
    }

    fn declare(&mut self, state: &mut Self::State, var: VarId) {
        self.forget(state, var);
    }

    fn assign(&mut self, state: &mut Self::State, var: VarId, picture: Known, site: &Site<'_>) {
        state.set(var, picture.filter(|_| site.variables[var].storage == Storage::Local));
    }

    fn forget(&mut self, state: &mut Self::State, var: VarId) {
        state.set(var, None);
    }

    fn node(
        &mut self,
        state: &mut Self::State,
        node: &mut Expr,
        args: &[Known],
        site: &mut Site<'_>,
    ) -> Known {
        let (op, span) = match &node.kind {
            ExprKind::Constant(Value::Canvas(canvas)) if cells(canvas) <= MAX_CELLS => {
                return Some(Rc::new(canvas.clone()));
            }
            ExprKind::Read { var, .. } if node.ty == Type::Canvas => {
                let picture = state.get(*var)?;
                return if self.keeps_names {
                    Some(picture)
                } else {
                    self.draw(node, picture, site)
                };
            }
            ExprKind::Apply(op @ Op::Canvas(..), _) => (*op, node.span),
            _ => return None,
        };
        let constant =
            |arg: &Known| Some(Expr::constant(Canvas::clone(arg.as_ref()?).into(), span));
        let mut args: Vec<_> = args.iter().map(constant).collect::<Option<_>>()?;
        let Some(picture) = fold(op, &mut args).and_then(Canvas::unwrap) else {
            let values = args.iter().filter_map(Expr::as_constant).cloned().collect();
            site.report(Diagnostic::run_time(&fault(op, values)?, span));
            return None;
        };
        self.draw(node, Rc::new(picture), site)
    }
}

impl Pictures {
    fn draw(&mut self, node: &mut Expr, picture: Rc<Canvas>, site: &Site<'_>) -> Known {
        if cells(&picture) > MAX_CELLS.min(self.cells_left) {
            return None;
        }
        if !site.rehearsing() {
            // Constant operands go, and give their cells back.
            let drawn = node.args().iter().filter_map(|arg| Canvas::peek(arg.as_constant()?));
            self.cells_left -= cells(&picture) - drawn.map(cells).sum::<usize>();
            *node = Expr::constant(Canvas::clone(&picture).into(), node.span);
        }
        Some(picture)
    }
}

fn cells(canvas: &Canvas) -> usize {
    canvas.width() * canvas.height()
}
