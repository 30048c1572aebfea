//! The discovered graph, as a panel that pans and zooms.

use bevy::{
    ecs::system::SystemParam,
    prelude::{App, IntoScheduleConfigs, ResMut, Resource, Update},
};
use bevy_egui::egui::{self, Sense, Ui, Vec2, vec2};
use egui_phosphor::regular as icon;

use super::{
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
        view::scene::pin::CellPin,
        widgets::{
            controls::{bold, switch},
            style, theme,
        },
        world::runs::Restarts,
    },
    grid::{Cell, Direction},
    sim::{Run, Walker},
};

/// The largest distance between neighbouring nodes, in points.
const WIDEST_PITCH: f32 = 120.0;

pub(crate) fn plugin(app: &mut App) {
    app.init_per_mode::<GraphState>().add_systems(Update, reset.in_set(FrameSet::SetUp));
}

#[derive(Clone, Copy)]
pub(crate) enum Audience {
    /// A watcher sees the level beside the graph, so north is up in both.
    Watcher,
    /// A player does not know where north is, so their first facing is up.
    Player { is_hinted: bool },
}

/// What the user has chosen to see in the panel.
#[derive(Resource, Default)]
struct GraphState {
    /// `None` until the user pans or zooms. Until then the graph is kept fitted.
    viewport: Option<GraphViewport>,
    /// The opponent whose graph is shown in place of the agent's own.
    opponent: Option<usize>,
}

fn reset(mut restarts: Restarts, mut state: ResMut<GraphState>) {
    if restarts.cause().is_some() {
        *state = GraphState::default();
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

    /// Draws the panel in all the room that is left in `ui`.
    pub fn show(&mut self, ui: &mut Ui, run: &Run, audience: Audience) {
        let (title, name, up, shows_target) = match audience {
            Audience::Watcher => ("Discovered graph", "AI", Direction::North, true),
            Audience::Player { is_hinted } => ("Your map", "you", run.level().facing, is_hinted),
        };
        let others = opponent_graphs(run, audience);
        let mut other = self.state.opponent;
        let heading = |ui: &mut Ui| choose_graph(ui, title, &others, &mut other);
        egui::Sides::new().height(28.0).show(ui, heading, |ui| self.buttons(ui));
        if std::mem::replace(&mut self.state.opponent, other) != other {
            self.refit();
        }
        let (walker, name, shows_target) = match other.and_then(|index| others.get(index)) {
            Some(other) => (other.walker, other.legend_name, true),
            None => (&**run, name, shows_target),
        };
        let palette = Palette::new(self.settings.colour_blind);
        let height = (ui.available_height() - palette::LEGEND_HEIGHT - 12.0).max(40.0);
        let (rect, response) =
            ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::CLICK | Sense::DRAG);
        let viewport = self.steer(&response, GraphViewport::fitted(walker, rect, up));
        let painter = ui.painter_at(rect);
        painter.rect_filled(rect, 8, style::WELL);
        paint::graph(&painter, rect, viewport, walker, &palette, shows_target);

        let hovered = (response.hover_pos().filter(|_| !response.dragged()))
            .map(|position| viewport.cell_at(rect, position))
            .filter(|&cell| walker.node_at(cell).state != NodeState::Unmapped);
        if let Some(cell) = hovered {
            self.point_at(cell);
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
        palette.legend(ui, name);
    }

    fn buttons(&mut self, ui: &mut Ui) {
        ui.spacing_mut().item_spacing.x = 4.0;
        if switch(
            ui,
            self.state.viewport.is_none(),
            icon::CORNERS_OUT,
            "Fit",
            "Keep the whole graph in sight",
        )
        .clicked()
        {
            self.refit();
        }
        if switch(ui, self.settings.colour_blind, icon::PALETTE, "", "Colour-blind palette")
            .clicked()
        {
            self.settings.colour_blind ^= true;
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
fn opponent_graphs(run: &Run, audience: Audience) -> Vec<OpponentGraph<'_>> {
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
    egui::ComboBox::from_id_salt("whose").width(160.0).selected_text(bold(title, 14.0)).show_ui(
        ui,
        |ui| {
            ui.selectable_value(chosen, None, own);
            for (index, other) in others.iter().enumerate() {
                ui.selectable_value(chosen, Some(index), &other.title);
            }
        },
    );
}
