//! Reads the arguments, and says what is wrong with them.

use std::{env, path::Path};

use clap::{
    CommandFactory, FromArgMatches,
    error::{ContextKind, ContextValue},
};

use super::{
    Cli,
    output::{Failure, Status},
};
use crate::level::{Origin, printable};

/// The command-line parser, which accepts the names that flags take in any case.
fn program() -> clap::Command {
    Cli::command().mut_subcommands(|command| {
        command.mut_args(|flag| {
            if flag.get_action().takes_values() { flag.ignore_case(true) } else { flag }
        })
    })
}

pub(super) fn parse() -> Result<Cli, clap::Error> {
    Cli::from_arg_matches(&program().try_get_matches()?)
}

/// Prints the help, the version, or the mistake.
pub(super) fn explain(error: clap::Error) -> Result<Status, Failure> {
    // Clap quotes a bad argument unescaped, and a wildcard can bring in any file's name. So the
    // error is made again from printable arguments.
    let harmless = env::args_os().map(|argument| printable(&argument.to_string_lossy()));
    let mut error = program().try_get_matches_from(harmless).err().unwrap_or(error);
    if let Some(ContextValue::String(word)) = error.get(ContextKind::InvalidSubcommand)
        && is_level(Path::new(word))
    {
        let tip = format!("a level needs a command, as in 'path-discovery watch {word}'");
        error.remove(ContextKind::SuggestedSubcommand);
        error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![tip.into()]));
    }
    let printed = error.print();
    if error.use_stderr() { Ok(Status::BadInput) } else { Ok(printed.map(|()| Status::Success)?) }
}

fn is_level(word: &Path) -> bool {
    word.is_file() || !matches!(Origin::of(word), Origin::File(_))
}

pub(super) fn parse_seed(text: &str) -> Result<u64, String> {
    text.parse().map_err(|_| format!("the seed must be a whole number from 0 to {}", u64::MAX))
}
