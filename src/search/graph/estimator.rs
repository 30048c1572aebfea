//! Heuristics that stay admissible where terrain is cheap or portals shorten the way.

use super::{
    board::Board, distance::distance, heuristic::Heuristic, links::DirectedEdge, node::Node,
};
use crate::grid::{Cell, Tiling};

/// With more portal links than this, measuring the distance to each takes more time than it saves.
const MOST_PORTAL_ANCHORS: usize = 128;

/// A lower bound on the cost from any cell to the nearest of some targets.
pub(crate) struct Estimator {
    tiling: Tiling,
    heuristic: Heuristic,
    /// The cost of the cheapest terrain, by which distances are multiplied.
    scale: f64,
    weight: f64,
    /// The targets and the portals' entrances, each with a lower bound on the cost from there to a
    /// target.
    anchors: Vec<(Cell, f64)>,
    /// A lower bound on any path through a portal. It is used where portals are too many to be
    /// anchors.
    ceiling: f64,
    /// The portals that are not anchors yet, each with the best bound so far from its exit.
    pending: Vec<(DirectedEdge, f64)>,
}

impl Estimator {
    pub fn new(board: &Board) -> Self {
        Self {
            tiling: board.grid.tiling(),
            heuristic: Heuristic::Zero,
            scale: board.lowest_cost,
            weight: 1.0,
            anchors: Vec::new(),
            ceiling: f64::INFINITY,
            pending: Vec::new(),
        }
    }

    pub fn set_targets(
        &mut self,
        board: &Board,
        portals: &[DirectedEdge],
        targets: &[Node],
        heuristic: Heuristic,
        weight: f64,
    ) {
        (self.heuristic, self.weight, self.ceiling) = (heuristic, weight, f64::INFINITY);
        self.anchors.clear();
        if self.is_blind() {
            self.ceiling = 0.0;
            return;
        }
        self.anchors.extend(targets.iter().map(|&target| (board.cell(target), 0.0)));
        for &link in portals {
            self.pending.push((link, self.unweighted(board.cell(link.to))));
        }
        let total = |&(link, after): &(DirectedEdge, f64)| link.cost + after;
        if portals.len() > MOST_PORTAL_ANCHORS {
            self.ceiling =
                self.pending.drain(..).map(|way| total(&way)).fold(f64::INFINITY, f64::min);
        }
        // This is Dijkstra's search over the portals, as if there were no walls.
        while let Some((index, remaining)) =
            self.pending.iter().map(total).enumerate().min_by(|a, b| a.1.total_cmp(&b.1))
        {
            let entrance = board.cell(self.pending.swap_remove(index).0.from);
            self.anchors.push((entrance, remaining));
            for (link, after) in &mut self.pending {
                let between = distance(self.tiling, heuristic, board.cell(link.to), entrance);
                *after = after.min(self.scale * between + remaining);
            }
        }
    }

    /// How many distances one estimate takes to compute.
    pub fn anchor_count(&self) -> usize {
        self.anchors.len()
    }

    pub fn weight(&self) -> f64 {
        self.weight
    }

    pub fn is_blind(&self) -> bool {
        self.heuristic == Heuristic::Zero
    }

    /// The heuristic at `cell`, times the weight.
    #[inline]
    pub fn at(&self, cell: Cell) -> f64 {
        self.weight * self.unweighted(cell)
    }

    #[inline]
    fn unweighted(&self, cell: Cell) -> f64 {
        // Naming the tiling lets the compiler make a quicker loop for squares.
        match self.tiling {
            Tiling::Square => self.least(|to| distance(Tiling::Square, self.heuristic, cell, to)),
            tiling => self.least(|to| distance(tiling, self.heuristic, cell, to)),
        }
    }

    #[inline]
    fn least(&self, distance_to: impl Fn(Cell) -> f64) -> f64 {
        self.anchors
            .iter()
            .map(|&(anchor, remaining)| self.scale * distance_to(anchor) + remaining)
            .fold(self.ceiling, f64::min)
    }
}
