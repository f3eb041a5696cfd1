//! Follows each canvas's width and height, as sums of multiples of inputs and loop counts, and
//! whether it can be empty. It finds the joins that cannot fail, and those that must.

mod clash;
mod induction;
mod linear;
mod looping;
mod recurrence;
mod shape;
mod spelling;
mod symbols;
mod unbounded;

use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

use clash::Clash;
use induction::Induction;
use linear::Linear;
use shape::{Measure, Shape, Verdict};
use symbols::{Bounds, Symbols};

use super::flow::{self, Analysis, Flow, Loop, Site};
use super::interval::Interval;
use crate::diagnostic::Diagnostic;
use crate::ir::{
    CanvasOp, Comparison, Expr, ExprKind, IntOp, Op, Program, Proof, Storage, Type, Value, VarId,
    VarMap, Variables,
};
use crate::source::Span;

/// The size of each canvas expression that always has one, by the place of its last operation.
#[derive(Default)]
pub struct Sizes {
    symbols: Symbols,
    found: HashMap<Span, [Option<Linear>; 2]>,
}

impl Sizes {
    pub fn constant(&self, place: Span) -> Option<[usize; 2]> {
        let [width, height] = self
            .found
            .get(&place)?
            .each_ref()
            .map(|size| size.as_ref()?.as_constant()?.try_into().ok());
        Some([width?, height?])
    }

    /// The width and the height in the program's terms, given that its loops run.
    pub fn spelt(&self, place: Span) -> [Option<String>; 2] {
        [0, 1].map(|index| self.symbols.spelt(self.found.get(&place)?[index].as_ref()?))
    }
}

#[derive(Default)]
pub struct Findings {
    /// Warnings of the joins that are sure to fail.
    pub clashes: Vec<Diagnostic>,
    /// The joins whose edges are not proved to agree.
    pub undecided: Vec<Span>,
    pub sizes: Sizes,
}

/// Also notes in the program which joins need no check.
pub fn run(program: &mut Program) -> Findings {
    let mut draws = false;
    program.for_each_node_mut(&mut |node| draws |= node.ty == Type::Canvas);
    if !draws {
        return Default::default();
    }
    let mut shapes = Shapes::new(program, Assuming::Nothing);
    flow::run(program, &mut shapes);
    let mut undecided = Vec::new();
    program.for_each_node_mut(&mut |node| {
        if let ExprKind::Apply(Op::Canvas(_, proof), _) = &mut node.kind {
            match shapes.joins.get(&node.span) {
                Some(Finding::Fits { is_small: true }) => *proof = Proof::Native,
                Some(Finding::Clashes(_) | Finding::Unknown) => undecided.push(node.span),
                Some(Finding::Unreached) => *proof = Proof::Native,
                Some(Finding::Fits { is_small: false }) | None => {}
            }
        }
    });
    let mut clashes: BTreeMap<_, _> = shapes.take_clashes().collect();
    if shapes.has_idle_loops {
        shapes = Shapes::new(program, Assuming::LoopsRun);
        flow::run(program, &mut shapes);
        clashes = shapes.take_clashes().chain(clashes).collect();
    }
    let sizes = Sizes { symbols: shapes.symbols, found: shapes.sizes };
    Findings { clashes: clashes.into_values().collect(), undecided, sizes }
}

/// Proofs assume nothing. A warning may assume more, and then says so.
#[derive(Clone, Copy, PartialEq)]
enum Assuming {
    Nothing,
    /// Each loop runs, unless its count depends on the turn of another.
    LoopsRun,
}

/// What a join has done every time that it was walked.
enum Finding {
    Unreached,
    Fits { is_small: bool },
    Clashes(Box<Diagnostic>),
    Unknown,
}

#[derive(Clone, PartialEq)]
enum Fact {
    /// There is none: the variable is unassigned, or the program has stopped.
    NoValue,
    Unknown,
    Int(Linear),
    Canvas(Rc<Shape>),
}

#[derive(Clone)]
struct State {
    variables: VarMap<Fact>,
    bounds: Bounds,
    /// Whether the conditions on the way here contradict each other.
    impossible: bool,
}

struct Shapes {
    symbols: Symbols,
    types: Vec<Type>,
    joins: HashMap<Span, Finding>,
    /// How many more nodes may be walked in order to follow loops turn by turn.
    unrolling_left: usize,
    is_unrolling: bool,
    assuming: Assuming,
    /// Whether assuming that loops run would tell more.
    has_idle_loops: bool,
    outermost_loop: Option<Induction>,
    sizes: HashMap<Span, [Option<Linear>; 2]>,
}

impl Shapes {
    fn new(program: &Program, assuming: Assuming) -> Self {
        Self {
            symbols: Symbols::default(),
            types: program.variables.0.iter().map(|variable| variable.ty).collect(),
            joins: HashMap::new(),
            unrolling_left: looping::MAX_UNROLLED_NODES,
            is_unrolling: false,
            assuming,
            has_idle_loops: false,
            outermost_loop: None,
            sizes: HashMap::new(),
        }
    }

    fn measure<'a>(&'a mut self, state: &'a State) -> Measure<'a> {
        Measure { symbols: &mut self.symbols, bounds: &state.bounds }
    }

    fn unknown(&mut self, ty: Type, origin: Span) -> Fact {
        match ty {
            Type::Int => Fact::Int(self.symbols.unknown(Interval::ANY)),
            Type::Canvas => Fact::Canvas(Shape::unknown(&mut self.symbols, false, origin).into()),
            _ => Fact::Unknown,
        }
    }

    fn choice(&mut self, a: (&Fact, &Bounds), b: (&Fact, &Bounds)) -> Fact {
        match (a.0, b.0) {
            (Fact::NoValue, fact) | (fact, Fact::NoValue) => fact.clone(),
            (Fact::Int(x), Fact::Int(y)) => Fact::Int(self.symbols.either((x, a.1), (y, b.1))),
            (Fact::Canvas(x), Fact::Canvas(y)) => {
                Fact::Canvas(shape::either(&mut self.symbols, (x, a.1), (y, b.1)).into())
            }
            _ => Fact::Unknown,
        }
    }

    /// Notes that a value has turned out to be at least zero.
    fn bound(&self, state: &mut State, value: Linear) {
        let range = self.symbols.range(&value, &state.bounds);
        state.impossible |= range.high < 0;
        if range.low < 0 && range.high >= 0 {
            state.bounds.add(value);
        }
    }

    fn take_clashes(&mut self) -> impl Iterator<Item = (Span, Diagnostic)> {
        self.joins.drain().filter_map(|(span, finding)| match finding {
            Finding::Clashes(warning) => Some((span, *warning)),
            _ => None,
        })
    }

    fn note_size(&mut self, place: Span, shape: &Shape) {
        /// Sizes are for people to look at, and nobody reads a longer program.
        const MAX_NOTED: usize = 20_000;
        if let Some(known) = self.sizes.get_mut(&place) {
            known
                .iter_mut()
                .zip(&shape.extents)
                .for_each(|(known, extent)| _ = known.take_if(|size| *size != extent.size));
        } else if self.sizes.len() < MAX_NOTED {
            self.sizes
                .insert(place, shape.extents.each_ref().map(|extent| Some(extent.size.clone())));
        }
    }

    fn arithmetic(&mut self, op: IntOp, a: &Linear, b: &Linear) -> Linear {
        match op {
            IntOp::Add => self.symbols.tamed(a + b),
            IntOp::Sub => self.symbols.tamed(a - b),
            IntOp::Neg => a * -1,
            IntOp::Mul => self.symbols.product(a, b),
            _ => self.symbols.division(op, a, b),
        }
    }

    fn join(
        &mut self,
        state: &State,
        join: &Expr,
        op: CanvasOp,
        operands: [&Shape; 2],
        site: &Site<'_>,
    ) -> Fact {
        let (shape, verdict) = self.measure(state).join(op, operands[0], operands[1], join.span);
        if !site.rehearsing() && !state.impossible {
            let finding = match (self.joins.remove(&join.span), verdict) {
                (None | Some(Finding::Unreached), Verdict::Fits { is_small }) => {
                    Finding::Fits { is_small }
                }
                (Some(Finding::Fits { is_small: so_far }), Verdict::Fits { is_small }) => {
                    Finding::Fits { is_small: so_far && is_small }
                }
                (None | Some(Finding::Unreached), Verdict::Clashes) => {
                    let clash = Clash { join, op, operands, assuming: self.assuming };
                    Finding::Clashes(clash.warning(&self.symbols, site.variables).into())
                }
                (Some(clashes @ Finding::Clashes(_)), Verdict::Clashes) => clashes,
                _ => Finding::Unknown,
            };
            self.joins.insert(join.span, finding);
        }
        if verdict == Verdict::Clashes { Fact::NoValue } else { Fact::Canvas(shape.into()) }
    }
}

impl Analysis for Shapes {
    type State = State;
    type Fact = Fact;

    fn start(&mut self, variables: &Variables) -> State {
        let mut known = VarMap::new(variables.len(), Fact::Unknown);
        for (var, input) in
            (0..).map(VarId).zip(&variables.0).filter(|(_, v)| v.storage == Storage::Input)
        {
            let fact = self.unknown(input.ty, Span::default());
            if let Fact::Int(value) = &fact {
                self.symbols.name(value, &input.name);
            }
            known.set(var, fact);
        }
        State { variables: known, bounds: Bounds::default(), impossible: false }
    }

    fn merge(&mut self, state: &mut State, other: &State) {
        if state.impossible {
            *state = other.clone();
        } else if !other.impossible {
            state.variables.merge(&other.variables, |a, b| {
                self.choice((a, &state.bounds), (b, &other.bounds))
            });
            state.bounds.keep_common(&other.bounds);
        }
    }

    fn either(&mut self, a: Fact, b: Fact) -> Fact {
        self.choice((&a, &Bounds::default()), (&b, &Bounds::default()))
    }

    fn declare(&mut self, state: &mut State, var: VarId) {
        state.variables.set(var, Fact::NoValue);
    }

    fn assign(&mut self, state: &mut State, var: VarId, fact: Fact, site: &Site<'_>) {
        let variable = &site.variables[var];
        if let (Fact::Int(value), false) = (&fact, variable.is_temporary) {
            self.symbols.name(value, &variable.name);
        }
        state
            .variables
            .set(var, if variable.storage == Storage::Global { Fact::Unknown } else { fact });
    }

    fn forget(&mut self, state: &mut State, var: VarId) {
        state.variables.set(var, Fact::Unknown);
    }

    fn node(
        &mut self,
        state: &mut State,
        node: &mut Expr,
        args: &[Fact],
        site: &mut Site<'_>,
    ) -> Fact {
        self.unrolling_left = self.unrolling_left.saturating_sub(self.is_unrolling.into());
        if matches!(node.op(), Some(Op::Canvas(op, _)) if op.is_join()) {
            self.joins.entry(node.span).or_insert(Finding::Unreached);
        }
        let fact = match (&node.kind, args) {
            _ if args.contains(&Fact::NoValue) => Fact::NoValue,
            (ExprKind::Constant(Value::Int(value)), _) => Fact::Int(i128::from(*value).into()),
            (ExprKind::Constant(Value::Canvas(canvas)), _) => {
                Fact::Canvas(Shape::of(canvas, node.span).into())
            }
            (&ExprKind::Read { var, .. }, _) => match state.variables.get(var) {
                Fact::Unknown => {
                    let fact = self.unknown(node.ty, node.span);
                    self.assign(state, var, fact.clone(), site);
                    fact
                }
                fact => fact,
            },
            (
                &ExprKind::Apply(Op::Int(op, _), _),
                [Fact::Int(a), .., Fact::Int(b)] | [Fact::Int(a @ b)],
            ) => Fact::Int(self.arithmetic(op, a, b)),
            (ExprKind::Apply(Op::Canvas(CanvasOp::TurnCells, _), _), [same]) => same.clone(),
            (ExprKind::Apply(Op::Canvas(..), _), [Fact::Canvas(shape)]) => {
                Fact::Canvas(shape.transposed().into())
            }
            (&ExprKind::Apply(Op::Canvas(op, _), _), [Fact::Canvas(a), Fact::Canvas(b)]) => {
                self.join(state, node, op, [a, b], site)
            }
            _ => self.unknown(node.ty, node.span),
        };
        if let (Fact::Canvas(shape), false) = (&fact, site.rehearsing() || state.impossible) {
            self.note_size(node.span, shape);
        }
        fact
    }

    fn assume(&mut self, state: &mut State, holds: Comparison, args: &[Expr], facts: &[Fact]) {
        match facts {
            [Fact::Int(a), Fact::Int(b)] => {
                let (excess, lack) = (a - b, b - a);
                let range = self.symbols.range(&excess, &state.bounds);
                match holds {
                    Comparison::Less => self.bound(state, lack + -1),
                    Comparison::LessOrEqual => self.bound(state, lack),
                    Comparison::Greater => self.bound(state, excess + -1),
                    Comparison::GreaterOrEqual => self.bound(state, excess),
                    Comparison::Equal => {
                        [excess, lack].into_iter().for_each(|value| self.bound(state, value))
                    }
                    Comparison::NotEqual if range.low == 0 => self.bound(state, excess + -1),
                    Comparison::NotEqual if range.high == 0 => self.bound(state, lack + -1),
                    Comparison::NotEqual => {}
                }
            }
            [Fact::Canvas(a), Fact::Canvas(b)] => {
                let Some(empty) =
                    [a, b].iter().position(|shape| self.measure(state).is_empty(shape))
                else {
                    return;
                };
                let (shape, var) = ([b, a][empty], args[1 - empty].as_variable());
                let measure = self.measure(state);
                let is_equal = holds == Comparison::Equal;
                let contradicted =
                    if is_equal { measure.is_filled(shape) } else { measure.is_empty(shape) };
                state.impossible |= contradicted;
                let known = if is_equal {
                    &facts[empty]
                } else {
                    &Fact::Canvas(Shape { filled: true, ..Shape::clone(shape) }.into())
                };
                var.into_iter().for_each(|var| state.variables.set(var, known.clone()));
            }
            _ => {}
        }
    }

    fn looping(flow: &mut Flow<'_, Self>, entry: State, looping: Loop<'_, Fact>) -> Option<State> {
        looping::walk(flow, entry, looping)
    }
}
