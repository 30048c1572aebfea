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
    /// Where its agent is on screen, while it walks. Nothing is written over it.
    pub walker: Option<Pos2>,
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

    fn clearing(&self) -> f32 {
        self.cell_size() * 0.5
    }

    /// Whether something of this radius would cover the walker.
    pub fn covers_walker(&self, at: Pos2, radius: f32) -> bool {
        self.walker.is_some_and(|walker| walker.distance(at) < radius + 1.6 * self.clearing())
    }

    /// The parts of a line that keep clear of the walker.
    pub fn around_walker(&self, [from, to]: [Pos2; 2]) -> impl Iterator<Item = [Pos2; 2]> {
        let (way, length) = ((to - from).normalized(), from.distance(to));
        let gap = self.walker.map(|walker| walker - from).and_then(|offset| {
            let half = (self.clearing().powi(2) - offset.dot(way.rot90()).powi(2)).sqrt();
            half.is_finite()
                .then(|| [-half, half].map(|end| (offset.dot(way) + end).clamp(0.0, length)))
        });
        let [before, after] = gap.unwrap_or([length; 2]);
        let parts = [(0.0, before), (after, length)].into_iter().filter(|(from, to)| from < to);
        parts.map(move |(start, end)| [from + way * start, from + way * end])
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
