//! Messages as values, which are put into words only when it is known who reads them.

use std::fmt::Display;
use std::io::{self, Write};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Locale {
    #[default]
    English,
    Spanish,
}

impl Locale {
    /// By a name such as `es`, `es-MX` or `es_VE.UTF-8`. Any other language gets English.
    pub fn named(name: &str) -> Self {
        if language_of(name) == "es" { Self::Spanish } else { Self::English }
    }

    pub fn name(self) -> &'static str {
        ["en", "es"][self as usize]
    }

    /// `LANGUAGE` lists preferences, which count unless the locale is C, as in gettext.
    pub fn of_environment() -> Self {
        let variable = |name: &str| std::env::var(name).ok().filter(|value| !value.is_empty());
        let system = ["LC_ALL", "LC_MESSAGES", "LANG"].iter().find_map(|name| variable(name));
        let preferred = || {
            let is_spoken = |name: &&str| ["en", "es"].contains(&language_of(name).as_str());
            let list = variable("LANGUAGE")
                .filter(|_| !matches!(system.as_deref(), Some("C" | "POSIX")))?;
            Some(list.split(':').find(is_spoken).unwrap_or_default().to_owned())
        };
        Self::named(&variable("LANSCII_LOCALE").or_else(preferred).or(system).unwrap_or_default())
    }
}

fn language_of(locale: &str) -> String {
    locale.split(|c: char| !c.is_ascii_alphabetic()).next().unwrap_or_default().to_lowercase()
}

/// Text for each [`Locale`], in which `{name}` stands for a part.
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Wording {
    pub parts: &'static [&'static str],
    pub locales: [&'static str; 2],
}

/// It has no `Display`, so that no English can slip into a Spanish sentence.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Message(Form);

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
enum Form {
    #[default]
    Nothing,
    /// A name, a number or some code, which is the same in any locale.
    Verbatim(String),
    Worded(&'static Wording, Vec<Message>),
    Sequence(Vec<Message>),
}

impl Message {
    pub const fn fixed(wording: &'static Wording) -> Self {
        Self(Form::Worded(wording, Vec::new()))
    }

    pub fn new(wording: &'static Wording, parts: &[&dyn ToMessage]) -> Self {
        Self(Form::Worded(wording, parts.iter().map(|part| part.to_message()).collect()))
    }

    pub fn joined(items: impl IntoIterator<Item = Self>, separator: &dyn ToMessage) -> Self {
        let mut sequence = Vec::new();
        for item in items {
            sequence.extend((!sequence.is_empty()).then(|| separator.to_message()));
            sequence.push(item);
        }
        Self(Form::Sequence(sequence))
    }

    pub fn in_english(&self) -> String {
        self.in_locale(Locale::English)
    }

    pub fn in_locale(&self, locale: Locale) -> String {
        match &self.0 {
            Form::Nothing => String::new(),
            Form::Verbatim(text) => text.clone(),
            Form::Sequence(items) => items.iter().map(|item| item.in_locale(locale)).collect(),
            Form::Worded(wording, parts) => {
                let mut pieces = wording.locales[locale as usize].split('{');
                let mut text = pieces.next().unwrap_or_default().to_owned();
                for piece in pieces {
                    let (name, rest) = piece.split_once('}').unwrap_or_default();
                    match wording.parts.iter().position(|part| *part == name) {
                        Some(index) => text.extend([&parts[index].in_locale(locale), rest]),
                        None => text.extend(["{", piece]),
                    }
                }
                text
            }
        }
    }
}

/// Writes to standard error. Unlike `eprint!`, it survives a closed one.
pub(crate) fn notify(message: Message, locale: Locale) {
    let _ = io::stderr().write_all(message.in_locale(locale).as_bytes());
}

/// What can be a part of a message.
pub trait ToMessage {
    fn to_message(&self) -> Message;
}

impl<T: Display> ToMessage for T {
    fn to_message(&self) -> Message {
        Message(Form::Verbatim(self.to_string()))
    }
}

impl ToMessage for Message {
    fn to_message(&self) -> Message {
        self.clone()
    }
}
