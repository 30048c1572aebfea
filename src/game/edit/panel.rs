//! Edit mode's panels.

use bevy::prelude::*;
use bevy_egui::{
    EguiPrimaryContextPass,
    egui::{self, Ui},
};
use egui_phosphor::regular as icon;

use super::{
    Draft, FileCommand,
    analysis::{Analysis, Analyst},
    files::{Departure, Filing, Question},
    is_editing,
    tools::{Brush, SHAPES, TOOLS},
};
use crate::{
    game::{
        mode::{Mode, SwitchMode},
        opening::Opener,
        ui::{
            Notices, Screen, UiSet, header, style,
            widgets::{button, card, counters, main_button, muted, picker, row, switch},
        },
    },
    grid::Direction,
    level::{
        Diagnostic, Drawing, Level, Origin, builtin,
        edit::{Edit, Gesture, Shape, Tool},
        generate::{Algorithm, Recipe},
        has_contents, limits,
    },
    sim::counted,
};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        EguiPrimaryContextPass,
        (side, above, below).chain().in_set(UiSet::Panels).run_if(is_editing),
    );
}

fn side(
    mut screen: Screen,
    (mut draft, mut brush): (ResMut<Draft>, ResMut<Brush>),
    (analyst, mut notices): (Res<Analyst>, ResMut<Notices>),
    mut recipe: Local<Recipe>,
) {
    screen.side_panel(|ui| {
        tools(ui, &mut brush);
        ui.add_space(2.0);
        card(ui, |ui| verdict(ui, draft.history.level(), analyst.latest.as_ref()));
        ui.add_space(2.0);
        egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            ui.heading("Level");
            notices.unless_failed(properties(ui, &mut draft));
            ui.add_space(4.0);
            ui.heading("Generate");
            generator(ui, &mut draft, &mut recipe);
        });
    });
}

/// Buttons of equal width across the panel. Returns the one that was clicked.
fn segments<const COUNT: usize>(
    ui: &mut Ui,
    entries: [(egui::Button, String); COUNT],
) -> Option<usize> {
    let width = (ui.available_width() - 4.0 * (COUNT - 1) as f32) / COUNT as f32;
    let row = |ui: &mut Ui| {
        (ui.spacing_mut().item_spacing.x, ui.spacing_mut().button_padding.x) = (4.0, 3.0);
        let clicks = entries.map(|(button, tip)| {
            ui.add_sized([width.floor(), 28.0], button).on_hover_text(tip).clicked()
        });
        clicks.iter().position(|&is_clicked| is_clicked)
    };
    ui.horizontal(row).inner
}

fn tools(ui: &mut Ui, brush: &mut Brush) {
    let entry = |picture: &str, name: &str, key: &str, is_on: bool| {
        (button(picture, name).selected(is_on), format!("{name} ({})", key.to_uppercase()))
    };
    let pictures = [
        icon::PENCIL_SIMPLE,
        icon::ERASER,
        icon::WAVES,
        icon::NAVIGATION_ARROW,
        icon::DIAMOND,
        icon::SPIRAL,
    ];
    for (tools, pictures) in TOOLS.as_chunks::<3>().0.iter().zip(pictures.chunks(3)) {
        let entries = std::array::from_fn::<_, 3, _>(|index| {
            let (tool, name, key) = tools[index];
            entry(pictures[index], name, key, tool == brush.tool)
        });
        if let Some(index) = segments(ui, entries) {
            brush.tool = tools[index].0;
        }
    }
    let cost_field = |ui: &mut Ui, cost: &mut f64| {
        let field = egui::DragValue::new(cost).range(0.1..=99.0).speed(0.05).max_decimals(1);
        ui.add_sized([52.0, 26.0], field);
    };
    if brush.tool == Tool::Terrain {
        row(ui, "Step cost", |ui| {
            cost_field(ui, &mut brush.cost);
            ui.label(muted("1 is plain ground"));
        });
    } else if brush.tool == Tool::Portal {
        row(ui, "Cost", |ui| {
            cost_field(ui, &mut brush.portal_cost);
            brush.one_way ^=
                switch(ui, brush.one_way, icon::ARROW_RIGHT, "One way", "With no way back")
                    .clicked();
        });
    }
    let pictures = [icon::SCRIBBLE, icon::LINE_SEGMENT, icon::RECTANGLE];
    ui.add_enabled_ui(matches!(brush.tool, Tool::Draw | Tool::Erase | Tool::Terrain), |ui| {
        if let Some(index) = segments(
            ui,
            SHAPES.map(|(shape, name, key)| {
                entry(pictures[shape as usize], name, key, shape == brush.shape)
            }),
        ) {
            brush.shape = SHAPES[index].0;
        }
    });
}

fn verdict(ui: &mut Ui, level: &Level, analysis: Option<&Analysis>) {
    ui.set_min_height(62.0);
    let Some(analysis) = analysis else { return };
    let shortest = analysis
        .shortest_route
        .as_ref()
        .map_or("–".to_owned(), |route| (route.len() - 1).to_string());
    counters(
        ui,
        &[
            (shortest, "shortest route", "The fewest moves with a map: the white line"),
            (analysis.ai_moves.to_string(), "the AI's moves", "With the classic strategy"),
            (
                analysis.cut_off.len().to_string(),
                "cells cut off",
                "Striped red: there is no way to them from the start",
            ),
        ],
    );
    let (colour, words) = match analysis.goals_cut_off {
        _ if level.goals.is_empty() => {
            (style::MUTED, "No goal: the AI explores everything.".to_owned())
        }
        0 => (style::GOOD, "The goal can be reached.".to_owned()),
        _ if analysis.shortest_route.is_none() => {
            (style::BAD, "The goal cannot be reached.".to_owned())
        }
        count => (style::ACCENT, format!("{} cannot be reached.", counted(count, "goal"))),
    };
    ui.vertical_centered(|ui| ui.colored_label(colour, words));
}

fn properties(ui: &mut Ui, draft: &mut Draft) -> Result<(), Diagnostic> {
    let level = std::sync::Arc::clone(draft.history.level());
    let mut change = |field: &'static str, is_changed: bool, edit: Edit| {
        if is_changed {
            draft.history.apply(Gesture::Field(field), &[edit]);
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
    change(
        "depth",
        row(ui, "Ray depth", |ui| ui.add_sized([52.0, 26.0], field).changed()),
        Edit::Depth(depth),
    );

    let arrows = [icon::ARROW_UP, icon::ARROW_RIGHT, icon::ARROW_DOWN, icon::ARROW_LEFT];
    let facings = Direction::SQUARE.map(|way| {
        (button(arrows[way as usize], "").selected(way == level.facing), format!("{way:?}"))
    });
    if let Some(index) = row(ui, "Facing", |ui| segments(ui, facings)) {
        change("facing", true, Edit::Facing(Direction::SQUARE[index]));
    }
    let kinds = [
        (Drawing::Walls, "Thin walls", "Walls between the cells"),
        (Drawing::Blocks, "Blocks", "Solid cells"),
    ];
    let entries = kinds.map(|(kind, name, tip)| {
        (egui::Button::new(name).selected(kind == level.drawing), tip.to_owned())
    });
    if let Some(index) = row(ui, "Made of", |ui| segments(ui, entries)) {
        let file = draft.origin.to_string();
        let redrawn =
            level.redrawn_as(kinds[index].0).map_err(|cause| Diagnostic::error(&file, cause))?;
        crate::game::check_size(&file, &redrawn)?;
        draft.replace_with(redrawn);
    }
    Ok(())
}

fn generator(ui: &mut Ui, draft: &mut Draft, recipe: &mut Recipe) {
    row(ui, "Algorithm", |ui| {
        picker(
            ui,
            "algorithm",
            ui.available_width(),
            &mut recipe.algorithm,
            Algorithm::ALL,
            Algorithm::name,
        );
    });
    row(ui, "Loops", |ui| {
        ui.spacing_mut().slider_width = ui.available_width() - 50.0;
        ui.add(egui::Slider::new(&mut recipe.loops, 0.0..=1.0).step_by(0.01).show_value(false));
        ui.label(format!("{:.0}%", recipe.loops * 100.0));
    });
    row(ui, "Seed", |ui| {
        ui.add_sized([80.0, 26.0], egui::DragValue::new(&mut recipe.seed).range(0..=u32::MAX))
    });
    let buttons = [
        (
            button(icon::MAGIC_WAND, "Generate"),
            "Replaces the walls, at the level's size. It can be undone",
        ),
        (button(icon::DICE_FIVE, "Another"), "The same, with the next seed"),
    ];
    if let Some(seeds_on) = segments(ui, buttons.map(|(button, tip)| (button, tip.to_owned()))) {
        recipe.seed += seeds_on as u64;
        let old = draft.history.level();
        let made = Recipe { width: old.grid.width(), height: old.grid.height(), ..*recipe }.level();
        draft.replace_with(Level {
            name: old.name.clone(),
            description: old.description.clone(),
            depth: old.depth,
            ..made
        });
    }
}

fn above(
    mut screen: Screen,
    draft: Res<Draft>,
    mut filing: ResMut<Filing>,
    mut opener: Opener,
    mut commands: MessageWriter<FileCommand>,
) {
    let state = match (draft.file(), draft.is_unsaved()) {
        (Some(file), true) => format!("{} has unsaved changes.", file.display()),
        (Some(file), false) if has_contents(file) => format!("{} is saved.", file.display()),
        (Some(file), false) => format!("Saving will create {}.", file.display()),
        (None, true) => "Not saved yet. Saving asks for a file of your own.".to_owned(),
        (None, false) if draft.origin == Origin::Builtin(&builtin::BLANK) => {
            "Draw walls with the left button, or generate a maze to start from.".to_owned()
        }
        (None, false) => "A built-in level. Your changes are saved as a copy.".to_owned(),
    };
    let title = header::show(&mut screen, &draft.history.level().name, &state, |ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        if ui
            .add(button(icon::EXPORT, "Export"))
            .on_hover_text("A copy in another format, or a picture")
            .clicked()
        {
            filing.question = Some(Question::WhichFormat);
        }
        let blank = FileCommand::Leave(Departure::Open(Origin::Builtin(&builtin::BLANK)));
        for (picture, text, tip, command) in [
            (icon::COPY, "Save as", "Ctrl+Shift+S", FileCommand::SaveAs),
            (icon::FLOPPY_DISK, "Save", "Ctrl+S", FileCommand::Save),
            (icon::FILE_PLUS, "New", "Ctrl+N", blank),
        ] {
            let is_due = text == "Save" && draft.is_unsaved();
            if ui.add(button(picture, text).selected(is_due)).on_hover_text(tip).clicked() {
                commands.write(command);
            }
        }
    });
    egui::Popup::menu(&title)
        .show(|ui| opener.menu(ui, &draft.origin, &[builtin::GALLERY, builtin::LESSONS]));
}

fn below(
    mut screen: Screen,
    mut draft: ResMut<Draft>,
    brush: Res<Brush>,
    mut switch: MessageWriter<SwitchMode>,
) {
    let advice = match (brush.tool, brush.shape, draft.history.level().drawing) {
        (Tool::Start, ..) => "Click a cell, and drag the way to face.",
        (Tool::Goal, ..) => "Click to add or remove a goal. Drag to move one.",
        (Tool::Portal, ..) => "Drag from one cell to another. Click an end to remove it.",
        (_, Shape::Line, _) => "Drag from one end to the other.",
        (_, Shape::Rectangle, _) => "Drag from corner to corner.",
        (Tool::Draw, _, Drawing::Walls) => "Click or drag along the lines between cells.",
        (Tool::Draw, _, Drawing::Blocks) => "Drag over cells to fill them.",
        (Tool::Terrain, ..) => "Drag over cells to give them this cost.",
        (Tool::Erase, ..) => "Drag over or through what should go.",
    };
    screen.bottom_bar(|ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        if ui
            .add_enabled(draft.history.can_undo(), button(icon::ARROW_U_UP_LEFT, ""))
            .on_hover_text("Undo (Ctrl+Z)")
            .clicked()
        {
            draft.history.undo();
        }
        if ui
            .add_enabled(draft.history.can_redo(), button(icon::ARROW_U_UP_RIGHT, ""))
            .on_hover_text("Redo (Ctrl+Y)")
            .clicked()
        {
            draft.history.redo();
        }
        ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
            for (mode, entry) in [
                (Mode::Play, button(icon::GAME_CONTROLLER, "Play (F6)")),
                (Mode::Watch, main_button(icon::EYE, "Watch (F5)")),
            ] {
                if ui.add(entry).on_hover_text("The same key brings you back").clicked() {
                    switch.write(SwitchMode(mode));
                }
            }
            ui.with_layout(egui::Layout::left_to_right(egui::Align::Center), |ui| {
                ui.add_space(6.0);
                ui.add(egui::Label::new(muted(advice).size(13.0)).wrap());
            });
        });
    });
}
