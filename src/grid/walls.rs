//! A rectangle of cells with thin walls, solid blocks, terrain and portals.

use std::collections::HashMap;

use super::{Cell, Direction, Portal, Terrain};

const SOLID: u8 = 1 << 4;

/// The outer boundary is always a wall.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Grid {
    width: i32,
    height: i32,
    /// For each cell, a [`Direction::bit`] for each inner thin wall, and [`SOLID`].
    cells: Vec<u8>,
    /// For each cell, the symbol of its terrain, or 0 for plain ground.
    ground: Vec<u8>,
    /// The kinds of terrain, by symbol. Each symbol is ASCII.
    terrains: Vec<Terrain>,
    pub portals: Vec<Portal>,
}

impl Grid {
    /// Open ground.
    pub fn new(width: i32, height: i32) -> Self {
        let blank = || vec![0; (width * height) as usize];
        Self {
            width,
            height,
            cells: blank(),
            ground: blank(),
            terrains: Vec::new(),
            portals: Vec::new(),
        }
    }

    pub fn width(&self) -> i32 {
        self.width
    }

    pub fn height(&self) -> i32 {
        self.height
    }

    pub fn cell_count(&self) -> usize {
        self.cells.len()
    }

    pub fn contains(&self, cell: Cell) -> bool {
        (0..self.width).contains(&cell.x) && (0..self.height).contains(&cell.y)
    }

    /// The cell's place in reading order. It must be inside the grid.
    pub fn index(&self, cell: Cell) -> usize {
        (cell.y * self.width + cell.x) as usize
    }

    /// Every cell, in reading order.
    pub fn cells(&self) -> impl Iterator<Item = Cell> + use<> {
        let width = self.width;
        (0..self.height).flat_map(move |y| (0..width).map(move |x| Cell::new(x, y)))
    }

    /// Inside the grid and not solid.
    pub fn is_open(&self, cell: Cell) -> bool {
        self.contains(cell) && self.cells[self.index(cell)] & SOLID == 0
    }

    pub fn is_solid(&self, cell: Cell) -> bool {
        self.contains(cell) && !self.is_open(cell)
    }

    /// Whether a thin wall or the boundary stands on this side of the cell, which may lie outside.
    pub fn has_wall(&self, cell: Cell, side: Direction) -> bool {
        match (self.contains(cell), self.contains(cell.neighbour(side))) {
            (true, true) => self.cells[self.index(cell)] & side.bit() != 0,
            (inside, beyond) => inside != beyond,
        }
    }

    /// A thin wall with open ground on at least one side. The others make no difference.
    pub fn has_standing_wall(&self, cell: Cell, side: Direction) -> bool {
        self.has_wall(cell, side) && (self.is_open(cell) || self.is_open(cell.neighbour(side)))
    }

    /// Each standing wall once, as the north or west side of a cell.
    pub fn standing_walls(&self) -> impl Iterator<Item = (Cell, Direction)> {
        (0..=self.height)
            .flat_map(|y| (0..=self.width).map(move |x| Cell::new(x, y)))
            .flat_map(|cell| [(cell, Direction::North), (cell, Direction::West)])
            .filter(|&(cell, side)| self.has_standing_wall(cell, side))
    }

    /// Whether someone standing in `cell` can step to its neighbour.
    pub fn can_step(&self, cell: Cell, direction: Direction) -> bool {
        self.is_open(cell.neighbour(direction)) && !self.has_wall(cell, direction)
    }

    /// Does nothing on the boundary.
    pub fn set_wall(&mut self, cell: Cell, side: Direction, present: bool) {
        let beyond = cell.neighbour(side);
        if self.contains(cell) && self.contains(beyond) {
            self.set_bit(cell, side.bit(), present);
            self.set_bit(beyond, side.opposite().bit(), present);
        }
    }

    /// Does nothing outside the grid.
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

    /// `None` for plain ground, and outside the grid.
    pub fn terrain(&self, cell: Cell) -> Option<Terrain> {
        let symbol = self.contains(cell).then(|| char::from(self.ground[self.index(cell)]))?;
        self.terrains.iter().copied().find(|terrain| terrain.symbol == symbol)
    }

    /// `symbol` must be defined. Does nothing outside the grid.
    pub fn set_terrain(&mut self, cell: Cell, symbol: Option<char>) {
        if self.contains(cell) {
            let index = self.index(cell);
            self.ground[index] = symbol.map_or(0, |symbol| symbol as u8);
        }
    }

    /// The factor on the length of a step into this cell.
    pub fn cost(&self, cell: Cell) -> f64 {
        self.terrain(cell).map_or(1.0, |terrain| terrain.cost)
    }

    /// For each cell where a portal can be entered, where it leads and what it costs.
    pub fn exits(&self) -> HashMap<Cell, (Cell, f64)> {
        let ways = |portal: &Portal| {
            let cost = portal.cost;
            portal.ways().map(move |(entry, exit)| (entry, (exit, cost)))
        };
        self.portals.iter().flat_map(ways).collect()
    }

    fn set_bit(&mut self, cell: Cell, bit: u8, set: bool) {
        let index = self.index(cell);
        self.cells[index] = self.cells[index] & !bit | if set { bit } else { 0 };
    }
}
