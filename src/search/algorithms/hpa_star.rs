//! Hierarchical search, after HPA* (Botea, Müller and Schaeffer).
//!
//! It needs a grid, of any tiling, and no turn penalty. It finds a path whenever one exists. The
//! path is usually near the cheapest, but there is no bound.
//!
//! A query joins its ends to the hierarchy's abstract graph, searches that graph with A*, and then
//! refines each edge into cells.

use super::{
    astar::AStar,
    observer::{Observer, Renamed},
    stepping::SearchRunner,
};
use crate::{
    grid::Cell,
    search::{
        graph::{
            board::Board, estimator::Estimator, grid_graph::GridGraph, heading::along, node::Node,
            traits::Graph,
        },
        prepared::hierarchy::{
            Hierarchy,
            landmarks::LandmarkCosts,
            path_tree::{PathTree, TreeBuilder},
        },
        queues::frontier::Frontier,
    },
};

/// The weight on the heuristic. Many abstract paths cost nearly the same, and the weight saves
/// trying them all.
const HEURISTIC_WEIGHT: f64 = 1.05;

/// An edge that joins an end of the query to the abstract graph. It follows a tree to its root, or
/// outward from the root if `is_outward`.
struct TemporaryEdge<'a> {
    from: Node,
    to: Node,
    cost: f64,
    tree: &'a PathTree,
    is_outward: bool,
}

/// The abstract graph with the ends of one query joined to it.
struct QueryGraph<'a> {
    hierarchy: &'a Hierarchy,
    board: &'a Board,
    to_goals: &'a Estimator,
    /// The ends that are not entrances. Their nodes are numbered after those of the entrances.
    added: Vec<Cell>,
    /// These are sorted by `from`.
    temporary: Vec<TemporaryEdge<'a>>,
    /// The goals' nodes, sorted.
    goals: Vec<Node>,
    target: LandmarkCosts,
}

/// Leaves in `route` every cell of a path to one of the goals, if there is one.
pub(crate) async fn search(
    hierarchy: &Hierarchy,
    grid: &GridGraph<'_>,
    from: Node,
    frontier: &mut Frontier,
    observer: &mut impl Observer,
    route: &mut Vec<Node>,
    driver: SearchRunner<'_>,
) {
    let &GridGraph { board, goals, to_goals, .. } = grid;
    // A nearby goal is also sought directly, as there may be no entrance between it and the start.
    let near = hierarchy.partition.around(&board.grid, board.cell(from));
    let direct = (goals.iter().any(|&goal| near.contains(board.cell(goal))))
        .then(|| TreeBuilder::new(board, near).grow(board.cell(from)));
    let mut query = QueryGraph {
        hierarchy,
        board,
        to_goals,
        added: Vec::new(),
        temporary: Vec::new(),
        goals: Vec::new(),
        target: LandmarkCosts::default(),
    };
    let start = query.join(board.cell(from), false);
    for &goal in goals {
        let end = if goal == from { start } else { query.join(board.cell(goal), true) };
        query.goals.push(end);
        if let Some(tree) = direct.as_ref().filter(|tree| tree.reaches(board.cell(goal))) {
            query.add_temporary(start, end, tree, true);
        }
        driver.budget.spend(hierarchy.partition.side as usize).await;
    }
    query.finish_joining();
    let mut nodes = Vec::new();
    let mut observer = Renamed(observer, |node| board.node(query.cell(node)));
    driver.run(AStar::start(&query, frontier, start), &mut observer, &mut nodes).await;
    route.clear();
    route.extend(nodes.first().map(|_| from));
    nodes.windows(2).for_each(|pair| query.refine(pair[0], pair[1], route));
}

impl<'a> QueryGraph<'a> {
    fn entrance_count(&self) -> Node {
        self.hierarchy.graph.cells.len() as Node
    }

    #[inline]
    fn cell(&self, node: Node) -> Cell {
        let cells = &self.hierarchy.graph.cells;
        cells.get(node as usize).copied().unwrap_or_else(|| self.added[node as usize - cells.len()])
    }

    /// Returns the node of an end. Unless the end is an entrance, it is added and linked with the
    /// entrances of its clusters.
    fn join(&mut self, cell: Cell, is_goal: bool) -> Node {
        let Hierarchy { partition, clusters, graph, .. } = self.hierarchy;
        if let Some(entrance) = graph.node(cell) {
            return entrance;
        }
        let end = self.node_count() as Node;
        self.added.push(cell);
        for index in partition.holding(cell) {
            let trees = clusters[index].trees.iter().zip(&graph.nodes[index]);
            for (tree, &entrance) in trees.filter(|(tree, _)| tree.reaches(cell)) {
                let (from, to) = if is_goal { (entrance, end) } else { (end, entrance) };
                self.add_temporary(from, to, tree, is_goal);
            }
        }
        end
    }

    fn add_temporary(&mut self, from: Node, to: Node, tree: &'a PathTree, is_outward: bool) {
        let steps = tree.steps(self.cell(if is_outward { to } else { from }));
        let cost = steps.fold(0.0, |total, (cell, heading)| {
            let entered = if is_outward { cell } else { along(cell, heading, 1) };
            total + self.board.step_cost(self.board.node(entered), heading)
        });
        self.temporary.push(TemporaryEdge { from, to, cost, tree, is_outward });
    }

    /// Sorts the goals and edges for lookup, and aims the landmark heuristic at the goals.
    fn finish_joining(&mut self) {
        self.goals.sort_unstable();
        self.temporary.sort_by_key(|added| added.from);
        let last_edges = self.temporary.iter().filter(|added| added.is_outward);
        let approaches = (self.goals.iter().map(|&goal| (goal, 0.0)))
            .chain(last_edges.map(|added| (added.from, added.cost)))
            .filter(|&(node, _)| node < self.entrance_count());
        self.target = self.hierarchy.graph.landmarks.of_target(approaches);
    }

    #[inline]
    fn temporary_from(&self, node: Node) -> impl Iterator<Item = &TemporaryEdge<'a>> {
        let first = self.temporary.partition_point(|added| added.from < node);
        self.temporary[first..].iter().take_while(move |added| added.from == node)
    }

    /// Appends the cells of the cheapest edge between two nodes, except the first cell.
    fn refine(&self, from: Node, to: Node, route: &mut Vec<Node>) {
        let (board, mut cell) = (self.board, self.cell(from));
        // An entrance may lie beside the path. A step back to the previous cell then cancels the
        // step before it.
        let mut visit = |cell| match route[..] {
            [.., before, _] if before == board.node(cell) => route.truncate(route.len() - 1),
            _ => route.push(board.node(cell)),
        };
        let (cost, edge_steps) =
            self.hierarchy.graph.edge_steps(from, to).unwrap_or((f64::INFINITY, &[]));
        let temporary =
            self.temporary_from(from).filter(|added| added.to == to && added.cost < cost);
        match temporary.min_by(|a, b| a.cost.total_cmp(&b.cost)) {
            Some(TemporaryEdge { tree, is_outward: false, .. }) => {
                tree.steps(cell).for_each(|(cell, heading)| visit(along(cell, heading, 1)));
            }
            Some(TemporaryEdge { tree, .. }) => {
                let inward: Vec<Cell> = tree.steps(self.cell(to)).map(|(cell, _)| cell).collect();
                inward.into_iter().rev().for_each(visit);
            }
            None if edge_steps.is_empty() => visit(self.cell(to)),
            None => {
                for &heading in edge_steps {
                    cell = along(cell, heading.into(), 1);
                    visit(cell);
                }
            }
        }
    }
}

impl Graph for QueryGraph<'_> {
    fn node_count(&self) -> usize {
        self.entrance_count() as usize + self.added.len()
    }

    #[inline]
    fn successors(&self, node: Node, _parent: Node, mut edge: impl FnMut(Node, f64)) {
        if node < self.entrance_count() {
            self.hierarchy.graph.edges.of(node).for_each(|(next, cost)| edge(next, cost));
        }
        self.temporary_from(node).for_each(|added| edge(added.to, added.cost));
    }

    #[inline]
    fn estimate(&self, node: Node) -> f64 {
        let over_open_ground = self.to_goals.at(self.cell(node));
        if node >= self.entrance_count() || self.to_goals.is_blind() {
            return HEURISTIC_WEIGHT * over_open_ground;
        }
        let around_walls = self.hierarchy.graph.landmarks.estimate(node, &self.target);
        HEURISTIC_WEIGHT * over_open_ground.max(self.to_goals.weight() * around_walls)
    }

    #[inline]
    fn is_goal(&self, node: Node) -> bool {
        self.goals.binary_search(&node).is_ok()
    }

    /// With the weighted heuristic it would reopen nodes all the time, and gain little.
    fn reopens(&self) -> bool {
        false
    }
}
