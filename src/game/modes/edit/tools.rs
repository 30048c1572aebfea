//! The brush: keys pick its tool, and the pointer draws with it.

use bevy::prelude::*;

use crate::{
    game::{
        frame::FrameSet,
        input::{actions::Actions, bindings::Action},
        mode::Mode,
        view::pointer::Pointer,
        world::{
            current_level::{CurrentLevel, LevelChange, OpenLevel},
            space,
        },
    },
    level::{
        Level, Origin, builtin,
        edit::{Edit, Gesture, GraphEdit, Part, Shape, Stroke, Tool},
        limits,
    },
};

pub(super) fn plugin(app: &mut App) {
    // `Pointer` holds the last frame's input, so it is handled before this frame's keys.
    let input = (draw, handle_actions).chain().in_set(FrameSet::Input);
    app.insert_resource(Brush {
        cost: 4.0,
        portal_cost: 1.0,
        every: limits::DEFAULT_EVERY,
        ..default()
    })
    .add_systems(Update, input.run_if(in_state(Mode::Edit)))
    .add_systems(Update, drop_stroke.in_set(FrameSet::SetUp).run_if(level_was_replaced))
    .add_systems(OnExit(Mode::Edit), drop_stroke);
}

#[derive(Resource, Default)]
pub(super) struct Brush {
    pub tool: Tool,
    pub shape: Shape,
    /// The step cost that the Terrain tool paints.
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

    /// The selected waypoint or link, if its tool is active and no undo has removed it.
    pub fn selection(&self, level: &Level) -> Option<Part> {
        self.selected.filter(|&part| {
            let tool = if matches!(part, Part::Link(_)) { Tool::Link } else { Tool::Waypoint };
            tool == self.tool && level.waypoints.has(part)
        })
    }
}

fn level_was_replaced(mut changes: MessageReader<LevelChange>) -> bool {
    changes.read().filter(|&&change| change != LevelChange::Edited).count() > 0
}

fn drop_stroke(mut brush: ResMut<Brush>) {
    (brush.stroke, brush.selected) = (None, None);
}

fn handle_actions(
    (actions, mut brush): (Res<Actions>, ResMut<Brush>),
    mut current: ResMut<CurrentLevel>,
    mut open: MessageWriter<OpenLevel>,
) {
    for action in actions.iter() {
        match action {
            // A stroke that is under way keeps the tool that it began with.
            Action::PickTool(tool) => brush.tool = tool,
            Action::PickShape(shape) => brush.shape = shape,
            _ if brush.stroke.is_some() => {}
            Action::Undo => current.history.undo(),
            Action::Redo => current.history.redo(),
            Action::NewLevel => _ = open.write(OpenLevel(Origin::Builtin(&builtin::BLANK))),
            Action::RemoveSelected => {
                if let Some(part) = brush.selection(current.level()) {
                    current.history.apply(Gesture::Single, &[Edit::Graph(GraphEdit::Remove(part))]);
                    brush.selected = None;
                }
            }
            _ => {}
        }
    }
}

fn draw(pointer: Res<Pointer>, mut brush: ResMut<Brush>, mut current: ResMut<CurrentLevel>) {
    let Brush { tool, shape, cost, portal_cost, one_way, every, stroke, selected, .. } =
        &mut *brush;
    let at = pointer.floor.map(space::point);
    if let Some(at) = at.filter(|_| pointer.is_down && stroke.is_none()) {
        current.history.end_gesture();
        let cost = if *tool == Tool::Portal { *portal_cost } else { *cost };
        *stroke = Some(
            Stroke::begin(*tool, *shape, current.level(), at)
                .with_cost(cost)
                .with_one_way(*one_way)
                .with_every(*every),
        );
    }
    let Some(under_way) = stroke else { return };
    if let Some(at) = at {
        under_way.move_to(at);
    }
    current.history.apply(Gesture::Stroke, &under_way.edits());
    *selected = under_way.selection(current.level());
    if !pointer.is_down {
        current.history.end_gesture();
        *stroke = None;
    }
}
