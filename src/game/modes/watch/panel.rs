//! Watch mode's panels.

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};
use egui_phosphor::regular as icon;

use super::{
    choice::RecentSolvers,
    forecast::Forecast,
    run::SidePanel,
    setup::WatchSetup,
    solver::{SolverControls, SolverDialog},
    strategies,
};
use crate::{
    game::{
        input::bindings::Action,
        mode::Mode,
        view::{
            graph::{
                explanation,
                panel::{Audience, GraphPanel},
            },
            level_menu::LevelMenu,
            playback::Playback,
            shown::{Reveal, Seat, ShownLevel},
            transport,
        },
        widgets::{
            action_controls::action_button,
            controls::{button, card, counters, gauge, headline, lower_part, muted},
            header,
            screen::{Screen, UiSet},
            style, theme,
        },
        world::{
            agent::{Agent, Focus},
            current_level::CurrentLevel,
            runs::Restart,
        },
    },
    level::{
        GoalRule,
        builtin::{GALLERY, LESSONS, WORLDS},
    },
    sim::{Outcome, Report, Run},
    solver::Rules,
    wording::sentence,
};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        EguiPrimaryContextPass,
        (side.in_set(SidePanel), above.after(SidePanel), below)
            .chain()
            .in_set(UiSet::Panels)
            .run_if(in_state(Mode::Watch)),
    );
}

fn side(
    mut commands: Commands,
    mut screen: Screen,
    mut graph: GraphPanel,
    focused: Single<(Entity, &Agent, &Forecast, &Seat), With<Focus>>,
    agents: Query<(Entity, &Agent, &Seat)>,
) {
    let (entity, agent, forecast, &seat) = focused.into_inner();

    let run = agent.run();
    let mut runs: Vec<_> = agents.iter().map(|(_, agent, &seat)| (seat, agent.run())).collect();
    runs.sort_by_key(|(seat, _)| seat.0);
    let rows = if runs.len() > 1 { runs.len() + 1 } else { 0 };
    let mut clicked = None;
    screen.side_panel(|ui| {
        lower_part(
            ui,
            explanation::HEIGHT + 28.0 + (rows as f32 * strategies::ROW_HEIGHT).max(38.0),
            |ui| {
                card(ui, |ui| {
                    ui.set_height(explanation::HEIGHT);
                    if let Some(report) = run.outcome().and(forecast.report.as_ref()) {
                        outcome(ui, report);
                    } else if let Some(spot) = explanation::choice(ui, run) {
                        graph.point_at(run.frame().cell(spot));
                    }
                });
                ui.add_space(2.0);
                if rows > 0 {
                    clicked = strategies::standings(ui, &runs, seat);
                } else {
                    run_counters(ui, run);
                }
            },
        );
        graph.show(ui, run, Audience::Watcher);
    });
    if let Some((next, ..)) = agents.iter().find(|(.., seat)| Some(**seat) == clicked) {
        commands.entity(entity).remove::<Focus>();
        commands.entity(next).insert(Focus);
    }
}

fn run_counters(ui: &mut egui::Ui, run: &Run) {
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
    (current, reveal, mut setup): (Res<CurrentLevel>, Res<Reveal>, ResMut<WatchSetup>),
    (agent, mut solver): (Option<Single<&Agent, With<Focus>>>, SolverControls),
    (mut menu, mut restarts): (LevelMenu, MessageWriter<Restart>),
) {
    let (mut wanted, mut resets) = (setup.clone(), false);
    let note = solver.run.as_ref().and_then(|run| run.note()).map(sentence);
    let description = note.as_ref().unwrap_or(&current.level().description);
    let title = header::show(&mut screen, &current.level().name, description, |ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        let Some(agent) = agent else {
            strategies::compare_menu(ui, &mut wanted);
            return solver.show(ui);
        };
        let known_only =
            button(icon::FLASHLIGHT, "Only what it knows").selected(*reveal == Reveal::Hidden);
        action_button(
            ui,
            known_only,
            "Hide everything that the AI has not sensed",
            Action::ToggleKnownOnly,
        );
        strategies::compare_menu(ui, &mut wanted);
        let tip = "Start again without the walls that you changed. They are only in this run";
        resets = agent.run().has_toggles()
            && ui.add(button(icon::ARROW_U_UP_LEFT, "Reset")).on_hover_text(tip).clicked();
    });
    if setup.set_if_neq(wanted) || resets {
        restarts.write(Restart::asked(Mode::Watch));
    }
    egui::Popup::menu(&title)
        .show(|ui| menu.show(ui, &current.origin, &[GALLERY, WORLDS, LESSONS]));
}

fn below(
    mut screen: Screen,
    mut playback: ResMut<Playback>,
    (shown, mut setup): (Res<ShownLevel>, ResMut<WatchSetup>),
    (recent, mut dialog): (Res<RecentSolvers>, ResMut<SolverDialog>),
    mut restarts: MessageWriter<Restart>,
) {
    let mut wanted = setup.clone();
    let (mut depth, mut has_diagonals) = (shown.level.depth, shown.level.diagonal_sensors);
    transport::show(&mut screen, &mut playback, Action::Restart, |ui| {
        ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
            let has_room = ui.available_width() > 400.0;
            let rules = setup.solver.as_ref().map(|solver| solver.rules);
            if rules.is_none() {
                strategies::options_menu(ui, &mut has_diagonals, &mut wanted.seed);
            }
            if rules != Some(Rules::Contest) {
                strategies::depth_stepper(ui, &mut depth);
                ui.label(muted("Depth")).on_hover_text("How many cells each ray reaches");
                ui.add_space(6.0);
            }
            if strategies::explorer_picker(ui, &mut wanted, recent.all()) {
                dialog.open(None);
            }
            if has_room {
                ui.label(muted(if rules.is_some() { "Solver" } else { "Strategy" }));
            }
        });
    });
    if depth != shown.level.depth {
        wanted.overrides.depth = Some(depth);
    }
    if has_diagonals != shown.level.diagonal_sensors {
        wanted.diagonal_sensors = Some(has_diagonals);
    }
    if setup.set_if_neq(wanted) {
        restarts.write(Restart::asked(Mode::Watch));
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
    ui.label(report.summary());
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
