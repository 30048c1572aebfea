//! The graph's colours, and the legend that explains them.

use bevy_egui::egui::{self, Color32, Pos2, Stroke, Ui, vec2};

use crate::{
    explore::NodeState,
    game::widgets::{
        style::{self, rgb},
        theme,
    },
};

const LEGEND_ROW: f32 = 18.0;
pub(super) const LEGEND_HEIGHT: f32 = 2.0 * LEGEND_ROW;

pub(super) struct Palette {
    pub agent: Color32,
    walked: Color32,
    reachable: Color32,
    discovered: Color32,
    pub connected: Color32,
    pub blocked: Color32,
    /// Draws a blocked connection as a bar across the way, so that colour is not the only sign.
    pub bars_blocked: bool,
}

impl Palette {
    pub fn new(colour_blind: bool) -> Self {
        // The second set is from Okabe and Ito's colour-universal palette.
        let colours = if colour_blind {
            [0xF0E442, 0x0072B2, 0x56B4E9, 0xFFFFFF, 0x56B4E9, 0xE69F00]
        } else {
            [0xFFD83D, 0x35C96F, 0x4D94FF, 0xF4F6FB, 0x2FB866, 0xF0484F]
        };
        let [agent, walked, reachable, discovered, connected, blocked] = colours.map(rgb);
        Self {
            agent,
            walked,
            reachable,
            discovered,
            connected,
            blocked,
            bars_blocked: colour_blind,
        }
    }

    pub fn node(&self, state: NodeState) -> Color32 {
        match state {
            NodeState::Walked => self.walked,
            NodeState::Reachable => self.reachable,
            NodeState::Discovered | NodeState::Unmapped => self.discovered,
        }
    }

    pub fn legend(&self, ui: &mut Ui, walker: &str) {
        let (rect, _) =
            ui.allocate_exact_size(vec2(ui.available_width(), LEGEND_HEIGHT), egui::Sense::hover());
        let painter = ui.painter();
        // Writes an entry's name and returns the place for its symbol.
        let entry = |row: f32, column: usize, name: &str| -> Pos2 {
            let across = [0.0, 0.2, 0.44, 0.72][column] * rect.width();
            let sign = rect.min + vec2(across + 6.0, (row + 0.5) * LEGEND_ROW);
            let font = egui::FontId::proportional(12.0);
            painter.text(
                sign + vec2(10.0, 0.0),
                egui::Align2::LEFT_CENTER,
                name,
                font,
                style::MUTED,
            );
            sign
        };
        let nodes = [
            (walker, self.agent),
            ("walked", self.walked),
            ("reachable", self.reachable),
            ("no way in", self.discovered),
        ];
        for (column, (name, colour)) in nodes.into_iter().enumerate() {
            painter.circle_filled(entry(0.0, column, name), 5.0, colour);
        }
        painter.add(goal_mark(entry(1.0, 0, "goal"), 5.5));
        painter.circle_stroke(entry(1.0, 1, "target"), 5.0, (1.5, self.agent));
        let line = |at: Pos2, half: egui::Vec2, colour: Color32| {
            painter.line_segment([at - half, at + half], (2.5, colour));
        };
        line(entry(1.0, 2, "connected"), vec2(6.0, 0.0), self.connected);
        let blocked = if self.bars_blocked { vec2(0.0, 6.0) } else { vec2(6.0, 0.0) };
        line(entry(1.0, 3, "blocked"), blocked, self.blocked);
    }
}

pub(super) fn goal_mark(at: Pos2, radius: f32) -> egui::Shape {
    let corners = [vec2(0.0, -1.0), vec2(1.0, 0.0), vec2(0.0, 1.0), vec2(-1.0, 0.0)];
    let corners = corners.map(|corner| at + corner * radius).to_vec();
    egui::Shape::convex_polygon(corners, rgb(theme::GOAL), Stroke::new(1.0, Color32::WHITE))
}
