//! Paints the nodes that are in sight, in as much detail as there is room for.

use bevy_egui::egui::{self, Color32, Painter, Rect, Vec2};

use super::{
    palette::{Palette, goal_mark},
    viewport::GraphViewport,
};
use crate::{
    explore::{Connection, Mouth, NodeState},
    game::widgets::{style, theme},
    grid::{Cell, Tiling},
    sim::Walker,
};

/// Below these distances between nodes, in points, labels and then connections are left out.
const LABEL_PITCH: f32 = 34.0;
pub(super) const LINE_PITCH: f32 = 6.0;
/// When nodes are fewer points apart than this, only every nth is painted. The cost then depends on
/// the panel's size and not the level's.
const SMALLEST_DOT: f32 = 2.5;

pub(super) fn graph(
    painter: &Painter,
    rect: Rect,
    viewport: GraphViewport,
    walker: &Walker,
    palette: &Palette,
    shows_target: bool,
) {
    let (first, last) = viewport.visible(rect, walker.known_corners());
    let stride = (SMALLEST_DOT / viewport.pitch).ceil().max(1.0) as usize;
    let (across, down) = ((first.x..=last.x).step_by(stride), (first.y..=last.y).step_by(stride));
    let rows = down.map(|y| across.clone().map(move |x| Cell::new(x, y)));

    let (graph, mut cells) =
        (GraphPainter { painter, rect, viewport, walker, palette }, Vec::new());
    if viewport.pitch < LINE_PITCH {
        graph.dots(rows, viewport.pitch * stride as f32);
    } else {
        cells.extend(
            rows.flatten().filter(|&cell| walker.node_at(cell).state != NodeState::Unmapped),
        );
        for &cell in &cells {
            graph.connections(cell);
        }
        for &cell in &cells {
            graph.portal(cell);
        }
        for &cell in &cells {
            graph.node(cell);
        }
    }
    if shows_target {
        graph.target();
    }
    graph.agent();
    if viewport.pitch >= LABEL_PITCH {
        for &cell in &cells {
            graph.label(cell);
        }
    }
}

/// The ends of a bar across the middle of a connection.
fn bar([from, to]: [egui::Pos2; 2]) -> [egui::Pos2; 2] {
    let (middle, half) = (from.lerp(to, 0.5), (to - from).rot90() * 0.36);
    [middle - half, middle + half]
}

struct GraphPainter<'a> {
    painter: &'a Painter,
    rect: Rect,
    viewport: GraphViewport,
    walker: &'a Walker,
    palette: &'a Palette,
}

impl GraphPainter<'_> {
    fn at(&self, cell: Cell) -> egui::Pos2 {
        self.viewport.position(self.rect, cell)
    }

    fn radius(&self) -> f32 {
        self.viewport.pitch * if self.viewport.pitch >= LABEL_PITCH { 0.38 } else { 0.26 }
    }

    fn fill(&self, cell: Cell) -> Color32 {
        if cell == self.walker.cell() {
            self.palette.agent
        } else {
            self.palette.node(self.walker.node_at(cell).state)
        }
    }

    /// Paints nodes as dots. A run of one colour is one rectangle, so a filled-in graph is cheap.
    fn dots(&self, rows: impl Iterator<Item = impl Iterator<Item = Cell>>, size: f32) {
        let colour = |cell: Cell| match self.walker.node_at(cell) {
            node if node.is_goal => Some(style::rgb(theme::GOAL)),
            node => (node.state != NodeState::Unmapped).then(|| self.palette.node(node.state)),
        };
        // Only squares merge, since a row of hexagons or triangles zigzags.
        let merges = self.viewport.tiling == Tiling::Square;
        let mut mesh = egui::Mesh::default();
        for row in rows {
            let mut row = row.map(|cell| (cell, colour(cell))).peekable();
            while let Some((first, fill)) = row.next() {
                let alike = std::iter::from_fn(|| row.next_if(|next| merges && next.1 == fill));
                let last = alike.last().map_or(first, |(cell, _)| cell);
                if let Some(fill) = fill {
                    let bar = Rect::from_two_pos(self.at(first), self.at(last));
                    mesh.add_colored_rect(bar.expand(size / 2.0), fill);
                }
            }
        }
        self.painter.add(mesh);
    }

    fn connections(&self, cell: Cell) {
        let width = (self.viewport.pitch * 0.11).clamp(1.0, 3.5);
        let doors = self.walker.node_at(cell).doors;
        for (side, across) in
            self.viewport.tiling.neighbours(cell).filter(|(side, _)| !side.is_canonical())
        {
            let ends = [self.at(cell), self.at(across)];
            if doors.has(self.walker.frame().heading(side)) {
                self.door(ends, self.walker.connection(cell, side), width);
                continue;
            }
            let (ends, stroke) = match self.walker.connection(cell, side) {
                Connection::Unknown => continue,
                Connection::Connected => (ends, (width * 1.5, self.palette.connected)),
                Connection::Blocked if self.palette.bars_blocked => {
                    (bar(ends), (width, self.palette.blocked))
                }
                Connection::Blocked => (ends, (width * 0.8, self.palette.blocked)),
            };
            self.painter.line_segment(ends, stroke);
        }
    }

    /// Paints a door: along the connection if it was last seen open, and across it if shut.
    fn door(&self, ends: [egui::Pos2; 2], connection: Connection, width: f32) {
        let ends = if connection == Connection::Connected { ends } else { bar(ends) };
        self.painter.line_segment(ends, (width * 1.5, style::rgb(theme::DOOR)));
    }

    /// A ring on a mouth, and a dashed line to where it is known to lead.
    fn portal(&self, cell: Cell) {
        if self.walker.node_at(cell).mouth == Mouth::None {
            return;
        }
        let stroke = egui::Stroke::new(2.0, style::rgb(theme::PORTAL));
        self.painter.circle_stroke(self.at(cell), self.radius() + 3.0, stroke);
        let frame = self.walker.frame();
        if let Some((exit, _)) = self.walker.knowledge().portal(frame.spot(cell)) {
            let mut ends = [self.at(cell), self.at(frame.cell(exit))];
            // The ends are sorted, so that both mouths draw the same dashes.
            ends.sort_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
            self.painter.extend(egui::Shape::dashed_line(&ends, stroke, 7.0, 5.0));
        }
    }

    fn node(&self, cell: Cell) {
        let node = self.walker.node_at(cell);
        if node.is_goal {
            self.painter.add(goal_mark(self.at(cell), (self.viewport.pitch * 0.58).max(6.0)));
        }
        let cost = self.walker.knowledge().cost(node);
        if cost.total_cmp(&1.0).is_ne() {
            let patch =
                Rect::from_center_size(self.at(cell), Vec2::splat(self.radius() * 2.0 + 3.0));
            self.painter.rect_filled(
                patch,
                2,
                style::rgb(if cost > 1.0 { 0xA0703A } else { 0xB4BCCB }),
            );
        }
        // Without labels, goals and unreachable cells shrink, so that the corridors stand out.
        let is_minor = node.is_goal || !node.is_reachable();
        let scale = if is_minor && self.viewport.pitch < LABEL_PITCH { 0.7 } else { 1.0 };
        self.painter.circle_filled(self.at(cell), self.radius() * scale, self.fill(cell));
    }

    fn target(&self) {
        let colour = self.palette.agent;
        if let [_, .., target] = self.walker.route()[..] {
            self.painter.circle_stroke(
                self.at(target),
                (self.radius() + 2.5).max(4.0),
                (1.5, colour),
            );
        }
    }

    fn agent(&self) {
        let colour = self.palette.agent;
        let (cell, radius) =
            (self.walker.cell(), self.radius().max(self.viewport.pitch * 0.36).max(4.0));
        let ahead = self.walker.facing().unit();
        let front = self.viewport.rotation * egui::vec2(ahead.x, ahead.y) * radius;
        let beak =
            [front * 1.65, front * 0.6 + front.rot90() * 0.78, front * 0.6 - front.rot90() * 0.78];
        let beak = beak.map(|offset| self.at(cell) + offset).to_vec();
        self.painter.add(egui::Shape::convex_polygon(beak, colour, egui::Stroke::NONE));
        self.painter.circle_filled(self.at(cell), radius, colour);
    }

    fn label(&self, cell: Cell) {
        let text = self.walker.frame().spot(cell).to_string();
        // A comma or a minus sign is about half as wide as a digit.
        let width: f32 = text.chars().map(|c| if c.is_ascii_digit() { 0.62 } else { 0.38 }).sum();
        let size = (self.radius() * 1.9 / width).min(14.0).floor();
        if size >= 8.0 {
            let ink = if self.fill(cell).intensity() < 0.4 { Color32::WHITE } else { style::WELL };
            self.painter.text(
                self.at(cell),
                egui::Align2::CENTER_CENTER,
                text,
                style::bold(size),
                ink,
            );
        }
    }
}
