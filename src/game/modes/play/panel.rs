//! The panels beside a round that is being played.

use bevy::prelude::*;
use bevy_egui::{
    EguiPrimaryContextPass,
    egui::{self, Ui},
};
use egui_phosphor::regular as icon;

use super::{
    clue_dial, coach, controls, defeat, games,
    hints::HINT_MOVES,
    par_bar,
    records::Records,
    results::{self, clock_text},
    round::{Player, Racer, Round, in_play},
    steering::MapClick,
};
use crate::{
    game::{
        input::bindings::Action,
        services::settings::{Race, Settings},
        view::{
            camera::pose::CameraPose,
            graph::panel::{Audience, GraphPanel},
        },
        widgets::{
            action_controls::{action_button, fire_on_click},
            controls::{button, card, counters, lower_part, picker},
            header,
            screen::{Screen, UiSet},
            style, theme,
        },
        world::{agent::Agent, current_level::CurrentLevel},
    },
    level::{GoalRule, Origin, campaign},
    sim::{HINT_PRICE, Run, UNDO_PRICE, counted},
};

pub(super) fn plugin(app: &mut App) {
    let is_playing =
        |round: Option<Res<Round>>| round.is_some_and(|round| round.results().is_none());
    let panels = (
        side.run_if(is_playing),
        results::side,
        above,
        (controls::show, coach::show).chain().run_if(is_playing),
        results::below,
    );
    app.add_systems(
        EguiPrimaryContextPass,
        (
            panels.chain().in_set(UiSet::Panels),
            frame_in_red.in_set(UiSet::Overlays).run_if(is_playing),
        )
            .distributive_run_if(in_play),
    );
}

/// The height of the card under the map, which stays the same throughout a round.
fn card_height(run: &Run) -> f32 {
    let level = run.level();
    let parts = [
        (level.challenge.clue.is_some(), 46.0),
        (!level.guards.is_empty(), 70.0),
        (level.rival.is_some(), 48.0),
        (!level.is_a_game(), 32.0),
    ];
    parts.into_iter().filter(|part| part.0).map(|part| part.1).sum::<f32>() + par_bar::HEIGHT
}

fn side(
    (mut screen, mut graph): (Screen, GraphPanel),
    (mut round, records, pose): (ResMut<Round>, Res<Records>, Res<CameraPose>),
    player: Single<&Agent, With<Player>>,
    racer: Single<&Agent, With<Racer>>,
    mut clicks: MessageWriter<MapClick>,
) {
    let (run, Some(pilot)) = (player.run(), player.pilot()) else { return };
    let height = if round.defeat().is_some() { defeat::HEIGHT } else { card_height(run) };
    screen.side_panel(|ui| {
        lower_part(ui, height + 66.0, |ui| {
            card(ui, |ui| {
                ui.set_height(height);
                if let Some(result) = round.defeat() {
                    return defeat::show(ui, result);
                }
                clue_dial::show(ui, run, pilot.clues(), pose.yaw);
                games::status(ui, run);
                if !run.level().is_a_game() {
                    race(ui, &mut graph.settings, racer.run());
                }
                ui.with_layout(egui::Layout::bottom_up(egui::Align::Min), |ui| {
                    par_bar::show(ui, &round, run);
                });
            });
            ui.add_space(2.0);
            let best = records.progress.best(&round.fingerprint);
            let best = best.map_or("–".to_owned(), |best| best.score.to_string());
            let moves = "Steps and waits, and the price of mud, hints and undos. Turning is free";
            counters(
                ui,
                &[
                    (round.aids.score(run).to_string(), "moves", moves),
                    (clock_text(round.seconds), "time", "From your first move or turn"),
                    progress(run),
                    (best, "best", "Your fewest moves on this level"),
                ],
            );
        });
        let hint = round.hint.as_ref().map_or(&[][..], |hint| &hint.advice.route);
        let clicked = graph.show(ui, run, Audience::Player { clues: pilot.clues(), hint });
        clicks.write_batch(clicked.map(MapClick));
    });
    // A guard's graph shows ground that the player has not sensed.
    if graph.shows_another() {
        round.note_peek();
    }
}

fn progress(run: &Run) -> (String, &'static str, &'static str) {
    if run.level().goal_rule == GoalRule::Any && run.rival().is_none() {
        (
            run.knowledge().reachable().len().to_string(),
            "cells seen",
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

fn race(ui: &mut Ui, settings: &mut Settings, racer: &Run) {
    let status = match racer.outcome() {
        _ if settings.race == Race::Off => "AI: resting".to_owned(),
        Some(_) => format!("AI: {}", counted(racer.score(), "move")),
        None if racer.moves() == 0 => "AI: waiting".to_owned(),
        None => "AI: searching".to_owned(),
    };
    let tip = "The small orange scout is the AI. It has your rays and no clue, and you see it only \
        on ground that you have walked";
    let status = egui::RichText::new(status).size(13.0).color(style::rgb(theme::RIVAL));
    egui::Sides::new().height(26.0).shrink_left().truncate().show(
        ui,
        |ui| ui.label(status).on_hover_text(tip),
        |ui| picker(ui, "race", 148.0, &mut settings.race, Race::ALL, Race::name),
    );
}

/// Shows a chase at the edge of the view, where the player is looking.
fn frame_in_red(mut screen: Screen, player: Single<&Agent, With<Player>>) {
    if player.run().is_chased() || player.run().captor().is_some() {
        screen.show("alarm", |view| {
            view.painter().rect_stroke(
                view.max_rect(),
                0,
                (4.0, style::BAD),
                egui::StrokeKind::Inside,
            );
        });
    }
}

fn above(
    mut screen: Screen,
    (current, round): (Res<CurrentLevel>, Res<Round>),
    player: Single<&Agent, With<Player>>,
) {
    let (level, place) = (current.level(), campaign::place_of(&current.origin));
    let name = match place {
        Some(place) => format!("{}.  {}", place.number, level.name),
        None => level.name.clone(),
    };
    let title = header::show(&mut screen, &name, &level.description, |ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        if !round.is_over() {
            let restart = button(icon::ARROW_COUNTER_CLOCKWISE, "Restart");
            action_button(
                ui,
                restart,
                "Start again. Its stars will then be silver",
                Action::Restart,
            );
            let tip = format!("Guides your next {HINT_MOVES} moves, and costs {HINT_PRICE}");
            action_button(
                ui,
                button(icon::LIGHTBULB, &format!("Hint: +{HINT_PRICE} moves")),
                &tip,
                Action::Hint,
            );
        }
        if !round.is_over() && !level.guards.is_empty() {
            let undo = button(icon::ARROW_U_UP_LEFT, &format!("Undo: +{UNDO_PRICE} moves"));
            let tip = format!("Takes back your last move, and costs {UNDO_PRICE}");
            ui.add_enabled_ui(round.can_undo(player.run()), |ui| {
                action_button(ui, undo, &tip, Action::Undo);
            });
        }
        // A level that was opened in another tab may be outside the campaign, so offer a way back.
        if place.is_none() && !matches!(current.origin, Origin::Endless(_) | Origin::Daily(_)) {
            let tip = "Go to your next level in the campaign";
            action_button(ui, button(icon::FLAG_BANNER, "Campaign"), tip, Action::ContinueCampaign);
        }
        if let Some(place) = place.filter(|_| ui.available_width() > 420.0) {
            ui.add_space(12.0);
            let chapter = format!("Chapter {}: {}", place.chapter + 1, place.chapter().name);
            ui.label(egui::RichText::new(chapter).color(style::MUTED))
                .on_hover_text(place.chapter().about);
        }
    });
    fire_on_click(&title, Action::ChooseLevel);
}
