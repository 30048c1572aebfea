//! Runs the algorithms that work on any graph.

use super::{
    Algorithm, Options,
    astar::AStar,
    bidirectional::Bidirectional,
    breadth_first::BreadthFirst,
    depth_first::DepthFirst,
    frontier::Frontier,
    graph::{Node, Observer, Reversible, Search},
    greedy::Greedy,
    ida::Ida,
    sma,
};

/// What queries reuse.
#[derive(Default)]
pub(super) struct General {
    pub frontiers: [Frontier; 2],
    /// The last search's path. Empty if it found none.
    pub route: Vec<Node>,
}

impl General {
    pub fn run(
        &mut self,
        graph: &impl Reversible,
        options: &Options,
        from: Node,
        observer: &mut impl Observer,
    ) -> Result<(), String> {
        let Self { frontiers, route } = self;
        let frontier = &mut frontiers[0];
        match options.algorithm {
            Algorithm::AStar | Algorithm::Dijkstra => {
                AStar::start(graph, frontier, from).finish(observer, route);
            }
            Algorithm::BreadthFirst => {
                BreadthFirst::start(graph, frontier, from).finish(observer, route);
            }
            Algorithm::DepthFirst => {
                DepthFirst::start(graph, frontier, from).finish(observer, route);
            }
            Algorithm::Greedy => Greedy::start(graph, frontier, from).finish(observer, route),
            Algorithm::Bidirectional => {
                Bidirectional::start(graph, frontiers, from).finish(observer, route);
            }
            Algorithm::Ida => Ida::start(graph, frontier, from).finish(observer, route),
            Algorithm::Sma => sma::search(graph, options.memory, from, frontier, observer, route)?,
            Algorithm::Jps | Algorithm::Theta | Algorithm::Hierarchical => {
                let name = options.algorithm.name();
                return Err(format!(
                    "{name} works only on the grid's cells; A* works on any graph"
                ));
            }
        }
        Ok(())
    }
}
