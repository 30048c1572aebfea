//! Searches and tables on random networks, against Bellman and Ford's method.

use glam::DVec2;
use proptest::prelude::*;

use super::promises::{CLOSE, cost_bound};
use crate::{
    search::{Algorithm, Diagonals, Network, NetworkSearcher, NextHopTables, Node, Options, Query},
    testing::seeded,
    work::finish,
};

prop_compose! {
    /// Edges may be free, loop, or repeat. The last two nodes and their edges are the query's.
    fn any_network()(count in 3..16u32)(
        places in prop::collection::vec((0.0..3.0, 0.0..3.0), count as usize),
        edges in prop::collection::vec((0..count, 0..count, 0..12u8, any::<bool>()), 0..2 * count as usize),
        start in 0..count,
        goals in prop::collection::vec(0..count, 1..3),
    ) -> (Network, Query) {
        let mut own: Vec<DVec2> = places.into_iter().map(DVec2::from).collect();
        let places = own.split_off(own.len() - 2);
        let (fixed, edges): (Vec<_>, Vec<_>) = edges
            .into_iter()
            .flat_map(|(a, b, cost, is_one_way)| {
                let cost = f64::from(cost) * 0.7;
                [(a, b, cost), (b, a, cost)].into_iter().take(if is_one_way { 1 } else { 2 })
            })
            .partition(|&(a, b, _)| (a.max(b) as usize) < own.len());
        (Network::new(own, fixed), Query { start, goals, places, edges, estimates: None })
    }
}

fn edges(network: &Network, query: &Query) -> Vec<(Node, Node, f64)> {
    network.edges().chain(query.edges.iter().copied()).collect()
}

/// The cheapest cost to each node, by paths of at most `most_nodes` nodes.
fn costs(network: &Network, query: &Query, from: Node, most_nodes: usize) -> Vec<f64> {
    let mut costs = vec![f64::INFINITY; query.node_count(network)];
    costs[from as usize] = 0.0;
    for _ in 1..most_nodes.min(costs.len()) {
        let before = costs.clone();
        for (a, b, cost) in edges(network, query) {
            costs[b as usize] = costs[b as usize].min(before[a as usize] + cost);
        }
    }
    costs
}

fn price(network: &Network, query: &Query, path: &[Node]) -> f64 {
    let step = |pair: &[Node]| {
        let ways = edges(network, query).into_iter().filter(|&(a, b, _)| [a, b] == pair);
        ways.map(|(.., cost)| cost).fold(f64::INFINITY, f64::min)
    };
    path.windows(2).map(step).sum()
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn promises_hold_on_networks(
        (network, query) in any_network(),
        memory in 1..8usize,
        skip_dead_ends: bool,
    ) {
        let mut searcher = NetworkSearcher::default();
        for algorithm in Algorithm::ALL {
            let options = Options { algorithm, memory, skip_dead_ends, ..Options::default() };
            let result = searcher.record_now(&network, &query, &options, usize::MAX);
            prop_assert_eq!(result.is_err(), algorithm.needs_grid());
            let Ok(recording) = result else { continue };
            let most_nodes = if algorithm == Algorithm::Sma { memory } else { usize::MAX };
            let costs = costs(&network, &query, query.start, most_nodes);
            let cheapest = query.goals.iter().map(|&goal| costs[goal as usize]).fold(f64::INFINITY, f64::min);
            prop_assert_eq!(recording.found.reaches_goal, cheapest.is_finite(), "{:?}", algorithm);
            if let Some(cost) = recording.found.cost {
                let path = &recording.found.path;
                prop_assert!(path[0] == query.start && query.goals.contains(path.last().unwrap()));
                prop_assert!(path.len() <= most_nodes && (price(&network, &query, path) - cost).abs() < CLOSE);
                let is_exact = cost_bound(&options, Diagonals::Never).is_some();
                prop_assert!(!is_exact || (cost - cheapest).abs() < CLOSE, "{:?}", algorithm);
            }
            let dead_ends = finish(|budget| NetworkSearcher::dead_ends(&network, &query, budget));
            let strays = recording.steps.iter().any(|step| dead_ends.contains(&step.expanded.cell));
            prop_assert!(!(skip_dead_ends && strays));
        }
    }

    #[test]
    fn tables_agree_with_dijkstra((network, query) in any_network()) {
        let tables = NextHopTables::new_now(&network, &query).unwrap();
        let dijkstra = Options { algorithm: Algorithm::Dijkstra, ..Options::default() };
        let count = query.node_count(&network) as Node;
        for to in 0..count {
            let query = Query { goals: vec![to], ..query.clone() };
            let cheapest = NetworkSearcher::default().search(&network, &query, &dijkstra).unwrap().cost;
            let (cost, path) = (tables.cost(query.start, to), tables.path(query.start, to));
            prop_assert_eq!((cost.is_some(), path.last()), (cheapest.is_some(), cheapest.and(Some(&to))));
            prop_assert_eq!(tables.next_hop(query.start, to), path.get(1).copied());
            if let Some((cost, cheapest)) = cost.zip(cheapest) {
                prop_assert!((cost - cheapest).abs() < CLOSE);
                prop_assert!((price(&network, &query, &path) - cost).abs() < CLOSE);
            }
        }
        prop_assert_eq!(tables.cost(count, 0), None);
    }
}

#[test]
fn tables_refuse_a_large_graph() {
    let tables = |count| {
        NextHopTables::new_now(&Network::new(vec![DVec2::ZERO; count], []), &Query::default())
    };
    assert_eq!(tables(10).unwrap().bytes(), 1000);
    assert!(tables(1025).unwrap_err().to_string().contains("1025"));
}

#[test]
fn a_bad_query_is_an_error_that_names_its_cause() {
    let network = Network::new(vec![DVec2::ZERO; 2], []);
    let sound = || Query { goals: vec![1], ..Query::default() };
    for (query, cause) in [
        (Query::default(), "no goal"),
        (Query { start: 2, ..sound() }, "no node 2"),
        (Query { edges: vec![(0, 1, -1.0)], ..sound() }, "not -1"),
        (Query { estimates: Some(vec![0.0]), ..sound() }, "1 estimates for 2"),
    ] {
        let result = NetworkSearcher::default().search(&network, &query, &Options::default());
        assert!(result.unwrap_err().to_string().contains(cause));
    }
}
