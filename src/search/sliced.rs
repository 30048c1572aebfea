//! A* or Dijkstra's search that owns its memory, and so can be put aside from one frame to the next.

use super::{
    Course, Heuristic,
    astar::AStar,
    estimate::Estimate,
    frontier::Frontier,
    graph::{Graph, Node, Observer, Progress, Search, Sighting},
    walk::Walk,
};
use crate::grid::Cell;

/// So many of the first expansions are watched for [`Sliced::lead`].
const WATCHED: usize = 64;

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Searching,
    /// A path may be as long as the map is large, so it too is read in slices.
    Tracing(Node),
    Done,
}

pub(crate) struct Sliced {
    frontier: Frontier,
    estimate: Estimate,
    is_guided: bool,
    /// Those in reach, sorted.
    goals: Vec<Node>,
    stage: Stage,
    expanded: usize,
    /// The watched node with the lowest estimate, and that estimate.
    nearest: (Node, f64),
    route: Vec<Cell>,
}

impl Sliced {
    pub fn new(course: &Course) -> Self {
        let mut frontier = Frontier::default();
        frontier.reset(course.grid().cell_count());
        Self {
            frontier,
            estimate: Estimate::new(&course.board),
            is_guided: false,
            goals: Vec::new(),
            stage: Stage::Done,
            expanded: 0,
            nearest: (0, f64::INFINITY),
            route: Vec::new(),
        }
    }

    /// A* if `is_guided`, from an open cell. With no goal open and in reach it is done at once.
    pub fn start(&mut self, course: &mut Course, from: Cell, goals: &[Cell], is_guided: bool) {
        let from = course.board.node(from);
        course.components.set_out_from(from);
        self.goals.clear();
        self.goals.extend(course.nodes(goals).filter(|&goal| course.components.reaches(goal)));
        self.goals.sort_unstable();
        let board = &course.board;
        self.estimate.aim(board, board.portals.all(), &self.goals, Heuristic::Octile, 1.0);
        self.route.clear();
        (self.is_guided, self.expanded, self.nearest) = (is_guided, 0, (from, f64::INFINITY));
        self.stage = if self.goals.is_empty() { Stage::Done } else { Stage::Searching };
        let walk = Walk { goals: &self.goals, ahead: &self.estimate, ..course.walk() };
        AStar::start(&Forward { course, walk, is_guided }, &mut self.frontier, from);
    }

    /// Expands or traces at most so many cells, and returns how many it expanded.
    pub fn advance(&mut self, course: &Course, most: usize) -> usize {
        let Self { frontier, stage, expanded, nearest, route, .. } = self;
        let before = *expanded;
        let walk = Walk { goals: &self.goals, ahead: &self.estimate, ..course.walk() };
        let graph = Forward { course, walk, is_guided: self.is_guided };
        let mut watcher = Watcher { walk, expanded, nearest };
        for _ in 0..most {
            *stage = match *stage {
                Stage::Searching => match AStar::resume(&graph, frontier).advance(&mut watcher) {
                    Progress::Continue(()) => Stage::Searching,
                    Progress::Break(end) => end.map_or(Stage::Done, Stage::Tracing),
                },
                Stage::Tracing(node) => {
                    route.push(course.board.cell(node));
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
    pub fn lead(&self, course: &Course) -> impl Iterator<Item = Cell> {
        self.frontier.ancestry(self.nearest.0).map(|node| course.board.cell(node))
    }
}

struct Forward<'a> {
    course: &'a Course,
    walk: Walk<'a>,
    is_guided: bool,
}

impl Graph for Forward<'_> {
    fn node_count(&self) -> usize {
        self.walk.node_count()
    }

    #[inline]
    fn successors(&self, node: Node, parent: Node, mut edge: impl FnMut(Node, f64)) {
        self.walk
            .successors(node, parent, |next, cost| edge(next, self.course.with_toll(cost, next)));
    }

    #[inline]
    fn estimate(&self, node: Node) -> f64 {
        if self.is_guided { self.walk.estimate(node) } else { 0.0 }
    }

    #[inline]
    fn is_goal(&self, node: Node) -> bool {
        self.walk.is_goal(node)
    }
}

struct Watcher<'a> {
    walk: Walk<'a>,
    expanded: &'a mut usize,
    nearest: &'a mut (Node, f64),
}

impl Observer for Watcher<'_> {
    #[inline]
    fn expand(&mut self, sighting: impl FnOnce() -> Sighting) {
        *self.expanded += 1;
        if *self.expanded <= WATCHED {
            let node = sighting().node;
            // Dijkstra's search has no estimate of its own.
            let estimate = self.walk.estimate(node);
            if estimate < self.nearest.1 {
                *self.nearest = (node, estimate);
            }
        }
    }
}
