//! Running the command, and reading what it did.

pub mod batch;
pub mod case;
pub mod machine;
pub mod toolchain;

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub use toolchain::LANSCII;

pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");
pub const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");

/// What it builds is only optimised in the slow set.
pub fn lanscii() -> Command {
    let mut command = Command::new(&*LANSCII);
    command.env("LANSCII_CACHE_DIR", Path::new(SCRATCH).join("cache")).env("LANSCII_LOCALE", "en");
    command.env_remove("DISPLAY");
    if !machine::is_thorough() {
        toolchain::with_rustflags(&mut command, "-Copt-level=0");
    }
    command
}

#[derive(Debug)]
pub struct Finished {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

pub fn finish(command: &mut Command, input: impl AsRef<[u8]>) -> Finished {
    if command.get_envs().all(|(name, _)| name != "LANSCII_LOCALE") {
        command.env("LANSCII_LOCALE", "en");
    }
    let piped = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = piped.spawn().unwrap_or_else(|cause| panic!("cannot run {command:?}: {cause}"));
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref());
    let output = std::thread::scope(|scope| {
        // A program need not read all its input.
        scope.spawn(move || stdin.write_all(input));
        child.wait_with_output().unwrap()
    });
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    Finished {
        code: output.status.code(),
        stdout: text(&output.stdout),
        stderr: text(&output.stderr),
    }
}

impl Finished {
    /// Returns the standard output.
    #[track_caller]
    pub fn succeeded(self) -> String {
        assert_eq!(self.code, Some(0), "{}{}", self.stdout, self.stderr);
        self.stdout
    }

    #[track_caller]
    pub fn failed(self, code: i32, saying: &str) {
        assert!(
            self.code == Some(code) && self.stderr.contains(saying),
            "wanted {code}, {saying:?}: {self:#?}"
        );
    }

    /// The kind, line and column of each error.
    pub fn errors(&self) -> Vec<(String, u32, u32)> {
        let errors = self.stderr.split("error[").skip(1).map(|error| {
            let place =
                error.split_once("--> ").map_or("", |(_, rest)| rest.lines().next().unwrap());
            let mut numbers = place.rsplit(':').map(|number| number.parse().unwrap_or(0));
            let (column, line) = (numbers.next().unwrap_or(0), numbers.next().unwrap_or(0));
            (error.split(']').next().unwrap().to_owned(), line, column)
        });
        errors.collect()
    }
}

/// An empty folder to work in, as a user would.
pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        write(&self.path(name), contents);
    }

    /// A shell script that finds the machine's tools, whatever `PATH` it is started with.
    #[cfg(unix)]
    pub fn script(&self, name: &str, commands: &str) {
        use std::os::unix::fs::PermissionsExt;

        let path = std::env::var("PATH").unwrap().replace('\'', r"'\''");
        self.write(name, format!("#!/bin/sh\nPATH='{path}'\n{commands}\n"));
        fs::set_permissions(self.path(name), PermissionsExt::from_mode(0o755)).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The command, with arguments separated by spaces.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = lanscii();
        command
            .args(arguments.split(' ').filter(|word| !word.is_empty()))
            .current_dir(self.0.path());
        command
    }

    pub fn lanscii(&self, arguments: &str) -> Finished {
        finish(&mut self.command(arguments), "")
    }
}

pub fn write(path: &Path, contents: impl AsRef<[u8]>) {
    if fs::read(path).is_ok_and(|old| old == contents.as_ref()) {
        return;
    }
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(path, contents).unwrap();
}

/// Every file below a folder of the project, sorted.
pub fn files_below(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    let entries =
        fs::read_dir(Path::new(ROOT).join(folder)).unwrap().map(|entry| entry.unwrap().path());
    let mut files: Vec<_> = entries
        .flat_map(|path| if path.is_dir() { files_below(path) } else { vec![path] })
        .collect();
    files.sort();
    files
}

pub fn programs_below(folder: &str) -> Vec<PathBuf> {
    let mut files = files_below(folder);
    files.retain(|file| lanscii_to_rust::Language::of_path(file).is_some());
    assert!(!files.is_empty(), "no programs in {folder}");
    files
}

/// A process that ends with the test.
pub struct Running(pub std::process::Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}
