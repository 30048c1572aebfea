//! `search --scenarios`: every route of a Moving AI scenario file, against its stated length.

use std::{path::Path, time::Duration};

use serde::Serialize;

use super::{
    output::{self, Failure, Status},
    progress,
    search_common::{Summary, print_heading},
};
use crate::{
    clock::Instant,
    level::{Diagnostic, Level, Scenario, Scenarios},
    search::{Diagonals, Options, Searcher},
    sim::counted,
};

#[derive(Serialize)]
struct Line {
    #[serde(flatten)]
    summary: Summary,
    expected: f64,
    micros: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<String>,
}

pub(super) fn search_all(
    file: &Path,
    level: &Level,
    options: &Options,
    diagonals: Diagonals,
    json: bool,
) -> Result<Status, Failure> {
    progress::begin(progress::on_file("Reading", file));
    let Scenarios { list, warning } = Scenarios::open(file, &level.grid)?;
    if let Some(warning) = warning {
        output::tell(warning.styled());
    }
    if diagonals != Diagonals::NoCorners || options.turn_penalty > 0.0 {
        output::tell(
            "warning: a scenario's length is for `--diagonals no-corners`, with no turn penalty",
        );
    }
    let activity = format!("Searching with {}", options.algorithm.title());
    progress::begin_counting(activity, "scenarios", Some(list.len()));
    let mut searcher = Searcher::new(&level.grid, diagonals);
    let (mut searched, mut matching, mut total) = (0, 0, Duration::ZERO);
    for scenario in &list {
        let error = objection_to(scenario, level, options.closest);
        let (mut found, mut time) = (None, Duration::ZERO);
        if let Some(error) = &error {
            let place = format!("{}:{}", file.display(), scenario.line);
            output::tell(Diagnostic::error(&place, error).styled());
        } else {
            let began = Instant::now();
            let result = searcher.search(options, scenario.from, &[scenario.to]);
            time = began.elapsed();
            let result = result.map_err(|error| Failure::Other(error.to_string()))?;
            let cost = result.cost.filter(|_| result.reaches_goal);
            matching += usize::from(cost.is_some_and(|cost| scenario.is_met_by(cost)));
            (searched, total, found) = (searched + 1, total + time, Some(result));
        }
        progress::advance(1);
        if json {
            let summary = Summary::new(options.algorithm, found.as_ref());
            output::print_json(&Line {
                summary,
                expected: scenario.length,
                micros: micros(time),
                error,
            })?;
        }
    }
    if !json {
        print_heading(level, options.algorithm, diagonals)?;
        let mean = micros(total) / searched.max(1) as f64;
        let all = counted(list.len(), "scenario");
        output::print(format_args!("{matching} of {all} match, mean time {mean:.1} µs"))?;
        if searched < list.len() {
            output::print(format_args!("{} could not be searched", list.len() - searched))?;
        }
    }
    Ok(if searched < list.len() {
        Status::BadInput
    } else if matching < searched && options.promises_cheapest(diagonals) {
        Status::NotReached
    } else {
        Status::Success
    })
}

fn objection_to(scenario: &Scenario, level: &Level, closest: bool) -> Option<String> {
    let of = |end, cell| level.objection_to(cell).map(|objection| format!("the {end} {objection}"));
    let is_excused = closest && level.grid.is_solid(scenario.to);
    of("start", scenario.from).or_else(|| of("goal", scenario.to).filter(|_| !is_excused))
}

fn micros(time: Duration) -> f64 {
    time.as_nanos() as f64 / 1000.0
}
