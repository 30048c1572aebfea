//! The discovered graph, as a panel that pans and zooms.

mod paint;
mod palette;
mod tooltip;
pub(super) mod why;

use bevy::{
    ecs::system::SystemParam,
    prelude::{Local, ResMut},
};
use bevy_egui::egui::{self, Pos2, Rect, Sense, Ui, Vec2, vec2};
use egui_phosphor::regular as icon;

use self::palette::Palette;
use super::{
    scene::Pin,
    settings::Settings,
    ui::{style, widgets::switch},
};
use crate::{
    explore::NodeState,
    grid::{Cell, Direction},
    sim::Run,
};

/// The distance between neighbouring nodes, in points.
const WIDEST_FITTED_PITCH: f32 = 56.0;
const WIDEST_PITCH: f32 = 120.0;

#[derive(Clone, Copy)]
pub(super) enum Audience {
    /// Sees the level beside the graph, so north is up in both.
    Watcher,
    /// Does not know where north is, so their first facing is up.
    Player { is_hinted: bool },
}

/// Which part of the graph is in the panel.
#[derive(Clone, Copy)]
struct Lens {
    up: Direction,
    /// In cells, along the level's own axes.
    centre: Vec2,
    pitch: f32,
}

impl Lens {
    fn fitted(run: &Run, rect: Rect, up: Direction) -> Self {
        let (first, last) = run.known_corners();
        let (first, last) = (point(first), point(last));
        let lens = Self { up, centre: (first + last) / 2.0, pitch: 1.0 };
        let span = lens.to_screen(last - first + Vec2::splat(1.0)).abs();
        let pitch = ((rect.size() - Vec2::splat(8.0)) / span).min_elem();
        Self { pitch: pitch.clamp(0.01, WIDEST_FITTED_PITCH), ..lens }
    }

    /// From an offset in cells to one in points.
    fn to_screen(self, offset: Vec2) -> Vec2 {
        (0..self.up as u8).fold(offset, |offset, _| offset.rot90()) * self.pitch
    }

    fn to_level(self, offset: Vec2) -> Vec2 {
        (0..self.up as u8).fold(offset, |offset, _| -offset.rot90()) / self.pitch
    }

    fn position(self, rect: Rect, cell: Cell) -> Pos2 {
        rect.center() + self.to_screen(point(cell) - self.centre)
    }

    fn cell_at(self, rect: Rect, position: Pos2) -> Cell {
        let point = self.centre + self.to_level(position - rect.center());
        Cell::new(point.x.round() as i32, point.y.round() as i32)
    }
}

fn point(cell: Cell) -> Vec2 {
    vec2(cell.x as f32, cell.y as f32)
}

#[derive(SystemParam)]
pub(super) struct GraphPanel<'w, 's> {
    /// `None` until the user pans or zooms: then the graph is kept fitted.
    lens: Local<'s, Option<Lens>>,
    pub settings: ResMut<'w, Settings>,
    pin: ResMut<'w, Pin>,
}

impl GraphPanel<'_, '_> {
    pub fn refit(&mut self) {
        *self.lens = None;
    }

    pub fn point_at(&mut self, cell: Cell) {
        self.pin.0 = Some(cell);
    }

    /// Fills the room that is left.
    pub fn show(&mut self, ui: &mut Ui, run: &Run, audience: Audience) {
        let (title, walker, up, shows_target) = match audience {
            Audience::Watcher => ("Discovered graph", "AI", Direction::North, true),
            Audience::Player { is_hinted } => ("Your map", "you", run.level().facing, is_hinted),
        };
        egui::Sides::new().height(28.0).show(ui, |ui| ui.heading(title), |ui| self.buttons(ui));
        let palette = Palette::new(self.settings.colour_blind);
        let height = (ui.available_height() - palette::LEGEND_HEIGHT - 12.0).max(40.0);
        let (rect, response) =
            ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::CLICK | Sense::DRAG);
        let lens = self.steer(&response, Lens::fitted(run, rect, up));
        let painter = ui.painter_at(rect);
        painter.rect_filled(rect, 8, style::WELL);
        paint::graph(&painter, rect, lens, run, &palette, shows_target);

        let hovered = (response.hover_pos().filter(|_| !response.dragged()))
            .map(|position| lens.cell_at(rect, position))
            .filter(|&cell| run.node_at(cell).state != NodeState::Unmapped);
        if let Some(cell) = hovered {
            self.point_at(cell);
            let tip = egui::Tooltip::always_open(
                ui.ctx().clone(),
                ui.layer_id(),
                response.id,
                egui::PopupAnchor::Pointer,
            );
            tip.gap(18.0).show(|ui| tooltip::show(ui, run, cell));
        }
        if let Some(cell) = self.pin.0 {
            let radius = (lens.pitch * 0.5).max(6.0);
            painter.circle_stroke(
                lens.position(rect, cell),
                radius,
                (2.0, style::rgb(super::scene::theme::PIN)),
            );
        }
        palette.legend(ui, walker);
    }

    fn buttons(&mut self, ui: &mut Ui) {
        ui.spacing_mut().item_spacing.x = 4.0;
        if switch(
            ui,
            self.lens.is_none(),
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

    fn steer(&mut self, response: &egui::Response, fitted: Lens) -> Lens {
        let mut lens = self.lens.unwrap_or(fitted);
        let zoom = response
            .ctx
            .input(|input| (input.smooth_scroll_delta.y / 500.0).exp() * input.zoom_delta());
        if let Some(pointer) = response.hover_pos().filter(|_| (zoom - 1.0).abs() > f32::EPSILON) {
            let pitch = (lens.pitch * zoom).clamp(fitted.pitch / 2.0, WIDEST_PITCH);
            lens.centre +=
                lens.to_level(pointer - response.rect.center()) * (1.0 - lens.pitch / pitch);
            lens.pitch = pitch;
            *self.lens = Some(lens);
        }
        if response.dragged() && response.drag_delta() != Vec2::ZERO {
            lens.centre -= lens.to_level(response.drag_delta());
            *self.lens = Some(lens);
        }
        if response.double_clicked() {
            self.refit();
        }
        lens
    }
}
