//! Agents in a rapier world. It needs no window, so `run` uses the same systems.

mod colliders;
mod pilot;
mod rays;
mod steps;
#[cfg(test)]
mod tests;

use std::sync::atomic::{AtomicU64, Ordering};

use bevy::prelude::*;
use bevy_rapier3d::prelude::*;

pub(super) use self::{
    pilot::{Order, Pilot, way_ahead},
    rays::Course,
};
use crate::{
    explore::{Decision, Step},
    sim::{Run, Toggle},
};

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((
        RapierPhysicsPlugin::<NoUserData>::default(),
        colliders::plugin,
        steps::plugin,
    ));
}

/// The agent whose world the colliders and the scene show, and whom the cameras follow.
#[derive(Component)]
pub(super) struct Focus;

#[derive(Component)]
#[require(Transform, Pace)]
pub(super) struct Agent {
    run: Run,
    /// Without one, the AI chooses.
    pilot: Option<Pilot>,
    phase: Phase,
    /// Differs for every run, so that whatever follows one can tell when to start afresh.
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

    /// A piloted agent then replays its record.
    pub fn restart(&mut self) {
        *self = Self {
            pilot: self.pilot.take().map(Pilot::rewound),
            ..Self::new(self.run.restarted())
        };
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

    /// Whether a change made now would fall the same way in a replay.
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

    /// It must pass [`Self::can_toggle`].
    pub fn toggle(&mut self, toggle: Toggle) {
        self.run.toggle(toggle);
    }

    /// Standing in a cell, having sensed there.
    pub fn is_at_rest(&self) -> bool {
        matches!(self.phase, Phase::Choosing | Phase::Waiting | Phase::Ready(_) | Phase::Done)
    }

    /// Its pilot has nothing more for it to do.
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
enum Phase {
    Sensing,
    Choosing,
    /// For its pilot.
    Waiting,
    /// Against a wall, at no cost. If the wall was a surprise, it senses afterwards.
    Bumping {
        progress: f32,
        is_surprised: bool,
    },
    /// It has chosen, and waits for its [`Pace`] to let it go.
    Ready(Decision),
    Turning(Decision, f32),
    /// With no step, it spends the move standing still.
    Moving(Option<Step>, f32),
    Done,
}

/// How fast and how far an agent may go. It changes when things happen, never what happens.
#[derive(Component, Clone, Copy, Debug)]
pub(super) struct Pace {
    /// May be infinite.
    pub moves_per_second: f32,
    /// It begins no move once it has made this many.
    pub stop_at: usize,
    /// Until it has made this many moves, they take no time.
    pub skip_to: usize,
    /// Of the agents with this set, none begins a move until all have made the one before.
    pub keeps_step: bool,
    /// What is left of this frame's time, in moves.
    credit: f32,
}

impl Pace {
    pub const fn new(moves_per_second: f32) -> Self {
        Self { moves_per_second, stop_at: usize::MAX, skip_to: 0, keeps_step: false, credit: 0.0 }
    }
}

impl Default for Pace {
    fn default() -> Self {
        Self::new(f32::INFINITY)
    }
}
