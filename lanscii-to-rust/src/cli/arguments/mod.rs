//! The command line's grammar and help.

pub mod help;
pub mod usage;

use std::path::{Path, PathBuf};

use clap::builder::PossibleValue;
use clap::{Args, ColorChoice, Parser, Subcommand, ValueEnum};

use self::help::{examples, said};
use crate::Language;
use crate::front::Settings;
use crate::ide::Stage;

#[derive(Parser)]
#[command(name = "lanscii", version, about = said(help::ABOUT), after_help = said(help::OVERVIEW), arg_required_else_help = true, subcommand_negates_reqs = true)]
#[command(override_usage = said(help::USAGE))]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,

    #[command(flatten)]
    pub translate: Translate,

    #[arg(long, global = true, value_name = said(help::A_LANGUAGE), ignore_case = true, help = said(help::LANG))]
    lang: Option<Lang>,

    #[arg(long, global = true, help = said(help::DENY_WARNINGS))]
    pub deny_warnings: bool,

    #[arg(long, global = true, help = said(help::DENY_UNPROVED))]
    pub deny_unproved: bool,

    #[arg(long, global = true, help = said(help::STRICT))]
    pub strict: bool,

    #[arg(long, global = true, value_parser = ["en", "es"], help = said(help::WHICH_LOCALE))]
    locale: Option<String>,

    #[arg(long, global = true, value_name = said(help::A_FORMAT), default_value = "human", help = said(help::MESSAGE_FORMAT))]
    pub message_format: MessageFormat,

    #[arg(long, global = true, value_name = said(help::A_WHEN), default_value = "auto", help = said(help::COLOR))]
    pub color: ColorChoice,
}

#[derive(Args)]
pub struct Translate {
    #[arg(value_name = said(help::A_FILE), required = true, help = said(help::FILES))]
    pub files: Vec<PathBuf>,

    #[arg(short, long, value_name = said(help::A_PATH), help = said(help::OUTPUT))]
    pub output: Option<PathBuf>,

    #[arg(long, help = said(help::STANDALONE))]
    pub standalone: bool,

    #[arg(long, help = said(help::MODULE))]
    pub module: bool,

    #[arg(long = "crate", value_name = said(help::A_DIR), conflicts_with_all = ["output", "standalone"], help = said(help::PROJECT))]
    pub project: Option<PathBuf>,

    #[arg(long, help = said(help::CHECK))]
    pub check: bool,

    #[arg(long, help = said(help::FORCE))]
    pub force: bool,
}

#[derive(Subcommand)]
pub enum Command {
    #[command(about = said(help::BUILD_COMMAND))]
    #[command(after_help = examples("  lanscii build art.lsc -o art && ./art"))]
    Build(Build),
    #[command(about = said(help::RUN_COMMAND))]
    #[command(
        after_help = examples("  lanscii run art.lsc --watch\n  lanscii run banner.lsc --set width=40 --set label=v2\n  lanscii run art.lsc --svg art.svg\n  echo 40 | lanscii run --compiled stairs.lsc\n  lanscii run ball.dib --frames 50 --record ball.gif")
    )]
    Run(Run),
    #[command(about = said(help::TEST_COMMAND))]
    #[command(
        after_help = examples("  lanscii test art/ --bless\n  lanscii test art/\n  lanscii test handed-in/ --cases cases/ --report marks.csv")
    )]
    Test(Test),
    #[command(about = said(help::CHECK_COMMAND))]
    #[command(
        after_help = examples("  lanscii check *.lsc\n  lanscii check --show symbols art.lsc")
    )]
    Check(Check),
    #[command(about = said(help::FMT_COMMAND))]
    #[command(after_help = examples("  lanscii fmt *.lsc\n  lanscii fmt --check *.lsc"))]
    Fmt(Format),
    #[command(about = said(help::IMPORT_COMMAND))]
    #[command(after_help = examples("  lanscii import house.txt -o house.lsc"))]
    Import(Import),
    #[command(about = said(help::LSP_COMMAND))]
    Lsp {
        /// Some editors always pass this
        #[arg(long, hide = true)]
        stdio: bool,
        /// And some pass their process number
        #[arg(long = "clientProcessId", hide = true)]
        client: Option<String>,
    },
    #[command(about = said(help::COMPLETIONS_COMMAND))]
    #[command(after_help = examples("  source <(lanscii completions bash)"))]
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct Build {
    #[arg(help = said(help::FILE))]
    #[arg(value_name = said(help::A_FILE))]
    pub file: PathBuf,

    #[arg(short, long, value_name = "EXE", help = said(help::BUILD_OUTPUT))]
    pub output: Option<PathBuf>,
}

#[derive(Args)]
pub struct Run {
    #[arg(required_unless_present = "svg", help = said(help::FILE))]
    #[arg(value_name = said(help::A_FILE))]
    pub file: Option<PathBuf>,

    #[arg(long, conflicts_with_all = ["watch", "svg"], help = said(help::COMPILED))]
    pub compiled: bool,

    #[arg(long, value_name = said(help::A_SETTING), help = said(help::SET))]
    pub set: Vec<String>,

    #[arg(long, help = said(help::WATCH))]
    pub watch: bool,

    #[arg(long, value_name = "FILE.svg", num_args = 0..=1, default_missing_value = "-", help = said(help::SVG))]
    pub svg: Option<PathBuf>,

    #[arg(long, value_name = "N", help = said(help::FRAMES))]
    pub frames: Option<u32>,

    #[arg(long, value_name = said(help::A_PATH), help = said(help::RECORD))]
    pub record: Option<PathBuf>,

    #[arg(long, value_name = "FILE.wav", help = said(help::RECORD_SOUND))]
    pub record_sound: Option<PathBuf>,

    #[arg(long, value_name = "N", help = said(help::SEED))]
    pub seed: Option<u64>,

    #[arg(long, conflicts_with_all = ["compiled", "svg", "record", "record_sound"], help = said(help::SANDBOX))]
    pub sandbox: bool,

    #[command(flatten)]
    pub limits: Limits,

    /// For `test`: the file that stands for standard input
    #[arg(long, hide = true, requires = "sandbox")]
    pub case_input: Option<PathBuf>,

    /// For `test`: the folder whose files may be read
    #[arg(long, hide = true, requires = "sandbox")]
    pub case_files: Option<PathBuf>,

    /// For `test`: pictures get their exact codes, and the time is the processor's
    #[arg(long, hide = true, requires = "sandbox")]
    pub as_case: bool,
}

#[derive(Args, Clone, Copy, Default, PartialEq)]
pub struct Limits {
    #[arg(long, value_name = said(help::A_SECONDS), value_parser = positive, help = said(help::TIMEOUT))]
    pub timeout: Option<f64>,

    #[arg(long, value_name = "MIB", value_parser = positive, help = said(help::MAX_MEMORY))]
    pub max_memory: Option<f64>,

    #[arg(long, value_name = "MIB", value_parser = positive, help = said(help::MAX_OUTPUT))]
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

fn separator(text: &str) -> Result<u8, &'static str> {
    match text.as_bytes() {
        b"tab" | br"\t" | b"\t" => Ok(b'\t'),
        &[sign] if sign == b' ' || sign.is_ascii_punctuation() && !b"\"'=+-@".contains(&sign) => {
            Ok(sign)
        }
        _ => Err("it must be one sign, such as `;` or `|`, or `tab`"),
    }
}

#[derive(Args)]
pub struct Test {
    #[arg(value_name = said(help::A_PROGRAM), required = true, help = said(help::PROGRAMS))]
    pub programs: Vec<PathBuf>,

    #[arg(long, value_name = said(help::A_DIR), help = said(help::CASES))]
    pub cases: Option<PathBuf>,

    #[arg(long, help = said(help::BLESS))]
    pub bless: bool,

    #[arg(long, value_name = "FILE.csv", help = said(help::REPORT))]
    pub report: Option<PathBuf>,

    #[arg(long, value_name = "CHAR", default_value = ",", hide_default_value = true, value_parser = separator, help = said(help::SEPARATOR))]
    pub separator: u8,

    #[arg(long, help = said(help::IGNORE_TRAILING_SPACE))]
    pub ignore_trailing_space: bool,

    #[arg(long, value_name = "N", default_value_t = 0, help = said(help::TEST_SEED))]
    pub seed: u64,

    #[command(flatten)]
    pub limits: Limits,
}

#[derive(Args)]
pub struct Check {
    #[arg(value_name = said(help::A_FILE), required = true, help = said(help::CHECK_FILES))]
    pub files: Vec<PathBuf>,

    #[arg(long, value_name = said(help::A_STAGE), help = said(help::SHOW))]
    pub show: Option<Stage>,
}

#[derive(Args)]
pub struct Format {
    #[arg(value_name = said(help::A_FILE), required = true, help = said(help::FORMAT_FILES))]
    pub files: Vec<PathBuf>,

    #[arg(long, help = said(help::FORMAT_CHECK))]
    pub check: bool,
}

#[derive(Args)]
pub struct Import {
    #[arg(help = said(help::PICTURE))]
    #[arg(value_name = said(help::A_PICTURE))]
    pub picture: PathBuf,

    #[arg(short, long, value_name = said(help::A_FILE), help = said(help::IMPORT_OUTPUT))]
    pub output: Option<PathBuf>,

    #[arg(long, value_parser = ["cp437", "windows-1252"], help = said(help::ENCODING))]
    pub encoding: Option<String>,

    #[arg(long, help = said(help::LITERAL))]
    pub literal: bool,

    #[arg(long, help = said(help::IMPORT_FORCE))]
    pub force: bool,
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
    pub fn has_misplaced_flags(&self) -> bool {
        let Translate { files, output, project, standalone, module, check, force } =
            &self.translate;
        self.command.is_some()
            && (!files.is_empty()
                || output.is_some()
                || project.is_some()
                || *standalone
                || *module
                || *check
                || *force)
    }
}

/// Whether a path stands for a standard stream.
pub fn is_dash(path: &Path) -> bool {
    path.as_os_str() == "-"
}
