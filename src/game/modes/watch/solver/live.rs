//! Starts the solver's run, and holds what the window shows of it.

use std::sync::Arc;

use bevy::prelude::*;

use super::walked::Walked;
use crate::{
    explore::StrategyConfig,
    game::{
        frame::FrameSet,
        mode::Mode,
        modes::watch::{
            choice::{RecentSolvers, SolverChoice},
            forecast::Forecast,
            run::StartRuns,
            setup::WatchSetup,
        },
        platform::interface::Host,
        services::environment::Environment,
        view::{
            playback::Playback,
            scene::floor_marks::FloorOverlay,
            shown::{Reveal, Seat, ShownLevel},
        },
        widgets::notices::Notices,
        world::{
            agent::{Agent, Pace},
            current_level::CurrentLevel,
            runs::Restarts,
        },
    },
    grid::{Cell, Direction, Grid},
    level::Diagnostic,
    sim::Run,
    solver::{
        Arena, Solver,
        record::{Record, RecordedStep, Recording, SolverDrawing},
    },
};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        start.in_set(FrameSet::SetUp).after(StartRuns).run_if(in_state(Mode::Watch)),
    );
}

/// The run of the solver that Watch shows. Replacing or removing it ends the solver's process.
#[derive(Resource)]
pub(crate) struct SolverRun {
    pub(super) choice: SolverChoice,
    /// The run, or why there can be none on this level or with this command.
    pub(super) live: Result<Live, Diagnostic>,
}

impl SolverRun {
    /// How the rules have changed the level.
    pub fn note(&self) -> Option<&str> {
        self.live.as_ref().ok()?.arena.note.as_ref().map(|note| &*note.message)
    }
}

pub(super) struct Live {
    pub solver: Solver,
    pub arena: Arena,
    pub recording: Recording,
    pub walked: Walked,
    pub drawing: SolverDrawing,
    /// The place on the timeline. It passes the last step while others in the race go on.
    pub position: usize,
    /// How much of the step that leads to `position` has been shown, from 0 to 1.
    pub progress: f32,
    /// The floor must be drawn again.
    pub is_floor_stale: bool,
}

impl Live {
    pub fn record(&self) -> &Record {
        &self.recording.record
    }

    pub fn grid(&self) -> &Grid {
        &self.arena.level.grid
    }

    pub fn last_step(&self) -> usize {
        self.record().steps.len() - 1
    }

    /// The number of steps that have been shown in full.
    pub fn steps_shown(&self) -> usize {
        (self.position - usize::from(self.progress < 1.0)).min(self.last_step())
    }

    pub fn step(&self) -> &RecordedStep {
        &self.record().steps[self.steps_shown()]
    }

    /// Each believed wall that is not there.
    pub fn wrong_walls(&self) -> impl Iterator<Item = (Cell, Direction)> {
        self.drawing.cells().flat_map(move |(cell, art)| {
            let sides = [Direction::North, Direction::West].into_iter();
            let is_wrong = move |&side: &Direction| {
                art.has_wall(side) && self.grid().is_open(cell) && self.grid().can_step(cell, side)
            };
            sides.filter(is_wrong).map(move |side| (cell, side))
        })
    }
}

fn start(
    mut commands: Commands,
    (mut restarts, current, setup): (Restarts, Res<CurrentLevel>, Res<WatchSetup>),
    (mut shown, mut reveal, mut overlay): (
        ResMut<ShownLevel>,
        ResMut<Reveal>,
        ResMut<FloorOverlay>,
    ),
    (mut recent, mut notices): (ResMut<RecentSolvers>, ResMut<Notices>),
    (host, environment, mut playback): (Res<Host>, Res<Environment>, ResMut<Playback>),
) {
    if restarts.cause().is_none() {
        return;
    }
    let Some(choice) = setup.solver.clone() else { return commands.remove_resource::<SolverRun>() };
    notices.unless_failed(recent.remember(&choice));
    (*reveal, *overlay) = (Reveal::Dimmed, default());
    let live = begin(&choice, &setup, &current, (&host, &environment));
    playback.load_live();
    if let Ok(live) = &live {
        shown.level = Arc::clone(&live.arena.level);
        for (seat, &strategy) in setup.strategies.iter().enumerate().skip(1) {
            let run =
                Run::new(Arc::clone(&shown.level), StrategyConfig { strategy, seed: setup.seed });
            commands.spawn((Forecast::of(&run), Agent::new(run), Seat(seat), Pace::STILL));
        }
    }
    commands.insert_resource(SolverRun { choice, live });
}

fn begin(
    choice: &SolverChoice,
    setup: &WatchSetup,
    current: &CurrentLevel,
    (host, environment): (&Host, &Environment),
) -> Result<Live, Diagnostic> {
    let error = |message: &str| Diagnostic::error(&choice.command, message);
    let arena = Arena::new(
        &current.short_name(),
        current.level(),
        current.has_own_start(),
        choice.rules,
        &setup.overrides,
    )?;
    let solver = Solver::from_command(&choice.command, Some(&choice.folder))
        .map_err(|cause| error(&cause.to_string()))?;
    let (recording, task) =
        Recording::new(solver.clone(), arena.clone(), setup.limits, !environment.takes_screenshot);
    if !host.spawn(Box::new(task)) {
        return Err(error("a solver needs a thread of its own, and none can be started here"));
    }
    let (walked, drawing) = (Walked::new(&arena.level.grid), SolverDrawing::new(&arena.level.grid));
    Ok(Live {
        solver,
        arena,
        recording,
        walked,
        drawing,
        position: 0,
        progress: 1.0,
        is_floor_stale: true,
    })
}
