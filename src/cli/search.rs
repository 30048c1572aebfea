//! `search`: finds a path with the whole level known.

use std::{io, ops::RangeInclusive, path::PathBuf};

use serde::Serialize;

use super::{
    agent::Agent,
    ends::Ends,
    input,
    navigate::Request,
    output::{self, Failure, Status},
    scenarios,
};
use crate::{
    grid::Cell,
    level::{Diagnostic, Document, Format, Level, limits, printable},
    navigation::Representation,
    search::{Algorithm, Diagonals, Found, Heuristic, Options, Searcher},
    sim::counted,
};

const EXAMPLES: &str = "\
Examples:
  path-discovery search cycles --algorithm dijkstra
  path-discovery search courtyard --representation navmesh --radius 0.6
  path-discovery search arena.map --from 1,11 --to 40,30 --json
  path-discovery search arena.map --scenarios arena.map.scen --algorithm jps";

/// Past this many cells, the text leaves out the middle of a path.
const LISTED_CELLS: usize = 24;

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    /// A file, or the name of a built-in level
    level: PathBuf,
    #[command(flatten)]
    ends: Ends,
    /// How to search
    #[arg(long, value_name = "NAME", default_value = "astar")]
    algorithm: Algorithm,
    /// When a diagonal step is allowed [default: never, but no-corners on a Moving AI map]
    #[arg(long, value_name = "RULE")]
    diagonals: Option<Diagonals>,
    /// The estimate of the cost to go [default: the tightest that never overestimates]
    #[arg(long, value_name = "NAME")]
    heuristic: Option<Heuristic>,
    /// Multiply the estimate: quicker, and the cost stays within W times the cheapest
    #[arg(long, value_name = "W", default_value = "1", value_parser = number_from(1.0), allow_negative_numbers = true)]
    weight: f64,
    /// Add this cost for each 90 degrees turned
    #[arg(long, value_name = "COST", default_value = "0", value_parser = number_from(0.0), allow_negative_numbers = true)]
    turn_penalty: f64,
    /// If no goal can be reached, go to the nearest cell that can
    #[arg(long)]
    closest: bool,
    /// The most nodes that `sma` may hold
    #[arg(long, value_name = "NODES", default_value_t = Options::default().memory, value_parser = node_count, allow_negative_numbers = true)]
    memory: usize,
    /// Stay out of the dead ends that hold neither the start nor a goal
    #[arg(long)]
    skip_dead_ends: bool,
    /// Search this description of the level, for an agent with a radius [default: grid]
    #[arg(long, value_name = "NAME")]
    representation: Option<Representation>,
    #[command(flatten)]
    agent: Agent,
    /// Search every route of a Moving AI scenario file, and check its length
    #[arg(long, value_name = "FILE", conflicts_with_all = ["from", "to", "representation", "radius", "spacing", "smooth"])]
    scenarios: Option<PathBuf>,
    /// Print one line of JSON a search
    #[arg(long)]
    json: bool,
}

fn number_from(least: f64) -> impl Fn(&str) -> Result<f64, String> + Clone {
    number_in(least..=limits::COST)
}

pub(super) fn number_in(
    range: RangeInclusive<f64>,
) -> impl Fn(&str) -> Result<f64, String> + Clone {
    move |text| {
        let number = text.parse().ok().filter(|number| range.contains(number));
        number.ok_or_else(|| format!("expected a number from {} to {}", range.start(), range.end()))
    }
}

fn node_count(text: &str) -> Result<usize, &'static str> {
    text.parse().ok().filter(|&count| count > 0).ok_or("expected a whole number from 1 up")
}

/// The fields that every line of JSON starts with.
#[derive(Serialize)]
pub(super) struct Summary {
    algorithm: &'static str,
    found: bool,
    cost: Option<f64>,
    expanded: usize,
}

impl Summary {
    pub fn new(algorithm: Algorithm, found: Option<&Found>) -> Self {
        Self {
            algorithm: algorithm.name(),
            found: found.is_some_and(|found| found.reaches_goal),
            cost: found.and_then(|found| found.cost),
            expanded: found.map_or(0, |found| found.expanded),
        }
    }
}

#[derive(Serialize)]
struct Line<'found> {
    #[serde(flatten)]
    summary: Summary,
    path: &'found [Cell],
}

pub(super) fn execute(arguments: &Arguments) -> Result<Status, Failure> {
    let Arguments { algorithm, heuristic, weight, turn_penalty, closest, json, .. } = *arguments;
    let Arguments { memory, skip_dead_ends, .. } = *arguments;
    let options =
        Options { algorithm, heuristic, weight, turn_penalty, closest, memory, skip_dead_ends };
    let name = arguments.level.to_string_lossy();
    let document = input::open(&arguments.level)?;
    let diagonals = arguments.diagonals.unwrap_or_else(|| usual_diagonals(&document));
    (options.check_tiling(document.level.grid.tiling(), diagonals))
        .map_err(|reason| Diagnostic::error(&name, reason))?;
    if options.skip_dead_ends && !options.algorithm.can_skip_dead_ends() {
        output::tell(format_args!("warning: {} cannot skip dead ends", options.algorithm.name()));
    }
    if options.memory != Options::default().memory && options.algorithm != Algorithm::Sma {
        output::tell("warning: `--memory` changes only `--algorithm sma`");
    }
    if let Some(warning) = options.warning(diagonals) {
        output::tell(format_args!("warning: {warning}"));
    }
    if !algorithm.uses_heuristic() && (heuristic.is_some() || weight > 1.0) {
        output::tell(format_args!(
            "warning: {} uses no heuristic, so `--heuristic` and `--weight` change nothing",
            algorithm.name()
        ));
    }
    if let Some(file) = &arguments.scenarios {
        return scenarios::search_all(file, &document.level, &options, diagonals, json);
    }
    let level = arguments.ends.apply(document, &name)?;
    let Arguments { representation, ref agent, .. } = *arguments;
    if representation.is_some() || agent.is_described() {
        let design = agent.design(representation.unwrap_or_default(), diagonals);
        return Request { file: &name, level: &level, agent, design, options: &options }
            .execute(json);
    }
    let goals: Vec<Cell> = level.goals.cells().collect();
    let found = Searcher::new(&level.grid, diagonals)
        .search(&options, level.start, &goals)
        .map_err(|reason| Diagnostic::error(&name, reason))?;
    if json {
        output::print_json(&Line {
            summary: Summary::new(algorithm, Some(&found)),
            path: &found.path,
        })?;
    } else {
        print_heading(&level, algorithm, diagonals)?;
        print_found(level.start, &options, &found)?;
    }
    Ok(if found.reaches_goal { Status::Success } else { Status::NotReached })
}

pub(super) fn usual_diagonals(document: &Document) -> Diagonals {
    if document.format() == Format::MovingAi { Diagonals::NoCorners } else { Diagonals::Never }
}

pub(super) fn print_heading(
    level: &Level,
    algorithm: Algorithm,
    diagonals: Diagonals,
) -> io::Result<()> {
    let (name, width, height) = (printable(&level.name), level.grid.width(), level.grid.height());
    output::print(format_args!(
        "{name} ({width}x{height}, {}, diagonals {})",
        algorithm.title(),
        diagonals.name()
    ))
}

fn print_found(start: Cell, options: &Options, found: &Found) -> io::Result<()> {
    let (Some(end), Some(cost)) = (found.path.last(), found.cost) else {
        return print_no_path(start, options);
    };
    let verdict = if found.reaches_goal {
        format!("Path from {start} to {end}")
    } else {
        format!("No path to a goal. The closest cell is {end}")
    };
    let piece = if options.algorithm == Algorithm::Theta { "line" } else { "step" };
    let (steps, expanded) = (counted(found.path.len() - 1, piece), found.expanded);
    output::print(format_args!("{verdict}: cost {}, {steps}, {expanded} expanded", rounded(cost)))?;
    print_places(found.path.iter().map(Cell::to_string).collect())
}

pub(super) fn print_no_path(start: Cell, options: &Options) -> io::Result<()> {
    output::print(if options.algorithm == Algorithm::Sma {
        let memory = counted(options.memory, "node");
        format!("No path from {start} to a goal fits in {memory}. `--memory` allows more.")
    } else {
        format!("No path leads from {start} to a goal. `--closest` goes as near as it can.")
    })
}

pub(super) fn print_places(mut cells: Vec<String>) -> io::Result<()> {
    if cells.len() > LISTED_CELLS {
        let gap = format!("… {} more, which `--json` lists …", cells.len() - LISTED_CELLS);
        cells.splice(LISTED_CELLS / 2..cells.len() - LISTED_CELLS / 2, [gap]);
    }
    output::print(cells.join(" "))
}

/// To three decimals, and shown with none that it does not need.
pub(super) fn rounded(cost: f64) -> f64 {
    (cost * 1000.0).round() / 1000.0
}
