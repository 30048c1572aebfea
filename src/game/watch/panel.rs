//! Watch mode's panels.

use std::sync::Arc;

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};
use egui_phosphor::regular as icon;

use super::{Forecast, Watching, entrants};
use crate::{
    game::{
        agent::Agent,
        graph::{Audience, GraphPanel, why},
        mode::Mode,
        opening::Opener,
        playback::Playback,
        scene::{Focus, Reveal, Seat, theme},
        stage::Stage,
        ui::{
            Screen, UiSet, header, style, transport,
            widgets::{button, card, counters, gauge, headline, lower_part, muted, switch},
        },
    },
    level::{
        GoalRule,
        builtin::{GALLERY, LESSONS, WORLDS},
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
    mut commands: Commands,
    mut screen: Screen,
    mut graph: GraphPanel,
    focused: Single<(Entity, &Agent, Ref<Forecast>, &Seat), With<Focus>>,
    agents: Query<(Entity, &Agent, &Seat)>,
) {
    let (entity, agent, forecast, &seat) = focused.into_inner();
    if forecast.is_added() {
        graph.reset();
    }
    let run = agent.run();
    let mut runs: Vec<_> = agents.iter().map(|(_, agent, &seat)| (seat, agent.run())).collect();
    runs.sort_by_key(|(seat, _)| seat.0);
    let rows = if runs.len() > 1 { runs.len() + 1 } else { 0 };
    let mut clicked = None;
    screen.side_panel(|ui| {
        lower_part(ui, why::HEIGHT + 28.0 + (rows as f32 * entrants::ROW_HEIGHT).max(38.0), |ui| {
            card(ui, |ui| {
                ui.set_height(why::HEIGHT);
                if let (Some(_), Forecast::Known { report, .. }) = (run.outcome(), &*forecast) {
                    outcome(ui, report);
                } else if let Some(spot) = why::choice(ui, run) {
                    graph.point_at(run.frame().cell(spot));
                }
            });
            ui.add_space(2.0);
            if rows > 0 {
                clicked = entrants::standings(ui, &runs, seat);
            } else {
                tally(ui, run);
            }
        });
        graph.show(ui, run, Audience::Watcher);
    });
    if let Some((next, ..)) = agents.iter().find(|(.., seat)| Some(**seat) == clicked) {
        commands.entity(entity).remove::<Focus>();
        commands.entity(next).insert(Focus);
    }
}

fn tally(ui: &mut egui::Ui, run: &Run) {
    let knowledge = run.knowledge();
    let mut figures = [
        (run.moves(), "moves", "Steps from cell to cell"),
        (run.turns(), "turns", "Quarter turns, or sixths among hexagons and triangles"),
        (knowledge.walked_count(), "visited", "Different cells walked"),
        (knowledge.reachable().len(), "reachable", "Cells with a known way in, walked or not"),
        (knowledge.mapped_count(), "mapped", "All nodes of the graph, also those behind walls"),
    ];
    if run.rival().is_some() || run.level().goal_rule != GoalRule::Any {
        figures[1] = (run.goals_taken(), "goals", "The goals that it has taken");
    }
    if let Some(rival) = run.rival() {
        figures[2] = (rival.goals_taken(), "rival's", "The goals that the rival has taken");
    }
    counters(ui, &figures.map(|(figure, name, tip)| (figure.to_string(), name, tip)));
}

fn above(
    mut screen: Screen,
    (stage, mut reveal, mut watching): (Res<Stage>, ResMut<Reveal>, ResMut<Watching>),
    agent: Single<&Agent, With<Focus>>,
    mut opener: Opener,
) {
    let mut wanted = watching.clone();
    let title = header::show(&mut screen, &stage.level.name, &stage.level.description, |ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        let tip = "Hide everything that the AI has not sensed (K)";
        if switch(ui, *reveal == Reveal::Hidden, icon::FLASHLIGHT, "Only what it knows", tip)
            .clicked()
        {
            super::toggle_known_only(&mut reveal);
        }
        entrants::compare_menu(ui, &mut wanted.strategies);
        let tip = "Start again without the walls that you changed";
        if agent.run().has_toggles()
            && ui.add(button(icon::ARROW_U_UP_LEFT, "Reset")).on_hover_text(tip).clicked()
        {
            watching.set_changed();
        }
    });
    watching.set_if_neq(wanted);
    egui::Popup::menu(&title)
        .show(|ui| opener.menu(ui, &stage.origin, &[GALLERY, WORLDS, LESSONS]));
}

fn below(
    mut screen: Screen,
    mut playback: ResMut<Playback>,
    mut stage: ResMut<Stage>,
    mut watching: ResMut<Watching>,
) {
    let mut wanted = watching.clone();
    let (mut depth, mut has_diagonals) = (stage.level.depth, stage.level.diagonal_sensors);
    transport::show(&mut screen, &mut playback, |ui| {
        ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
            let has_room = ui.available_width() > 400.0;
            entrants::options_menu(ui, &mut has_diagonals, &mut wanted.seed);
            entrants::depth_stepper(ui, &mut depth);
            ui.label(muted("Depth")).on_hover_text("How many cells each ray reaches");
            ui.add_space(6.0);
            entrants::strategy_picker(ui, &mut wanted.strategies);
            if has_room {
                ui.label(muted("Strategy"));
            }
        });
    });
    watching.set_if_neq(wanted);
    if depth != stage.level.depth {
        Arc::make_mut(&mut stage.level).depth = depth;
        stage.overrides.depth = Some(depth);
    }
    if has_diagonals != stage.level.diagonal_sensors {
        Arc::make_mut(&mut stage.level).diagonal_sensors = has_diagonals;
        stage.overrides.diagonal_sensors = has_diagonals;
    }
}

fn outcome(ui: &mut egui::Ui, report: &Report) {
    let (picture, colour) = match report.outcome {
        Outcome::Reached => (icon::FLAG_CHECKERED, style::GOOD),
        Outcome::Explored => (icon::MAP_TRIFOLD, style::GOOD),
        Outcome::Won => (icon::TROPHY, style::GOOD),
        Outcome::Drawn => (icon::SCALES, style::ACCENT),
        Outcome::Caught => (icon::SIREN, style::BAD),
        Outcome::Unreachable | Outcome::GaveUp | Outcome::Lost => (icon::PROHIBIT, style::BAD),
    };
    headline(ui, picture, report.headline(), colour);
    ui.label(report.in_words());
    let is_a_game =
        matches!(report.outcome, Outcome::Caught | Outcome::Won | Outcome::Lost | Outcome::Drawn);
    if let Some(shortest) = report.shortest.filter(|_| !is_a_game) {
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
