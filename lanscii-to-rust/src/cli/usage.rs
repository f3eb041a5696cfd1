//! Wrong usage, which clap can word only in English.

use clap::error::{ContextKind, ErrorKind};

use crate::cli::say;
use crate::diagnostic::{Locale, Message};

/// The locale is needed even if the other arguments cannot be parsed.
pub fn locale() -> Locale {
    let arguments: Vec<_> =
        std::env::args_os().map(|argument| argument.to_string_lossy().into_owned()).collect();
    let mut flags = arguments
        .iter()
        .take_while(|argument| *argument != "--")
        .flat_map(|argument| argument.splitn(2, '='));
    flags
        .find(|flag| *flag == "--locale")
        .and_then(|_| flags.next())
        .map_or_else(Locale::of_environment, Locale::named)
}

pub fn exit(error: &clap::Error, locale: Locale) -> ! {
    let Some(message) = reworded(error).filter(|_| locale != Locale::English) else { error.exit() };
    let near = error.get(ContextKind::SuggestedArg).or(error.get(ContextKind::SuggestedValue));
    let help = near.map_or(say::SEE_HELP, |near| say::did_you_mean(near));
    let text = format!(
        "{}\n  = {}: {}\n",
        message.in_locale(locale),
        crate::diagnostic::say::HELP.in_locale(locale),
        help.in_locale(locale)
    );
    clap::Error::raw(error.kind(), text).exit()
}

fn reworded(error: &clap::Error) -> Option<Message> {
    let argument = error.get(ContextKind::InvalidArg)?;
    Some(
        match (error.kind(), error.get(ContextKind::InvalidValue), error.get(ContextKind::PriorArg))
        {
            (ErrorKind::MissingRequiredArgument, ..) => say::missing_argument(argument),
            (_, Some(value), _) => say::wrong_value(argument, value),
            (.., Some(other)) => say::conflict(argument, other),
            _ => say::unexpected_argument(argument),
        },
    )
}
