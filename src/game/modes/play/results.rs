//! The results of a round: the player's run beside the AI's and the shortest route.

use std::cmp::Ordering;

use bevy::prelude::*;
use bevy_egui::egui::{self, Color32, Ui};
use egui_phosphor::regular as icon;
use egui_plot::{AxisHints, Line, Plot, PlotPoints, VLine};

use super::{
    games,
    round::{PlayDialog, Round, RoundResult},
};
use crate::{
    game::{
        input::bindings::Action,
        view::{playback::Playback, transport},
        widgets::{
            action_controls::{action_button, fire_on_click, with_key},
            controls::{
                bold, button, card, fixed_plot, lower_part, main_button, muted, stars, table_row,
            },
            screen::Screen,
            style, theme,
        },
    },
    sim::{Attempt, Outcome, counted},
};

const YOU: Color32 = style::GOOD;
const AI: Color32 = style::rgb(theme::RIVAL);
const SHORTEST: Color32 = style::rgb(theme::SHORTEST);
/// The most points in one line of the plot. More would not be visible at its width.
const MOST_POINTS: usize = 400;

pub(super) fn clock_text(seconds: f32) -> String {
    let seconds = seconds as u32;
    format!("{}:{:02}", seconds / 60, seconds % 60)
}

pub(super) fn verdict(result: &RoundResult) -> String {
    if let Some(verdict) = games::verdict(&result.player.run) {
        return verdict;
    }
    let attempt = &result.attempt;
    let margin = counted(attempt.moves.abs_diff(attempt.ai_moves), "move");
    if attempt.outcome == Outcome::GaveUp {
        return format!("The AI needs {}.", counted(attempt.ai_moves, "move"));
    }
    match (result.was_first, attempt.moves.cmp(&attempt.ai_moves)) {
        (None, Ordering::Less) => format!("You beat the AI by {margin}."),
        (None, Ordering::Equal) => "You matched the AI, move for move.".to_owned(),
        (None, Ordering::Greater) => format!("The AI won by {margin}."),
        (Some(true), Ordering::Greater) => {
            format!("You got there first, though with {margin} more.")
        }
        (Some(true), _) => "You got there first.".to_owned(),
        (Some(false), Ordering::Less) => format!("The AI got there first, but you saved {margin}."),
        (Some(false), _) => "The AI got there first.".to_owned(),
    }
}

pub(super) fn side(mut screen: Screen, (mut round, playback): (ResMut<Round>, Res<Playback>)) {
    let Some(result) = round.results() else { return };
    let mut exports = false;
    screen.side_panel(|ui| {
        lower_part(ui, 76.0, |ui| exports = buttons(ui, result));
        summary(ui, result);
        card(ui, |ui| table(ui, &round, result));
        let Attempt { forks, forks_agreed, .. } = result.attempt;
        ui.label(match (100 * forks_agreed + forks / 2).checked_div(forks) {
            Some(share) => format!(
                "You chose as the AI would have at {forks_agreed} of {} ({share}%).",
                counted(forks, "fork")
            ),
            None => "You met no fork on the way.".to_owned(),
        });
        ui.add_space(2.0);
        ui.label(bold("Cells discovered, move by move", 14.0));
        plot(ui, result, playback.position());
    });
    if exports {
        round.dialog = Some(PlayDialog::Export);
    }
}

fn summary(ui: &mut Ui, result: &RoundResult) {
    let attempt = &result.attempt;
    let title = match attempt.outcome {
        Outcome::Reached => "Goal reached",
        Outcome::Explored => "All explored",
        Outcome::Unreachable => "There is no way",
        Outcome::GaveUp => "You gave up",
        Outcome::Caught => "Caught",
        Outcome::Won => "You won",
        Outcome::Lost => "Your rival won",
        Outcome::Drawn => "A draw",
    };
    egui::Sides::new().height(30.0).show(
        ui,
        |ui| ui.label(bold(title, 20.0)),
        |ui| stars(ui, attempt.stars, 3, 26.0),
    );
    ui.label(verdict(result));
    let next_star = match attempt.stars {
        _ if attempt.outcome == Outcome::Drawn => String::new(),
        1 => format!("Two stars take {} moves at most. ", result.reference.par.two_stars),
        2 => format!("Three stars take {} moves at most. ", result.reference.par.three_stars),
        _ => String::new(),
    };
    let record = match result.previous_best {
        Some(best)
            if attempt.outcome != Outcome::Drawn && attempt.stars > 0 && attempt.moves < best =>
        {
            format!("A new best, down from {best}.")
        }
        Some(best) => format!("Your best is {best}."),
        None => String::new(),
    };
    if !(next_star.is_empty() && record.is_empty()) {
        ui.label(muted(next_star + &record).size(13.0));
    }
}

fn table(ui: &mut Ui, round: &Round, result: &RoundResult) {
    let attempt = &result.attempt;
    let none = || "–".to_owned();
    let shortest = attempt.shortest.map_or_else(none, |moves| moves.to_string());
    ui.spacing_mut().item_spacing.y = 0.0;
    table_row(ui, ["", "moves", "turns", "time"].map(str::to_owned), style::MUTED, false);
    table_row(
        ui,
        [
            "You".to_owned(),
            attempt.moves.to_string(),
            attempt.turns.to_string(),
            clock_text(round.seconds),
        ],
        YOU,
        true,
    );
    let run = &result.player.run;
    if let Some(rival) = run.rival() {
        let cells =
            ["Your rival".to_owned(), rival.moves().to_string(), rival.turns().to_string(), none()];
        table_row(ui, cells, AI, false);
    }
    if games::is_a_game(run.level()) {
        return;
    }
    let time = round.racer_seconds.map_or_else(none, clock_text);
    table_row(
        ui,
        ["The AI".to_owned(), attempt.ai_moves.to_string(), attempt.ai_turns.to_string(), time],
        AI,
        false,
    );
    table_row(ui, ["With a map".to_owned(), shortest, none(), none()], SHORTEST, false);
}

fn plot(ui: &mut Ui, result: &RoundResult, position: usize) {
    let line = |name: &str, discovered: &[usize], colour: Color32, width: f32| {
        let moves = (0..discovered.len())
            .step_by(discovered.len() / MOST_POINTS + 1)
            .chain([discovered.len() - 1]);
        let points: PlotPoints =
            moves.map(|moves| [moves as f64, discovered[moves] as f64]).collect();
        Line::new(name, points).color(colour).width(width)
    };
    let plot = Plot::new("discovered")
        .height((ui.available_height() - 10.0).max(60.0))
        .include_y(0.0)
        .custom_x_axes(vec![AxisHints::new_x().label_spacing(22.0..=26.0)]);
    fixed_plot(plot).show(ui, |plot| {
        plot.vline(VLine::new("now", position as f64).color(style::MUTED));
        if !games::is_a_game(result.player.run.level()) {
            plot.line(line("The AI", &result.reference.ai.discovered, AI, 4.5));
        }
        plot.line(line("You", &result.player.discovered, YOU, 2.2));
    });
}

/// Returns whether the results are to be exported.
fn buttons(ui: &mut Ui, result: &RoundResult) -> bool {
    let onward = if result.is_defeat() { "Try again " } else { "Next level " };
    let onward = main_button(icon::PLAY, &with_key(ui.ctx(), onward, Action::Continue));
    fire_on_click(&ui.add_sized([ui.available_width(), 36.0], onward), Action::Continue);
    ui.columns_const(|[retry, levels, export]| {
        action_button(
            retry,
            button(icon::ARROW_COUNTER_CLOCKWISE, "Retry"),
            "Play it again",
            Action::Restart,
        );
        action_button(
            levels,
            button(icon::SQUARES_FOUR, "Levels"),
            "Choose a level",
            Action::ChooseLevel,
        );
        export
            .add(button(icon::EXPORT, "Export"))
            .on_hover_text("Save all your results as a file")
            .clicked()
    })
}

pub(super) fn below(mut screen: Screen, round: Res<Round>, mut playback: ResMut<Playback>) {
    let Some(result) = round.results() else { return };
    let lines: &[_] = match result.player.run.level() {
        level if level.rival.is_some() => &[("your rival", AI), ("you", YOU)],
        level if games::is_a_game(level) => &[("you", YOU)],
        _ => &[("shortest route", SHORTEST), ("the AI", AI), ("you", YOU)],
    };
    transport::show(&mut screen, &mut playback, Action::ToStart, |ui| {
        ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
            for &(name, colour) in lines {
                ui.label(muted(name));
                let (rect, _) = ui.allocate_exact_size(egui::vec2(18.0, 4.0), egui::Sense::hover());
                ui.painter().rect_filled(rect, 2, colour);
                ui.add_space(8.0);
            }
        });
    });
}
