//! Building, timing and reporting.

use std::fs::{self, File};
use std::hash::{DefaultHasher, Hasher};
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use cargo_metadata::Message;
use wait4::Wait4;

pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

pub struct Bench {
    lanscii: PathBuf,
    pub folder: PathBuf,
}

/// A command, and its standard input.
pub struct Job(pub Command, pub String);

#[derive(Clone, Copy)]
pub struct Cost {
    pub seconds: f64,
    pub mebibytes: f64,
}

#[derive(Clone, Copy)]
pub enum Target {
    AtMost(f64),
    None,
}

impl Bench {
    pub fn new() -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("bench");
        fs::create_dir_all(&folder).unwrap();
        Self { lanscii: release_build(&["--package=lanscii-to-rust"]), folder }
    }

    pub fn lanscii(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(&self.lanscii);
        command.args(arguments).current_dir(&self.folder).env("LANSCII_CACHE_DIR", "cache");
        command
    }

    pub fn rustc(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new("rustc");
        command.arg("--edition=2024").args(arguments).current_dir(&self.folder);
        command
    }

    pub fn write(&self, name: &str, text: &str) {
        let path = self.folder.join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    /// A file of `bench/programs`, built by `lanscii build`.
    pub fn built(&self, file: &str, size: usize) -> Job {
        let name = file.replace(['.', '/'], "-");
        succeed(&mut self.lanscii(&["build", &program(file), "-o", &name]));
        let mut command = Command::new(self.folder.join(name));
        command.args(["--color", "always"]);
        Job(command, size.to_string())
    }

    pub fn interpreted(&self, file: &str, size: usize) -> Job {
        Job(self.lanscii(&["run", &program(file)]), size.to_string())
    }

    /// A file of `bench/by-hand`, built by `rustc -O`.
    pub fn by_hand(&self, name: &str, size: usize) -> Job {
        succeed(&mut self.rustc(&["-O", &format!("{ROOT}/bench/by-hand/{name}.rs")]));
        Job(Command::new(self.folder.join(name)), size.to_string())
    }

    /// An executable of `bench/peers`.
    pub fn peer(&self, name: &str, size: usize) -> Job {
        let target = format!("--target-dir={}", self.folder.join("peers").display());
        let manifest = "--manifest-path=bench/peers/Cargo.toml";
        Job(Command::new(release_build(&[manifest, &target, "--bin", name])), size.to_string())
    }

    /// The least cost of each job. Output goes to the null device, so that no pipe hides a cost.
    pub fn race<const N: usize>(&self, tries: usize, mut jobs: [Job; N]) -> [Cost; N] {
        let mut best = [Cost { seconds: f64::MAX, mebibytes: f64::MAX }; N];
        for _ in 0..tries {
            for (job, best) in jobs.iter_mut().zip(&mut best) {
                let command = self.with_input(job).stdout(Stdio::null());
                let start = Instant::now();
                let usage = command.spawn().unwrap().wait4().unwrap();
                best.seconds = best.seconds.min(start.elapsed().as_secs_f64());
                best.mebibytes =
                    best.mebibytes.min(usage.rusage.maxrss as f64 / f64::from(1 << 20));
                assert!(usage.status.success(), "{command:?} failed");
            }
        }
        best
    }

    /// As [`Self::race`], after checking that both print the same.
    pub fn race_equals(&self, tries: usize, mut jobs: [Job; 2]) -> [Cost; 2] {
        let [ours, other] = jobs.each_mut().map(|job| self.output_hash(job));
        assert_eq!(ours, other, "{:?} and {:?} print different things", jobs[0].0, jobs[1].0);
        self.race(tries, jobs)
    }

    fn output_hash(&self, job: &mut Job) -> u64 {
        let mut child = self.with_input(job).stdout(Stdio::piped()).spawn().unwrap();
        let mut hasher = DefaultHasher::new();
        BufReader::new(child.stdout.take().unwrap()).split(b'\n').for_each(|line| {
            let line = line.unwrap();
            hasher.write_usize(line.len());
            hasher.write(&line);
        });
        assert!(child.wait().unwrap().success());
        hasher.finish()
    }

    fn with_input<'a>(&self, Job(command, input): &'a mut Job) -> &'a mut Command {
        self.write("input", input);
        // Cargo sets this, and it makes every start search more folders for libraries.
        command.env_remove("LD_LIBRARY_PATH").stdin(File::open(self.folder.join("input")).unwrap())
    }
}

impl From<Command> for Job {
    fn from(command: Command) -> Self {
        Self(command, String::new())
    }
}

/// The executable, wherever cargo puts it.
fn release_build(arguments: &[&str]) -> PathBuf {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["build", "--release", "--message-format=json"]).args(arguments);
    let messages = succeed(cargo.current_dir(ROOT));
    let executable = Message::parse_stream(&messages[..]).find_map(|message| match message {
        Ok(Message::CompilerArtifact(artifact)) => artifact.executable,
        _ => None,
    });
    executable.unwrap().into()
}

pub fn program(file: &str) -> String {
    format!("{ROOT}/bench/programs/{file}")
}

/// Returns what it printed.
pub fn succeed(command: &mut Command) -> Vec<u8> {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    output.stdout
}

/// The least time of each of two pieces of work in this process.
pub fn race_here(tries: usize, mut work: [&mut dyn FnMut(); 2]) -> [Cost; 2] {
    let mut best = [Cost { seconds: f64::MAX, mebibytes: 0.0 }; 2];
    for _ in 0..tries {
        for (work, best) in work.iter_mut().zip(&mut best) {
            let start = Instant::now();
            work();
            best.seconds = best.seconds.min(start.elapsed().as_secs_f64());
        }
    }
    best
}

pub fn report_time(measure: &str, costs: [Cost; 2], target: Target) {
    report(measure, costs.map(|cost| cost.seconds * 1000.0), "ms", target);
}

pub fn report_memory(measure: &str, costs: [Cost; 2], target: Target) {
    report(&format!("{measure}: peak memory"), costs.map(|cost| cost.mebibytes), "MiB", target);
}

/// The geometric mean of some ratios and the worst of them, each with its limit.
pub fn report_summary(measure: &str, ratios: &[f64], limits: [f64; 2]) {
    let mean = (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp();
    let worst = ratios.iter().copied().fold(0.0, f64::max);
    for ((what, ratio), limit) in
        [("geometric mean", mean), ("worst", worst)].into_iter().zip(limits)
    {
        let verdict = verdict(ratio <= limit);
        println!("| **{measure}: {what}** | | | **{ratio:.2}×** | at most {limit}×{verdict} |");
    }
}

fn verdict(met: bool) -> &'static str {
    if met { "" } else { " **missed**" }
}

fn report(measure: &str, [ours, other]: [f64; 2], unit: &str, target: Target) {
    let ratio = ours / other;
    let (ratio, target) = match target {
        Target::AtMost(limit) => {
            (format!("{ratio:.2}×"), format!("at most {limit}×{}", verdict(ratio <= limit)))
        }
        Target::None => (format!("{ratio:.2}×"), String::new()),
    };
    let [ours, other] =
        [ours, other].map(|value| format!("{value:.0$} {unit}", if value < 10.0 { 2 } else { 0 }));
    println!("| {measure} | {ours} | {other} | {ratio} | {target} |");
}
