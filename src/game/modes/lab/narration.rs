//! Formats a search's numbers, and describes each of its steps in words.

use std::{f64::consts::SQRT_2, time::Duration};

use super::{
    setup::Method,
    state::Lab,
    trace::{Place, Trace},
};
use crate::{
    navigation::{Representation, Smoothing},
    search::{Algorithm, Visit},
    sim::counted,
};

/// Converts a cost to count 10 for each straight step and 14 for each diagonal. A cost that is no
/// sum of such steps is multiplied by ten.
fn in_tens(cost: f64) -> f64 {
    let fits = |diagonals: u32| {
        let straight = cost - f64::from(diagonals) * SQRT_2;
        ((straight - straight.round()).abs() < 1e-4)
            .then(|| 10.0 * straight.round() + 14.0 * f64::from(diagonals))
    };
    (0..=((cost / SQRT_2 + 1e-3) as u32).min(2000)).find_map(fits).unwrap_or((cost * 10.0).round())
}

fn plain(number: f64) -> String {
    let decimals = if number < 10.0 { 2 } else { usize::from(number < 100.0) };
    let text = format!("{number:.decimals$}");
    if decimals == 0 { text } else { text.trim_end_matches('0').trim_end_matches('.').to_owned() }
}

pub(super) fn duration(time: Duration) -> String {
    match time.as_secs_f64() * 1e6 {
        micros @ ..1000.0 => format!("{micros:.0} µs"),
        micros => format!("{:.1} ms", micros / 1e3),
    }
}

pub(super) fn bytes(count: usize) -> String {
    indicatif::BinaryBytes(count as u64).to_string()
}

/// Adds a capital and a full stop to an error message, which was written for a terminal.
pub(super) fn sentence_case(message: &str) -> String {
    let mut letters = message.trim_end_matches('.').chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).chain(['.']).collect()
}

impl Lab {
    fn scaled(&self, cost: f64) -> f64 {
        if self.setup.in_tens { in_tens(cost) } else { cost }
    }

    pub(super) fn cost_text(&self, cost: f64) -> String {
        plain(self.scaled(cost))
    }

    /// The visit's F, G and H, as text.
    pub(super) fn figures(&self, visit: &Visit<Place>) -> [String; 3] {
        let (g, h) = (self.scaled(visit.g), self.scaled(visit.h));
        [g + h, g, h].map(plain)
    }

    pub(super) fn sentence(&self, trace: &Trace) -> String {
        if let Some(reason) = &trace.refusal {
            return sentence_case(&reason.to_string());
        }
        if trace.has_ended() {
            return self.ending(trace);
        }
        let Some(step) = trace.last_step() else {
            return "Only the start is known. Press play, or step forward.".to_owned();
        };
        let (cell, figures) = (self.results.name(step.expanded.cell), self.figures(&step.expanded));
        let count = step.opened.len();
        let options = match (trace.method, step.opened.first()) {
            (Method::Search(options), _) => options,
            (Method::Table, Some(next)) => {
                let next = self.results.name(next.cell);
                let [.., rest] = figures;
                return format!("At {cell} the table says: go to {next}. The rest costs {rest}.");
            }
            _ => {
                let seen = counted(count, "new cell");
                return format!("With no map, it stood in {cell}, and its rays reached {seen}.");
            }
        };
        let (reason, noun) =
            (step.reason(options.algorithm, &figures), options.algorithm.successor_noun());
        let effect = match count {
            0 => "opened nothing new".to_owned(),
            _ => format!("opened or improved {}", counted(count, noun)),
        };
        let loss = match step.forgotten.len() {
            0 => String::new(),
            count => format!(" To make room it forgot {}.", counted(count, "node")),
        };
        format!("It took {cell}, {reason}. That {effect}.{loss}")
    }

    fn ending(&self, trace: &Trace) -> String {
        let found = &trace.found;
        let noun = if trace.is_on_graph || trace.is_hierarchical() { "node" } else { "cell" };
        let effort = match trace.method {
            Method::Search(_) => format!("expanding {}", counted(found.expanded, noun)),
            Method::Table => counted(found.path.len().max(2) - 1, "look-up"),
            Method::PathDiscovery => format!("walking {}", counted(found.expanded, noun)),
        };
        let outcome = match found.cost.map(|cost| self.cost_text(cost)) {
            Some(cost) if found.reaches_goal => format!("It reached the goal at a cost of {cost}, after {effort}."),
            Some(cost) => format!("No path leads to the goal. The way to the closest {noun} costs {cost}."),
            None if trace.method.algorithm().is_some_and(Algorithm::limits_memory) => "It found no path that fits its memory.".to_owned(),
            None if found.expanded == 0 && !trace.is_on_graph => "The goal lies in another region, so no search is needed to know that there is no path.".to_owned(),
            None => format!("It found no path, after {effort}."),
        };
        let setup = &self.results.setup;
        if trace.method == Method::PathDiscovery && !setup.searches_cells() {
            return format!("{outcome} It walks the cells, whatever the map and the radius.");
        }
        let Some(rough) = &trace.rough else { return outcome };
        let is_funnel = setup.spec.representation == Representation::Navmesh
            && setup.smoothing == Smoothing::None;
        let [before, after] = [rough, &trace.route].map(|route| self.cost_text(route.length()));
        if before == after {
            return outcome;
        }
        let means = if is_funnel { "The funnel" } else { "Smoothing" };
        format!("{outcome} {means} takes its length from {before} to {after}.")
    }
}
