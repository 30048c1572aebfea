//! Finds far places on open ground, where a search outward would cover the square of the distance.
//!
//! It tries for each place that may be in reach with a way of so many steps, then of one more, and
//! so on. A try goes depth first in the order that breaks ties, so it finds the very same route.

use super::{target::TargetKind, target_index::TargetIndex};
use crate::explore::{
    geometry::{Heading, Headings, Lattice, Spot, Step},
    growth::lengthen,
    knowledge::{Knowledge, Slot},
};

/// Keeps its buffers between searches.
#[derive(Clone, Debug, Default)]
pub(super) struct IterativeDeepening {
    /// By [`TargetKind`].
    index: [TargetIndex; 4],
    /// The wanted places around the agent, whatever lies between.
    near: Vec<Spot>,
    nearest: Vec<Spot>,
    search: DepthLimitedSearch,
}

impl IterativeDeepening {
    /// Whether no way can be shorter than its rows and columns.
    pub fn suits(knowledge: &Knowledge) -> bool {
        knowledge.lattice() == Lattice::Square && !knowledge.knows_a_portal()
    }

    /// The steps to the nearest wanted places, none of which is nearer than `least`, and all of
    /// those places. `None` once the tries have entered as many cells as the square of the steps,
    /// since a search outward on open ground would cost about that.
    pub fn nearest(
        &mut self,
        (kind, knowledge): (TargetKind, &Knowledge),
        here: Spot,
        least: u32,
    ) -> Option<(u32, &[Spot])> {
        let (lowest, highest) = knowledge.bounds();
        self.near.clear();
        self.nearest.clear();
        self.search.visits = 0;
        let mut listed = 0;
        for steps in least..=Lattice::Square.fewest_steps(lowest, highest) {
            if steps > listed {
                let band = listed + 1..=steps + steps / 4 + 3;
                listed = *band.end();
                if kind == TargetKind::Goal {
                    // They have no leads, since a goal comes to be wanted when its turn comes.
                    let is_near =
                        |goal: &Spot| band.contains(&Lattice::Square.fewest_steps(here, *goal));
                    self.near.extend(knowledge.due_goals().filter(is_near));
                } else {
                    let index = &mut self.index[kind as usize];
                    index.catch_up(kind, knowledge);
                    index.list((kind, knowledge), here, band, &mut self.near);
                }
            }
            for &place in &self.near {
                // Among squares, the lengths of all ways to a place are even, or all are odd.
                let spare = steps.checked_sub(Lattice::Square.fewest_steps(here, place));
                if spare.is_some_and(|spare| spare % 2 == 0) {
                    if self.search.visits > (steps as usize).pow(2) {
                        return None;
                    }
                    if self.search.reaches(knowledge, (here, place), steps) {
                        self.nearest.push(place);
                    }
                }
            }
            if !self.nearest.is_empty() {
                return Some((steps, &self.nearest));
            }
        }
        None
    }

    /// The cells that the latest call of [`Self::nearest`] entered.
    pub fn visits(&self) -> usize {
        self.search.visits
    }

    /// Replaces `route` with the steps to one of the nearest places, last step first.
    pub fn trace(
        &mut self,
        knowledge: &Knowledge,
        ends: (Spot, Spot),
        steps: u32,
        route: &mut Vec<Step>,
    ) {
        if self.nearest.len() > 1 || self.search.path.is_empty() {
            self.search.reaches(knowledge, ends, steps);
        }
        route.clear();
        route.extend(self.search.path.iter().rev().map(|cell| Step::Side(cell.taken)));
    }
}

/// A cell of the path that is being tried.
#[derive(Clone, Copy, Debug)]
struct PathCell {
    slot: Slot,
    spot: Spot,
    taken: Heading,
    untried: Headings,
}

#[derive(Clone, Debug, Default)]
struct DepthLimitedSearch {
    /// By slot, the most steps that were left on getting there, plus `base`.
    steps_left: Vec<u32>,
    /// It rises with each try, above whatever the earlier ones have marked.
    base: u32,
    /// The last try's, up to the cell before the place. Empty if it failed.
    path: Vec<PathCell>,
    /// In cells entered.
    visits: usize,
}

impl DepthLimitedSearch {
    /// Whether a way of at most so many steps leads from one spot to another.
    fn reaches(&mut self, knowledge: &Knowledge, (from, to): (Spot, Spot), steps: u32) -> bool {
        if self.base > u32::MAX / 2 {
            self.steps_left.clear();
            self.base = 0;
        }
        lengthen(&mut self.steps_left, knowledge.slot_count(), 0);
        let base = self.base + 1;
        self.base = base + steps;
        self.path.clear();
        let (mut slot, mut spot) = (knowledge.slot(from), from);
        let mut untried = knowledge.at(slot).connected;
        while spot != to {
            let Some(side) = untried.into_iter().next() else {
                let Some(cell) = self.path.pop() else { return false };
                PathCell { slot, spot, untried, .. } = cell;
                continue;
            };
            untried.set(side, false);
            let (next, beyond) = (knowledge.beside(slot, side), spot.neighbour(side));
            let left = steps - self.path.len() as u32 - 1;
            if Lattice::Square.fewest_steps(beyond, to) <= left
                && self.steps_left[next] < base + left
            {
                self.steps_left[next] = base + left;
                self.path.push(PathCell { slot, spot, taken: side, untried });
                (slot, spot, untried) = (next, beyond, knowledge.at(next).connected);
                untried.set(side.opposite(), false);
                self.visits += 1;
            }
        }
        true
    }
}
