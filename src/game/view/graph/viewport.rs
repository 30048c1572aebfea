//! Maps cells to points in the graph panel, and back.

use bevy_egui::egui::{Pos2, Rect, Vec2, emath::Rot2, vec2};

use crate::{
    game::world::space,
    grid::{Cell, Direction, Point, Tiling},
};

/// The largest distance between neighbouring nodes in a fitted graph, in points.
const WIDEST_FITTED_PITCH: f32 = 56.0;

/// Which part of the graph is in the panel.
#[derive(Clone, Copy)]
pub(super) struct GraphViewport {
    pub tiling: Tiling,
    /// The rotation from the level's axes to the screen's.
    pub rotation: Rot2,
    /// The point in the middle of the panel, in cells along the level's own axes.
    pub centre: Vec2,
    pub pitch: f32,
}

impl GraphViewport {
    /// The viewport that shows the box between these corners.
    pub fn fitted(tiling: Tiling, corners: (Cell, Cell), rect: Rect, up: Direction) -> Self {
        let known = space::area(tiling, corners);
        let rotation = Rot2::from_angle(-up.hour() as f32 / 12.0 * std::f32::consts::TAU);
        let [centre, size] =
            [known.center(), known.size()].map(|at| vec2(at.x, at.y) / space::CELL);
        let span = Rect::from_center_size(Pos2::ZERO, size).rotate_bb(rotation).size();
        let pitch = ((rect.size() - Vec2::splat(8.0)) / span).min_elem();
        Self { tiling, rotation, centre, pitch: pitch.clamp(0.01, WIDEST_FITTED_PITCH) }
    }

    /// Converts an offset on screen, in points, to one in cells.
    pub fn to_level(self, offset: Vec2) -> Vec2 {
        self.rotation.inverse() * offset / self.pitch
    }

    pub fn position(self, rect: Rect, cell: Cell) -> Pos2 {
        self.place(rect, self.tiling.centre(cell))
    }

    pub fn place(self, rect: Rect, Point { x, y }: Point) -> Pos2 {
        rect.center() + self.rotation * (vec2(x, y) - self.centre) * self.pitch
    }

    /// The part of a box of cells that shows in the panel.
    pub fn visible(self, rect: Rect, (first, last): (Cell, Cell)) -> (Cell, Cell) {
        let sight = rect.expand(self.pitch);
        let corners = [sight.min, sight.right_top(), sight.max, sight.left_bottom()]
            .map(|corner| self.cell_at(rect, corner));
        let (low, high) = corners.into_iter().fold((corners[0], corners[0]), Cell::widen);
        (
            Cell::new(low.x.max(first.x), low.y.max(first.y)),
            Cell::new(high.x.min(last.x), high.y.min(last.y)),
        )
    }

    pub fn cell_at(self, rect: Rect, position: Pos2) -> Cell {
        let point = self.centre + self.to_level(position - rect.center());
        self.tiling.cell_at(Point::new(point.x, point.y))
    }
}
