//! Draws the crowd, its target and items, and the danger on the floor.

use bevy::{math::DVec2, prelude::*};

use super::simulation::{CrowdSimulation, shows_crowd};
use crate::{
    crowd::{Objective, Planner},
    game::{
        modes::lab::state::{Lab, LabSet},
        view::scene::sketch::{Layer, Sketch, SketchLayers, rgba},
        widgets::theme,
        world::space::CELL,
    },
    grid::Cell,
};

/// Beyond this many cells the field's arrows are too small to see.
const MOST_ARROWS: usize = 10_000;
pub(super) const NO_PATH: u32 = 0xF2703A;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, draw.in_set(LabSet::Show).run_if(shows_crowd));
}

fn draw(lab: Res<Lab>, mut simulation: ResMut<CrowdSimulation>, mut layers: SketchLayers) {
    if std::mem::take(&mut simulation.has_danger_changed) || lab.is_redrawn {
        layers.show(Layer::Ground, danger(&lab, &simulation));
    }
    if std::mem::take(&mut simulation.has_moved) || lab.is_redrawn {
        layers.show(Layer::Figures, figures(&lab, &simulation));
    }
}

fn in_cell(lab: &Lab, cell: Cell, x: f64, y: f64) -> Vec3 {
    lab.board.floor(0, DVec2::new(f64::from(cell.x) + x, f64::from(cell.y) + y))
}

fn danger(lab: &Lab, simulation: &CrowdSimulation) -> Sketch {
    let mut sketch = Sketch::default();
    for cell in lab.level.grid.cells().filter(|&cell| simulation.crowd.danger(cell) > 0.0) {
        let corners = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)];
        let colour = rgba(theme::GUARD, 0.6 * simulation.crowd.danger(cell));
        sketch.patch(corners.map(|(x, y)| in_cell(lab, cell, x, y)), colour);
    }
    sketch
}

fn figures(lab: &Lab, simulation: &CrowdSimulation) -> Sketch {
    let (mut sketch, crowd, grid) = (Sketch::default(), &simulation.crowd, &lab.level.grid);
    let centre = |cell: Cell| in_cell(lab, cell, 0.5, 0.5);
    if simulation.settings.planner == Planner::Field && grid.cell_count() <= MOST_ARROWS {
        for (cell, next) in grid.cells().filter_map(|cell| Some((cell, crowd.flow(cell)?))) {
            let way = (centre(next) - centre(cell)).normalize_or_zero() * 0.26 * CELL;
            let (tail, side) = (centre(cell) - way, way.cross(Vec3::Y) * 0.55);
            sketch.patch([centre(cell) + way, tail + side, tail - side], rgba(0xBFD4FF, 0.16));
        }
    }
    let radius = crowd.radius();
    let (planned, unplanned) = (rgba(theme::AGENT, 1.0), rgba(NO_PATH, 1.0));
    for pose in crowd.agents() {
        let at = lab.board.floor(0, pose.at.as_dvec2()).with_y(radius * CELL);
        sketch.ball(at, radius, if pose.is_unplanned { unplanned } else { planned });
    }
    // The target and the items grow with the level, so that they stay easy to spot.
    let size = (grid.width().max(grid.height()) as f32 / 90.0).max(0.3);
    let (prizes, size, colour) = match simulation.settings.objective {
        Objective::Chase => (std::slice::from_ref(&simulation.settings.target), size, theme::GOAL),
        Objective::Items => (crowd.items(), size * 0.7, theme::TRAIL),
    };
    for &cell in prizes {
        let at = centre(cell).with_y(size * CELL);
        sketch.ball(at, size * 1.18, rgba(0x0A0E1C, 1.0));
        sketch.ball(at, size, rgba(colour, 1.0));
    }
    sketch
}
