//! Finds far places on open ground, where a search outward would cover the square of the distance.
//!
//! It tries for each place that may be in reach with a way of so many steps, then of one more, and
//! so on. A try goes depth first in the order that breaks ties, so it finds the very same route.

use super::{
    Heading, Headings, Knowledge, Lattice, Spot, Step, growth::lengthen, leads::Leads, sheet::Slot,
    wanted::Wanted,
};

/// Keeps its buffers between searches.
#[derive(Clone, Debug, Default)]
pub(super) struct Beeline {
    /// By [`Wanted`].
    leads: [Leads; 4],
    /// The wanted places around the agent, whatever lies between.
    near: Vec<Spot>,
    nearest: Vec<Spot>,
    tries: Tries,
}

impl Beeline {
    /// Whether no way can be shorter than its rows and columns.
    pub fn suits(knowledge: &Knowledge) -> bool {
        knowledge.lattice() == Lattice::Square && !knowledge.knows_a_portal()
    }

    /// The steps to the nearest wanted places, none of which is nearer than `least`, and all of
    /// those places. `None` once the tries have entered as many cells as the square of the steps,
    /// since a search outward on open ground would cost about that.
    pub fn nearest(
        &mut self,
        (wanted, knowledge): (Wanted, &Knowledge),
        here: Spot,
        least: u32,
    ) -> Option<(u32, &[Spot])> {
        let (lowest, highest) = knowledge.bounds();
        self.near.clear();
        self.nearest.clear();
        self.tries.work = 0;
        let mut listed = 0;
        for steps in least..=Lattice::Square.fewest_steps(lowest, highest) {
            if steps > listed {
                let band = listed + 1..=steps + steps / 4 + 3;
                listed = *band.end();
                if wanted == Wanted::Goal {
                    // They have no leads, since a goal comes to be wanted when its turn comes.
                    let is_near =
                        |goal: &Spot| band.contains(&Lattice::Square.fewest_steps(here, *goal));
                    self.near.extend(knowledge.due_goals().filter(is_near));
                } else {
                    let leads = &mut self.leads[wanted as usize];
                    leads.catch_up(wanted, knowledge);
                    leads.list((wanted, knowledge), here, band, &mut self.near);
                }
            }
            for &place in &self.near {
                // Among squares, the lengths of all ways to a place are even, or all are odd.
                let spare = steps.checked_sub(Lattice::Square.fewest_steps(here, place));
                if spare.is_some_and(|spare| spare % 2 == 0) {
                    if self.tries.work > (steps as usize).pow(2) {
                        return None;
                    }
                    if self.tries.reaches(knowledge, (here, place), steps) {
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

    /// Replaces `route` with the steps to one of the nearest places, last step first.
    pub fn trace(
        &mut self,
        knowledge: &Knowledge,
        ends: (Spot, Spot),
        steps: u32,
        route: &mut Vec<Step>,
    ) {
        if self.nearest.len() > 1 || self.tries.path.is_empty() {
            self.tries.reaches(knowledge, ends, steps);
        }
        route.clear();
        route.extend(self.tries.path.iter().rev().map(|fork| Step::Side(fork.taken)));
    }
}

/// A cell of the path that is being tried.
#[derive(Clone, Copy, Debug)]
struct Fork {
    slot: Slot,
    spot: Spot,
    taken: Heading,
    untried: Headings,
}

#[derive(Clone, Debug, Default)]
struct Tries {
    /// By slot, the most steps that were left on getting there, plus `base`.
    steps_left: Vec<u32>,
    /// It rises with each try, above whatever the earlier ones have marked.
    base: u32,
    /// The last try's, up to the cell before the place. Empty if it failed.
    path: Vec<Fork>,
    /// In cells entered.
    work: usize,
}

impl Tries {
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
                let Some(fork) = self.path.pop() else { return false };
                Fork { slot, spot, untried, .. } = fork;
                continue;
            };
            untried.set(side, false);
            let (next, beyond) = (knowledge.beside(slot, side), spot.neighbour(side));
            let left = steps - self.path.len() as u32 - 1;
            if Lattice::Square.fewest_steps(beyond, to) <= left
                && self.steps_left[next] < base + left
            {
                self.steps_left[next] = base + left;
                self.path.push(Fork { slot, spot, taken: side, untried });
                (slot, spot, untried) = (next, beyond, knowledge.at(next).connected);
                untried.set(side.opposite(), false);
                self.work += 1;
            }
        }
        true
    }
}
