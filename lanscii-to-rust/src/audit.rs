//! For the tests and the fuzzer: are the analyses and the rewrites right about a program?

use crate::Language;
use crate::front::Unit;
use crate::passes::{self, Effort, audit};
use crate::pipeline::on_large_stack;
use crate::source::Source;

const FULL: Effort = Effort::FULL;

/// Each budget turned down, and then all of them.
const REDUCED: [Effort; 10] = [
    Effort { terms: 1, ..FULL },
    Effort { terms: 2, unrolled_turns: 0, ..FULL },
    Effort { terms: 3, factor: 3, ..FULL },
    Effort { rounds: 1, wrong_guesses: 1, ..FULL },
    Effort { conditions: 1, ..FULL },
    Effort { question: 300, steps: 3000, ..FULL },
    Effort { rehearsals: 1, ..FULL },
    Effort { unrolled_turns: 0, ..FULL },
    Effort { unrolled_nodes: 30, ..FULL },
    Effort {
        rehearsals: 1,
        terms: 2,
        factor: 8,
        conditions: 1,
        condition_size: 2,
        question: 0,
        steps: 0,
        steps_per_node: 0,
        rounds: 1,
        wrong_guesses: 0,
        unrolled_turns: 2,
        unrolled_nodes: 50,
    },
];

/// Runs a program without optimising it, once for each list of integers, which stand for all its
/// inputs. It is analysed at full effort, and with the reduced budgets that `choice` picks in turn.
/// It is also run as it is rewritten for Rust.
///
/// # Errors
///
/// Says which claim is false, and where. A program with errors has no claims.
pub fn audit(
    language: Language,
    source: &[u8],
    runs: &[Vec<i32>],
    choice: usize,
) -> Result<(), String> {
    let source = Source::decode("", source);
    on_large_stack(|| {
        let Some(program) = Unit::new(&source).analyse(language.front_end()) else { return Ok(()) };
        [FULL, REDUCED[choice % REDUCED.len()]].into_iter().try_for_each(|effort| {
            let mut analysed = program.clone();
            let (warnings, _) = passes::analyse(&mut analysed, true, effort);
            let verdict = audit::facts(program.clone(), effort, runs)
                .and_then(|()| audit::conclusions(&analysed, &warnings, runs))
                .and_then(|()| {
                    passes::prepare_for_rust(&mut analysed);
                    audit::rewrites(&program, &analysed, runs)
                });
            verdict.map_err(|(span, what)| {
                let place = source.place(span.start);
                format!("{what} is false at {}:{}, with {effort:?}", place.line, place.column)
            })
        })
    })
}
