//! The discovered graph or a player's floor plan, as a panel that pans and zooms.

use bevy::{
    ecs::system::SystemParam,
    prelude::{App, IntoScheduleConfigs, ResMut, Resource, Update},
};
use bevy_egui::egui::{self, Sense, Ui, Vec2, vec2};
use egui_phosphor::regular as icon;

use super::{
    floor_plan::{self, FloorPlan},
    paint,
    palette::{self, Palette},
    tooltip,
    viewport::GraphViewport,
};
use crate::{
    explore::NodeState,
    game::{
        frame::FrameSet,
        mode::PerMode,
        services::settings::Settings,
        view::{camera::rig::shown_corners, scene::pin::CellPin},
        widgets::{
            controls::{bold, switch},
            style, theme,
        },
        world::runs::Restarts,
    },
    grid::{Cell, Direction},
    sim::{ClueLog, PlayerView, Run, Walker},
};

/// The largest distance between neighbouring nodes, in points.
const WIDEST_PITCH: f32 = 120.0;

pub(crate) fn plugin(app: &mut App) {
    app.init_per_mode::<GraphState>().add_systems(Update, reset.in_set(FrameSet::SetUp));
}

#[derive(Clone, Copy)]
pub(crate) enum Audience<'a> {
    /// A watcher sees the level beside the graph, so north is up in both.
    Watcher,
    /// A player does not know where north is, so their first facing is up. `hint` is a route to be
    /// shown.
    Player { clues: &'a ClueLog, hint: &'a [Cell] },
}

/// What the user has chosen to see in the panel.
#[derive(Resource, Default)]
struct GraphState {
    /// `None` until the user pans or zooms. Until then the graph is kept fitted.
    viewport: Option<GraphViewport>,
    /// The opponent whose graph is shown in place of the agent's own.
    opponent: Option<usize>,
    /// A player wants the graph in place of the floor plan.
    prefers_graph: bool,
}

fn reset(mut restarts: Restarts, mut state: ResMut<GraphState>) {
    if restarts.cause().is_some() {
        *state = GraphState { prefers_graph: state.prefers_graph, ..GraphState::default() };
    }
}

#[derive(SystemParam)]
pub(crate) struct GraphPanel<'w> {
    state: ResMut<'w, GraphState>,
    pub settings: ResMut<'w, Settings>,
    pin: ResMut<'w, CellPin>,
}

impl GraphPanel<'_> {
    fn refit(&mut self) {
        self.state.viewport = None;
    }

    pub fn shows_another(&self) -> bool {
        self.state.opponent.is_some()
    }

    pub fn point_at(&mut self, cell: Cell) {
        self.pin.0 = Some(cell);
    }

    /// Draws the panel in all the room that is left in `ui`. Returns the cell that was clicked.
    pub fn show(&mut self, ui: &mut Ui, run: &Run, audience: Audience) -> Option<Cell> {
        let is_plan = matches!(audience, Audience::Player { .. }) && !self.state.prefers_graph;
        let (title, name, up) = match audience {
            Audience::Watcher => ("Discovered graph", "AI", Direction::North),
            Audience::Player { .. } if is_plan => ("Your map", "you", run.level().facing),
            Audience::Player { .. } => ("Your graph", "you", run.level().facing),
        };
        let others = if is_plan { Vec::new() } else { opponent_graphs(run, audience) };
        let mut chosen = self.state.opponent.filter(|_| !is_plan);
        let heading = |ui: &mut Ui| choose_graph(ui, title, &others, &mut chosen);
        egui::Sides::new().height(28.0).show(ui, heading, |ui| self.buttons(ui, audience));
        if std::mem::replace(&mut self.state.opponent, chosen) != chosen {
            self.refit();
        }
        let other = chosen.and_then(|index| others.get(index));
        let (walker, name) =
            other.map_or((&**run, name), |other| (other.walker, other.legend_name));
        let palette = Palette::new(self.settings.colour_blind);
        let height = (ui.available_height() - palette::LEGEND_HEIGHT - 12.0).max(40.0);
        let (rect, response) =
            ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::CLICK | Sense::DRAG);
        let corners = if is_plan { shown_corners(run, true) } else { walker.known_corners() };
        let viewport =
            self.steer(&response, GraphViewport::fitted(run.tiling(), corners, rect, up));
        let painter = ui.painter_at(rect);
        painter.rect_filled(rect, 8, style::WELL);
        let plan = FloorPlan { painter: &painter, rect, viewport, view: PlayerView(run) };
        match audience {
            Audience::Player { clues, hint } if is_plan && viewport.pitch >= paint::LINE_PITCH => {
                plan.paint(clues, hint);
            }
            // From far away, both are dots.
            _ => {
                let shows_target = other.is_some() || matches!(audience, Audience::Watcher);
                paint::graph(&painter, rect, viewport, walker, &palette, shows_target);
                if is_plan {
                    plan.figures();
                }
            }
        }

        let least = if is_plan { NodeState::Reachable } else { NodeState::Discovered };
        let hovered = (response.hover_pos().filter(|_| !response.dragged()))
            .map(|position| viewport.cell_at(rect, position))
            .filter(|&cell| walker.node_at(cell).state >= least);
        // After a walk to a clicked cell, the pin would hide the player.
        self.pin.0 = hovered.filter(|&cell| !is_plan || cell != run.cell()).or(self.pin.0);
        if let Some(cell) = hovered.filter(|_| !is_plan) {
            let tip = egui::Tooltip::always_open(
                ui.ctx().clone(),
                ui.layer_id(),
                response.id,
                egui::PopupAnchor::Pointer,
            );
            tip.gap(18.0).show(|ui| tooltip::show(ui, walker, cell));
        }
        if let Some(cell) = self.pin.0 {
            let radius = (viewport.pitch * 0.5).max(6.0);
            painter.circle_stroke(
                viewport.position(rect, cell),
                radius,
                (2.0, style::rgb(theme::PIN)),
            );
        }
        if is_plan {
            floor_plan::legend(ui, PlayerView(run));
        } else {
            palette.legend(ui, name);
        }
        hovered.filter(|_| is_plan && response.clicked())
    }

    fn buttons(&mut self, ui: &mut Ui, audience: Audience) {
        ui.spacing_mut().item_spacing.x = 4.0;
        let is_watcher = matches!(audience, Audience::Watcher);
        let (is_fitted, name) =
            (self.state.viewport.is_none(), if is_watcher { "Fit" } else { "" });
        if switch(ui, is_fitted, icon::CORNERS_OUT, name, "Keep all of it in sight").clicked() {
            self.refit();
        }
        let tip = "The graph that the AI would have made of your walk";
        if is_watcher {
            let is_on = &mut self.settings.colour_blind;
            *is_on ^= switch(ui, *is_on, icon::PALETTE, "", "Colour-blind palette").clicked();
        } else if switch(ui, self.state.prefers_graph, icon::GRAPH, "Graph", tip).clicked() {
            self.state.prefers_graph ^= true;
            self.refit();
        }
    }

    fn steer(&mut self, response: &egui::Response, fitted: GraphViewport) -> GraphViewport {
        let mut viewport = self.state.viewport.unwrap_or(fitted);
        let zoom = response
            .ctx
            .input(|input| (input.smooth_scroll_delta.y / 500.0).exp() * input.zoom_delta());
        if let Some(pointer) = response.hover_pos().filter(|_| (zoom - 1.0).abs() > f32::EPSILON) {
            let pitch = (viewport.pitch * zoom).clamp(fitted.pitch / 2.0, WIDEST_PITCH);
            viewport.centre += viewport.to_level(pointer - response.rect.center())
                * (1.0 - viewport.pitch / pitch);
            viewport.pitch = pitch;
            self.state.viewport = Some(viewport);
        }
        if response.dragged() && response.drag_delta() != Vec2::ZERO {
            viewport.centre -= viewport.to_level(response.drag_delta());
            self.state.viewport = Some(viewport);
        }
        if response.double_clicked() {
            self.refit();
        }
        viewport
    }
}

struct OpponentGraph<'a> {
    title: String,
    legend_name: &'static str,
    walker: &'a Walker,
}

/// The opponents' graphs that can be chosen. A player gets no rival's, which would spoil the hunt.
fn opponent_graphs<'run>(run: &'run Run, audience: Audience) -> Vec<OpponentGraph<'run>> {
    let rival = run.rival().filter(|_| matches!(audience, Audience::Watcher));
    let rival = rival.map(|walker| OpponentGraph {
        title: "The rival's graph".to_owned(),
        legend_name: "rival",
        walker,
    });
    let guards = (1..).zip(run.guards());
    let guards = guards.map(|(number, walker)| OpponentGraph {
        title: format!("Guard {number}'s graph"),
        legend_name: "guard",
        walker,
    });
    rival.into_iter().chain(guards).collect()
}

fn choose_graph(ui: &mut Ui, own: &str, others: &[OpponentGraph], chosen: &mut Option<usize>) {
    if others.is_empty() {
        ui.heading(own);
        return;
    }
    let title = chosen.and_then(|index| others.get(index)).map_or(own, |other| &other.title);
    egui::ComboBox::from_id_salt("whose").width(150.0).selected_text(bold(title, 14.0)).show_ui(
        ui,
        |ui| {
            ui.selectable_value(chosen, None, own);
            for (index, other) in others.iter().enumerate() {
                ui.selectable_value(chosen, Some(index), &other.title);
            }
        },
    );
}
