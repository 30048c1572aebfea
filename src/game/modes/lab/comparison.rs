//! The table that compares the level's representations: the grid and the graphs.

use std::sync::Arc;

use bevy::prelude::*;
use bevy_egui::egui;

use super::{
    narration::{bytes, duration, sentence_case},
    setup::Method,
    state::{Lab, LabSet, shows_searches},
};
use crate::{
    game::{
        services::{
            derived::Derived,
            jobs::{JobLabel, Jobs},
        },
        widgets::{
            controls::{columns, is_row_clicked},
            screen::Screen,
            style,
        },
        world::current_level::LevelVersion,
    },
    grid::Cell,
    level::Level,
    navigation::{MapSpec, Measurements, NavigationError, Representation, Smoothing, measure},
    search::Options,
    work::Budget,
};

/// Where each column ends, as a share of the table's width.
const COLUMN_ENDS: [f32; 7] = [0.0, 0.33, 0.45, 0.59, 0.74, 0.88, 1.0];

pub(super) fn plugin(app: &mut App) {
    let measuring = Derived::new(JobLabel::Shown("Measuring"));
    app.insert_resource(Comparison { is_open: false, rows: Vec::new(), measuring })
        .add_systems(Update, refresh.in_set(LabSet::Search).run_if(shows_searches));
}

#[derive(Resource)]
pub(super) struct Comparison {
    pub is_open: bool,
    rows: TableRows,
    measuring: Derived<(LevelVersion, Conditions), TableRows>,
}

/// One row for each representation.
type TableRows = Vec<Result<Measurements, NavigationError>>;

type Conditions = (MapSpec, Options, Smoothing);

/// What to measure with: the chosen search if it runs on every representation, and otherwise A*.
fn conditions(lab: &Lab) -> Conditions {
    let options = match lab.setup.methods.get(lab.chosen) {
        Some(&Method::Search(options)) if !options.algorithm.needs_grid() => options,
        _ => Options::default(),
    };
    let options = Options { turn_penalty: 0.0, heuristic: None, ..lab.setup.rules_for(options) };
    (
        MapSpec { representation: Representation::Grid, ..lab.setup.spec },
        options,
        lab.setup.smoothing,
    )
}

async fn measure_all(
    level: Arc<Level>,
    (spec, options, smoothing): Conditions,
    budget: Budget,
) -> TableRows {
    let (goals, mut rows): (Vec<Cell>, _) = (level.goals.cells().collect(), TableRows::new());
    for representation in Representation::ALL {
        let spec = MapSpec { representation, ..spec };
        rows.push(measure(&level, spec, &options, smoothing, level.start, &goals, &budget).await);
    }
    rows
}

fn refresh(mut comparison: ResMut<Comparison>, lab: Res<Lab>, mut jobs: ResMut<Jobs>) {
    if !comparison.is_open {
        return;
    }
    let conditions = conditions(&lab);
    let work = |budget| measure_all(Arc::clone(&lab.level), conditions, budget);
    match comparison.measuring.update(&mut jobs, (LevelVersion::of(&lab.level), conditions), work) {
        Some(Ok(rows)) => comparison.rows = rows,
        Some(Err(_)) => {
            (comparison.is_open, comparison.rows) = (false, TableRows::new());
            comparison.measuring.reset();
        }
        None => {}
    }
}

pub(super) fn draw(mut screen: Screen, comparison: Res<Comparison>, mut lab: ResMut<Lab>) {
    if !comparison.is_open || !lab.is_square() {
        return;
    }
    let is_stale = comparison.measuring.is_slow();
    let title = if is_stale {
        "Measuring…".to_owned()
    } else {
        format!("With {}", Method::Search(conditions(&lab).1).title())
    };
    let table = |ui: &mut egui::Ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        let heads = [&title, "nodes", "edges", "build", "memory", "expanded", "length"];
        columns(ui, heads.map(str::to_owned), COLUMN_ENDS, style::MUTED, false);
        let rows = Representation::ALL.into_iter().zip(&comparison.rows).filter(|_| !is_stale);
        for (representation, row) in rows {
            let (name, is_chosen) = (
                representation.title().to_owned(),
                representation == lab.setup.spec.representation,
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
                            if lab.setup.in_tens {
                                lab.cost_text(length)
                            } else {
                                format!("{length:.2}")
                            }
                        }),
                    ];
                    columns(ui, cells, COLUMN_ENDS, colour, is_chosen)
                }
                Err(reason) => {
                    columns(ui, [name, reason.summary()], [0.0, 1.0], style::MUTED, is_chosen)
                        .on_hover_text(sentence_case(&reason.to_string()))
                }
            };
            if is_row_clicked(line) {
                lab.setup.spec.representation = representation;
            }
        }
    };
    let panel = egui::Panel::bottom("comparison").exact_size(140.0).resizable(false);
    screen.show("comparison", |root| panel.frame(style::panel_frame(8, 6)).show(root, table));
}
