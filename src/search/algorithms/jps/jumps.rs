//! The edges of jump point search: from one cell where a cheapest path may turn to the next.
//!
//! A jump may bend once, so the cell where it leaves a diagonal never enters the open list.

use crate::{
    grid::Cell,
    search::{
        graph::{
            board::Board,
            grid_graph::GridGraph,
            heading::{DIAGONAL, along, headings},
            integer_costs::step_length,
            node::Node,
            segments::segments,
            traits::Graph,
        },
        prepared::jump_points::JumpPoints,
    },
};

pub(crate) struct Jump {
    pub to: Cell,
    /// The heading of the jump's last step.
    pub heading: usize,
    /// The length in integer units.
    pub length: u64,
}

/// A goal. The jump points were found without knowing it, so each expansion checks for a direct
/// jump to it.
pub(crate) struct JumpGoal {
    pub cell: Cell,
    /// For each straight heading, how far back from the goal the line in that heading is clear.
    approaches: [i32; 4],
}

#[derive(Clone, Copy)]
pub(crate) struct Jumps<'a> {
    pub board: &'a Board,
    pub jump_points: &'a JumpPoints,
}

impl Jumps<'_> {
    pub fn target(self, goal: Node) -> JumpGoal {
        let cell = self.board.cell(goal);
        JumpGoal {
            cell,
            approaches: [4, 6, 0, 2].map(|back| self.jump_points.ends.scan(cell, back, 0)),
        }
    }

    /// The jump from another cell to a goal, if no wall is in its way.
    #[inline]
    pub fn to_target(self, from: Cell, target: &JumpGoal) -> Option<Jump> {
        let [(first, before), (heading, after)] = segments(self.board.diagonals, from, target.cell);
        let is_clear = after <= target.approaches[heading / 2]
            && before <= self.jump_points.ends.scan(from, first, 0);
        is_clear.then(|| Jump {
            to: target.cell,
            heading,
            length: before as u64 * step_length(first) + after as u64 * step_length(heading),
        })
    }

    /// The jumps to the next jump points, along a set of headings from [`JumpPoints::onward`].
    #[inline]
    pub fn along(self, from: Cell, onward: u8, mut land: impl FnMut(Jump)) {
        let Self { board, jump_points } = self;
        let extended = |from: Cell, length: u64, heading: usize| {
            let steps = jump_points.turns.scan(from, heading, 1);
            let length = length + steps as u64 * step_length(heading);
            Jump { to: along(from, heading, steps), heading, length }
        };
        for heading in headings(onward & !jump_points.sweeping) {
            land(extended(from, 0, heading));
        }
        for heading in headings(onward & jump_points.sweeping) {
            let mut jump = extended(from, 0, heading);
            loop {
                let flags = jump_points.flags[board.node(jump.to) as usize];
                if flags.jump_points >> heading & 1 != 0 {
                    land(jump);
                    break;
                }
                for side in headings(flags.leads & jump_points.sides[heading]) {
                    land(extended(jump.to, jump.length, side));
                }
                if flags.leads >> heading & 1 == 0 {
                    break;
                }
                jump = extended(jump.to, jump.length, heading);
            }
        }
    }
}

/// The jumps as a graph for the general A*, which takes any heuristic, weight and number of goals.
pub(crate) struct JumpGraph<'a> {
    grid_graph: GridGraph<'a>,
    jumps: Jumps<'a>,
    targets: &'a [JumpGoal],
}

impl<'a> JumpGraph<'a> {
    /// `targets` is only reused memory, and is filled with the goals.
    pub fn new(
        grid_graph: GridGraph<'a>,
        jump_points: &'a JumpPoints,
        targets: &'a mut Vec<JumpGoal>,
    ) -> Self {
        let jumps = Jumps { board: grid_graph.board, jump_points };
        targets.clear();
        targets.extend(grid_graph.goals.iter().map(|&goal| jumps.target(goal)));
        Self { grid_graph, jumps, targets }
    }
}

impl Graph for JumpGraph<'_> {
    fn node_count(&self) -> usize {
        self.grid_graph.node_count()
    }

    fn successors(&self, node: Node, parent: Node, mut edge: impl FnMut(Node, f64)) {
        let board = self.grid_graph.board;
        let cell = board.cell(node);
        let arrival = segments(board.diagonals, board.cell(parent), cell);
        let entered = arrival.into_iter().rfind(|&(_, steps)| steps > 0).map(|(last, _)| last);
        let mut land = |Jump { to, .. }| {
            let lengths = segments(board.diagonals, cell, to)
                .map(|(heading, steps)| f64::from(steps) * [1.0, DIAGONAL][heading % 2]);
            edge(board.node(to), lengths[0] + lengths[1]);
        };
        self.jumps.along(cell, self.jumps.jump_points.onward(node, entered), &mut land);
        self.targets.iter().filter_map(|target| self.jumps.to_target(cell, target)).for_each(land);
    }

    fn estimate(&self, node: Node) -> f64 {
        self.grid_graph.estimate(node)
    }

    fn is_goal(&self, node: Node) -> bool {
        self.grid_graph.is_goal(node)
    }
}
