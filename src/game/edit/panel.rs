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
    generator::{self, Generator},
    is_editing, palette, properties,
    tools::Brush,
};
use crate::{
    game::{
        job::Jobs,
        mode::{Mode, SwitchMode},
        opening::Opener,
        ui::{
            Notices, Screen, UiSet, header, style,
            widgets::{bold, button, card, counters, main_button, muted},
        },
    },
    level::{Level, Origin, builtin, has_contents},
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
    (mut generator, mut jobs): (ResMut<Generator>, ResMut<Jobs>),
    mut shows_generator: Local<bool>,
) {
    screen.side_panel(|ui| {
        ui.scope(|ui| palette::show(ui, &mut brush, &mut draft));
        ui.add_space(2.0);
        card(ui, |ui| verdict(ui, draft.history.level(), analyst.latest.as_ref()));
        ui.add_space(2.0);
        ui.horizontal(|ui| {
            for (name, is_generator) in [("Level", false), ("Generator", true)] {
                ui.selectable_value(&mut *shows_generator, is_generator, bold(name, 15.0));
            }
        });
        egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            if *shows_generator {
                generator::show(ui, draft.history.level(), &mut generator, &mut jobs);
            } else {
                notices.unless_failed(properties::show(ui, &mut draft));
            }
        });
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
            (
                analysis.ai_moves.to_string(),
                if analysis.is_ai_caught { "until the AI is caught" } else { "the AI's moves" },
                "With the classic strategy",
            ),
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
        _ if !analysis.can_be_won && level.goals.len() > 1 => {
            (style::BAD, "The goals cannot be reached.".to_owned())
        }
        _ if !analysis.can_be_won => (style::BAD, "The goal cannot be reached.".to_owned()),
        0 if level.goals.len() > 1 => (style::GOOD, "Every goal can be reached.".to_owned()),
        0 => (style::GOOD, "The goal can be reached.".to_owned()),
        count => (style::ACCENT, format!("{} cannot be reached.", counted(count, "goal"))),
    };
    ui.vertical_centered(|ui| ui.colored_label(colour, words));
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
    egui::Popup::menu(&title).show(|ui| {
        opener.menu(ui, &draft.origin, &[builtin::GALLERY, builtin::WORLDS, builtin::LESSONS]);
    });
}

fn below(
    mut screen: Screen,
    mut draft: ResMut<Draft>,
    brush: Res<Brush>,
    mut switch: MessageWriter<SwitchMode>,
) {
    let advice = palette::advice(&brush, draft.history.level());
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
