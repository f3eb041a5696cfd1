//! The languages' meaning, written as plainly as possible and sharing nothing with the product.

use std::collections::{BTreeSet, HashMap};

use super::naive_layout;
use super::tree::{Dialect, Expr, Id, Stmt, Type};

pub type Grid = Vec<Vec<char>>;

#[derive(Clone, PartialEq)]
pub enum Value {
    Int(i64),
    Bool(bool),
    Canvas(Grid),
    Set(BTreeSet<i64>),
}

/// The kind of error, and where.
pub type Stop = (&'static str, Id);

/// Stops a program that would take too long to be a test.
pub const TOO_MUCH: Stop = ("too much", 0);

/// A step is a statement, or some hundred cells.
const MAX_STEPS: usize = 3000;

#[derive(Clone)]
pub struct Machine {
    dialect: Dialect,
    pub variables: HashMap<Id, Value>,
    input: Vec<i32>,
    pub output: String,
    steps: usize,
    /// The operators and reads that have worked at least once.
    pub passed: BTreeSet<Id>,
    /// The fewest turns that any loop has made.
    pub fewest_turns: i64,
}

impl Machine {
    pub fn new(dialect: Dialect, input: Vec<i32>) -> Self {
        Self {
            dialect,
            variables: HashMap::new(),
            input,
            output: String::new(),
            steps: 0,
            passed: BTreeSet::new(),
            fewest_turns: i64::MAX,
        }
    }

    fn all(&mut self, block: &[Stmt]) -> Result<(), Stop> {
        block.iter().try_for_each(|stmt| self.run(stmt))
    }

    pub fn run(&mut self, stmt: &Stmt) -> Result<(), Stop> {
        self.spend(1)?;
        match stmt {
            Stmt::Assign(variable, value) => {
                let value = self.value(value)?;
                self.variables.insert(variable.id, value);
            }
            Stmt::Input(_, id) if self.input.is_empty() => return Err(("end-of-input", *id)),
            Stmt::Input(variable, _) => {
                _ = self.variables.insert(variable.id, Value::Int(self.input.remove(0).into()))
            }
            Stmt::Output(value) => {
                let text = match self.value(value)? {
                    Value::Canvas(grid) => grid
                        .iter()
                        .map(|row| naive_layout::shown(row))
                        .collect::<Vec<_>>()
                        .join("\n"),
                    Value::Set(set) => format!("{set:?}").replace(' ', ""),
                    _ => unreachable!(),
                };
                self.output += &(text + "\n");
            }
            Stmt::Block(declared, body) => {
                for variable in declared {
                    match variable.ty {
                        _ if self.dialect != Dialect::Setlan => self.variables.remove(&variable.id),
                        Type::Int => self.variables.insert(variable.id, Value::Int(0)),
                        Type::Bool => self.variables.insert(variable.id, Value::Bool(false)),
                        _ => self.variables.insert(variable.id, Value::Set(BTreeSet::new())),
                    };
                }
                self.all(body)?;
            }
            Stmt::Each(counter, direction, set, body) => {
                let Value::Set(set) = self.value(set)? else { unreachable!() };
                let mut elements = Vec::from_iter(set);
                elements
                    .sort_by_key(|&element| if *direction == "max" { -element } else { element });
                for element in elements {
                    self.variables.insert(counter.id, Value::Int(element));
                    self.all(body)?;
                }
            }
            Stmt::If(condition, then, otherwise) => {
                let holds = self.holds(condition)?;
                self.all(if holds { then } else { otherwise })?
            }
            Stmt::While(condition, body) => {
                let mut turns = 0;
                while self.holds(condition)? {
                    turns += 1;
                    self.all(body)?;
                }
                self.fewest_turns = self.fewest_turns.min(turns);
            }
            Stmt::Count(counter, [first, last], body) => {
                let (Value::Int(first), Value::Int(last)) = (self.value(first)?, self.value(last)?)
                else {
                    unreachable!()
                };
                self.fewest_turns = self.fewest_turns.min(last - first + 1).max(0);
                for count in first..=last {
                    self.variables.insert(counter.id, Value::Int(count));
                    self.all(body)?;
                }
            }
        }
        Ok(())
    }

    fn spend(&mut self, steps: usize) -> Result<(), Stop> {
        self.steps += steps;
        if self.steps > MAX_STEPS { Err(TOO_MUCH) } else { Ok(()) }
    }

    fn holds(&mut self, condition: &Expr) -> Result<bool, Stop> {
        self.spend(1)?;
        Ok(self.value(condition)? == Value::Bool(true))
    }

    fn value(&mut self, expr: &Expr) -> Result<Value, Stop> {
        let value = match expr {
            Expr::Int(value) => Value::Int((*value).into()),
            Expr::Bool(value) => Value::Bool(*value),
            Expr::Cell(cell) => {
                Value::Canvas(cell.iter().map(|&cell| naive_layout::cells_of(cell)).collect())
            }
            Expr::Read(variable, id) => {
                self.variables.get(&variable.id).cloned().ok_or(("uninitialized", *id))?
            }
            Expr::Apply("/\\", args, _) => {
                Value::Bool(self.holds(&args[0])? && self.holds(&args[1])?)
            }
            Expr::Apply("\\/", args, _) => {
                Value::Bool(self.holds(&args[0])? || self.holds(&args[1])?)
            }
            Expr::Apply(operator, args, id) => {
                let args = args.iter().map(|arg| self.value(arg)).collect::<Result<Vec<_>, _>>()?;
                let value = self
                    .apply(operator, &args)
                    .map_err(|kind| if kind == TOO_MUCH.0 { TOO_MUCH } else { (kind, *id) })?;
                self.spend(match &value {
                    Value::Canvas(grid) => {
                        grid.iter().map(|row| row.len() + 8).sum::<usize>() / 100
                    }
                    Value::Set(set) => set.len() / 10,
                    _ => 0,
                })?;
                value
            }
        };
        if let Expr::Read(_, id) | Expr::Apply(.., id) = expr {
            self.passed.insert(*id);
        }
        Ok(value)
    }

    fn apply(&self, operator: &str, args: &[Value]) -> Result<Value, &'static str> {
        use Value::{Bool, Canvas, Int, Set};
        let inner = operator.trim_matches(['<', '>']);
        Ok(match (operator, args) {
            _ if operator.starts_with(char::is_alphabetic) => naive_layout::call(operator, args)?,
            ("{}", _) => Set(args
                .iter()
                .map(|arg| if let Int(element) = arg { *element } else { unreachable!() })
                .collect()),
            ("++", [Set(a), Set(b)]) => Set(a | b),
            ("\\", [Set(a), Set(b)]) => Set(a - b),
            ("><", [Set(a), Set(b)]) => Set(a & b),
            ("@", [Int(a), Set(b)]) => Bool(b.contains(a)),
            ("$?", [Set(a)]) => Int(a.len() as i64),
            ("<?", [Set(a)]) => Int(*a.first().ok_or("empty-set")?),
            (">?", [Set(a)]) => Int(*a.last().ok_or("empty-set")?),
            (_, [Int(n), Set(set)]) => {
                Set(set.iter().map(|x| arithmetic(inner, *n, *x)).collect::<Result<_, _>>()?)
            }
            (_, [Set(set), Int(n)]) => {
                Set(set.iter().map(|x| arithmetic(inner, *x, *n)).collect::<Result<_, _>>()?)
            }
            ("=", [a, b]) => Bool(a == b),
            ("/=", [a, b]) => Bool(a != b),
            ("<", [Int(a), Int(b)]) => Bool(a < b),
            ("<=", [Int(a), Int(b)]) => Bool(a <= b),
            (">", [Int(a), Int(b)]) => Bool(a > b),
            (">=", [Int(a), Int(b)]) => Bool(a >= b),
            ("^", [Bool(a)]) => Bool(!a),
            ("-", [Int(a)]) => Int(arithmetic("-", 0, *a)?),
            (_, [Int(a), Int(b)]) => Int(arithmetic(operator, *a, *b)?),
            ("'", [Canvas(a)]) => Canvas(transposed(a)),
            ("$", [Canvas(a)]) => Canvas(match self.dialect {
                Dialect::Lanscii => cells_turned(a),
                Dialect::LansciiGrid => cells_turned(&grid_turned(a)),
                _ => grid_turned(a),
            }),
            ("&", [Canvas(a), Canvas(b)]) => Canvas(stacked(a, b)?),
            ("~", [Canvas(a), Canvas(b)]) => {
                Canvas(transposed(&stacked(&transposed(a), &transposed(b))?))
            }
            _ => unreachable!("`{operator}` on the wrong types"),
        })
    }
}

fn arithmetic(operator: &str, a: i64, b: i64) -> Result<i64, &'static str> {
    let quotient = || (a as f64 / b as f64).floor() as i64;
    let exact = match operator {
        "+" => a + b,
        "-" => a - b,
        "*" => a * b,
        _ if b == 0 => return Err("division-by-zero"),
        "/" => quotient(),
        _ => a - quotient() * b,
    };
    i32::try_from(exact).map(i64::from).or(Err("overflow"))
}

fn transposed(grid: &Grid) -> Grid {
    (0..grid.first().map_or(0, Vec::len)).map(|x| grid.iter().map(|row| row[x]).collect()).collect()
}

fn grid_turned(grid: &Grid) -> Grid {
    transposed(&grid.iter().rev().cloned().collect())
}

fn cells_turned(grid: &Grid) -> Grid {
    let turn = |cell: &char| r"/\|-_".find(*cell).map_or(*cell, |at| br"\/-||"[at].into());
    grid.iter().map(|row| row.iter().map(turn).collect()).collect()
}

fn stacked(top: &Grid, bottom: &Grid) -> Result<Grid, &'static str> {
    match (top.first(), bottom.first()) {
        (Some(a), Some(b)) if a.len() != b.len() => Err("canvas-mismatch"),
        _ => Ok([&top[..], bottom].concat()),
    }
}
