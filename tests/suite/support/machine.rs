//! What the tests may ask of a machine: its tools, and its time.

use std::collections::BTreeSet;
use std::io::Write;
use std::process::{Command, Stdio};
use std::sync::Mutex;

fn is_set(variable: &str) -> bool {
    std::env::var_os(variable).is_some_and(|value| !value.is_empty() && value != "0")
}

/// Whether to run what is slow by nature too: more seeds, editions, sizes and libraries.
pub fn is_thorough() -> bool {
    is_set("LANSCII_SLOW_TESTS")
}

/// All of some slow trials, or in the quick set one in so many.
pub fn thinned<T>(all: impl IntoIterator<Item = T>, one_in: usize) -> Vec<T> {
    all.into_iter().step_by(if skips_slow_test() { one_in } else { 1 }).collect()
}

/// Whether to leave out a test that is slow by nature.
pub fn skips_slow_test() -> bool {
    if !is_thorough() {
        say_once("skipping the slow tests; LANSCII_SLOW_TESTS=1 runs them");
    }
    !is_thorough()
}

/// Returns `is_there`. A lack is told, or fails the test where `LANSCII_DEMAND_TOOLS` is set.
#[track_caller]
pub fn has(what: &str, is_there: bool) -> bool {
    if !is_there {
        assert!(!is_set("LANSCII_DEMAND_TOOLS"), "LANSCII_DEMAND_TOOLS is set, and needs {what}");
        say_once(&format!("skipping what needs {what}"));
    }
    is_there
}

/// As [`has`], by trying a command that does what the test needs. A tool's name promises little.
#[track_caller]
pub fn can(what: &str, probe: &mut Command) -> bool {
    has(what, probe.stdin(Stdio::null()).output().is_ok_and(|run| run.status.success()))
}

/// Past the harness, which hides what a passing test prints.
fn say_once(notice: &str) {
    static SAID: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    if SAID.lock().unwrap().insert(notice.to_owned()) {
        let _ = std::io::stderr().write_all(format!("note: {notice}\n").as_bytes());
    }
}
