//! The general algorithms on small graphs that catch well-known mistakes.

use glam::DVec2;

use crate::search::{Algorithm, Network, NetworkSearcher, NextHopTables, Node, Options, Query};

fn node(letter: u8) -> Node {
    (letter - b'A').into()
}

fn spelled(path: &[Node]) -> String {
    path.iter().map(|&node| char::from(b'A' + node as u8)).collect()
}

/// Its nodes are letters from A, and its edges go both ways. The query is from first to last.
fn letters(edges: &[(&[u8; 2], f64)], estimates: &[f64]) -> (Network, Query) {
    let edges = edges.iter().flat_map(|&(ends, cost)| {
        let [a, b] = ends.map(node);
        [(a, b, cost), (b, a, cost)]
    });
    let goals = vec![estimates.len() as Node - 1];
    let query = Query { goals, estimates: Some(estimates.to_vec()), ..Query::default() };
    (Network::new(vec![DVec2::ZERO; estimates.len()], edges), query)
}

fn assert_cheapest((network, query): &(Network, Query), path: &str, cost: f64) {
    use Algorithm::{AStar, Bidirectional, Dijkstra, Ida, Sma};
    for algorithm in [AStar, Dijkstra, Bidirectional, Ida, Sma] {
        let options = Options { algorithm, ..Options::default() };
        let found = NetworkSearcher::default().search(network, query, &options).unwrap();
        assert_eq!(
            (spelled(&found.path).as_str(), found.cost),
            (path, Some(cost)),
            "{algorithm:?}"
        );
    }
}

#[test]
fn an_inconsistent_heuristic_still_gives_the_cheapest_path() {
    let edges = &[
        (b"AB", 6.0),
        (b"AD", 3.0),
        (b"DB", 1.0),
        (b"DE", 8.0),
        (b"BC", 2.0),
        (b"BE", 9.0),
        (b"CE", 4.0),
        (b"CF", 7.0),
        (b"EF", 2.0),
    ];
    assert_cheapest(&letters(edges, &[10.0, 5.0, 5.0, 8.0, 1.0, 0.0]), "ADBCEF", 12.0);
}

#[test]
fn the_next_hops_from_c_to_e_are_b_and_d() {
    let edges =
        &[(b"AB", 3.0), (b"AC", 2.0), (b"AE", 5.0), (b"BC", 3.5), (b"BD", 1.0), (b"DE", 2.0)];
    let (network, query) = letters(edges, &[0.0; 5]);
    let (tables, from, to) =
        (NextHopTables::new_now(&network, &query).unwrap(), node(b'C'), node(b'E'));
    assert_eq!(
        (spelled(&tables.path(from, to)).as_str(), tables.cost(from, to)),
        ("CBDE", Some(6.5))
    );
    assert_cheapest(&(network, Query { start: from, ..query }), "CBDE", 6.5);
}

#[test]
fn a_closed_node_is_reopened() {
    let edges = &[(b"AB", 1.0), (b"AC", 3.0), (b"BC", 1.0), (b"CD", 5.0), (b"AD", 7.5)];
    assert_cheapest(&letters(edges, &[0.0, 6.0, 0.0, 0.0]), "ABCD", 7.0);
}

#[test]
fn the_first_meeting_is_not_the_answer() {
    let edges = &[(b"AB", 6.0), (b"BC", 6.0), (b"AC", 10.0)];
    assert_cheapest(&letters(edges, &[0.0; 3]), "AC", 10.0);
}
