//! A breadth-first flood: the fewest moves from one cell to every other. A portal is one move.

use std::collections::{HashMap, VecDeque};

use crate::{
    grid::{Cell, Direction, Grid, Timer},
    work::{Budget, finish},
};

const UNREACHED: u32 = u32::MAX;
/// How many cells are expanded between two chances to pause.
const CELLS_PER_BATCH: usize = 512;

/// The timer of each wall that moves, keyed by the wall's canonical cell and side. Each wall must
/// open at some time.
pub(crate) type Timers = HashMap<(Cell, Direction), Timer>;

pub(crate) struct Flood<'grid> {
    grid: &'grid Grid,
    /// The timers, and the number of moves made before this flood begins.
    clock: Option<(&'grid Timers, usize)>,
    moves: Vec<u32>,
    /// The number of moves spent waiting, summed over all cells.
    waits: usize,
}

impl<'grid> Flood<'grid> {
    /// [`Self::new_resumable`] without a pause.
    pub fn new(grid: &'grid Grid, start: Cell) -> Self {
        finish(|budget| Self::new_resumable(grid, start, budget))
    }

    /// Floods from `start`, which must be inside the grid. Doors and rotors count as open.
    pub async fn new_resumable(grid: &'grid Grid, start: Cell, budget: &Budget) -> Self {
        Self::spread(grid, None, start, budget).await
    }

    /// Floods from `start` after `time` moves, and waits at shut doors. Whoever comes early can
    /// always wait, so only the earliest arrival in each cell matters.
    pub(in crate::search) async fn with_timers(
        grid: &'grid Grid,
        timers: &'grid Timers,
        start: Cell,
        time: usize,
        budget: &Budget,
    ) -> Self {
        Self::spread(grid, (!timers.is_empty()).then_some((timers, time)), start, budget).await
    }

    async fn spread(
        grid: &'grid Grid,
        clock: Option<(&'grid Timers, usize)>,
        start: Cell,
        budget: &Budget,
    ) -> Self {
        let mut flood = Self { grid, clock, moves: vec![UNREACHED; grid.cell_count()], waits: 0 };
        flood.moves[grid.index(start)] = 0;
        let mut exits: HashMap<Cell, Vec<Cell>> = HashMap::new();
        for (entry, exit) in grid.portals.iter().flat_map(|portal| portal.ways()) {
            exits.entry(entry).or_default().push(exit);
        }
        let mut queue = VecDeque::from([(start, 0)]);
        while !queue.is_empty() {
            let expanded = flood.expand_batch(&mut queue, &exits);
            budget.spend(expanded).await;
        }
        flood
    }

    /// Expands the next cells of the queue, and returns how many.
    fn expand_batch(
        &mut self,
        queue: &mut VecDeque<(Cell, u32)>,
        exits: &HashMap<Cell, Vec<Cell>>,
    ) -> usize {
        let grid = self.grid;
        for expanded in 0..CELLS_PER_BATCH {
            let Some((cell, moves)) = queue.pop_front() else { return expanded };
            let jumps = exits.get(&cell).into_iter().flatten().map(|&exit| (None, exit));
            let mut must_wait = false;
            for (side, next) in grid.steps(cell).map(|(side, next)| (Some(side), next)).chain(jumps)
            {
                if self.moves[grid.index(next)] != UNREACHED {
                    continue;
                }
                if side.is_some_and(|side| self.is_shut(cell, side, moves)) {
                    must_wait = true;
                } else {
                    self.moves[grid.index(next)] = moves + 1;
                    queue.push_back((next, moves + 1));
                }
            }
            if must_wait {
                self.waits += 1;
                queue.push_back((cell, moves + 1));
            }
        }
        CELLS_PER_BATCH
    }

    fn is_shut(&self, cell: Cell, side: Direction, moves: u32) -> bool {
        self.clock.is_some_and(|(timers, time)| {
            let timer = timers.get(&self.grid.tiling().wall(cell, side));
            timer.is_some_and(|timer| timer.is_shut(time + moves as usize))
        })
    }

    /// The work that the flood took, counted in cells.
    pub(in crate::search) fn effort(&self) -> usize {
        self.moves.len() + self.grid.portals.len() + self.waits
    }

    pub fn moves_to(&self, cell: Cell) -> Option<u32> {
        self.grid
            .contains(cell)
            .then(|| self.moves[self.grid.index(cell)])
            .filter(|&moves| moves != UNREACHED)
    }

    /// A shortest route to the nearest of `targets`, both ends included. Through a portal,
    /// one cell is followed by another that need not be its neighbour. Waiting repeats a cell.
    pub fn route_to_nearest(&self, targets: impl IntoIterator<Item = Cell>) -> Option<Vec<Cell>> {
        let (mut cell, moves) = targets
            .into_iter()
            .filter_map(|target| Some((target, self.moves_to(target)?)))
            .min_by_key(|&(_, moves)| moves)?;
        let mut route = vec![cell];
        let mut heading = Direction::North;
        for remaining in (0..moves).rev() {
            let was_reached = |cell| self.moves_to(cell).is_some_and(|moves| moves <= remaining);
            if was_reached(cell) {
                route.push(cell);
                continue;
            }
            // Going straight where possible keeps a route over open ground from zigzagging.
            let step = (self.grid.steps(cell))
                .filter(|&(side, next)| was_reached(next) && !self.is_shut(cell, side, remaining))
                .min_by_key(|(side, _)| (side.hour() - heading.hour()).rem_euclid(12));
            heading = step.map_or(heading, |(side, _)| side);
            cell = step.map(|(_, next)| next).or_else(|| self.entry_to(cell, remaining))?;
            route.push(cell);
        }
        route.reverse();
        Some(route)
    }

    /// A cell that is `moves` from the start and has a portal to `exit`.
    fn entry_to(&self, exit: Cell, moves: u32) -> Option<Cell> {
        let mut ways = self.grid.portals.iter().flat_map(|portal| portal.ways());
        ways.find(|&(from, to)| to == exit && self.moves_to(from) == Some(moves)).map(|way| way.0)
    }
}
