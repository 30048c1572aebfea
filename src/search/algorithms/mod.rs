//! The searches, one to a file or folder, and the one place that starts each.
//!
//! Most implement [`stepping::Search`] over any [`Graph`](super::graph::traits::Graph).

pub(super) mod astar;
mod bidirectional;
mod breadth_first;
mod depth_first;
mod greedy;
mod hpa_star;
mod ida_star;
pub(super) mod integer_astar;
pub(super) mod jps;
pub(super) mod observer;
mod sma_star;
pub(super) mod stepping;
mod theta_star;

use self::{
    astar::AStar,
    bidirectional::Bidirectional,
    breadth_first::BreadthFirst,
    depth_first::DepthFirst,
    greedy::Greedy,
    ida_star::Ida,
    jps::jumps::{JumpGoal, JumpGraph},
    observer::Observer,
    stepping::SearchRunner,
    theta_star::Theta,
};
use super::{
    algorithm_table::Algorithm,
    error::SearchError,
    graph::{grid_graph::GridGraph, node::Node, traits::Reversible},
    options::Options,
    prepared::Prepared,
    queues::frontier::Frontier,
};

/// The memory that one query leaves for the next, so that searching does not allocate.
#[derive(Default)]
pub(crate) struct Workspace {
    /// Only a bidirectional search uses the second.
    pub frontiers: [Frontier; 2],
    /// The last search's path. Empty if it found none.
    pub route: Vec<Node>,
    /// The goals of a jump point search.
    pub targets: Vec<JumpGoal>,
}

/// What the algorithms that work only on a grid are given.
pub(crate) struct OnGrid<'a> {
    pub graph: &'a GridGraph<'a>,
    pub prepared: &'a mut Prepared,
}

impl Workspace {
    /// Searches from `from` with the chosen algorithm, and leaves the path in `self.route`.
    pub async fn run(
        &mut self,
        graph: &impl Reversible,
        grid: Option<OnGrid<'_>>,
        options: &Options,
        from: Node,
        observer: &mut impl Observer,
        driver: SearchRunner<'_>,
    ) -> Result<(), SearchError> {
        let Self { frontiers, route, targets } = self;
        let frontier = &mut frontiers[0];
        let grid = grid.ok_or(SearchError::AlgorithmNeedsGrid(options.algorithm));
        match options.algorithm {
            Algorithm::AStar | Algorithm::Dijkstra => {
                driver.run(AStar::start(graph, frontier, from), observer, route).await;
            }
            Algorithm::BreadthFirst => {
                driver.run(BreadthFirst::start(graph, frontier, from), observer, route).await;
            }
            Algorithm::DepthFirst => {
                driver.run(DepthFirst::start(graph, frontier, from), observer, route).await;
            }
            Algorithm::Greedy => {
                driver.run(Greedy::start(graph, frontier, from), observer, route).await;
            }
            Algorithm::Bidirectional => {
                driver.run(Bidirectional::start(graph, frontiers, from), observer, route).await;
            }
            Algorithm::Ida => driver.run(Ida::start(graph, frontier, from), observer, route).await,
            Algorithm::Sma => {
                let memory = options.memory;
                Box::pin(sma_star::search(graph, memory, from, frontier, observer, route, driver))
                    .await?;
            }
            Algorithm::Theta => {
                driver.run(Theta::start(grid?.graph, frontier, from), observer, route).await;
            }
            Algorithm::Jps => {
                let OnGrid { graph, prepared } = grid?;
                let jump_points = prepared.jump_points(graph.board, driver.budget).await;
                let graph = JumpGraph::new(*graph, jump_points, targets);
                driver.run(AStar::start(&graph, frontier, from), observer, route).await;
            }
            Algorithm::Hierarchical => {
                let OnGrid { graph, prepared } = grid?;
                let hierarchy = prepared.hierarchy(graph.board, driver.budget).await;
                hpa_star::search(hierarchy, graph, from, frontier, observer, route, driver).await;
            }
        }
        Ok(())
    }
}
