//! The controls that choose the strategies, and the table that compares their progress.

use bevy_egui::egui::{self, PopupCloseBehavior, Ui};
use egui_phosphor::regular as icon;

use super::setup::WatchSetup;
use crate::{
    explore::Strategy,
    game::{
        view::shown::Seat,
        widgets::{
            controls::{button, icon_button, is_row_clicked, muted, switch, table_row},
            style, theme,
        },
    },
    level::limits,
    sim::{Outcome, Run},
};

pub(super) const ROW_HEIGHT: f32 = 21.0;

fn menu_that_stays_open(opener: &egui::Response, add: impl FnOnce(&mut Ui)) {
    egui::Popup::menu(opener).close_behavior(PopupCloseBehavior::CloseOnClickOutside).show(add);
}

pub(super) fn strategy_picker(ui: &mut Ui, strategies: &mut [Strategy]) {
    let mut chosen = strategies[0];
    let list = egui::ComboBox::from_id_salt("strategy").width(112.0).height(400.0);
    list.selected_text(chosen.name()).show_ui(ui, |ui| {
        for &strategy in Strategy::ALL {
            ui.selectable_value(&mut chosen, strategy, strategy.name())
                .on_hover_text(strategy.summary());
        }
    });
    match strategies.iter().position(|&strategy| strategy == chosen) {
        Some(seat) => strategies.swap(0, seat),
        None => strategies[0] = chosen,
    }
}

pub(super) fn compare_menu(ui: &mut Ui, strategies: &mut Vec<Strategy>) {
    let tip = "Send other strategies into the same labyrinth";
    menu_that_stays_open(
        &switch(ui, strategies.len() > 1, icon::USERS_THREE, "Compare", tip),
        |ui| {
            ui.set_width(170.0);
            ui.spacing_mut().item_spacing.y = 2.0;
            ui.label(muted(format!("Up to {} others", WatchSetup::MOST - 1)));
            let first = strategies[0];
            for strategy in Strategy::ALL.iter().copied().filter(|&strategy| strategy != first) {
                let seat = strategies.iter().position(|&other| other == strategy);
                let picture = if seat.is_some() { icon::CHECK_SQUARE } else { icon::SQUARE };
                let is_enabled = seat.is_some() || strategies.len() < WatchSetup::MOST;
                let entry = ui.add_enabled(is_enabled, button(picture, strategy.name()));
                match (entry.on_hover_text(strategy.summary()).clicked(), seat) {
                    (true, Some(seat)) => drop(strategies.remove(seat)),
                    (true, None) => strategies.push(strategy),
                    (false, _) => {}
                }
            }
        },
    );
}

pub(super) fn options_menu(ui: &mut Ui, has_diagonals: &mut bool, seed: &mut Option<u64>) {
    menu_that_stays_open(&icon_button(ui, icon::SLIDERS_HORIZONTAL, "Senses and choices"), |ui| {
        ui.set_width(230.0);
        ui.checkbox(has_diagonals, "Diagonal sensors")
            .on_hover_text("Also sense the side walls of the cells ahead");
        ui.horizontal(|ui| {
            let (mut is_seeded, mut number) = (seed.is_some(), seed.unwrap_or(1));
            ui.checkbox(&mut is_seeded, "Draw ties by lot");
            let field =
                egui::DragValue::new(&mut number).prefix("seed ").update_while_editing(false);
            ui.add_enabled(is_seeded, field);
            *seed = is_seeded.then_some(number);
        });
    });
}

/// The widgets are added in reverse, because the caller's layout runs from right to left.
pub(super) fn depth_stepper(ui: &mut Ui, depth: &mut u8) {
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.x = 2.0;
        ui.spacing_mut().button_padding.x = 6.0;
        let more = ui.add_enabled(*depth < *limits::DEPTH.end(), button(icon::PLUS, ""));
        ui.add(
            egui::DragValue::new(depth)
                .range(limits::DEPTH)
                .speed(0.05)
                .update_while_editing(false),
        );
        let less = ui.add_enabled(*depth > *limits::DEPTH.start(), button(icon::MINUS, ""));
        *depth = *depth + u8::from(more.clicked()) - u8::from(less.clicked());
    });
}

/// Returns the seat that was clicked.
pub(super) fn standings(ui: &mut Ui, runs: &[(Seat, &Run)], focused: Seat) -> Option<Seat> {
    ui.spacing_mut().item_spacing.y = 0.0;
    table_row(
        ui,
        ["click to follow", "moves", "found", ""].map(str::to_owned),
        style::MUTED,
        false,
    );
    let mut clicked = None;
    for &(seat, run) in runs {
        let strategy = run.explorer().config().strategy;
        let state = match run.outcome() {
            None => "",
            Some(Outcome::Reached) => "reached",
            Some(Outcome::Unreachable) => "no way",
            Some(Outcome::Explored) => "explored",
            Some(Outcome::GaveUp) => "gave up",
            Some(Outcome::Caught) => "caught",
            Some(Outcome::Won) => "won",
            Some(Outcome::Lost) => "lost",
            Some(Outcome::Drawn) => "drawn",
        };
        let cells = [
            format!(
                "{}{}",
                strategy.name(),
                if strategy.is_told_the_goal() { " (told)" } else { "" }
            ),
            run.moves().to_string(),
            run.knowledge().reachable().len().to_string(),
            state.to_owned(),
        ];
        let row = table_row(ui, cells, style::rgb(theme::TRAILS[seat.0]), seat == focused);
        if is_row_clicked(row) {
            clicked = Some(seat);
        }
    }
    clicked
}
