//! What the active mode has put on display. Each mode has its own copy of these resources.

use std::sync::Arc;

use bevy::prelude::*;

use crate::{
    game::{
        frame::FrameSet,
        mode::PerMode,
        widgets::theme,
        world::agent::{Agent, Focus},
    },
    grid::{Cell, Grid},
    level::{Drawing, Level},
};

pub(super) fn plugin(app: &mut App) {
    app.init_per_mode::<ShownLevel>()
        .init_per_mode::<Reveal>()
        .init_per_mode::<ShowsClues>()
        .init_per_mode::<Panes>()
        .init_per_mode::<Beliefs>()
        .add_systems(Update, follow_level.in_set(FrameSet::Follow));
}

/// The level that the scene draws. It can differ from the current level: Watch applies the command
/// line's overrides, and the lab lays several copies side by side.
#[derive(Resource)]
pub(crate) struct ShownLevel {
    pub level: Arc<Level>,
}

impl Default for ShownLevel {
    /// One empty cell, until the mode has started.
    fn default() -> Self {
        Self { level: Arc::new(Level::new(Drawing::Blocks, Grid::new(1, 1), Cell::new(0, 0))) }
    }
}

/// The shown level, with the walls that have been toggled in the focused agent's run.
#[derive(Resource)]
pub(super) struct ShownWalls(pub Arc<Level>);

fn follow_level(
    mut commands: Commands,
    (shown, walls): (Res<ShownLevel>, Option<Res<ShownWalls>>),
    agent: Option<Single<&Agent, With<Focus>>>,
) {
    let level = agent.map_or(&shown.level, |agent| agent.into_inner().run().level());
    if shown.is_changed() || !walls.is_some_and(|walls| Arc::ptr_eq(&walls.0, level)) {
        commands.insert_resource(ShownWalls(Arc::clone(level)));
    }
}

/// An agent's index among those in one labyrinth. It decides the agent's and the trail's colour.
#[derive(Component, Clone, Copy, Debug, Default, PartialEq, Eq)]
#[require(Visibility)]
pub(crate) struct Seat(pub usize);

impl Seat {
    pub const COUNT: usize = theme::TRAILS.len();
}

/// The agent's model with no agent behind it, as for a solver, or to show where one would start.
#[derive(Component)]
#[require(Transform)]
pub(crate) struct StandIn;

/// What the scene does with the parts that the focused agent has not sensed.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Reveal {
    #[default]
    Dimmed,
    Hidden,
    Everything,
}

/// Whether the scene shows the level's clue and outline, which a player gets and the AI does not.
#[derive(Resource, Default, PartialEq, Eq)]
pub(crate) struct ShowsClues(pub bool);

/// What an explorer with no `Agent` holds to be true of each cell, row by row. The scene lights and
/// raises that as it does an agent's knowledge. It is empty if there is no such explorer.
#[derive(Resource, Default)]
pub(crate) struct Beliefs(pub Vec<Belief>);

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Belief {
    pub is_walked: bool,
    /// To the north, east, south and west.
    pub walls: [bool; 4],
}

/// The bounds of each copy, when the shown level holds several copies of a level. The blocks
/// between the copies are not drawn.
#[derive(Resource, Default)]
pub(crate) struct Panes(pub Vec<IRect>);

impl Panes {
    pub fn show(&self, cell: Cell) -> bool {
        self.0.is_empty() || self.0.iter().any(|pane| pane.contains(IVec2::new(cell.x, cell.y)))
    }
}

pub(super) fn visible_if(is_shown: bool) -> Visibility {
    if is_shown { Visibility::Inherited } else { Visibility::Hidden }
}
