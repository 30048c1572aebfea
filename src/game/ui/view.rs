//! Gives the 3D view the room that the panels leave, and steers the camera by the pointer in it.

use bevy::prelude::*;
use bevy_egui::{
    EguiPrimaryContextPass,
    egui::{self, PointerButton},
};

use super::{Screen, UiSet};
use crate::game::camera::{Shot, Steering, View, ViewArea};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, steer.in_set(UiSet::View));
}

fn steer(
    mut screen: Screen,
    mut area: ResMut<ViewArea>,
    mut steering: ResMut<Steering>,
    view: Res<View>,
    shot: Res<Shot>,
) {
    let response = screen.show("view", |root| {
        root.interact(
            root.max_rect(),
            root.id().with("scene"),
            egui::Sense::CLICK | egui::Sense::DRAG,
        )
    });
    let pixels = response.rect * response.ctx.pixels_per_point();
    area.0 = Rect {
        min: Vec2::new(pixels.min.x, pixels.min.y).floor(),
        max: Vec2::new(pixels.max.x, pixels.max.y).ceil(),
    };

    let in_heights =
        |offset: egui::Vec2| Vec2::new(offset.x, offset.y) / response.rect.height().max(1.0);
    let drag = in_heights(response.drag_delta());
    let is_overview = matches!(*view, View::Orbit | View::TopDown);
    if response.dragged_by(PointerButton::Primary) && *view != View::TopDown {
        steering.turn(*view, drag);
    } else if response.dragged() && is_overview {
        steering.slide(&shot, drag);
    }
    if let Some(pointer) = response.hover_pos() {
        let amount = response
            .ctx
            .input(|input| input.smooth_scroll_delta.y / 700.0 + input.zoom_delta().ln());
        let ground = shot.floor_point(in_heights(pointer - response.rect.center()));
        steering.zoom_in(&shot, amount, ground.filter(|_| is_overview));
    }
    if response.double_clicked() {
        *steering = Steering::default();
    }
}
