//! Lab mode's panels.

use std::sync::Arc;

use bevy::prelude::*;
use bevy_egui::{
    EguiPrimaryContextPass,
    egui::{self, Ui},
};
use egui_phosphor::regular as icon;

use super::{
    comparison::{self, Comparison},
    follower::StartWalking,
    lookup_table,
    narration::duration,
    setup::Method,
    setup_controls,
    state::{Lab, in_lab, shows_searches},
    trace::Trace,
};
use crate::{
    game::{
        input::bindings::Action,
        view::{level_menu::LevelMenu, playback::Playback, scene::floor_marks::Tint, transport},
        widgets::{
            action_controls::action_button,
            controls::{bold, button, card, is_row_clicked, legend, muted, switch, table_row},
            header,
            screen::{Screen, UiSet},
            style, theme,
        },
        world::current_level::CurrentLevel,
    },
    level::builtin,
};

const OPEN_LIST_ROWS: usize = 5;

pub(super) fn plugin(app: &mut App) {
    let searches = (below, comparison::draw).chain().distributive_run_if(shows_searches);
    let panels = (side.run_if(shows_searches), above.run_if(in_lab), searches);
    app.add_systems(EguiPrimaryContextPass, panels.chain().in_set(UiSet::Panels));
}

fn side(
    mut screen: Screen,
    (mut lab, mut comparison): (ResMut<Lab>, ResMut<Comparison>),
    mut playback: ResMut<Playback>,
    mut walks: MessageWriter<StartWalking>,
) {
    // The searches catch up with a changed set-up in the next frame.
    let (mut setup, tiling) = (lab.setup.clone(), lab.level.grid.tiling());
    screen.side_panel(|ui| {
        egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            // These rows come first, so that their buttons do not move when the table below grows.
            if lab.is_square() {
                setup_controls::representation(ui, &mut setup, &mut comparison.is_open);
            }
            setup_controls::methods(ui, &mut setup, &mut lab.chosen, tiling);
            card(ui, |ui| results_table(ui, &mut lab));
            if card(ui, |ui| this_step(ui, &lab)) {
                playback.seek(usize::MAX);
                walks.write(StartWalking);
            }
            setup_controls::rules(ui, &mut setup, lab.chosen, tiling, comparison.is_open);
        });
    });
    lab.setup = setup;
}

/// The table of results. A bar under each figure compares it with the largest in its column.
fn results_table(ui: &mut Ui, lab: &mut Lab) {
    ui.spacing_mut().item_spacing.y = 0.0;
    table_row(ui, ["", "expanded", "cost", "time"].map(str::to_owned), style::MUTED, false);
    let measures: Vec<[f64; 3]> = (lab.traces())
        .map(|(_, trace)| {
            [
                trace.found.expanded as f64,
                trace.found.cost.unwrap_or_default(),
                trace.time.as_secs_f64(),
            ]
        })
        .collect();
    let mut clicked = None;
    for (pane, trace) in lab.traces() {
        let cost = trace.found.cost.map_or("–".to_owned(), |cost| lab.cost_text(cost));
        let cells =
            [trace.method.title(), trace.found.expanded.to_string(), cost, duration(trace.time)];
        let line = table_row(
            ui,
            cells,
            if pane == lab.chosen { style::ACCENT } else { style::TEXT },
            pane == lab.chosen,
        );
        if is_row_clicked(line) {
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

/// Describes the chosen search's current step. Returns whether Walk was clicked.
fn this_step(ui: &mut Ui, lab: &Lab) -> bool {
    ui.set_min_height(202.0);
    let Some(trace) = lab.results.traces.get(lab.chosen) else { return false };
    let title = if trace.has_ended() {
        trace.method.title()
    } else {
        format!("{}, step {}", trace.method.title(), trace.position())
    };
    ui.spacing_mut().item_spacing.y = 2.0;
    let walk = |ui: &mut Ui| {
        let walk = button(icon::PERSON_SIMPLE_WALK, "Walk").min_size(egui::Vec2::ZERO).small();
        ui.add_enabled(trace.route.points.len() > 1, walk)
            .on_hover_text("Watch the agent walk the path")
            .clicked()
    };
    let (_, walks) =
        egui::Sides::new().height(20.0).show(ui, |ui| ui.label(bold(title, 15.0)), walk);
    ui.scope(|ui| {
        ui.set_min_height(50.0);
        ui.label(egui::RichText::new(lab.sentence(trace)).size(13.0));
    });
    match trace.method {
        Method::Search(_) if trace.refusal.is_none() => open_list(ui, lab, trace),
        Method::Table => lookup_table::show(ui, lab, trace),
        _ => {}
    }
    walks
}

fn open_list(ui: &mut Ui, lab: &Lab, trace: &Trace) {
    let (length, first) = trace.open_list(OPEN_LIST_ROWS);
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
            [
                format!("{}{}", lab.results.name(visit.cell), if is_next { "  next" } else { "" }),
                f,
                g,
                h,
            ],
            style::TEXT,
            is_next,
        );
    }
}

pub(super) fn above(
    mut screen: Screen,
    mut lab: ResMut<Lab>,
    current: Res<CurrentLevel>,
    mut menu: LevelMenu,
) {
    let opened = current.level();
    let title = header::show(&mut screen, &opened.name, &opened.description, |ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        let tip = "Up to 10,000 agents that plan together";
        if lab.is_square() && switch(ui, lab.shows_crowd, icon::USERS_THREE, "Crowd", tip).clicked()
        {
            lab.shows_crowd ^= true;
        }
        if lab.differs_from(&current) {
            let tip = "Drop what you have changed in the lab";
            if ui.add(button(icon::ARROW_U_UP_LEFT, "Reset")).on_hover_text(tip).clicked() {
                lab.level = Arc::clone(opened);
            }
            let tip =
                "Your changes are only in the lab. Make them to the level, and go on in the editor";
            action_button(
                ui,
                button(icon::PENCIL_SIMPLE, "Keep in the editor"),
                tip,
                Action::HandToEditor,
            );
            if ui.available_width() > 330.0 {
                ui.add_space(6.0);
                ui.label(
                    egui::RichText::new("Changed only in the lab, and not saved")
                        .size(13.0)
                        .color(style::ACCENT),
                );
            }
        } else if !lab.shows_crowd && ui.available_width() > 420.0 {
            ui.add_space(6.0);
            ui.label(muted("Drag the start, the goal or walls").size(13.0));
        }
    });
    egui::Popup::menu(&title).show(|ui| {
        menu.show(ui, &current.origin, &[builtin::LESSONS, builtin::GALLERY, builtin::WORLDS]);
    });
}

fn below(mut screen: Screen, lab: Res<Lab>, mut playback: ResMut<Playback>) {
    transport::show(&mut screen, &mut playback, Action::Restart, |ui| {
        ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
            if lab.setup.searches_cells() && ui.available_width() > 400.0 {
                ui.label(muted("F above, G and H below").size(13.0));
            }
            let colour = if lab.setup.searches_cells() { Tint::colour } else { Tint::bright };
            let tints =
                [("closed", Tint::Closed), ("open", Tint::Open), ("current", Tint::Current)];
            legend(ui, tints.map(|(name, tint)| (name, style::rgb(colour(tint)))));
        });
    });
}
