//! Turns thin walls into blocks, and blocks into thin walls, keeping which cells are joined.

use super::{Drawing, Goals, Level, ground, limits};
use crate::grid::{Cell, Direction, Grid};

impl Level {
    /// The same labyrinth in a drawing that has only thin walls, or only blocks.
    pub fn redrawn_as(&self, drawing: Drawing) -> Result<Self, String> {
        let grid = &self.grid;
        let is_blocks = self.drawing == Drawing::Blocks && !has_thin_walls(grid);
        Ok(match drawing {
            Drawing::Blocks if is_blocks => self.moved(drawing, without_idle_walls(grid), |at| at),
            Drawing::Blocks => self.moved(drawing, expanded(grid)?, spread),
            Drawing::Walls if is_blocks && self.is_expansion() => {
                self.moved(drawing, contracted(grid), |at| Cell::new(at.x / 2, at.y / 2))
            }
            Drawing::Walls => self.moved(drawing, boxed_in(grid), |at| at),
        })
    }

    fn moved(&self, drawing: Drawing, mut grid: Grid, to: fn(Cell) -> Cell) -> Self {
        ground::carry(&self.grid, &mut grid, to);
        let mut goals = Goals::default();
        for goal in self.goals.cells() {
            goals.insert(to(goal), self.goals.mark(goal).unwrap_or('G'));
        }
        let (name, description) = (self.name.clone(), self.description.clone());
        Self { name, description, drawing, grid, start: to(self.start), goals, ..self.clone() }
    }

    /// Whether some level of thin walls expands to exactly these blocks.
    fn is_expansion(&self) -> bool {
        let (grid, width, height) = (&self.grid, self.grid.width(), self.grid.height());
        let is_room = |cell: Cell| cell.x % 2 == 1 && cell.y % 2 == 1;
        let fits = |cell: Cell| {
            let is_post = cell.x % 2 == 0 && cell.y % 2 == 0;
            let is_rim = cell.x.min(cell.y) == 0 || cell.x == width - 1 || cell.y == height - 1;
            // A passage is the east or south side of a room.
            let side = if cell.x % 2 == 0 { Direction::East } else { Direction::South };
            let between = || shared_terrain(grid, cell.along(side, -1), cell.neighbour(side));
            let has_right_terrain = || is_room(cell) || ground::symbol_at(grid, cell) == between();
            if grid.is_open(cell) {
                !is_post && !is_rim && has_right_terrain()
            } else {
                !is_room(cell)
            }
        };
        is_room(Cell::new(width, height))
            && is_room(self.start)
            && self.goals.cells().all(is_room)
            && grid.portals.iter().all(|portal| is_room(portal.from) && is_room(portal.to))
            && grid.cells().all(fits)
    }
}

/// Each cell's east and south side, which covers every inner edge once.
fn edges(grid: &Grid) -> impl Iterator<Item = (Cell, Direction)> + use<> {
    grid.cells().flat_map(|cell| [(cell, Direction::East), (cell, Direction::South)])
}

fn parts_open_cells(grid: &Grid, cell: Cell, side: Direction) -> bool {
    grid.has_wall(cell, side) && grid.is_open(cell) && grid.is_open(cell.neighbour(side))
}

pub(super) fn has_thin_walls(grid: &Grid) -> bool {
    edges(grid).any(|(cell, side)| parts_open_cells(grid, cell, side))
}

pub(super) fn has_blocks(grid: &Grid) -> bool {
    grid.cells().any(|cell| grid.is_solid(cell))
}

/// A thin wall against a block stops no one, and no format records it.
pub(super) fn without_idle_walls(grid: &Grid) -> Grid {
    let mut tidy = grid.clone();
    for (cell, side) in edges(grid) {
        tidy.set_wall(cell, side, parts_open_cells(grid, cell, side));
    }
    tidy
}

fn spread(cell: Cell) -> Cell {
    Cell::new(2 * cell.x + 1, 2 * cell.y + 1)
}

fn is_passage(grid: &Grid, cell: Cell, side: Direction) -> bool {
    grid.is_open(cell) && grid.can_step(cell, side)
}

/// The terrain of the passage between two cells.
fn shared_terrain(grid: &Grid, cell: Cell, other: Cell) -> Option<char> {
    ground::symbol_at(grid, cell).filter(|&symbol| ground::symbol_at(grid, other) == Some(symbol))
}

fn expanded(grid: &Grid) -> Result<Grid, String> {
    let (width, height) = (2 * grid.width() + 1, 2 * grid.height() + 1);
    if width.max(height) as usize > limits::SIDE {
        let limit = limits::SIDE;
        return Err(format!(
            "in blocks, the level would be {width} by {height} cells, and the limit is {limit} a side"
        ));
    }
    let mut blocks = Grid::new(width, height);
    for cell in blocks.cells() {
        blocks.set_solid(cell, true);
    }
    for (cell, side) in edges(grid) {
        blocks.set_solid(spread(cell), grid.is_solid(cell));
        blocks.set_solid(spread(cell).neighbour(side), !is_passage(grid, cell, side));
        let terrain = shared_terrain(grid, cell, cell.neighbour(side));
        blocks.set_terrain(
            spread(cell).neighbour(side),
            terrain.filter(|_| is_passage(grid, cell, side)),
        );
    }
    Ok(blocks)
}

fn contracted(blocks: &Grid) -> Grid {
    let mut grid = Grid::new(blocks.width() / 2, blocks.height() / 2);
    for (cell, side) in edges(&grid) {
        grid.set_wall(cell, side, blocks.is_solid(spread(cell).neighbour(side)));
    }
    grid
}

fn boxed_in(blocks: &Grid) -> Grid {
    let mut grid = Grid::new(blocks.width(), blocks.height());
    for (cell, side) in edges(blocks) {
        grid.set_wall(cell, side, !is_passage(blocks, cell, side));
    }
    grid
}
