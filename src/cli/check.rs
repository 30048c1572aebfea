//! `check`: errors and warnings in levels.

use std::path::{Path, PathBuf};

use super::output::{self, Failure, Status};
use crate::{level::printable, sim::counted};

#[derive(clap::Args)]
#[command(after_help = "Example:\n  path-discovery check levels/*.ron")]
pub(super) struct Arguments {
    /// Files, or names of built-in levels
    #[arg(required = true, value_name = "LEVEL")]
    levels: Vec<PathBuf>,
}

pub(super) fn execute(arguments: &Arguments) -> Result<Status, Failure> {
    output::for_each_level(&arguments.levels, check)
}

fn check(argument: &Path) -> Result<Status, Failure> {
    let document = output::open(argument)?;
    let lints = document.lint();
    for warning in &lints {
        output::tell(warning.styled());
    }
    let level = &document.level;
    let verdict = match document.warnings.len() + lints.len() {
        0 => "ok".to_owned(),
        count => counted(count, "warning"),
    };
    let contents = if document.has_own_start() {
        let route = level.shortest_route().map_or_else(String::new, |route| {
            format!(", shortest route {}", counted(route.len() - 1, "move"))
        });
        counted(level.goals.len(), "goal") + &route
    } else {
        "no start or goal of its own".to_owned()
    };
    output::print(format_args!(
        "{}: {verdict} ({}x{}, {contents})",
        printable(&argument.to_string_lossy()),
        level.grid.width(),
        level.grid.height(),
    ))?;
    Ok(Status::Success)
}
