//! The brush: keys pick its tool, and the pointer draws with it.

use bevy::{input::keyboard::Key, prelude::*};

use super::{Draft, is_editing};
use crate::{
    game::{FrameSet, Mode, keys::Keys, space, ui::Pointer},
    level::{
        Level,
        edit::{Edit, Gesture, GraphEdit, Part, Shape, Stroke, Tool},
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
    .add_systems(Update, drop_stroke.in_set(FrameSet::Direct).run_if(resource_changed::<Mode>));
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
