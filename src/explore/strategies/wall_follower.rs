//! `wall-follower`: keeps one hand on the wall, until it is back where it first touched that wall.

use std::collections::HashSet;

use crate::explore::{
    geometry::{Heading, Lattice, Spot, Step},
    knowledge::Knowledge,
    planning::{Explanation, Navigator, Rule, tie_breaker},
    policy::{GiveUpReason, Policy, Profile},
};

#[derive(Clone, Debug)]
pub(crate) struct WallFollower {
    /// This is 1 for the left hand, which tries the sides clockwise, and -1 for the right.
    sweep: i32,
    lap: Lap,
    /// The step that it planned. Any other move, such as one toward a goal, takes its hand off the
    /// wall.
    intended: Option<Step>,
    wall_changes: usize,
    jumped_from: HashSet<Spot>,
}

/// The progress of one trip around one wall.
#[derive(Clone, Copy, Debug, Default)]
struct Lap {
    /// The side after which it tries the others in turn, or `None` until it has met a wall.
    hand: Option<Heading>,
    first_move: Option<(Spot, Heading)>,
    has_passed_a_portal: bool,
    is_complete: bool,
}

impl Policy for WallFollower {
    const PROFILE: Profile = Profile {
        name: "wall-follower",
        summary: "Keeps one hand on the wall, and gives up when it has gone round",
        is_told_the_goal: false,
    };

    /// It uses its left hand, unless a seed draws the right.
    fn new(seed: Option<u64>, _: Lattice) -> Self {
        Self {
            sweep: if tie_breaker(seed, 0).is_multiple_of(2) { 1 } else { -1 },
            lap: Lap::default(),
            intended: None,
            wall_changes: 0,
            jumped_from: HashSet::new(),
        }
    }

    fn explore(&mut self, navigator: &mut Navigator) -> bool {
        let step = self.next_step(&navigator.knowledge, navigator.spot);
        step.inspect(|&step| navigator.plan_one_step(step, &HAND_ON_WALL)).is_some()
    }

    fn give_up_reason(&self, navigator: &Navigator, level_has_goals: bool) -> Option<GiveUpReason> {
        (level_has_goals || !navigator.has_seen_everything())
            .then_some(GiveUpReason { clause: "It had gone right round its wall", remedy: None })
    }

    fn on_move(&mut self, navigator: &Navigator, step: Step) {
        let from = navigator.spot;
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
}

impl WallFollower {
    /// The next step along the wall. It is `None` after a full lap, unless that lap passed a portal
    /// that has not been taken yet.
    fn next_step(&mut self, knowledge: &Knowledge, spot: Spot) -> Option<Step> {
        let changes = knowledge.changes().of_walls;
        if std::mem::replace(&mut self.wall_changes, changes) != changes {
            self.lap = Lap::default();
        }
        let (node, sweep, lap) = (knowledge.node(spot), self.sweep, &mut self.lap);
        // Orders the sides by the turn from the hand to them. The hand's own side comes last.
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

const HAND_ON_WALL: Rule = Rule::for_one_step(|_, _| {
    Explanation::new(
        "A hand on the wall",
        "It takes the first open side, always counting from the same hand. It needs no map.",
    )
});
