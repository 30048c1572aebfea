//! The discovered graph, as a panel that pans and zooms.

mod paint;
mod palette;
mod tooltip;
pub(super) mod why;

use bevy::{
    ecs::system::SystemParam,
    prelude::{Local, ResMut},
};
use bevy_egui::egui::{self, Pos2, Rect, Sense, Ui, Vec2, emath::Rot2, vec2};
use egui_phosphor::regular as icon;

use self::palette::Palette;
use super::{
    scene::Pin,
    settings::Settings,
    space,
    ui::{
        style,
        widgets::{bold, switch},
    },
};
use crate::{
    explore::NodeState,
    grid::{Cell, Direction, Point, Tiling},
    sim::{Run, Walker},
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
    tiling: Tiling,
    /// From the level to the screen.
    rotation: Rot2,
    /// In cells, along the level's own axes.
    centre: Vec2,
    pitch: f32,
}

impl Lens {
    fn fitted(walker: &Walker, rect: Rect, up: Direction) -> Self {
        let (tiling, known) =
            (walker.tiling(), space::area(walker.tiling(), walker.known_corners()));
        let rotation = Rot2::from_angle(-up.hour() as f32 / 12.0 * std::f32::consts::TAU);
        let [centre, size] =
            [known.center(), known.size()].map(|at| vec2(at.x, at.y) / space::CELL);
        let span = Rect::from_center_size(Pos2::ZERO, size).rotate_bb(rotation).size();
        let pitch = ((rect.size() - Vec2::splat(8.0)) / span).min_elem();
        Self { tiling, rotation, centre, pitch: pitch.clamp(0.01, WIDEST_FITTED_PITCH) }
    }

    /// From an offset in points to one in cells.
    fn to_level(self, offset: Vec2) -> Vec2 {
        self.rotation.inverse() * offset / self.pitch
    }

    fn position(self, rect: Rect, cell: Cell) -> Pos2 {
        let Point { x, y } = self.tiling.centre(cell);
        rect.center() + self.rotation * (vec2(x, y) - self.centre) * self.pitch
    }

    fn cell_at(self, rect: Rect, position: Pos2) -> Cell {
        let point = self.centre + self.to_level(position - rect.center());
        self.tiling.cell_at(Point::new(point.x, point.y))
    }
}

#[derive(SystemParam)]
pub(super) struct GraphPanel<'w, 's> {
    /// `None` until the user pans or zooms: then the graph is kept fitted.
    lens: Local<'s, Option<Lens>>,
    /// Which of the run's other walkers is shown, in place of its own.
    other: Local<'s, Option<usize>>,
    pub settings: ResMut<'w, Settings>,
    pin: ResMut<'w, Pin>,
}

impl GraphPanel<'_, '_> {
    fn refit(&mut self) {
        *self.lens = None;
    }

    pub fn reset(&mut self) {
        (*self.lens, *self.other) = (None, None);
    }

    pub fn shows_another(&self) -> bool {
        self.other.is_some()
    }

    pub fn point_at(&mut self, cell: Cell) {
        self.pin.0 = Some(cell);
    }

    /// Fills the room that is left.
    pub fn show(&mut self, ui: &mut Ui, run: &Run, audience: Audience) {
        let (title, name, up, shows_target) = match audience {
            Audience::Watcher => ("Discovered graph", "AI", Direction::North, true),
            Audience::Player { is_hinted } => ("Your map", "you", run.level().facing, is_hinted),
        };
        let others = others(run, audience);
        let mut other = *self.other;
        let heading = |ui: &mut Ui| choose_whose(ui, title, &others, &mut other);
        egui::Sides::new().height(28.0).show(ui, heading, |ui| self.buttons(ui));
        if std::mem::replace(&mut *self.other, other) != other {
            self.refit();
        }
        let (walker, name, shows_target) = match other.and_then(|index| others.get(index)) {
            Some(other) => (other.walker, other.kind, true),
            None => (&**run, name, shows_target),
        };
        let palette = Palette::new(self.settings.colour_blind);
        let height = (ui.available_height() - palette::LEGEND_HEIGHT - 12.0).max(40.0);
        let (rect, response) =
            ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::CLICK | Sense::DRAG);
        let lens = self.steer(&response, Lens::fitted(walker, rect, up));
        let painter = ui.painter_at(rect);
        painter.rect_filled(rect, 8, style::WELL);
        paint::graph(&painter, rect, lens, walker, &palette, shows_target);

        let hovered = (response.hover_pos().filter(|_| !response.dragged()))
            .map(|position| lens.cell_at(rect, position))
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
            let radius = (lens.pitch * 0.5).max(6.0);
            painter.circle_stroke(
                lens.position(rect, cell),
                radius,
                (2.0, style::rgb(super::scene::theme::PIN)),
            );
        }
        palette.legend(ui, name);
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

struct Other<'a> {
    title: String,
    kind: &'static str,
    walker: &'a Walker,
}

/// A player is not shown the rival's map, which would give the hunt away.
fn others(run: &Run, audience: Audience) -> Vec<Other<'_>> {
    let rival = run.rival().filter(|_| matches!(audience, Audience::Watcher));
    let rival =
        rival.map(|walker| Other { title: "The rival's graph".to_owned(), kind: "rival", walker });
    let guards = (1..).zip(run.guards());
    let guards = guards.map(|(number, walker)| Other {
        title: format!("Guard {number}'s graph"),
        kind: "guard",
        walker,
    });
    rival.into_iter().chain(guards).collect()
}

fn choose_whose(ui: &mut Ui, own: &str, others: &[Other], chosen: &mut Option<usize>) {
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
