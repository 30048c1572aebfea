//! The buttons that choose a tool, its settings, and a line on how to use it.

use bevy_egui::egui::{self, Ui};
use egui_phosphor::regular as icon;

use super::{inspector, tools::Brush};
use crate::{
    game::{
        input::bindings::Action,
        widgets::{
            action_controls::with_key,
            controls::{button, muted, row, segments, switch},
        },
        world::current_level::CurrentLevel,
    },
    level::{
        Drawing, GoalRule, Level,
        edit::{Shape, Tool},
        limits,
    },
};

/// The rows of buttons. Each has its tool, icon and name.
const TOOLS: [&[(Tool, &str, &str)]; 4] = [
    &[
        (Tool::Draw, icon::PENCIL_SIMPLE, "Draw"),
        (Tool::Erase, icon::ERASER, "Erase"),
        (Tool::Terrain, icon::WAVES, "Terrain"),
    ],
    &[
        (Tool::Start, icon::NAVIGATION_ARROW, "Start"),
        (Tool::Goal, icon::DIAMOND, "Goal"),
        (Tool::Portal, icon::SPIRAL, "Portal"),
    ],
    &[
        (Tool::Door, icon::DOOR, "Door"),
        (Tool::Rotor, icon::ARROWS_CLOCKWISE, "Rotor"),
        (Tool::Guard, icon::SHIELD, "Guard"),
        (Tool::Rival, icon::SWORD, "Rival"),
    ],
    &[(Tool::Waypoint, icon::MAP_PIN, "Waypoint"), (Tool::Link, icon::GRAPH, "Link")],
];
const SHAPES: [(Shape, &str, &str); 3] = [
    (Shape::Free, icon::SCRIBBLE, "Free"),
    (Shape::Line, icon::LINE_SEGMENT, "Line"),
    (Shape::Rectangle, icon::RECTANGLE, "Rectangle"),
];

pub(super) fn show(ui: &mut Ui, brush: &mut Brush, current: &mut CurrentLevel) {
    let context = ui.ctx().clone();
    let entry = |picture: &str, name: &str, action: Action, is_on: bool| {
        (button(picture, name).selected(is_on), with_key(&context, name, action))
    };
    ui.spacing_mut().item_spacing.y = 4.0;
    for tools in TOOLS {
        let entries = tools.iter().map(|&(tool, picture, name)| {
            entry(picture, name, Action::PickTool(tool), tool == brush.tool)
        });
        if let Some(index) = segments(ui, entries) {
            brush.tool = tools[index].0;
        }
    }
    ui.add_space(4.0);
    let cost_field = |ui: &mut Ui, cost: &mut f64| {
        let field = egui::DragValue::new(cost).range(0.1..=99.0).speed(0.05).max_decimals(1);
        ui.add_sized([52.0, 28.0], field);
    };
    match brush.tool {
        Tool::Portal => row(ui, "Cost", |ui| {
            cost_field(ui, &mut brush.portal_cost);
            let tip = "With no way back";
            brush.one_way ^= switch(ui, brush.one_way, icon::ARROW_RIGHT, "One way", tip).clicked();
        }),
        Tool::Door | Tool::Rotor => row(ui, "Changes", |ui| {
            ui.label(muted("every"));
            ui.add_sized(
                [52.0, 28.0],
                egui::DragValue::new(&mut brush.every).range(limits::EVERY).speed(0.05),
            );
            ui.label(muted("moves"));
        }),
        Tool::Waypoint | Tool::Link => inspector::show(ui, brush, current),
        tool => {
            let entries = SHAPES.map(|(shape, picture, name)| {
                entry(picture, name, Action::PickShape(shape), shape == brush.shape)
            });
            let has_shapes = matches!(tool, Tool::Draw | Tool::Erase | Tool::Terrain);
            if let Some(index) = ui.add_enabled_ui(has_shapes, |ui| segments(ui, entries)).inner {
                brush.shape = SHAPES[index].0;
            }
        }
    }
    if brush.tool == Tool::Terrain {
        row(ui, "Step cost", |ui| {
            cost_field(ui, &mut brush.cost);
            ui.label(muted("1 is plain ground"));
        });
    }
}

pub(super) fn advice(brush: &Brush, level: &Level) -> &'static str {
    match (brush.tool, brush.shape, level.drawing) {
        (Tool::Start, ..) => "Click a cell, and drag the way to face.",
        (Tool::Goal, ..) => "Click to add or remove a goal. Drag to move one.",
        (Tool::Portal, ..) => "Drag from one cell to another. Click an end to remove it.",
        (Tool::Door, ..) => "Click between two open cells. Click a door to remove it.",
        (Tool::Rotor, ..) => "Click a cell to add or remove one. Drag the way it opens.",
        (Tool::Guard, ..) => "Drag a patrol, and on from its last stop. Click one to remove it.",
        (Tool::Rival, ..) if level.goals.is_empty() => "A treasure hunt needs a goal first.",
        (Tool::Rival, ..) if level.goal_rule == GoalRule::InOrder => {
            "Treasures have no order. Set the goals to Any or All first."
        }
        (Tool::Rival, ..) => "Click where the rival starts. The goals become treasures.",
        (Tool::Waypoint, ..) => {
            "Click a cell to add a waypoint, or one to change it. Drag to move it."
        }
        (Tool::Link, ..) if level.waypoints.points.len() < 2 => "A link needs two waypoints first.",
        (Tool::Link, ..) => "Drag from one waypoint to another. Click a link to change it.",
        (_, Shape::Line, _) => "Drag from one end to the other.",
        (_, Shape::Rectangle, _) => "Drag from corner to corner.",
        (Tool::Draw, _, Drawing::Walls) => "Click or drag along the lines between cells.",
        (Tool::Draw, _, Drawing::Blocks) => "Drag over cells to fill them.",
        (Tool::Terrain, ..) => "Drag over cells to give them this cost.",
        (Tool::Erase, ..) => "Drag over or through what should go.",
    }
}
