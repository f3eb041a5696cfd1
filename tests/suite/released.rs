//! Programs and generated files as users stored them, which must work with every later release.
//! They are never generated again: a new release adds a folder.

use std::fs;

use lanscii_runtime::RunOptions;

use crate::support::{Folder, ROOT, finish, programs_below};

macro_rules! released {
    ($module:ident in $folder:literal: $($name:ident)*) => {
        mod $module {$(
            #[test]
            fn $name() {
                #[allow(clippy::all)]
                mod generated {
                    include!(concat!("../released/", $folder, "/", stringify!($name), ".rs"));
                }
                super::verify(generated::program(), concat!($folder, "/", stringify!($name)));
            }
        )*}
    };
}

/// The `.out` file has the output, then the kind and line of any error.
fn verify(program: lanscii_runtime::Program<'_>, name: &str) {
    let beside = |extension| {
        fs::read(format!("{ROOT}/tests/released/{name}.{extension}")).unwrap_or_default()
    };
    let (folder, mut options, mut output) = (Folder::with(&[]), RunOptions::default(), Vec::new());
    if name.ends_with("media") {
        (options.frames, options.record) = (Some(1), Some(folder.path("a.gif")));
    }
    if let Err(error) = program.with_options(options).run_with(&beside("in")[..], &mut output) {
        output.extend(format!("{} {}\n", error.kind(), error.position().unwrap().line).bytes());
    }
    assert_eq!(String::from_utf8(output).unwrap(), String::from_utf8(beside("out")).unwrap());
    assert_eq!(folder.path("a.gif").exists(), name.ends_with("media"));
}

released! {
    first in "0.1":
    maze diamond rotate_cells fresh_on_every_entry pyramid operators each_on_both_sides loops
    globals_and_conversions no_value recursion built_ins arrays leaving_an_attempt media
}

// Between them, these call all that the compiler of their time could.
released! {
    second in "0.1-r2":
    bars built_ins conversions_allowed division_by_zero drawn_by_calls each_on_both_sides
    empty_canvas every_error_is_caught every_input faces files_and_media functions
    functions_of_input inputs leaving_an_attempt operand_table operators_of_asgard
    operators_of_setlan pinwheel primes pyramid raiz set_chain sieve tall_literal
    text_in_a_cell values_are_copied variables weave
}

// These add the layout functions, text cells and the calls that stand for whole loops.
released! {
    third in "0.1-r3":
    edges_of_sizes every_function halves mirror plot sign vast_canvas wall
}

// These add the views, colour, words and characters of several parts.
released! {
    fourth in "0.1-r4":
    chart every_view maze scroller status
}

/// The first release's compiler could write these calls, and no stored file has them.
#[test]
fn calls_that_are_no_longer_generated_still_work() {
    use lanscii_runtime::support::{canvas_input, length_of};
    let canvas = lanscii_runtime::Canvas::from_text("//").unwrap();
    assert_eq!((canvas_input(&canvas).width(), canvas_input(canvas.clone()).height()), (2, 1));
    assert_eq!(length_of("año"), 3);
}

#[test]
fn inputs_are_still_given_from_rust_and_by_main() {
    mod module {
        include!("../released/0.1-r2/every_input.rs");
    }
    mod binary {
        include!("../released/0.1-r2/every_input_with_main.rs");
        const _: fn() -> std::process::ExitCode = main;
    }
    assert_eq!(module::program_with(1, true, "a").render().unwrap(), "-a-\n");
}

#[test]
fn sources_keep_their_meaning() {
    for program in programs_below("tests/released") {
        let beside =
            |extension| fs::read_to_string(program.with_extension(extension)).unwrap_or_default();
        let folder = Folder::with(&[]);
        let finished = finish(
            folder.command("run --color always --frames 1 --record a.gif").arg(&program),
            beside("in"),
        );
        let errors: String =
            finished.errors().iter().map(|(kind, line, _)| format!("{kind} {line}\n")).collect();
        assert_eq!(finished.stdout + &errors, beside("out"), "{}", program.display());
    }
}
