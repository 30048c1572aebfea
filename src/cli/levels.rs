//! `levels`: the built-in levels, or those in a folder, with their star limits.

use std::path::PathBuf;

use serde::Serialize;

use super::{
    argument, input,
    output::{self, Failure, Status},
    progress,
    reading::Reading,
};
use crate::{
    level::{Document, Level, Origin, Overrides, builtin, campaign, printable},
    sim::Par,
    work::finish,
};

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  path-discovery levels\n  path-discovery levels my-levels --json"
)]
pub(super) struct Arguments {
    /// Folders, files or names to list in place of the built-in levels
    #[arg(value_name = "LEVEL")]
    levels: Vec<PathBuf>,
    /// Print a line of JSON for each level, with its chapter and its star limits
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    reading: Reading,
}

/// A line of `levels --json`. The fields are promised.
#[derive(Serialize)]
struct Row<'a> {
    level: &'a str,
    name: &'a str,
    chapter: Option<&'static str>,
    three_stars: usize,
    two_stars: usize,
    clue: Option<String>,
}

pub(super) fn execute(arguments: &Arguments) -> Result<Status, Failure> {
    if arguments.levels.is_empty() {
        for builtin in builtin::all() {
            list(builtin.id, &Origin::Builtin(builtin), &builtin.level(), arguments.json)?;
        }
        return Ok(Status::Success);
    }
    let (reading, own_ends) = (&arguments.reading, Overrides::default());
    input::for_each_level(&arguments.levels, reading, Document::has_own_start, |path| {
        let level = input::open(path, reading, &own_ends)?.level;
        progress::begin(progress::on_file("Measuring", path));
        let origin = argument::origin(path)?;
        let id = if let Origin::Daily(day) = origin { day.id() } else { argument::name(path) };
        list(&id, &origin, &level, arguments.json)?;
        Ok(Status::Success)
    })
}

fn list(id: &str, origin: &Origin, level: &Level, as_json: bool) -> std::io::Result<()> {
    if !as_json {
        let width = builtin::all().map(|builtin| builtin.id.len()).max().unwrap_or_default();
        let size = format!("{}x{}", level.grid.width(), level.grid.height());
        let (id, summary) = (printable(id), printable(level.summary()));
        return output::print(format_args!("{id:width$}  {size:>5}  {summary}"));
    }
    let Par { three_stars, two_stars } = finish(|budget| Par::measure(level, budget));
    output::print_json(&Row {
        level: id,
        name: &level.name,
        chapter: campaign::place_of(origin).map(|place| place.chapter().name),
        three_stars,
        two_stars,
        clue: level.challenge.clue.map(|clue| format!("{clue:?}").to_lowercase()),
    })
}
