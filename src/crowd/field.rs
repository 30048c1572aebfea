//! One search for the whole crowd. The last field serves wherever the next has not yet come.

use super::{
    Tick,
    goals::{Advice, Goals, SLICE, Version},
};
use crate::{
    grid::Cell,
    search::{Course, Flow},
};

pub(super) struct Field {
    newer: Flow,
    /// What `newer` is for, or 0 before it is started.
    version: Version,
    older: Flow,
}

impl Field {
    pub fn new(course: &Course) -> Self {
        Self { newer: Flow::new(course), version: 0, older: Flow::new(course) }
    }

    pub fn forget(&mut self, course: &Course) {
        self.newer.start(course, &[]);
        self.older.start(course, &[]);
        self.version = 0;
    }

    /// Does one slice, and says whether there is more to do. A field is always finished before the
    /// next is begun, or a restless target would starve the far side of the map.
    pub fn work(&mut self, course: &Course, goals: &Goals, tick: &mut Tick) -> bool {
        if self.newer.is_complete() || self.version == 0 {
            if self.version == goals.version {
                return false;
            }
            std::mem::swap(&mut self.newer, &mut self.older);
            self.newer.start(course, &goals.cells);
            self.version = goals.version;
        }
        tick.expanded += self.newer.advance(course, SLICE);
        tick.finished += usize::from(self.newer.is_complete());
        true
    }

    /// The newer field never leads out of the cells that it covers, so the two make no loop.
    pub fn advice(&self, course: &Course, cell: Cell) -> Advice {
        match self.newer.next(course, cell) {
            Some(next) => Advice::Enter(next),
            None if self.newer.is_complete() => Advice::Stand,
            None => match self.older.next(course, cell) {
                Some(next) => Advice::Enter(next),
                None if self.older.is_complete() => Advice::Stand,
                None => Advice::Guess,
            },
        }
    }

    pub fn is_waiting(&self, course: &Course, goals: &Goals, cell: Cell) -> bool {
        self.version != goals.version
            || !self.newer.is_complete() && self.newer.next(course, cell).is_none()
    }
}
