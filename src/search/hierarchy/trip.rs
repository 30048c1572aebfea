//! One query: its ends are joined to the abstract graph, which is searched, and the result is
//! refined to every cell.

use super::{
    Hierarchy,
    landmarks::Bearings,
    tree::{Patch, Tree},
};
use crate::{
    grid::Cell,
    search::{
        astar::AStar,
        board::{Board, along},
        estimate::Estimate,
        frontier::Frontier,
        graph::{Graph, Node, Observer, Renamed, Search},
        walk::Walk,
    },
};

/// The factor on the estimate. Many abstract paths cost nearly the same, and this spares trying
/// them all.
const HASTE: f64 = 1.05;

/// An edge that the query adds. It follows a tree to its root, or outward from there.
struct Spur<'a> {
    from: Node,
    to: Node,
    cost: f64,
    tree: &'a Tree,
    is_outward: bool,
}

struct Trip<'a> {
    hierarchy: &'a Hierarchy,
    board: &'a Board,
    ahead: &'a Estimate,
    /// The ends that are no entrances. Their nodes are numbered on from the entrances'.
    added: Vec<Cell>,
    /// Sorted by where they begin.
    spurs: Vec<Spur<'a>>,
    /// Sorted.
    goals: Vec<Node>,
    target: Bearings,
}

impl Hierarchy {
    /// Leaves in `route` every cell of a path to one of the walk's goals, if there is one.
    pub fn search(
        &self,
        &Walk { board, goals, ahead, .. }: &Walk,
        from: Node,
        frontier: &mut Frontier,
        observer: &mut impl Observer,
        route: &mut Vec<Node>,
    ) {
        // A goal nearby may have no entrance between it and the start.
        let near = self.layout.around(&board.grid, board.cell(from));
        let direct = (goals.iter().any(|&goal| near.contains(board.cell(goal))))
            .then(|| Patch::new(board, near).grow(board.cell(from)));
        let mut trip = Trip {
            hierarchy: self,
            board,
            ahead,
            added: Vec::new(),
            spurs: Vec::new(),
            goals: Vec::new(),
            target: Bearings::default(),
        };
        let start = trip.join(board.cell(from), false);
        for &goal in goals {
            let end = if goal == from { start } else { trip.join(board.cell(goal), true) };
            trip.goals.push(end);
            if let Some(tree) = direct.as_ref().filter(|tree| tree.reaches(board.cell(goal))) {
                trip.add_spur(start, end, tree, true);
            }
        }
        trip.aim();
        let mut stops = Vec::new();
        let mut observer = Renamed(observer, |node| board.node(trip.cell(node)));
        AStar::start(&trip, frontier, start).finish(&mut observer, &mut stops);
        route.clear();
        route.extend(stops.first().map(|_| from));
        stops.windows(2).for_each(|pair| trip.refine(pair[0], pair[1], route));
    }
}

impl<'a> Trip<'a> {
    fn entrance_count(&self) -> Node {
        self.hierarchy.overview.cells.len() as Node
    }

    #[inline]
    fn cell(&self, node: Node) -> Cell {
        let cells = &self.hierarchy.overview.cells;
        cells.get(node as usize).copied().unwrap_or_else(|| self.added[node as usize - cells.len()])
    }

    /// The node of an end, linked with the entrances of its clusters.
    fn join(&mut self, cell: Cell, is_goal: bool) -> Node {
        let Hierarchy { layout, clusters, overview, .. } = self.hierarchy;
        if let Some(entrance) = overview.node(cell) {
            return entrance;
        }
        let end = self.node_count() as Node;
        self.added.push(cell);
        for index in layout.holding(cell) {
            let trees = clusters[index].trees.iter().zip(&overview.nodes[index]);
            for (tree, &entrance) in trees.filter(|(tree, _)| tree.reaches(cell)) {
                let (from, to) = if is_goal { (entrance, end) } else { (end, entrance) };
                self.add_spur(from, to, tree, is_goal);
            }
        }
        end
    }

    fn add_spur(&mut self, from: Node, to: Node, tree: &'a Tree, is_outward: bool) {
        let steps = tree.steps(self.cell(if is_outward { to } else { from }));
        let cost = steps.fold(0.0, |total, (cell, heading)| {
            let entered = if is_outward { cell } else { along(cell, heading, 1) };
            total + self.board.step_cost(self.board.node(entered), heading)
        });
        self.spurs.push(Spur { from, to, cost, tree, is_outward });
    }

    fn aim(&mut self) {
        self.goals.sort_unstable();
        self.spurs.sort_by_key(|spur| spur.from);
        let last_legs = self.spurs.iter().filter(|spur| spur.is_outward);
        let approaches = (self.goals.iter().map(|&goal| (goal, 0.0)))
            .chain(last_legs.map(|spur| (spur.from, spur.cost)))
            .filter(|&(node, _)| node < self.entrance_count());
        self.target = self.hierarchy.overview.landmarks.aim(approaches);
    }

    #[inline]
    fn spurs_from(&self, node: Node) -> impl Iterator<Item = &Spur<'a>> {
        let first = self.spurs.partition_point(|spur| spur.from < node);
        self.spurs[first..].iter().take_while(move |spur| spur.from == node)
    }

    /// Appends the cells of the cheapest edge between two nodes, but for the first.
    fn refine(&self, from: Node, to: Node, route: &mut Vec<Node>) {
        let (board, mut cell) = (self.board, self.cell(from));
        // An entrance may lie off the way, and then the steps to it and back cancel out.
        let mut visit = |cell| match route[..] {
            [.., before, _] if before == board.node(cell) => route.truncate(route.len() - 1),
            _ => route.push(board.node(cell)),
        };
        let (cost, trail) = self.hierarchy.overview.trail(from, to).unwrap_or((f64::INFINITY, &[]));
        let spurs = self.spurs_from(from).filter(|spur| spur.to == to && spur.cost < cost);
        match spurs.min_by(|a, b| a.cost.total_cmp(&b.cost)) {
            Some(Spur { tree, is_outward: false, .. }) => {
                tree.steps(cell).for_each(|(cell, heading)| visit(along(cell, heading, 1)));
            }
            Some(Spur { tree, .. }) => {
                let inward: Vec<Cell> = tree.steps(self.cell(to)).map(|(cell, _)| cell).collect();
                inward.into_iter().rev().for_each(visit);
            }
            None if trail.is_empty() => visit(self.cell(to)),
            None => {
                for &heading in trail {
                    cell = along(cell, heading.into(), 1);
                    visit(cell);
                }
            }
        }
    }
}

impl Graph for Trip<'_> {
    fn node_count(&self) -> usize {
        self.entrance_count() as usize + self.added.len()
    }

    #[inline]
    fn successors(&self, node: Node, parent: Node, mut edge: impl FnMut(Node, f64)) {
        if node < self.entrance_count() {
            self.hierarchy.overview.edges.successors(node, parent, &mut edge);
        }
        self.spurs_from(node).for_each(|spur| edge(spur.to, spur.cost));
    }

    #[inline]
    fn estimate(&self, node: Node) -> f64 {
        let over_open_ground = self.ahead.at(self.cell(node));
        if node >= self.entrance_count() || self.ahead.is_blind() {
            return HASTE * over_open_ground;
        }
        let around_walls = self.hierarchy.overview.landmarks.estimate(node, &self.target);
        HASTE * over_open_ground.max(self.ahead.weight() * around_walls)
    }

    #[inline]
    fn is_goal(&self, node: Node) -> bool {
        self.goals.binary_search(&node).is_ok()
    }

    /// In its haste it would do so all the time, and gain little.
    fn reopens(&self) -> bool {
        false
    }
}
