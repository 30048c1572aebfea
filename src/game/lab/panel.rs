//! Lab mode's panels.

use std::{sync::Arc, time::Duration};

use bevy::prelude::*;
use bevy_egui::{
    EguiPrimaryContextPass,
    egui::{self, Ui},
};
use egui_phosphor::regular as icon;

use super::{
    Lab,
    bench::{Bench, Entrant, MOST_PANES},
    narration::sentence_case,
};
use crate::{
    game::{
        opening::Opener,
        playback::Playback,
        scene::{Tint, theme},
        ui::{
            Screen, UiSet, header, style, transport,
            widgets::{bold, button, card, muted, picker, row, table_row},
        },
    },
    level::builtin,
    search::{Algorithm, Diagonals, Heuristic, Options},
};

const LISTED: usize = 5;

pub(super) fn plugin(app: &mut App) {
    let panels = (side, above, below).chain().in_set(UiSet::Panels);
    app.add_systems(EguiPrimaryContextPass, panels.run_if(resource_exists::<Lab>));
}

fn side(mut screen: Screen, mut lab: ResMut<Lab>) {
    // The searches catch up with a changed bench in the next frame.
    let mut bench = lab.bench.clone();
    screen.side_panel(|ui| {
        egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            card(ui, |ui| results(ui, &mut lab));
            card(ui, |ui| this_step(ui, &lab));
            settings(ui, &mut bench, &mut lab.chosen);
        });
    });
    lab.bench = bench;
}

fn duration(time: Duration) -> String {
    match time.as_secs_f64() * 1e6 {
        micros @ ..1000.0 => format!("{micros:.0} µs"),
        micros => format!("{:.1} ms", micros / 1e3),
    }
}

/// A table that is its own chart: under each figure, a bar against the largest in its column.
fn results(ui: &mut Ui, lab: &mut Lab) {
    ui.spacing_mut().item_spacing.y = 0.0;
    table_row(ui, ["", "expanded", "cost", "time"].map(str::to_owned), style::MUTED, false);
    let measures: Vec<[f64; 3]> = (lab.traces.iter())
        .map(|trace| {
            [
                trace.found.expanded as f64,
                trace.found.cost.unwrap_or_default(),
                trace.time.as_secs_f64(),
            ]
        })
        .collect();
    let mut clicked = None;
    for (pane, (trace, entrant)) in lab.traces.iter().zip(&lab.bench.entrants).enumerate() {
        let cost = trace.found.cost.map_or("–".to_owned(), |cost| lab.cost_text(cost));
        let cells = [entrant.title(), trace.found.expanded.to_string(), cost, duration(trace.time)];
        let line = table_row(
            ui,
            cells,
            if pane == lab.chosen { style::ACCENT } else { style::TEXT },
            pane == lab.chosen,
        );
        if line
            .interact(egui::Sense::click())
            .on_hover_cursor(egui::CursorIcon::PointingHand)
            .clicked()
        {
            clicked = Some(pane);
        }
        let (bars, _) =
            ui.allocate_exact_size(egui::vec2(ui.available_width(), 9.0), egui::Sense::hover());
        let bars = bars.shrink2(egui::vec2(8.0, 2.0));
        for (column, (end, colour)) in
            [(0.5, theme::RAY), (0.73, theme::AGENT), (1.0, theme::TRAIL)].into_iter().enumerate()
        {
            let largest = measures.iter().map(|row| row[column]).fold(f64::MIN_POSITIVE, f64::max);
            let (right, length) = (
                bars.left() + bars.width() * end,
                bars.width() * 0.2 * (measures[pane][column] / largest) as f32,
            );
            ui.painter().rect_filled(
                bars.with_min_x(right - length).with_max_x(right),
                2,
                style::rgb(colour),
            );
        }
    }
    lab.chosen = clicked.unwrap_or(lab.chosen);
}

fn this_step(ui: &mut Ui, lab: &Lab) {
    ui.set_min_height(202.0);
    let (Some(trace), Some(&entrant)) =
        (lab.traces.get(lab.chosen), lab.bench.entrants.get(lab.chosen))
    else {
        return;
    };
    let title = if trace.has_ended() {
        entrant.title()
    } else {
        format!("{}, step {}", entrant.title(), trace.position())
    };
    ui.spacing_mut().item_spacing.y = 2.0;
    ui.label(bold(title, 15.0));
    ui.scope(|ui| {
        ui.set_min_height(50.0);
        ui.label(egui::RichText::new(lab.sentence(entrant, trace)).size(13.0));
    });
    if entrant == Entrant::PathDiscovery || trace.refusal.is_some() {
        return;
    }
    let (length, first) = trace.open_list(LISTED);
    ui.spacing_mut().item_spacing.y = 0.0;
    table_row(
        ui,
        [&format!("open list: {length}"), "F", "G", "H"].map(str::to_owned),
        style::MUTED,
        false,
    );
    for (place, visit) in first.iter().enumerate() {
        let [f, g, h] = lab.figures(visit);
        let is_next = place == 0 && !trace.has_ended();
        table_row(
            ui,
            [format!("{}{}", visit.cell, if is_next { "  next" } else { "" }), f, g, h],
            style::TEXT,
            is_next,
        );
    }
}

fn settings(ui: &mut Ui, bench: &mut Bench, chosen: &mut usize) {
    *chosen = (*chosen).min(bench.entrants.len() - 1);
    row(ui, "Search", |ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        let entrant = &mut bench.entrants[*chosen];
        let kind = |entrant: Entrant| {
            if let Entrant::Search(options) = entrant { Some(options.algorithm) } else { None }
        };
        let mut algorithm = kind(*entrant);
        let kinds = Algorithm::ALL.into_iter().map(Some).chain([None]);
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
    if let Entrant::Search(options) = &mut bench.entrants[*chosen] {
        guess(ui, options, bench.diagonals);
    }
    ui.separator();
    row(ui, "Diagonals", |ui| {
        picker(
            ui,
            "diagonals",
            ui.available_width(),
            &mut bench.diagonals,
            Diagonals::ALL,
            Diagonals::name,
        )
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

fn guess(ui: &mut Ui, options: &mut Options, diagonals: Diagonals) {
    if matches!(
        options.algorithm,
        Algorithm::Dijkstra | Algorithm::BreadthFirst | Algorithm::DepthFirst
    ) {
        return;
    }
    row(ui, "Heuristic", |ui| {
        let is_weighted = options.algorithm == Algorithm::AStar;
        let all = [None].into_iter().chain(Heuristic::ALL.map(Some));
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

fn above(mut screen: Screen, mut lab: ResMut<Lab>, mut opener: Opener) {
    let opened = Arc::clone(&lab.opened);
    let title = header::show(&mut screen, &opened.name, &opened.description, |ui| {
        let is_changed = !Arc::ptr_eq(&lab.level, &opened);
        if ui
            .add_enabled(is_changed, button(icon::ARROW_U_UP_LEFT, "Reset"))
            .on_hover_text("Back to the level as it was opened")
            .clicked()
        {
            lab.level = Arc::clone(&opened);
        }
        ui.label(muted("Drag the start, the goal or walls").size(13.0));
    });
    egui::Popup::menu(&title)
        .show(|ui| opener.menu(ui, &lab.origin, &[builtin::LESSONS, builtin::GALLERY]));
}

fn below(mut screen: Screen, mut playback: ResMut<Playback>) {
    transport::show(&mut screen, &mut playback, |ui| {
        ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
            ui.spacing_mut().item_spacing.x = 5.0;
            ui.label(muted("F above, G and H below").size(13.0));
            for (name, tint) in
                [("closed", Tint::Closed), ("open", Tint::Open), ("current", Tint::Current)]
            {
                ui.add_space(6.0);
                ui.label(muted(name).size(13.0));
                let (rect, _) =
                    ui.allocate_exact_size(egui::Vec2::splat(12.0), egui::Sense::hover());
                ui.painter().rect_filled(rect, 3, style::rgb(tint.colour()));
            }
        });
    });
}
