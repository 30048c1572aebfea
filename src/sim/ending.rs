//! How a run ends. An explorer only knows that it has nowhere to go: what that means depends on
//! the level.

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
}

impl Outcome {
    pub fn is_success(self) -> bool {
        matches!(self, Self::Reached | Self::Explored)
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

    pub fn at_a_stop(run: &Run) -> Self {
        let (level, explorer) = (run.level(), run.explorer());
        let has_goals = !level.goals.is_empty();
        match explorer.tactics().strategy {
            Strategy::WallFollower if has_goals || !explorer.has_seen_everything() => {
                Self::GaveUp(Cause::Circled)
            }
            Strategy::Random if !explorer.has_seen_everything() => Self::GaveUp(Cause::OutOfMoves),
            _ if !has_goals => Self::Plain(Outcome::Explored),
            Strategy::Published => Self::GaveUp(Cause::OutOfCandidates),
            _ if has_one_way_portal(level) && are_goals_in_reach(level) => {
                Self::GaveUp(Cause::Stranded)
            }
            _ => Self::Plain(Outcome::Unreachable),
        }
    }
}

pub(super) fn has_one_way_portal(level: &Level) -> bool {
    level.grid.portals.iter().any(|portal| portal.one_way)
}

/// Whether a route leads from the start to each of the goals that the level's rule asks for.
fn are_goals_in_reach(level: &Level) -> bool {
    let needed = if level.goal_rule == GoalRule::Any { 1 } else { level.goals.len() };
    count_in_reach(level, level.start, level.goals.cells()) >= needed
}

pub(super) fn count_in_reach(
    level: &Level,
    from: Cell,
    cells: impl Iterator<Item = Cell>,
) -> usize {
    let flood = Flood::new(&level.grid, from);
    cells.filter(|&cell| flood.moves_to(cell).is_some()).count()
}
