//! The wall follower: one hand on the wall, until it is back where it first touched it.

use std::collections::HashSet;

use crate::explore::{Heading, Knowledge, Spot, Step, choice::lot};

#[derive(Clone, Debug)]
pub(in crate::explore) struct WallFollower {
    /// 1 for the left hand, which tries the sides clockwise, and -1 for the right.
    sweep: i32,
    lap: Lap,
    /// Any other move takes its hand off the wall.
    intended: Option<Step>,
    wall_changes: usize,
    jumped_from: HashSet<Spot>,
}

/// One round of one wall.
#[derive(Clone, Copy, Debug, Default)]
struct Lap {
    /// The side after which it tries the others. `None` until it has met a wall.
    hand: Option<Heading>,
    first_move: Option<(Spot, Heading)>,
    has_passed_a_portal: bool,
    is_complete: bool,
}

impl WallFollower {
    /// A seed draws the hand.
    pub fn new(seed: Option<u64>) -> Self {
        Self {
            sweep: if lot(seed, 0).is_multiple_of(2) { 1 } else { -1 },
            lap: Lap::default(),
            intended: None,
            wall_changes: 0,
            jumped_from: HashSet::new(),
        }
    }

    pub fn note(&mut self, from: Spot, step: Step) {
        let was_intended = self.intended.take() == Some(step);
        match step {
            Step::Side(side) if was_intended && self.lap.hand.is_some() => {
                self.lap.hand = Some(side.opposite());
                self.lap.first_move.get_or_insert((from, side));
            }
            Step::Side(_) => self.lap = Lap::default(),
            Step::Portal => {
                self.lap = Lap::default();
                self.jumped_from.insert(from);
            }
        }
    }

    /// `None` once it has gone round, unless it passed a portal that it has not yet taken.
    pub fn next(&mut self, knowledge: &Knowledge, spot: Spot) -> Option<Step> {
        let changes = knowledge.changes().of_walls;
        if std::mem::replace(&mut self.wall_changes, changes) != changes {
            self.lap = Lap::default();
        }
        let (node, sweep, lap) = (knowledge.node(spot), self.sweep, &mut self.lap);
        let after = |hand: Heading| move |side: &Heading| (sweep * hand.hours_to(*side) + 11) % 12;
        lap.hand = lap.hand.or(node.walls().into_iter().min_by_key(after(Heading::Back)));
        let ways = knowledge.lattice().sides(spot).without(node.walls()).into_iter();
        let side = match lap.hand {
            Some(hand) => ways.min_by_key(after(hand)),
            // On open ground it keeps its first bearing, until that brings it to a wall.
            None => ways.min_by_key(|&side| Step::Side(side).turn_from(Heading::Front)),
        };
        let is_on_a_portal = node.has_exit() && !self.jumped_from.contains(&spot);
        lap.has_passed_a_portal |= is_on_a_portal;
        lap.is_complete |= side.is_none_or(|side| lap.first_move == Some((spot, side)));
        self.intended = if lap.is_complete && is_on_a_portal {
            Some(Step::Portal)
        } else {
            side.filter(|_| !lap.is_complete || lap.has_passed_a_portal).map(Step::Side)
        };
        self.intended
    }
}
