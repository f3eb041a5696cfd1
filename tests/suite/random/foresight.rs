//! What the compiler foresees about random programs, against what the naive evaluator does.

use std::collections::HashMap;

use lanscii_to_rust::{Options, check};

use super::naive::{Machine, TOO_MUCH};
use super::tree::{Dialect, Expr, Id, Stmt};
use super::{Generator, drawings, generate, print, slow_seeds};

const GENERATORS: [(Generator, Dialect); 4] = [
    (generate::program, Dialect::Lanscii),
    (generate::program, Dialect::Setlan),
    (drawings::program, Dialect::Lanscii),
    (drawings::program, Dialect::Asgard),
];

struct Warning {
    kind: &'static str,
    /// How many turns it assumes that every loop makes.
    turns: i64,
}

fn warnings(dialect: Dialect, program: &Stmt) -> (String, HashMap<Id, Warning>) {
    let (text, places) = print::program(dialect, program);
    let found = check(&format!("a.{}", dialect.extension()), &text, &Options::new());
    assert!(!found.has_errors(), "{found}");
    let (rendered, mut warnings) = (found.to_string(), HashMap::new());
    for (warning, rendered) in found.iter().zip(rendered.split("warning[").skip(1)) {
        if rendered.contains("in every trial") {
            continue;
        }
        let turns = rendered.contains("whenever the loops before it run").into();
        let at = places.iter().filter(|(_, place)| **place == (warning.line(), warning.column()));
        warnings.extend(at.map(|(&id, _)| (id, Warning { kind: warning.kind(), turns })));
    }
    (text, warnings)
}

/// Such a statement fails for most inputs, and so is likely to be warned of.
fn with_a_clash(mut program: Stmt, seed: u64) -> Stmt {
    let Stmt::Block(variables, body) = &mut program else { unreachable!() };
    let read = |index: u64, id| Expr::Read(variables[variables.len() - 1 - index as usize % 3], id);
    let operator = ["~", "&"][seed as usize % 2];
    body.push(Stmt::Output(Expr::Apply(
        operator,
        vec![read(seed / 2, Id::MAX - 1), read(seed / 6 + 1, Id::MAX - 2)],
        Id::MAX,
    )));
    program
}

#[test]
fn no_warning_is_contradicted_by_a_run() {
    let mut confirmed = [0; 2];
    for (seed, (generator, dialect)) in slow_seeds("0..240").zip(GENERATORS.into_iter().cycle()) {
        let (program, inputs) = generator(dialect, seed);
        let program =
            if dialect == Dialect::Setlan { program } else { with_a_clash(program, seed / 4) };
        let (text, warnings) = warnings(dialect, &program);
        for input in inputs {
            let mut machine = Machine::new(dialect, input.clone());
            match machine.run(&program) {
                Err((_, id)) => warnings
                    .get(&id)
                    .into_iter()
                    .for_each(|warning| confirmed[usize::from(warning.turns > 0)] += 1),
                Ok(()) => {
                    let is_wrong = |(id, warning): (&Id, &Warning)| {
                        machine.passed.contains(id) && warning.turns <= machine.fewest_turns
                    };
                    assert!(!warnings.iter().any(is_wrong), "seed {seed}, with {input:?}:\n{text}");
                }
            }
        }
    }
    assert!(confirmed.iter().all(|&count| count > 0), "both kinds of warning must be tested");
}

fn without_input(stmt: &mut Stmt, input: &mut impl Iterator<Item = i32>) {
    match stmt {
        Stmt::Input(variable, _) => {
            *stmt = Stmt::Assign(*variable, Expr::Int(input.next().unwrap_or(3)))
        }
        Stmt::If(_, then, otherwise) => {
            then.iter_mut().chain(otherwise).for_each(|stmt| without_input(stmt, input))
        }
        Stmt::Block(_, body)
        | Stmt::While(_, body)
        | Stmt::Count(.., body)
        | Stmt::Each(.., body) => body.iter_mut().for_each(|stmt| without_input(stmt, input)),
        Stmt::Assign(..) | Stmt::Output(_) => {}
    }
}

#[test]
fn every_fault_of_a_program_without_input_is_foreseen() {
    let (seeds, mut faults) = (slow_seeds("0..120"), 0);
    for (seed, (generator, dialect)) in seeds.clone().zip(GENERATORS.into_iter().cycle()) {
        let (mut program, mut inputs) = generator(dialect, seed);
        without_input(&mut program, &mut inputs.pop().unwrap().into_iter());
        let Some((kind, id)) =
            Machine::new(dialect, vec![]).run(&program).err().filter(|&stop| stop != TOO_MUCH)
        else {
            continue;
        };
        let (text, warnings) = warnings(dialect, &program);
        assert_eq!(
            warnings.get(&id).map(|warning| warning.kind),
            Some(kind),
            "seed {seed}:\n{text}"
        );
        faults += 1;
    }
    assert!(12 * faults >= seeds.count());
}

#[test]
fn the_values_that_a_warning_names_fail_there() {
    let (seeds, mut named) = (slow_seeds("0..120"), 0);
    for seed in seeds.clone() {
        let program = with_a_clash(drawings::program(Dialect::Lanscii, seed).0, seed);
        let (text, places) = print::program(Dialect::Lanscii, &program);
        for warning in &check("a.lsc", &text, &Options::new()) {
            let Some(values) = warning.message().strip_prefix("with `") else { continue };
            let values = values.split('`').next().unwrap().split(", ");
            let input = values.map(|value| value.split_once(" = ").unwrap().1.parse().unwrap());
            let stop = Machine::new(Dialect::Lanscii, input.collect()).run(&program).unwrap_err();
            if stop != TOO_MUCH {
                let wanted = ("canvas-mismatch", (warning.line(), warning.column()));
                assert_eq!((stop.0, places[&stop.1]), wanted, "seed {seed}:\n{text}");
                named += 1;
            }
        }
    }
    assert!(24 * named >= seeds.count());
}
