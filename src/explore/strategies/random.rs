//! `random`: the random mouse. It draws each step by lot, and turns back only at a dead end.

use crate::explore::{
    geometry::{Lattice, Spot, Step},
    knowledge::Knowledge,
    planning::{Explanation, Navigator, Rule, TargetKind, tie_breaker},
    policy::{GiveUpReason, Policy, Profile},
};

/// The strategy gives up after this many moves for each cell that it has found.
const MOVES_A_CELL: usize = 100;
/// It also gives up after this many moves in all.
const MOST_MOVES: usize = 1_000_000;

#[derive(Clone, Debug)]
pub(crate) struct Random {
    seed: u64,
    moves: usize,
    way_back: Option<Step>,
}

impl Policy for Random {
    const PROFILE: Profile = Profile {
        name: "random",
        summary: "Draws its way by lot, and gives up after 100 moves for each cell found",
        is_told_the_goal: false,
    };

    fn new(seed: Option<u64>, _: Lattice) -> Self {
        Self { seed: seed.unwrap_or(0), moves: 0, way_back: None }
    }

    fn explore(&mut self, navigator: &mut Navigator) -> bool {
        navigator.any_left(TargetKind::Frontier)
            && (self.draw_step(&navigator.knowledge, navigator.spot))
                .inspect(|&step| navigator.plan_one_step(step, &RANDOM_STEP))
                .is_some()
    }

    fn give_up_reason(&self, navigator: &Navigator, _: bool) -> Option<GiveUpReason> {
        (!navigator.has_seen_everything())
            .then_some(GiveUpReason { clause: "It ran out of patience", remedy: None })
    }

    fn on_move(&mut self, _: &Navigator, step: Step) {
        self.moves += 1;
        self.way_back = Some(match step {
            Step::Side(side) => Step::Side(side.opposite()),
            Step::Portal => Step::Portal,
        });
    }
}

impl Random {
    /// Draws the next step, or `None` to give up. The draw stays the same until the agent moves, so
    /// it waits at a shut door that it has drawn.
    fn draw_step(&self, knowledge: &Knowledge, spot: Spot) -> Option<Step> {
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
            count => onward.nth((tie_breaker(Some(self.seed), self.moves as u32) % count) as usize),
        }
    }
}

const RANDOM_STEP: Rule = Rule::for_one_step(|_, _| {
    Explanation::new(
        "A random step",
        "It draws its way by lot, and learns nothing from where it has been.",
    )
});
