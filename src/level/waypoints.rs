//! A graph placed by hand, for the lab to search. It bears on no run.

use serde::Deserialize;

use crate::grid::Cell;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Waypoints {
    pub points: Vec<Waypoint>,
    pub links: Vec<Link>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Waypoint {
    pub name: String,
    pub cell: Cell,
    /// A heuristic given by hand: the cost from here to the level's own goal.
    pub estimate: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Link {
    /// The ends are indices of [`Waypoints::points`].
    pub from: usize,
    pub to: usize,
    /// Without one, it costs its length.
    pub cost: Option<f64>,
    pub one_way: bool,
    /// With one, it may cross anything. Without, it is walked, where the agent fits.
    pub action: Option<Action>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub(crate) enum Action {
    #[serde(alias = "swim")]
    Swim,
    #[serde(alias = "jump")]
    Jump,
    #[serde(alias = "door")]
    Door,
}

impl Action {
    pub const ALL: [Self; 3] = [Self::Swim, Self::Jump, Self::Door];

    pub const fn name(self) -> &'static str {
        match self {
            Self::Swim => "swim",
            Self::Jump => "jump",
            Self::Door => "door",
        }
    }
}
