//! The solver's drawing from above, as mms shows it.

use bevy::prelude::{Transform, Vec3Swizzles};
use bevy_egui::egui::{self, Align2, Color32, Pos2, Rect, Sense, Ui, Vec2, vec2};

use super::{live::Live, playing};
use crate::{
    game::{
        widgets::{controls::legend, style, theme},
        world::space::CELL,
    },
    grid::{Cell, Direction},
    solver::record::CellArt,
};

/// A level whose cells would be smaller than this, in points, is not shown whole. The map then
/// follows the mouse.
const SMALLEST_FITTED: f32 = 8.0;
const FOLLOWING: f32 = 24.0;
const LARGEST: f32 = 56.0;
const SMALLEST_LABELLED: f32 = 15.0;
const LEGEND_HEIGHT: f32 = 32.0;
const WALKED: Color32 = style::rgb(0x173A4A);
const UNMARKED_WALL: Color32 = style::rgb(0x4A5780);

/// Draws the map in all the room that is left, and returns the cell under the pointer.
pub(super) fn show(ui: &mut Ui, live: &Live) -> Option<Cell> {
    let room = vec2(ui.available_width(), (ui.available_height() - LEGEND_HEIGHT).max(40.0));
    let (rect, response) = ui.allocate_exact_size(room, Sense::hover());
    let (grid, body) = (live.grid(), playing::body(live));
    let size = vec2(grid.width() as f32, grid.height() as f32);
    let fitted = ((rect.size() - Vec2::splat(12.0)) / size).min_elem().min(LARGEST);
    let (pitch, centre) =
        if fitted >= SMALLEST_FITTED { (fitted, size / 2.0) } else { (FOLLOWING, in_cells(&body)) };
    let map = Map { painter: ui.painter_at(rect), origin: rect.center() - centre * pitch, pitch };
    map.painter.rect_filled(rect, 8, style::WELL);
    let (first, last) = (map.cell_at(rect.min), map.cell_at(rect.max));
    let visible = (first.y..=last.y).flat_map(|y| (first.x..=last.x).map(move |x| Cell::new(x, y)));
    let cells: Vec<Cell> = visible.filter(|&cell| grid.contains(cell)).collect();
    for &cell in &cells {
        map.ground(live, cell);
    }
    for &cell in &cells {
        map.walls(live, cell);
    }

    for &cell in cells.iter().filter(|_| pitch >= SMALLEST_LABELLED) {
        paint_label(&map.painter, map.square(cell).center(), pitch, live.drawing.at(cell));
    }
    map.mouse(&body, live.step().is_crash());
    let wrong = match live.wrong_walls().count() {
        0 => "wrong".to_owned(),
        count => format!("{count} wrong"),
    };
    let walls = [
        ("believed wall", style::TEXT),
        (&*wrong, style::rgb(theme::HIT)),
        ("not marked", UNMARKED_WALL),
    ];
    ui.horizontal(|ui| legend(ui, walls));

    let hovered =
        response.hover_pos().map(|at| map.cell_at(at)).filter(|&cell| grid.contains(cell))?;
    let ((x, y), art) = (live.arena.place_of(hovered), live.drawing.at(hovered));
    let label = if art.label().is_empty() {
        String::new()
    } else {
        format!(", labelled “{}”", art.label())
    };
    response.on_hover_text_at_pointer(format!("The solver's ({x}, {y}){label}"));
    Some(hovered)
}

fn in_cells(body: &Transform) -> Vec2 {
    Vec2::from(body.translation.xz().to_array()) / CELL
}

struct Map {
    painter: egui::Painter,
    /// Where the level's top left corner is on screen.
    origin: Pos2,
    pitch: f32,
}

impl Map {
    fn square(&self, cell: Cell) -> Rect {
        Rect::from_min_size(
            self.origin + vec2(cell.x as f32, cell.y as f32) * self.pitch,
            Vec2::splat(self.pitch),
        )
    }

    fn cell_at(&self, at: Pos2) -> Cell {
        let cell = ((at - self.origin) / self.pitch).floor();
        Cell::new(cell.x as i32, cell.y as i32)
    }

    fn ground(&self, live: &Live, cell: Cell) {
        let is_walked = live.walked.has_entered(live.grid(), cell, live.step().moves);
        let plain =
            live.grid().is_solid(cell).then_some(style::CONTROL).or(is_walked.then_some(WALKED));
        if let Some(colour) = live.drawing.at(cell).colour().map(style::rgb).or(plain) {
            self.painter.rect_filled(self.square(cell), 0, colour);
        }
        if live.arena.level.goals.contains(cell) {
            let ring = (1.5, style::rgb(theme::GOAL));
            self.painter.circle_stroke(self.square(cell).center(), self.pitch * 0.4, ring);
        }
    }

    fn walls(&self, live: &Live, cell: Cell) {
        let (grid, art, square) = (live.grid(), live.drawing.at(cell), self.square(cell));
        let corners =
            [square.left_top(), square.right_top(), square.right_bottom(), square.left_bottom()];
        let width = (self.pitch / 10.0).clamp(1.0, 3.0);
        for (index, side) in
            Direction::SQUARE.into_iter().enumerate().filter(|_| grid.is_open(cell))
        {
            let stroke = match (art.has_wall(side), !grid.can_step(cell, side)) {
                (true, true) => (width, style::TEXT),
                (true, false) => (width * 1.8, style::rgb(theme::HIT)),
                (false, true) => (width, UNMARKED_WALL),
                (false, false) => continue,
            };
            self.painter.line_segment([corners[index], corners[(index + 1) % 4]], stroke);
        }
    }

    fn mouse(&self, body: &Transform, has_crashed: bool) {
        let at = self.origin + in_cells(body) * self.pitch;
        let ahead = Vec2::from(body.forward().xz().to_array()) * self.pitch * 0.4 * body.scale.x;
        let corners = vec![
            at + ahead,
            at + (ahead.rot90() - ahead) * 0.7,
            at - (ahead.rot90() + ahead) * 0.7,
        ];
        let colour = style::rgb(if has_crashed { theme::HIT } else { theme::AGENT });
        self.painter.add(egui::Shape::convex_polygon(corners, colour, (1.0, style::WELL)));
    }
}

/// Paints a cell's label, as two rows of five characters if it needs them. `size` is the cell's.
pub(super) fn paint_label(painter: &egui::Painter, at: Pos2, size: f32, art: CellArt) {
    let label = art.label();
    if label.is_empty() {
        return;
    }
    let (first, second) = label.split_at(label.len().min(5));
    let text = if second.is_empty() { first.to_owned() } else { format!("{first}\n{second}") };
    let height = (size * 1.35 / first.len() as f32).min(size * 0.55).clamp(7.0, 18.0).round();
    let is_on_light = art.colour().is_some_and(|colour| colour >> 8 & 0xFF > 0xA0);
    let (ink, shadow) =
        if is_on_light { (Color32::BLACK, Color32::WHITE) } else { (style::TEXT, Color32::BLACK) };
    for (offset, colour) in [(1.0, shadow.gamma_multiply(0.7)), (0.0, ink)] {
        painter.text(
            at + Vec2::splat(offset),
            Align2::CENTER_CENTER,
            &text,
            egui::FontId::proportional(height),
            colour,
        );
    }
}
