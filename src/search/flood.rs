//! A breadth-first flood: the fewest moves from one cell to every other. A portal is one move.

use std::collections::{HashMap, VecDeque};

use crate::grid::{Cell, Direction, Grid};

const UNREACHED: u32 = u32::MAX;

pub(crate) struct Flood<'grid> {
    grid: &'grid Grid,
    moves: Vec<u32>,
}

impl<'grid> Flood<'grid> {
    /// `start` must be inside the grid.
    pub fn new(grid: &'grid Grid, start: Cell) -> Self {
        let mut moves = vec![UNREACHED; grid.cell_count()];
        moves[grid.index(start)] = 0;
        let mut exits: HashMap<Cell, Vec<Cell>> = HashMap::new();
        for (entry, exit) in grid.portals.iter().flat_map(|portal| portal.ways()) {
            exits.entry(entry).or_default().push(exit);
        }
        let mut queue = VecDeque::from([start]);
        while let Some(cell) = queue.pop_front() {
            let further = moves[grid.index(cell)] + 1;
            let jumps = exits.get(&cell).into_iter().flatten().copied();
            for next in grid.steps(cell).map(|(_, next)| next).chain(jumps) {
                if moves[grid.index(next)] == UNREACHED {
                    moves[grid.index(next)] = further;
                    queue.push_back(next);
                }
            }
        }
        Self { grid, moves }
    }

    pub fn moves_to(&self, cell: Cell) -> Option<u32> {
        self.grid
            .contains(cell)
            .then(|| self.moves[self.grid.index(cell)])
            .filter(|&moves| moves != UNREACHED)
    }

    /// A shortest route to the nearest of `targets`, both ends included. Through a portal,
    /// one cell is followed by another that need not be its neighbour.
    pub fn route_to_nearest(&self, targets: impl IntoIterator<Item = Cell>) -> Option<Vec<Cell>> {
        let (mut cell, moves) = targets
            .into_iter()
            .filter_map(|target| Some((target, self.moves_to(target)?)))
            .min_by_key(|&(_, moves)| moves)?;
        let mut route = vec![cell];
        let mut heading = Direction::North;
        for remaining in (0..moves).rev() {
            // Going straight where possible keeps a route over open ground from zigzagging.
            let step = (self.grid.steps(cell))
                .filter(|&(_, next)| self.moves_to(next) == Some(remaining))
                .min_by_key(|(side, _)| (side.hour() - heading.hour()).rem_euclid(12));
            heading = step.map_or(heading, |(side, _)| side);
            cell = step.map(|(_, next)| next).or_else(|| self.entry_to(cell, remaining))?;
            route.push(cell);
        }
        route.reverse();
        Some(route)
    }

    /// A cell, so many moves from the start, from which a portal leads to `exit`.
    fn entry_to(&self, exit: Cell, moves: u32) -> Option<Cell> {
        let mut ways = self.grid.portals.iter().flat_map(|portal| portal.ways());
        ways.find(|&(from, to)| to == exit && self.moves_to(from) == Some(moves)).map(|way| way.0)
    }
}
