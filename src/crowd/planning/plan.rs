//! One agent's path, kept joined to the agent however it is pushed about.

use crate::{
    crowd::goals::{CrowdGoals, Guidance, Version},
    grid::Cell,
    search::CostMap,
};

/// How many cells of a path an agent keeps. It asks for a new path when half are behind it.
const HORIZON: usize = 256;
/// How far along its path an agent looks for a cell at which to rejoin it.
const LOOKAHEAD: usize = 6;

#[derive(Clone, Copy, Default, PartialEq)]
enum Kind {
    #[default]
    Missing,
    /// The provisional path of a search that is still running.
    Provisional,
    /// The first [`HORIZON`] cells of a path to a goal.
    Partial,
    Whole,
    Unreachable,
}

#[derive(Clone, Default)]
pub(crate) struct Plan {
    kind: Kind,
    version: Version,
    /// The cells still to walk, in reverse. The last is one step or one portal from the agent's
    /// cell.
    ahead: Vec<Cell>,
}

impl Plan {
    pub fn forget(&mut self) {
        self.kind = Kind::Missing;
        self.ahead.clear();
    }

    pub fn is_missing(&self) -> bool {
        self.kind == Kind::Missing
    }

    #[cfg(any(feature = "game", test))]
    pub fn leads_to_goal(&self) -> bool {
        matches!(self.kind, Kind::Partial | Kind::Whole)
    }

    /// Whether the agent needs a search: its plan is missing, provisional, running out or out of
    /// date.
    pub fn is_pending(&self, goals: &CrowdGoals) -> bool {
        match self.kind {
            Kind::Missing | Kind::Provisional => true,
            Kind::Partial if self.ahead.len() < HORIZON / 2 => true,
            Kind::Partial | Kind::Whole | Kind::Unreachable => self.version != goals.version,
        }
    }

    /// Takes the result of a search. `route` runs from the goal back to where the search began, and
    /// `trail` from there to where the agent is now.
    pub fn adopt(&mut self, map: &CostMap, route: &[Cell], trail: &[Cell], version: Version) {
        let beyond = route.len().saturating_sub(HORIZON + trail.len());
        let kind = match (route, beyond) {
            ([], _) => Kind::Unreachable,
            (_, 0) => Kind::Whole,
            _ => Kind::Partial,
        };
        self.replace(map, kind, route[beyond..].iter().copied(), trail, version);
    }

    /// Like [`Self::adopt`], for a provisional route that stops short of the goal.
    pub fn adopt_provisional(
        &mut self,
        map: &CostMap,
        route: impl Iterator<Item = Cell>,
        trail: &[Cell],
        version: Version,
    ) {
        self.replace(map, Kind::Provisional, route, trail, version);
    }

    fn replace(
        &mut self,
        map: &CostMap,
        kind: Kind,
        route: impl Iterator<Item = Cell>,
        trail: &[Cell],
        version: Version,
    ) {
        (self.kind, self.version) = (kind, version);
        self.ahead.clear();
        self.ahead.extend(route);
        self.ahead.pop();
        for step in trail.windows(2) {
            self.follow(map, step[0], step[1]);
        }
    }

    /// Keeps the path joined to an agent that has walked, or been pushed, from one cell to another.
    pub fn follow(&mut self, map: &CostMap, from: Cell, to: Cell) {
        if matches!(self.kind, Kind::Missing | Kind::Unreachable) {
            return;
        }
        let mut near = self.ahead.len().saturating_sub(LOOKAHEAD)..self.ahead.len();
        if let Some(index) = near.clone().find(|&index| self.ahead[index] == to) {
            self.ahead.truncate(index);
        } else if let Some(index) = near.find(|&index| map.joins(to, self.ahead[index])) {
            self.ahead.truncate(index + 1);
        } else if map.joins(to, from) && self.ahead.len() < 2 * HORIZON {
            self.ahead.push(from);
        } else {
            self.forget();
        }
    }

    /// What the agent in `cell` should do. A path whose end is no longer a goal is forgotten there.
    pub fn guidance(&mut self, map: &CostMap, goals: &CrowdGoals, cell: Cell) -> Guidance {
        match (self.kind, self.ahead.last()) {
            (Kind::Missing, _) => Guidance::Guess,
            // The plan is older than this danger, so the agent stands until it has a newer one.
            (_, Some(&next))
                if self.version < goals.danger_version && map.penalty(next) > map.penalty(cell) =>
            {
                Guidance::Stand
            }
            (_, Some(&next)) => Guidance::Enter(next),
            (Kind::Whole, None) if goals.cells.contains(&cell) => Guidance::Enter(cell),
            (Kind::Whole, None) => {
                self.forget();
                Guidance::Guess
            }
            (Kind::Provisional | Kind::Partial | Kind::Unreachable, None) => Guidance::Stand,
        }
    }
}
