//! Drawing with the pointer, the keys that pick a tool, and the outline of what a click would touch.

use bevy::{input::keyboard::Key, prelude::*};
use bevy_egui::EguiPrimaryContextPass;

use super::{Draft, is_editing};
use crate::{
    game::{
        FrameSet, Mode,
        camera::Shot,
        keys::Keys,
        scene::theme,
        space,
        ui::{Outline, Pointer, Screen, UiSet, style},
    },
    grid::Point,
    level::{
        Drawing, Guard, Level,
        edit::{Edit, Gesture, GraphEdit, Part, Shape, Stroke, Tool, nearest_post},
        limits,
    },
};

/// Each with its name and its key.
pub(super) const TOOLS: [(Tool, &str, &str); 12] = [
    (Tool::Draw, "Draw", "d"),
    (Tool::Erase, "Erase", "e"),
    (Tool::Terrain, "Terrain", "t"),
    (Tool::Start, "Start", "s"),
    (Tool::Goal, "Goal", "g"),
    (Tool::Portal, "Portal", "p"),
    (Tool::Door, "Door", "o"),
    (Tool::Rotor, "Rotor", "c"),
    (Tool::Guard, "Guard", "u"),
    (Tool::Rival, "Rival", "v"),
    (Tool::Waypoint, "Waypoint", "w"),
    (Tool::Link, "Link", "k"),
];
pub(super) const SHAPES: [(Shape, &str, &str); 3] =
    [(Shape::Free, "Free", "f"), (Shape::Line, "Line", "l"), (Shape::Rectangle, "Rectangle", "r")];

pub(super) fn plugin(app: &mut App) {
    let input = (obey_keys, draw).chain().in_set(FrameSet::Input);
    app.insert_resource(Brush {
        cost: 4.0,
        portal_cost: 1.0,
        every: limits::DEFAULT_EVERY,
        ..default()
    })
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
    /// The moves between the changes of a door or a rotor.
    pub every: u32,
    pub stroke: Option<Stroke>,
    /// What the last stroke made or touched. Read it through [`Self::selection`].
    pub selected: Option<Part>,
    /// The text in the field for a waypoint's name.
    pub typed_name: String,
}

impl Brush {
    pub fn edits_graph(&self) -> bool {
        matches!(self.tool, Tool::Waypoint | Tool::Link)
    }

    /// Only while its tool is chosen, and unless an undo has taken it away.
    pub fn selection(&self, level: &Level) -> Option<Part> {
        self.selected.filter(|&part| {
            let tool = if matches!(part, Part::Link(_)) { Tool::Link } else { Tool::Waypoint };
            tool == self.tool && level.waypoints.has(part)
        })
    }
}

fn drop_stroke(mut brush: ResMut<Brush>) {
    (brush.stroke, brush.selected) = (None, None);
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
        if matches!(press.key, Key::Delete | Key::Backspace)
            && let Some(part) = brush.selection(draft.history.level())
        {
            draft.history.apply(Gesture::Single, &[Edit::Graph(GraphEdit::Remove(part))]);
            brush.selected = None;
        }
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
    let Brush { tool, shape, cost, portal_cost, one_way, every, stroke, selected, .. } =
        &mut *brush;
    let at = pointer.floor.map(space::point);
    if let Some(at) = at.filter(|_| pointer.is_down && stroke.is_none()) {
        draft.history.end_gesture();
        let cost = if *tool == Tool::Portal { *portal_cost } else { *cost };
        *stroke = Some(
            Stroke::begin(*tool, *shape, draft.history.level(), at)
                .with_cost(cost)
                .with_one_way(*one_way)
                .with_every(*every),
        );
    }
    let Some(under_way) = stroke else { return };
    if let Some(at) = at {
        under_way.move_to(at);
    }
    draft.history.apply(Gesture::Stroke, &under_way.edits());
    *selected = under_way.selection(draft.history.level());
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
