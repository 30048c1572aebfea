//! A network and a query as one graph.

use super::{
    links::Links,
    network::{Network, Query},
    node::Node,
    traits::{Graph, Reversible},
};
use crate::work::Budget;

#[derive(Clone, Copy)]
pub(crate) struct NetworkGraph<'a> {
    pub network: &'a Network,
    pub query: &'a Query,
    /// The edges that the query adds, and the same edges reversed.
    pub added: &'a [Links; 2],
    /// The goals, sorted.
    pub goals: &'a [Node],
    pub estimates: Option<&'a [f64]>,
    /// The weight on the heuristic. It is 0 for a search that uses none.
    pub weight: f64,
    /// The factor on straight-line distances.
    pub rate: f64,
}

impl NetworkGraph<'_> {
    /// The straight-line distance from `node` to the nearest of `targets`.
    #[inline]
    pub fn distance(&self, node: Node, targets: &[Node]) -> f64 {
        let place = |node| self.query.place(self.network, node);
        let squares = targets.iter().map(|&target| place(node).distance_squared(place(target)));
        squares.fold(f64::INFINITY, f64::min).sqrt()
    }

    /// The least that it costs to go through these nodes in order.
    pub async fn path_cost(&self, route: &[Node], budget: &Budget) -> f64 {
        let mut total = 0.0;
        for pair in route.windows(2) {
            let mut least = f64::INFINITY;
            self.successors(pair[0], pair[0], |next, cost| {
                if next == pair[1] {
                    least = least.min(cost);
                }
            });
            total += least;
            budget.spend(1).await;
        }
        total
    }

    fn is_added(&self, node: Node) -> bool {
        node as usize >= self.network.places().len()
    }
}

impl Graph for NetworkGraph<'_> {
    fn node_count(&self) -> usize {
        self.query.node_count(self.network)
    }

    #[inline]
    fn successors(&self, node: Node, _parent: Node, mut edge: impl FnMut(Node, f64)) {
        if !self.is_added(node) {
            self.network.edges_from(node).for_each(|(next, cost)| edge(next, cost));
        }
        self.added[0].leaving(node).for_each(|link| edge(link.to, link.cost));
    }

    #[inline]
    fn estimate(&self, node: Node) -> f64 {
        match self.estimates {
            _ if self.is_blind() => 0.0,
            // The open list sorts by bits, which would put an estimate of -0 last.
            Some(given) => self.weight * given[node as usize].abs(),
            None => self.weight * self.rate * self.distance(node, self.goals),
        }
    }

    #[inline]
    fn is_goal(&self, node: Node) -> bool {
        self.goals.binary_search(&node).is_ok()
    }
}

impl Reversible for NetworkGraph<'_> {
    fn goals(&self) -> impl Iterator<Item = Node> {
        self.goals.iter().copied()
    }

    fn predecessors(&self, node: Node, mut edge: impl FnMut(Node, f64)) {
        if !self.is_added(node) {
            self.network.edges_into(node).for_each(|(before, cost)| edge(before, cost));
        }
        self.added[1].leaving(node).for_each(|link| edge(link.to, link.cost));
    }

    fn estimate_back(&self, node: Node) -> f64 {
        self.weight * self.rate * self.distance(node, &[self.query.start])
    }

    fn is_blind(&self) -> bool {
        self.weight == 0.0
    }
}
