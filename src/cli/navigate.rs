//! `search` for an agent with a radius, on any representation.

use std::io;

use serde::Serialize;

use super::{
    agent::Agent,
    output::{self, Failure, Status},
    search::{print_no_path, print_places, rounded},
};
use crate::{
    level::{Diagnostic, Level, printable},
    navigation::{Design, Passage, Representation, Stop, Trip, centre},
    search::{Diagonals, Heuristic, Options},
    sim::counted,
};

#[derive(Serialize)]
struct Line<'level> {
    algorithm: &'static str,
    found: bool,
    cost: Option<f64>,
    expanded: usize,
    path: Vec<[f64; 2]>,
    representation: &'static str,
    length: Option<f64>,
    passages: Vec<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    waypoints: Option<Vec<Option<&'level str>>>,
}

pub(super) struct Request<'a> {
    pub file: &'a str,
    pub level: &'a Level,
    pub agent: &'a Agent,
    pub design: Design,
    pub options: &'a Options,
}

impl Request<'_> {
    pub fn execute(&self, json: bool) -> Result<Status, Failure> {
        let trip = Trip::plan(self.level, self.design, self.options, self.agent.smoothing())
            .map_err(|reason| Diagnostic::error(self.file, reason))?;
        self.warn_of_idle_flags();
        if json {
            output::print_json(&self.line(&trip))?;
        } else {
            self.print(&trip)?;
        }
        Ok(if trip.reaches_goal { Status::Success } else { Status::NotReached })
    }

    fn warn_of_idle_flags(&self) {
        let Design { representation, diagonals, .. } = self.design;
        if self.agent.spacing.is_some() && representation != Representation::Flooded {
            output::tell("warning: `--spacing` changes only `--representation flooded`");
        }
        if matches!(diagonals, Diagonals::OneCorner | Diagonals::Always) {
            output::tell("warning: an agent with a radius cuts no corners");
        }
        let is_replaced = |heuristic| !matches!(heuristic, Heuristic::Euclidean | Heuristic::Zero);
        if !self.design.is_plain_grid() && self.options.heuristic.is_some_and(is_replaced) {
            output::tell("warning: on a graph, every heuristic but zero is the graph's own");
        }
    }

    fn line(&self, trip: &Trip) -> Line<'_> {
        let stops = &trip.route.stops;
        let has_names = self.design.representation == Representation::Waypoints;
        Line {
            algorithm: self.options.algorithm.name(),
            found: trip.reaches_goal,
            cost: trip.cost,
            expanded: trip.expanded,
            // Nine places hide the rounding of the geometry.
            path: stops.iter().map(|stop| ((stop.at * 1e9).round() / 1e9).to_array()).collect(),
            representation: self.design.representation.name(),
            length: trip.cost.map(|_| trip.route.length()),
            passages: stops.iter().skip(1).map(|stop| stop.passage.name()).collect(),
            waypoints: has_names.then(|| stops.iter().map(|stop| self.name_of(stop)).collect()),
        }
    }

    fn print(&self, trip: &Trip) -> io::Result<()> {
        let Self { level, agent, design, options, .. } = *self;
        output::print(format_args!(
            "{} ({}x{}, {}, {}, {})",
            printable(&level.name),
            level.grid.width(),
            level.grid.height(),
            options.algorithm.title(),
            design.representation.title().to_lowercase(),
            agent.describe(design)
        ))?;
        let Some(cost) = trip.cost else {
            return print_no_path(level.start, options);
        };
        let stops = &trip.route.stops;
        output::print(format_args!(
            "{}: cost {}, length {}, {}, {} expanded",
            if trip.reaches_goal { "Path" } else { "No path to a goal. The closest way" },
            rounded(cost),
            rounded(trip.route.length()),
            counted(stops.len() - 1, "line"),
            trip.expanded
        ))?;
        print_places(stops.iter().map(|stop| self.label(stop)).collect())
    }

    fn label(&self, stop: &Stop) -> String {
        let place = match self.name_of(stop) {
            Some(name) => printable(name),
            None => format!("({}, {})", rounded(stop.at.x), rounded(stop.at.y)),
        };
        match stop.passage {
            Passage::Walk => place,
            passage => format!("-{}-> {place}", passage.name()),
        }
    }

    fn name_of(&self, stop: &Stop) -> Option<&str> {
        if self.design.representation != Representation::Waypoints {
            return None;
        }
        let point = self.level.waypoints.points.iter().find(|point| centre(point.cell) == stop.at);
        point.map(|point| point.name.as_str())
    }
}
