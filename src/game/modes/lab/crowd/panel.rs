//! The crowd's controls, and the plot of its planning time.

use std::time::Duration;

use bevy::prelude::*;
use bevy_egui::{
    EguiPrimaryContextPass,
    egui::{self, Slider, Ui},
};
use egui_phosphor::regular as icon;
use egui_plot::{AxisHints, Bar, BarChart, HLine, LineStyle, Plot};

use super::{
    picture::NO_PATH,
    simulation::{CrowdSimulation, CrowdTool, HISTORY, shows_crowd},
};
use crate::{
    crowd::{CrowdSettings, Objective, Planner},
    game::{
        input::bindings::Action,
        modes::lab::{pane_painter::PanePainter, panel::above, state::Lab},
        view::{camera::pose::CameraPose, transport::pause_button},
        widgets::{
            action_controls::action_button,
            controls::{
                bold, button, card, counters, fixed_plot, legend, muted, row, segments, switch,
            },
            screen::{Screen, UiSet},
            style, theme,
        },
    },
    sim::counted,
};

pub(super) fn plugin(app: &mut App) {
    let panels = (side.before(above), below.after(above)).in_set(UiSet::Panels);
    let systems = (panels, caption.in_set(UiSet::Overlays));
    app.add_systems(EguiPrimaryContextPass, systems.distributive_run_if(shows_crowd));
}

fn caption(
    mut screen: Screen,
    (lab, simulation, pose): (Res<Lab>, Res<CrowdSimulation>, Res<CameraPose>),
) {
    screen.show("crowd", |root| {
        let (painter, view) = (&root.painter_at(root.max_rect()), root.max_rect());
        let painter =
            PanePainter { painter, view, lab: &lab, pose: &pose, pane: 0, follower: None };
        painter.name(format!(
            "{}, {}",
            simulation.settings.planner.title(),
            counted(simulation.settings.count, "agent")
        ));
    });
}

fn side(mut screen: Screen, mut simulation: ResMut<CrowdSimulation>) {
    let mut settings = simulation.settings;
    screen.side_panel(|ui| {
        egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            controls(ui, &mut settings);
            card(ui, |ui| figures(ui, &simulation));
            card(ui, |ui| plot(ui, &simulation));
            ui.label(muted(about(settings.planner)).size(13.0));
        });
    });
    simulation.set_settings(settings);
}

const fn about(planner: Planner) -> &'static str {
    match planner {
        Planner::Dijkstra => {
            "Each agent has a search of its own, which spreads every way until it finds the goal. The searches share the budget in turns."
        }
        Planner::AStar => {
            "Each agent has a search of its own, which heads for the goal. The searches share the budget in turns."
        }
        Planner::Field => {
            "One search runs back from the goal and leaves an arrow in every cell. Any number of agents can follow them, so planning takes time only when the target or the danger changes."
        }
    }
}

fn choose<Choice: Copy + PartialEq, const COUNT: usize>(
    ui: &mut Ui,
    chosen: &mut Choice,
    all: [Choice; COUNT],
    words: impl Fn(Choice) -> (&'static str, &'static str),
) {
    let entry = |choice: Choice| {
        let (name, tip) = words(choice);
        (egui::Button::new(name).selected(choice == *chosen), tip.to_owned())
    };
    if let Some(index) = segments(ui, all.map(entry)) {
        *chosen = all[index];
    }
}

fn controls(ui: &mut Ui, settings: &mut CrowdSettings) {
    choose(ui, &mut settings.planner, Planner::ALL, |planner| (planner.title(), about(planner)));
    choose(ui, &mut settings.objective, Objective::ALL, |objective| match objective {
        Objective::Chase => (objective.title(), "All chase the target, which you move"),
        Objective::Items => (objective.title(), "Each goes for the nearest item"),
    });
    let fit = |ui: &mut Ui| ui.spacing_mut().slider_width = ui.available_width() - 76.0;
    row(ui, "Agents", |ui| {
        fit(ui);
        ui.add(Slider::new(&mut settings.count, CrowdSettings::COUNTS).logarithmic(true));
    });
    row(ui, "Budget", |ui| {
        fit(ui);
        let mut millis = settings.planning_limit.as_secs_f64() * 1e3;
        let slider = Slider::new(&mut millis, 0.2..=16.0).logarithmic(true).fixed_decimals(1);
        if ui.add(slider.suffix(" ms")).on_hover_text("For planning, in each frame").changed() {
            settings.planning_limit = Duration::from_secs_f64(millis / 1e3);
        }
    });
    ui.checkbox(&mut settings.avoidance, "Agents avoid each other");
}

fn figures(ui: &mut Ui, simulation: &CrowdSimulation) {
    let Some((_, tick)) = simulation.ticks.back() else { return };
    let mut figures = vec![
        (
            format!("{:.2}", tick.planning.as_secs_f64() * 1e3),
            "ms planning",
            "The time that planning took in this frame",
        ),
        (tick.expanded.to_string(), "expanded", "Cells expanded in this frame"),
        (tick.pending.to_string(), "pending", "Agents whose search has not ended yet"),
    ];
    if simulation.settings.objective == Objective::Items {
        figures.push((
            simulation.crowd.gathered().to_string(),
            "gathered",
            "Items picked up so far",
        ));
    }
    counters(ui, &figures);
}

fn plot(ui: &mut Ui, simulation: &CrowdSimulation) {
    ui.label(bold("Planning and its budget, ms a frame", 14.0));
    let colour = |planner: Planner| match planner {
        Planner::Dijkstra => style::rgb(theme::RIVAL),
        Planner::AStar => style::rgb(theme::RAY),
        Planner::Field => style::GOOD,
    };
    let bars = simulation.ticks.iter().rev().enumerate().map(|(age, (planner, tick))| {
        let bar = Bar::new(-(age as f64), tick.planning.as_secs_f64() * 1e3).width(1.0);
        bar.fill(colour(*planner)).stroke((0.6, colour(*planner)))
    });
    let budget = simulation.settings.planning_limit.as_secs_f64() * 1e3;
    let plot =
        Plot::new("planning").height(170.0).show_axes([false, true]).show_grid([false, true]);
    let plot = plot.default_x_bounds(-(HISTORY as f64), 1.0);
    let plot = plot.custom_y_axes(vec![AxisHints::new_y().label_spacing(12.0..=16.0)]);
    fixed_plot(plot).show(ui, |plot| {
        plot.set_plot_bounds_y(0.0..=budget * 2.0);
        plot.bar_chart(BarChart::new("planning", bars.collect()).allow_hover(false));
        plot.hline(
            HLine::new("budget", budget).color(style::ACCENT).style(LineStyle::dashed_loose()),
        );
    });
    let planners = Planner::ALL.map(|planner| (planner.title(), colour(planner)));
    ui.horizontal(|ui| legend(ui, planners));
}

fn below(mut screen: Screen, mut simulation: ResMut<CrowdSimulation>) {
    screen.bottom_bar(|ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        action_button(
            ui,
            button(icon::ARROW_COUNTER_CLOCKWISE, ""),
            "Scatter the agents",
            Action::Restart,
        );
        pause_button(ui, !simulation.is_paused);
        ui.add_space(10.0);
        for (tool, picture, name, tip) in [
            (CrowdTool::Target, icon::CROSSHAIR, "Target", "Click or drag to move the target"),
            (CrowdTool::Danger, icon::FIRE, "Danger", "Paint ground that the agents shun"),
            (CrowdTool::Erase, icon::ERASER, "Erase", "Rub danger out"),
        ] {
            if switch(ui, simulation.tool == tool, picture, name, tip).clicked() {
                simulation.tool = tool;
            }
        }
        if ui.add(button(icon::BROOM, "Clear")).on_hover_text("Remove all danger").clicked() {
            simulation.crowd.clear_danger();
            simulation.has_danger_changed = true;
        }
        if ui.available_width() > 230.0 {
            ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                legend(ui, [("has a path", style::ACCENT), ("no path yet", style::rgb(NO_PATH))]);
            });
        }
    });
}
