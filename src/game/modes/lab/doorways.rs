//! Finds where door links cross a wall, so that the scene can show a door there instead.

use glam::DVec2;

use crate::{
    grid::{Cell, Direction, Tiling},
    level::{Level, LinkAction},
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Doorway {
    pub cell: Cell,
    /// The direction in which the link passes through.
    pub side: Direction,
    /// Whether the door replaces the thin wall on `side`. Otherwise it replaces the solid `cell`.
    pub is_thin: bool,
}

impl Doorway {
    pub fn middle(self) -> DVec2 {
        let out = self.side.unit() * if self.is_thin { 0.5 } else { 0.0 };
        (Tiling::Square.centre(self.cell) + out).into()
    }
}

pub(super) fn of(level: &Level) -> Vec<Doorway> {
    let (graph, mut doorways) = (&level.waypoints, Vec::new());
    let doors = graph.links.iter().filter(|link| link.action == Some(LinkAction::Door));
    for link in doors.filter(|_| level.grid.tiling() == Tiling::Square) {
        let (from, to) = (graph.points[link.from].cell, graph.points[link.to].cell);
        let off_line = |cell: Cell| {
            ((cell.x - from.x) * (to.y - from.y) - (cell.y - from.y) * (to.x - from.x)).abs()
        };
        let distance_left = |cell: Cell| (cell.x - to.x).abs() + (cell.y - to.y).abs();
        let mut cell = from;
        while let Some((side, next)) = (Tiling::Square.neighbours(cell))
            .filter(|&(_, next)| distance_left(next) < distance_left(cell))
            .min_by_key(|&(_, next)| off_line(next))
        {
            let thin = Doorway { cell, side, is_thin: true };
            doorways.extend(level.grid.has_wall(cell, side).then_some(thin));
            let solid = Doorway { cell: next, side, is_thin: false };
            doorways.extend(level.grid.is_solid(next).then_some(solid));
            cell = next;
        }
    }
    doorways
}

/// The level with a gap at each doorway.
pub(super) fn opened(level: &Level) -> Level {
    let mut opened = level.clone();
    for Doorway { cell, side, is_thin } in of(level) {
        if is_thin {
            opened.grid.set_wall(cell, side, false);
        } else {
            opened.grid.set_solid(cell, false);
        }
    }
    opened
}
