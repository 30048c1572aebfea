//! A board and a query as a graph of steps and portals.

use super::{
    board::Board,
    estimator::Estimator,
    heading::headings,
    node::Node,
    traits::{Graph, Reversible},
};
use crate::work::Budget;

/// With a turn penalty, a cell has a node in each of these layers. The first layer is for having no
/// heading, as at the start and after a portal. The others are for the eight headings that the cell
/// can be entered by.
const LAYERS: usize = 9;

#[derive(Clone, Copy)]
pub(crate) struct GridGraph<'a> {
    pub board: &'a Board,
    /// The goals' nodes in the first layer, sorted.
    pub goals: &'a [Node],
    pub to_goals: &'a Estimator,
    pub to_start: &'a Estimator,
    pub turn_penalty: f64,
}

impl GridGraph<'_> {
    /// The node of the same cell in the first layer.
    pub fn cell_node(&self, node: Node) -> Node {
        self.split(node).0
    }

    /// The least that it costs to go through the cells of these nodes in order.
    pub async fn path_cost(&self, route: &[Node], budget: &Budget) -> f64 {
        let mut costs = [f64::INFINITY; LAYERS];
        costs[0] = 0.0;
        for pair in route.windows(2) {
            let before = std::mem::replace(&mut costs, [f64::INFINITY; LAYERS]);
            for (layer, g) in before.into_iter().enumerate().filter(|(_, g)| g.is_finite()) {
                let node = self.join(self.cell_node(pair[0]), layer);
                self.successors(node, node, |next, cost| {
                    let (cell_node, layer) = self.split(next);
                    if cell_node == self.cell_node(pair[1]) {
                        costs[layer] = costs[layer].min(g + cost);
                    }
                });
            }
            budget.spend(1).await;
        }
        costs.into_iter().fold(f64::INFINITY, f64::min)
    }

    fn layers(&self) -> usize {
        if self.turn_penalty > 0.0 { LAYERS } else { 1 }
    }

    fn split(&self, node: Node) -> (Node, usize) {
        let cells = self.board.moves.len() as Node;
        if node < cells { (node, 0) } else { (node % cells, (node / cells) as usize) }
    }

    fn join(&self, cell_node: Node, layer: usize) -> Node {
        if self.layers() == 1 {
            cell_node
        } else {
            cell_node + (layer * self.board.moves.len()) as Node
        }
    }

    /// The layers in which a path can come to a cell.
    fn arrivals(&self, cell_node: Node) -> impl Iterator<Item = usize> {
        let entries = if self.layers() == 1 {
            0
        } else {
            self.board.moves[cell_node as usize].rotate_left(4)
        };
        std::iter::once(0).chain(headings(entries).map(|heading| heading + 1))
    }

    fn turn_cost(&self, layer: usize, heading: usize) -> f64 {
        layer
            .checked_sub(1)
            .map_or(0.0, |before| self.board.right_angles[before][heading] * self.turn_penalty)
    }
}

impl Graph for GridGraph<'_> {
    fn node_count(&self) -> usize {
        self.board.moves.len() * self.layers()
    }

    #[inline]
    fn successors(&self, node: Node, _parent: Node, mut edge: impl FnMut(Node, f64)) {
        let (cell_node, layer) = self.split(node);
        let neighbour = self.board.around(cell_node);
        for heading in headings(self.board.moves[cell_node as usize]) {
            let next = neighbour(heading);
            edge(
                self.join(next, heading + 1),
                self.board.step_cost(next, heading) + self.turn_cost(layer, heading),
            );
        }
        for link in self.board.portals.leaving(cell_node) {
            edge(link.to, link.cost);
        }
    }

    #[inline]
    fn estimate(&self, node: Node) -> f64 {
        self.to_goals.at(self.board.cell(self.cell_node(node)))
    }

    #[inline]
    fn is_goal(&self, node: Node) -> bool {
        self.goals.binary_search(&self.cell_node(node)).is_ok()
    }
}

impl Reversible for GridGraph<'_> {
    fn goals(&self) -> impl Iterator<Item = Node> {
        self.goals
            .iter()
            .flat_map(move |&goal| self.arrivals(goal).map(move |layer| self.join(goal, layer)))
    }

    fn predecessors(&self, node: Node, mut edge: impl FnMut(Node, f64)) {
        let (cell_node, layer) = self.split(node);
        let entries = self.board.moves[cell_node as usize].rotate_left(4);
        for heading in headings(entries).filter(|heading| self.join(cell_node, heading + 1) == node)
        {
            let before = self.board.around(cell_node)((heading + 4) % 8);
            for layer in self.arrivals(before) {
                edge(
                    self.join(before, layer),
                    self.board.step_cost(cell_node, heading) + self.turn_cost(layer, heading),
                );
            }
        }
        if layer == 0 {
            for link in self.board.reversed_portals.leaving(cell_node) {
                self.arrivals(link.to).for_each(|layer| edge(self.join(link.to, layer), link.cost));
            }
        }
    }

    fn estimate_back(&self, node: Node) -> f64 {
        self.to_start.at(self.board.cell(self.cell_node(node)))
    }

    fn is_blind(&self) -> bool {
        self.to_goals.is_blind()
    }
}
