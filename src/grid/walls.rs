//! The [`Grid`]: a rectangle of cells with thin walls, solid blocks, terrain and portals.

use std::collections::HashMap;

use super::{Cell, Direction, Portal, Terrain, Tiling};

const SOLID: u16 = 1 << 8;

/// The fixed layout of a level. Its outer boundary is always a wall.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Grid {
    tiling: Tiling,
    width: i32,
    height: i32,
    /// For each cell, a [`Direction::bit`] for each inner thin wall, and [`SOLID`].
    cells: Vec<u16>,
    /// For each cell, the symbol of its terrain, or 0 for plain ground.
    ground: Vec<u8>,
    /// The kinds of terrain, sorted by symbol. Each symbol is ASCII.
    terrains: Vec<Terrain>,
    pub portals: Vec<Portal>,
}

impl Grid {
    /// A grid of squares with no walls or blocks.
    pub fn new(width: i32, height: i32) -> Self {
        Self::tiled(Tiling::Square, width, height)
    }

    pub fn tiled(tiling: Tiling, width: i32, height: i32) -> Self {
        let count = (width * height) as usize;
        Self {
            tiling,
            width,
            height,
            cells: vec![0; count],
            ground: vec![0; count],
            terrains: Vec::new(),
            portals: Vec::new(),
        }
    }

    pub fn tiling(&self) -> Tiling {
        self.tiling
    }

    /// The cell across `side`. Here and in every other method, `side` must be one of the cell's.
    pub fn neighbour(&self, cell: Cell, side: Direction) -> Cell {
        self.tiling.neighbour(cell, side)
    }

    /// The steps that can be taken from `cell`, clockwise from north.
    pub fn steps(&self, cell: Cell) -> impl Iterator<Item = (Direction, Cell)> {
        self.tiling.neighbours(cell).filter(move |&(side, _)| self.can_step(cell, side))
    }

    pub fn width(&self) -> i32 {
        self.width
    }

    pub fn height(&self) -> i32 {
        self.height
    }

    /// The bottom right corner of the grid's bounding box.
    #[cfg(feature = "game")]
    pub fn extent(&self) -> super::Point {
        self.tiling.extent(self.width, self.height)
    }

    /// The top left cell and the bottom right one.
    pub fn corners(&self) -> (Cell, Cell) {
        (Cell::new(0, 0), Cell::new(self.width - 1, self.height - 1))
    }

    pub fn cell_count(&self) -> usize {
        self.cells.len()
    }

    pub fn contains(&self, cell: Cell) -> bool {
        (0..self.width).contains(&cell.x) && (0..self.height).contains(&cell.y)
    }

    /// The cell's index in row-major order. The cell must be inside the grid.
    pub fn index(&self, cell: Cell) -> usize {
        (cell.y * self.width + cell.x) as usize
    }

    /// Every cell, in row-major order.
    pub fn cells(&self) -> impl Iterator<Item = Cell> + use<> {
        let width = self.width;
        (0..self.height).flat_map(move |y| (0..width).map(move |x| Cell::new(x, y)))
    }

    /// Whether the cell is inside the grid and not solid.
    pub fn is_open(&self, cell: Cell) -> bool {
        self.contains(cell) && self.cells[self.index(cell)] & SOLID == 0
    }

    pub fn is_solid(&self, cell: Cell) -> bool {
        self.contains(cell) && !self.is_open(cell)
    }

    /// Whether a thin wall or the boundary stands on this side of the cell, which may lie outside.
    pub fn has_wall(&self, cell: Cell, side: Direction) -> bool {
        match (self.contains(cell), self.contains(self.neighbour(cell, side))) {
            (true, true) => self.cells[self.index(cell)] & u16::from(side.bit()) != 0,
            (inside, beyond) => inside != beyond,
        }
    }

    /// Whether the cell is open, and yet has a wall or a block on every side.
    #[cfg(feature = "game")]
    pub fn is_sealed(&self, cell: Cell) -> bool {
        self.is_open(cell) && self.steps(cell).next().is_none()
    }

    /// Whether there is a thin wall here with an open cell on at least one side. A wall between two
    /// blocks has no effect.
    pub fn has_standing_wall(&self, cell: Cell, side: Direction) -> bool {
        self.has_wall(cell, side)
            && (self.is_open(cell) || self.is_open(self.neighbour(cell, side)))
    }

    /// The canonical name of each wall that passes [`Self::has_standing_wall`].
    pub fn standing_walls(&self) -> impl Iterator<Item = (Cell, Direction)> {
        (0..=self.height)
            .flat_map(|y| (-1..=self.width).map(move |x| Cell::new(x, y)))
            .flat_map(|cell| self.tiling.sides(cell).iter().map(move |&side| (cell, side)))
            .filter(|(_, side)| side.is_canonical())
            .filter(|&(cell, side)| self.has_standing_wall(cell, side))
    }

    /// Whether someone standing in `cell` can step to its neighbour.
    #[inline]
    pub fn can_step(&self, cell: Cell, direction: Direction) -> bool {
        self.is_open(self.neighbour(cell, direction)) && !self.has_wall(cell, direction)
    }

    /// Counts the straight steps that can be taken from a cell, up to `most`. The grid must be of
    /// squares, and the cell inside it.
    #[inline]
    pub fn clear_steps(&self, from: Cell, side: Direction, most: u8) -> u8 {
        let (dx, dy) = side.offset();
        let (place, length) = if dx == 0 { (from.y, self.height) } else { (from.x, self.width) };
        let room = if dx + dy > 0 { length - 1 - place } else { place };
        let most = room.min(most.into()) as u8;
        let (mut index, mut steps) = (self.index(from), 0);
        let obstacles = SOLID | u16::from(side.turned(2).bit());
        while steps < most {
            index = index.wrapping_add_signed((dy * self.width + dx) as isize);
            if self.cells[index] & obstacles != 0 {
                break;
            }
            steps += 1;
        }
        steps
    }

    /// Adds or removes a thin wall. The boundary cannot be changed.
    pub fn set_wall(&mut self, cell: Cell, side: Direction, present: bool) {
        let beyond = self.neighbour(cell, side);
        if self.contains(cell) && self.contains(beyond) {
            self.set_bit(cell, side.bit().into(), present);
            self.set_bit(beyond, side.opposite().bit().into(), present);
        }
    }

    /// Makes a cell solid or open. Cells outside the grid are ignored.
    pub fn set_solid(&mut self, cell: Cell, solid: bool) {
        if self.contains(cell) {
            self.set_bit(cell, SOLID, solid);
        }
    }

    pub fn terrains(&self) -> &[Terrain] {
        &self.terrains
    }

    /// Adds a kind of terrain, or changes the cost of the one with its symbol.
    pub fn define_terrain(&mut self, terrain: Terrain) {
        match self.terrains.binary_search_by_key(&terrain.symbol, |known| known.symbol) {
            Ok(index) => self.terrains[index] = terrain,
            Err(index) => self.terrains.insert(index, terrain),
        }
    }

    /// The cell's terrain, or `None` for plain ground and outside the grid.
    pub fn terrain(&self, cell: Cell) -> Option<Terrain> {
        let symbol = self.contains(cell).then(|| char::from(self.ground[self.index(cell)]))?;
        self.terrains.iter().copied().find(|terrain| terrain.symbol == symbol)
    }

    /// Gives a cell the terrain with this symbol, which must be defined. Cells outside the grid are
    /// ignored.
    pub fn set_terrain(&mut self, cell: Cell, symbol: Option<char>) {
        if self.contains(cell) {
            let index = self.index(cell);
            self.ground[index] = symbol.map_or(0, |symbol| symbol as u8);
        }
    }

    /// The cost of a step into this cell, for each unit of the step's length.
    pub fn cost(&self, cell: Cell) -> f64 {
        self.terrain(cell).map_or(1.0, |terrain| terrain.cost)
    }

    /// Maps the entry of each portal to its exit and its cost.
    pub fn exits(&self) -> HashMap<Cell, (Cell, f64)> {
        let ways = |portal: &Portal| {
            let cost = portal.cost;
            portal.ways().map(move |(entry, exit)| (entry, (exit, cost)))
        };
        self.portals.iter().flat_map(ways).collect()
    }

    fn set_bit(&mut self, cell: Cell, bit: u16, set: bool) {
        let index = self.index(cell);
        self.cells[index] = self.cells[index] & !bit | if set { bit } else { 0 };
    }
}
