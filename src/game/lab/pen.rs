//! Paints over one pane of the scene, in the level's own coordinates.

use bevy::math::DVec2;
use bevy_egui::egui::{self, Align2, Color32, FontId, Painter, Pos2};

use super::{Lab, trace::Place};
use crate::game::{camera::Shot, ui::style};

pub(super) struct Pen<'a> {
    pub painter: &'a Painter,
    pub view: egui::Rect,
    pub lab: &'a Lab,
    pub shot: &'a Shot,
    pub pane: usize,
}

impl Pen<'_> {
    pub fn point(&self, at: DVec2) -> Option<Pos2> {
        self.shot.on_screen(self.view, self.lab.board.floor(self.pane, at))
    }

    pub fn at(&self, place: Place) -> Option<Pos2> {
        self.point(self.lab.findings.position(place))
    }

    /// On screen.
    pub fn cell_size(&self) -> f32 {
        self.shot.cell_size(self.view)
    }

    /// Words on a dark plate.
    pub fn plate(&self, at: Pos2, text: String, font: FontId, colour: Color32) {
        let margin = egui::vec2(0.66, 0.2) * (font.size - 5.0) * 1.4;
        let text = self.painter.layout_no_wrap(text, font, colour);
        let rect = Align2::CENTER_CENTER.anchor_size(at, text.size());
        self.painter.rect_filled(rect.expand2(margin * egui::vec2(0.8, 1.0)), 6, style::PANEL);
        self.painter.galley(rect.min, text, colour);
    }
}
