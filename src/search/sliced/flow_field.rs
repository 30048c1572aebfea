//! A flow field: Dijkstra's search backward from the goals, over the whole map, a slice at a time.

use super::cost_map::CostMap;
use crate::{
    grid::Cell,
    search::{
        algorithms::{astar::AStar, observer::Counter, stepping::Search},
        graph::{
            node::{Node, NodeLabel},
            traits::{Graph, Reversible},
        },
        queues::frontier::Frontier,
    },
};

/// Each cell's parent in the search is its next step to a goal, so the frontier itself is the
/// field.
pub(crate) struct FlowField {
    frontier: Frontier,
    is_complete: bool,
}

impl FlowField {
    /// A field that leads nowhere until it is started.
    pub fn new(map: &CostMap) -> Self {
        let mut flow = Self { frontier: Frontier::default(), is_complete: false };
        flow.start(map, &[]);
        flow
    }

    /// Forgets the last field and begins one that leads to `goals`. Goals that are not open are
    /// left out.
    pub fn start(&mut self, map: &CostMap, goals: &[Cell]) {
        self.frontier.reset(map.grid().cell_count());
        self.is_complete = false;
        for goal in map.nodes(goals) {
            self.frontier.push(NodeLabel::new(goal, goal, 0.0, 0.0));
        }
    }

    /// Expands at most `most` cells, and returns how many.
    pub fn advance(&mut self, map: &CostMap, most: usize) -> usize {
        let (graph, mut counter) = (Backward(map), Counter::default());
        let mut search = AStar::resume(&graph, &mut self.frontier);
        self.is_complete |= (0..most).any(|_| search.advance(&mut counter).is_break());
        counter.0
    }

    pub fn is_complete(&self) -> bool {
        self.is_complete
    }

    /// The next cell on a cheapest path to a goal, or `None` until the search has reached `cell`,
    /// which must be inside the grid. A goal leads to itself.
    #[inline]
    pub fn next(&self, map: &CostMap, cell: Cell) -> Option<Cell> {
        let node = map.board.node(cell);
        self.frontier.is_closed(node).then(|| map.board.cell(self.frontier.cost_and_parent(node).1))
    }
}

/// The map with its edges reversed and its penalties applied.
struct Backward<'a>(&'a CostMap);

impl Graph for Backward<'_> {
    fn node_count(&self) -> usize {
        self.0.grid().cell_count()
    }

    #[inline]
    fn successors(&self, node: Node, _parent: Node, mut edge: impl FnMut(Node, f64)) {
        self.0
            .grid_graph()
            .predecessors(node, |before, cost| edge(before, self.0.with_penalty(cost, node)));
    }

    fn estimate(&self, _node: Node) -> f64 {
        0.0
    }

    fn is_goal(&self, _node: Node) -> bool {
        false
    }
}
