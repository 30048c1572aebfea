//! The others in a level: a rival who hunts for its goals, and guards. They move once for each
//! move of the main agent, so its trail settles all that they do.

mod guard;
mod rival;

pub(crate) use self::{
    guard::{HEARING, Mood, Sentry},
    rival::Rival,
};
use super::{Run, Walker, World};
use crate::grid::Cell;

#[derive(Clone, Debug)]
pub(super) struct Others {
    rival: Option<Rival>,
    guards: Vec<Sentry>,
}

impl Others {
    pub fn new(world: &World) -> Self {
        let level = world.level();
        let rival = level.rival.filter(|_| !level.goals.is_empty());
        Self {
            rival: rival.map(|start| Rival::new(level, start)),
            guards: level.guards.iter().filter_map(|guard| Sentry::new(level, guard)).collect(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.rival.is_none() && self.guards.is_empty()
    }

    pub fn act(&mut self, world: &World) {
        self.rival.iter_mut().for_each(|rival| rival.act(world));
        self.guards.iter_mut().for_each(|guard| guard.act(world));
    }

    /// In place of [`Self::act`] when the main agent's move has ended the game. It keeps all
    /// trails the same length.
    pub fn stand_still(&mut self) {
        self.rival.iter_mut().for_each(|rival| rival.walker.wait());
        self.guards.iter_mut().for_each(|guard| guard.walker.wait());
    }

    pub fn take_treasure(&mut self, world: &mut World) {
        self.rival.iter_mut().for_each(|rival| rival.take_treasure(world));
    }

    pub fn perceive(&mut self, world: &World, main: &Walker) {
        self.rival.iter_mut().for_each(|rival| rival.think(world));
        self.guards.iter_mut().for_each(|guard| guard.perceive(world, main));
    }
}

impl Run {
    /// There is one in a treasure hunt.
    pub fn rival(&self) -> Option<&Rival> {
        self.others.rival.as_ref()
    }

    /// In the level's order.
    pub fn guards(&self) -> &[Sentry] {
        &self.others.guards
    }

    /// The rival and the guards.
    pub fn other_walkers(&self) -> impl Iterator<Item = &Walker> {
        let guards = self.guards().iter().map(|guard| &guard.walker);
        self.rival().map(|rival| &rival.walker).into_iter().chain(guards)
    }

    /// Whether the main agent sees or hears someone in this cell, as a guard would a runner.
    pub fn notices(&self, cell: Cell) -> bool {
        self.hears(cell) || self.sees(cell)
    }

    /// The guard that has met the main agent.
    pub fn captor(&self) -> Option<&Sentry> {
        self.guards().iter().find(|guard| guard.cell() == self.cell())
    }
}
