//! The command line, with one file for each command.

mod agent;
mod argument;
mod check;
mod compare;
mod completions;
mod convert;
mod ends;
mod folders;
mod generate;
mod input;
mod levels;
mod map;
mod navigate;
mod new_solver;
mod output;
mod progress;
mod reading;
mod representations;
mod run;
mod run_solver;
mod scenarios;
mod search;
mod search_common;
mod solver_flags;
mod solver_standings;
mod solver_tournament;
mod standings;
mod target;
mod tournament;
mod usage;
mod wildcards;
mod window;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use self::{
    output::{Failure, Status},
    progress::shown_during,
};

const EXAMPLES: &str = "\
Examples:
  path-discovery                        Watch the AI explore
  path-discovery watch cycles           Watch a built-in level
  path-discovery play                   Play the campaign
  path-discovery 'LINK'                 Open a link that was shared with you
  path-discovery run maze.txt --json    Explore a file with no window
  path-discovery check my-level.ron     Look for mistakes in a level
  path-discovery convert a.txt a.ron    Write a level in another format

LEVEL is a file, a name that `path-discovery levels` lists, daily, endless-SEED, or a link.

Exit status: 0 success, 1 a goal was not reached, 2 bad input or usage.";

/// An AI explores a 3D labyrinth that it has never seen.
///
/// With no command, opens the window. Where none can open, runs the same level in the terminal.
#[derive(Parser)]
#[command(name = "path-discovery", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Watch the AI explore a level in the window
    Watch(window::Watch),
    /// Explore a level yourself, with the same senses, and race the AI
    Play(window::Play),
    /// Draw a level in the window
    Edit(window::Edit),
    /// Step through the classic searches in the window
    Lab(window::Lab),
    /// Explore levels with no window, and print what was discovered
    Run(run::Arguments),
    /// Report errors and warnings in levels
    Check(check::Arguments),
    /// Find a path with the whole level known
    Search(search::Arguments),
    /// Set Path Discovery beside searches that are given the map
    Compare(compare::Arguments),
    /// Run strategies, or your own solvers, against each other over many levels
    Tournament(tournament::Arguments),
    /// Write a small solver of your own to build on, in Python, C or Rust
    NewSolver(new_solver::Arguments),
    /// Write a level in another format, or as a picture
    Convert(convert::Arguments),
    /// List the built-in levels, or your own
    Levels(levels::Arguments),
    /// Make a level from a seed
    Generate(generate::Arguments),
    /// Print a script that completes commands and flags in your shell
    Completions(completions::Arguments),
}

pub(crate) fn main() -> ExitCode {
    let result = usage::arguments().and_then(|arguments| match usage::parse(&arguments) {
        Ok(cli) => execute(cli.command),
        Err(error) => usage::explain(error, &arguments),
    });
    ExitCode::from(result.unwrap_or_else(Failure::report) as u8)
}

fn execute(command: Option<Command>) -> Result<Status, Failure> {
    match command {
        None => window::open_or_run(),
        Some(Command::Watch(arguments)) => window::watch(&arguments),
        Some(Command::Play(arguments)) => window::play(&arguments),
        Some(Command::Edit(arguments)) => window::edit(&arguments),
        Some(Command::Lab(arguments)) => window::lab(&arguments),
        Some(Command::Run(arguments)) => shown_during(|| run::execute(&arguments)),
        Some(Command::Check(arguments)) => shown_during(|| check::execute(&arguments)),
        Some(Command::Search(arguments)) => shown_during(|| search::execute(&arguments)),
        Some(Command::Compare(arguments)) => shown_during(|| compare::execute(&arguments)),
        Some(Command::Tournament(arguments)) => shown_during(|| tournament::execute(&arguments)),
        Some(Command::Convert(arguments)) => shown_during(|| convert::execute(&arguments)),
        Some(Command::NewSolver(arguments)) => new_solver::execute(&arguments),
        Some(Command::Levels(arguments)) => shown_during(|| levels::execute(&arguments)),
        Some(Command::Generate(arguments)) => shown_during(|| generate::execute(&arguments)),
        Some(Command::Completions(arguments)) => completions::execute(&arguments, Cli::command()),
    }
}
