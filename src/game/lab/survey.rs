//! The table that sets the representations of the level side by side.

use std::sync::Arc;

use bevy::prelude::*;
use bevy_egui::egui;

use super::{
    Lab, LabSet,
    bench::Entrant,
    narration::{bytes, duration, sentence_case},
    shows_searches,
};
use crate::{
    game::{
        job::{Job, Jobs},
        ui::{
            Screen, style,
            widgets::{clicks, columns},
        },
    },
    grid::Cell,
    interrupt::Cancelled,
    level::Level,
    navigation::{Design, Figures, Representation, Smoothing, measure},
    search::Options,
};

const ENDS: [f32; 7] = [0.0, 0.33, 0.45, 0.59, 0.74, 0.88, 1.0];

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Survey>()
        .add_systems(Update, keep_up.in_set(LabSet::Search).run_if(shows_searches));
}

#[derive(Resource, Default)]
pub(super) struct Survey {
    pub is_open: bool,
    /// What `rows` are for, or will be once `job` is done.
    asked: Option<(Arc<Level>, Terms)>,
    rows: Vec<Result<Figures, String>>,
    job: Option<Job<Vec<Result<Figures, String>>>>,
}

type Terms = (Design, Options, Smoothing);

/// The chosen search if every representation can take it, and otherwise A*.
fn terms(lab: &Lab) -> Terms {
    let options = match lab.bench.entrants.get(lab.chosen) {
        Some(&Entrant::Search(options)) if !options.algorithm.needs_grid() => options,
        _ => Options::default(),
    };
    let options = Options { turn_penalty: 0.0, heuristic: None, ..lab.bench.rules_for(options) };
    (
        Design { representation: Representation::Grid, ..lab.bench.design },
        options,
        lab.bench.smoothing,
    )
}

fn keep_up(mut survey: ResMut<Survey>, lab: Res<Lab>, mut jobs: ResMut<Jobs>) {
    let terms @ (design, options, smoothing) = terms(&lab);
    let is_current =
        |(level, old): &(Arc<Level>, Terms)| Arc::ptr_eq(level, &lab.level) && *old == terms;
    if survey.is_open
        && survey.job.as_ref().is_none_or(Job::is_slow)
        && !survey.asked.as_ref().is_some_and(is_current)
    {
        let level = Arc::clone(&lab.level);
        survey.asked = Some((Arc::clone(&level), terms));
        survey.job = Some(jobs.start(Some("Measuring"), move || {
            let goals: Vec<Cell> = level.goals.cells().collect();
            let row = |representation| {
                measure(
                    &level,
                    Design { representation, ..design },
                    &options,
                    smoothing,
                    level.start,
                    &goals,
                )
            };
            Representation::ALL.map(row).into()
        }));
    }
    match Job::finish(&mut survey.job) {
        Some(Ok(rows)) => survey.rows = rows,
        Some(Err(Cancelled)) => *survey = Survey::default(),
        None => {}
    }
}

pub(super) fn draw(mut screen: Screen, survey: Res<Survey>, mut lab: ResMut<Lab>) {
    if !survey.is_open || !lab.is_square() {
        return;
    }
    let is_stale = survey.job.as_ref().is_some_and(Job::is_slow);
    let title = if is_stale {
        "Measuring…".to_owned()
    } else {
        format!("With {}", Entrant::Search(terms(&lab).1).title())
    };
    let table = |ui: &mut egui::Ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        let heads = [&title, "nodes", "edges", "build", "memory", "expanded", "length"];
        columns(ui, heads.map(str::to_owned), ENDS, style::MUTED, false);
        let rows = Representation::ALL.into_iter().zip(&survey.rows).filter(|_| !is_stale);
        for (representation, row) in rows {
            let (name, is_chosen) = (
                representation.title().to_owned(),
                representation == lab.bench.design.representation,
            );
            let colour = if is_chosen { style::ACCENT } else { style::TEXT };
            let line = match row {
                Ok(figures) => {
                    let cells = [
                        name,
                        figures.nodes.to_string(),
                        figures.edges.to_string(),
                        duration(figures.build_time),
                        bytes(figures.bytes),
                        figures.expanded.to_string(),
                        figures.length.map_or("no path".to_owned(), |length| {
                            if lab.bench.in_tens {
                                lab.cost_text(length)
                            } else {
                                format!("{length:.2}")
                            }
                        }),
                    ];
                    columns(ui, cells, ENDS, colour, is_chosen)
                }
                Err(reason) => {
                    let gist = reason.split([':', ';']).next().unwrap_or_default().to_owned();
                    columns(ui, [name, gist], [0.0, 1.0], style::MUTED, is_chosen)
                        .on_hover_text(sentence_case(reason))
                }
            };
            if clicks(line) {
                lab.bench.design.representation = representation;
            }
        }
    };
    let panel = egui::Panel::bottom("survey").exact_size(140.0).resizable(false);
    screen.show("survey", |root| panel.frame(style::panel_frame(8, 6)).show(root, table));
}
