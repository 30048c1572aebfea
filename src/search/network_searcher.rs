//! Answers queries on networks, and keeps its memory for the next.

use super::{
    Algorithm, Found, Heuristic, Network, Options, Query, Recording,
    board::{Link, Links},
    dead_ends::Skipping,
    general::General,
    graph::{Counter, Graph, Node, Observer},
    joined::Joined,
    recording::Recorder,
};

#[derive(Default)]
pub(crate) struct NetworkSearcher {
    general: General,
    added: [Links; 2],
    goals: Vec<Node>,
}

impl NetworkSearcher {
    /// A path to one of the goals. Every heuristic but `zero` stands for the query's own.
    pub fn search(
        &mut self,
        network: &Network,
        query: &Query,
        options: &Options,
    ) -> Result<Found<Node>, String> {
        let mut counter = Counter::default();
        let found = self.answer(network, query, options, &mut counter)?;
        Ok(Found { expanded: counter.0, ..found })
    }

    /// The same search, with its first steps.
    pub fn record(
        &mut self,
        network: &Network,
        query: &Query,
        options: &Options,
        most_steps: usize,
    ) -> Result<Recording<Node>, String> {
        let mut recorder = Recorder::new(|node| node, most_steps);
        let found = self.answer(network, query, options, &mut recorder)?;
        Ok(recorder.finish(found))
    }

    /// The nodes that `skip_dead_ends` stays out of. None for a query that is not sound.
    #[expect(clippy::unused_self, reason = "it is asked as a searcher of grids is")]
    pub fn dead_ends(&self, network: &Network, query: &Query) -> Vec<Node> {
        if query.check(network).is_err() {
            return Vec::new();
        }
        let dead_ends = network.dead_ends(query, &query.goals);
        (0..network.places().len() as Node).filter(|&node| dead_ends.contains(node)).collect()
    }

    fn answer(
        &mut self,
        network: &Network,
        query: &Query,
        options: &Options,
        observer: &mut impl Observer,
    ) -> Result<Found<Node>, String> {
        options.check()?;
        query.check(network)?;
        if query.goals.is_empty() {
            return Err("there is no goal to search for".into());
        }
        if options.turn_penalty > 0.0 {
            return Err("a turn penalty works only on the grid's cells".into());
        }
        let Self { general, added, goals } = self;
        let links = || query.edges.iter().map(|&(from, to, cost)| Link { from, to, cost });
        added[0].refill(links());
        added[1].refill(links().map(Link::reversed));
        goals.clone_from(&query.goals);
        goals.sort_unstable();
        goals.dedup();
        let is_blind =
            !options.algorithm.uses_heuristic() || options.heuristic == Some(Heuristic::Zero);
        let mut graph = Joined {
            network,
            query,
            added,
            goals,
            estimates: query.estimates.as_deref(),
            weight: if is_blind { 0.0 } else { options.weight },
            rate: network.rate(query),
        };
        let substitute = if options.closest { closest(&graph, general)? } else { None };
        if substitute.is_some() {
            (graph.goals, graph.estimates) = (substitute.as_slice(), None);
        }
        if options.skip_dead_ends {
            let dead_ends = network.dead_ends(query, graph.goals);
            let graph = Skipping(&graph, |node| dead_ends.contains(node));
            general.run(&graph, options, query.start, observer)?;
        } else {
            general.run(&graph, options, query.start, observer)?;
        }
        let path = general.route.clone();
        let cost = (!path.is_empty()).then(|| graph.price(&path));
        Ok(Found { path, cost, expanded: 0, reaches_goal: cost.is_some() && substitute.is_none() })
    }
}

/// The node in reach that is nearest to a goal in a straight line, if no goal is in reach.
fn closest(graph: &Joined, general: &mut General) -> Result<Option<Node>, String> {
    let flood = Options { algorithm: Algorithm::BreadthFirst, ..Options::default() };
    general.run(graph, &flood, graph.query.start, &mut Counter::default())?;
    Ok((0..graph.node_count() as Node)
        .filter(|&node| general.route.is_empty() && general.frontiers[0].is_seen(node))
        .min_by_key(|&node| graph.distance(node, graph.goals).to_bits()))
}
