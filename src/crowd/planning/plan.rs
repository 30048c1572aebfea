//! One agent's path, kept joined to the agent however it is pushed about.

use crate::{
    crowd::goals::{Goals, Guidance, Version},
    grid::Cell,
    search::CostMap,
};

/// An agent keeps so many cells of a path, and asks again when half are behind it.
const HORIZON: usize = 256;
/// How far along its path an agent looks for a cell at which to rejoin it.
const LOOKAHEAD: usize = 6;

#[derive(Clone, Copy, Default, PartialEq)]
enum Kind {
    #[default]
    Missing,
    /// The best guess of a search that is still running.
    Provisional,
    /// As far as the horizon.
    Partial,
    Whole,
    Unreachable,
}

#[derive(Clone, Default)]
pub(crate) struct Plan {
    kind: Kind,
    version: Version,
    /// The next cell is last, and is one step or one portal from the agent's.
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

    pub fn leads_to_goal(&self) -> bool {
        matches!(self.kind, Kind::Partial | Kind::Whole)
    }

    pub fn is_pending(&self, goals: &Goals) -> bool {
        match self.kind {
            Kind::Missing | Kind::Provisional => true,
            Kind::Partial if self.ahead.len() < HORIZON / 2 => true,
            Kind::Partial | Kind::Whole | Kind::Unreachable => self.version != goals.version,
        }
    }

    /// `route` runs from the goal back to where the search began, and `trail` from there to the agent.
    pub fn adopt(&mut self, map: &CostMap, route: &[Cell], trail: &[Cell], version: Version) {
        let beyond = route.len().saturating_sub(HORIZON + trail.len());
        let kind = match (route, beyond) {
            ([], _) => Kind::Unreachable,
            (_, 0) => Kind::Whole,
            _ => Kind::Partial,
        };
        self.replace(map, kind, route[beyond..].iter().copied(), trail, version);
    }

    /// As [`Self::adopt`], for a route that stops short of the goal.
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

    /// The agent has gone from one cell to another, by choice or not.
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

    /// Forgets a path that has been walked to its end in vain.
    pub fn guidance(&mut self, map: &CostMap, goals: &Goals, cell: Cell) -> Guidance {
        match (self.kind, self.ahead.last()) {
            (Kind::Missing, _) => Guidance::Guess,
            // It does not know of this danger, so the agent waits for a plan that does.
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
