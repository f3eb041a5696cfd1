//! Files that a released compiler generated, which must build and run against every later runtime.
//! They are never generated again: a new release adds a folder.

use std::fs;

use lanscii_runtime::RunOptions;

use crate::support::{Folder, ROOT};

macro_rules! released {
    ($folder:literal: $($name:ident)*) => {$(
        #[test]
        fn $name() {
            #[allow(clippy::all)]
            mod generated {
                include!(concat!("../released/", $folder, "/", stringify!($name), ".rs"));
            }
            verify(generated::program(), concat!($folder, "/", stringify!($name)));
        }
    )*};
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
    "0.1": maze diamond rotate_cells fresh_on_every_entry pyramid operators each_on_both_sides loops
    globals_and_conversions no_value recursion built_ins arrays leaving_an_attempt media
}
