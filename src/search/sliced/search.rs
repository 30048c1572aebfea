//! A* or Dijkstra's search that owns its memory, so that it can be set aside between frames.

use super::cost_map::CostMap;
use crate::{
    grid::Cell,
    search::{
        algorithms::{
            astar::AStar,
            observer::Observer,
            stepping::{Search, SearchProgress},
        },
        graph::{
            estimator::Estimator,
            grid_graph::GridGraph,
            heuristic::Heuristic,
            node::{Node, NodeLabel},
            traits::Graph,
        },
        queues::frontier::Frontier,
    },
};

/// How many of the first expansions are candidates for [`SlicedSearch::provisional_path`].
const WATCHED: usize = 64;

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Searching,
    /// The path is being read back, and has come to this node. A path can be very long, so this too
    /// is done in slices.
    Tracing(Node),
    Done,
}

pub(crate) struct SlicedSearch {
    frontier: Frontier,
    estimate: Estimator,
    is_guided: bool,
    /// The goals that can be reached, sorted.
    goals: Vec<Node>,
    stage: Stage,
    expanded: usize,
    /// The watched node with the lowest estimate, and that estimate.
    nearest: (Node, f64),
    route: Vec<Cell>,
}

impl SlicedSearch {
    pub fn new(map: &CostMap) -> Self {
        let mut frontier = Frontier::default();
        frontier.reset(map.grid().cell_count());
        Self {
            frontier,
            estimate: Estimator::new(&map.board),
            is_guided: false,
            goals: Vec::new(),
            stage: Stage::Done,
            expanded: 0,
            nearest: (0, f64::INFINITY),
            route: Vec::new(),
        }
    }

    /// Starts A* if `is_guided`, and otherwise Dijkstra's search. `from` must be open. If no goal
    /// can be reached, the search is done at once.
    pub fn start(&mut self, map: &mut CostMap, from: Cell, goals: &[Cell], is_guided: bool) {
        let from = map.board.node(from);
        map.components.set_start(from);
        self.goals.clear();
        self.goals.extend(map.nodes(goals).filter(|&goal| map.components.reaches(goal)));
        self.goals.sort_unstable();
        let board = &map.board;
        self.estimate.set_targets(board, board.portals.all(), &self.goals, Heuristic::Octile, 1.0);
        self.route.clear();
        (self.is_guided, self.expanded, self.nearest) = (is_guided, 0, (from, f64::INFINITY));
        self.stage = if self.goals.is_empty() { Stage::Done } else { Stage::Searching };
        let grid_graph =
            GridGraph { goals: &self.goals, to_goals: &self.estimate, ..map.grid_graph() };
        AStar::start(&Forward { map, grid_graph, is_guided }, &mut self.frontier, from);
    }

    /// Expands or reads back at most `most` cells, and returns how many it expanded.
    pub fn advance(&mut self, map: &CostMap, most: usize) -> usize {
        let Self { frontier, stage, expanded, nearest, route, .. } = self;
        let before = *expanded;
        let grid_graph =
            GridGraph { goals: &self.goals, to_goals: &self.estimate, ..map.grid_graph() };
        let graph = Forward { map, grid_graph, is_guided: self.is_guided };
        let mut watcher = Watcher { grid_graph, expanded, nearest };
        for _ in 0..most {
            *stage = match *stage {
                Stage::Searching => match AStar::resume(&graph, frontier).advance(&mut watcher) {
                    SearchProgress::Continue(()) => Stage::Searching,
                    SearchProgress::Break(end) => end.map_or(Stage::Done, Stage::Tracing),
                },
                Stage::Tracing(node) => {
                    route.push(map.board.cell(node));
                    frontier.ancestry(node).nth(1).map_or(Stage::Done, Stage::Tracing)
                }
                Stage::Done => break,
            };
        }
        self.expanded - before
    }

    /// The path from the goal back to the start, which is empty if there is none. It is `None`
    /// until the search is done.
    pub fn route(&self) -> Option<&[Cell]> {
        (self.stage == Stage::Done).then_some(&self.route)
    }

    /// A path to walk while the search runs. It is listed from the early cell that seemed nearest
    /// to a goal back to the start.
    pub fn provisional_path(&self, map: &CostMap) -> impl Iterator<Item = Cell> {
        self.frontier.ancestry(self.nearest.0).map(|node| map.board.cell(node))
    }
}

/// The map with its penalties applied.
struct Forward<'a> {
    map: &'a CostMap,
    grid_graph: GridGraph<'a>,
    is_guided: bool,
}

impl Graph for Forward<'_> {
    fn node_count(&self) -> usize {
        self.grid_graph.node_count()
    }

    #[inline]
    fn successors(&self, node: Node, parent: Node, mut edge: impl FnMut(Node, f64)) {
        self.grid_graph
            .successors(node, parent, |next, cost| edge(next, self.map.with_penalty(cost, next)));
    }

    #[inline]
    fn estimate(&self, node: Node) -> f64 {
        if self.is_guided { self.grid_graph.estimate(node) } else { 0.0 }
    }

    #[inline]
    fn is_goal(&self, node: Node) -> bool {
        self.grid_graph.is_goal(node)
    }
}

/// Counts expansions, and notes which of the first ones is nearest to a goal.
struct Watcher<'a> {
    grid_graph: GridGraph<'a>,
    expanded: &'a mut usize,
    nearest: &'a mut (Node, f64),
}

impl Observer for Watcher<'_> {
    #[inline]
    fn expand(&mut self, state: impl FnOnce() -> NodeLabel) {
        *self.expanded += 1;
        if *self.expanded <= WATCHED {
            let node = state().node;
            // Dijkstra's search has no estimate of its own.
            let estimate = self.grid_graph.estimate(node);
            if estimate < self.nearest.1 {
                *self.nearest = (node, estimate);
            }
        }
    }

    fn expanded(&self) -> usize {
        *self.expanded
    }
}
