//! Outlines in the editor: what a click would touch, and the guards' rounds.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::{Draft, is_editing, tools::Brush};
use crate::{
    game::{
        camera::Shot,
        scene::theme,
        space,
        ui::{Outline, Pointer, Screen, UiSet, style},
    },
    grid::Point,
    level::{
        Drawing, Guard,
        edit::{Shape, Tool, nearest_post},
    },
};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, outline.in_set(UiSet::Overlays).run_if(is_editing));
}

fn outline(
    mut screen: Screen,
    (pointer, shot): (Res<Pointer>, Res<Shot>),
    (brush, draft): (Res<Brush>, Res<Draft>),
) {
    let level = draft.history.level();
    let tiling = level.grid.tiling();
    for Guard { patrol } in &level.guards {
        let round = patrol.iter().chain(&patrol[..1]).map(|&cell| tiling.centre(cell));
        Outline::dotted(round.collect()).show(
            &mut screen,
            &shot,
            style::rgb(theme::GUARD).gamma_multiply(0.7),
        );
    }
    let is_inside = |at: &Point| level.grid.contains(tiling.cell_at(*at));
    let Some(at) = pointer.floor.map(space::point).filter(is_inside) else { return };
    if brush.tool == Tool::Link && level.waypoints.index_at(tiling.cell_at(at)).is_none() {
        return;
    }
    let is_on_walls =
        level.drawing == Drawing::Walls && matches!(brush.tool, Tool::Draw | Tool::Erase);
    let outline = if is_on_walls && (brush.shape != Shape::Free || brush.stroke.is_some()) {
        Outline::dotted(vec![nearest_post(tiling, at)])
    } else if is_on_walls || brush.tool == Tool::Door {
        Outline::of_wall(tiling, tiling.side_at(at))
    } else {
        Outline::of_cell(tiling, tiling.cell_at(at))
    };
    outline.show(
        &mut screen,
        &shot,
        if brush.tool == Tool::Erase { style::BAD } else { style::ACCENT },
    );
}
