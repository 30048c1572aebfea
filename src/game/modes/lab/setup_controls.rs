//! The controls that choose the searches and their rules.

use bevy_egui::egui::{self, Ui};
use egui_phosphor::regular as icon;

use super::{
    narration::sentence_case,
    setup::{LabSetup, MOST_PANES, Method},
};
use crate::{
    game::widgets::{
        controls::{button, muted, picker, row},
        style,
    },
    grid::Tiling,
    navigation::{MapSpec, Representation, Smoothing},
    search::{Algorithm, Diagonals, Heuristic, Options},
};

/// A title that is short enough to fit beside the Table button in a narrow window.
const fn short_title(representation: Representation) -> &'static str {
    match representation {
        Representation::Flooded => "Flood-filled",
        Representation::Visibility => "Visibility",
        other => other.title(),
    }
}

pub(super) fn representation(ui: &mut Ui, setup: &mut LabSetup, compares: &mut bool) {
    row(ui, "Map", |ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        let (width, chosen) = (ui.available_width() - 80.0, &mut setup.spec.representation);
        picker(ui, "representation", width, chosen, Representation::ALL, short_title);
        let table = egui::Button::new("Table").selected(*compares).min_size(egui::vec2(74.0, 28.0));
        *compares ^= ui.add(table).on_hover_text("Compare all five on this level").clicked();
    });
}

fn number(
    ui: &mut Ui,
    value: &mut f64,
    range: std::ops::RangeInclusive<f64>,
    decimals: usize,
) -> egui::Response {
    let speed = 0.2 / 10_f64.powi(decimals as i32);
    ui.add_sized(
        [52.0, 26.0],
        egui::DragValue::new(value).range(range).speed(speed).max_decimals(decimals),
    )
}

pub(super) fn methods(ui: &mut Ui, setup: &mut LabSetup, chosen: &mut usize, tiling: Tiling) {
    *chosen = (*chosen).min(setup.methods.len() - 1);
    row(ui, "Search", |ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        let on_cells = setup.searches_cells();
        let method = &mut setup.methods[*chosen];
        let mut kind = method.kind();
        let kinds = (Algorithm::ALL.into_iter())
            .filter(|kind| kind.works_on(tiling) && (on_cells || !kind.needs_grid()))
            .map(Method::of)
            .chain((tiling == Tiling::Square).then_some(Method::Table))
            .chain([Method::PathDiscovery]);
        picker(ui, "search", ui.available_width() - 80.0, &mut kind, kinds, Method::name);
        if kind != method.kind() {
            *method = kind;
        }
        let count = setup.methods.len();
        if ui
            .add_enabled(count < MOST_PANES, button(icon::PLUS, ""))
            .on_hover_text("Add a search beside it")
            .clicked()
        {
            let suggestions = [
                Method::of(Algorithm::Dijkstra),
                Method::PathDiscovery,
                Method::of(Algorithm::Greedy),
                Method::of(Algorithm::AStar),
            ];
            setup
                .methods
                .extend(suggestions.into_iter().find(|method| !setup.methods.contains(method)));
            *chosen = count;
        }
        if ui
            .add_enabled(count > 1, button(icon::MINUS, ""))
            .on_hover_text("Remove this search")
            .clicked()
        {
            setup.methods.remove(*chosen);
            *chosen = chosen.saturating_sub(1);
        }
    });
}

pub(super) fn rules(
    ui: &mut Ui,
    setup: &mut LabSetup,
    chosen: usize,
    tiling: Tiling,
    has_table: bool,
) {
    let on_cells = setup.searches_cells();
    if let Some(Method::Search(options)) = setup.methods.get_mut(chosen) {
        heuristic(ui, options, setup.spec.diagonals, on_cells.then_some(tiling));
        if options.algorithm.limits_memory() {
            row(ui, "Memory", |ui| {
                let speed = 0.1 + options.memory as f64 / 100.0;
                let field = egui::DragValue::new(&mut options.memory).range(1..=1_000_000);
                ui.add_sized([72.0, 26.0], field.speed(speed));
                ui.label(muted("nodes at most"));
            });
        }
    }
    ui.separator();
    if tiling == Tiling::Square {
        radius_and_smoothing(ui, setup);
    }
    let steps = matches!(setup.spec.representation, Representation::Grid | Representation::Flooded);
    if tiling == Tiling::Square && (steps || has_table) {
        row(ui, "Diagonals", |ui| {
            // An agent that keeps its radius from the walls cuts no corner.
            let cuts_corners = on_cells && setup.smoothing == Smoothing::None;
            if !cuts_corners {
                setup.spec.diagonals = setup.spec.clear_diagonals();
            }
            let is_clear =
                |rule: &Diagonals| matches!(rule, Diagonals::Never | Diagonals::NoCorners);
            let rules = (Diagonals::ALL.into_iter()).filter(|rule| cuts_corners || is_clear(rule));
            let width = ui.available_width();
            picker(ui, "diagonals", width, &mut setup.spec.diagonals, rules, Diagonals::name);
        });
    }
    if on_cells {
        row(ui, "Turning", |ui| {
            number(ui, &mut setup.turn_penalty, 0.0..=100.0, 1);
            ui.label(muted("extra for 90°"));
        });
    }
    ui.horizontal_wrapped(|ui| {
        for (is_on, name, tip) in [
            (
                &mut setup.in_tens,
                "10 and 14",
                "Count 10 for a straight step and 14 for a diagonal, as tutorials do",
            ),
            (
                &mut setup.closest,
                "Closest cell",
                "With no way to the goal, go to the nearest cell that can be reached",
            ),
            (
                &mut setup.skip_dead_ends,
                "Skip dead ends",
                "Mark them beforehand, in red, and stay out of those that hold neither end",
            ),
        ] {
            *is_on ^= ui.add(egui::Button::new(name).selected(*is_on)).on_hover_text(tip).clicked();
        }
    });
}

fn radius_and_smoothing(ui: &mut Ui, setup: &mut LabSetup) {
    row(ui, "Radius", |ui| {
        number(ui, &mut setup.spec.radius, MapSpec::RADII, 2)
            .on_hover_text("Of the agent, in cells");
        if setup.spec.representation == Representation::Flooded {
            ui.label(muted("Spacing"));
            number(ui, &mut setup.spec.spacing, MapSpec::SPACINGS, 2)
                .on_hover_text("From one node to the next, in cells");
        }
    });
    row(ui, "Smoothing", |ui| {
        let width = ui.available_width();
        picker(ui, "smoothing", width, &mut setup.smoothing, Smoothing::ALL, Smoothing::title);
    });
}

/// The row that picks the heuristic. `tiling` is `None` on a graph, which has its own heuristic.
fn heuristic(ui: &mut Ui, options: &mut Options, diagonals: Diagonals, tiling: Option<Tiling>) {
    if !options.algorithm.uses_heuristic() {
        return;
    }
    row(ui, "Heuristic", |ui| {
        let is_weighted = options.algorithm.offers_weight();
        let suits = |heuristic: &Heuristic| {
            tiling.map_or(*heuristic == Heuristic::Zero, |tiling| heuristic.works_on(tiling))
        };
        options.heuristic = options.heuristic.filter(suits);
        let all = [None].into_iter().chain(Heuristic::ALL.into_iter().filter(suits).map(Some));
        let width = ui.available_width() - if is_weighted { 72.0 } else { 0.0 };
        picker(ui, "heuristic", width, &mut options.heuristic, all, |choice| {
            choice
                .map_or(if tiling.is_some() { "the tightest" } else { "built in" }, Heuristic::name)
        });
        if is_weighted {
            let field = egui::DragValue::new(&mut options.weight)
                .range(1.0..=20.0)
                .speed(0.02)
                .max_decimals(1)
                .prefix("× ");
            ui.add_sized([60.0, 26.0], field).on_hover_text("The weight on the heuristic");
        }
    });
    if let Some(warning) = options.warning(diagonals) {
        ui.label(egui::RichText::new(sentence_case(&warning)).small().color(style::ACCENT));
    }
}
