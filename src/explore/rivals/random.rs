//! The random mouse: any way on but the way back, drawn by lot.

use crate::explore::{Knowledge, Spot, Step, choice::lot};

/// It gives up after so many moves for each cell that it has found, or so many in all.
const MOVES_A_CELL: usize = 100;
const MOST_MOVES: usize = 1_000_000;

#[derive(Clone, Debug)]
pub(in crate::explore) struct Random {
    seed: u64,
    moves: usize,
    way_back: Option<Step>,
}

impl Random {
    pub fn new(seed: u64) -> Self {
        Self { seed, moves: 0, way_back: None }
    }

    pub fn note(&mut self, step: Step) {
        self.moves += 1;
        self.way_back = Some(match step {
            Step::Side(side) => Step::Side(side.opposite()),
            Step::Portal => Step::Portal,
        });
    }

    /// The same until it has moved, so that it waits at a door that it has drawn.
    pub fn next(&self, knowledge: &Knowledge, spot: Spot) -> Option<Step> {
        if self.moves >= MOST_MOVES.min(MOVES_A_CELL * knowledge.reachable().len()) {
            return None;
        }
        let node = knowledge.node(spot);
        if let Some(side) = node.unknown.into_iter().next() {
            return Some(Step::Side(side));
        }
        let sides = knowledge.lattice().sides(spot).without(node.walls());
        let ways = sides.into_iter().map(Step::Side).chain(node.has_exit().then_some(Step::Portal));
        let mut onward = ways.clone().filter(|&step| Some(step) != self.way_back);
        match onward.clone().count() as u64 {
            0 => ways.last(),
            count => onward.nth((lot(Some(self.seed), self.moves as u32) % count) as usize),
        }
    }
}
