//! Answers queries on networks, and keeps its memory for the next.

use super::found::Found;
use crate::{
    search::{
        algorithm_table::Algorithm,
        algorithms::{
            Workspace,
            observer::{Counter, Observer},
            stepping::SearchRunner,
        },
        error::SearchError,
        graph::{
            dead_ends::Skipping,
            heuristic::Heuristic,
            links::{DirectedEdge, Links},
            network::{Network, Query},
            network_graph::NetworkGraph,
            node::Node,
            traits::Graph,
        },
        options::Options,
    },
    work::{Budget, finish},
};

#[derive(Default)]
pub(crate) struct NetworkSearcher {
    workspace: Workspace,
    added: [Links; 2],
    goals: Vec<Node>,
}

impl NetworkSearcher {
    /// [`Self::search_resumable`] without a pause.
    pub fn search(
        &mut self,
        network: &Network,
        query: &Query,
        options: &Options,
    ) -> Result<Found<Node>, SearchError> {
        finish(|budget| self.search_resumable(network, query, options, budget))
    }

    /// Finds a path to one of the query's goals. Any heuristic but `zero` means the query's own
    /// estimates, or the straight-line distance if it has none.
    #[inline]
    pub fn search_resumable(
        &mut self,
        network: &Network,
        query: &Query,
        options: &Options,
        budget: &Budget,
    ) -> impl Future<Output = Result<Found<Node>, SearchError>> {
        self.answer(network, query, options, Counter::default(), budget)
    }

    pub(super) async fn answer(
        &mut self,
        network: &Network,
        query: &Query,
        options: &Options,
        mut observer: impl Observer,
        budget: &Budget,
    ) -> Result<Found<Node>, SearchError> {
        options.check()?;
        query.check(network)?;
        if query.goals.is_empty() {
            return Err(SearchError::NoGoal);
        }
        if options.turn_penalty > 0.0 {
            return Err(SearchError::TurnPenaltyNeedsGrid);
        }
        if options.algorithm.facts().searches_backward {
            network.prepare_backward(budget).await;
        }
        let Self { workspace, added, goals } = self;
        let links = || query.edges.iter().map(|&(from, to, cost)| DirectedEdge { from, to, cost });
        added[0].refill(links());
        added[1].refill(links().map(DirectedEdge::reversed));
        goals.clone_from(&query.goals);
        goals.sort_unstable();
        goals.dedup();
        let is_blind =
            !options.algorithm.uses_heuristic() || options.heuristic == Some(Heuristic::Zero);
        let mut graph = NetworkGraph {
            network,
            query,
            added,
            goals,
            estimates: query.estimates.as_deref(),
            weight: if is_blind { 0.0 } else { options.weight },
            rate: network.rate(query),
        };
        let driver = SearchRunner { budget, steps_per_expansion: steps_per_expansion(&graph) };
        let substitute =
            if options.closest { closest(&graph, workspace, driver).await? } else { None };
        if substitute.is_some() {
            (graph.goals, graph.estimates) = (substitute.as_slice(), None);
        }
        if options.skip_dead_ends {
            let dead_ends = network.dead_ends(query, graph.goals, budget).await;
            let graph = Skipping(&graph, |node| dead_ends.contains(node));
            workspace.run(&graph, None, options, query.start, &mut observer, driver).await?;
        } else {
            workspace.run(&graph, None, options, query.start, &mut observer, driver).await?;
        }
        let path = workspace.route.clone();
        let cost = if path.is_empty() { None } else { Some(graph.path_cost(&path, budget).await) };
        let reaches_goal = cost.is_some() && substitute.is_none();
        Ok(Found { path, cost, expanded: observer.expanded(), reaches_goal })
    }
}

/// Roughly what one expansion costs, in a budget's steps. Each successor is measured to each goal.
fn steps_per_expansion(graph: &NetworkGraph) -> usize {
    let mean_degree = graph.network.edge_count() / graph.node_count();
    2 + mean_degree.saturating_mul(1 + graph.goals.len()) / 16
}

/// The reachable node that is nearest to a goal in a straight line. `None` if a goal is reachable.
async fn closest(
    graph: &NetworkGraph<'_>,
    workspace: &mut Workspace,
    driver: SearchRunner<'_>,
) -> Result<Option<Node>, SearchError> {
    let flood = Options { algorithm: Algorithm::BreadthFirst, ..Options::default() };
    workspace.run(graph, None, &flood, graph.query.start, &mut Counter::default(), driver).await?;
    if !workspace.route.is_empty() {
        return Ok(None);
    }
    let mut best = None;
    for node in 0..graph.node_count() as Node {
        if workspace.frontiers[0].is_seen(node) {
            let candidate = (graph.distance(node, graph.goals).to_bits(), node);
            best = Some(best.map_or(candidate, |best| candidate.min(best)));
            driver.budget.spend(1 + graph.goals.len() / 16).await;
        }
    }
    Ok(best.map(|(_, node)| node))
}
