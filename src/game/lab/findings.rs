//! Runs a bench's searches on a level, and keeps what there is to show of them.

use std::{
    hint::black_box,
    sync::Arc,
    time::{Duration, Instant},
};

use glam::DVec2;

use super::{
    bench::{Bench, Entrant},
    lookup,
    trace::{MOST_STEPS, Place, Trace},
};
use crate::{
    explore::Strategy,
    grid::Cell,
    level::Level,
    navigation::{Map, Obstacles, Representation, Route, Smoothing},
    search::{Algorithm, Clusters, NetworkSearcher, Node, Options, Query, Searcher, Tables},
    sim::Run,
};

pub(super) struct Findings {
    pub level: Arc<Level>,
    pub bench: Bench,
    /// One for each entrant, or none before the first search.
    pub traces: Vec<Trace>,
    /// The graph, where one was needed and could be built.
    pub map: Option<Map>,
    pub query: Query,
    pub dead_ends: Vec<Place>,
    pub clusters: Option<Clusters>,
    pub tables: Option<Tables>,
    /// Handed on to the next findings, so that a changed wall is repaired where it is.
    searcher: Option<Searcher>,
}

fn timed<Output>(work: impl FnOnce() -> Output) -> Duration {
    let began = Instant::now();
    black_box(work());
    began.elapsed()
}

impl Findings {
    pub fn none(level: Arc<Level>, bench: Bench) -> Self {
        let (traces, query, dead_ends) = Default::default();
        let (map, clusters, tables, searcher) = Default::default();
        Self { level, bench, traces, map, query, dead_ends, clusters, tables, searcher }
    }

    pub fn of(level: Arc<Level>, bench: Bench, mut searcher: Option<Searcher>) -> Self {
        if let Some(searcher) = &mut searcher {
            searcher.update(&level.grid);
        }
        let mut findings = Self { searcher, ..Self::none(level, bench) };
        let goals: Vec<Cell> = findings.level.goals.cells().collect();
        let graph = findings.build(&goals);
        for entrant in findings.bench.entrants.clone() {
            let trace = match entrant {
                Entrant::PathDiscovery => Ok(findings.explore()),
                _ if goals.is_empty() => {
                    Err("This level has no goal. Click a cell to put one there.".to_owned())
                }
                Entrant::Search(options) if findings.bench.searches_cells() => {
                    findings.search_cells(findings.bench.rules_for(options), &goals)
                }
                Entrant::Search(options) => graph
                    .clone()
                    .and_then(|()| findings.search_graph(findings.bench.rules_for(options))),
                Entrant::Table => graph.clone().and_then(|()| findings.look_up()),
            };
            findings.traces.push(trace.unwrap_or_else(|reason| Trace::refused(entrant, reason)));
        }
        findings
    }

    /// The searcher that these findings used, if it suits the bench.
    pub fn searcher_for(&mut self, bench: &Bench) -> Option<Searcher> {
        self.searcher.take().filter(|_| bench.design.diagonals == self.bench.design.diagonals)
    }

    fn build(&mut self, goals: &[Cell]) -> Result<(), String> {
        if !self.bench.searches_cells() || self.bench.entrants.contains(&Entrant::Table) {
            let map = self.map.insert(Map::build(&self.level, self.bench.design)?);
            self.query = map.query(self.level.start, goals)?;
        }
        Ok(())
    }

    fn explore(&self) -> Trace {
        // On the same terms as the searches: nothing moves, and the first goal ends it.
        let level = &self.level;
        let mut still = Level::new(level.drawing, level.grid.clone(), level.start);
        (still.goals, still.facing) = (level.goals.clone(), level.facing);
        (still.depth, still.diagonal_sensors) = (level.depth, level.diagonal_sensors);
        let start = Run::new(Arc::new(still), Strategy::Classic);
        let time = timed(|| start.clone().finished());
        Trace::of_explorer(start, time)
    }

    fn search_cells(&mut self, options: Options, goals: &[Cell]) -> Result<Trace, String> {
        let (level, design) = (&self.level, self.bench.design);
        let searcher = self
            .searcher
            .get_or_insert_with(|| Searcher::new(&level.grid, self.bench.design.diagonals));
        let recording = searcher.record(&options, level.start, goals, MOST_STEPS)?;
        // Timed apart, since recording costs more than searching.
        let time = timed(|| searcher.search(&options, level.start, goals));
        if options.algorithm == Algorithm::Hierarchical {
            self.clusters = Some(searcher.clusters());
        }
        if options.skip_dead_ends {
            let cells = searcher.dead_ends(level.start, goals);
            self.dead_ends = cells.into_iter().map(Place::Cell).collect();
        }
        let rough = Route::of_cells(&level.grid, &recording.found.path);
        let route = match self.bench.smoothing {
            smoothing if smoothing != Smoothing::None && options.algorithm != Algorithm::Theta => {
                rough.smoothed(&Obstacles::new(&level.grid), design.radius, smoothing)
            }
            _ => rough.clone(),
        };
        let trace = Trace::new(Entrant::Search(options), recording.map(Place::Cell), time);
        Ok(trace.with_routes(rough, route))
    }

    fn search_graph(&mut self, options: Options) -> Result<Trace, String> {
        let (map, mut searcher) = (self.graph()?, NetworkSearcher::default());
        let recording = searcher.record(map.network(), &self.query, &options, MOST_STEPS)?;
        let time = timed(|| searcher.search(map.network(), &self.query, &options));
        let (rough, route) = self.routes(map, &recording.found.path);
        if options.skip_dead_ends {
            let nodes = searcher.dead_ends(map.network(), &self.query);
            self.dead_ends = nodes.into_iter().map(Place::Node).collect();
        }
        let trace = Trace::new(Entrant::Search(options), recording.map(Place::Node), time);
        Ok(trace.with_routes(rough, route).on_graph())
    }

    fn look_up(&mut self) -> Result<Trace, String> {
        let map = self.graph()?;
        let tables = Tables::new(map.network(), &self.query)?;
        let time = timed(|| lookup::path(&tables, &self.query));
        let recording = lookup::record(&tables, &self.query);
        let (rough, route) = self.routes(map, &recording.found.path);
        self.tables = Some(tables);
        let trace = Trace::new(Entrant::Table, recording.map(Place::Node), time);
        Ok(trace.with_routes(rough, route).on_graph())
    }

    fn graph(&self) -> Result<&Map, String> {
        self.map.as_ref().ok_or_else(|| "there is no graph to search".to_owned())
    }

    /// Through the nodes, and as it is walked.
    fn routes(&self, map: &Map, path: &[Node]) -> (Route, Route) {
        let route = map.route(&self.query, path);
        let route = route.smoothed(map.obstacles(), self.bench.design.radius, self.bench.smoothing);
        (map.through_nodes(&self.query, path), route)
    }

    pub fn position(&self, place: Place) -> DVec2 {
        match (place, &self.map) {
            (Place::Node(node), Some(map)) => self.query.place(map.network(), node),
            (Place::Node(_), None) => DVec2::ZERO,
            (Place::Cell(cell), _) => self.level.grid.tiling().centre(cell).into(),
        }
    }

    pub fn name(&self, place: Place) -> String {
        let node = match place {
            Place::Cell(cell) => return cell.to_string(),
            Place::Node(node) => node,
        };
        let is_named = self.bench.design.representation == Representation::Waypoints;
        match self.level.waypoints.points.get(node as usize).filter(|_| is_named) {
            Some(waypoint) => crate::level::printable(&waypoint.name),
            None if node == self.query.start => "the start".to_owned(),
            None if self.query.goals.contains(&node) => "the goal".to_owned(),
            None => format!("({:.1}, {:.1})", self.position(place).x, self.position(place).y),
        }
    }
}
