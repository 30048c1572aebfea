//! The one loop that drives a run on grid sensors: sense, decide, carry out.
//!
//! It pauses only between steps, so a run is whole whenever its work is paused or dropped.

use std::{mem::replace, ops::ControlFlow};

use super::state::Run;
use crate::{
    explore::Decision,
    work::{self, Budget},
};

/// The effort between two looks at the budget, in visits to a cell.
const BATCH_EFFORT: u64 = 512;

/// Decides the steps of a run, and may stop it early.
pub(crate) trait Driver {
    /// Whether rays may be left uncast where they can show nothing new. The trail and the
    /// knowledge stay the same, but the agent's last rays may be old ones. Set it only if every
    /// decision is that of [`Run::choose`].
    const MAY_SKIP_SENSING: bool = false;

    /// Gives the next decision. The agent has just sensed.
    fn decide(&mut self, run: &mut Run) -> Decision;

    /// Sees the run once before the first step, and once after each step, including the last.
    /// Returning true stops the driving, and the run can be driven on later.
    fn should_stop(&mut self, _run: &Run) -> bool {
        false
    }
}

/// Lets the run's own strategy decide until a condition holds.
struct Until<Condition>(Condition);

impl<Condition: FnMut(&Run) -> bool> Driver for Until<Condition> {
    const MAY_SKIP_SENSING: bool = true;

    #[inline]
    fn decide(&mut self, run: &mut Run) -> Decision {
        run.choose()
    }

    #[inline]
    fn should_stop(&mut self, run: &Run) -> bool {
        self.0(run)
    }
}

/// Spots the steps at which an agent is on its way back over walked ground and need cast no rays.
#[derive(Clone, Copy, Default)]
struct SensingShortcut {
    is_allowed: bool,
    /// How many cells the agent had walked at the step before.
    walked: usize,
}

impl SensingShortcut {
    #[inline]
    fn applies(&mut self, run: &Run) -> bool {
        let walked = run.knowledge().walked_count();
        replace(&mut self.walked, walked) == walked
            && self.is_allowed
            && run.explorer().route().len() > 0
            && run.would_see_nothing_new(run.world())
    }
}

impl Run {
    /// Steps until the run ends or the driver stops it.
    pub async fn drive<D: Driver>(&mut self, driver: &mut D, budget: &Budget) {
        let is_allowed = D::MAY_SKIP_SENSING && self.is_fresh_and_static();
        let mut shortcut = SensingShortcut { is_allowed, walked: 0 };
        loop {
            let (effort, flow) = self.take_steps(driver, &mut shortcut, BATCH_EFFORT);
            budget.spend(effort as usize).await;
            if flow.is_break() {
                return;
            }
        }
    }

    /// Lets the strategy play until the run ends or `should_stop` returns true. That function is
    /// called as [`Driver::should_stop`] is, so it can also record each step or report progress.
    pub async fn play_until(&mut self, should_stop: impl FnMut(&Self) -> bool, budget: &Budget) {
        self.drive(&mut Until(should_stop), budget).await;
    }

    /// Lets the strategy play the run to its end.
    pub async fn play_to_end(&mut self, budget: &Budget) {
        self.play_until(|_| false, budget).await;
    }

    /// Plays the run to its end without a pause, for the terminal and for tests.
    pub fn finished(mut self) -> Self {
        work::finish(|budget| self.play_to_end(budget));
        self
    }

    /// Takes steps until they have cost `most_effort`. Returns what they cost, and `Break` if the
    /// run has ended or the driver has stopped it.
    fn take_steps(
        &mut self,
        driver: &mut impl Driver,
        shortcut: &mut SensingShortcut,
        most_effort: u64,
    ) -> (u64, ControlFlow<()>) {
        let (effort_before, sensing_effort) = (self.planning_effort(), self.sensing_effort());
        let (mut steps, mut effort) = (0, 0);
        loop {
            if driver.should_stop(self) || self.outcome().is_some() {
                return (effort, ControlFlow::Break(()));
            }
            if !shortcut.applies(self) {
                self.sense_grid();
            }
            let decision = driver.decide(self);
            self.carry_out(decision);
            steps += 1;
            effort = steps * sensing_effort + self.planning_effort() - effort_before;
            if effort >= most_effort {
                return (effort, ControlFlow::Continue(()));
            }
        }
    }
}

/// For a run that must stay where it is between slices, as one on display does. A future would
/// have to own it.
#[cfg(any(feature = "game", test))]
impl Run {
    /// Does one slice of [`Self::drive`]: at least one step, and about `effort` visits to a cell.
    /// Returns true if the run has ended or the driver has stopped it.
    pub fn drive_slice(&mut self, driver: &mut impl Driver, effort: u64) -> bool {
        self.take_steps(driver, &mut SensingShortcut::default(), effort).1.is_break()
    }

    /// Lets the strategy play one slice toward having made `moves` moves. Returns true once it has
    /// made them, or the run has ended.
    pub fn skip_toward(&mut self, moves: usize, effort: u64) -> bool {
        self.drive_slice(&mut Until(|run: &Self| run.moves() >= moves), effort)
    }

    /// Lets the strategy take a single step.
    #[cfg(test)]
    pub fn step(&mut self) {
        self.drive_slice(&mut Until(|_: &Self| false), 0);
    }
}
