//! Running one case in a process of its own, and judging what came of it.

use std::ffi::OsString;
use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

use lanscii_runtime::support::decode;
use serde_json::Value;
use unicode_normalization::UnicodeNormalization;

use super::cases::Case;
use super::difference::{first_difference, visible};
use super::listing::is_special;
use super::submissions::Submission;
use crate::cli::arguments::{Reading, Test};
use crate::cli::report::{Outcome, cannot};
use crate::cli::say;
use crate::diagnostic::{Message, Voice};
use crate::files;

pub struct Verdict {
    /// `pass`, or else an error's kind or the like.
    pub word: String,
    pub fault: Option<String>,
    /// The expected output that blessing has overwritten.
    pub replaced: Option<PathBuf>,
}

pub struct Runner {
    executable: PathBuf,
    flags: Vec<OsString>,
    blesses: bool,
    ignores_trailing_space: bool,
    voice: Voice,
}

impl Runner {
    pub fn new(
        options: &Test,
        Reading { language, settings }: Reading,
        voice: Voice,
    ) -> Outcome<Self> {
        let [seconds, memory, output] = options.limits.or_defaults();
        let (color, locale) = (if voice.color { "always" } else { "never" }, voice.locale.name());
        let mut flags = format!(
            "run --sandbox --as-case --message-format=json --color={color} --locale={locale} --seed={} \
             --timeout={seconds} --max-memory={memory} --max-output={output}",
            options.seed
        );
        flags.extend(language.map(|language| format!(" --lang={}", language.name())));
        flags.extend(settings.is_strict.then_some(" --strict"));
        flags.extend(settings.denies_warnings.then_some(" --deny-warnings"));
        flags.extend(settings.denies_unproved.then_some(" --deny-unproved"));
        let flags = flags
            .split(' ')
            .map(OsString::from)
            .chain(options.cases.as_deref().map(|folder| flag("--case-files=", folder)));
        let executable = std::env::current_exe().map_err(cannot(say::RUN, "lanscii".as_ref()))?;
        Ok(Self {
            executable,
            flags: flags.collect(),
            blesses: options.bless,
            ignores_trailing_space: options.ignore_trailing_space,
            voice,
        })
    }

    pub fn judge(&self, Submission { path, lack }: &Submission, case: &Case) -> Verdict {
        if let Some((word, why)) = lack {
            return self.failed(word, why.clone());
        }
        if let Some(special) =
            case.input.iter().chain([&case.expected]).find(|file| is_special(file))
        {
            return self.failed("unusable", say::is_no_plain_file(&special.display()));
        }
        self.try_case(path, case).map_or_else(
            |failed| failed,
            |replaces| Verdict {
                word: "pass".into(),
                fault: None,
                replaced: replaces.then(|| case.expected.clone()),
            },
        )
    }

    /// Returns whether it has overwritten an expected output.
    fn try_case(
        &self,
        program: &Path,
        Case { input, expected, .. }: &Case,
    ) -> Result<bool, Verdict> {
        let unusable = |action, path: &Path, cause| {
            self.failed(
                "unusable",
                say::cannot_use_file(&action, &path.display(), &say::cause(&cause)),
            )
        };
        let wanted = match fs::read(expected) {
            Ok(bytes) => Some(bytes),
            Err(cause) if cause.kind() != ErrorKind::NotFound => {
                return Err(unusable(say::READ, expected, cause));
            }
            Err(_) if self.blesses => None,
            Err(_) => return Err(self.failed("no-case", say::bless_to_make(&expected.display()))),
        };
        let mut command = Command::new(&self.executable);
        command.args(&self.flags).args(input.as_deref().map(|input| flag("--case-input=", input)));
        let run = command.arg("--").arg(program).stdin(Stdio::null()).output();
        let printed =
            self.printed(program, run.map_err(|cause| unusable(say::RUN, program, cause))?)?;
        let difference = match wanted {
            Some(wanted) if wanted == printed => return Ok(false),
            wanted => {
                wanted.map(|wanted| self.difference([decode(&wanted), with_newlines(&printed)]))
            }
        };
        match difference {
            Some(None) => Ok(false),
            Some(Some(wrong)) if !self.blesses => Err(wrong),
            earlier => files::replace(expected, &printed, false)
                .map(|()| earlier.is_some())
                .map_err(|cause| unusable(say::WRITE, expected, cause)),
        }
    }

    /// Canonically equal texts are the same, as they look and mean the same.
    fn difference(&self, texts: [String; 2]) -> Option<Verdict> {
        let [expected, found] = texts.map(|text| String::from_iter(text.nfc()));
        let bare = [&expected, &found].map(|text| without_trailing_space(text));
        let (word, difference) = match bare[0] == bare[1] {
            _ if self.ignores_trailing_space => {
                ("wrong-output", first_difference(&bare[0], &bare[1])?)
            }
            true => ("wrong-spacing", say::only_spacing(&first_difference(&expected, &found)?)),
            false => ("wrong-output", first_difference(&expected, &found)?),
        };
        Some(self.failed(word, difference))
    }

    /// What a run printed, if it ended well.
    fn printed(
        &self,
        program: &Path,
        Output { status, stdout, stderr }: Output,
    ) -> Result<Vec<u8>, Verdict> {
        if status.success() {
            return Ok(stdout);
        }
        let (stderr, name) = (String::from_utf8_lossy(&stderr), program.to_string_lossy());
        let mut messages =
            stderr.lines().filter_map(|line| serde_json::from_str::<Value>(line).ok());
        let error = messages.find(|line| line["message"]["level"] == "error");
        let Some(error) = error.as_ref().map(|line| &line["message"]) else {
            return Err(self.failed("crash", say::was_stopped(&status)));
        };
        let word: String = error["code"]["code"].as_str().unwrap_or("unusable").into();
        let rendered =
            error["rendered"].as_str().unwrap_or_default().replace(&*name, &visible(&name));
        // That a line of input was refused explains why the input ended.
        let refusal = stderr.lines().find(|line| word == "end-of-input" && !line.starts_with('{'));
        let fault = refusal.map_or(String::new(), |line| format!("{line}\n")) + &rendered;
        Err(Verdict { word, fault: Some(fault), replaced: None })
    }

    fn failed(&self, word: &str, fault: Message) -> Verdict {
        Verdict {
            word: word.into(),
            fault: Some(fault.in_locale(self.voice.locale)),
            replaced: None,
        }
    }
}

fn flag(name: &str, path: &Path) -> OsString {
    [name.as_ref(), path.as_os_str()].into_iter().collect()
}

/// As an expected file has them, once it is decoded.
fn with_newlines(printed: &[u8]) -> String {
    lanscii_runtime::support::with_newlines(String::from_utf8_lossy(printed).into())
}

/// Each line that is left ends in a newline.
fn without_trailing_space(text: &str) -> String {
    let lines = String::from_iter(text.split('\n').flat_map(|line| [trimmed(line), "\n"]));
    format!("{}\n", lines.trim_end_matches('\n'))
}

/// A line less the spaces at its end, and the colour codes among them.
fn trimmed(mut line: &str) -> &str {
    let is_parameter = |c: char| c.is_ascii_digit() || c == ';';
    loop {
        line = line.trim_end_matches(' ');
        let parameters = line.strip_suffix('m').map(|code| code.trim_end_matches(is_parameter));
        match parameters.and_then(|code| code.strip_suffix("\x1b[")) {
            Some(before) => line = before,
            None => return line,
        }
    }
}
