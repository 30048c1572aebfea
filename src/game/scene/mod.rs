//! The 3D picture of the level and of what an agent knows about it.

mod actor;
mod beams;
mod canvas;
mod confetti;
mod danger;
mod goals;
mod labels;
mod marks;
mod movers;
mod others;
mod pin;
mod portals;
mod prisms;
mod prop;
pub(super) mod sketch;
mod surface;
pub(super) mod theme;
mod veil;
mod walls;

use std::sync::Arc;

use bevy::prelude::*;

pub(super) use self::{
    marks::{Routes, Tint},
    movers::Gate,
    pin::Pin,
    prop::Prop,
};
pub(super) use super::agent::Focus;
use super::{FrameSet, agent::Agent, stage::Stage};
use crate::{grid::Cell, level::Level};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Reveal>().init_resource::<Panes>().add_plugins((
        veil::plugin,
        marks::plugin,
        surface::plugin,
        walls::plugin,
        prop::plugin,
        actor::plugin,
        beams::plugin,
        goals::plugin,
        pin::plugin,
        portals::plugin,
        movers::plugin,
        others::plugin,
        danger::plugin,
        labels::plugin,
    ));
    app.add_plugins((confetti::plugin, sketch::plugin));
    app.add_systems(Update, follow_level.in_set(FrameSet::Frame));
}

/// The level on stage, with the walls that have been toggled in the focused agent's run.
#[derive(Resource)]
struct Shown(Arc<Level>);

fn follow_level(
    mut commands: Commands,
    (stage, shown): (Res<Stage>, Option<Res<Shown>>),
    agent: Option<Single<&Agent, With<Focus>>>,
) {
    let level = agent.map_or(&stage.level, |agent| agent.into_inner().run().level());
    if stage.is_changed() || !shown.is_some_and(|shown| Arc::ptr_eq(&shown.0, level)) {
        commands.insert_resource(Shown(Arc::clone(level)));
    }
}

/// Which of the agents in one labyrinth this is. It decides its colour and its trail's.
#[derive(Component, Clone, Copy, Debug, Default, PartialEq, Eq)]
#[require(Visibility)]
pub(super) struct Seat(pub usize);

impl Seat {
    pub const COUNT: usize = theme::TRAILS.len();
}

fn visible_if(is_shown: bool) -> Visibility {
    if is_shown { Visibility::Inherited } else { Visibility::Hidden }
}

/// The agent's model with no agent behind it, to show where one would start.
#[derive(Component)]
#[require(Transform)]
pub(super) struct Standee;

/// What the scene does with the parts that the focused agent has not sensed.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Reveal {
    #[default]
    Dimmed,
    Hidden,
    Everything,
}

/// Where the stage holds several copies of a level, their boxes. The blocks between are not drawn.
#[derive(Resource, Default)]
pub(super) struct Panes(pub Vec<IRect>);

impl Panes {
    fn show(&self, cell: Cell) -> bool {
        self.0.is_empty() || self.0.iter().any(|pane| pane.contains(IVec2::new(cell.x, cell.y)))
    }
}
