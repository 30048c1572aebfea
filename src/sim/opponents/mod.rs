//! The main agent's opponents: the rival of a treasure hunt, and guards.
//!
//! They move once for each move of the main agent, so its trail determines all that they do.

mod guard;
mod rival;

pub(crate) use self::{
    guard::{GuardAgent, Mood},
    rival::Rival,
};
use crate::{
    grid::Cell,
    sim::{agent::Walker, world::World},
};

#[derive(Clone, Debug)]
pub(in crate::sim) struct Opponents {
    rival: Option<Rival>,
    guards: Vec<GuardAgent>,
}

impl Opponents {
    pub fn new(world: &World) -> Self {
        let level = world.level();
        let rival = level.rival.filter(|_| !level.goals.is_empty());
        Self {
            rival: rival.map(|start| Rival::new(level, start)),
            guards: level.guards.iter().filter_map(|guard| GuardAgent::new(level, guard)).collect(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.rival.is_none() && self.guards.is_empty()
    }

    /// Lets each opponent make one move.
    pub fn act(&mut self, world: &World) {
        self.rival.iter_mut().for_each(|rival| rival.act(world));
        self.guards.iter_mut().for_each(|guard| guard.act(world));
    }

    /// Takes the place of [`Self::act`] when the main agent's move has ended the game, so that all
    /// trails keep the same length.
    pub fn stand_still(&mut self) {
        self.rival.iter_mut().for_each(|rival| rival.walker.wait());
        self.guards.iter_mut().for_each(|guard| guard.walker.wait());
    }

    pub fn take_treasure(&mut self, world: &mut World) {
        self.rival.iter_mut().for_each(|rival| rival.take_treasure(world));
    }

    /// Lets each opponent sense, after everyone has moved.
    pub fn perceive(&mut self, world: &World, main: &Walker) {
        self.rival.iter_mut().for_each(|rival| rival.think(world));
        let (cell, is_noisy) = (main.cell(), main.noise().is_some());
        self.guards.iter_mut().for_each(|guard| guard.perceive(world, cell, is_noisy));
    }

    pub fn rival(&self) -> Option<&Rival> {
        self.rival.as_ref()
    }

    pub fn guards(&self) -> &[GuardAgent] {
        &self.guards
    }

    pub fn guard_in(&self, cell: Cell) -> Option<&GuardAgent> {
        self.guards.iter().find(|guard| guard.cell() == cell)
    }

    /// The rival first, and then the guards.
    pub fn walkers(&self) -> impl Iterator<Item = &Walker> {
        let guards = self.guards.iter().map(|guard| &guard.walker);
        self.rival().map(|rival| &rival.walker).into_iter().chain(guards)
    }

    /// Their planning work so far, in visits to a cell.
    pub fn planning_effort(&self) -> u64 {
        self.walkers().map(|walker| walker.explorer().effort()).sum()
    }
}
