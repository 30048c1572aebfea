//! How likely an unknown side is to be open, learned from the sides seen so far in this level.

use std::ops::Range;

use super::patterns::{Factors, Pattern};
use crate::explore::{
    geometry::{Heading, Spot},
    knowledge::{Knowledge, Node, Slot},
};

/// How many classes of cell can lie across a side. The first four have no known wall, one, more,
/// and walls on all other sides. The last is a cell that is reachable already.
const ACROSS: usize = 5;
const REACHED: usize = 4;

/// The prior chance that a side is open. The row is the state of the cell itself: this side is its
/// last possible way on, it has other unknown sides, or it has a known way on. The column is the
/// class of the cell across.
const FIRST_GUESS: [[f32; ACROSS]; 3] =
    [[0.8, 0.85, 0.9, 0.9, 0.25], [0.6, 0.65, 0.8, 0.8, 0.25], [0.25, 0.3, 0.45, 0.55, 0.1]];
/// The prior counts as much as this many observed sides.
const TRUST_IN_GUESS: f32 = 3.9;
/// How many cells beyond its next one the agent expects a ray to show a side.
const SIGHT: usize = 2;

/// A row and a column of [`FIRST_GUESS`].
type SideKind = (usize, usize);

#[derive(Clone, Copy, Debug)]
struct Tally {
    open: f32,
    out_of: f32,
}

impl Tally {
    fn add(&mut self, open: f32, out_of: f32) {
        self.open += open;
        self.out_of += out_of;
    }

    fn share(self) -> f32 {
        self.open / self.out_of
    }
}

#[derive(Clone, Debug)]
pub(super) struct WallModel {
    /// For each kind of side, how many were open of those seen.
    kinds: [[Tally; ACROSS]; 3],
    factors: Factors,
    /// The sides that the next readings may show, each with its kind and pattern as they are now.
    pending: Vec<(Spot, Heading, SideKind, Pattern)>,
}

impl WallModel {
    pub fn new() -> Self {
        let guessed = |chance| Tally { open: chance * TRUST_IN_GUESS, out_of: TRUST_IN_GUESS };
        Self {
            kinds: FIRST_GUESS.map(|row| row.map(guessed)),
            factors: Factors::new(),
            pending: Vec::new(),
        }
    }

    /// Learns from the pending sides that have now been seen, and picks the next ones. Sides toward
    /// a spot that fails `is_inside` are left out, because they may be the level's edge.
    pub fn learn(&mut self, knowledge: &Knowledge, here: Spot, is_inside: impl Fn(Spot) -> bool) {
        for (spot, side, (own, across), pattern) in self.pending.drain(..) {
            let node = knowledge.node(spot);
            if !node.unknown.has(side) {
                let (open, kind) =
                    (f32::from(node.connected.has(side)), &mut self.kinds[own][across]);
                self.factors.learn(pattern, open - self.factors.applied(pattern, kind.share()));
                kind.add(open, 1.0);
            }
        }
        let here = knowledge.slot(here);
        for next in knowledge.at(here).connected.into_iter().map(|way| knowledge.beside(here, way))
        {
            for side in knowledge.at(next).unknown.with(knowledge.at(next).connected) {
                let mut slot = next;
                for _ in 0..SIGHT {
                    let is_open = knowledge.at(slot).connected.has(side);
                    slot = if is_open { knowledge.beside(slot, side) } else { slot };
                }
                let node = knowledge.at(slot);
                if node.unknown.has(side) && is_inside(knowledge.spot_at(slot).neighbour(side)) {
                    let kind = kind(node, knowledge.at(knowledge.beside(slot, side)));
                    let pattern = Pattern::of(knowledge, slot, side);
                    self.pending.push((knowledge.spot_at(slot), side, kind, pattern));
                }
            }
        }
    }

    /// The chance that the unknown side between a reachable node and its neighbour is open, judged
    /// by those two nodes alone.
    #[inline]
    pub fn chance_between(&self, node: Node, across: Node) -> f32 {
        let (own, across) = kind(node, across);
        self.kinds[own][across].share()
    }

    /// The chance that an unknown side is open, judged also by the pattern of the walls around it.
    pub fn side_chance(&self, knowledge: &Knowledge, slot: Slot, side: Heading) -> f32 {
        let by_kind =
            self.chance_between(knowledge.at(slot), knowledge.at(knowledge.beside(slot, side)));
        self.factors.applied(Pattern::of(knowledge, slot, side), by_kind)
    }

    /// The chance that a side is open when nothing is known of the cell across it.
    pub fn openness(&self) -> f32 {
        self.pooled(0..1)
    }

    /// The chance that a side between two reachable cells is open. It is near 0 in a perfect maze,
    /// and near 1 on open ground.
    pub fn loop_chance(&self) -> f32 {
        self.pooled(REACHED..ACROSS)
    }

    /// The chance that a cell seen only from behind a wall is not solid.
    pub fn floor_chance(&self) -> f32 {
        (self.pooled(1..REACHED) / self.openness()).min(1.0)
    }

    fn pooled(&self, across: Range<usize>) -> f32 {
        let mut pool = Tally { open: 0.0, out_of: 0.0 };
        for tally in self.kinds.iter().flat_map(|row| &row[across.clone()]) {
            pool.add(tally.open, tally.out_of);
        }
        pool.share()
    }
}

#[inline]
fn kind(node: Node, across: Node) -> SideKind {
    let own = if node.connected.size() > 1 { 2 } else { usize::from(node.unknown.size() > 1) };
    let across = match across.blocked.size() {
        _ if across.is_reachable() => REACHED,
        0 => 0,
        _ if across.unknown.size() == 1 => 3,
        walls => walls.min(2) as usize,
    };
    (own, across)
}
