//! What is written over the scene: each pane's name, parent arrows, F, G and H, and the path.

use bevy::prelude::*;
use bevy_egui::{
    EguiPrimaryContextPass,
    egui::{self, Align2, Color32, FontId, Painter, Pos2},
};

use super::{Lab, bench::Entrant, trace::Trace};
use crate::{
    game::{
        camera::Shot,
        space::{self, CELL},
        ui::{Screen, UiSet, style},
    },
    grid::{Cell, Tiling},
};

/// The sizes of a cell on screen, in points, from which arrows and then figures fit.
const ARROW_SIZE: f32 = 18.0;
const FIGURE_SIZE: f32 = 46.0;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        EguiPrimaryContextPass,
        draw.in_set(UiSet::Overlays).run_if(resource_exists::<Lab>),
    );
}

fn draw(mut screen: Screen, lab: Res<Lab>, shot: Res<Shot>) {
    if shot.immersion > 0.1 {
        return;
    }
    screen.show("annotations", |view| {
        let painter = view.painter_at(view.max_rect());
        for (pane, (trace, &entrant)) in lab.traces.iter().zip(&lab.bench.entrants).enumerate() {
            let pen =
                Pen { painter: &painter, view: view.max_rect(), lab: &lab, shot: &shot, pane };
            if trace.has_ended() {
                pen.path(&trace.found.path);
            }
            if entrant != Entrant::PathDiscovery {
                pen.cells(trace);
            }
            pen.name(&entrant.title());
        }
    });
}

struct Pen<'a> {
    painter: &'a Painter,
    view: egui::Rect,
    lab: &'a Lab,
    shot: &'a Shot,
    pane: usize,
}

impl Pen<'_> {
    /// `offset` is in cells from the cell's centre.
    fn at(&self, cell: Cell, offset: Vec2) -> Option<Pos2> {
        let centre =
            space::centre(self.lab.level.grid.tiling(), self.lab.board.place(self.pane, cell));
        self.shot.on_screen(self.view, centre + Vec3::new(offset.x, 0.0, offset.y) * CELL)
    }

    fn name(&self, title: &str) {
        let grid = &self.lab.level.grid;
        let first = grid.tiling().centre(Cell::new(0, 0));
        let middle = grid.extent().x / 2.0 - first.x;
        let above = -first.y - self.lab.board.gutter as f32 / 2.0;
        let Some(at) = self.at(Cell::new(0, 0), Vec2::new(middle, above)) else { return };
        let is_chosen = self.pane == self.lab.chosen && self.lab.traces.len() > 1;
        let text = self.painter.layout_no_wrap(
            title.to_owned(),
            style::bold(15.0),
            if is_chosen { style::ACCENT } else { style::TEXT },
        );
        let rect = Align2::CENTER_CENTER.anchor_size(at, text.size());
        self.painter.rect_filled(rect.expand2(egui::vec2(10.0, 3.0)), 6, style::PANEL);
        self.painter.galley(rect.min, text, style::TEXT);
    }

    fn path(&self, cells: &[Cell]) {
        let exits = self.lab.level.grid.exits();
        // Among small cells an outline would blot out the search around it.
        let width = (self.shot.cell_size(self.view) / 4.0).clamp(1.5, 3.0);
        let outline = (self.shot.cell_size(self.view) > 8.0).then_some((2.0 * width, style::WELL));
        for (width, colour) in outline.into_iter().chain([(width, style::ACCENT)]) {
            // Segment by segment, since a trail that doubles back has no sound mitre.
            for step in cells.windows(2) {
                let [Some(from), Some(to)] = [0, 1].map(|end| self.at(step[end], Vec2::ZERO))
                else {
                    continue;
                };
                if !self.view.intersects(egui::Rect::from_two_pos(from, to)) {
                    continue;
                }
                if exits.get(&step[0]).is_some_and(|&(exit, _)| exit == step[1]) {
                    self.painter.extend(egui::Shape::dotted_line(
                        &[from, to],
                        colour,
                        10.0,
                        width * 0.55,
                    ));
                } else {
                    self.painter.line_segment([from, to], (width, colour));
                }
            }
        }
    }

    fn cells(&self, trace: &Trace) {
        let size = self.shot.cell_size(self.view);
        if size < ARROW_SIZE {
            return;
        }
        // Only the cells that can be in sight, however large the level.
        let reach = (self.view.size().length() / size) as i32;
        let (corner, middle) = (
            self.lab.board.place(self.pane, Cell::new(0, 0)),
            space::cell_at(self.lab.level.grid.tiling(), self.shot.target),
        );
        let span =
            |middle: i32, length: i32| (middle - reach).max(0)..(middle + reach + 1).min(length);
        let grid = &self.lab.level.grid;
        for y in span(middle.y - corner.y, grid.height()) {
            for entry in
                span(middle.x - corner.x, grid.width()).filter_map(|x| trace.entry(Cell::new(x, y)))
            {
                self.cell(&entry.visit, size);
            }
        }
    }

    fn cell(&self, visit: &crate::search::Visit, size: f32) -> Option<()> {
        let cell = visit.cell;
        let centre = self.at(cell, Vec2::ZERO).filter(|&at| self.view.expand(size).contains(at))?;
        let is_marked = cell == self.lab.level.start || self.lab.level.goals.contains(cell);
        if let Some(parent) = visit.parent.filter(|_| !is_marked) {
            let way = (self.at(parent, Vec2::ZERO)? - centre).normalized()
                * size
                * if size < FIGURE_SIZE { 0.26 } else { 0.15 };
            let (tip, stroke) = (
                centre + way,
                egui::Stroke::new((size / 36.0).clamp(1.2, 2.2), Color32::from_white_alpha(215)),
            );
            self.painter.line_segment([centre - way, tip], stroke);
            self.painter.line(
                vec![
                    tip - way * 0.7 + way.rot90() * 0.55,
                    tip,
                    tip - way * 0.7 - way.rot90() * 0.55,
                ],
                stroke,
            );
        }
        if size >= FIGURE_SIZE {
            let [f, g, h] = self.lab.figures(visit);
            let reach = if self.lab.level.grid.tiling() == Tiling::Square { 0.43 } else { 0.37 };
            let (small, inset) = ((size * 0.19).clamp(9.0, 15.0).floor(), size * reach);
            let write = |anchor: Align2, text: String, font: FontId| {
                self.painter.text(
                    centre + anchor.to_sign() * inset,
                    anchor,
                    text,
                    font,
                    Color32::WHITE,
                );
            };
            write(Align2::LEFT_TOP, f, style::bold(small + 2.0));
            write(Align2::LEFT_BOTTOM, g, FontId::proportional(small));
            write(Align2::RIGHT_BOTTOM, h, FontId::proportional(small));
        }
        Some(())
    }
}
