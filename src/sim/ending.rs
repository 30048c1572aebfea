//! How a run ends. An explorer only knows that it has nowhere to go: what that means depends on
//! the level.

use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use super::Run;
use crate::{
    explore::Strategy,
    grid::Cell,
    level::{GoalRule, Level},
    search::Flood,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Outcome {
    Reached,
    Unreachable,
    Explored,
    GaveUp,
    /// By a guard.
    Caught,
    /// This and the next two end a treasure hunt.
    Won,
    Lost,
    Drawn,
}

impl Outcome {
    pub fn is_success(self) -> bool {
        matches!(self, Self::Reached | Self::Explored | Self::Won)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Ending {
    Plain(Outcome),
    GaveUp(Cause),
}

/// Why an agent gave up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Cause {
    Resigned,
    /// A one-way portal may have cut it off from a goal that it could have reached.
    Stranded,
    OutOfCandidates,
    Circled,
    OutOfMoves,
}

impl Ending {
    pub fn outcome(self) -> Outcome {
        match self {
            Self::Plain(outcome) => outcome,
            Self::GaveUp(_) => Outcome::GaveUp,
        }
    }

    pub fn after_a_move(run: &Run) -> Option<Self> {
        let is_done =
            run.level().goal_rule == GoalRule::Any || run.world().waiting_goals().is_empty();
        if run.captor().is_some() {
            Some(Self::Plain(Outcome::Caught))
        } else if run.rival().is_some() {
            Self::of_a_hunt(run, false)
        } else {
            (run.goals_taken() > 0 && is_done).then_some(Self::Plain(Outcome::Reached))
        }
    }

    /// When the main agent has nowhere to go. `None` while a rival can still change the result.
    pub fn at_a_stop(run: &Run) -> Option<Self> {
        if run.rival().is_some() { Self::of_a_hunt(run, true) } else { Some(Self::alone(run)) }
    }

    /// `None` until it is decided.
    fn of_a_hunt(run: &Run, has_stopped: bool) -> Option<Self> {
        let (rival, left) = (run.rival()?, run.world().waiting_goals().len());
        let (own, rivals) = (run.goals_taken(), rival.goals_taken());
        let have_both_stopped = has_stopped && rival.has_stopped();
        // A hunt's goals are never in order, so no goal comes due that starts a stopped agent again.
        let (outcome, cannot_change) = match own.cmp(&rivals) {
            Ordering::Greater => (Outcome::Won, rival.has_stopped()),
            Ordering::Less => (Outcome::Lost, has_stopped),
            Ordering::Equal => (Outcome::Drawn, left == 0),
        };
        (cannot_change || have_both_stopped || own.abs_diff(rivals) > left)
            .then_some(Self::Plain(outcome))
    }

    fn alone(run: &Run) -> Self {
        let (level, explorer) = (run.level(), run.explorer());
        let has_goals = !level.goals.is_empty();
        match explorer.tactics().strategy {
            Strategy::WallFollower if has_goals || !explorer.has_seen_everything() => {
                Self::GaveUp(Cause::Circled)
            }
            Strategy::Random if !explorer.has_seen_everything() => Self::GaveUp(Cause::OutOfMoves),
            _ if !has_goals => Self::Plain(Outcome::Explored),
            Strategy::Published => Self::GaveUp(Cause::OutOfCandidates),
            _ if has_one_way_portal(level) && level.can_be_won() => Self::GaveUp(Cause::Stranded),
            _ => Self::Plain(Outcome::Unreachable),
        }
    }
}

pub(super) fn has_one_way_portal(level: &Level) -> bool {
    level.grid.portals.iter().any(|portal| portal.one_way)
}

pub(super) fn count_in_reach(
    level: &Level,
    from: Cell,
    cells: impl Iterator<Item = Cell>,
) -> usize {
    let flood = Flood::new(&level.grid, from);
    cells.filter(|&cell| flood.moves_to(cell).is_some()).count()
}
