//! The command line's grammar and help.

use std::path::{Path, PathBuf};

use clap::builder::PossibleValue;
use clap::{Args, ColorChoice, Parser, Subcommand, ValueEnum};

use super::report::{Failure, Outcome};
use crate::Language;
use crate::cli::say;
use crate::front::Settings;

const EXAMPLES: &str = "\
Examples:
  lanscii art.lsc                    Write art.rs beside it
  lanscii art.lsc --standalone       The same, for plain `rustc art.rs`
  lanscii *.lsc --module -o src/art/ One module for each program
  lanscii art.lsc --crate art        Write a whole cargo project
  lanscii run art.lsc                Show the picture at once
  lanscii build art.lsc -o art       Make an optimised executable

Exit codes: 1 a mistake in the program, 2 wrong usage or an unusable file, 3 a run-time error.";

/// Translates Lanscii, a language for ASCII art, into readable, fast Rust
#[derive(Parser)]
#[command(name = "lanscii", version, after_help = EXAMPLES, arg_required_else_help = true, subcommand_negates_reqs = true)]
#[command(override_usage = "lanscii [OPTIONS] <FILE>...\n       lanscii <COMMAND> [OPTIONS]")]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,

    #[command(flatten)]
    pub translate: Translate,

    /// The source language, instead of the one that the extension or the content says
    #[arg(long, global = true, value_name = "LANGUAGE", ignore_case = true)]
    lang: Option<Lang>,

    /// Treat every warning as an error: exit with 1, and write or run nothing
    #[arg(long, global = true)]
    pub deny_warnings: bool,

    /// Refuse a program unless every join is proved to fit, whatever its inputs are
    #[arg(long, global = true)]
    pub deny_unproved: bool,

    /// Refuse what the language's definition lacks, such as picture literals, inputs and functions
    #[arg(long, global = true)]
    pub strict: bool,

    /// The language of messages [default: from LANSCII_LOCALE, LANGUAGE, LC_ALL, LC_MESSAGES or LANG]
    #[arg(long, global = true, value_parser = ["en", "es"])]
    locale: Option<String>,

    /// How to print errors and warnings
    #[arg(long, global = true, value_name = "FORMAT", default_value = "human")]
    pub message_format: MessageFormat,

    /// When to colour them
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto")]
    pub color: ColorChoice,
}

#[derive(Args)]
pub struct Translate {
    /// The programs to translate; `-` is standard input
    #[arg(value_name = "FILE", required = true)]
    pub files: Vec<PathBuf>,

    /// Another file or folder to write to; `-` is standard output
    #[arg(short, long, value_name = "PATH")]
    pub output: Option<PathBuf>,

    /// Put the runtime inside, so that plain `rustc` builds the file
    #[arg(long)]
    pub standalone: bool,

    /// Export `program()` instead of having a `main`, for `mod` and `include!`
    #[arg(long)]
    pub module: bool,

    /// Write a complete cargo project into this folder
    #[arg(long = "crate", value_name = "DIR", conflicts_with_all = ["output", "standalone"])]
    pub project: Option<PathBuf>,

    /// Write nothing; exit with 1 if an output is missing or stale
    #[arg(long)]
    pub check: bool,

    /// Replace a file even if `lanscii` did not generate it
    #[arg(long)]
    pub force: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// Translate a program and build an optimised executable
    #[command(after_help = "Example:\n  lanscii build art.lsc -o art && ./art")]
    Build(Build),
    /// Run a program
    #[command(
        after_help = "Examples:\n  lanscii run art.lsc --watch\n  lanscii run banner.lsc --set width=40 --set label=v2\n  lanscii run art.lsc --svg art.svg\n  echo 40 | lanscii run --compiled stairs.lsc\n  lanscii run ball.dib --frames 50 --record ball.gif"
    )]
    Run(Run),
    /// Run programs in a sandbox, and compare what they print with `.out` files
    #[command(
        after_help = "Examples:\n  lanscii test art/ --bless\n  lanscii test art/\n  lanscii test handed-in/ --cases cases/ --report marks.csv"
    )]
    Test(Test),
    /// Report a program's errors and warnings, and nothing else
    #[command(
        after_help = "Examples:\n  lanscii check *.lsc\n  lanscii check --show symbols art.lsc"
    )]
    Check(Check),
    /// Format programs in place
    #[command(after_help = "Examples:\n  lanscii fmt *.lsc\n  lanscii fmt --check *.lsc")]
    Fmt(Format),
    /// Turn a drawn picture into a Lanscii program that prints it
    #[command(after_help = "Example:\n  lanscii import house.txt -o house.lsc")]
    Import(Import),
    /// Serve an editor over standard input and output
    Lsp {
        /// Some editors always pass this
        #[arg(long, hide = true)]
        stdio: bool,
        /// And some pass their process number
        #[arg(long = "clientProcessId", hide = true)]
        client: Option<String>,
    },
    /// Print a shell's completion script
    #[command(after_help = "Example:\n  source <(lanscii completions bash)")]
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct Build {
    /// The program; `-` is standard input
    pub file: PathBuf,

    /// The executable [default: FILE without its extension]
    #[arg(short, long, value_name = "EXE")]
    pub output: Option<PathBuf>,
}

#[derive(Args)]
pub struct Run {
    /// The program; `-` is standard input
    #[arg(required_unless_present = "svg")]
    pub file: Option<PathBuf>,

    /// Translate and build it first, instead of interpreting it
    #[arg(long, conflicts_with_all = ["watch", "svg"])]
    pub compiled: bool,

    /// Give an input of a `use` line; a canvas is its text
    #[arg(long, value_name = "NAME=VALUE")]
    pub set: Vec<String>,

    /// Run it again whenever it is saved
    #[arg(long)]
    pub watch: bool,

    /// Draw the written canvases as line art, into this file or else on standard output
    #[arg(long, value_name = "FILE.svg", num_args = 0..=1, default_missing_value = "-")]
    pub svg: Option<PathBuf>,

    /// Stop after this many frames of a `dibujar` block
    #[arg(long, value_name = "N")]
    pub frames: Option<u32>,

    /// Draw them without waiting into an animated .gif, or a folder of PNG files
    #[arg(long, value_name = "PATH")]
    pub record: Option<PathBuf>,

    /// Capture the sound instead of playing it
    #[arg(long, value_name = "FILE.wav")]
    pub record_sound: Option<PathBuf>,

    /// Make random numbers repeatable
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,

    /// Interpret it within limits, and with no files, window or sound
    #[arg(long, conflicts_with_all = ["compiled", "svg", "record", "record_sound"])]
    pub sandbox: bool,

    #[command(flatten)]
    pub limits: Limits,

    /// For `test`: the file that stands for standard input
    #[arg(long, hide = true, requires = "sandbox")]
    pub case_input: Option<PathBuf>,

    /// For `test`: the folder whose files may be read
    #[arg(long, hide = true, requires = "sandbox")]
    pub case_files: Option<PathBuf>,
}

#[derive(Args, Clone, Copy, Default, PartialEq)]
pub struct Limits {
    /// The sandbox's limit on time, compiling included [default: 10]
    #[arg(long, value_name = "SECONDS", value_parser = positive)]
    pub timeout: Option<f64>,

    /// Its limit on memory [default: 512]
    #[arg(long, value_name = "MIB", value_parser = positive)]
    pub max_memory: Option<f64>,

    /// Its limit on output [default: 16]
    #[arg(long, value_name = "MIB", value_parser = positive)]
    pub max_output: Option<f64>,
}

impl Limits {
    pub fn or_defaults(self) -> [f64; 3] {
        [
            self.timeout.unwrap_or(10.0),
            self.max_memory.unwrap_or(512.0),
            self.max_output.unwrap_or(16.0),
        ]
    }
}

fn positive(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|&number: &f64| number > 0.0 && number.is_finite())
        .ok_or("it must be a number above 0")
}

#[derive(Args)]
pub struct Test {
    /// The programs, or folders of them
    #[arg(value_name = "PROGRAM", required = true)]
    pub programs: Vec<PathBuf>,

    /// Make each X.out there, with its X.in, a case for every program; other files there may be read
    #[arg(long, value_name = "DIR")]
    pub cases: Option<PathBuf>,

    /// Write the .out files, for programs that end well
    #[arg(long)]
    pub bless: bool,

    /// Write a row for each program, and a column for each case
    #[arg(long, value_name = "FILE.csv")]
    pub report: Option<PathBuf>,

    /// Where random numbers start
    #[arg(long, value_name = "N", default_value_t = 0)]
    pub seed: u64,

    #[command(flatten)]
    pub limits: Limits,
}

#[derive(Args)]
pub struct Check {
    /// The programs; `-` is standard input
    #[arg(value_name = "FILE", required = true)]
    pub files: Vec<PathBuf>,

    /// Print what a stage of the compiler makes of each
    #[arg(long, value_name = "STAGE")]
    pub show: Option<Stage>,
}

#[derive(Args)]
pub struct Format {
    /// The programs; `-` formats standard input to standard output
    #[arg(value_name = "FILE", required = true)]
    pub files: Vec<PathBuf>,

    /// Write nothing; exit with 1 if a file would change
    #[arg(long)]
    pub check: bool,
}

#[derive(Args)]
pub struct Import {
    /// A picture as text; `-` is standard input
    pub picture: PathBuf,

    /// The program to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,

    /// The encoding of a picture that is neither UTF-8 nor UTF-16
    #[arg(long, value_parser = ["cp437", "windows-1252"])]
    pub encoding: Option<String>,

    /// Write a picture literal, even where plain cells would do
    #[arg(long)]
    pub literal: bool,

    /// Replace that file if it exists
    #[arg(long)]
    pub force: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Stage {
    Tokens,
    Ast,
    Symbols,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum MessageFormat {
    Human,
    Short,
    Json,
}

/// Keeps clap out of the library's interface.
#[derive(Clone, Copy)]
pub struct Lang(pub Language);

impl ValueEnum for Lang {
    fn value_variants<'a>() -> &'a [Self] {
        static ALL: std::sync::LazyLock<Vec<Lang>> =
            std::sync::LazyLock::new(|| Language::ALL.iter().copied().map(Lang).collect());
        &ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.0.name()).aliases(self.0.extensions()))
    }
}

/// How to read any program.
#[derive(Clone, Copy, Default)]
pub struct Reading {
    pub language: Option<Language>,
    pub settings: Settings,
}

impl Arguments {
    pub fn reading(&self) -> Reading {
        let settings = Settings {
            denies_warnings: self.deny_warnings,
            denies_unproved: self.deny_unproved,
            is_strict: self.strict,
            ..Settings::default()
        };
        Reading { language: self.lang.map(|lang| lang.0), settings }
    }

    /// Flags of the main job mean nothing before a subcommand, and must not pass unnoticed.
    pub fn validate(&self) -> Outcome {
        let Translate { files, output, project, standalone, module, check, force } =
            &self.translate;
        if self.command.is_some()
            && (!files.is_empty()
                || output.is_some()
                || project.is_some()
                || *standalone
                || *module
                || *check
                || *force)
        {
            return Err(Failure::new(say::FLAGS_BEFORE_COMMAND));
        }
        Ok(())
    }
}

/// Whether a path stands for a standard stream.
pub fn is_dash(path: &Path) -> bool {
    path.as_os_str() == "-"
}
