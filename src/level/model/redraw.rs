//! Turns thin walls into blocks, and blocks into thin walls, keeping which cells are joined.

use std::collections::HashSet;

use super::{
    goals::Goals,
    level::{Drawing, Level},
    limits, terrain,
};
use crate::grid::{Cell, Direction, Grid, Tiling};

/// Why thin walls cannot become blocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum RedrawError {
    #[error(
        "blocks cannot stand for the wall between {0} and {1}: on hexagons and triangles, only a \
         cell that is walled all round can become a block"
    )]
    ThinWall(Cell, Cell),
    #[error(
        "in blocks, the level would be {width} by {height} cells, and the limit is {} a side",
        limits::SIDE
    )]
    TooLarge { width: i32, height: i32 },
}

impl Level {
    /// Converts the level to a drawing that has only thin walls, or only blocks.
    pub fn redrawn_as(&self, drawing: Drawing) -> Result<Self, RedrawError> {
        let grid = &self.grid;
        let is_blocks = self.drawing == Drawing::Blocks && !has_thin_walls(grid);
        let is_square = grid.tiling() == Tiling::Square;
        Ok(match drawing {
            Drawing::Blocks if is_blocks => {
                self.moved(drawing, without_redundant_walls(grid), |at| at)
            }
            Drawing::Blocks if is_square => self.moved(drawing, expanded(grid)?, spread),
            Drawing::Blocks => self.moved(drawing, self.filled_in()?, |at| at),
            Drawing::Walls if is_square && is_blocks && self.is_expansion() => {
                self.moved(drawing, contracted(grid), gather)
            }
            Drawing::Walls => self.moved(drawing, boxed_in(grid), |at| at),
        })
    }

    fn moved(&self, drawing: Drawing, mut grid: Grid, to: fn(Cell) -> Cell) -> Self {
        terrain::copy_terrain_and_portals(&self.grid, &mut grid, to);
        let mut goals = Goals::default();
        for goal in self.goals.cells() {
            goals.insert(to(goal), self.goals.mark(goal).unwrap_or('G'));
        }
        let (name, description) = (self.name.clone(), self.description.clone());
        let mut level = Self { name, description, drawing, grid, goals, ..self.clone() };
        let places = (level.movers.doors.iter_mut().map(|door| &mut door.cell))
            .chain(level.movers.rotors.iter_mut().map(|rotor| &mut rotor.cell))
            .chain(level.guards.iter_mut().flat_map(|guard| &mut guard.patrol))
            .chain(level.waypoints.points.iter_mut().map(|point| &mut point.cell))
            .chain(&mut level.rival)
            .chain([&mut level.start]);
        for place in places {
            *place = to(*place);
        }
        level
    }

    /// Converts hexagons or triangles to blocks. Unlike squares they cannot be spread out to make
    /// room for walls, so only an empty cell that is walled all round can become a block.
    fn filled_in(&self) -> Result<Grid, RedrawError> {
        let mut blocks = self.grid.clone();
        for cell in self.grid.cells().filter(|&cell| self.grid.steps(cell).next().is_none()) {
            blocks.set_solid(cell, blocks.terrain(cell).is_none() && !self.holds_something(cell));
        }
        match edges(&blocks).find(|&(cell, side)| parts_open_cells(&blocks, cell, side)) {
            Some((cell, side)) => Err(RedrawError::ThinWall(cell, blocks.neighbour(cell, side))),
            None => Ok(without_redundant_walls(&blocks)),
        }
    }

    /// Whether some level of thin walls expands to exactly these blocks.
    fn is_expansion(&self) -> bool {
        let (grid, width, height) = (&self.grid, self.grid.width(), self.grid.height());
        let is_room = |cell: Cell| cell.x % 2 == 1 && cell.y % 2 == 1;
        let fits = |cell: Cell| {
            let is_post = cell.x % 2 == 0 && cell.y % 2 == 0;
            let is_rim = cell.x.min(cell.y) == 0 || cell.x == width - 1 || cell.y == height - 1;
            // The cell lies east or south of the room that the passage comes from.
            let side = if cell.x % 2 == 0 { Direction::East } else { Direction::South };
            let between = || shared_terrain(grid, cell.along(side, -1), cell.neighbour(side));
            let has_right_terrain = || is_room(cell) || terrain::symbol_at(grid, cell) == between();
            if grid.is_open(cell) {
                !is_post && !is_rim && has_right_terrain()
            } else {
                !is_room(cell)
            }
        };
        // A passage becomes one wall, which only one door or rotor can have.
        let mut passages = HashSet::new();
        let passage = |(cell, side): (Cell, Direction)| {
            if is_room(cell) { cell.neighbour(side) } else { cell }
        };
        is_room(Cell::new(width, height))
            && self.goals.cells().chain(self.places()).all(is_room)
            && self.movers.timers(Tiling::Square).all(|(wall, _)| passages.insert(passage(wall)))
            && grid.cells().all(fits)
    }
}

/// Half of each cell's sides (east and south among squares), which covers every inner edge once.
pub(in crate::level) fn edges(grid: &Grid) -> impl Iterator<Item = (Cell, Direction)> + use<> {
    let tiling = grid.tiling();
    grid.cells().flat_map(move |cell| {
        tiling.sides(cell).iter().filter(|side| !side.is_canonical()).map(move |&side| (cell, side))
    })
}

fn parts_open_cells(grid: &Grid, cell: Cell, side: Direction) -> bool {
    grid.has_wall(cell, side) && grid.is_open(cell) && grid.is_open(grid.neighbour(cell, side))
}

pub(in crate::level) fn has_thin_walls(grid: &Grid) -> bool {
    edges(grid).any(|(cell, side)| parts_open_cells(grid, cell, side))
}

pub(in crate::level) fn has_blocks(grid: &Grid) -> bool {
    grid.cells().any(|cell| grid.is_solid(cell))
}

/// Removes thin walls that touch a block. They stop no one, and no format records them.
pub(in crate::level) fn without_redundant_walls(grid: &Grid) -> Grid {
    let mut tidy = grid.clone();
    for (cell, side) in edges(grid) {
        tidy.set_wall(cell, side, parts_open_cells(grid, cell, side));
    }
    tidy
}

fn spread(cell: Cell) -> Cell {
    Cell::new(2 * cell.x + 1, 2 * cell.y + 1)
}

fn gather(cell: Cell) -> Cell {
    Cell::new(cell.x / 2, cell.y / 2)
}

fn is_passage(grid: &Grid, cell: Cell, side: Direction) -> bool {
    grid.is_open(cell) && grid.can_step(cell, side)
}

/// The terrain of the passage between two cells.
fn shared_terrain(grid: &Grid, cell: Cell, other: Cell) -> Option<char> {
    terrain::symbol_at(grid, cell).filter(|&symbol| terrain::symbol_at(grid, other) == Some(symbol))
}

fn expanded(grid: &Grid) -> Result<Grid, RedrawError> {
    let (width, height) = (2 * grid.width() + 1, 2 * grid.height() + 1);
    if width.max(height) as usize > limits::SIDE {
        return Err(RedrawError::TooLarge { width, height });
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
    let mut grid = Grid::tiled(blocks.tiling(), blocks.width(), blocks.height());
    for (cell, side) in edges(blocks) {
        grid.set_wall(cell, side, !is_passage(blocks, cell, side));
    }
    grid
}
