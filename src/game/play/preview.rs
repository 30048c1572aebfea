//! A level's picture on its card: all of it once it is finished, and until then only the first glance.

use bevy_egui::egui::{Painter, Pos2, Rect, Vec2, vec2};

use crate::{
    explore::Connection,
    game::{
        scene::theme::{self, Theme},
        ui::style::rgb,
    },
    grid::{Cell, Direction},
    sim::Run,
};

/// `glance` is a run that has sensed once, at the start.
pub(super) fn paint(painter: &Painter, rect: Rect, glance: &Run, is_revealed: bool, theme: &Theme) {
    let level = glance.level();
    let grid = &level.grid;
    let whole = (Cell::new(0, 0), Cell::new(grid.width() - 1, grid.height() - 1));
    let (first, last) = if is_revealed { whole } else { glance.known_corners() };
    let span = vec2((last.x - first.x + 1) as f32, (last.y - first.y + 1) as f32);
    let size = ((rect.size() - Vec2::splat(12.0)) / span).min_elem().min(15.0);
    let origin = rect.center() - span * size / 2.0;
    let corner = |cell: Cell| -> Pos2 {
        origin + vec2((cell.x - first.x) as f32, (cell.y - first.y) as f32) * size
    };
    let square = |cell: Cell| Rect::from_min_size(corner(cell), Vec2::splat(size));
    painter.rect_filled(rect, 6, rgb(theme.night));

    if !is_revealed {
        let reach = (rect.size() / size / 2.0).ceil();
        for (x, y) in (-reach.x as i32..=reach.x as i32)
            .flat_map(|x| (-reach.y as i32..=reach.y as i32).map(move |y| (x, y)))
        {
            let dot = corner(Cell::new(first.x.midpoint(last.x) + x, first.y.midpoint(last.y) + y));
            if rect.shrink(3.0).contains(dot) {
                painter.circle_filled(dot, 0.8, rgb(theme.wall_dim));
            }
        }
    }
    let cells = || {
        grid.cells().filter(|&cell| {
            grid.is_open(cell) && (is_revealed || glance.node_at(cell).is_reachable())
        })
    };
    for cell in cells() {
        painter.rect_filled(square(cell).expand(0.3), 0, rgb(theme.floor_seen));
    }
    for cell in cells() {
        let outline = square(cell);
        let corners = [
            outline.left_top(),
            outline.right_top(),
            outline.right_bottom(),
            outline.left_bottom(),
        ];
        for side in Direction::SQUARE {
            let is_known = is_revealed || glance.connection(cell, side) == Connection::Blocked;
            if is_known && !grid.can_step(cell, side) {
                let ends = [corners[side as usize], corners[side.turned(1) as usize]];
                painter.line_segment(ends, ((size * 0.15).max(1.0), rgb(theme.wall_top)));
            }
        }
        let mark = if cell == level.start {
            Some(theme::AGENT)
        } else {
            level.goals.contains(cell).then_some(theme::GOAL)
        };
        if let Some(colour) = mark {
            painter.circle_filled(outline.center(), (size * 0.3).max(2.2), rgb(colour));
        }
    }
}
