//! The crowd, its target and items, and the danger on the floor.

use bevy::{math::DVec2, prelude::*};

use super::{Scene, shows_crowd};
use crate::{
    crowd::{Planner, Quest},
    game::{
        lab::{Lab, LabSet},
        scene::{
            sketch::{Easel, Layer, Sketch, ink},
            theme,
        },
        space::CELL,
    },
    grid::Cell,
};

/// Beyond this many cells the field's arrows are too small to see.
const MOST_ARROWS: usize = 10_000;
pub(super) const WAITING: u32 = 0xF2703A;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, draw.in_set(LabSet::Show).run_if(shows_crowd));
}

fn draw(lab: Res<Lab>, mut scene: ResMut<Scene>, mut easel: Easel) {
    if std::mem::take(&mut scene.is_repainted) {
        easel.show(Layer::Ground, danger(&lab, &scene));
    }
    if std::mem::take(&mut scene.has_moved) {
        easel.show(Layer::Figures, figures(&lab, &scene));
    }
}

fn in_cell(lab: &Lab, cell: Cell, x: f64, y: f64) -> Vec3 {
    lab.board.floor(0, DVec2::new(f64::from(cell.x) + x, f64::from(cell.y) + y))
}

fn danger(lab: &Lab, scene: &Scene) -> Sketch {
    let mut sketch = Sketch::default();
    for cell in lab.level.grid.cells().filter(|&cell| scene.crowd.danger(cell) > 0.0) {
        let corners = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)];
        let colour = ink(theme::GUARD, 0.6 * scene.crowd.danger(cell));
        sketch.patch(corners.map(|(x, y)| in_cell(lab, cell, x, y)), colour);
    }
    sketch
}

fn figures(lab: &Lab, scene: &Scene) -> Sketch {
    let (mut sketch, crowd, grid) = (Sketch::default(), &scene.crowd, &lab.level.grid);
    let centre = |cell: Cell| in_cell(lab, cell, 0.5, 0.5);
    if scene.orders.planner == Planner::Field && grid.cell_count() <= MOST_ARROWS {
        for (cell, next) in grid.cells().filter_map(|cell| Some((cell, crowd.flow(cell)?))) {
            let way = (centre(next) - centre(cell)).normalize_or_zero() * 0.26 * CELL;
            let (tail, side) = (centre(cell) - way, way.cross(Vec3::Y) * 0.55);
            sketch.patch([centre(cell) + way, tail + side, tail - side], ink(0xBFD4FF, 0.16));
        }
    }
    let radius = crowd.radius();
    let (planned, waiting) = (ink(theme::AGENT, 1.0), ink(WAITING, 1.0));
    for pose in crowd.agents() {
        let at = lab.board.floor(0, pose.at.as_dvec2()).with_y(radius * CELL);
        sketch.ball(at, radius, if pose.has_plan { planned } else { waiting });
    }
    // Large enough to find in a large level.
    let size = (grid.width().max(grid.height()) as f32 / 90.0).max(0.3);
    let (prizes, size, colour) = match scene.orders.quest {
        Quest::Chase => (std::slice::from_ref(&scene.orders.target), size, theme::GOAL),
        Quest::Items => (crowd.items(), size * 0.7, theme::TRAIL),
    };
    for &cell in prizes {
        let at = centre(cell).with_y(size * CELL);
        sketch.ball(at, size * 1.18, ink(0x0A0E1C, 1.0));
        sketch.ball(at, size, ink(colour, 1.0));
    }
    sketch
}
