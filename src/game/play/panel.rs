//! The panels beside a round that is being played.

use bevy::prelude::*;
use bevy_egui::{EguiPrimaryContextPass, egui};
use egui_phosphor::regular as icon;

use super::{PlayCommand, Player, Race, Racer, Records, games, in_play, round::Round};
use crate::{
    game::{
        agent::Agent,
        graph::{Audience, GraphPanel, why},
        scene::theme,
        settings::Settings,
        stage::Stage,
        ui::{
            Dialog, Screen, UiSet, header, style,
            widgets::{bold, button, card, counters, gauge, keycap, lower_part, muted, stars},
        },
    },
    level::{GoalRule, Origin, builtin::CAMPAIGN},
    sim::{Run, counted},
};

pub(super) fn plugin(app: &mut App) {
    let is_playing =
        |round: Option<Res<Round>>| round.is_some_and(|round| round.results().is_none());
    let panels = (
        side.run_if(is_playing),
        super::results::side,
        above,
        below.run_if(is_playing),
        super::results::below,
    );
    app.add_systems(EguiPrimaryContextPass, panels.chain().in_set(UiSet::Panels).run_if(in_play));
}

pub(super) fn clock(seconds: f32) -> String {
    let seconds = seconds as u32;
    format!("{}:{:02}", seconds / 60, seconds % 60)
}

fn side(
    mut screen: Screen,
    mut graph: GraphPanel,
    (mut round, records, stage): (ResMut<Round>, Res<Records>, Res<Stage>),
    player: Single<&Agent, With<Player>>,
    rival: Single<&Agent, With<Racer>>,
) {
    if stage.is_changed() {
        graph.reset();
    }
    let run = player.run();
    screen.side_panel(|ui| {
        lower_part(ui, why::HEIGHT + 66.0, |ui| {
            card(ui, |ui| {
                ui.set_height(why::HEIGHT);
                if round.is_hinting(run) {
                    if let Some(spot) = why::choice(ui, run) {
                        graph.point_at(run.frame().cell(spot));
                    }
                    return;
                }
                if games::is_a_game(run.level()) {
                    games::status(ui, run);
                } else {
                    race(ui, &mut graph.settings, &round, run, rival.run());
                }
                par(ui, &round, run);
            });
            ui.add_space(2.0);
            let best = records.progress.best(&round.fingerprint);
            counters(
                ui,
                &[
                    (
                        run.moves().to_string(),
                        "moves",
                        "Steps from cell to cell. Turning and bumping are free",
                    ),
                    (clock(round.seconds), "time", "From your first key"),
                    progress(run),
                    (
                        best.map_or("–".to_owned(), |best| best.moves.to_string()),
                        "best",
                        "Your fewest moves on this level",
                    ),
                ],
            );
        });
        graph.show(ui, run, Audience::Player { is_hinted: round.is_hinting(run) });
    });
    // A guard's graph shows ground that the player has not sensed.
    if graph.shows_another() && !std::mem::replace(&mut round.has_peeked, true) {
        round.hints += 1;
    }
}

fn progress(run: &Run) -> (String, &'static str, &'static str) {
    if run.level().goal_rule == GoalRule::Any {
        (
            run.knowledge().reachable().len().to_string(),
            "found",
            "Cells that your rays have reached",
        )
    } else {
        (
            format!("{}/{}", run.goals_taken(), run.level().goals.len()),
            "gems",
            "The gems that you have taken",
        )
    }
}

fn race(ui: &mut egui::Ui, settings: &mut Settings, round: &Round, player: &Run, rival: &Run) {
    let picker = |ui: &mut egui::Ui| {
        egui::ComboBox::from_id_salt("race")
            .width(150.0)
            .selected_text(settings.race.name())
            .show_ui(ui, |ui| {
                for race in Race::ALL {
                    ui.selectable_value(&mut settings.race, race, race.name());
                }
            });
    };
    egui::Sides::new().height(26.0).show(ui, |ui| ui.label(bold("Race the AI", 15.0)), picker);
    let found = [player, rival].map(|run| run.knowledge().reachable().len());
    let is_racing = settings.race != Race::Off;
    let status = match rival.outcome() {
        _ if round.ending.is_some() => "The race is over.".to_owned(),
        _ if !is_racing => "Take your time. You see the AI's run at the end.".to_owned(),
        Some(_) => {
            format!(
                "The AI has finished in {}. You can still earn stars.",
                counted(rival.moves(), "move")
            )
        }
        None if !round.has_begun => {
            "The small orange scout is the AI. It has your senses, and waits for your first move."
                .to_owned()
        }
        None => "It is still searching. You see it only on ground that you have walked.".to_owned(),
    };
    ui.label(egui::RichText::new(status).size(13.0));
    if is_racing {
        let most = found[0].max(found[1]).max(12) as f32;
        gauge(ui, "You", &counted(found[0], "cell"), found[0] as f32 / most, style::GOOD);
        gauge(
            ui,
            "The AI",
            &counted(found[1], "cell"),
            found[1] as f32 / most,
            style::rgb(theme::RIVAL),
        );
    }
}

fn par(ui: &mut egui::Ui, round: &Round, player: &Run) {
    let measured = round.yardstick.as_ref().map(|yardstick| yardstick.par);
    let Some(par) = measured.or(round.ending.as_ref().map(|ending| ending.par)) else { return };
    ui.with_layout(egui::Layout::bottom_up(egui::Align::Min), |ui| {
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 5.0;
            for (count, moves) in [(3, par.three_stars), (2, par.two_stars)] {
                let is_in_reach = player.moves() <= moves;
                stars(ui, if is_in_reach { count } else { 0 }, count, 14.0);
                ui.label(muted(format!("up to {moves}")).size(13.0));
                ui.add_space(6.0);
            }
            ui.label(muted("moves").size(13.0));
        });
    });
}

fn above(
    mut screen: Screen,
    (stage, round): (Res<Stage>, Res<Round>),
    mut dialog: ResMut<Dialog>,
    mut commands: MessageWriter<PlayCommand>,
) {
    let number = CAMPAIGN
        .iter()
        .position(|level| stage.origin == Origin::Builtin(level) && !stage.is_from_editor);
    let prefix = number.map(|index| format!("{}.  ", index + 1)).unwrap_or_default();
    let title =
        header::show(&mut screen, &(prefix + &stage.level.name), &stage.level.description, |ui| {
            if round.ending.is_none() {
                ui.spacing_mut().item_spacing.x = 4.0;
                for (picture, text, tip, command) in [
                    (
                        icon::ARROW_COUNTER_CLOCKWISE,
                        "Restart",
                        "Start this level again (R)",
                        PlayCommand::Retry,
                    ),
                    (
                        icon::LIGHTBULB,
                        "Hint",
                        "What the AI would do with your map, and why (H)",
                        PlayCommand::Hint,
                    ),
                ] {
                    if ui.add(button(picture, text)).on_hover_text(tip).clicked() {
                        commands.write(command);
                    }
                }
            }
        });
    if title.clicked() {
        *dialog = Dialog::Levels;
    }
}

fn below(mut screen: Screen, stage: Res<Stage>) {
    let mut controls: Vec<(&[&str], &str)> = vec![
        (&["W", "↑"], "Step"),
        (&["A", "←"], "Left"),
        (&["D", "→"], "Right"),
        (&["S", "↓"], "Turn around"),
    ];
    let has_clock = games::has_clock(&stage.level);
    if has_clock {
        for (keys, _) in &mut controls {
            *keys = &keys[..1];
        }
        controls[3].1 = "Around";
        controls.push((&["Space"], "Wait"));
    }
    if !stage.level.guards.is_empty() {
        controls.push((&["Shift"], "Sneak"));
    }
    screen.bottom_bar(|ui| {
        let has_room = ui.available_width() > 700.0;
        ui.spacing_mut().item_spacing.x = 4.0;
        for (keys, action) in controls {
            for key in keys {
                keycap(ui, key, 22.0);
            }
            ui.label(muted(action));
            ui.add_space(if has_room { 12.0 } else { 6.0 });
        }
        if has_room {
            ui.label(muted("or click a lit cell"));
        }
    });
}
