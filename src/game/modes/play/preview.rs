//! The picture on a level's card: the whole map once the player has finished the level, and until
//! then only what can be sensed from the start.

use bevy_egui::egui::{Painter, Pos2, Rect, Shape, Vec2, vec2};

use crate::{
    explore::Connection,
    game::{
        widgets::{
            style::rgb,
            theme::{self, Theme},
        },
        world::space,
    },
    grid::{Cell, Point},
    sim::Run,
};

/// `glance` is a run that has sensed once, at the start.
pub(super) fn paint(painter: &Painter, rect: Rect, glance: &Run, is_revealed: bool, theme: &Theme) {
    let level = glance.level();
    let grid = &level.grid;
    let tiling = grid.tiling();
    let area =
        space::area(tiling, if is_revealed { grid.corners() } else { glance.known_corners() });
    let [centre, span] = [area.center(), area.size()].map(|at| vec2(at.x, at.y) / space::CELL);
    let size = ((rect.size() - Vec2::splat(12.0)) / span).min_elem().min(15.0);
    let at = |point: Point| -> Pos2 { rect.center() + (vec2(point.x, point.y) - centre) * size };
    painter.rect_filled(rect, 6, rgb(theme.night));

    if !is_revealed {
        let middle = tiling.cell_at(Point::new(centre.x, centre.y));
        let reach = (rect.size() / size / 1.6).ceil();
        for (x, y) in (-reach.x as i32..=reach.x as i32)
            .flat_map(|x| (-reach.y as i32..=reach.y as i32).map(move |y| (x, y)))
        {
            let dot = at(tiling
                .corners(Cell::new(middle.x + x, middle.y + y))
                .next()
                .unwrap_or_default());
            if rect.shrink(3.0).contains(dot) {
                painter.circle_filled(dot, 0.8, rgb(theme.wall_dim));
            }
        }
    }
    let cells = || {
        grid.cells().filter(|&cell| {
            grid.is_open(cell)
                && !grid.is_sealed(cell)
                && (is_revealed || glance.node_at(cell).is_reachable())
        })
    };
    for cell in cells() {
        let colour = rgb(if grid.cost(cell) > 1.0 { theme::MUD } else { theme.floor_seen });
        let outline = tiling.corners(cell).map(at).collect();
        painter.add(Shape::convex_polygon(outline, colour, (0.8, colour)));
    }
    for cell in cells() {
        for &side in tiling.sides(cell) {
            let is_known = is_revealed || glance.connection(cell, side) == Connection::Blocked;
            if is_known && !grid.can_step(cell, side) {
                let ends = tiling.ends(cell, side).map(at);
                painter.line_segment(ends, ((size * 0.15).max(1.0), rgb(theme.wall_top)));
            }
        }
        let mark = if cell == level.start {
            Some(theme::AGENT)
        } else if glance.world().exit_from(cell).is_some() {
            Some(theme::PORTAL)
        } else {
            level.goals.contains(cell).then_some(theme::GOAL)
        };
        if let Some(colour) = mark {
            painter.circle_filled(at(tiling.centre(cell)), (size * 0.3).max(2.2), rgb(colour));
        }
    }
}
