//! The state of a run, and the parts of one step: sense, choose, carry out.
//!
//! The loop in `driver.rs` puts those parts together. The window's systems call them one at a
//! time, with physics rays and animation in between.

use std::{ops::Deref, sync::Arc};

use super::{
    outcome::{Ending, Outcome},
    referee::Referee,
};
#[cfg(feature = "game")]
use crate::sim::agent::Probe;
use crate::{
    explore::{Decision, StrategyConfig},
    level::{Level, score_of},
    sim::{
        agent::{Motion, Walker},
        opponents::{GuardAgent, Mood, Opponents, Rival},
        world::{Toggle, World},
    },
};
#[cfg(any(feature = "game", test))]
use {
    super::outcome::GiveUpCause,
    crate::explore::{Heading, Spot, Step},
};

/// A point in a run: the number of choices and the number of moves made so far.
type Moment = (usize, usize);

/// What came of carrying out a decision.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct StepEffect {
    pub motion: Motion,
    /// Whether the main agent took a goal or a treasure. [`Run::outcome`] says if the run ended.
    pub took_goal: bool,
}

/// The main agent's run through a level, with that level's world and opponents.
#[derive(Clone, Debug)]
pub(crate) struct Run {
    world: World,
    walker: Walker,
    opponents: Opponents,
    /// The level as it was before any toggle.
    #[cfg(any(feature = "game", test))]
    first_level: Arc<Level>,
    /// Each toggle with the moment after which it happens, so that a replay can repeat it.
    toggles: Vec<(Moment, Toggle)>,
    choices: usize,
    goals_taken: usize,
    ending: Option<Ending>,
}

/// Most questions about a run are questions about its main agent.
impl Deref for Run {
    type Target = Walker;

    fn deref(&self) -> &Walker {
        &self.walker
    }
}

impl Run {
    pub fn new(level: Arc<Level>, config: impl Into<StrategyConfig>) -> Self {
        let walker = Walker::new(&level, level.start, level.facing, config.into());
        let world = World::new(level);
        let mut run = Self {
            #[cfg(any(feature = "game", test))]
            first_level: Arc::clone(world.level()),
            opponents: Opponents::new(&world),
            world,
            walker,
            toggles: Vec::new(),
            choices: 0,
            goals_taken: 0,
            ending: None,
        };
        run.walker.tell_goals(&run.world);
        run.take_goal();
        run.let_opponents_react();
        run
    }

    /// Senses by looking at the level's walls, with no physics.
    pub fn sense_grid(&mut self) {
        self.walker.sense_grid(&self.world);
    }

    /// Asks the strategy for its decision. [`Decision::Stop`] means that the run has ended.
    #[inline]
    pub fn choose(&mut self) -> Decision {
        let decision = self.walker.explorer.decide();
        self.choices += 1;
        self.repeat_toggles();
        self.end_on_stop(decision)
    }

    /// What `classic` would decide here, for a player. It takes the place of [`Self::choose`], and
    /// like that it ends the run when nothing is left to find.
    pub fn advise(&mut self) -> Decision {
        let decision = self.walker.explorer.advise();
        self.end_on_stop(decision)
    }

    /// Carries out a decision. If that takes a move, the opponents and the doors move too.
    #[inline]
    pub fn carry_out(&mut self, decision: Decision) -> StepEffect {
        let motion = self.walker.carry_out(&self.world, decision);
        StepEffect { motion, took_goal: motion.takes_a_move() && self.end_move() }
    }

    pub fn world(&self) -> &World {
        &self.world
    }

    /// The level, with the toggles made so far.
    pub fn level(&self) -> &Arc<Level> {
        self.world.level()
    }

    /// The opponent in a treasure hunt.
    pub fn rival(&self) -> Option<&Rival> {
        self.opponents.rival()
    }

    /// The guards, in the level's order.
    pub fn guards(&self) -> &[GuardAgent] {
        self.opponents.guards()
    }

    /// The rival and the guards.
    pub fn other_walkers(&self) -> impl Iterator<Item = &Walker> {
        self.opponents.walkers()
    }

    /// How often the main agent has come into a guard's sight.
    pub fn chases(&self) -> usize {
        self.guards().iter().map(GuardAgent::chases).sum()
    }

    /// Whether a guard sees the main agent now.
    pub fn is_chased(&self) -> bool {
        self.guards().iter().any(|guard| guard.mood() == Mood::Chasing)
    }

    /// Whether any guard has left its patrol for the main agent.
    #[cfg(any(feature = "game", test))]
    pub fn is_alarm_on(&self) -> bool {
        self.guards().iter().any(|guard| guard.mood() != Mood::Patrolling)
    }

    /// The guard that has caught the main agent, if one has.
    pub fn captor(&self) -> Option<&GuardAgent> {
        self.opponents.guard_in(self.cell())
    }

    /// Whether the run has any toggle, counting those that a restarted run has yet to meet.
    pub fn has_toggles(&self) -> bool {
        !self.toggles.is_empty()
    }

    /// What a player is charged for the moves so far.
    pub fn score(&self) -> usize {
        score_of(self.cost())
    }

    pub fn goals_taken(&self) -> usize {
        self.goals_taken
    }

    /// How the run ended, or `None` while it is under way.
    pub fn outcome(&self) -> Option<Outcome> {
        self.ending.map(Ending::outcome)
    }

    pub(in crate::sim) fn ending(&self) -> Option<Ending> {
        self.ending
    }

    /// Whether a wall or a block has been toggled so far.
    pub(in crate::sim) fn has_been_toggled(&self) -> bool {
        self.toggles.first().is_some_and(|&(when, _)| when <= self.moment())
    }

    /// Whether the run is at its start, and nothing but the main agent will ever move in it.
    pub(super) fn is_fresh_and_static(&self) -> bool {
        self.moment() == (0, 0)
            && !self.has_toggles()
            && self.world.is_still()
            && self.opponents.is_empty()
    }

    /// About how many cells the rays of all agents visit in one step.
    pub(super) fn sensing_effort(&self) -> u64 {
        let agents = 1 + self.other_walkers().count() as u64;
        agents * (3 * u64::from(self.level().depth) + 1)
    }

    /// The planning work of all agents so far, in visits to a cell.
    #[inline]
    pub(super) fn planning_effort(&self) -> u64 {
        let own = self.explorer().effort();
        if self.opponents.is_empty() { own } else { own + self.opponents.planning_effort() }
    }

    fn moment(&self) -> Moment {
        (self.choices, self.moves())
    }

    /// Makes the toggles that were recorded for this moment, in a restarted run.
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

    /// Ends the run on [`Decision::Stop`]. In a treasure hunt that is still open, the main agent
    /// waits instead.
    #[inline]
    fn end_on_stop(&mut self, decision: Decision) -> Decision {
        if decision != Decision::Stop {
            return decision;
        }
        self.ending = self.referee().at_a_stop();
        if self.ending.is_some() { Decision::Stop } else { Decision::Wait }
    }

    /// Lets the world answer a move of the main agent. Returns whether that agent took a goal.
    #[inline]
    fn end_move(&mut self) -> bool {
        // Nothing can happen to an agent that is alone on plain ground.
        let took_goal = if self.opponents.is_empty() && self.world.is_plain_around(self.cell(), 0) {
            self.world.tick();
            false
        } else {
            self.play_out_move()
        };
        self.repeat_toggles();
        took_goal
    }

    /// The main agent has moved first, so it wins a tie for a goal, and cannot slip past a guard.
    fn play_out_move(&mut self) -> bool {
        let took_goal = self.take_goal();
        if self.ending.is_none() {
            self.opponents.act(&self.world);
        } else {
            self.opponents.stand_still();
        }
        self.world.tick();
        self.let_opponents_react();
        took_goal
    }

    fn take_goal(&mut self) -> bool {
        let took_goal = self.captor().is_none() && self.world.take_goal(self.walker.cell());
        self.goals_taken += usize::from(took_goal);
        self.ending = self.referee().after_a_move();
        took_goal
    }

    /// The opponents take any treasure that they stand on, and sense. That may end the run.
    fn let_opponents_react(&mut self) {
        self.opponents.take_treasure(&mut self.world);
        self.opponents.perceive(&self.world, &self.walker);
        self.ending = self.ending.or_else(|| self.referee().after_a_move());
    }

    fn referee(&self) -> Referee<'_> {
        let Self { world, walker, opponents, goals_taken, .. } = self;
        Referee { world, walker, opponents, goals_taken: *goals_taken }
    }
}

/// For a run that someone watches, rewinds, changes or plays.
#[cfg(any(feature = "game", test))]
impl Run {
    /// Makes each choice list runners-up too. That is slower, and changes no decision.
    pub fn explained(mut self) -> Self {
        self.walker.explorer.explain_choices();
        self
    }

    /// The same run back at its start. It will repeat the toggles at the moments when they were made.
    pub fn restarted(&self) -> Self {
        let mut fresh = Self {
            toggles: self.toggles.clone(),
            ..Self::new(Arc::clone(&self.first_level), self.explorer().config())
        };
        fresh.repeat_toggles();
        if self.explorer().explains_choices() { fresh.explained() } else { fresh }
    }

    /// Whether the world allows this toggle, and it puts no block on an agent.
    pub fn can_toggle(&self, toggle: Toggle) -> bool {
        let mut walkers = self.other_walkers().chain([&self.walker]);
        self.world.can_toggle(toggle) && walkers.all(|one| toggle != Toggle::Block(one.cell()))
    }

    /// Changes the world now, and drops the toggles that a restarted run had yet to meet. The
    /// toggle must pass [`Self::can_toggle`], and must not come between sensing and choosing.
    pub fn toggle(&mut self, toggle: Toggle) {
        let now = self.moment();
        self.toggles.retain(|&(when, _)| when <= now);
        self.toggles.push((now, toggle));
        self.world.toggle(toggle);
    }

    /// The first step of the shortest known route to another reachable spot.
    pub fn first_step_to(&mut self, spot: Spot) -> Option<Step> {
        self.walker.explorer.first_step_to(spot)
    }

    pub fn give_up(&mut self) {
        self.ending = Some(Ending::GaveUp(GiveUpCause::Resigned));
    }

    /// Turns on the spot, which takes no move.
    pub fn turn_to(&mut self, heading: Heading) {
        self.walker.turn_to(heading);
    }

    /// Takes a step: [`Self::carry_out`] for someone who has the step and not the decision.
    #[cfg(test)]
    pub fn take(&mut self, step: Step) -> StepEffect {
        self.carry_out(step.into())
    }

    /// Spends one move standing still.
    #[cfg(test)]
    pub fn wait(&mut self) -> StepEffect {
        self.carry_out(Decision::Wait)
    }
}

#[cfg(feature = "game")]
impl Run {
    /// Senses with the given probe, such as the window's physics rays.
    pub fn sense(&mut self, probe: &impl Probe) {
        self.walker.sense(&self.world, probe);
    }
}
