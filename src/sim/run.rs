//! One agent's run through a level. Grid sensors and the game's systems both drive it.

use std::{ops::Deref, sync::Arc};

use serde::{Deserialize, Serialize};

use super::{Probe, Toggle, Walker, World};
use crate::{
    explore::{Decision, Heading, Spot, Step, Strategy, Tactics},
    level::{GoalRule, Level},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Outcome {
    Reached,
    Unreachable,
    Explored,
    GaveUp,
}

impl Outcome {
    pub fn is_success(self) -> bool {
        matches!(self, Self::Reached | Self::Explored)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Run {
    /// As it was before any toggle.
    first_level: Arc<Level>,
    world: World,
    walker: Walker,
    /// Each with the number of choices after which it happens, so that a replay repeats it.
    toggles: Vec<(usize, Toggle)>,
    choices: usize,
    goals_taken: usize,
    outcome: Option<Outcome>,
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
        let mut run = Self {
            world: World::new(Arc::clone(&level)),
            walker: Walker::new(&level, level.start, level.facing, tactics.into()),
            toggles: Vec::new(),
            choices: 0,
            goals_taken: 0,
            outcome: None,
            first_level: level,
        };
        run.take_goal();
        run
    }

    /// See [`crate::explore::Explorer::explain_choices`].
    pub fn explained(mut self) -> Self {
        self.walker.explorer.explain_choices();
        self
    }

    /// The same run, back at its start.
    pub fn restarted(&self) -> Self {
        let fresh = Self {
            toggles: self.toggles.clone(),
            ..Self::new(Arc::clone(&self.first_level), self.explorer().tactics())
        };
        if self.explorer().explains_choices() { fresh.explained() } else { fresh }
    }

    /// Runs to the end on grid sensors.
    pub fn finished(mut self) -> Self {
        while self.outcome.is_none() {
            self.step();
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
    pub fn carry_out(&mut self, decision: Decision) {
        match decision {
            Decision::Move(heading) => {
                self.turn_to(heading);
                if !self.is_barred(&self.world, Step::Side(heading)) {
                    self.take(Step::Side(heading));
                }
            }
            Decision::Jump => self.take(Step::Portal),
            Decision::Look(heading) => self.turn_to(heading),
            Decision::Wait => self.wait(),
            Decision::Stop => {}
        }
    }

    pub fn sense_grid(&mut self) {
        self.walker.sense_grid(&self.world);
    }

    pub fn sense(&mut self, probe: &impl Probe) {
        self.walker.sense(&self.world, probe);
    }

    pub fn choose(&mut self) -> Decision {
        let decision = self.walker.explorer.decide();
        self.choices += 1;
        for &(_, toggle) in self.toggles.iter().filter(|(when, _)| *when == self.choices) {
            self.world.toggle(toggle);
        }
        self.ending_on_stop(decision)
    }

    /// Changes the world now, and drops the toggles that a rewound run had still to meet.
    /// It must come after a choice, pass [`World::can_toggle`], and hit no agent.
    pub fn toggle(&mut self, toggle: Toggle) {
        self.toggles.retain(|&(when, _)| when <= self.choices);
        self.toggles.push((self.choices, toggle));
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
        self.outcome = Some(Outcome::GaveUp);
    }

    fn ending_on_stop(&mut self, decision: Decision) -> Decision {
        if decision == Decision::Stop {
            // The explorer only knows that it has nowhere to go. What that means depends on the level.
            self.outcome = Some(match self.explorer().tactics().strategy {
                _ if self.level().goals.is_empty() => Outcome::Explored,
                Strategy::Classic | Strategy::Scout if !self.is_stranded() => Outcome::Unreachable,
                _ => Outcome::GaveUp,
            });
        }
        decision
    }

    /// Whether a one-way portal may have cut it off from a goal that it could have reached.
    fn is_stranded(&self) -> bool {
        let level = self.level();
        level.grid.portals.iter().any(|portal| portal.one_way) && level.shortest_route().is_some()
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

    fn end_move(&mut self) {
        self.world.tick();
        self.take_goal();
    }

    fn take_goal(&mut self) {
        if self.world.take_goal(self.walker.cell()) {
            self.goals_taken += 1;
            if self.level().goal_rule == GoalRule::Any || self.world.waiting_goals().is_empty() {
                self.outcome = Some(Outcome::Reached);
            }
        }
    }

    pub fn world(&self) -> &World {
        &self.world
    }

    /// With the toggles so far.
    pub fn level(&self) -> &Arc<Level> {
        self.world.level()
    }

    pub fn goals_taken(&self) -> usize {
        self.goals_taken
    }

    pub fn outcome(&self) -> Option<Outcome> {
        self.outcome
    }
}
