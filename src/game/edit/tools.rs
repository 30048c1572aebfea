//! Drawing with the pointer, the keys that pick a tool, and the outline of what a click would touch.

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};

use super::{Draft, is_editing};
use crate::{
    game::{
        FrameSet, Mode,
        camera::Shot,
        keys::Keys,
        space::CELL,
        ui::{Pointer, Screen, UiSet, style},
    },
    grid::{Cell, Direction},
    level::{
        Drawing,
        edit::{Gesture, Point, Shape, Stroke, Tool, nearest_wall},
    },
};

/// Each with its name and its key.
pub(super) const TOOLS: [(Tool, &str, &str); 6] = [
    (Tool::Draw, "Draw", "d"),
    (Tool::Erase, "Erase", "e"),
    (Tool::Terrain, "Terrain", "t"),
    (Tool::Start, "Start", "s"),
    (Tool::Goal, "Goal", "g"),
    (Tool::Portal, "Portal", "p"),
];
pub(super) const SHAPES: [(Shape, &str, &str); 3] =
    [(Shape::Free, "Free", "f"), (Shape::Line, "Line", "l"), (Shape::Rectangle, "Rectangle", "r")];

pub(super) fn plugin(app: &mut App) {
    let input = (obey_keys, draw).chain().in_set(FrameSet::Input);
    app.insert_resource(Brush { cost: 4.0, portal_cost: 1.0, ..default() })
        .add_systems(Update, input.run_if(is_editing).run_if(resource_exists::<Draft>))
        .add_systems(Update, drop_stroke.in_set(FrameSet::Direct).run_if(resource_changed::<Mode>))
        .add_systems(EguiPrimaryContextPass, outline.in_set(UiSet::Overlays).run_if(is_editing));
}

#[derive(Resource, Default)]
pub(super) struct Brush {
    pub tool: Tool,
    pub shape: Shape,
    /// Of the terrain that it paints.
    pub cost: f64,
    pub portal_cost: f64,
    pub one_way: bool,
    stroke: Option<Stroke>,
}

fn point(floor: Vec3) -> Point {
    Point { x: floor.x / CELL, y: floor.z / CELL }
}

fn drop_stroke(mut brush: ResMut<Brush>) {
    brush.stroke = None;
}

fn obey_keys(keys: Res<Keys>, mut brush: ResMut<Brush>, mut draft: ResMut<Draft>) {
    if brush.stroke.is_some() {
        return;
    }
    for press in keys.fresh() {
        brush.tool = TOOLS
            .iter()
            .find(|(.., key)| press.is_character(key))
            .map_or(brush.tool, |entry| entry.0);
        brush.shape = SHAPES
            .iter()
            .find(|(.., key)| press.is_character(key))
            .map_or(brush.shape, |entry| entry.0);
    }
    for press in keys.chords() {
        if press.is_character("y") || press.is_character("z") && press.with_shift {
            draft.history.redo();
        } else if press.is_character("z") {
            draft.history.undo();
        }
    }
}

fn draw(pointer: Res<Pointer>, mut brush: ResMut<Brush>, mut draft: ResMut<Draft>) {
    let Brush { tool, shape, cost, portal_cost, one_way, stroke } = &mut *brush;
    let at = pointer.floor.map(point);
    if let Some(at) = at.filter(|_| pointer.is_down && stroke.is_none()) {
        draft.history.end_gesture();
        let cost = if *tool == Tool::Portal { *portal_cost } else { *cost };
        *stroke = Some(
            Stroke::begin(*tool, *shape, draft.history.level(), at)
                .with_cost(cost)
                .with_one_way(*one_way),
        );
    }
    let Some(under_way) = stroke else { return };
    if let Some(at) = at {
        under_way.move_to(at);
    }
    draft.history.apply(Gesture::Stroke, &under_way.edits());
    if !pointer.is_down {
        draft.history.end_gesture();
        *stroke = None;
    }
}

fn outline(
    mut screen: Screen,
    (pointer, shot): (Res<Pointer>, Res<Shot>),
    (brush, draft): (Res<Brush>, Res<Draft>),
) {
    let level = draft.history.level();
    let Some(at) = pointer.floor.map(point).filter(|at| level.grid.contains(at.cell())) else {
        return;
    };
    let is_on_walls =
        level.drawing == Drawing::Walls && matches!(brush.tool, Tool::Draw | Tool::Erase);
    let posts = match (is_on_walls, nearest_wall(at), at.cell()) {
        (true, ..) if brush.shape != Shape::Free || brush.stroke.is_some() => vec![at.post()],
        (true, (post, Direction::North), _) => vec![post, post.neighbour(Direction::East)],
        (true, (post, _), _) => vec![post, post.neighbour(Direction::South)],
        (false, _, cell) => [(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]
            .map(|(x, y)| Cell::new(cell.x + x, cell.y + y))
            .to_vec(),
    };
    let colour = if brush.tool == Tool::Erase { style::BAD } else { style::ACCENT };
    screen.show("outline", |view| {
        let rect = view.max_rect();
        let on_screen = |post: Cell| {
            let offset = shot.offset_of(Vec3::new(post.x as f32, 0.0, post.y as f32) * CELL)?;
            Some(rect.center() + egui::vec2(offset.x, offset.y) * rect.height())
        };
        let Some(points) = posts.into_iter().map(on_screen).collect::<Option<Vec<_>>>() else {
            return;
        };
        let painter = view.painter_at(rect);
        for &point in points.iter().filter(|_| is_on_walls) {
            painter.circle_filled(point, 4.5, colour);
        }
        painter.line(points, egui::Stroke::new(3.0, colour));
    });
}
