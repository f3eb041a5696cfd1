//! Seeded random programs: a naive evaluator, the interpreter and compiled code must agree on
//! what each prints, and on which error it stops with and where.
//!
//! `LANSCII_SEEDS=1000..3000` runs other seeds than the usual ones.

mod claims;
mod deferring;
mod drawings;
mod foresight;
mod functions;
mod generate;
mod layout;
mod naive;
mod naive_layout;
mod print;
mod sized;
mod tree;

use std::collections::HashSet;
use std::path::Path;

use crate::support::batch::{Route, verify_all};
use crate::support::case::Case;
use crate::support::machine::is_thorough;
use crate::support::{SCRATCH, finish, lanscii, write};
use tree::{Dialect, Stmt};

const DRAWINGS: &str = "500..530";
const LAYOUTS: &str = "700..740";

fn seeds(usual: &str) -> std::ops::Range<u64> {
    let seeds = std::env::var("LANSCII_SEEDS").unwrap_or(usual.to_owned());
    let (first, end) = seeds.split_once("..").unwrap();
    first.parse().unwrap()..end.parse().unwrap()
}

/// As [`seeds`], where each is slow. The quick tests take the first fifth.
fn slow_seeds(usual: &str) -> std::ops::Range<u64> {
    let all = seeds(usual);
    let is_whole = is_thorough() || std::env::var_os("LANSCII_SEEDS").is_some();
    if is_whole { all } else { all.start..all.start + (all.end - all.start).div_ceil(5) }
}

/// Makes a program, and lists of integers for it to read.
type Generator = fn(Dialect, u64) -> (Stmt, Vec<Vec<i32>>);

fn agree(name: &str, generator: Generator, dialect: Dialect, usual: &str) {
    let (enough, mut cases, mut outcomes) = (slow_seeds(usual), Vec::new(), HashSet::new());
    for seed in seeds(usual) {
        if enough.contains(&seed) || outcomes.len() < 2 {
            let (more, before) = (cases_of(name, generator, dialect, seed), outcomes.len());
            outcomes.extend(more.iter().map(|case| case.errors.is_empty()));
            if enough.contains(&seed) || outcomes.len() > before {
                cases.extend(more);
            }
        }
    }
    assert_eq!(outcomes.len(), 2, "both outcomes must be tested");
    for case in &cases {
        case.verify(lanscii().arg("run").arg(&case.program));
    }
    verify_all(&format!("{name}-{}", dialect.extension()), "2024", &Route::mixed(), &cases);
}

fn cases_of(name: &str, generator: Generator, dialect: Dialect, seed: u64) -> Vec<Case> {
    let (program, inputs) = generator(dialect, seed);
    let (text, places) = print::program(dialect, &program);
    let path = Path::new(SCRATCH).join(format!("{name}/seed{seed}.{}", dialect.extension()));
    write(&path, text);
    let case = |input: Vec<i32>| {
        let mut machine = naive::Machine::new(dialect, input.clone());
        let stop = machine.run(&program).err();
        let error = |(kind, id): naive::Stop| (kind.to_owned(), places[&id].0, Some(places[&id].1));
        (stop != Some(naive::TOO_MUCH)).then(|| Case {
            program: path.clone(),
            input: input.iter().flat_map(|number| format!("{number}\n").into_bytes()).collect(),
            output: machine.output,
            errors: stop.into_iter().map(error).collect(),
        })
    };
    inputs.into_iter().filter_map(case).collect()
}

#[test]
fn lanscii_programs() {
    agree("random", generate::program, Dialect::Lanscii, "0..40");
}

#[test]
fn lanscii_programs_with_grid_rotation() {
    agree("random", generate::program, Dialect::LansciiGrid, "150..165");
}

#[test]
fn asgard_programs() {
    agree("random", generate::program, Dialect::Asgard, "200..220");
}

#[test]
fn setlan_programs() {
    agree("random", generate::program, Dialect::Setlan, "300..330");
}

#[test]
fn lanscii_drawings() {
    agree("drawing", drawings::program, Dialect::Lanscii, DRAWINGS);
}

#[test]
fn lanscii_layouts() {
    agree("layout", drawings::layout, Dialect::Lanscii, LAYOUTS);
}

#[test]
fn the_usual_seeds_reach_every_way_of_drawing() {
    let translated = |(program, _): (Stmt, _)| {
        let text = print::program(Dialect::Lanscii, &program).0;
        lanscii_to_rust::translate("a.lsc", text, &Default::default()).unwrap().rust
    };
    let drawings = seeds(DRAWINGS).map(|seed| drawings::program(Dialect::Lanscii, seed));
    let layouts = seeds(LAYOUTS).map(|seed| drawings::layout(Dialect::Lanscii, seed));
    let rust: String = drawings.chain(layouts).map(translated).collect();
    let calls = "repeat( try_repeat( grow_each( try_extend( try_extend_both( crop( paste( overlay( pasted_on( reset( try_reset( try_draw(";
    let counts = calls.split(' ').map(|call| (call, rust.matches(&format!(".{call}")).count()));
    assert!(counts.clone().all(|(_, count)| count > 0), "{:?}", Vec::from_iter(counts));
}

#[test]
fn asgard_drawings() {
    agree("drawing", drawings::program, Dialect::Asgard, "600..610");
}

#[test]
fn luma_and_dibujar_programs() {
    let case = |(seed, extension)| {
        let program = Path::new(SCRATCH).join(format!("random/seed{seed}.{extension}"));
        write(&program, functions::program(extension == "dib", seed));
        let reference = finish(lanscii().arg("run").arg(&program), "");
        assert!(matches!(reference.code, Some(0 | 3)), "{}", reference.stderr);
        let errors = reference
            .errors()
            .into_iter()
            .map(|(kind, line, column)| (kind, line, Some(column)))
            .collect();
        Case { program, input: vec![], output: reference.stdout, errors }
    };
    let cases: Vec<_> =
        slow_seeds("400..430").flat_map(|seed| [(seed, "luma"), (seed, "dib")]).map(case).collect();
    verify_all("random-functions", "2024", &Route::mixed(), &cases);
}
