//! Paints over one pane of the scene, in the level's own coordinates.

use bevy::math::DVec2;
use bevy_egui::egui::{self, Align2, Color32, FontId, Painter, Pos2};

use super::{state::Lab, trace::Place};
use crate::game::{view::camera::pose::CameraPose, widgets::style};

pub(super) struct PanePainter<'a> {
    pub painter: &'a Painter,
    pub view: egui::Rect,
    pub lab: &'a Lab,
    pub pose: &'a CameraPose,
    pub pane: usize,
    /// Where the pane's follower is on screen, while it walks. Nothing is drawn over it.
    pub follower: Option<Pos2>,
}

impl PanePainter<'_> {
    pub fn point(&self, at: DVec2) -> Option<Pos2> {
        self.pose.on_screen(self.view, self.lab.board.floor(self.pane, at))
    }

    pub fn at(&self, place: Place) -> Option<Pos2> {
        self.point(self.lab.results.position(place))
    }

    /// The size of a cell on screen, in points.
    pub fn cell_size(&self) -> f32 {
        self.pose.cell_size(self.view)
    }

    fn follower_clearance(&self) -> f32 {
        self.cell_size() * 0.5
    }

    /// Whether something of this radius would cover the follower.
    pub fn covers_follower(&self, at: Pos2, radius: f32) -> bool {
        self.follower.is_some_and(|follower| {
            follower.distance(at) < radius + 1.6 * self.follower_clearance()
        })
    }

    /// The parts of a line that keep clear of the follower.
    pub fn around_follower(&self, [from, to]: [Pos2; 2]) -> impl Iterator<Item = [Pos2; 2]> {
        let (way, length) = ((to - from).normalized(), from.distance(to));
        let gap = self.follower.map(|follower| follower - from).and_then(|offset| {
            let half = (self.follower_clearance().powi(2) - offset.dot(way.rot90()).powi(2)).sqrt();
            half.is_finite()
                .then(|| [-half, half].map(|end| (offset.dot(way) + end).clamp(0.0, length)))
        });
        let [before, after] = gap.unwrap_or([length; 2]);
        let parts = [(0.0, before), (after, length)].into_iter().filter(|(from, to)| from < to);
        parts.map(move |(start, end)| [from + way * start, from + way * end])
    }

    /// Draws text on a dark, rounded background.
    pub fn plate(&self, at: Pos2, text: String, font: FontId, colour: Color32) {
        let margin = egui::vec2(0.66, 0.2) * (font.size - 5.0) * 1.4;
        let text = self.painter.layout_no_wrap(text, font, colour);
        let rect = Align2::CENTER_CENTER.anchor_size(at, text.size());
        self.painter.rect_filled(rect.expand2(margin * egui::vec2(0.8, 1.0)), 6, style::PANEL);
        self.painter.galley(rect.min, text, colour);
    }
}
