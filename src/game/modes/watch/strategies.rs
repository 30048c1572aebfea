//! The controls that choose the strategies, and the table that compares their progress.

use bevy_egui::egui::{self, PopupCloseBehavior, Ui};
use egui_phosphor::regular as icon;

use super::{choice::SolverChoice, setup::WatchSetup};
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

/// Offers the strategies and the solvers that were used last. Returns true if the user wants to
/// name another solver.
pub(super) fn explorer_picker(
    ui: &mut Ui,
    setup: &mut WatchSetup,
    recent: &[SolverChoice],
) -> bool {
    let shown =
        setup.solver.as_ref().map_or(setup.strategies[0].name().to_owned(), SolverChoice::name);
    let list = egui::ComboBox::from_id_salt("strategy").width(112.0).height(520.0).truncate();
    let entries = |ui: &mut Ui| {
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
        ui.set_width(170.0);
        ui.spacing_mut().item_spacing.y = 0.0;
        for &strategy in Strategy::ALL {
            let is_chosen = setup.solver.is_none() && setup.strategies[0] == strategy;
            if ui
                .selectable_label(is_chosen, strategy.name())
                .on_hover_text(strategy.summary())
                .clicked()
            {
                setup.choose(strategy);
            }
        }
        ui.separator();
        let wants_another = ui
            .selectable_label(false, "Your own solver…")
            .on_hover_text("Run a program that you have written")
            .clicked();
        for choice in recent {
            let is_chosen = setup.solver.as_ref() == Some(choice);
            if ui
                .selectable_label(is_chosen, choice.name())
                .on_hover_text(choice.describe())
                .clicked()
            {
                setup.solver = Some(choice.clone());
            }
        }
        wants_another
    };
    // A long name would otherwise widen the list.
    let size = egui::vec2(112.0, ui.spacing().interact_size.y);
    ui.allocate_ui(size, |ui| list.selected_text(shown).show_ui(ui, entries).inner).inner
        == Some(true)
}

pub(super) fn compare_menu(ui: &mut Ui, setup: &mut WatchSetup) {
    let WatchSetup { strategies, solver, .. } = setup;
    let tip = "Send other strategies into the same labyrinth";
    menu_that_stays_open(
        &switch(ui, strategies.len() > 1, icon::USERS_THREE, "Compare", tip),
        |ui| {
            ui.set_width(170.0);
            ui.spacing_mut().item_spacing.y = 2.0;
            ui.label(muted(format!("Up to {} others", WatchSetup::MOST - 1)));
            let first = solver.is_none().then_some(strategies[0]);
            for strategy in
                Strategy::ALL.iter().copied().filter(|&strategy| Some(strategy) != first)
            {
                let seat = (1..strategies.len()).find(|&seat| strategies[seat] == strategy);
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
        if is_row_clicked(standing(ui, seat, run, seat == focused)) {
            clicked = Some(seat);
        }
    }
    clicked
}

pub(super) fn standing(ui: &mut Ui, seat: Seat, run: &Run, is_marked: bool) -> egui::Response {
    let strategy = run.explorer().config().strategy;
    let cells = [
        format!("{}{}", strategy.name(), if strategy.is_told_the_goal() { " (told)" } else { "" }),
        run.moves().to_string(),
        run.knowledge().reachable().len().to_string(),
        state(run.outcome()).to_owned(),
    ];
    table_row(ui, cells, style::rgb(theme::TRAILS[seat.0]), is_marked)
}

pub(super) fn state(outcome: Option<Outcome>) -> &'static str {
    match outcome {
        None => "",
        Some(Outcome::Reached) => "reached",
        Some(Outcome::Unreachable) => "no way",
        Some(Outcome::Explored) => "explored",
        Some(Outcome::GaveUp) => "gave up",
        Some(Outcome::Caught) => "caught",
        Some(Outcome::Won) => "won",
        Some(Outcome::Lost) => "lost",
        Some(Outcome::Drawn) => "drawn",
    }
}
