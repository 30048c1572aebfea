//! The rules that end a run. An explorer knows only that it has nowhere to go: what that means
//! depends on the level.

use std::cmp::Ordering;

use super::outcome::{Ending, GiveUpCause, Outcome};
use crate::{
    level::{GoalRule, Level},
    sim::{
        agent::Walker,
        opponents::{Opponents, Rival},
        world::World,
    },
};

/// The parts of a run that decide whether it has ended.
pub(super) struct Referee<'run> {
    pub world: &'run World,
    pub walker: &'run Walker,
    pub opponents: &'run Opponents,
    pub goals_taken: usize,
}

impl Referee<'_> {
    /// The ending that the latest move has brought about, if any.
    pub fn after_a_move(&self) -> Option<Ending> {
        let is_rule_met =
            self.world.level().goal_rule == GoalRule::Any || self.world.waiting_goals().is_empty();
        if self.opponents.guard_in(self.walker.cell()).is_some() {
            Some(Ending::Plain(Outcome::Caught))
        } else if let Some(rival) = self.opponents.rival() {
            self.judge_hunt(rival, false)
        } else {
            (self.goals_taken > 0 && is_rule_met).then_some(Ending::Plain(Outcome::Reached))
        }
    }

    /// The ending when the main agent has nowhere to go. It is `None` while a rival can still
    /// change the result.
    pub fn at_a_stop(&self) -> Option<Ending> {
        match self.opponents.rival() {
            Some(rival) => self.judge_hunt(rival, true),
            None => Some(self.judge_stop()),
        }
    }

    /// The result of a treasure hunt, or `None` while it can still change.
    fn judge_hunt(&self, rival: &Rival, has_stopped: bool) -> Option<Ending> {
        let left = self.world.waiting_goals().len();
        let (own, rivals) = (self.goals_taken, rival.goals_taken());
        let have_both_stopped = has_stopped && rival.has_stopped();
        // A hunt's goals have no order, so no goal can come due and set a stopped agent going again.
        let (outcome, cannot_change) = match own.cmp(&rivals) {
            Ordering::Greater => (Outcome::Won, rival.has_stopped()),
            Ordering::Less => (Outcome::Lost, has_stopped),
            Ordering::Equal => (Outcome::Drawn, left == 0),
        };
        (cannot_change || have_both_stopped || own.abs_diff(rivals) > left)
            .then_some(Ending::Plain(outcome))
    }

    fn judge_stop(&self) -> Ending {
        let level = self.world.level();
        let has_goals = !level.goals.is_empty();
        if let Some(reason) = self.walker.explorer().give_up_reason(has_goals) {
            Ending::GaveUp(GiveUpCause::Strategy(reason))
        } else if !has_goals {
            Ending::Plain(Outcome::Explored)
        } else if has_one_way_portal(level) && level.can_be_won() {
            Ending::GaveUp(GiveUpCause::Stranded)
        } else {
            Ending::Plain(Outcome::Unreachable)
        }
    }
}

pub(in crate::sim) fn has_one_way_portal(level: &Level) -> bool {
    level.grid.portals.iter().any(|portal| portal.one_way)
}
