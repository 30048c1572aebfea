//! The ways in which a run can end.

use serde::{Deserialize, Serialize};

use crate::explore::GiveUpReason;

/// How a run ended. The names are promised: they are in JSON, exports and the progress file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Outcome {
    /// The level's goal rule was met.
    Reached,
    /// The agent has seen all that it can reach, and a goal that it needs is not there.
    Unreachable,
    /// The level has no goal, and the agent has finished exploring.
    Explored,
    GaveUp,
    /// A guard met the agent.
    Caught,
    /// The agent took more treasures than its rival.
    Won,
    /// The rival took more treasures.
    Lost,
    /// Both took as many treasures.
    Drawn,
}

impl Outcome {
    pub fn is_success(self) -> bool {
        matches!(self, Self::Reached | Self::Explored | Self::Won)
    }
}

/// An [`Outcome`], with the cause if the agent gave up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::sim) enum Ending {
    Plain(Outcome),
    GaveUp(GiveUpCause),
}

/// Why an agent gave up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::sim) enum GiveUpCause {
    /// A player chose to stop.
    #[cfg(any(feature = "game", test))]
    Resigned,
    /// A one-way portal may have cut the agent off from a goal that it could have reached.
    Stranded,
    /// Its strategy stopped without having looked everywhere.
    Strategy(GiveUpReason),
}

impl Ending {
    pub fn outcome(self) -> Outcome {
        match self {
            Self::Plain(outcome) => outcome,
            Self::GaveUp(_) => Outcome::GaveUp,
        }
    }
}
