//! A whole search on one representation, from the level to the smoothed route, and its figures.

use std::time::{Duration, Instant};

use super::{Design, Map, Obstacles, Representation, Route, Smoothing};
use crate::{
    grid::Cell,
    level::Level,
    search::{Algorithm, Found, NetworkSearcher, Options, Searcher},
};

pub(crate) struct Trip {
    pub route: Route,
    /// The graph's own where the route follows it at its costs, and otherwise the route's.
    pub cost: Option<f64>,
    pub expanded: usize,
    pub reaches_goal: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Figures {
    pub nodes: usize,
    /// One that goes both ways counts twice.
    pub edges: usize,
    pub build_time: Duration,
    pub bytes: usize,
    pub expanded: usize,
    /// `None` if no goal was reached.
    pub length: Option<f64>,
}

pub(crate) fn measure(
    level: &Level,
    design: Design,
    options: &Options,
    smoothing: Smoothing,
    from: Cell,
    goals: &[Cell],
) -> Result<Figures, String> {
    let began = Instant::now();
    let map = Map::build(level, design)?;
    let build_time = began.elapsed();
    let errand = Errand { design, options, smoothing, from, goals };
    let trip = if design.is_plain_grid() {
        errand.over_cells(map.obstacles())
    } else {
        errand.over(&map)
    }?;
    Ok(Figures {
        nodes: map.network().places().len(),
        edges: map.network().edge_count(),
        build_time,
        bytes: map.bytes(),
        expanded: trip.expanded,
        length: trip.reaches_goal.then(|| trip.route.length()),
    })
}

impl Trip {
    /// From the level's start to one of its goals.
    pub fn plan(
        level: &Level,
        design: Design,
        options: &Options,
        smoothing: Smoothing,
    ) -> Result<Self, String> {
        design.check(&level.grid)?;
        let goals: Vec<Cell> = level.goals.cells().collect();
        let errand = Errand { design, options, smoothing, from: level.start, goals: &goals };
        if design.is_plain_grid() {
            errand.over_cells(&Obstacles::new(&level.grid))
        } else {
            errand.over(&Map::build(level, design)?)
        }
    }
}

struct Errand<'a> {
    design: Design,
    options: &'a Options,
    smoothing: Smoothing,
    from: Cell,
    goals: &'a [Cell],
}

impl Errand<'_> {
    /// Needs no graph, and so takes the grid's own algorithms and heuristics, at any size.
    fn over_cells(&self, obstacles: &Obstacles) -> Result<Trip, String> {
        if self.options.algorithm == Algorithm::Theta {
            return Err("Theta* grazes corners, so it keeps no radius; smooth A* instead".into());
        }
        let diagonals = self.design.clear_diagonals();
        let grid = obstacles.grid();
        let found = Searcher::new(grid, diagonals).search(self.options, self.from, self.goals)?;
        Ok(self.finish(obstacles, &Route::of_cells(grid, &found.path), &found))
    }

    fn over(&self, map: &Map) -> Result<Trip, String> {
        let Design { representation, radius, .. } = self.design;
        let algorithm = self.options.algorithm;
        if representation == Representation::Grid && algorithm.needs_grid() {
            let name = algorithm.name();
            return Err(format!(
                "{name} takes a radius of at most 0.5, not {radius}; A* takes any"
            ));
        }
        let query = map.query(self.from, self.goals)?;
        let found = NetworkSearcher::default().search(map.network(), &query, self.options)?;
        Ok(self.finish(map.obstacles(), &map.route(&query, &found.path), &found))
    }

    fn finish<P>(&self, obstacles: &Obstacles, route: &Route, found: &Found<P>) -> Trip {
        let Design { representation, radius, .. } = self.design;
        let route = route.smoothed(obstacles, radius, self.smoothing);
        let follows_graph = self.smoothing == Smoothing::None
            && !matches!(representation, Representation::Visibility | Representation::Navmesh);
        let cost = found.cost.map(|cost| if follows_graph { cost } else { route.cost(obstacles) });
        Trip { route, cost, expanded: found.expanded, reaches_goal: found.reaches_goal }
    }
}
