//! One agent's run through a level. Grid sensors and the game's systems both drive it.

use std::{mem::replace, ops::Deref, sync::Arc};

use super::{
    Outcome, Probe, Toggle, Walker, World,
    ending::{Cause, Ending},
    games::Others,
};
use crate::{
    explore::{Decision, Heading, Spot, Step, Tactics},
    level::Level,
};

/// The choices and the moves so far.
type Moment = (usize, usize);

#[derive(Clone, Debug)]
pub(crate) struct Run {
    /// As it was before any toggle.
    first_level: Arc<Level>,
    world: World,
    walker: Walker,
    pub(super) others: Others,
    /// Each with the moment after which it happens, so that a replay repeats it.
    toggles: Vec<(Moment, Toggle)>,
    choices: usize,
    goals_taken: usize,
    pub(super) ending: Option<Ending>,
}

/// What is asked of a run is mostly asked of its agent.
impl Deref for Run {
    type Target = Walker;

    fn deref(&self) -> &Walker {
        &self.walker
    }
}

impl Run {
    pub fn new(level: Arc<Level>, tactics: impl Into<Tactics>) -> Self {
        let world = World::new(Arc::clone(&level));
        let mut run = Self {
            others: Others::new(&world),
            world,
            walker: Walker::new(&level, level.start, level.facing, tactics.into()),
            toggles: Vec::new(),
            choices: 0,
            goals_taken: 0,
            ending: None,
            first_level: level,
        };
        run.walker.tell_goals(&run.world);
        run.take_goal();
        run.settle();
        run
    }

    /// See [`crate::explore::Explorer::explain_choices`].
    pub fn explained(mut self) -> Self {
        self.walker.explorer.explain_choices();
        self
    }

    /// The same run, back at its start.
    pub fn restarted(&self) -> Self {
        let mut fresh = Self {
            toggles: self.toggles.clone(),
            ..Self::new(Arc::clone(&self.first_level), self.explorer().tactics())
        };
        fresh.repeat_toggles();
        if self.explorer().explains_choices() { fresh.explained() } else { fresh }
    }

    /// Runs to the end on grid sensors.
    pub fn finished(mut self) -> Self {
        // Nobody watches, so an agent alone on its way back over walked ground need cast no rays.
        let may_skip = self.choices == 0
            && self.moves() == 0
            && self.toggles.is_empty()
            && self.world.is_still()
            && self.others.is_empty();
        let mut walked = 0;
        while self.ending.is_none() {
            crate::interrupt::checkpoint();
            let is_back = replace(&mut walked, self.knowledge().walked_count()) == walked
                && self.explorer().route().len() > 0;
            if !(may_skip && is_back && self.walker.would_see_nothing_new(&self.world)) {
                self.sense_grid();
            }
            let decision = self.choose();
            self.carry_out(decision);
        }
        self
    }

    /// One step of the algorithm, on grid sensors.
    pub fn step(&mut self) {
        self.sense_grid();
        let decision = self.choose();
        self.carry_out(decision);
    }

    /// A move into a side that has been shut unseen is only a turn toward it.
    #[inline]
    pub fn carry_out(&mut self, decision: Decision) {
        if self.walker.carry_out(&self.world, decision) {
            self.end_move();
        }
    }

    pub fn sense_grid(&mut self) {
        self.walker.sense_grid(&self.world);
    }

    pub fn sense(&mut self, probe: &impl Probe) {
        self.walker.sense(&self.world, probe);
    }

    #[inline]
    pub fn choose(&mut self) -> Decision {
        let decision = self.walker.explorer.decide();
        self.choices += 1;
        self.repeat_toggles();
        self.ending_on_stop(decision)
    }

    fn moment(&self) -> Moment {
        (self.choices, self.moves())
    }

    #[inline]
    fn repeat_toggles(&mut self) {
        if self.has_toggles() {
            self.make_due_toggles();
        }
    }

    #[cold]
    fn make_due_toggles(&mut self) {
        let now = self.moment();
        for &(_, toggle) in self.toggles.iter().filter(|(when, _)| *when == now) {
            self.world.toggle(toggle);
        }
    }

    /// As [`World::can_toggle`], and false for a block on an agent.
    pub fn can_toggle(&self, toggle: Toggle) -> bool {
        let mut walkers = self.other_walkers().chain([&self.walker]);
        self.world.can_toggle(toggle) && walkers.all(|one| toggle != Toggle::Block(one.cell()))
    }

    /// Changes the world now, and drops the toggles that a rewound run had still to meet. It must
    /// pass [`Self::can_toggle`], and not come between a reading and its choice.
    pub fn toggle(&mut self, toggle: Toggle) {
        let now = self.moment();
        self.toggles.retain(|&(when, _)| when <= now);
        self.toggles.push((now, toggle));
        self.world.toggle(toggle);
    }

    /// See [`crate::explore::Explorer::advise`]. It also ends the run when nothing is left to find.
    pub fn advise(&mut self) -> Decision {
        let decision = self.walker.explorer.advise();
        self.ending_on_stop(decision)
    }

    pub fn first_step_to(&mut self, spot: Spot) -> Option<Step> {
        self.walker.explorer.first_step_to(spot)
    }

    pub fn give_up(&mut self) {
        self.ending = Some(Ending::GaveUp(Cause::Resigned));
    }

    #[inline]
    fn ending_on_stop(&mut self, decision: Decision) -> Decision {
        if decision != Decision::Stop {
            return decision;
        }
        self.ending = Ending::at_a_stop(self);
        // In a treasure hunt, the rival may have to play on.
        if self.ending.is_some() { Decision::Stop } else { Decision::Wait }
    }

    pub fn turn_to(&mut self, heading: Heading) {
        self.walker.turn_to(heading);
    }

    /// One move, which must not be barred.
    pub fn take(&mut self, step: Step) {
        self.walker.take(&self.world, step);
        self.end_move();
    }

    /// One move, spent standing still.
    pub fn wait(&mut self) {
        self.walker.wait();
        self.end_move();
    }

    #[inline]
    fn end_move(&mut self) {
        // Nothing can happen to an agent that is alone on plain ground.
        if self.others.is_empty() && self.world.is_plain_around(self.cell(), 0) {
            self.world.tick();
        } else {
            self.play_out_move();
        }
        self.repeat_toggles();
    }

    /// The main agent has moved first, so it wins a tie for a goal, and cannot slip past a guard.
    fn play_out_move(&mut self) {
        self.take_goal();
        if self.ending.is_none() {
            self.others.act(&self.world);
        } else {
            self.others.stand_still();
        }
        self.world.tick();
        self.settle();
    }

    fn take_goal(&mut self) {
        if self.captor().is_none() {
            self.goals_taken += usize::from(self.world.take_goal(self.walker.cell()));
        }
        self.ending = Ending::after_a_move(self);
    }

    /// What follows from where the others now stand.
    fn settle(&mut self) {
        self.others.take_treasure(&mut self.world);
        self.others.perceive(&self.world, &self.walker);
        self.ending = self.ending.or_else(|| Ending::after_a_move(self));
    }

    pub fn world(&self) -> &World {
        &self.world
    }

    /// With the toggles so far.
    pub fn level(&self) -> &Arc<Level> {
        self.world.level()
    }

    /// Whether a wall or a block has been toggled so far.
    pub(super) fn has_been_toggled(&self) -> bool {
        self.toggles.first().is_some_and(|&(when, _)| when <= self.moment())
    }

    /// Counting those that a rewound run has still to meet.
    pub fn has_toggles(&self) -> bool {
        !self.toggles.is_empty()
    }

    pub fn goals_taken(&self) -> usize {
        self.goals_taken
    }

    pub fn outcome(&self) -> Option<Outcome> {
        self.ending.map(Ending::outcome)
    }
}
