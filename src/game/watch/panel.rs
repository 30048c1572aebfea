//! Watch mode's panels.

use std::sync::Arc;

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};
use egui_phosphor::regular as icon;

use super::{Forecast, Watching};
use crate::{
    explore::Strategy,
    game::{
        agent::Agent,
        graph::{Audience, GraphPanel, why},
        mode::Mode,
        opening::Opener,
        playback::Playback,
        scene::{Focus, Reveal, theme},
        stage::Stage,
        ui::{
            Screen, UiSet, header, style, transport,
            widgets::{button, card, counters, gauge, headline, lower_part, muted, switch},
        },
    },
    level::{
        builtin::{GALLERY, LESSONS},
        limits,
    },
    sim::{Outcome, Report, Run},
};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        EguiPrimaryContextPass,
        (side, above, below).chain().in_set(UiSet::Panels).run_if(resource_equals(Mode::Watch)),
    );
}

fn side(
    mut screen: Screen,
    mut graph: GraphPanel,
    agent: Single<&Agent, With<Focus>>,
    forecast: Res<Forecast>,
) {
    if forecast.is_changed() {
        graph.refit();
    }
    let run = agent.run();
    screen.side_panel(|ui| {
        lower_part(ui, why::HEIGHT + 66.0, |ui| {
            card(ui, |ui| {
                ui.set_height(why::HEIGHT);
                if run.outcome().is_some() {
                    outcome(ui, &forecast.report);
                } else if let Some(spot) = why::choice(ui, run) {
                    graph.point_at(run.frame().cell(spot));
                }
            });
            ui.add_space(2.0);
            tally(ui, run);
        });
        graph.show(ui, run, Audience::Watcher);
    });
}

fn tally(ui: &mut egui::Ui, run: &Run) {
    let knowledge = run.knowledge();
    let figures = [
        (run.moves(), "moves", "Steps from cell to cell"),
        (run.turns(), "turns", "Quarter turns"),
        (knowledge.walked_count(), "visited", "Different cells walked"),
        (knowledge.reachable().len(), "reachable", "Cells with a known way in, walked or not"),
        (knowledge.mapped_count(), "mapped", "All nodes of the graph, also those behind walls"),
    ];
    counters(ui, &figures.map(|(figure, name, tip)| (figure.to_string(), name, tip)));
}

fn above(mut screen: Screen, stage: Res<Stage>, mut reveal: ResMut<Reveal>, mut opener: Opener) {
    let title = header::show(&mut screen, &stage.level.name, &stage.level.description, |ui| {
        let tip = "Hide everything that the AI has not sensed (K)";
        if switch(ui, *reveal == Reveal::Hidden, icon::FLASHLIGHT, "Only what it knows", tip)
            .clicked()
        {
            super::toggle_known_only(&mut reveal);
        }
    });
    egui::Popup::menu(&title).show(|ui| opener.menu(ui, &stage.origin, &[GALLERY, LESSONS]));
}

fn below(
    mut screen: Screen,
    mut playback: ResMut<Playback>,
    mut stage: ResMut<Stage>,
    mut watching: ResMut<Watching>,
) {
    transport::show(&mut screen, &mut playback, |ui| {
        ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
            let mut depth = stage.level.depth;
            stepper(ui, &mut depth);
            ui.label(muted("Depth")).on_hover_text("How many cells each ray reaches");
            if depth != stage.level.depth {
                Arc::make_mut(&mut stage.level).depth = depth;
                stage.overrides.depth = Some(depth);
            }
            ui.add_space(6.0);
            let strategy = strategy_picker(ui, watching.strategy);
            ui.label(muted("Strategy"));
            if strategy != watching.strategy {
                watching.strategy = strategy;
            }
        });
    });
}

/// Laid out from right to left.
fn stepper(ui: &mut egui::Ui, depth: &mut u8) {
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

fn strategy_picker(ui: &mut egui::Ui, mut chosen: Strategy) -> Strategy {
    egui::ComboBox::from_id_salt("strategy").width(100.0).selected_text(chosen.name()).show_ui(
        ui,
        |ui| {
            for strategy in Strategy::ALL {
                let help = clap::ValueEnum::to_possible_value(&strategy)
                    .and_then(|value| value.get_help().map(ToString::to_string));
                ui.selectable_value(&mut chosen, strategy, strategy.name())
                    .on_hover_text(help.unwrap_or_default());
            }
        },
    );
    chosen
}

fn outcome(ui: &mut egui::Ui, report: &Report) {
    let (picture, colour) = match report.outcome {
        Outcome::Reached => (icon::FLAG_CHECKERED, style::GOOD),
        Outcome::Explored => (icon::MAP_TRIFOLD, style::GOOD),
        Outcome::Unreachable | Outcome::GaveUp => (icon::PROHIBIT, style::BAD),
    };
    headline(ui, picture, report.headline(), colour);
    ui.label(report.in_words());
    if let Some(shortest) = report.shortest {
        let longest = report.moves.max(shortest).max(1) as f32;
        ui.add_space(4.0);
        gauge(ui, "The AI", &report.moves.to_string(), report.moves as f32 / longest, style::GOOD);
        gauge(
            ui,
            "Shortest",
            &shortest.to_string(),
            shortest as f32 / longest,
            style::rgb(theme::SHORTEST),
        );
    }
}
