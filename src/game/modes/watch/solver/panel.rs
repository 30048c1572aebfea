//! The side panel and the controls for a solver's run.

use bevy::{ecs::system::SystemParam, prelude::*};
use bevy_egui::{
    EguiPrimaryContextPass,
    egui::{self, Ui},
};
use egui_phosphor::regular as icon;

use super::{
    dialog::SolverDialog,
    live::{Live, SolverRun},
    log, map,
    playing::StopsAtCrash,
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
            controls::{
                bold, button, card, counters, headline, icon_button, lower_part, muted, switch,
                table_row,
            },
            notices::Notices,
            screen::{Screen, UiSet},
            style, theme,
        },
        world::{agent::Agent, runs::Restart},
    },
    grid::Tiling,
    level::{Diagnostic, printable},
    sim::{Outcome, Run},
    solver::{Ended, Rules, Statistics},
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

/// What is happening at this step, in a sentence.
fn status(live: &Live, playback: &Playback) -> (String, egui::Color32) {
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

fn figures(ui: &mut Ui, live: &Live) {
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

fn race(ui: &mut Ui, live: &Live, others: &[(Seat, &Run)]) {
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

fn statistics(ui: &mut Ui, statistics: &Statistics) {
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

/// What the header's controls for a solver need.
#[derive(SystemParam)]
pub(crate) struct SolverControls<'w> {
    pub run: Option<Res<'w, SolverRun>>,
    stops_at_crash: ResMut<'w, StopsAtCrash>,
    notices: ResMut<'w, Notices>,
    playback: ResMut<'w, Playback>,
}

impl SolverControls<'_> {
    /// Adds the controls from the right.
    pub fn show(&mut self, ui: &mut Ui) {
        let Some(Ok(live)) = self.run.as_ref().map(|run| &run.live) else { return };
        let stops = &mut self.stops_at_crash.0;
        *stops ^= switch(
            ui,
            *stops,
            icon::HAND_PALM,
            "Stop at a crash",
            "Pause at the solver's first crash",
        )
        .clicked();
        if live.arena.rules == Rules::Contest {
            let reset = ui.add_enabled(
                live.record().finish.is_none(),
                button(icon::ARROW_U_UP_LEFT, "Reset"),
            );
            let reset = reset.on_hover_text("As in mms: “wasReset” is true until the solver sends “ackReset”, which puts it at the start");
            if reset.on_disabled_hover_text("The solver has ended").clicked() {
                live.recording.press_reset();
                // What is recorded cannot change, so a rewound timeline goes to where the solver is.
                if live.position + 3 < live.last_step() {
                    let was_playing = self.playback.is_playing();
                    self.playback.seek(live.last_step());
                    if was_playing {
                        self.playback.resume();
                    }
                }
                self.notices.confirm("The solver's next “wasReset” is true");
            }
        }
    }
}
