//! What rays from a solver's trail have reached. It lets a solver be measured as a strategy is.

use crate::{
    grid::{Cell, Direction},
    level::Level,
    search::Flood,
};

/// The quarter turns from the front to each ray, in the order of the reply to `look`.
pub(super) const RAYS: [usize; 3] = [0, 3, 1];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Known {
    Not,
    /// A ray has met the wall in front of it.
    Mapped,
    Found,
    Visited,
}

#[derive(Clone, Debug)]
pub(crate) struct Sight {
    /// One entry for each cell of the level, and of a rim around it.
    cells: Vec<Known>,
    row_length: i32,
    pub visited: usize,
    /// The cells that a ray has entered, with the visited ones.
    pub found: usize,
    pub mapped: usize,
    /// The cells that can be walked to from the start, with the start.
    pub findable: usize,
    /// The sum over the found cells of the moves that a goal in each would have taken.
    moves_to_found: u64,
}

impl Sight {
    pub(super) fn new(level: &Level) -> Self {
        let (grid, flood) = (&level.grid, Flood::new(&level.grid, level.start));
        Self {
            cells: vec![Known::Not; ((grid.width() + 2) * (grid.height() + 2)) as usize],
            row_length: grid.width() + 2,
            visited: 0,
            found: 0,
            mapped: 0,
            findable: grid.cells().filter(|&cell| flood.moves_to(cell).is_some()).count(),
            moves_to_found: 0,
        }
    }

    pub fn has_found_all(&self) -> bool {
        self.found == self.findable
    }

    /// The hidden-goal mean of a run that had no goal. `None` unless every cell was found.
    pub fn hidden_goal_mean(&self) -> Option<f64> {
        (self.has_found_all() && self.found > 1)
            .then(|| self.moves_to_found as f64 / (self.found - 1) as f64)
    }

    pub(super) fn visit(&mut self, cell: Cell, moves: usize) {
        self.learn(cell, Known::Visited, moves);
    }

    pub(super) fn cast_rays(&mut self, level: &Level, from: Cell, facing: Direction, moves: usize) {
        for side in RAYS.map(|quarters| facing.turned(quarters)) {
            let open = level.grid.clear_steps(from, side, level.depth);
            for steps in 1..=open {
                self.learn(
                    from.along(side, steps.into()),
                    Known::Found,
                    moves + usize::from(steps),
                );
            }
            if open < level.depth {
                self.learn(from.along(side, i32::from(open) + 1), Known::Mapped, 0);
            }
        }
    }

    fn learn(&mut self, cell: Cell, now: Known, moves: usize) {
        let known = &mut self.cells[((cell.y + 1) * self.row_length + cell.x + 1) as usize];
        let before = std::mem::replace(known, now.max(*known));
        let becomes = |state| before < state && state <= now;
        self.mapped += usize::from(becomes(Known::Mapped));
        self.visited += usize::from(becomes(Known::Visited));
        if becomes(Known::Found) {
            self.found += 1;
            self.moves_to_found += moves as u64;
        }
    }
}
