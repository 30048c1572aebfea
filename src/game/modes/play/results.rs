//! The results of a round: the player's run beside the AI's and the shortest route.

use bevy::prelude::*;
use bevy_egui::egui::{self, Color32, Ui};
use egui_phosphor::regular as icon;
use egui_plot::{AxisHints, Line, Plot, PlotPoints, VLine};

use super::{
    defeat,
    round::{PlayDialog, Round, RoundResult},
    start::ends_campaign,
    verdict,
};
use crate::{
    game::{
        input::bindings::Action,
        view::{playback::Playback, transport},
        widgets::{
            action_controls::{action_button, fire_on_click, with_key},
            controls::{
                Stars, bold, button, card, columns, filled_glyph, fixed_plot, lower_part,
                main_button, muted, stars,
            },
            screen::Screen,
            style, theme,
        },
        world::current_level::CurrentLevel,
    },
    level::Origin,
    sim::{Attempt, Outcome, counted},
};

const YOU: Color32 = style::GOOD;
const AI: Color32 = style::rgb(theme::RIVAL);
const SHORTEST: Color32 = style::rgb(theme::SHORTEST);
/// Where the table's columns end, as shares of its width.
const COLUMNS: [f32; 4] = [0.0, 0.6, 0.8, 1.0];
/// The most points in one line of the plot. More would not be visible at its width.
const MOST_POINTS: usize = 400;

pub(super) fn clock_text(seconds: f32) -> String {
    let seconds = seconds as u32;
    format!("{}:{:02}", seconds / 60, seconds % 60)
}

pub(super) fn side(
    mut screen: Screen,
    (mut round, playback, current): (ResMut<Round>, Res<Playback>, Res<CurrentLevel>),
) {
    let Some(result) = round.results() else { return };
    let mut exports = false;
    screen.side_panel(|ui| {
        lower_part(ui, 110.0, |ui| exports = buttons(ui, result, &current.origin));
        summary(ui, result);
        card(ui, |ui| table(ui, &round, result));
        let (steps, score) = (result.attempt.moves, result.attempt.score);
        if steps != score {
            let sum = format!(
                "You made {}. With all costs, they count as {score}.",
                counted(steps, "step")
            );
            ui.label(muted(sum).size(13.0));
        }
        if result.is_defeat() {
            ui.label(defeat::cause(result));
            return;
        }
        let Attempt { forks, forks_agreed, .. } = result.attempt;
        if forks > 0 {
            let forks = counted(forks, "fork");
            ui.label(
                muted(format!("You chose as the AI would have at {forks_agreed} of {forks}."))
                    .size(13.0),
            );
        }
        if ui.available_height() > 110.0 {
            ui.label(bold("Cells discovered, step by step", 14.0));
            plot(ui, result, playback.position());
        }
    });
    if exports {
        round.dialog = Some(PlayDialog::Export);
    }
}

fn summary(ui: &mut Ui, result: &RoundResult) {
    let (attempt, par) = (&result.attempt, result.standards.par);
    let is_first_sight = attempt.first_sight == Some(true);
    egui::Sides::new().height(30.0).show(
        ui,
        |ui| ui.label(bold(verdict::title(attempt.outcome), 20.0)),
        |ui| stars(ui, Stars::new(attempt.stars, is_first_sight), 26.0),
    );
    ui.label(verdict::sentence(result));
    if attempt.perfect {
        let is_guarded = !result.player.run.guards().is_empty();
        let why = if is_guarded { "unseen, unaided and within par" } else { "no route is better" };
        ui.horizontal(|ui| {
            ui.label(filled_glyph(icon::CROWN, 18.0, style::rgb(theme::RAY)));
            ui.label(bold(format!("Perfect: {why}"), 14.0).color(style::rgb(theme::RAY)));
        });
    }
    let metal = match attempt.stars {
        0 => "This try",
        _ if is_first_sight => "Gold stars",
        _ => "Silver stars",
    };
    let next_star = match attempt.stars {
        _ if attempt.outcome == Outcome::Drawn => String::new(),
        1 => format!(" Two stars take {} moves at most.", par.two_stars),
        2 => format!(" Three stars take {} moves at most.", par.three_stars),
        _ => String::new(),
    };
    let record = match result.previous_best {
        Some(best)
            if attempt.outcome != Outcome::Drawn && attempt.stars > 0 && attempt.score < best =>
        {
            format!(" A new best, down from {best}.")
        }
        Some(best) => format!(" Your best is {best}."),
        None if is_first_sight && attempt.stars > 0 => " Later tries earn silver.".to_owned(),
        None => String::new(),
    };
    let circumstances = verdict::circumstances(result).join(", ");
    ui.label(muted(format!("{metal}: {circumstances}.{next_star}{record}")).size(13.0));
}

fn table(ui: &mut Ui, round: &Round, result: &RoundResult) {
    let (attempt, standards, run) = (&result.attempt, &result.standards, &result.player.run);
    ui.spacing_mut().item_spacing.y = 0.0;
    columns(ui, ["", "moves", "turns", "time"].map(str::to_owned), COLUMNS, style::MUTED, false);
    let mut row = |name: &str, moves: usize, turns: Option<usize>, seconds: Option<f32>, colour| {
        let [turns, time] = [turns.map(|turns| turns.to_string()), seconds.map(clock_text)]
            .map(|figure| figure.unwrap_or_else(|| "–".to_owned()));
        let cells = [name.to_owned(), moves.to_string(), turns, time];
        columns(ui, cells, COLUMNS, colour, colour == YOU);
    };
    row("You", attempt.score, Some(attempt.turns), Some(round.seconds), YOU);
    row("Par", standards.par.three_stars, None, None, style::ACCENT);
    let ai = match attempt.ai_outcome {
        Some(Outcome::Caught) => "The AI: caught",
        Some(Outcome::Lost) => "The AI: lost",
        Some(Outcome::Drawn) => "The AI: drew",
        Some(Outcome::Won) => "The AI: won",
        Some(Outcome::GaveUp) => "The AI: stuck",
        _ => "The AI",
    };
    row(ai, standards.ai.run.score(), Some(attempt.ai_turns), round.racer_seconds, AI);
    if let Some(best) = standards.perfect_route.as_ref().filter(|_| run.guards().is_empty()) {
        row("With a map", best.score, None, None, SHORTEST);
    }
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
        .custom_x_axes(vec![AxisHints::new_x().label_spacing(34.0..=38.0)]);
    fixed_plot(plot).show(ui, |plot| {
        plot.vline(VLine::new("now", position as f64).color(style::MUTED));
        if !result.player.run.level().is_a_game() {
            plot.line(line("The AI", &result.standards.ai.discovered, AI, 4.5));
        }
        plot.line(line("You", &result.player.discovered, YOU, 2.2));
    });
}

/// Returns whether the results are to be exported.
fn buttons(ui: &mut Ui, result: &RoundResult, origin: &Origin) -> bool {
    let onward = match origin {
        _ if result.is_defeat() => "Try again ",
        _ if ends_campaign(origin, result.attempt.stars) => "The end ",
        Origin::Builtin(_) | Origin::Endless(_) => "Next level ",
        Origin::Daily(_) | Origin::File(_) | Origin::Link(_) => "On to the campaign ",
    };
    let onward = main_button(icon::PLAY, &with_key(ui.ctx(), onward, Action::Continue));
    fire_on_click(&ui.add_sized([ui.available_width(), 36.0], onward), Action::Continue);
    ui.columns_const(|[left, right]| {
        let copy = button(icon::CLIPBOARD_TEXT, "Copy result");
        action_button(
            left,
            copy,
            "Copy your result and a link, to paste to a friend",
            Action::CopyResult,
        );
        let export = right
            .add(button(icon::EXPORT, "Export"))
            .on_hover_text("Save all your results as a file");
        action_button(
            left,
            button(icon::SQUARES_FOUR, "Levels"),
            "Choose a level",
            Action::ChooseLevel,
        );
        if !result.is_defeat() {
            action_button(
                right,
                button(icon::ARROW_COUNTER_CLOCKWISE, "Retry"),
                "Play it again",
                Action::Restart,
            );
        }
        export.clicked()
    })
}

pub(super) fn below(mut screen: Screen, round: Res<Round>, mut playback: ResMut<Playback>) {
    let Some(result) = round.results() else { return };
    let lines: &[_] = match result.player.run.level() {
        level if level.rival.is_some() => &[("your rival", AI), ("you", YOU)],
        level if level.is_a_game() => &[("you", YOU)],
        _ => &[("best route", SHORTEST), ("the AI", AI), ("you", YOU)],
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
