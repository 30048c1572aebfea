//! Agents that all plan again in every frame, on a small graph of waypoints.

use std::collections::BTreeSet;

use super::common::{Effort, generated, open_cells};
use crate::{
    clock::Instant,
    crowd::movement::body::centre,
    grid::{Cell, Grid},
    level::generate::Rng,
    search::{
        Algorithm, Diagonals, Flood, Network, NetworkSearcher, Node, Options, Query, Searcher,
    },
};

const SIDE: i32 = 48;

/// A waypoint graph over a generated level.
pub struct Trial {
    network: Network,
    searcher: NetworkSearcher,
}

impl Trial {
    /// # Panics
    /// If no generator has that name.
    #[must_use]
    pub fn new(generator: &str, nodes: usize, seed: u64) -> Self {
        let network = waypoints(&generated(generator, SIDE, seed), nodes);
        Self { network, searcher: NetworkSearcher::default() }
    }

    /// The number of links. Each counts once, though it goes both ways.
    #[must_use]
    pub fn links(&self) -> usize {
        self.network.edge_count() / 2
    }

    /// Every agent searches from a random waypoint to one target, by A* or else by Dijkstra's
    /// search. Also returns the sum of the paths' costs.
    ///
    /// # Panics
    /// If a search fails.
    pub fn frame(&mut self, agents: usize, is_a_star: bool, seed: u64) -> (Effort, f64) {
        let algorithm = if is_a_star { Algorithm::AStar } else { Algorithm::Dijkstra };
        let options = Options { algorithm, ..Options::default() };
        let mut rng = Rng::new(seed);
        let mut any_node = || rng.below(self.network.places().len()) as Node;
        let mut query = Query { goals: vec![any_node()], ..Query::default() };
        let (mut expanded, mut cost, started) = (0, 0.0, Instant::now());
        for _ in 0..agents {
            query.start = any_node();
            let found = self.searcher.search(&self.network, &query, &options).expect("a search");
            expanded += found.expanded;
            cost += found.cost.expect("a path");
        }
        (Effort { time: started.elapsed(), expanded, finished: agents }, cost)
    }
}

/// Places each waypoint as many moves as possible from the earlier ones. Every cell belongs to its
/// nearest waypoint, and two waypoints are linked if their cells touch. A link costs the walk
/// between them.
fn waypoints(grid: &Grid, count: usize) -> Network {
    let open = open_cells(grid);
    let mut nearest = vec![(u32::MAX, 0); grid.cell_count()];
    let mut places: Vec<Cell> = Vec::new();
    for node in 0..count as Node {
        let furthest = open.iter().max_by_key(|&&cell| nearest[grid.index(cell)].0);
        let place = *furthest.expect("an open cell");
        let flood = Flood::new(grid, place);
        for (known, cell) in nearest.iter_mut().zip(grid.cells()) {
            *known = flood.moves_to(cell).map_or(*known, |moves| (moves, node).min(*known));
        }
        places.push(place);
    }
    let owner = |cell| nearest[grid.index(cell)].1;
    let pairs: BTreeSet<(Node, Node)> = (open.iter())
        .flat_map(|&cell| grid.steps(cell).map(move |(_, next)| (owner(cell), owner(next))))
        .filter(|(from, to)| from != to)
        .collect();
    let mut searcher = Searcher::new(grid, Diagonals::NoCorners);
    let edges = pairs.into_iter().filter_map(|(from, to)| {
        let (start, goal) = (places[from as usize], places[to as usize]);
        Some((from, to, searcher.search(&Options::default(), start, &[goal]).ok()?.cost?))
    });
    Network::new(places.iter().map(|&cell| centre(cell).as_dvec2()).collect(), edges)
}
