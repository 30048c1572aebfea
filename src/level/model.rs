//! A level, whatever file it came from.

use super::{Goals, limits};
use crate::{
    grid::{Cell, Direction, Grid},
    search::Flood,
};

pub(super) const DEFAULT_DEPTH: u8 = 3;

/// How a level is drawn, which decides what can stand in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Drawing {
    /// Thin walls between cells.
    Walls,
    /// Solid cells.
    Blocks,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Level {
    pub name: String,
    pub description: String,
    pub drawing: Drawing,
    pub grid: Grid,
    pub start: Cell,
    pub facing: Direction,
    pub goals: Goals,
    /// The sensors' reach in cells.
    pub depth: u8,
}

impl Level {
    /// A nameless level with no goal, and every other field at its default.
    pub fn new(drawing: Drawing, grid: Grid, start: Cell) -> Self {
        Self {
            name: String::new(),
            description: String::new(),
            drawing,
            grid,
            start,
            facing: Direction::North,
            goals: Goals::default(),
            depth: DEFAULT_DEPTH,
        }
    }

    /// The route with the fewest moves from the start to a goal, with the whole level known.
    pub fn shortest_route(&self) -> Option<Vec<Cell>> {
        if self.goals.is_empty() {
            return None;
        }
        Flood::new(&self.grid, self.start).route_to_nearest(self.goals.cells())
    }

    /// The description's first sentence.
    pub fn summary(&self) -> &str {
        self.description.split_inclusive(". ").next().unwrap_or_default().trim_end()
    }

    /// Changes with everything that bears on a run, and with nothing else. Stored results are
    /// filed under it, so it must stay the same for the same level in every release.
    pub fn fingerprint(&self) -> String {
        let grid = &self.grid;
        let header = [
            grid.width(),
            grid.height(),
            self.start.x,
            self.start.y,
            self.facing as i32,
            self.depth.into(),
        ];
        let cells = grid.cells().map(|cell| {
            let facts = [
                grid.is_open(cell),
                grid.can_step(cell, Direction::East),
                grid.can_step(cell, Direction::South),
                self.goals.contains(cell),
            ];
            facts.into_iter().fold(0, |bits, fact| bits << 1 | u8::from(fact))
        });
        let ground = ground_facts(grid).flat_map(u64::to_le_bytes);
        // FNV-1a. The standard library's hashers may change between releases.
        let hash = (header.into_iter().flat_map(i32::to_le_bytes).chain(cells).chain(ground))
            .fold(0xcbf2_9ce4_8422_2325, |hash: u64, byte| {
                (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
            });
        // The letter keeps a spreadsheet from reading it as a number.
        format!("L{hash:016x}")
    }

    pub fn fits_window(&self) -> bool {
        self.grid.width().max(self.grid.height()) <= limits::WINDOW_SIDE
    }

    /// Why nothing can stand in this cell, if so.
    pub fn objection_to(&self, cell: Cell) -> Option<String> {
        let (width, height) = (self.grid.width(), self.grid.height());
        if self.grid.is_solid(cell) {
            Some(format!("{cell} is solid"))
        } else if self.grid.contains(cell) {
            None
        } else {
            let last = Cell::new(width - 1, height - 1);
            Some(format!("{cell} is outside the level, which runs from (0, 0) to {last}"))
        }
    }
}

/// Nothing for plain ground without portals. Symbols and the portals' order bear on no run.
fn ground_facts(grid: &Grid) -> impl Iterator<Item = u64> {
    let place = |cell| grid.index(cell) as u64;
    let costs = grid.cells().map(move |cell| [place(cell), grid.cost(cell).to_bits()]);
    let mut ways = Vec::new();
    for portal in &grid.portals {
        let way = |(from, to)| [u64::MAX, place(from), place(to), portal.cost.to_bits()];
        ways.extend(portal.ways().map(way));
    }
    ways.sort_unstable();
    costs.filter(|&[_, cost]| cost != 1f64.to_bits()).flatten().chain(ways.into_iter().flatten())
}
