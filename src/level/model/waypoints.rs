//! A graph that the level's author places for the lab to search. It has no effect on a run.

use serde::Deserialize;

use super::{limits, lines::cells_between, printable::printable};
use crate::grid::{Cell, Grid, Tiling};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Waypoints {
    pub points: Vec<Waypoint>,
    pub links: Vec<Link>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Waypoint {
    pub name: String,
    pub cell: Cell,
    /// The author's heuristic: an estimate of the cost from here to the level's goal.
    pub estimate: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Link {
    /// The ends are indices of [`Waypoints::points`].
    pub from: usize,
    pub to: usize,
    /// The cost of following the link. `None` means its length.
    pub cost: Option<f64>,
    pub one_way: bool,
    /// A link with an action may cross anything. One without is walked, if the agent fits.
    pub action: Option<LinkAction>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename = "Action")]
pub(crate) enum LinkAction {
    #[serde(alias = "swim", alias = "SWIM")]
    Swim,
    #[serde(alias = "jump", alias = "JUMP")]
    Jump,
    #[serde(alias = "door", alias = "DOOR")]
    Door,
}

impl Waypoints {
    pub fn index_at(&self, cell: Cell) -> Option<usize> {
        self.points.iter().position(|point| point.cell == cell)
    }

    pub fn ends(&self, link: &Link) -> [&Waypoint; 2] {
        [link.from, link.to].map(|end| &self.points[end])
    }

    /// Whether the link has no action and runs into a wall or a block. It is always false on
    /// hexagons and triangles, where waypoints are not searched.
    pub fn is_blocked(&self, link: &Link, grid: &Grid) -> bool {
        let [from, to] = self.ends(link).map(|end| end.cell);
        let mut cells = cells_between(grid.tiling(), from, to).skip(1);
        let step = |at, next| grid.steps(at).any(|(_, cell)| cell == next).then_some(next);
        link.action.is_none()
            && grid.tiling() == Tiling::Square
            && cells.try_fold(from, step).is_none()
    }

    /// The indices of the links that are blocked.
    pub fn blocked_links(&self, grid: &Grid) -> impl Iterator<Item = usize> {
        (0..self.links.len()).filter(|&index| self.is_blocked(&self.links[index], grid))
    }
}

/// Says why a waypoint cannot have this name, or gives `None` if it can.
pub(in crate::level) fn name_error(name: &str) -> Option<String> {
    if name.trim().is_empty() {
        Some("is empty".to_owned())
    } else if name.chars().count() > limits::WAYPOINT_NAME {
        Some(format!("is longer than {} characters", limits::WAYPOINT_NAME))
    } else {
        (printable(name) != name).then(|| "has a character that cannot be shown".to_owned())
    }
}

pub(in crate::level) fn is_estimate(estimate: f64) -> bool {
    (0.0..=limits::COST).contains(&estimate)
}

impl Link {
    /// The start and the end for each direction in which the link leads.
    pub fn ways(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        [(self.from, self.to), (self.to, self.from)].into_iter().take(2 - usize::from(self.one_way))
    }

    pub fn leads(&self, way: (usize, usize)) -> bool {
        self.ways().any(|own| own == way)
    }
}

impl LinkAction {
    #[cfg(test)]
    pub const ALL: [Self; 3] = [Self::Swim, Self::Jump, Self::Door];

    pub const fn name(self) -> &'static str {
        match self {
            Self::Swim => "swim",
            Self::Jump => "jump",
            Self::Door => "door",
        }
    }
}
