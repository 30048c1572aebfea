//! `compare --representations`: what each description of a level costs, and the path that it gives.

use std::io;

use indicatif::HumanBytes;
use serde::Serialize;

use super::{
    agent::AgentFlags,
    output::{self, Failure, Status},
    progress,
};
use crate::{
    grid::Cell,
    level::{Diagnostic, Level, printable},
    navigation::{Measurements, NavigationError, Representation, measure},
    search::{Diagonals, Options},
    work::finish,
};

type Row = (Representation, Result<Measurements, NavigationError>);

#[derive(Serialize)]
struct Line {
    representation: &'static str,
    found: bool,
    nodes: Option<usize>,
    edges: Option<usize>,
    build_micros: Option<u128>,
    bytes: Option<usize>,
    expanded: Option<usize>,
    length: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<String>,
}

pub(super) fn compare(
    file: &str,
    level: &Level,
    agent: &AgentFlags,
    diagonals: Diagonals,
    json: bool,
) -> Result<Status, Failure> {
    let goals: Vec<Cell> = level.goals.cells().collect();
    progress::begin_counting("Comparing", "representations", Some(Representation::ALL.len()));
    let rows = Representation::ALL.map(|representation| {
        let (spec, options) = (agent.spec(representation, diagonals), Options::default());
        let (smoothing, start) = (agent.smoothing(), level.start);
        let figures =
            finish(|budget| measure(level, spec, &options, smoothing, start, &goals, budget));
        progress::advance(1);
        (representation, figures)
    });
    let mut measured = rows.iter().filter_map(|(_, figures)| figures.as_ref().ok()).peekable();
    if let (None, Err(reason)) = (measured.peek(), &rows[0].1) {
        return Err(Diagnostic::error(file, reason.to_string()).into());
    }
    if json {
        rows.iter().map(line).try_for_each(|line| output::print_json(&line))?;
    } else {
        let (width, height) = (level.grid.width(), level.grid.height());
        let agent = agent.describe(agent.spec(Representation::Grid, diagonals));
        output::print(format_args!(
            "{} ({width}x{height}, A*, diagonals {}, {agent})",
            printable(&level.name),
            diagonals.name()
        ))?;
        print_table(&rows)?;
    }
    let all_arrive = measured.all(|figures| figures.length.is_some());
    Ok(if all_arrive { Status::Success } else { Status::NotReached })
}

fn line((representation, result): &Row) -> Line {
    let figures = result.as_ref().ok();
    let length = figures.and_then(|figures| figures.length);
    Line {
        representation: representation.name(),
        found: length.is_some(),
        nodes: figures.map(|figures| figures.nodes),
        edges: figures.map(|figures| figures.edges),
        build_micros: figures.map(|figures| figures.build_time.as_micros()),
        bytes: figures.map(|figures| figures.bytes),
        expanded: figures.map(|figures| figures.expanded),
        length,
        error: result.as_ref().err().map(ToString::to_string),
    }
}

fn print_table(rows: &[Row]) -> io::Result<()> {
    let line = |title: &str, cells: [String; 6]| {
        output::print(format_args!(
            "{title:<20}{}",
            cells.map(|cell| format!("{cell:>12}")).concat()
        ))
    };
    let headings = ["Nodes", "Edges", "Build", "Memory", "Expanded", "Length"];
    line("Representation", headings.map(String::from))?;
    rows.iter().try_for_each(|(representation, result)| match result {
        Ok(figures) => line(
            representation.title(),
            [
                figures.nodes.to_string(),
                figures.edges.to_string(),
                format!("{:.2} ms", figures.build_time.as_secs_f64() * 1e3),
                HumanBytes(figures.bytes as u64).to_string(),
                figures.expanded.to_string(),
                figures.length.map_or("no path".to_owned(), |length| format!("{length:.3}")),
            ],
        ),
        Err(reason) => output::print(format_args!("{:<20}  {reason}", representation.title())),
    })
}
