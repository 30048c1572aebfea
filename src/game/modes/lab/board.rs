//! Lays copies of a level side by side in one scene, so that one camera serves them all.

use std::sync::Arc;

use bevy::math::{DVec2, IRect, Vec3};

use crate::{
    game::{view::shown::Panes, world::space},
    grid::{Cell, Grid, Point, Portal, Tiling},
    level::{Goals, Level},
};

pub(super) struct PaneBoard {
    /// The shown level, which holds all the copies and is never searched. Invisible blocks separate
    /// the copies and leave room for their names.
    pub level: Arc<Level>,
    panes: usize,
    columns: i32,
    size: Cell,
    /// The offset from one copy to the next, in cells.
    pitch: Cell,
    /// The cells between two copies, and above the first.
    pub gutter: i32,
}

impl PaneBoard {
    pub fn new(level: &Level, panes: usize) -> Self {
        let (source, count) = (&level.grid, panes as i32);
        let tiling = source.tiling();
        // Hexagons and triangles repeat only with every second column and row.
        let period = if tiling == Tiling::Square { 1 } else { 2 };
        let whole_periods = |cells: i32| (cells + period - 1) / period * period;
        let size = Cell::new(source.width(), source.height());
        let gutter = whole_periods(1 + size.x.max(size.y) / 14);
        let pitch = Cell::new(whole_periods(size.x + gutter), whole_periods(size.y + gutter));
        // Choose the number of columns that best fills a view with an aspect ratio of 3:2.
        let extent = |columns: &i32| {
            let far = tiling.extent(columns * pitch.x, (count + columns - 1) / columns * pitch.y);
            (2.0 * far.x).max(3.0 * far.y) as i32
        };
        let columns = (1..=count).min_by_key(extent).unwrap_or(1);
        let rows = (count + columns - 1) / columns;
        let mut whole = Level::new(
            level.drawing,
            Grid::tiled(tiling, columns * pitch.x - gutter, rows * pitch.y),
            Cell::new(level.start.x, level.start.y + gutter),
        );
        whole.name.clone_from(&level.name);
        let mut board =
            Self { level: Arc::new(whole.clone()), panes, columns, size, pitch, gutter };

        for cell in whole.grid.cells() {
            whole.grid.set_solid(cell, true);
        }
        for &terrain in source.terrains() {
            whole.grid.define_terrain(terrain);
        }
        for pane in 0..panes {
            for cell in source.cells() {
                let copy = board.place(pane, cell);
                whole.grid.set_solid(copy, source.is_solid(cell));
                whole.grid.set_terrain(copy, source.terrain(cell).map(|terrain| terrain.symbol));
                for &side in tiling.sides(cell) {
                    whole.grid.set_wall(copy, side, source.has_wall(cell, side));
                }
            }
            for goal in level.goals.cells() {
                whole.goals.insert(board.place(pane, goal), 'G');
            }
            let copy = |portal: &Portal| Portal {
                from: board.place(pane, portal.from),
                to: board.place(pane, portal.to),
                ..*portal
            };
            whole.grid.portals.extend(source.portals.iter().map(copy));
        }
        board.level = Arc::new(whole);
        board
    }

    pub fn without_goals(mut self) -> Self {
        Arc::make_mut(&mut self.level).goals = Goals::default();
        self
    }

    pub fn pane_count(&self) -> usize {
        self.panes
    }

    /// The offset from a point of the level to the same point in a pane.
    pub fn shift(&self, pane: usize) -> Point {
        let (tiling, first) = (self.level.grid.tiling(), Cell::new(0, 0));
        tiling.centre(self.place(pane, first)) - tiling.centre(first)
    }

    /// Where a pane shows a point of the level, on the floor.
    pub fn floor(&self, pane: usize, at: DVec2) -> Vec3 {
        space::on_floor(Point::new(at.x as f32, at.y as f32) + self.shift(pane))
    }

    /// Where a pane shows a cell of the level.
    pub fn place(&self, pane: usize, cell: Cell) -> Cell {
        let (column, row) = (pane as i32 % self.columns, pane as i32 / self.columns);
        Cell::new(column * self.pitch.x + cell.x, row * self.pitch.y + self.gutter + cell.y)
    }

    pub fn panes(&self) -> Panes {
        let pane = |pane: usize| {
            let corner = self.place(pane, Cell::new(0, 0));
            let last = self.place(pane, Cell::new(self.size.x - 1, self.size.y - 1));
            IRect::new(corner.x, corner.y, last.x, last.y)
        };
        Panes((0..self.panes).map(pane).collect())
    }

    pub fn pane_at(&self, cell: Cell) -> Option<usize> {
        let pane = (cell.y / self.pitch.y * self.columns + cell.x / self.pitch.x) as usize;
        (self.level.grid.contains(cell) && pane < self.panes).then_some(pane)
    }
}
