//! An agent: a run with a body, and how fast it may go.

use std::sync::atomic::{AtomicU64, Ordering};

use bevy::prelude::*;

use super::pilot::Pilot;
use crate::{
    explore::{Decision, Step},
    sim::{Outcome, Run, Toggle},
};

/// The agent whose world the colliders and the scene show, and whom the cameras follow.
#[derive(Component)]
pub(crate) struct Focus;

/// Something that an agent has just done.
#[derive(Message, Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Stepped {
    pub agent: Entity,
    pub event: StepEvent,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StepEvent {
    /// It turned on the spot to look.
    Turned,
    /// It made a move: a step, a jump or a wait. Moves skipped on the timeline send nothing.
    Moved,
    /// It walked into a wall.
    Bumped,
    /// Its rays entered this many cells for the first time.
    Found {
        cells: usize,
        sees_goal: bool,
    },
    /// A guard has begun to chase it.
    Spotted,
    /// It took a goal.
    Reached,
    Ended(Outcome),
}

#[derive(Component)]
#[require(Transform, Pace)]
pub(crate) struct Agent {
    pub(super) run: Run,
    /// What steers the agent for a player. Without a pilot, the AI chooses.
    pub(super) pilot: Option<Pilot>,
    pub(super) phase: Phase,
    /// A number unique to this run, so that whatever follows a run can tell when to start afresh.
    epoch: u64,
}

impl Agent {
    pub fn new(run: Run) -> Self {
        static EPOCHS: AtomicU64 = AtomicU64::new(1);
        let phase = if run.outcome().is_some() { Phase::Done } else { Phase::Sensing };
        Self { run, pilot: None, phase, epoch: EPOCHS.fetch_add(1, Ordering::Relaxed) }
    }

    pub fn piloted(run: Run, pilot: Pilot) -> Self {
        Self { pilot: Some(pilot), ..Self::new(run) }
    }

    /// Goes back to the start of the run. A piloted agent then replays its record.
    pub fn restart(&mut self) {
        *self = Self {
            pilot: self.pilot.take().map(Pilot::rewound),
            ..Self::new(self.run.restarted())
        };
    }

    /// Takes back the pilot's last move, even one under way. Returns false if it has made none.
    pub fn undo(&mut self) -> bool {
        let undone = self
            .pilot
            .as_ref()
            .and_then(|pilot| pilot.before_last_move(&self.run, self.moves_begun()));
        undone.map(|(run, pilot)| *self = Self::piloted(run, pilot)).is_some()
    }

    pub fn pilot(&self) -> Option<&Pilot> {
        self.pilot.as_ref()
    }

    pub fn pilot_mut(&mut self) -> Option<&mut Pilot> {
        self.pilot.as_mut()
    }

    pub fn run(&self) -> &Run {
        &self.run
    }

    pub fn into_run(self) -> Run {
        self.run
    }

    pub fn epoch(&self) -> u64 {
        self.epoch
    }

    /// Whether a wall or a block can be toggled now, with the same result in a replay.
    pub fn can_toggle(&self, toggle: Toggle) -> bool {
        let (run, tiling) = (&self.run, self.run.tiling());
        let is_ahead = tiling.sides(run.cell()).contains(&run.facing())
            && match toggle {
                Toggle::Wall(cell, side) => {
                    tiling.wall(cell, side) == tiling.wall(run.cell(), run.facing())
                }
                Toggle::Block(cell) => cell == tiling.neighbour(run.cell(), run.facing()),
            };
        // Once it has turned, it has also found out whether the way ahead is free.
        let is_yet_to_try = matches!(self.phase, Phase::Ready(_) | Phase::Turning(..));
        run.can_toggle(toggle) && (is_yet_to_try || !is_ahead)
    }

    /// Toggles a wall or a block. [`Self::can_toggle`] must allow it.
    pub fn toggle(&mut self, toggle: Toggle) {
        self.run.toggle(toggle);
    }

    /// Whether the agent stands in a cell and has sensed there.
    pub fn is_at_rest(&self) -> bool {
        matches!(self.phase, Phase::Choosing | Phase::Waiting | Phase::Ready(_) | Phase::Done)
    }

    /// Whether the agent waits for its pilot, who has no more orders.
    pub fn is_waiting(&self) -> bool {
        self.phase == Phase::Waiting
            && self.pilot.as_ref().is_some_and(|pilot| pilot.orders_waiting() == 0)
    }

    /// The moves made, counting one that is under way.
    pub fn moves_begun(&self) -> usize {
        let is_under_way = match self.phase {
            Phase::Turning(decision, _) => !matches!(decision, Decision::Look(_)),
            phase => matches!(phase, Phase::Moving(..)),
        };
        self.run.moves() + usize::from(is_under_way)
    }
}

/// Where an agent is in its step. The numbers run from 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Phase {
    Sensing,
    Choosing,
    /// It waits for an order from its pilot.
    Waiting,
    /// It bumps into a wall, which costs no move. If the wall was a surprise, it senses afterwards.
    Bumping {
        progress: f32,
        is_surprised: bool,
    },
    /// It has chosen, and waits for its [`Pace`] to let it go.
    Ready(Decision),
    Turning(Decision, f32),
    /// It makes a move. With no step, it spends the move standing still.
    Moving(Option<Step>, f32),
    Done,
}

/// How fast and how far an agent may go. It changes when things happen, never what happens.
#[derive(Component, Clone, Copy, Debug)]
pub(crate) struct Pace {
    /// The agent's speed, which may be infinite.
    pub moves_per_second: f32,
    /// The agent begins no move once it has made this many.
    pub stop_at: usize,
    /// Moves take no time until the agent has made this many.
    pub skip_to: usize,
    /// Of the agents with this set, none begins a move until all have made the one before.
    pub keeps_step: bool,
    /// What is left of this frame's time, in moves.
    pub(super) credit: f32,
}

impl Pace {
    /// The agent senses where it stands, but does not even turn.
    pub const STILL: Self = Self { stop_at: 0, ..Self::new(0.0) };

    pub const fn new(moves_per_second: f32) -> Self {
        Self { moves_per_second, stop_at: usize::MAX, skip_to: 0, keeps_step: false, credit: 0.0 }
    }
}

impl Default for Pace {
    fn default() -> Self {
        Self::new(f32::INFINITY)
    }
}
