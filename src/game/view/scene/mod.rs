//! The 3D picture of the level and of what an agent knows about it.

mod agent_model;
mod beams;
mod cell_texture;
mod clues;
mod confetti;
mod danger;
pub(crate) mod floor_marks;
mod fog_banks;
mod fog_of_war;
mod goals;
mod labels;
pub(crate) mod movers;
mod opponents;
pub(crate) mod pin;
mod portals;
mod prisms;
pub(crate) mod prop;
pub(crate) mod sketch;
pub(crate) mod surface;
mod walls;

use bevy::prelude::*;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((
        fog_of_war::plugin,
        floor_marks::plugin,
        surface::plugin,
        walls::plugin,
        prop::plugin,
        agent_model::plugin,
        beams::plugin,
        goals::plugin,
        pin::plugin,
        portals::plugin,
        movers::plugin,
        opponents::plugin,
        danger::plugin,
        labels::plugin,
    ));
    app.add_plugins((confetti::plugin, sketch::plugin, fog_banks::plugin, clues::plugin));
}
