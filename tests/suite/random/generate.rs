//! Makes programs that aim at the optimisations: aliasing, growth in place on every side, stacked
//! turns, values at the edges of overflow, dead results and variables assigned on some paths.
//!
//! Each statement is tried out as it is made, and most that fail are dropped, so that programs
//! run a long way before any error.

use fastrand::Rng;

use super::naive::{Machine, TOO_MUCH, Value};
use super::tree::{Dialect, Expr, Id, Stmt, Type, Variable};

const EDGES: [i32; 12] = [
    i32::MIN,
    -46341,
    -46340,
    -4096,
    -7,
    4096,
    46340,
    46341,
    65537,
    1 << 30,
    i32::MAX - 1,
    i32::MAX,
];

/// A program, and the integers for it to read.
pub fn program(dialect: Dialect, seed: u64) -> (Stmt, Vec<Vec<i32>>) {
    let compound = dialect.compound();
    let mut maker = Maker::new(compound, Rng::with_seed(seed));
    let input: Vec<_> = (0..8).map(|_| maker.integer()).collect();
    let declared = [Type::Int, Type::Int, Type::Int, Type::Bool, compound, compound, compound]
        .map(|ty| maker.variable(ty));
    maker.variables.extend(declared);
    let mut machine = Machine::new(dialect, input.clone());
    machine.run(&Stmt::Block(declared.to_vec(), vec![])).unwrap();
    let mut body = vec![Stmt::Output(maker.constant(compound))];
    for _ in 0..120 {
        let (stmt, mut trial) = (maker.statement(3), machine.clone());
        match trial.run(&stmt) {
            Ok(()) => machine = trial,
            Err(stop) if stop != TOO_MUCH && body.len() > 20 && maker.rng.u8(..40) == 0 => {
                body.push(stmt);
                break;
            }
            Err(_) => continue,
        }
        body.push(stmt);
    }
    // Some results are shown, and the rest are left dead.
    for variable in declared {
        let read = Expr::Read(variable, maker.id());
        let check = |maker: &mut Maker, actual| {
            let same = maker.apply("=", vec![read.clone(), actual]);
            Stmt::If(same, vec![Stmt::Output(maker.constant(compound))], vec![])
        };
        body.push(match machine.variables.get(&variable.id).filter(|_| maker.rng.u8(..4) > 0) {
            None => continue,
            Some(&Value::Int(actual)) => check(&mut maker, Expr::Int(actual as i32)),
            Some(&Value::Bool(actual)) => check(&mut maker, Expr::Bool(actual)),
            Some(_) => Stmt::Output(read),
        });
    }
    (Stmt::Block(declared.to_vec(), body), vec![input])
}

pub struct Maker {
    compound: Type,
    pub rng: Rng,
    ids: Id,
    variables: Vec<Variable>,
    counters: Vec<Variable>,
}

impl Maker {
    pub fn new(compound: Type, rng: Rng) -> Self {
        Self { compound, rng, ids: 0, variables: Vec::new(), counters: Vec::new() }
    }

    pub fn id(&mut self) -> Id {
        self.ids += 1;
        self.ids
    }

    pub fn variable(&mut self, ty: Type) -> Variable {
        Variable { id: self.id(), ty }
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())]
    }

    fn any_type(&mut self) -> Type {
        self.pick(&[Type::Int, Type::Int, Type::Bool, self.compound])
    }

    pub fn apply(&mut self, operator: &'static str, args: Vec<Expr>) -> Expr {
        Expr::Apply(operator, args, self.id())
    }

    fn integer(&mut self) -> i32 {
        if self.rng.u8(..6) == 0 { self.pick(&EDGES) } else { self.rng.i32(-3..9) }
    }

    fn statements(&mut self, depth: u32) -> Vec<Stmt> {
        (0..self.rng.usize(1..4)).map(|_| self.statement(depth - 1)).collect()
    }

    fn statement(&mut self, depth: u32) -> Stmt {
        let target = self.pick(&self.variables.clone());
        match self.rng.u8(..if depth == 0 { 9 } else { 15 }) {
            0 if target.ty == Type::Int => Stmt::Input(target, self.id()),
            0..=2 => Stmt::Assign(target, self.expression(target.ty, 2)),
            3 => Stmt::Assign(target, self.expression(target.ty, 0)),
            4..=7 => Stmt::Assign(target, self.update(target)),
            8 => Stmt::Output(self.expression(self.compound, 2)),
            9 | 10 => {
                let (condition, then) = (self.expression(Type::Bool, 2), self.statements(depth));
                Stmt::If(
                    condition,
                    then,
                    if self.rng.bool() { self.statements(depth) } else { vec![] },
                )
            }
            11 => {
                let ty = self.any_type();
                let inner = self.variable(ty);
                let first = Stmt::Assign(inner, self.expression(ty, 1));
                self.variables.push(inner);
                let body = self
                    .rng
                    .bool()
                    .then_some(first)
                    .into_iter()
                    .chain(self.statements(depth))
                    .collect();
                self.variables.pop();
                Stmt::Block(vec![inner], body)
            }
            12 if target.ty == Type::Int => {
                let (bound, step) = (self.expression(Type::Int, 1), Expr::Int(self.rng.i32(1..3)));
                let [now, again] = [self.id(), self.id()].map(|id| Expr::Read(target, id));
                let (comparison, operator) =
                    self.pick(&[("<", "+"), ("<=", "+"), (">", "-"), ("/=", "+")]);
                let mut body = self.statements(depth);
                body.push(Stmt::Assign(target, self.apply(operator, vec![again, step])));
                Stmt::While(self.apply(comparison, vec![now, bound]), body)
            }
            _ => {
                let (bounds, counter) = (
                    [0, 1].map(|depth| self.expression(Type::Int, depth)),
                    self.variable(Type::Int),
                );
                self.counters.push(counter);
                let body = self.statements(depth);
                self.counters.pop();
                match self.compound {
                    Type::Set => Stmt::Each(
                        counter,
                        self.pick(&["min", "max"]),
                        self.expression(Type::Set, 1),
                        body,
                    ),
                    _ => Stmt::Count(counter, bounds, body),
                }
            }
        }
    }

    /// A value made from the variable itself, on either side of a few operators.
    fn update(&mut self, target: Variable) -> Expr {
        let mut value = Expr::Read(target, self.id());
        let steps = if self.rng.u8(..60) == 0 { 70 } else { self.rng.usize(1..4) };
        for _ in 0..steps {
            let (operator, arity) = self.operator(target.ty);
            let mut args = vec![value];
            if arity == 2 {
                let depth = self.rng.u32(..2);
                let other = if steps > 4 && target.ty == Type::Canvas {
                    Expr::Cell(None)
                } else {
                    self.expression(target.ty, depth)
                };
                args.insert(usize::from(self.rng.u8(..4) > 0), other);
            }
            value = self.apply(operator, args);
        }
        value
    }

    /// An operator that keeps the type, and its arity.
    fn operator(&mut self, ty: Type) -> (&'static str, usize) {
        self.pick(match ty {
            Type::Int => &[("+", 2), ("+", 2), ("-", 2), ("*", 2), ("/", 2), ("%", 2), ("-", 1)],
            Type::Bool => &[("/\\", 2), ("\\/", 2), ("^", 1), ("=", 2)],
            Type::Canvas => &[("~", 2), ("~", 2), ("&", 2), ("$", 1), ("'", 1)],
            Type::Set => &[("++", 2), ("++", 2), ("\\", 2), ("><", 2)],
        })
    }

    fn expression(&mut self, ty: Type, depth: u32) -> Expr {
        if depth == 0 {
            let visible: Vec<_> = self
                .variables
                .iter()
                .chain(&self.counters)
                .copied()
                .filter(|v| v.ty == ty)
                .collect();
            return if self.rng.u8(..5) < 3 {
                Expr::Read(self.pick(&visible), self.id())
            } else {
                self.constant(ty)
            };
        }
        let (operator, types) = match (ty, self.rng.u8(..5)) {
            (Type::Bool, 0 | 1) => (self.pick(&["<", "<=", ">", ">="]), vec![Type::Int; 2]),
            (Type::Bool, 2) => (self.pick(&["=", "/="]), vec![self.any_type(); 2]),
            (Type::Bool, 3) if self.compound == Type::Set => ("@", vec![Type::Int, Type::Set]),
            (Type::Int, 0) if self.compound == Type::Set => {
                (self.pick(&["$?", "<?", ">?"]), vec![Type::Set])
            }
            (Type::Set, 0 | 1) => ("{}", vec![Type::Int; self.pick(&[1, 1, 1, 3, 40])]),
            (Type::Set, 2 | 3) => {
                let sides = self.pick(&[[Type::Int, Type::Set], [Type::Set, Type::Int]]);
                (self.pick(&["<+>", "<->", "<*>", "</>", "<%>"]), sides.to_vec())
            }
            _ => {
                let (operator, arity) = self.operator(ty);
                (operator, vec![ty; arity])
            }
        };
        let operand = |ty| {
            let depth = self.rng.u32(..depth);
            self.expression(ty, depth)
        };
        let args = types.into_iter().map(operand).collect();
        self.apply(operator, args)
    }

    fn constant(&mut self, ty: Type) -> Expr {
        match ty {
            Type::Int => Expr::Int(self.integer()),
            Type::Bool => Expr::Bool(self.rng.bool()),
            Type::Set => {
                let elements =
                    (0..self.rng.usize(..4)).map(|_| Expr::Int(self.integer())).collect();
                self.apply("{}", elements)
            }
            Type::Canvas => Expr::Cell(r"/\|-_ ".chars().nth(self.rng.usize(..7))),
        }
    }
}
