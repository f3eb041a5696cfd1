//! Runs the IR as it stands, and tells of every step. It trusts nothing that an analysis has noted.

use std::collections::BTreeMap;

use lanscii_runtime::support::{Grow, Side};
use lanscii_runtime::{Canvas, ErrorKind};

use crate::interpreter::{fault, fold};
use crate::ir::{
    Arguments, Expr, ExprKind, FunctionId, Input, Iteration, Op, Program, Routine, Run, Stmt,
    Storage, Type, Typed, Value, VarId,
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
    Written(&'a Canvas),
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
        placed: None,
        batch: None,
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
    /// Of the latest `Placed`, until a growth takes it.
    placed: Option<Span>,
    /// What the turn of a batched loop is to add, with the place for each.
    batch: Option<Vec<(Value, Span)>>,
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
                let canvas = Canvas::filled(Default::default(), width, height);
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
                self.scope.locals.remove(var);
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
            // As in generated code, the end of a falling range comes first.
            &Stmt::For {
                counter,
                over: Iteration::Steps { step: step @ ..0, .. },
                ref args,
                ref body,
                ..
            } => {
                let (last, first) = (self.integer(&args[1])?, self.integer(&args[0])?);
                self.repeat(
                    stmt,
                    counter,
                    (last..=first).rev().step_by(step.unsigned_abs() as usize),
                    body,
                )?
            }
            Stmt::For { counter, over, args, body, .. } => match (over, &self.all(args)?[..]) {
                (&Iteration::Steps { step, inclusive }, &[Value::Int(first), Value::Int(last)]) => {
                    let counts = (first..=last)
                        .step_by(step as usize)
                        .filter(|&count| inclusive || count < last);
                    self.repeat(stmt, *counter, counts, body)?
                }
                (Iteration::Range, &[Value::Int(first), Value::Int(last)]) => {
                    self.repeat(stmt, *counter, first..=last, body)?
                }
                (Iteration::Ascending, [Value::Set(set)]) => {
                    self.repeat(stmt, *counter, set.iter(), body)?
                }
                (_, [Value::Set(set)]) => self.repeat(stmt, *counter, set.iter().rev(), body)?,
                _ => unreachable!("it is well typed"),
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
        if let Stmt::For { is_batched: true, .. } = stmt {
            return self.batched(counter, counts.take(MAX_STEPS).collect(), body);
        }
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

    /// Works out every tile first, backward, and forgets all else that each turn does.
    fn batched(&mut self, counter: Option<VarId>, counts: Vec<i32>, body: &[Stmt]) -> Step {
        let mut turns = Vec::new();
        for count in counts.into_iter().rev() {
            let saved = self.scope.locals.clone();
            self.scope.locals.extend(counter.zip(Some(count.into())));
            self.batch = Some(Vec::new());
            let outcome = self.block(body);
            self.scope.locals = saved;
            turns.extend(self.batch.take());
            outcome?;
        }
        let growths = body
            .iter()
            .flat_map(Stmt::exprs)
            .filter(|expr| matches!(expr.op(), Some(Op::Grow(..))));
        for ((tile, place), growth) in turns.into_iter().rev().flatten().zip(growths.cycle()) {
            self.grow(growth, &tile, place)?;
        }
        Ok(())
    }

    /// A picture, and the place at which `growth` fails to add it.
    fn picture_for(&mut self, growth: &Expr, picture: &Expr) -> Step<(Value, Span)> {
        Ok((self.evaluate(picture)?, self.placed.take().unwrap_or(growth.span)))
    }

    fn grow(&mut self, growth: &Expr, picture: &Value, place: Span) -> Step {
        self.spend()?;
        let (Some(Op::Grow(side, _) | Op::Repeat { side, .. }), Some(var)) =
            (growth.op(), growth.args()[0].as_variable())
        else {
            unreachable!("it grows a variable")
        };
        let canvas = self.home(var).get_mut(&var).and_then(Canvas::peek_mut).expect("it was read");
        match grown(canvas, side, picture) {
            Ok(..=MAX_SIZE) => Ok(()),
            Ok(_) => Err(Exit::Abandoned),
            Err(kind) => {
                (self.watch)(Event::Fault(growth, kind));
                Err(Exit::Fault(place))
            }
        }
    }

    /// An operation that only the rewrites bring in, and that changes its first argument.
    fn change(&mut self, op: Op, expr: &Expr) -> Step {
        let (canvas, args) = expr.args().split_first().expect("it has a variable");
        if op == Op::Reset {
            let (var, value) = (canvas.as_variable().expect("it is one"), self.evaluate(&args[0])?);
            self.home(var).insert(var, value);
            return Ok(());
        }
        self.evaluate(canvas)?;
        let (turns, pictures) = match op {
            Op::Repeat { inclusive, .. } => {
                let (first, last) = (self.integer(&args[0])?, self.integer(&args[1])?);
                (i64::from(last) - i64::from(first) + i64::from(inclusive), &args[2..])
            }
            _ => (1, args),
        };
        let pictures = pictures
            .iter()
            .map(|picture| self.picture_for(expr, picture))
            .collect::<Step<Vec<_>>>()?;
        if let Some(batch) = &mut self.batch {
            batch.extend(pictures);
            return Ok(());
        }
        (0..turns)
            .flat_map(|_| &pictures)
            .try_for_each(|(picture, place)| self.grow(expr, picture, *place))
    }

    fn integer(&mut self, expr: &Expr) -> Step<i32> {
        Ok(i32::unwrap(self.evaluate(expr)?).expect("it is well typed"))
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
            (ExprKind::Apply(Op::Blend, _), [condition, yes, no]) => {
                let holds = self.holds(condition)?;
                let (yes, no) =
                    ((self.evaluate(yes)?, self.placed), (self.evaluate(no)?, self.placed));
                let value;
                (value, self.placed) = if holds { yes } else { no };
                return Ok(value);
            }
            (ExprKind::Apply(Op::Placed, _), [picture]) => {
                return self.evaluate(picture).inspect(|_| self.placed = Some(expr.span));
            }
            (&ExprKind::Apply(op @ (Op::Grow(..) | Op::Repeat { .. } | Op::Reset), _), _) => {
                return self.change(op, expr).map(|()| Value::Unset);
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
            Run::Effect(_) if call.ty == Type::Unit => {
                slots
                    .iter()
                    .filter_map(Canvas::peek)
                    .for_each(|canvas| (self.watch)(Event::Written(canvas)));
                return Ok(Ok(Value::Unset));
            }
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

/// Returns how many cells it then has.
fn grown(canvas: &mut Canvas, side: Side, picture: &Value) -> Result<usize, ErrorKind> {
    canvas
        .try_grow(side, Canvas::peek(picture).expect("it is well typed"))
        .map_err(|error| error.kind())?;
    Ok(canvas.width() * canvas.height())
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
