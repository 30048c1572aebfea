//! The side panel for a solver's run.

use bevy::prelude::*;
use bevy_egui::{
    EguiPrimaryContextPass,
    egui::{self, Ui},
};
use egui_phosphor::regular as icon;

use super::{
    dialog::SolverDialog,
    live::{Live, SolverRun},
    log, map,
    readouts::{figures, race, statistics, status},
};
use crate::{
    game::{
        mode::Mode,
        modes::watch::{run::SidePanel, setup::WatchSetup, strategies},
        view::{
            playback::Playback,
            scene::pin::CellPin,
            shown::{Seat, ShownLevel},
        },
        widgets::{
            controls::{bold, button, card, headline, icon_button, lower_part, muted},
            screen::{Screen, UiSet},
            style,
        },
        world::{agent::Agent, runs::Restart},
    },
    grid::Tiling,
    level::{Diagnostic, printable},
    sim::Run,
    solver::Rules,
    wording::sentence,
};

/// The height of the part that holds the figures and the log.
const LOWER_HEIGHT: f32 = 280.0;

pub(super) fn plugin(app: &mut App) {
    let side = side.in_set(UiSet::Panels).in_set(SidePanel);
    app.add_systems(EguiPrimaryContextPass, side.run_if(in_state(Mode::Watch)));
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Page {
    #[default]
    Log,
    Requests,
    Statistics,
}

fn side(
    mut screen: Screen,
    (run, playback, mut pin): (If<Res<SolverRun>>, Res<Playback>, ResMut<CellPin>),
    (mut setup, mut dialog, mut restarts): (
        ResMut<WatchSetup>,
        ResMut<SolverDialog>,
        MessageWriter<Restart>,
    ),
    (others, mut page): (Query<(&Agent, &Seat)>, Local<Page>),
    shown: Res<ShownLevel>,
) {
    let mut others: Vec<(Seat, &Run)> =
        others.iter().map(|(agent, &seat)| (seat, agent.run())).collect();
    others.sort_by_key(|(seat, _)| seat.0);
    screen.side_panel(|ui| {
        let rules =
            if run.choice.rules == Rules::Contest { "contest rules" } else { "discovery rules" };
        let name = |ui: &mut Ui| {
            ui.add(egui::Label::new(bold(run.choice.name(), 16.0)).truncate())
                .on_hover_text(run.choice.describe())
        };
        let change = |ui: &mut Ui| {
            let is_clicked =
                icon_button(ui, icon::PENCIL_SIMPLE, "Change the command or the rules").clicked();
            ui.label(muted(rules));
            is_clicked
        };
        if egui::Sides::new().height(28.0).shrink_left().show(ui, name, change).1 {
            dialog.open(Some(&run.choice));
        }
        match run.live.as_ref().map(|live| (live, &live.record().finish)) {
            Err(error) => {
                let offers_discovery = run.choice.rules == Rules::Contest
                    && error.help.is_some()
                    && shown.level.grid.tiling() == Tiling::Square;
                if refusal(ui, error, offers_discovery) {
                    setup.solver.iter_mut().for_each(|choice| choice.rules = Rules::Discovery);
                    restarts.write(Restart::asked(Mode::Watch));
                }
            }
            Ok((_, Some(Err(cause)))) => {
                headline(ui, icon::PROHIBIT, "It cannot be started", style::BAD);
                log::well(ui, "cause", |ui| {
                    for line in cause.lines() {
                        ui.label(log::code(&printable(line)));
                    }
                });
            }
            Ok((live, _)) => {
                let height = (LOWER_HEIGHT + others.len() as f32 * strategies::ROW_HEIGHT)
                    .min(ui.available_height() * 0.66);
                lower_part(ui, height, |ui| lower(ui, live, &playback, &others, &mut page));
                pin.0 = map::show(ui, live).or(pin.0);
            }
        }
    });
}

/// Returns true if the user asks for discovery rules.
fn refusal(ui: &mut Ui, error: &Diagnostic, offers_discovery: bool) -> bool {
    card(ui, |ui| {
        headline(ui, icon::PROHIBIT, "It cannot run here", style::BAD);
        ui.label(sentence(&error.message));
        offers_discovery && ui.add(button(icon::FLASHLIGHT, "Use discovery rules")).clicked()
    })
}

fn lower(ui: &mut Ui, live: &Live, playback: &Playback, others: &[(Seat, &Run)], page: &mut Page) {
    if others.is_empty() {
        figures(ui, live);
    } else {
        ui.scope(|ui| race(ui, live, others));
    }
    let (text, colour) = status(live, playback);
    card(ui, |ui| ui.label(egui::RichText::new(text).color(colour).size(13.5)));
    let is_contest = live.arena.rules == Rules::Contest;
    *page = if *page == Page::Statistics && !is_contest { Page::Log } else { *page };
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        ui.selectable_value(page, Page::Log, "Log")
            .on_hover_text("What it prints to standard error");
        ui.selectable_value(page, Page::Requests, "With requests")
            .on_hover_text("The log, with each request and its reply");
        if is_contest {
            ui.selectable_value(page, Page::Statistics, "Statistics");
        }
    });
    match page {
        Page::Statistics => {
            log::well(ui, "statistics", |ui| statistics(ui, &live.step().statistics));
        }
        page => log::show(ui, live, *page == Page::Requests),
    }
}
