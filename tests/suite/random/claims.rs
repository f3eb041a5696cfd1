//! Every fact of the analyses, against unoptimised runs of the random programs and of the corpus.

use lanscii_to_rust::Language;
use lanscii_to_rust::audit::audit;

use super::tree::Dialect;
use super::{Generator, drawings, functions, generate, print, slow_seeds};
use crate::support::machine::thinned;
use crate::support::programs_below;

fn hold(language: Language, text: &str, runs: &[Vec<i32>], seed: u64) {
    if let Err(wrong) = audit(language, text.as_bytes(), runs, seed as usize) {
        panic!("seed {seed}: {wrong}, for one of {runs:?}:\n{text}");
    }
}

fn hold_of(generator: Generator, dialect: Dialect, usual: &str) {
    let language = Language::of_path(format!("a.{}", dialect.extension())).unwrap();
    for seed in slow_seeds(usual) {
        let (program, runs) = generator(dialect, seed);
        hold(language, &print::program(dialect, &program).0, &runs, seed);
    }
}

#[test]
fn about_drawings() {
    hold_of(drawings::program, Dialect::Lanscii, "0..45");
}

#[test]
fn about_layouts() {
    hold_of(drawings::layout, Dialect::Lanscii, "0..54");
}

#[test]
fn about_any_lanscii() {
    hold_of(generate::program, Dialect::LansciiGrid, "0..9");
}

#[test]
fn about_sets() {
    hold_of(generate::program, Dialect::Setlan, "0..4");
}

#[test]
fn about_functions() {
    for seed in slow_seeds("0..18") {
        let language = [Language::Luma, Language::Dibujar][seed as usize % 2];
        hold(language, &functions::program(language == Language::Dibujar, seed), &[vec![]], seed);
    }
}

#[test]
fn about_the_corpus() {
    let runs = [vec![7; 8], vec![1, 0, -2, 3, 5, 2, 1, 4], vec![-50_000; 8]];
    let files = ["tests/cases", "examples", "bench"].into_iter().flat_map(programs_below);
    for (seed, file) in thinned((0..).zip(files), 11) {
        let source = std::fs::read(&file).unwrap();
        let verdict = audit(Language::of_path(&file).unwrap(), &source, &runs, seed);
        assert_eq!(verdict, Ok(()), "{}", file.display());
    }
}
