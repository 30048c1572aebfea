//! The controls that choose the searches and their rules.

use bevy_egui::egui::{self, Ui};
use egui_phosphor::regular as icon;

use super::{
    bench::{Bench, Entrant, MOST_PANES},
    narration::sentence_case,
};
use crate::{
    game::ui::{
        style,
        widgets::{button, muted, picker, row},
    },
    grid::Tiling,
    search::{Algorithm, Diagonals, Heuristic, Options},
};

pub(super) fn entrants(ui: &mut Ui, bench: &mut Bench, chosen: &mut usize, tiling: Tiling) {
    *chosen = (*chosen).min(bench.entrants.len() - 1);
    row(ui, "Search", |ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        let entrant = &mut bench.entrants[*chosen];
        let kind = |entrant: Entrant| {
            if let Entrant::Search(options) = entrant { Some(options.algorithm) } else { None }
        };
        let mut algorithm = kind(*entrant);
        let kinds =
            Algorithm::ALL.into_iter().filter(|kind| kind.works_on(tiling)).map(Some).chain([None]);
        picker(ui, "search", ui.available_width() - 80.0, &mut algorithm, kinds, |kind| {
            kind.map_or("Path Discovery", Algorithm::title)
        });
        if algorithm != kind(*entrant) {
            *entrant = algorithm.map_or(Entrant::PathDiscovery, Entrant::of);
        }
        let count = bench.entrants.len();
        if ui
            .add_enabled(count < MOST_PANES, button(icon::PLUS, ""))
            .on_hover_text("Add a search beside it")
            .clicked()
        {
            let rivals = [
                Entrant::of(Algorithm::Dijkstra),
                Entrant::PathDiscovery,
                Entrant::of(Algorithm::Greedy),
                Entrant::of(Algorithm::AStar),
            ];
            bench.entrants.extend(rivals.into_iter().find(|rival| !bench.entrants.contains(rival)));
            *chosen = count;
        }
        if ui
            .add_enabled(count > 1, button(icon::MINUS, ""))
            .on_hover_text("Remove this search")
            .clicked()
        {
            bench.entrants.remove(*chosen);
            *chosen = chosen.saturating_sub(1);
        }
    });
}

pub(super) fn rules(ui: &mut Ui, bench: &mut Bench, chosen: usize, tiling: Tiling) {
    if let Some(Entrant::Search(options)) = bench.entrants.get_mut(chosen) {
        guess(ui, options, bench.diagonals, tiling);
    }
    ui.separator();
    row(ui, "Diagonals", |ui| {
        picker(
            ui,
            "diagonals",
            ui.available_width(),
            &mut bench.diagonals,
            Diagonals::ALL.into_iter().filter(|rule| rule.works_on(tiling)),
            Diagonals::name,
        );
    });
    row(ui, "Turning", |ui| {
        let field = egui::DragValue::new(&mut bench.turn_penalty)
            .range(0.0..=100.0)
            .speed(0.02)
            .max_decimals(1);
        ui.add_sized([52.0, 26.0], field);
        ui.label(muted("extra for 90°"));
    });
    ui.horizontal_wrapped(|ui| {
        for (is_on, name, tip) in [
            (
                &mut bench.in_tens,
                "10 and 14",
                "Count 10 for a straight step and 14 for a diagonal, as tutorials do",
            ),
            (
                &mut bench.closest,
                "Closest cell",
                "With no way to the goal, go to the nearest cell that can be reached",
            ),
        ] {
            *is_on ^= ui.add(egui::Button::new(name).selected(*is_on)).on_hover_text(tip).clicked();
        }
    });
}

fn guess(ui: &mut Ui, options: &mut Options, diagonals: Diagonals, tiling: Tiling) {
    if matches!(
        options.algorithm,
        Algorithm::Dijkstra | Algorithm::BreadthFirst | Algorithm::DepthFirst
    ) {
        return;
    }
    row(ui, "Heuristic", |ui| {
        let is_weighted = options.algorithm == Algorithm::AStar;
        let all = Heuristic::ALL.into_iter().filter(|heuristic| heuristic.works_on(tiling));
        let all = [None].into_iter().chain(all.map(Some));
        let width = ui.available_width() - if is_weighted { 72.0 } else { 0.0 };
        picker(ui, "heuristic", width, &mut options.heuristic, all, |choice| {
            choice.map_or("the tightest", Heuristic::name)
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
