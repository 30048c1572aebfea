//! What `search` and `compare` share: the default rule for diagonals, and how a result is printed.

use std::io;

use serde::Serialize;

use super::output;
use crate::{
    grid::Cell,
    level::{Document, Level, printable},
    search::{Algorithm, Diagonals, Found, Options},
    sim::counted,
};

/// Past this many cells, the text leaves out the middle of a path.
const LISTED_CELLS: usize = 24;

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

pub(super) fn usual_diagonals(document: &Document) -> Diagonals {
    if document.format().is_octile() { Diagonals::NoCorners } else { Diagonals::Never }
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

pub(super) fn print_no_path(start: Cell, options: &Options) -> io::Result<()> {
    output::print(if options.algorithm.limits_memory() {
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

/// Rounds to three decimals. Printing the result shows no trailing zeros.
pub(super) fn rounded(cost: f64) -> f64 {
    (cost * 1000.0).round() / 1000.0
}
