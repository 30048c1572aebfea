//! The life cycle of a mode's run: parked while another tab is open, and restarted when the level
//! changes.

use std::collections::HashMap;

use bevy::{
    ecs::{entity_disabling::Disabled, system::SystemParam},
    prelude::*,
};
use strum::VariantArray;

use super::{
    agent::Agent,
    current_level::{CurrentLevel, LevelChange, LevelVersion, OpenLevel, ShareResult},
};
use crate::game::{frame::FrameSet, mode::Mode};

pub(super) fn plugin(app: &mut App) {
    app.add_message::<OpenLevel>()
        .add_message::<ShareResult>()
        .add_message::<LevelChange>()
        .add_message::<Restart>()
        .init_resource::<StartedRuns>()
        .add_systems(Update, (announce, remove_agents).chain().in_set(FrameSet::Restart));
    for &mode in Mode::VARIANTS {
        app.add_systems(OnExit(mode), park(mode)).add_systems(OnEnter(mode), unpark);
    }
}

/// Tells the active mode to start its run afresh. Its old agents are removed for it.
#[derive(Message, Clone, Copy)]
pub(crate) struct Restart {
    mode: Mode,
    cause: RestartCause,
}

impl Restart {
    /// The message that a mode sends to restart itself on the same level.
    pub const fn asked(mode: Mode) -> Self {
        Self { mode, cause: RestartCause::Asked }
    }
}

/// Why a run restarts. The variants are ordered, and the greatest of several causes wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum RestartCause {
    /// The mode asked for the restart, and the level is the same.
    Asked,
    FirstVisit,
    Level(LevelChange),
}

impl RestartCause {
    /// Whether it is another level, and not a new version of the same.
    pub fn is_new_level(self) -> bool {
        matches!(self, Self::FirstVisit | Self::Level(LevelChange::Opened))
    }
}

/// Reads the restarts that are meant for the active mode.
#[derive(SystemParam)]
pub(crate) struct Restarts<'w, 's> {
    messages: MessageReader<'w, 's, Restart>,
    mode: Res<'w, State<Mode>>,
}

impl Restarts<'_, '_> {
    /// The greatest cause in this frame, if there is any.
    pub fn cause(&mut self) -> Option<RestartCause> {
        let own = self.messages.read().filter(|restart| restart.mode == *self.mode.get());
        own.map(|restart| restart.cause).max()
    }
}

/// The modes that have been visited.
#[derive(Resource, Default)]
struct StartedRuns(HashMap<Mode, StartedRun>);

struct StartedRun {
    level: LevelVersion,
    /// The greatest change to the current level since the run started.
    change: Option<LevelChange>,
}

fn announce(
    (mut current, mode): (ResMut<CurrentLevel>, Res<State<Mode>>),
    mut started: ResMut<StartedRuns>,
    (mut changes, mut restarts): (MessageWriter<LevelChange>, MessageWriter<Restart>),
) {
    if let Some(change) = current.take_change() {
        changes.write(change);
        for run in started.0.values_mut() {
            run.change = run.change.max(Some(change));
        }
    }
    let (mode, level) = (*mode.get(), LevelVersion::of(current.level()));
    let cause = match started.0.insert(mode, StartedRun { level: level.clone(), change: None }) {
        None => Some(RestartCause::FirstVisit),
        // Edits that have been undone again leave the run as it was.
        Some(run) => run.change.filter(|_| run.level != level).map(RestartCause::Level),
    };
    restarts.write_batch(cause.map(|cause| Restart { mode, cause }));
}

fn remove_agents(
    mut commands: Commands,
    mut restarts: Restarts,
    agents: Query<Entity, With<Agent>>,
) {
    if restarts.cause().is_some() {
        for agent in &agents {
            commands.entity(agent).despawn();
        }
    }
}

/// An agent of a tab that is not open. It is disabled, so no query finds it.
#[derive(Component)]
pub(crate) struct Parked(Mode);

fn park(mode: Mode) -> impl Fn(Commands, Query<Entity, With<Agent>>) {
    move |mut commands, agents| {
        for agent in &agents {
            // The children are its model, which the scene attaches again when it returns.
            commands.entity(agent).despawn_children().insert((Parked(mode), Disabled));
        }
    }
}

fn unpark(
    mut commands: Commands,
    mode: Res<State<Mode>>,
    agents: Query<(Entity, &Parked), With<Disabled>>,
) {
    for (agent, _) in agents.iter().filter(|(_, parked)| parked.0 == *mode.get()) {
        commands.entity(agent).remove::<(Parked, Disabled)>();
    }
}
