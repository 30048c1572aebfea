//! A whole search on one representation, from the level to the smoothed route, and its
//! measurements.

use std::time::Duration;

use super::{
    error::NavigationError,
    geometry::obstacles::Obstacles,
    map::NavMap,
    route::Route,
    smoothing::Smoothing,
    spec::{MapSpec, Representation},
};
use crate::{
    grid::Cell,
    level::Level,
    search::{Found, NetworkSearcher, Options, Searcher},
    work::{Budget, finish, timed},
};

pub(crate) struct PlannedRoute {
    pub route: Route,
    /// The cost that the search found if the route follows the graph's edges, and otherwise the
    /// cost of the route itself.
    pub cost: Option<f64>,
    pub expanded: usize,
    pub reaches_goal: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Measurements {
    pub nodes: usize,
    /// An edge that goes both ways counts twice.
    pub edges: usize,
    pub build_time: Duration,
    pub bytes: usize,
    pub expanded: usize,
    /// The route's length, or `None` if no goal was reached.
    pub length: Option<f64>,
}

/// Builds a representation, plans a route on it, and reports what both took.
pub(crate) async fn measure(
    level: &Level,
    spec: MapSpec,
    options: &Options,
    smoothing: Smoothing,
    from: Cell,
    goals: &[Cell],
    budget: &Budget,
) -> Result<Measurements, NavigationError> {
    let (map, build_time) = timed(NavMap::build(level, spec, budget)).await;
    let map = map?;
    let request = RouteRequest { spec, options, smoothing, from, goals, budget };
    let planned = if spec.is_plain_grid() {
        request.over_cells(map.obstacles()).await?
    } else {
        request.over(&map).await?
    };
    Ok(Measurements {
        nodes: map.network().places().len(),
        edges: map.network().edge_count(),
        build_time,
        bytes: map.bytes(),
        expanded: planned.expanded,
        length: planned.reaches_goal.then(|| planned.route.length()),
    })
}

impl PlannedRoute {
    /// Plans a route from the level's start to one of its goals.
    pub fn plan(
        level: &Level,
        spec: MapSpec,
        options: &Options,
        smoothing: Smoothing,
    ) -> Result<Self, NavigationError> {
        spec.check(&level.grid)?;
        let goals: Vec<Cell> = level.goals.cells().collect();
        let (from, goals) = (level.start, &goals);
        finish(async |budget| {
            let request = RouteRequest { spec, options, smoothing, from, goals, budget };
            if spec.is_plain_grid() {
                request.over_cells(&Obstacles::new(&level.grid, budget).await).await
            } else {
                request.over(&NavMap::build(level, spec, budget).await?).await
            }
        })
    }
}

struct RouteRequest<'a> {
    spec: MapSpec,
    options: &'a Options,
    smoothing: Smoothing,
    from: Cell,
    goals: &'a [Cell],
    budget: &'a Budget,
}

impl RouteRequest<'_> {
    /// Searches the level's own grid. That needs no graph, so it works at any size and with the
    /// algorithms and heuristics that need a grid.
    async fn over_cells(&self, obstacles: &Obstacles) -> Result<PlannedRoute, NavigationError> {
        let &Self { spec, options, from, goals, budget, .. } = self;
        if options.algorithm.is_any_angle() {
            return Err(NavigationError::GrazesCorners(options.algorithm));
        }
        let grid = obstacles.grid();
        let mut searcher = Searcher::new_resumable(grid, spec.clear_diagonals(), budget).await;
        let found = searcher.search_resumable(options, from, goals, budget).await?;
        Ok(self.conclude(obstacles, &Route::of_cells(grid, &found.path), &found).await)
    }

    async fn over(&self, map: &NavMap) -> Result<PlannedRoute, NavigationError> {
        let &Self { spec, options, from, goals, budget, .. } = self;
        let algorithm = options.algorithm;
        if spec.representation == Representation::Grid && algorithm.needs_grid() {
            return Err(NavigationError::RadiusTooLarge { algorithm, radius: spec.radius });
        }
        let query = map.query_toward(from, goals, options.closest, budget).await?;
        let mut searcher = NetworkSearcher::default();
        let found = searcher.search_resumable(map.network(), &query, options, budget).await?;
        let route = map.route(&query, &found.path, budget).await;
        Ok(self.conclude(map.obstacles(), &route, &found).await)
    }

    /// Smooths the route and works out its cost.
    async fn conclude<P>(
        &self,
        obstacles: &Obstacles,
        route: &Route,
        found: &Found<P>,
    ) -> PlannedRoute {
        let MapSpec { representation, radius, .. } = self.spec;
        let route = route.smoothed(obstacles, radius, self.smoothing, self.budget).await;
        let follows_graph = self.smoothing == Smoothing::None
            && !matches!(representation, Representation::Visibility | Representation::Navmesh);
        let cost = found.cost.map(|cost| if follows_graph { cost } else { route.cost(obstacles) });
        PlannedRoute { route, cost, expanded: found.expanded, reaches_goal: found.reaches_goal }
    }
}
