//! Makes up a program's inputs, and says what they were.

use std::collections::HashMap;

use lanscii_runtime::Canvas;

use crate::interpreter::{Trial, Trials};
use crate::ir::{self, Program, Stmt, Type, Value, VarId};
use crate::source::Span;

/// The integers that each trial takes in turn: equal and unequal, odd and even. The last few are
/// only for breaking a join, and are no reason to warn of one.
const INTEGERS: [[i32; 3]; 14] = [
    [1, 1, 1],
    [2, 2, 2],
    [3, 3, 3],
    [4, 4, 4],
    [5, 6, 2],
    [6, 3, 4],
    [7, 2, 7],
    [8, 7, 1],
    [0, 0, 0],
    [0, 1, 2],
    [2, 0, 1],
    [-1, -1, 3],
    [-3, 2, -2],
    [40, 11, 100],
];

/// The bits of each are the booleans that its trial takes in turn.
const BOOLEANS: [u8; 8] = [7, 3, 0, 4, 6, 2, 1, 5];

/// A trial ends when it asks for more values than a message should name.
const MAX_VALUES: usize = 12;

#[derive(Clone, Copy)]
pub enum Sample {
    Defaults,
    /// A row of the tables. Canvases have their defaults.
    Small(usize),
    /// Canvases are made up too.
    Any(usize),
}

impl Sample {
    pub fn small() -> impl Iterator<Item = Self> {
        (0..BOOLEANS.len()).map(Self::Small)
    }

    pub fn any() -> impl Iterator<Item = Self> {
        (0..INTEGERS.len()).map(Self::Any)
    }
}

pub struct Sampler<'a> {
    program: &'a Program,
    trials: Trials,
    reads: HashMap<Span, VarId>,
}

impl<'a> Sampler<'a> {
    pub fn new(program: &'a Program) -> Self {
        Self { program, trials: Trials::of(program), reads: reads(program) }
    }

    /// Whether the program takes anything, and no canvas that is unknown.
    pub fn can_vary(program: &Program) -> bool {
        let params = &program.functions[0].params;
        let is_known = |&var: &VarId| {
            program.variables[var].ty != Type::Canvas || default(program, var).is_some()
        };
        !(params.is_empty() && reads(program).is_empty()) && params.iter().all(is_known)
    }

    /// Also returns the values that it took, in words.
    pub fn attempt(&self, sample: Sample, steps: u64) -> (String, Trial) {
        let row = if let Sample::Small(row) | Sample::Any(row) = sample { row } else { 1 };
        let (mut named, mut integers) = (Vec::new(), INTEGERS[row].into_iter().cycle());
        let mut booleans = (0..3).map(|bit| BOOLEANS[row % BOOLEANS.len()] >> bit & 1 == 1).cycle();
        let mut take = |var: VarId| {
            let variable = &self.program.variables[var];
            let value: Value = match (variable.ty, default(self.program, var), sample) {
                (_, Some(default), Sample::Defaults)
                | (Type::Canvas, Some(default), Sample::Small(_)) => default.clone(),
                (Type::Canvas, ..) => {
                    Canvas::literal(&["x"]).tiled(integers.next()?, integers.next()?).ok()?.into()
                }
                (Type::Int, ..) => integers.next()?.into(),
                _ => booleans.next()?.into(),
            };
            named.push(format!("{} = {}", variable.name, literal(&value)));
            Some(value)
        };
        let arguments =
            self.program.functions[0].params.iter().filter_map(|&var| take(var)).collect();
        let mut allowance = 0..MAX_VALUES;
        let mut answer = |at| allowance.next().and_then(|_| take(*self.reads.get(&at)?));
        let trial = self.trials.run(arguments, &mut answer, steps);
        (if named.is_empty() { String::new() } else { format!("`{}`", named.join(", ")) }, trial)
    }
}

/// The variable that is read into at each place.
fn reads(program: &Program) -> HashMap<Span, VarId> {
    let mut reads = HashMap::new();
    ir::walk(&program.functions[0].body, &mut |stmt| match stmt {
        Stmt::Assign(var, value) if value.acts() => _ = reads.insert(value.span, *var),
        _ => {}
    });
    reads
}

fn default(program: &Program, var: VarId) -> Option<&Value> {
    program.defaults.iter().find(|default| default.0 == var)?.1.as_constant()
}

fn literal(value: &Value) -> String {
    const MAX_CELLS: usize = 24;
    match value {
        Value::Canvas(canvas) if canvas.is_empty() => "#".to_owned(),
        Value::Canvas(canvas) if value.cells() > MAX_CELLS => {
            format!("tile(…, {}, {})", canvas.width(), canvas.height())
        }
        Value::Canvas(canvas) => format!("<{:?}>", canvas.to_string()),
        _ => value.to_string(),
    }
}
