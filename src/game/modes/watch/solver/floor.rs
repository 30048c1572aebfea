//! The solver's drawing in the scene: colours, labels, believed walls and its trail.

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::{
    live::{Live, SolverRun},
    map::paint_label,
    playing::{body, floor_point},
};
use crate::{
    game::{
        frame::FrameSet,
        mode::Mode,
        view::{
            camera::pose::CameraPose,
            scene::sketch::{Layer, Sketch, SketchLayers, rgba},
            shown::{Belief, Beliefs},
        },
        widgets::{
            screen::{Screen, UiSet},
            theme,
        },
        world::space::{self, CELL},
    },
    grid::{Cell, Direction, Tiling},
};

/// No labels are drawn when cells are fewer points wide than this, as they could not be read.
const SMALLEST_CELL: f32 = 18.0;
const WRONG_WALL_HEIGHT: f32 = 0.95;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, draw.in_set(FrameSet::Follow).run_if(in_state(Mode::Watch)))
        .add_systems(
            EguiPrimaryContextPass,
            labels.in_set(UiSet::Overlays).run_if(in_state(Mode::Watch)),
        )
        .add_systems(OnExit(Mode::Watch), leave);
}

fn leave(mut layers: SketchLayers, run: Option<ResMut<SolverRun>>) {
    layers.wipe();
    if let Some(Ok(live)) = run.map(|run| &mut run.into_inner().live) {
        live.is_floor_stale = true;
    }
}

fn draw(run: Option<ResMut<SolverRun>>, mut beliefs: ResMut<Beliefs>, mut layers: SketchLayers) {
    let Some(Ok(live)) = run.map(|run| &mut run.into_inner().live) else {
        if !beliefs.0.is_empty() {
            beliefs.0.clear();
            layers.wipe();
        }
        return;
    };
    if !std::mem::take(&mut live.is_floor_stale) {
        return;
    }
    let (grid, moves) = (live.grid(), live.step().moves);
    let belief = |cell| Belief {
        is_walked: live.walked.has_entered(grid, cell, moves),
        walls: Direction::SQUARE.map(|side| live.drawing.at(cell).has_wall(side)),
    };
    beliefs.0 = grid.cells().map(belief).collect();
    layers.show(Layer::Ground, ground(live));
    layers.show(Layer::Figures, faults(live));
}

fn centre(cell: Cell) -> Vec3 {
    space::centre(Tiling::Square, cell)
}

fn ground(live: &Live) -> Sketch {
    let mut sketch = Sketch::default();
    for (cell, art) in live.drawing.cells() {
        if let Some(colour) = art.colour() {
            let corner = |(x, z): (f32, f32)| centre(cell) + Vec3::new(x, 0.0, z) * CELL * 0.44;
            sketch.patch(
                [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)].map(corner),
                rgba(colour, 0.92),
            );
        }
    }
    for [from, to] in live.walked.half_steps(live.steps_shown()) {
        sketch.line(floor_point(from), floor_point(to), 0.05, rgba(theme::TRAIL, 0.5));
    }
    sketch
}

/// The believed walls that are not there, and the place of a crash.
fn faults(live: &Live) -> Sketch {
    let (mut sketch, up) = (Sketch::default(), Vec3::Y * WRONG_WALL_HEIGHT);
    for (cell, side) in live.wrong_walls() {
        let (middle, half) = (
            centre(cell) + space::unit(side) * CELL / 2.0,
            space::unit(side.turned(1)) * CELL * 0.44,
        );
        let (left, right) = (middle - half, middle + half);
        sketch.line(left, right, 0.7, rgba(theme::HIT, 0.4));
        sketch.patch([left, right, right + up, left + up], rgba(theme::HIT, 0.7));
        sketch.line(left + up, right + up, 0.22, rgba(theme::HIT, 1.0));
    }
    if live.step().is_crash() {
        sketch.dot(floor_point(live.step().pose), 0.48, rgba(theme::HIT, 0.8));
    }
    sketch
}

fn labels(mut screen: Screen, run: If<Res<SolverRun>>, pose: Res<CameraPose>) {
    let Ok(live) = &run.live else { return };
    screen.show("solver's labels", |view| {
        let rect = view.max_rect();
        let (painter, size) = (view.painter_at(rect), pose.cell_size(rect));
        // In first person, labels would show through walls.
        if size < SMALLEST_CELL || pose.immersion > 0.5 {
            return;
        }
        // The label under the mouse would hide it. The panel gives that one.
        let under = space::cell_at(Tiling::Square, body(live).translation);
        for (cell, art) in
            live.drawing.cells().filter(|(cell, art)| !art.label().is_empty() && *cell != under)
        {
            let at = pose.on_screen(rect, centre(cell));
            if let Some(at) = at.filter(|&at| rect.contains(at)) {
                paint_label(&painter, at, size * 0.78, art);
            }
        }
    });
}
