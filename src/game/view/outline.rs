//! Lines on the floor, drawn over the 3D view, such as around what a click would change.

use bevy_egui::egui::{Color32, Stroke};

use super::camera::pose::CameraPose;
use crate::{
    game::{widgets::screen::Screen, world::space},
    grid::{Cell, Direction, Point, Tiling},
};

pub(crate) struct FloorOutline {
    points: Vec<Point>,
    has_dots: bool,
}

impl FloorOutline {
    pub fn dotted(points: Vec<Point>) -> Self {
        Self { points, has_dots: true }
    }

    pub fn of_wall(tiling: Tiling, (cell, side): (Cell, Direction)) -> Self {
        Self::dotted(tiling.ends(cell, side).to_vec())
    }

    pub fn of_cell(tiling: Tiling, cell: Cell) -> Self {
        let points = tiling.corners(cell).chain(tiling.corners(cell).take(1)).collect();
        Self { points, has_dots: false }
    }

    pub fn show(&self, screen: &mut Screen, pose: &CameraPose, colour: Color32) {
        screen.show("outline", |view| {
            let rect = view.max_rect();
            let on_screen = |&point: &Point| pose.on_screen(rect, space::on_floor(point));
            let Some(points) = self.points.iter().map(on_screen).collect::<Option<Vec<_>>>() else {
                return;
            };
            let painter = view.painter_at(rect);
            for &point in points.iter().filter(|_| self.has_dots) {
                painter.circle_filled(point, 4.5, colour);
            }
            // Segments are drawn one by one, since a line that doubles back has no proper mitre
            // joint.
            for ends in points.windows(2) {
                painter.line_segment([ends[0], ends[1]], Stroke::new(3.0, colour));
            }
        });
    }
}
