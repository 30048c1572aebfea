//! One search's recorded steps, and which nodes are open or closed after any number of them.

use std::{collections::HashMap, time::Duration};

use super::setup::Method;
use crate::{
    game::{services::jobs::Stopped, view::scene::floor_marks::Tint},
    grid::Cell,
    navigation::{NavigationError, Route},
    search::{Algorithm, Found, Node, RecordedStep, Recording, SearchError, Visit},
    sim::{Outcome, Run},
    work::Budget,
};

/// The most steps that are recorded. A longer search still runs to its end and reports full totals.
pub(super) const MOST_STEPS: usize = 300_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Place {
    Cell(Cell),
    Node(Node),
}

impl Place {
    pub fn cell(self) -> Option<Cell> {
        if let Self::Cell(cell) = self { Some(cell) } else { None }
    }

    fn reading_order(self) -> (i32, i32) {
        match self {
            Self::Cell(cell) => (cell.y, cell.x),
            Self::Node(node) => (0, node as i32),
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct NodeRecord {
    pub visit: Visit<Place>,
    pub is_open: bool,
}

/// Why a search has no result.
#[derive(Clone, Debug, thiserror::Error)]
pub(super) enum Refusal {
    #[error("this level has no goal. Click a cell to put one there")]
    NoGoal,
    #[error("the search {}. Restart it to try again", if *.0 == Stopped::Cancelled { "was cancelled" } else { "failed" })]
    Stopped(Stopped),
    #[error(transparent)]
    Search(#[from] SearchError),
    #[error(transparent)]
    Navigation(#[from] NavigationError),
}

pub(super) struct Trace {
    pub method: Method,
    pub found: Found<Place>,
    /// The path as it is walked.
    pub route: Route,
    /// The path before the funnel or smoothing, if either changed it.
    pub rough: Option<Route>,
    pub time: Duration,

    pub refusal: Option<Refusal>,
    pub is_on_graph: bool,
    /// Whether the last `go_to` changed anything.
    pub has_moved: bool,
    steps: Vec<RecordedStep<Place>>,
    /// How many steps have been applied to `cells`. It is `None` before the first `go_to`.
    position: Option<usize>,
    /// The open and closed nodes. The key's flag marks the backward half of a bidirectional search.
    cells: HashMap<(Place, bool), NodeRecord>,
}

impl Trace {
    pub fn new(method: Method, recording: Recording<Place>, time: Duration) -> Self {
        Self {
            method,
            found: recording.found,
            route: Route::default(),
            rough: None,
            time,
            refusal: None,
            is_on_graph: false,
            has_moved: false,
            steps: recording.steps,
            position: None,
            cells: HashMap::new(),
        }
    }

    pub fn with_routes(self, rough: Route, route: Route) -> Self {
        Self { rough: (rough != route).then_some(rough), route, ..self }
    }

    pub fn on_graph(self) -> Self {
        Self { is_on_graph: true, ..self }
    }

    pub fn refused(method: Method, reason: Refusal) -> Self {
        let nothing = Recording { found: Found::default(), steps: Vec::new() };
        Self { refusal: Some(reason), ..Self::new(method, nothing, Duration::ZERO) }
    }

    /// Records Path Discovery's run as if it were a search: entering a cell expands it, and the
    /// cells that the rays reach are opened.
    pub async fn of_explorer(mut run: Run, time: Duration, budget: &Budget) -> Self {
        let visit = |cell: Cell, g: f64| Visit {
            cell,
            parent: None,
            g,
            h: 0.0,
            order: 0.0,
            is_backward: false,
        };
        let mut steps = Vec::new();
        // The agent's cell, and how many reachable cells it knew when it arrived there.
        let arrival =
            |run: &Run| (visit(run.cell(), run.cost()), run.knowledge().reachable().len());
        let mut last = arrival(&run);
        let mut record = |run: &Run| {
            let (from, known) = std::mem::replace(&mut last, arrival(run));
            let seen = run.knowledge().reachable()[known..].iter();
            if steps.len() < MOST_STEPS {
                steps.push(RecordedStep::new(
                    from,
                    seen.map(|&spot| visit(run.frame().cell(spot), 0.0)).collect(),
                ));
            }
        };
        let mut moves = 0;
        let note_move = |run: &Run| {
            if std::mem::replace(&mut moves, run.moves()) != run.moves() {
                record(run);
            }
            false
        };
        run.play_until(note_move, budget).await;
        record(&run);
        let reaches_goal = run.outcome() == Some(Outcome::Reached);
        let found = Found {
            path: run.trail().to_vec(),
            cost: reaches_goal.then_some(run.cost()),
            expanded: run.knowledge().walked_count(),
            reaches_goal,
        };
        let route = Route::of_cells(&run.level().grid, &found.path);
        let recording = Recording { found, steps }.map(Place::Cell, budget).await;
        Self { route, ..Self::new(Method::PathDiscovery, recording, time) }
    }

    pub fn is_hierarchical(&self) -> bool {
        self.method.algorithm().is_some_and(Algorithm::uses_clusters)
    }

    pub fn length(&self) -> usize {
        self.steps.len()
    }

    pub fn position(&self) -> usize {
        self.position.unwrap_or_default()
    }

    pub fn has_ended(&self) -> bool {
        self.position() == self.length()
    }

    pub fn last_step(&self) -> Option<&RecordedStep<Place>> {
        self.steps[..self.position()].last()
    }

    pub fn go_to(&mut self, position: usize) {
        let position = position.min(self.length());
        self.has_moved = self.position != Some(position);
        let from = match self.position.replace(position) {
            Some(old) if old <= position => old,
            _ => {
                self.cells.clear();
                // Before the first step, only the start is in the open list.
                let first = self
                    .steps
                    .first()
                    .map(|step| NodeRecord { visit: step.expanded, is_open: true });
                self.cells.extend(
                    first.map(|entry| ((entry.visit.cell, entry.visit.is_backward), entry)),
                );
                0
            }
        };
        for step in &self.steps[from..position] {
            if step.restarts {
                self.cells.clear();
            }
            for &place in &step.forgotten {
                self.cells.remove(&(place, false));
            }
            let closed = std::iter::once((&step.expanded, false));
            for (&visit, is_open) in closed.chain(step.opened.iter().map(|visit| (visit, true))) {
                self.cells.insert((visit.cell, visit.is_backward), NodeRecord { visit, is_open });
            }
        }
    }

    pub fn entry(&self, place: Place) -> Option<&NodeRecord> {
        self.cells.get(&(place, false)).or_else(|| self.cells.get(&(place, true)))
    }

    fn tint_of(&self, entry: &NodeRecord) -> Tint {
        let current = self.last_step().filter(|_| !self.has_ended()).map(|step| step.expanded.cell);
        match entry.is_open {
            _ if Some(entry.visit.cell) == current => Tint::Current,
            true => Tint::Open,
            false => Tint::Closed,
        }
    }

    pub fn tint(&self, place: Place) -> Option<Tint> {
        self.entry(place).map(|entry| self.tint_of(entry))
    }

    pub fn tints(&self) -> impl Iterator<Item = (&Visit<Place>, Tint)> {
        let shown = self.cells.iter().filter(|((place, is_backward), _)| {
            !is_backward || !self.cells.contains_key(&(*place, false))
        });
        shown.map(|(_, entry)| (&entry.visit, self.tint_of(entry)))
    }

    /// The length of the open list, and its first `most` entries in the order of their expansion.
    pub fn open_list(&self, most: usize) -> (usize, Vec<Visit<Place>>) {
        let mut open: Vec<Visit<Place>> =
            self.cells.values().filter(|entry| entry.is_open).map(|entry| entry.visit).collect();
        // Each search breaks ties in its own way, so read the order from the steps that follow.
        let coming = &self.steps[self.position()..self.length().min(self.position() + 4 * most)];
        let turn = |visit: &Visit<Place>| {
            coming.iter().position(|step| step.expanded.cell == visit.cell).unwrap_or(usize::MAX)
        };
        let rank = |visit: &Visit<Place>| {
            (
                (visit.order * 1e4).round() as i64,
                turn(visit),
                visit.cell.reading_order(),
                visit.is_backward,
            )
        };
        open.sort_by_cached_key(|visit| (turn(visit) != 0, rank(visit)));
        (open.len(), open.into_iter().take(most).collect())
    }
}
