//! One flow field for the whole crowd. The previous field is used wherever the next has not arrived
//! yet.

use crate::{
    crowd::{
        goals::{CrowdGoals, Guidance, SLICE, Version},
        settings::TickStats,
    },
    grid::Cell,
    search::{CostMap, FlowField},
};

pub(crate) struct Field {
    newer: FlowField,
    /// The version of the goals that `newer` leads to, or 0 before it is started.
    version: Version,
    older: FlowField,
}

impl Field {
    pub fn new(map: &CostMap) -> Self {
        Self { newer: FlowField::new(map), version: 0, older: FlowField::new(map) }
    }

    pub fn forget(&mut self, map: &CostMap) {
        self.newer.start(map, &[]);
        self.older.start(map, &[]);
        self.version = 0;
    }

    /// Does one slice, and says whether there is more to do. A field is always finished before the
    /// next is begun, or a restless target would starve the far side of the map.
    pub fn plan_slice(&mut self, map: &CostMap, goals: &CrowdGoals, tick: &mut TickStats) -> bool {
        if self.newer.is_complete() || self.version == 0 {
            if self.version == goals.version {
                return false;
            }
            std::mem::swap(&mut self.newer, &mut self.older);
            self.newer.start(map, &goals.cells);
            self.version = goals.version;
        }
        tick.expanded += self.newer.advance(map, SLICE);
        tick.finished += usize::from(self.newer.is_complete());
        true
    }

    /// The newer field never leads out of the cells that it covers, so the two make no loop.
    pub fn guidance(&self, map: &CostMap, cell: Cell) -> Guidance {
        match self.newer.next(map, cell) {
            Some(next) => Guidance::Enter(next),
            None if self.newer.is_complete() => Guidance::Stand,
            None => match self.older.next(map, cell) {
                Some(next) => Guidance::Enter(next),
                None if self.older.is_complete() => Guidance::Stand,
                None => Guidance::Guess,
            },
        }
    }

    /// Whether an agent in `cell` has no guidance yet for the current goals.
    pub fn is_pending(&self, map: &CostMap, goals: &CrowdGoals, cell: Cell) -> bool {
        self.version != goals.version
            || !self.newer.is_complete() && self.newer.next(map, cell).is_none()
    }
}
