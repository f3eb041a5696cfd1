//! Wrong usage, which clap can word only in English.

use std::io::{self, Write};

use clap::error::{ContextKind, ErrorKind};

use super::help::CLAPS_OWN;
use crate::cli::say;
use crate::diagnostic::{Locale, Message};

pub fn exit(error: &clap::Error, locale: Locale) -> ! {
    if locale != Locale::English
        && matches!(
            error.kind(),
            ErrorKind::DisplayHelp | ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand
        )
    {
        let help = CLAPS_OWN
            .iter()
            .fold(error.to_string(), |help, (english, spanish)| help.replace(english, spanish));
        let _ = if error.use_stderr() {
            io::stderr().write_all(help.as_bytes())
        } else {
            io::stdout().write_all(help.as_bytes())
        };
        std::process::exit(error.exit_code());
    }
    let Some(message) = reworded(error).filter(|_| locale != Locale::English) else { error.exit() };
    let near = error.get(ContextKind::SuggestedArg).or(error.get(ContextKind::SuggestedValue));
    let possible =
        error.get(ContextKind::ValidValue).filter(|values| !values.to_string().is_empty());
    let help = near
        .map(|near| say::did_you_mean(near))
        .or(possible.map(|values| say::possible_values(values)))
        .unwrap_or(say::SEE_HELP);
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
