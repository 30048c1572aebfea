//! Outlines in the editor: what a click would touch, and the guards' patrols.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::tools::Brush;
use crate::{
    game::{
        mode::Mode,
        view::{camera::pose::CameraPose, outline::FloorOutline, pointer::Pointer},
        widgets::{
            screen::{Screen, UiSet},
            style, theme,
        },
        world::{current_level::CurrentLevel, space},
    },
    grid::Point,
    level::{
        Drawing, Guard,
        edit::{Shape, Tool, nearest_post},
    },
};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        EguiPrimaryContextPass,
        outline.in_set(UiSet::Overlays).run_if(in_state(Mode::Edit)),
    );
}

fn outline(
    mut screen: Screen,
    (pointer, pose): (Res<Pointer>, Res<CameraPose>),
    (brush, current): (Res<Brush>, Res<CurrentLevel>),
) {
    let level = current.level();
    let tiling = level.grid.tiling();
    for Guard { patrol } in &level.guards {
        let circuit = patrol.iter().chain(&patrol[..1]).map(|&cell| tiling.centre(cell));
        FloorOutline::dotted(circuit.collect()).show(
            &mut screen,
            &pose,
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
        FloorOutline::dotted(vec![nearest_post(tiling, at)])
    } else if is_on_walls || brush.tool == Tool::Door {
        FloorOutline::of_wall(tiling, tiling.side_at(at))
    } else {
        FloorOutline::of_cell(tiling, tiling.cell_at(at))
    };
    outline.show(
        &mut screen,
        &pose,
        if brush.tool == Tool::Erase { style::BAD } else { style::ACCENT },
    );
}
