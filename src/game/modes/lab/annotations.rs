//! What is written over the scene: each pane's name, parent arrows, F, G and H, and the path.

use bevy::{math::DVec2, prelude::*};
use bevy_egui::{
    EguiPrimaryContextPass,
    egui::{self, Align2, Color32, FontId, Painter},
};

use super::{
    follower::Follower,
    pane_painter::PanePainter,
    setup::Method,
    state::{Lab, shows_searches},
    trace::{Place, Trace},
};
use crate::{
    game::{
        view::camera::pose::CameraPose,
        widgets::{
            screen::{Screen, UiSet},
            style, waypoints,
        },
        world::space::{self, CELL},
    },
    grid::{Cell, Tiling},
    level::LinkAction,
    navigation::{Passage, Route},
    search::Visit,
};

/// The smallest sizes of a cell on screen, in points, at which arrows and F, G and H are drawn.
const ARROW_SIZE: f32 = 18.0;
const FIGURE_SIZE: f32 = 46.0;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(EguiPrimaryContextPass, draw.in_set(UiSet::Overlays).run_if(shows_searches));
}

fn draw(
    mut screen: Screen,
    lab: Res<Lab>,
    pose: Res<CameraPose>,
    followers: Query<(&Follower, &Transform)>,
) {
    if pose.immersion > 0.1 {
        return;
    }
    screen.show("annotations", |view| {
        let painter = view.painter_at(view.max_rect());
        let painter = |pane| {
            let walking = followers
                .iter()
                .find(|(follower, _)| follower.pane == pane && follower.seconds.is_some());
            let follower =
                walking.and_then(|(_, body)| pose.on_screen(view.max_rect(), body.translation));
            PanePainter {
                painter: &painter,
                view: view.max_rect(),
                lab: &lab,
                pose: &pose,
                pane,
                follower,
            }
        };
        for (pane, trace) in lab.traces() {
            let painter = painter(pane);
            if trace.has_ended() {
                trace.rough.iter().for_each(|rough| painter.path(rough, 0.5, Color32::WHITE));
                painter.path(&trace.route, 1.0, style::ACCENT);
            }
            if lab.results.shows_graph(trace) {
                painter.special_links();
                painter.nodes(trace);
            } else if trace.method != Method::PathDiscovery {
                painter.cells(trace);
            }
            painter.name(trace.method.title());
        }
        for (follower, body) in &followers {
            if let Some((action, seconds)) = follower.action.zip(follower.seconds) {
                painter(follower.pane).action_label(body.translation, action, seconds as f32);
            }
        }
    });
}

/// Draws a ring on the floor.
fn ripple(painter: &Painter, pose: &CameraPose, centre: Vec3, radius: f32, colour: Color32) {
    let around = (0..32).map(|step| Vec2::from_angle(step as f32 / 32.0 * std::f32::consts::TAU));
    let points =
        around.map(|way| centre.with_y(0.0) + Vec3::new(way.x, 0.0, way.y) * radius * CELL);
    let points = points.filter_map(|point| pose.on_screen(painter.clip_rect(), point));
    painter.add(egui::Shape::closed_line(points.collect(), (2.0, colour)));
}

impl PanePainter<'_> {
    pub(super) fn name(&self, title: String) {
        let middle = self.lab.level.grid.extent().x / 2.0;
        let above = DVec2::new(middle.into(), f64::from(self.lab.board.gutter) / -2.0);
        let Some(at) = self.point(above) else { return };
        let is_chosen = self.pane == self.lab.chosen && self.lab.board.pane_count() > 1;
        self.plate(
            at,
            title,
            style::bold(15.0),
            if is_chosen { style::ACCENT } else { style::TEXT },
        );
    }

    /// Writes beneath a follower what it is doing, such as "Swimming".
    fn action_label(&self, body: Vec3, action: LinkAction, seconds: f32) {
        let colour = waypoints::colour(Some(action));
        for age in [0.0, 0.5].map(|lead| (seconds * 1.5 + lead).fract()) {
            if action == LinkAction::Swim {
                ripple(
                    self.painter,
                    self.pose,
                    body,
                    0.3 + 0.5 * age,
                    colour.gamma_multiply(1.0 - age),
                );
            }
        }
        let words = match action {
            LinkAction::Swim => "Swimming",
            LinkAction::Jump => "Jumping",
            LinkAction::Door => "Opening the door",
        };
        if let Some(at) = self.pose.on_screen(self.view, body) {
            let below = egui::vec2(0.0, self.cell_size() * 0.6 + 16.0);
            self.plate(at + below, words.to_owned(), style::bold(13.0), colour);
        }
    }

    fn path(&self, route: &Route, weight: f32, colour: Color32) {
        // Small cells get no outline round the path, since it would hide the search around it.
        let width = (self.cell_size() / 4.0).clamp(1.5, 3.0) * weight;
        let outline = (self.cell_size() > 8.0).then_some((2.0 * width, style::WELL));
        for (width, colour) in outline.into_iter().chain([(width, colour)]) {
            // Each segment is drawn by itself, since a mitre joint breaks where a trail doubles
            // back.
            for leg in route.points.windows(2) {
                let [Some(from), Some(to)] = [0, 1].map(|end| self.point(leg[end].at)) else {
                    continue;
                };
                if !self.view.intersects(egui::Rect::from_two_pos(from, to)) {
                    continue;
                }
                if leg[1].passage == Passage::Portal {
                    let dots = egui::Shape::dotted_line(&[from, to], colour, 10.0, width * 0.55);
                    self.painter.extend(dots);
                } else {
                    for part in self.around_follower([from, to]) {
                        self.painter.line_segment(part, (width, colour));
                    }
                }
            }
        }
    }

    fn cells(&self, trace: &Trace) {
        let size = self.cell_size();
        if size < ARROW_SIZE {
            return;
        }
        // Visit only the cells that can be on screen, so that a large level stays fast.
        let reach = (self.view.size().length() / size) as i32;
        let (corner, middle) = (
            self.lab.board.place(self.pane, Cell::new(0, 0)),
            space::cell_at(self.lab.level.grid.tiling(), self.pose.target),
        );
        let span =
            |middle: i32, length: i32| (middle - reach).max(0)..(middle + reach + 1).min(length);
        let grid = &self.lab.level.grid;
        for y in span(middle.y - corner.y, grid.height()) {
            for entry in span(middle.x - corner.x, grid.width())
                .filter_map(|x| trace.entry(Place::Cell(Cell::new(x, y))))
            {
                self.cell(&entry.visit, size);
            }
        }
    }

    fn cell(&self, visit: &Visit<Place>, size: f32) -> Option<()> {
        let cell = visit.cell.cell()?;
        let centre = self.at(visit.cell).filter(|&at| self.view.expand(size).contains(at))?;
        let is_marked = cell == self.lab.level.start || self.lab.level.goals.contains(cell);
        if let Some(parent) = visit.parent.filter(|_| !is_marked) {
            let way = (self.at(parent)? - centre).normalized()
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
