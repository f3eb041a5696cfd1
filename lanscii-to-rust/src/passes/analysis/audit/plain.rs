//! Runs the IR as it stands, and tells of every step. It trusts nothing that an analysis has noted.

use std::collections::BTreeMap;

use lanscii_runtime::ErrorKind;

use crate::interpreter::{fault, fold};
use crate::ir::{
    Arguments, Expr, ExprKind, FunctionId, Input, Iteration, Op, Program, Routine, Run, Stmt,
    Storage, Type, Value, VarId,
};
use crate::source::Span;

const MAX_STEPS: usize = 5000;
const MAX_CALLS: usize = 40;

/// Of a canvas, a set or a text.
const MAX_SIZE: usize = 1 << 16;

/// The variables that exist. One without a value is `Unset`.
#[derive(Default)]
pub struct Scope {
    pub locals: BTreeMap<VarId, Value>,
    globals: BTreeMap<VarId, Value>,
}

impl Scope {
    pub fn iter(&self) -> impl Iterator<Item = (&VarId, &Value)> {
        self.locals.iter().chain(&self.globals)
    }
}

pub enum Event<'a> {
    /// A statement starts, or a condition is settled.
    Moved,
    Value(&'a Expr, &'a Value, &'a Scope),
    Fault(&'a Expr, ErrorKind),
    /// With the number of turns that it completed.
    LoopEnded(&'a Stmt, usize),
}

pub enum Exit {
    Break,
    Return(Box<Value>),
    Fault(Span),
    /// It takes too long, or needs something that cannot be made up.
    Abandoned,
}

type Step<T = ()> = Result<T, Exit>;

/// The program's parameters, and then all that it reads, are made of the integers in turn.
pub fn run(program: &Program, integers: &[i32], watch: &mut dyn FnMut(Event<'_>)) -> Step<Value> {
    let mut machine = Machine {
        program,
        integers: integers.iter(),
        scope: Scope::default(),
        steps: 0,
        calls: 0,
        watch,
    };
    let params = program.functions[0].params.iter();
    let arguments = params.map(|&var| machine.made_up(program.variables[var].ty));
    let arguments = arguments.collect::<Step<_>>()?;
    machine.call(FunctionId::MAIN, arguments)
}

struct Machine<'a> {
    program: &'a Program,
    integers: std::slice::Iter<'a, i32>,
    scope: Scope,
    steps: usize,
    calls: usize,
    watch: &'a mut dyn FnMut(Event<'_>),
}

impl Machine<'_> {
    fn made_up(&mut self, ty: Type) -> Step<Value> {
        let mut next = || self.integers.next().copied().ok_or(Exit::Abandoned);
        Ok(match ty {
            Type::Int => next()?.into(),
            Type::Bool => (next()? % 2 != 0).into(),
            Type::Canvas => {
                let [width, height] = [next()?, next()?].map(|size| size.clamp(0, 50) as usize);
                let canvas = lanscii_runtime::Canvas::filled(Default::default(), width, height);
                canvas.expect("it is small").into()
            }
            _ => return Err(Exit::Abandoned),
        })
    }

    fn home(&mut self, var: VarId) -> &mut BTreeMap<VarId, Value> {
        match self.program.variables[var].storage {
            Storage::Global => &mut self.scope.globals,
            _ => &mut self.scope.locals,
        }
    }

    fn call(&mut self, callee: FunctionId, arguments: Vec<Value>) -> Step<Value> {
        if self.calls == MAX_CALLS {
            return Err(Exit::Abandoned);
        }
        let function = &self.program.functions[callee.0 as usize];
        let saved = std::mem::take(&mut self.scope.locals);
        self.scope.locals.extend(function.params.iter().copied().zip(arguments));
        self.calls += 1;
        let outcome = self.block(&function.body);
        self.calls -= 1;
        self.scope.locals = saved;
        match outcome {
            Err(Exit::Return(value)) => Ok(*value),
            outcome => outcome.map(|()| Value::Unset),
        }
    }

    fn block(&mut self, block: &[Stmt]) -> Step {
        self.spend()?;
        let outcome = block.iter().try_for_each(|stmt| self.statement(stmt));
        for stmt in block {
            if let Stmt::Declare { var, .. } = stmt {
                self.home(*var).remove(var);
            }
        }
        outcome
    }

    fn statement(&mut self, stmt: &Stmt) -> Step {
        (self.watch)(Event::Moved);
        match stmt {
            Stmt::Declare { var, .. } => _ = self.home(*var).insert(*var, Value::Unset),
            Stmt::Assign(var, value) => {
                let value = self.evaluate(value)?;
                self.home(*var).insert(*var, value);
            }
            Stmt::Eval(expr) => _ = self.evaluate(expr)?,
            Stmt::If(condition, then, otherwise) => {
                let holds = self.holds(condition)?;
                self.block(if holds { then } else { otherwise })?;
            }
            Stmt::Loop(body, _) => self.repeat(stmt, None, 0.., body)?,
            Stmt::For { counter, over, args, body, .. } => match (over, &self.all(args)?[..]) {
                (Iteration::Range, &[Value::Int(first), Value::Int(last)]) => {
                    self.repeat(stmt, *counter, first..=last, body)?
                }
                (Iteration::Ascending, [Value::Set(set)]) => {
                    self.repeat(stmt, *counter, set.iter(), body)?
                }
                (_, [Value::Set(set)]) => self.repeat(stmt, *counter, set.iter().rev(), body)?,
                _ => unreachable!("no rewrite has run"),
            },
            Stmt::Break => return Err(Exit::Break),
            Stmt::Return(value) => {
                return Err(Exit::Return(
                    self.all(value.as_slice())?.pop().unwrap_or_default().into(),
                ));
            }
            Stmt::Try(body, handler) => match self.block(body) {
                Err(Exit::Fault(_)) => self.block(handler)?,
                outcome => outcome?,
            },
        }
        Ok(())
    }

    fn repeat(
        &mut self,
        stmt: &Stmt,
        counter: Option<VarId>,
        mut counts: impl Iterator<Item = i32>,
        body: &[Stmt],
    ) -> Step {
        let mut turns = 0;
        let outcome = counts.try_for_each(|count| {
            self.scope.locals.extend(counter.zip(Some(count.into())));
            self.block(body).map(|()| turns += 1)
        });
        counter.iter().for_each(|counter| _ = self.scope.locals.remove(counter));
        match outcome {
            Ok(()) | Err(Exit::Break) => (self.watch)(Event::LoopEnded(stmt, turns)),
            Err(exit) => return Err(exit),
        }
        Ok(())
    }

    fn holds(&mut self, condition: &Expr) -> Step<bool> {
        let value = self.evaluate(condition)?;
        (self.watch)(Event::Moved);
        Ok(value == true.into())
    }

    fn all(&mut self, args: &[Expr]) -> Step<Vec<Value>> {
        args.iter().map(|arg| self.evaluate(arg)).collect()
    }

    fn evaluate(&mut self, expr: &Expr) -> Step<Value> {
        self.spend()?;
        let outcome = match (&expr.kind, expr.args()) {
            (ExprKind::Constant(value), _) => Ok(value.clone()),
            (ExprKind::Read { var, .. }, _) => self
                .home(*var)
                .get(var)
                .filter(|value| **value != Value::Unset)
                .cloned()
                .ok_or(ErrorKind::Uninitialized),
            // The analyses see these as paths, and not as values.
            (ExprKind::Apply(Op::Not, _), [a]) => return Ok((!self.holds(a)?).into()),
            (ExprKind::Apply(Op::And, _), [a, b]) => {
                return Ok((self.holds(a)? && self.holds(b)?).into());
            }
            (ExprKind::Apply(Op::Or, _), [a, b]) => {
                return Ok((self.holds(a)? || self.holds(b)?).into());
            }
            (ExprKind::Apply(Op::Select, _), [condition, yes, no]) => {
                let holds = self.holds(condition)?;
                return self.evaluate(if holds { yes } else { no });
            }
            (&ExprKind::Apply(op, _), args) => match (op, self.all(args)?) {
                (Op::Compare(_), values) => return Ok(apply(op, values).expect("it cannot fail")),
                (Op::Call(callee), values) => Ok(self.call(callee, values)?),
                (Op::Routine(routine, _), values) => self.routine(routine, expr, values)?,
                (op, values) => apply(op, values),
            },
        };
        match outcome {
            Ok(value) if size(&value) > MAX_SIZE => Err(Exit::Abandoned),
            Ok(value) => {
                (self.watch)(Event::Value(expr, &value, &self.scope));
                Ok(value)
            }
            Err(kind) => {
                (self.watch)(Event::Fault(expr, kind));
                Err(Exit::Fault(expr.span))
            }
        }
    }

    fn routine(
        &mut self,
        routine: &Routine,
        call: &Expr,
        mut slots: Vec<Value>,
    ) -> Step<Result<Value, ErrorKind>> {
        let run = match routine.run {
            Run::Pure(run) => run,
            Run::Effect(_) if call.ty == Type::Unit => return Ok(Ok(Value::Unset)),
            Run::Effect(_) => return self.made_up(call.ty).map(Ok),
        };
        let inputs: Vec<_> =
            (0..).zip(call.args()).map(|(slot, arg)| Input::new(slot, arg.ty, false)).collect();
        let outcome = run(&mut Arguments { slots: &mut slots, inputs: &inputs });
        if routine.mutates()
            && let Some(var) = call.args()[0].as_variable()
        {
            self.home(var).insert(var, slots.swap_remove(0));
        }
        Ok(outcome.map_err(|error| error.kind()))
    }

    fn spend(&mut self) -> Step {
        self.steps += 1;
        if self.steps > MAX_STEPS { Err(Exit::Abandoned) } else { Ok(()) }
    }
}

fn apply(op: Op, values: Vec<Value>) -> Result<Value, ErrorKind> {
    let mut args: Vec<_> =
        values.iter().map(|value| Expr::constant(value.clone(), Span::default())).collect();
    fold(op, &mut args).ok_or_else(|| fault(op, values).expect("it did not fold").kind())
}

fn size(value: &Value) -> usize {
    match value {
        Value::Canvas(canvas) => canvas.width() * canvas.height(),
        Value::Set(set) => set.size() as usize,
        Value::Text(text) => text.length() as usize,
        _ => 0,
    }
}
