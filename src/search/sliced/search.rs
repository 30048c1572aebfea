//! A* or Dijkstra's search that owns its memory, and so can be put aside from one frame to the next.

use super::cost_map::CostMap;
use crate::{
    grid::Cell,
    search::{
        algorithms::{
            astar::AStar,
            observer::Observer,
            stepping::{Progress, Search},
        },
        graph::{
            estimator::Estimator,
            grid_graph::GridGraph,
            heuristic::Heuristic,
            node::{Node, NodeState},
            traits::Graph,
        },
        queues::frontier::Frontier,
    },
};

/// So many of the first expansions are watched for [`SlicedSearch::provisional_path`].
const WATCHED: usize = 64;

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Searching,
    /// A path may be as long as the map is large, so it too is read in slices.
    Tracing(Node),
    Done,
}

pub(crate) struct SlicedSearch {
    frontier: Frontier,
    estimate: Estimator,
    is_guided: bool,
    /// Those in reach, sorted.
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

    /// A* if `is_guided`, from an open cell. With no goal open and in reach it is done at once.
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

    /// Expands or traces at most so many cells, and returns how many it expanded.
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
                    Progress::Continue(()) => Stage::Searching,
                    Progress::Break(end) => end.map_or(Stage::Done, Stage::Tracing),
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

    /// Once it is done: the path from the goal back to the start, or nothing if there is none.
    pub fn route(&self) -> Option<&[Cell]> {
        (self.stage == Stage::Done).then_some(&self.route)
    }

    /// Something to walk meanwhile: a short path back to the start from the cell that seemed
    /// nearest to a goal early in the search.
    pub fn provisional_path(&self, map: &CostMap) -> impl Iterator<Item = Cell> {
        self.frontier.ancestry(self.nearest.0).map(|node| map.board.cell(node))
    }
}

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

struct Watcher<'a> {
    grid_graph: GridGraph<'a>,
    expanded: &'a mut usize,
    nearest: &'a mut (Node, f64),
}

impl Observer for Watcher<'_> {
    #[inline]
    fn expand(&mut self, state: impl FnOnce() -> NodeState) {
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
