//! The benchmark: `cargo bench`, or `cargo bench -- SECTION…`.
//!
//! Every figure is a ratio within one run, of the best of several alternating tries.

mod compiler;
mod kernels;
mod measure;
mod programs;
mod sets;
mod sprites;

use measure::Bench;

type Section = (&'static str, fn(&Bench));

/// Those that use much memory come last, because a child's peak counts its parent's.
const SECTIONS: &[Section] = &[
    ("screens", programs::screens),
    ("peers", programs::peers),
    ("drawings", programs::drawings),
    ("layouts", programs::layouts),
    ("text", programs::text),
    ("languages", programs::other_languages),
    ("growth", programs::growth),
    ("sets", sets::against_other_sets),
    ("interpreter", programs::interpreter),
    ("marking", programs::marking),
    ("compiler", compiler::translating),
    ("rustc", compiler::building),
    ("macro", compiler::cold_macro_build),
    ("sprites", sprites::frame),
    ("kernels", kernels::canvases),
];

fn main() {
    let wanted: Vec<_> =
        std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    let names: Vec<_> = SECTIONS.iter().map(|&(name, _)| name).collect();
    assert!(wanted.iter().all(|name| names.contains(&name.as_str())), "the sections are {names:?}");
    let bench = Bench::new();
    println!("| measure | ours | other | ratio | target |\n|---|---|---|---|---|");
    for (name, section) in SECTIONS {
        if wanted.is_empty() || wanted.iter().any(|wanted| wanted == name) {
            section(&bench);
        }
    }
}
