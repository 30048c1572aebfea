//! What the panel says about the step that is shown: its status, figures, race and statistics.

use bevy_egui::egui::{self, Ui};

use super::live::Live;
use crate::{
    game::{
        modes::watch::strategies,
        view::{playback::Playback, shown::Seat},
        widgets::{
            controls::{counters, table_row},
            style, theme,
        },
    },
    sim::{Outcome, Run},
    solver::{Ended, Rules, Statistics},
};

/// What is happening at this step, in a sentence.
pub(super) fn status(live: &Live, playback: &Playback) -> (String, egui::Color32) {
    let (step, is_last) = (live.step(), live.steps_shown() == live.last_step());
    let place = whereabouts(live);
    match live.record().finish.as_ref().filter(|_| is_last) {
        Some(Ok(finish)) => {
            let result = match step.outcome {
                _ if finish.ended == Ended::Goal => "",
                Outcome::Reached => "Solved. ",
                Outcome::Explored => "Explored. ",
                _ => "Not solved. ",
            };
            let is_good = step.outcome.is_success() && finish.ended != Ended::Failed;
            (format!("{result}{}", finish.message), if is_good { style::GOOD } else { style::BAD })
        }
        _ if step.is_crash() => (format!("Crashed at {place}."), style::BAD),
        _ if is_last && playback.is_waiting() => {
            (format!("Waiting for the solver, at {place}."), style::TEXT)
        }
        _ => (format!("At {place}."), style::TEXT),
    }
}

/// The mouse's cell and heading, as the solver would name them.
fn whereabouts(live: &Live) -> String {
    const HEADINGS: [&str; 8] =
        ["north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west"];
    let (pose, first) = (live.step().pose, live.record().steps[0].pose);
    let ((x, y), art) = (live.arena.place_of(pose.cell()), live.drawing.at(pose.cell()));
    let label = if art.label().is_empty() {
        String::new()
    } else {
        format!(", labelled “{}”", art.label())
    };
    let [heading, own] = [pose.heading, (pose.heading + 8 - first.heading) % 8]
        .map(|index| HEADINGS[usize::from(index)]);
    // Under discovery rules, the solver's north is wherever it first faced.
    let own = if own == heading { String::new() } else { format!(" (its own {own})") };
    let edge = if pose.x & pose.y & 1 == 0 { "the edge of " } else { "" };
    format!("{edge}({x}, {y}){label}, facing {heading}{own}")
}

pub(super) fn figures(ui: &mut Ui, live: &Live) {
    let step = live.step();
    let turns = if live.arena.rules == Rules::Contest {
        (
            Statistics::print(step.statistics.total.turns),
            "turns",
            "Turns of any size, as the score counts them",
        )
    } else {
        (step.turns.to_string(), "turns", "Quarter turns")
    };
    let mut figures = vec![
        (step.moves.to_string(), "moves", "Steps from cell to cell"),
        turns,
        (step.crashes.to_string(), "crashes", "Moves that were answered with “crash”"),
    ];
    figures.extend(if live.arena.rules == Rules::Contest {
        [
            (
                Statistics::print(step.statistics.score()),
                "score",
                "The score of mms. It is 2000 until the maze is solved, and lower is better",
            ),
            (Statistics::print(step.lowest_score), "lowest", "The lowest that the score has been"),
        ]
    } else {
        [
            (step.visited.to_string(), "visited", "Different cells walked"),
            (step.found.to_string(), "found", "Cells that a ray from its trail has reached"),
        ]
    });
    counters(ui, &figures);
}

pub(super) fn race(ui: &mut Ui, live: &Live, others: &[(Seat, &Run)]) {
    let step = live.step();
    let has_ended = live.record().finish.is_some() && live.steps_shown() == live.last_step();
    let outcome = Some(step.outcome).filter(|outcome| has_ended || *outcome == Outcome::Reached);
    // A contest goes on after the goal, and a race does not.
    let arrival = live.record().steps.partition_point(|step| step.outcome != Outcome::Reached);
    let step = &live.record().steps[arrival.min(live.steps_shown())];
    let own = [
        "your solver".to_owned(),
        step.moves.to_string(),
        step.found.to_string(),
        strategies::state(outcome).to_owned(),
    ];
    ui.spacing_mut().item_spacing.y = 0.0;
    table_row(ui, ["", "moves", "found", ""].map(str::to_owned), style::MUTED, false)
        .on_hover_text("Moves until the goal, and the cells that rays have reached");
    table_row(ui, own, style::rgb(theme::TRAIL), true);
    for &(seat, run) in others {
        strategies::standing(ui, seat, run, false);
    }
}

pub(super) fn statistics(ui: &mut Ui, statistics: &Statistics) {
    table_row(ui, ["", "half steps", "effective", "turns"].map(str::to_owned), style::MUTED, false);
    for (name, figures) in [
        ("In total", Some(statistics.total)),
        ("This run", Some(statistics.current)),
        ("Best run", statistics.best),
    ] {
        let [distance, effective, turns] =
            figures.map_or(["–"; 3].map(str::to_owned), |figures| {
                [figures.distance, figures.effective_distance, figures.turns].map(Statistics::print)
            });
        table_row(ui, [name.to_owned(), distance, effective, turns], style::TEXT, false);
    }
    let score =
        ["Score".to_owned(), String::new(), String::new(), Statistics::print(statistics.score())];
    table_row(ui, score, style::TEXT, true);
}
