//! Lab mode's panels.

use std::{sync::Arc, time::Duration};

use bevy::prelude::*;
use bevy_egui::{
    EguiPrimaryContextPass,
    egui::{self, Ui},
};
use egui_phosphor::regular as icon;

use super::{Lab, bench::Entrant, settings};
use crate::{
    game::{
        opening::Opener,
        playback::Playback,
        scene::{Tint, theme},
        ui::{
            Screen, UiSet, header, style, transport,
            widgets::{bold, button, card, muted, table_row},
        },
    },
    level::builtin,
};

const LISTED: usize = 5;

pub(super) fn plugin(app: &mut App) {
    let panels = (side, above, below).chain().in_set(UiSet::Panels);
    app.add_systems(EguiPrimaryContextPass, panels.run_if(resource_exists::<Lab>));
}

fn side(mut screen: Screen, mut lab: ResMut<Lab>) {
    // The searches catch up with a changed bench in the next frame.
    let (mut bench, tiling) = (lab.bench.clone(), lab.level.grid.tiling());
    screen.side_panel(|ui| {
        egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            // On top, where its buttons stay under the pointer as the table grows.
            settings::entrants(ui, &mut bench, &mut lab.chosen, tiling);
            card(ui, |ui| results(ui, &mut lab));
            card(ui, |ui| this_step(ui, &lab));
            settings::rules(ui, &mut bench, lab.chosen, tiling);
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
    egui::Popup::menu(&title).show(|ui| {
        opener.menu(ui, &lab.origin, &[builtin::LESSONS, builtin::GALLERY, builtin::WORLDS]);
    });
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
