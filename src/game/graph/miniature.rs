//! A graph whose nodes are too small to tell apart, as one picture that is kept until it changes.

use bevy_egui::egui::{self, Color32, ColorImage, Painter, Rect, TextureHandle, TextureOptions};

use super::{Lens, palette::Palette};
use crate::{
    explore::NodeState,
    game::{scene::theme, space, ui::style},
    grid::Cell,
    sim::Walker,
};

/// Closer than this, in points, only every so-manyth node is shown, so the cost follows the panel's size.
const SMALLEST_DOT: f32 = 2.0;

#[derive(Default)]
pub(super) struct Miniature(Option<(Subject, TextureHandle)>);

/// Everything that the picture depends on.
#[derive(PartialEq)]
struct Subject {
    corners: (Cell, Cell),
    stride: usize,
    walker: [usize; 4],
    colours: [Color32; 3],
}

impl Miniature {
    pub fn paint(
        &mut self,
        painter: &Painter,
        (rect, lens): (Rect, Lens),
        corners @ (first, last): (Cell, Cell),
        walker: &Walker,
        palette: &Palette,
    ) {
        if first.x > last.x || first.y > last.y {
            return;
        }
        let (stride, knowledge) = ((SMALLEST_DOT / lens.pitch).ceil() as usize, walker.knowledge());
        let subject = Subject {
            corners,
            stride,
            walker: [
                walker.moves(),
                walker.turns(),
                knowledge.mapped_count(),
                knowledge.reachable().len(),
            ],
            colours: [NodeState::Discovered, NodeState::Reachable, NodeState::Walked]
                .map(|state| palette.node(state)),
        };
        let kept = self.0.take();
        let (_, texture) = self.0.insert(match kept {
            Some(kept) if kept.0 == subject => kept,
            kept => {
                let (image, options) =
                    (picture(corners, stride, walker, palette), TextureOptions::NEAREST);
                let texture = match kept {
                    Some((_, mut texture)) => {
                        texture.set(image, options);
                        texture
                    }
                    None => painter.ctx().load_texture("graph", image, options),
                };
                (subject, texture)
            }
        });
        let area = space::area(lens.tiling, corners);
        let [min, max] = [area.min, area.max].map(|at| egui::pos2(at.x, at.y) / space::CELL);
        let mut mesh = egui::Mesh::with_texture(texture.id());
        let whole = Rect::from_min_max(egui::Pos2::ZERO, egui::pos2(1.0, 1.0));
        mesh.add_rect_with_uv(Rect::from_min_max(min, max), whole, Color32::WHITE);
        for vertex in &mut mesh.vertices {
            vertex.pos = lens.on_screen(rect, vertex.pos.to_vec2());
        }
        painter.add(mesh);
    }
}

fn picture(
    (first, last): (Cell, Cell),
    stride: usize,
    walker: &Walker,
    palette: &Palette,
) -> ColorImage {
    let span = |first: i32, last: i32| (first..=last).step_by(stride);
    let colour = |cell: Cell| match walker.node_at(cell) {
        node if node.is_goal => style::rgb(theme::GOAL),
        node if node.state == NodeState::Unmapped => Color32::TRANSPARENT,
        node => palette.node(node.state),
    };
    let row = |y: i32| span(first.x, last.x).map(move |x| colour(Cell::new(x, y)));
    let size = [span(first.x, last.x).count(), span(first.y, last.y).count()];
    ColorImage::new(size, span(first.y, last.y).flat_map(row).collect())
}
