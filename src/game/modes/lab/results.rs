//! Runs the searches of a set-up on a level, and keeps their results for display.

use std::{hint::black_box, sync::Arc, time::Duration};

use glam::DVec2;

use super::{
    lookup,
    setup::{LabSetup, Method},
    trace::{MOST_STEPS, Place, Refusal, Trace},
};
use crate::{
    explore::Strategy,
    grid::Cell,
    level::Level,
    navigation::{NavMap, NavigationError, Obstacles, Representation, Route, Smoothing},
    search::{Clusters, NetworkSearcher, NextHopTables, Node, Options, Query, Recording, Searcher},
    sim::Run,
    work::{Budget, timed},
};

pub(super) struct LabResults {
    pub level: Arc<Level>,
    pub setup: LabSetup,
    /// One trace for each method. It is empty until the first searches have finished.
    pub traces: Vec<Trace>,
    /// The graph, where one was needed and could be built.
    pub map: Option<NavMap>,
    pub query: Query,
    pub dead_ends: Vec<Place>,
    pub clusters: Option<Clusters>,
    pub tables: Option<NextHopTables>,
    /// The searcher is passed on to the next results, so that a changed wall needs only a local
    /// repair.
    searcher: Option<Searcher>,
}

impl LabResults {
    pub fn none(level: Arc<Level>, setup: LabSetup) -> Self {
        let (traces, query, dead_ends) = Default::default();
        let (map, clusters, tables, searcher) = Default::default();
        Self { level, setup, traces, map, query, dead_ends, clusters, tables, searcher }
    }

    pub async fn of(
        level: Arc<Level>,
        setup: LabSetup,
        mut searcher: Option<Searcher>,
        budget: &Budget,
    ) -> Self {
        if let Some(searcher) = &mut searcher {
            searcher.update(&level.grid, budget).await;
        }
        let mut results = Self { searcher, ..Self::none(level, setup) };
        let goals: Vec<Cell> = results.level.goals.cells().collect();
        let graph = results.build_graph(&goals, budget).await;
        for method in results.setup.methods.clone() {
            let trace = match (method, graph.clone()) {
                (Method::PathDiscovery, _) => Ok(results.explore(budget).await),
                _ if goals.is_empty() => Err(Refusal::NoGoal),
                (Method::Search(options), _) if results.setup.searches_cells() => {
                    results.search_cells(results.setup.rules_for(options), &goals, budget).await
                }
                (_, Err(error)) => Err(error.into()),
                (Method::Search(options), Ok(())) => {
                    results.search_graph(results.setup.rules_for(options), budget).await
                }
                (Method::Table, Ok(())) => results.look_up(budget).await,
            };
            results.traces.push(trace.unwrap_or_else(|reason| Trace::refused(method, reason)));
        }
        results
    }

    /// Builds the graph if any method needs one.
    async fn build_graph(
        &mut self,
        goals: &[Cell],
        budget: &Budget,
    ) -> Result<(), NavigationError> {
        if !self.setup.searches_cells() || self.setup.methods.contains(&Method::Table) {
            let map = self.map.insert(NavMap::build(&self.level, self.setup.spec, budget).await?);
            self.query = map.query(self.level.start, goals, budget).await?;
        }
        Ok(())
    }

    async fn explore(&self, budget: &Budget) -> Trace {
        // The AI runs under the searches' rules: nothing moves, and the first goal ends the run.
        let level = &self.level;
        let mut static_level = Level::new(level.drawing, level.grid.clone(), level.start);
        (static_level.goals, static_level.facing) = (level.goals.clone(), level.facing);
        (static_level.depth, static_level.diagonal_sensors) = (level.depth, level.diagonal_sensors);
        let start = Run::new(Arc::new(static_level), Strategy::Classic);
        let ((), time) = timed(start.clone().play_to_end(budget)).await;
        Trace::of_explorer(start, time, budget).await
    }

    async fn search_cells(
        &mut self,
        options: Options,
        goals: &[Cell],
        budget: &Budget,
    ) -> Result<Trace, Refusal> {
        let (level, LabSetup { spec, smoothing, .. }) = (&self.level, &self.setup);
        let searcher = match self.searcher.take() {
            Some(searcher) => searcher,
            None => Searcher::new_resumable(&level.grid, spec.diagonals, budget).await,
        };
        let searcher = self.searcher.insert(searcher);
        let recording = searcher.record(&options, level.start, goals, MOST_STEPS, budget).await?;
        // The search is timed in a second run, since recording costs more than searching.
        let (_, time) =
            timed(searcher.search_resumable(&options, level.start, goals, budget)).await;
        if options.algorithm.uses_clusters() {
            self.clusters = Some(searcher.clusters(budget).await);
        }
        if options.skip_dead_ends {
            let cells = searcher.dead_ends(level.start, goals, budget).await;
            self.dead_ends = cells.into_iter().map(Place::Cell).collect();
        }
        let rough = Route::of_cells(&level.grid, &recording.found.path);
        let route = if *smoothing == Smoothing::None || options.algorithm.is_any_angle() {
            rough.clone()
        } else {
            let obstacles = Obstacles::new(&level.grid, budget).await;
            rough.smoothed(&obstacles, spec.radius, *smoothing, budget).await
        };
        let trace =
            Trace::new(Method::Search(options), recording.map(Place::Cell, budget).await, time);
        Ok(trace.with_routes(rough, route))
    }

    async fn search_graph(&mut self, options: Options, budget: &Budget) -> Result<Trace, Refusal> {
        let (network, mut searcher) = (self.graph().network(), NetworkSearcher::default());
        let recording = searcher.record(network, &self.query, &options, MOST_STEPS, budget).await?;
        let (_, time) =
            timed(searcher.search_resumable(network, &self.query, &options, budget)).await;
        if options.skip_dead_ends {
            let nodes = NetworkSearcher::dead_ends(network, &self.query, budget).await;
            self.dead_ends = nodes.into_iter().map(Place::Node).collect();
        }
        Ok(self.trace_on_graph(Method::Search(options), recording, time, budget).await)
    }

    async fn look_up(&mut self, budget: &Budget) -> Result<Trace, Refusal> {
        let tables = NextHopTables::new(self.graph().network(), &self.query, budget).await?;
        let (_, time) = timed(async { black_box(lookup::path(&tables, &self.query)) }).await;
        let recording = lookup::record(&tables, &self.query);
        self.tables = Some(tables);
        Ok(self.trace_on_graph(Method::Table, recording, time, budget).await)
    }

    fn graph(&self) -> &NavMap {
        self.map.as_ref().expect("a method that needs the graph runs only once it has been built")
    }

    async fn trace_on_graph(
        &self,
        method: Method,
        recording: Recording<Node>,
        time: Duration,
        budget: &Budget,
    ) -> Trace {
        let (map, path) = (self.graph(), &recording.found.path);
        let (rough, route) =
            (map.through_nodes(&self.query, path), map.route(&self.query, path, budget).await);
        let route = route
            .smoothed(map.obstacles(), self.setup.spec.radius, self.setup.smoothing, budget)
            .await;
        Trace::new(method, recording.map(Place::Node, budget).await, time)
            .with_routes(rough, route)
            .on_graph()
    }

    /// Takes the searcher out of these results, if it can be reused for `setup`.
    pub fn searcher_for(&mut self, setup: &LabSetup) -> Option<Searcher> {
        self.searcher.take().filter(|_| setup.spec.diagonals == self.setup.spec.diagonals)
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
        let is_named = self.setup.spec.representation == Representation::Waypoints;
        match self.level.waypoints.points.get(node as usize).filter(|_| is_named) {
            Some(waypoint) => crate::level::printable(&waypoint.name),
            None if node == self.query.start => "the start".to_owned(),
            None if self.query.goals.contains(&node) => "the goal".to_owned(),
            None => format!("({:.1}, {:.1})", self.position(place).x, self.position(place).y),
        }
    }
}
