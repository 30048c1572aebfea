//! The crowd's controls, and the plot of its planning time.

use std::time::Duration;

use bevy::prelude::*;
use bevy_egui::{
    EguiPrimaryContextPass,
    egui::{self, Slider, Ui},
};
use egui_phosphor::regular as icon;
use egui_plot::{AxisHints, Bar, BarChart, HLine, LineStyle, Plot};

use super::{HISTORY, Scene, Tool, picture::WAITING, shows_crowd};
use crate::{
    crowd::{Orders, Planner, Quest},
    game::{
        camera::Shot,
        lab::{Lab, panel::above, pen::Pen},
        scene::theme,
        ui::{
            Screen, UiSet, style,
            widgets::{
                self, bold, button, card, counters, main_button, muted, row, segments, switch,
            },
        },
    },
    sim::counted,
};

pub(super) fn plugin(app: &mut App) {
    let panels = (side.before(above), below.after(above)).in_set(UiSet::Panels);
    let systems = (panels, caption.in_set(UiSet::Overlays));
    app.add_systems(EguiPrimaryContextPass, systems.distributive_run_if(shows_crowd));
}

fn caption(mut screen: Screen, (lab, scene, shot): (Res<Lab>, Res<Scene>, Res<Shot>)) {
    screen.show("crowd", |root| {
        let (painter, view) = (&root.painter_at(root.max_rect()), root.max_rect());
        let pen = Pen { painter, view, lab: &lab, shot: &shot, pane: 0, walker: None };
        pen.name(format!(
            "{}, {}",
            scene.orders.planner.title(),
            counted(scene.orders.count, "agent")
        ));
    });
}

fn side(mut screen: Screen, mut scene: ResMut<Scene>) {
    let mut orders = scene.orders;
    screen.side_panel(|ui| {
        egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            controls(ui, &mut orders);
            card(ui, |ui| figures(ui, &scene));
            card(ui, |ui| plot(ui, &scene));
            ui.label(muted(about(orders.planner)).size(13.0));
        });
    });
    scene.order(orders);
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

fn controls(ui: &mut Ui, orders: &mut Orders) {
    choose(ui, &mut orders.planner, Planner::ALL, |planner| (planner.title(), about(planner)));
    choose(ui, &mut orders.quest, Quest::ALL, |quest| match quest {
        Quest::Chase => (quest.title(), "All chase the target, which you move"),
        Quest::Items => (quest.title(), "Each goes for the nearest item"),
    });
    let fit = |ui: &mut Ui| ui.spacing_mut().slider_width = ui.available_width() - 76.0;
    row(ui, "Agents", |ui| {
        fit(ui);
        ui.add(Slider::new(&mut orders.count, Orders::COUNTS).logarithmic(true));
    });
    row(ui, "Budget", |ui| {
        fit(ui);
        let mut millis = orders.budget.as_secs_f64() * 1e3;
        let slider = Slider::new(&mut millis, 0.2..=16.0).logarithmic(true).fixed_decimals(1);
        if ui.add(slider.suffix(" ms")).on_hover_text("For planning, in each frame").changed() {
            orders.budget = Duration::from_secs_f64(millis / 1e3);
        }
    });
    ui.checkbox(&mut orders.avoidance, "Agents avoid each other");
}

fn figures(ui: &mut Ui, scene: &Scene) {
    let Some((_, tick)) = scene.ticks.back() else { return };
    let mut figures = vec![
        (
            format!("{:.2}", tick.planning.as_secs_f64() * 1e3),
            "ms planning",
            "The time that planning took in this frame",
        ),
        (tick.expanded.to_string(), "expanded", "Cells expanded in this frame"),
        (tick.waiting.to_string(), "waiting", "Agents whose search has not ended yet"),
    ];
    if scene.orders.quest == Quest::Items {
        figures.push((scene.crowd.gathered().to_string(), "gathered", "Items picked up so far"));
    }
    counters(ui, &figures);
}

fn plot(ui: &mut Ui, scene: &Scene) {
    ui.label(bold("Planning and its budget, ms a frame", 14.0));
    let colour = |planner: Planner| match planner {
        Planner::Dijkstra => style::rgb(theme::RIVAL),
        Planner::AStar => style::rgb(theme::RAY),
        Planner::Field => style::GOOD,
    };
    let bars = scene.ticks.iter().rev().enumerate().map(|(age, (planner, tick))| {
        let bar = Bar::new(-(age as f64), tick.planning.as_secs_f64() * 1e3).width(1.0);
        bar.fill(colour(*planner)).stroke((0.6, colour(*planner)))
    });
    let budget = scene.orders.budget.as_secs_f64() * 1e3;
    let plot =
        Plot::new("planning").height(170.0).show_axes([false, true]).show_grid([false, true]);
    let plot = plot.default_x_bounds(-(HISTORY as f64), 1.0);
    let plot = plot.custom_y_axes(vec![AxisHints::new_y().label_spacing(12.0..=16.0)]);
    widgets::still(plot).show(ui, |plot| {
        plot.set_plot_bounds_y(0.0..=budget * 2.0);
        plot.bar_chart(BarChart::new("planning", bars.collect()).allow_hover(false));
        plot.hline(
            HLine::new("budget", budget).color(style::ACCENT).style(LineStyle::dashed_loose()),
        );
    });
    let planners = Planner::ALL.map(|planner| (planner.title(), colour(planner)));
    ui.horizontal(|ui| widgets::legend(ui, planners));
}

fn below(mut screen: Screen, mut scene: ResMut<Scene>) {
    screen.bottom_bar(|ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        if widgets::icon_button(ui, icon::ARROW_COUNTER_CLOCKWISE, "Scatter the agents (R)")
            .clicked()
        {
            scene.scatter();
        }
        let (picture, tip) = if scene.is_paused {
            (icon::PLAY, "Play (Space)")
        } else {
            (icon::PAUSE, "Pause (Space)")
        };
        scene.is_paused ^= ui.add(main_button(picture, "")).on_hover_text(tip).clicked();
        ui.add_space(10.0);
        for (tool, picture, name, tip) in [
            (Tool::Target, icon::CROSSHAIR, "Target", "Click or drag to move the target"),
            (Tool::Danger, icon::FIRE, "Danger", "Paint ground that the agents shun"),
            (Tool::Erase, icon::ERASER, "Erase", "Rub danger out"),
        ] {
            if switch(ui, scene.tool == tool, picture, name, tip).clicked() {
                scene.tool = tool;
            }
        }
        if ui.add(button(icon::BROOM, "Clear")).on_hover_text("Remove all danger").clicked() {
            scene.crowd.clear_danger();
            scene.is_repainted = true;
        }
        if ui.available_width() > 230.0 {
            ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                widgets::legend(
                    ui,
                    [("has a path", style::ACCENT), ("waiting", style::rgb(WAITING))],
                );
            });
        }
    });
}
