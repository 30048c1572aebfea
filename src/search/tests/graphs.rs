//! The general algorithms on small graphs that catch well-known mistakes.

use crate::search::{
    astar::AStar,
    bidirectional::Bidirectional,
    frontier::Frontier,
    graph::{Counter, Graph, Node, Reversible, Search},
    ida::Ida,
};

/// Its nodes are letters from A. The last is the goal.
struct Letters {
    edges: &'static [(&'static [u8; 2], f64)],
    estimates: &'static [f64],
}

impl Graph for Letters {
    fn node_count(&self) -> usize {
        self.estimates.len()
    }

    fn successors(&self, node: Node, _parent: Node, mut edge: impl FnMut(Node, f64)) {
        for &(ends, cost) in self.edges {
            let [a, b] = ends.map(|letter| Node::from(letter - b'A'));
            if node == a || node == b {
                edge(a + b - node, cost);
            }
        }
    }

    fn estimate(&self, node: Node) -> f64 {
        self.estimates[node as usize]
    }

    fn is_goal(&self, node: Node) -> bool {
        node as usize == self.node_count() - 1
    }
}

impl Reversible for Letters {
    fn goals(&self) -> impl Iterator<Item = Node> {
        std::iter::once(self.node_count() as Node - 1)
    }

    fn predecessors(&self, node: Node, edge: impl FnMut(Node, f64)) {
        self.successors(node, node, edge);
    }

    fn estimate_back(&self, _node: Node) -> f64 {
        0.0
    }

    fn is_blind(&self) -> bool {
        self.estimates.iter().all(|&estimate| estimate == 0.0)
    }
}

fn path(search: impl Search) -> String {
    let mut route = Vec::new();
    search.finish(&mut Counter::default(), &mut route);
    route.into_iter().map(|node| char::from(b'A' + node as u8)).collect()
}

fn assert_cheapest(graph: &Letters, expected: &str) {
    let mut frontiers = <[Frontier; 2]>::default();
    assert_eq!(path(AStar::start(graph, &mut frontiers[0], 0)), expected);
    assert_eq!(path(Ida::start(graph, &mut frontiers[0], 0)), expected);
    assert_eq!(path(Bidirectional::start(graph, &mut frontiers, 0)), expected);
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
    assert_cheapest(&Letters { edges, estimates: &[10.0, 5.0, 5.0, 8.0, 1.0, 0.0] }, "ADBCEF");
}

#[test]
fn the_next_hops_from_c_to_e_are_b_and_d() {
    // The start comes first here, so A and C have changed names.
    let edges =
        &[(b"CB", 3.0), (b"CA", 2.0), (b"CE", 5.0), (b"BA", 3.5), (b"BD", 1.0), (b"DE", 2.0)];
    assert_cheapest(&Letters { edges, estimates: &[0.0; 5] }, "ABDE");
}

#[test]
fn a_closed_node_is_reopened() {
    let edges = &[(b"AB", 1.0), (b"AC", 3.0), (b"BC", 1.0), (b"CD", 5.0), (b"AD", 7.5)];
    assert_cheapest(&Letters { edges, estimates: &[0.0, 6.0, 0.0, 0.0] }, "ABCD");
}

#[test]
fn the_first_meeting_is_not_the_answer() {
    let edges = &[(b"AB", 6.0), (b"BC", 6.0), (b"AC", 10.0)];
    assert_cheapest(&Letters { edges, estimates: &[0.0; 3] }, "AC");
}
