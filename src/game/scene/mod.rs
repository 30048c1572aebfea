//! The 3D picture of the level and of what an agent knows about it.

mod actor;
mod beams;
mod canvas;
mod confetti;
mod goals;
mod marks;
mod pin;
mod portals;
mod prop;
mod surface;
pub(super) mod theme;
mod veil;
mod walls;

use bevy::prelude::*;

pub(super) use self::{
    marks::{Routes, Tint},
    pin::Pin,
};
use crate::grid::Cell;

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
        confetti::plugin,
    ));
}

/// The agent whose knowledge the scene shows and whom the cameras follow.
#[derive(Component)]
pub(super) struct Focus;

/// The other agent in a race. Its trail shows only once everything is revealed.
#[derive(Component)]
#[require(Visibility)]
pub(super) struct Rival;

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
