//! Dragging the start, a goal or walls in any pane changes the level in all of them.

use std::sync::Arc;

use bevy::prelude::*;

use super::state::{Lab, shows_searches};
use crate::{
    game::{
        frame::FrameSet,
        view::pointer::Pointer,
        world::{
            current_level::{CurrentLevel, LevelVersion},
            space,
        },
    },
    grid::{Cell, Point},
    level::{
        Drawing, Level,
        edit::{Edit, Shape, Stroke, Tool},
    },
};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, drag.in_set(FrameSet::Input).run_if(shows_searches));
}

enum Grabbed {
    Start,
    Goal(Cell),
    Brush(Box<Stroke>),
}

struct Drag {
    held: Grabbed,
    /// The offset of the pane in which the drag began.
    shift: Point,
    before: Arc<Level>,
    /// The drag does nothing more once another level is opened or reloaded.
    begun_on: LevelVersion,
}

fn drag(
    (pointer, current): (Res<Pointer>, Res<CurrentLevel>),
    mut lab: ResMut<Lab>,
    mut under_way: Local<Option<Drag>>,
) {
    let version = LevelVersion::of(current.level());
    if under_way.as_ref().is_some_and(|drag| drag.begun_on != version) {
        under_way.take_if(|_| !pointer.is_down);
        return;
    }

    let tiling = lab.level.grid.tiling();
    let in_pane = |shift: Point| pointer.floor.map(|floor| space::point(floor) - shift);
    if under_way.is_none()
        && pointer.is_down
        && let Some(pane) =
            pointer.floor.and_then(|floor| lab.board.pane_at(space::cell_at(tiling, floor)))
    {
        lab.chosen = pane;
        let shift = lab.board.shift(pane);
        let at = in_pane(shift).filter(|&at| lab.level.grid.contains(tiling.cell_at(at)));
        *under_way = at.map(|at| Drag {
            held: pick_up(&lab.level, at),
            shift,
            before: Arc::clone(&lab.level),
            begun_on: version,
        });
    }
    let Some(Drag { held, shift, before, .. }) = &mut *under_way else { return };
    if let Some(at) = in_pane(*shift) {
        // While the pointer is over a block, the start or goal stays in the last open cell.
        let is_free = before.grid.is_open(tiling.cell_at(at));
        let edits = match held {
            Grabbed::Start => is_free.then(|| vec![Edit::Start(tiling.cell_at(at))]),
            Grabbed::Goal(from) => is_free
                .then(|| vec![Edit::Goal(*from, true), Edit::MoveGoal(*from, tiling.cell_at(at))]),
            Grabbed::Brush(stroke) => {
                stroke.move_to(at);
                Some(stroke.edits())
            }
        };
        let mut level = Level::clone(before);
        for edit in edits.iter().flatten() {
            edit.apply(&mut level);
        }
        if edits.is_some() && level != *lab.level {
            lab.level = Arc::new(level);
        }
    }
    if !pointer.is_down {
        *under_way = None;
    }
}

/// What a drag from `at` takes hold of. A stroke that begins on a wall erases, and any other draws.
fn pick_up(level: &Level, at: Point) -> Grabbed {
    let (cell, side) = level.grid.tiling().side_at(at);
    if cell == level.start {
        return Grabbed::Start;
    }
    if level.goals.contains(cell) || level.goals.is_empty() {
        return Grabbed::Goal(cell);
    }
    let is_on_wall = match level.drawing {
        Drawing::Blocks => level.grid.is_solid(cell),
        Drawing::Walls => level.grid.has_wall(cell, side),
    };
    Grabbed::Brush(Box::new(Stroke::begin(
        if is_on_wall { Tool::Erase } else { Tool::Draw },
        Shape::Free,
        level,
        at,
    )))
}
