//! `lanscii check`.

use crate::cli::arguments::{Check, Reading};
use crate::cli::files::input::Loaded;
use crate::cli::report::{Failure, Outcome, Reporter, print};

pub fn command(options: &Check, reading: Reading, reporter: &Reporter) -> Outcome {
    reporter.for_each(&options.files, |file| {
        let loaded = Loaded::new(file, reading)?;
        let mut unit = loaded.unit();
        let is_right = loaded.compile(&mut unit).is_some();
        reporter.diagnostics(&unit.diagnostics, &loaded.source);
        if let Some(stage) = options.show {
            print(&stage.show(&loaded.source, loaded.language, reporter.voice.locale))?;
        }
        if is_right { Ok(()) } else { Err(Failure::MISTAKE) }
    })
}
