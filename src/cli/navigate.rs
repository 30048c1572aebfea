//! `search` for an agent with a radius, on any representation.

use std::io;

use serde::Serialize;

use super::{
    agent::AgentFlags,
    output::{self, Failure, Status},
    progress,
    search_common::{print_no_path, print_places, rounded},
};
use crate::{
    level::{Diagnostic, Level, printable},
    navigation::{MapSpec, Passage, PlannedRoute, Representation, RoutePoint, centre},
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
    pub agent: &'a AgentFlags,
    pub spec: MapSpec,
    pub options: &'a Options,
}

impl Request<'_> {
    pub fn execute(&self, json: bool) -> Result<Status, Failure> {
        let title = self.spec.representation.title().to_lowercase();
        progress::begin(format_args!("Building and searching the {title}"));
        let planned =
            PlannedRoute::plan(self.level, self.spec, self.options, self.agent.smoothing())
                .map_err(|error| Diagnostic::error(self.file, error.to_string()))?;
        self.warn_of_idle_flags();
        if json {
            output::print_json(&self.line(&planned))?;
        } else {
            self.print(&planned)?;
        }
        Ok(if planned.reaches_goal { Status::Success } else { Status::NotReached })
    }

    fn warn_of_idle_flags(&self) {
        let MapSpec { representation, diagonals, .. } = self.spec;
        if self.agent.spacing.is_some() && representation != Representation::Flooded {
            output::tell("warning: `--spacing` changes only `--representation flooded`");
        }
        if matches!(diagonals, Diagonals::OneCorner | Diagonals::Always) {
            output::tell("warning: an agent with a radius cuts no corners");
        }
        let is_replaced = |heuristic| !matches!(heuristic, Heuristic::Euclidean | Heuristic::Zero);
        if !self.spec.is_plain_grid() && self.options.heuristic.is_some_and(is_replaced) {
            output::tell("warning: on a graph, every heuristic but zero is the graph's own");
        }
    }

    fn line(&self, planned: &PlannedRoute) -> Line<'_> {
        let points = &planned.route.points;
        let has_names = self.spec.representation == Representation::Waypoints;
        Line {
            algorithm: self.options.algorithm.name(),
            found: planned.reaches_goal,
            cost: planned.cost,
            expanded: planned.expanded,
            // Nine places hide the rounding of the geometry.
            path: points.iter().map(|point| ((point.at * 1e9).round() / 1e9).to_array()).collect(),
            representation: self.spec.representation.name(),
            length: planned.cost.map(|_| planned.route.length()),
            passages: points.iter().skip(1).map(|point| point.passage.name()).collect(),
            waypoints: has_names.then(|| points.iter().map(|point| self.name_of(point)).collect()),
        }
    }

    fn print(&self, planned: &PlannedRoute) -> io::Result<()> {
        let Self { level, agent, spec, options, .. } = *self;
        output::print(format_args!(
            "{} ({}x{}, {}, {}, {})",
            printable(&level.name),
            level.grid.width(),
            level.grid.height(),
            options.algorithm.title(),
            spec.representation.title().to_lowercase(),
            agent.describe(spec)
        ))?;
        let Some(cost) = planned.cost else {
            return print_no_path(level.start, options);
        };
        let points = &planned.route.points;
        output::print(format_args!(
            "{}: cost {}, length {}, {}, {} expanded",
            if planned.reaches_goal { "Path" } else { "No path to a goal. The closest way" },
            rounded(cost),
            rounded(planned.route.length()),
            counted(points.len() - 1, "line"),
            planned.expanded
        ))?;
        print_places(points.iter().map(|point| self.label(point)).collect())
    }

    fn label(&self, point: &RoutePoint) -> String {
        let place = match self.name_of(point) {
            Some(name) => printable(name),
            None => format!("({}, {})", rounded(point.at.x), rounded(point.at.y)),
        };
        match point.passage {
            Passage::Walk => place,
            passage => format!("-{}-> {place}", passage.name()),
        }
    }

    fn name_of(&self, point: &RoutePoint) -> Option<&str> {
        if self.spec.representation != Representation::Waypoints {
            return None;
        }
        let mut waypoints = self.level.waypoints.points.iter();
        let waypoint = waypoints.find(|waypoint| centre(waypoint.cell) == point.at)?;
        Some(&waypoint.name)
    }
}
