//! The fields that describe the level as a whole.

use std::sync::Arc;

use bevy_egui::egui::{self, Ui};
use egui_phosphor::regular as icon;

use crate::{
    game::{
        widgets::controls::{button, picker, row, segments, switch},
        world::current_level::{CurrentLevel, check_size},
    },
    grid::Tiling,
    level::{
        Challenge, Clue, Diagnostic, Drawing, GoalRule, Level,
        edit::{Edit, Gesture},
        limits,
    },
};

/// The icon for each [`crate::grid::Direction`], in the order of its variants.
const ARROWS: [&str; 8] = [
    icon::ARROW_UP,
    icon::ARROW_RIGHT,
    icon::ARROW_DOWN,
    icon::ARROW_LEFT,
    icon::ARROW_UP_RIGHT,
    icon::ARROW_DOWN_RIGHT,
    icon::ARROW_DOWN_LEFT,
    icon::ARROW_UP_LEFT,
];

pub(super) fn show(ui: &mut Ui, current: &mut CurrentLevel) -> Result<(), Diagnostic> {
    let level = Arc::clone(current.level());
    let mut change = |field: &'static str, is_changed: bool, edit: Edit| {
        if is_changed {
            current.history.apply(Gesture::Field(field), &[edit]);
        }
    };
    let text = |ui: &mut Ui, field: egui::TextEdit| {
        ui.add(field.desired_width(f32::INFINITY).margin(egui::vec2(6.0, 4.0))).changed()
    };
    let (mut name, mut description) = (level.name.clone(), level.description.clone());
    change(
        "name",
        row(ui, "Name", |ui| text(ui, egui::TextEdit::singleline(&mut name))),
        Edit::Name(name),
    );
    let is_changed = row(ui, "Description", |ui| {
        text(ui, egui::TextEdit::multiline(&mut description).desired_rows(2))
    });
    change("description", is_changed, Edit::Description(description));

    let (mut width, mut height, mut depth) = (level.grid.width(), level.grid.height(), level.depth);
    let side = |ui: &mut Ui, cells: &mut i32| {
        let field = egui::DragValue::new(cells)
            .range(1..=limits::WINDOW_SIDE)
            .speed(0.1)
            .update_while_editing(false);
        ui.add_sized([52.0, 26.0], field).on_hover_text("Drag, or click and type").changed()
    };
    let is_changed = row(ui, "Size", |ui| {
        let is_wider = side(ui, &mut width);
        ui.label("×");
        side(ui, &mut height) || is_wider
    });
    change("size", is_changed, Edit::Resize(width, height));
    let field = egui::DragValue::new(&mut depth)
        .range(limits::DEPTH)
        .speed(0.05)
        .update_while_editing(false);
    let (is_deeper, flips_diagonals) = row(ui, "Depth", |ui| {
        let is_deeper = ui.add_sized([52.0, 26.0], field).changed();
        let tip = "Also sense the side walls of the cells ahead";
        (is_deeper, switch(ui, level.diagonal_sensors, icon::ARROWS_OUT, "Diagonal", tip).clicked())
    });
    change("depth", is_deeper, Edit::Depth(depth));
    change("diagonal", flips_diagonals, Edit::DiagonalSensors(!level.diagonal_sensors));

    let ways = level.grid.tiling().directions();
    let facings = ways.iter().map(|&way| {
        (button(ARROWS[way as usize], "").selected(way == level.facing), format!("{way:?}"))
    });
    if let Some(index) = row(ui, "Facing", |ui| segments(ui, facings)) {
        change("facing", true, Edit::Facing(ways[index]));
    }
    let rules = [
        (GoalRule::Any, "Any", "The first goal ends the run"),
        (GoalRule::All, "All", "Every goal, in any order"),
        (GoalRule::InOrder, "In order", "Every goal, by its number. Not in a treasure hunt"),
    ];
    if let Some(rule) = choose(ui, "Goals", level.goal_rule, &rules) {
        change("goals", true, Edit::GoalRule(rule));
    }
    let redrawn = tiling_and_drawing(ui, current, &level);
    let challenge = challenge(ui, &level);
    if challenge != level.challenge {
        current.history.apply(Gesture::Field("challenge"), &[Edit::Challenge(challenge)]);
    }
    redrawn
}

/// What a player is told and asked, as the user now wants it.
fn challenge(ui: &mut Ui, level: &Level) -> Challenge {
    let mut wanted = level.challenge;
    let name = |clue: Option<Clue>| match clue {
        None => "None",
        Some(Clue::Beacon) => "Beacon",
        Some(Clue::Bearing) => "Bearing",
        Some(Clue::Distance) => "Distance",
    };
    row(ui, "Clue", |ui| {
        let clues = [None, Some(Clue::Beacon), Some(Clue::Bearing), Some(Clue::Distance)];
        picker(ui, "clue", 96.0, &mut wanted.clue, clues, name);
        let tip = "Show a player how far the level reaches";
        wanted.shows_outline ^=
            switch(ui, wanted.shows_outline, icon::SELECTION, "Outline", tip).clicked();
    });
    let mut par = wanted.par.unwrap_or(0);
    let field = egui::DragValue::new(&mut par)
        .range(0..=*limits::PAR.end())
        .speed(0.2)
        .update_while_editing(false)
        .custom_formatter(
            |par, _| if par < 1.0 { "Measured".to_owned() } else { format!("{par:.0}") },
        );
    let tip = "The most moves that earn three stars. With 0, the game measures it";
    row(ui, "Par", |ui| ui.add_sized([96.0, 26.0], field).on_hover_text(tip));
    Challenge { par: (par > 0).then_some(par), ..wanted }
}

/// A row of choices, each with its name and tooltip. Returns the choice if it has changed.
fn choose<Choice: Copy + PartialEq>(
    ui: &mut Ui,
    title: &str,
    current: Choice,
    choices: &[(Choice, &str, &str)],
) -> Option<Choice> {
    let entries = (choices.iter()).map(|&(choice, name, tip)| {
        (egui::Button::new(name).selected(choice == current), tip.to_owned())
    });
    row(ui, title, |ui| segments(ui, entries))
        .map(|index| choices[index].0)
        .filter(|&new| new != current)
}

fn tiling_and_drawing(
    ui: &mut Ui,
    current: &mut CurrentLevel,
    level: &Level,
) -> Result<(), Diagnostic> {
    let tilings = [
        (Tiling::Square, "Square", "Four neighbours"),
        (Tiling::Hex, "Hex", "Six neighbours"),
        (Tiling::Triangle, "Triangle", "Three neighbours"),
    ];
    if let Some(tiling) = choose(ui, "Cells", level.grid.tiling(), &tilings) {
        current.replace_with(level.retiled(tiling));
    }
    let kinds = [
        (Drawing::Walls, "Thin walls", "Walls between the cells"),
        (Drawing::Blocks, "Blocks", "Solid cells"),
    ];
    if let Some(kind) = choose(ui, "Made of", level.drawing, &kinds) {
        let file = current.origin.to_string();
        let redrawn =
            level.redrawn_as(kind).map_err(|cause| Diagnostic::error(&file, cause.to_string()))?;
        check_size(&file, &redrawn)?;
        current.replace_with(redrawn);
    }
    Ok(())
}
