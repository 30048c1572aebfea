//! The rival in a treasure hunt. It explores as `classic` does, with the main agent's sensors.

use std::ops::Deref;

use crate::{
    explore::{Decision, Strategy},
    grid::Cell,
    level::Level,
    sim::{agent::Walker, world::World},
};

#[derive(Clone, Debug)]
pub(crate) struct Rival {
    pub(super) walker: Walker,
    /// The decision for its next move. It is never a look, because those take no move.
    next: Decision,
    goals_taken: usize,
}

impl Deref for Rival {
    type Target = Walker;

    fn deref(&self) -> &Walker {
        &self.walker
    }
}

impl Rival {
    pub(super) fn new(level: &Level, start: Cell) -> Self {
        let walker = Walker::new(level, start, level.facing, Strategy::Classic.into());
        Self { walker, next: Decision::Wait, goals_taken: 0 }
    }

    /// Senses and decides, and turns to look as often as it takes to settle on a move.
    pub(super) fn think(&mut self, world: &World) {
        loop {
            self.walker.sense_grid(world);
            self.next = self.walker.explorer.decide();
            let Decision::Look(heading) = self.next else { return };
            self.walker.turn_to(heading);
        }
    }

    pub(super) fn act(&mut self, world: &World) {
        while !self.has_stopped() {
            if self.walker.carry_out(world, self.next).takes_a_move() {
                return;
            }
            // The rival has bumped into a side that was shut unseen, so it decides again.
            self.think(world);
        }
        self.walker.wait();
    }

    pub(super) fn take_treasure(&mut self, world: &mut World) {
        self.goals_taken += usize::from(world.take_goal(self.cell()));
    }

    /// Whether the rival has nowhere left to go.
    pub fn has_stopped(&self) -> bool {
        self.next == Decision::Stop
    }

    pub fn goals_taken(&self) -> usize {
        self.goals_taken
    }
}
