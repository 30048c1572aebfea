//! Builds a grid from each cell's own list of its walls, which its neighbours can contradict.

use crate::{
    grid::{Cell, Direction, Grid},
    level::text::Diagnostic,
};

pub(super) struct Listed {
    /// A wall stands if either of its cells lists it.
    pub grid: Grid,
    /// How many sides are listed as open although a wall stands there.
    pub mismatches: usize,
    pub first_mismatch: Option<(Cell, Direction)>,
}

impl Listed {
    /// `walls` gives the [`Direction::bit`] of each side of a cell that has a wall.
    pub fn new(width: usize, height: usize, walls: impl Fn(Cell) -> u8) -> Self {
        let mut grid = Grid::new(width as i32, height as i32);
        let sides = grid.cells().flat_map(|cell| Direction::SQUARE.map(|side| (cell, side)));
        let is_listed = |&(cell, side): &(Cell, Direction)| walls(cell) & side.bit() != 0;
        sides.filter(is_listed).for_each(|(cell, side)| grid.set_wall(cell, side, true));
        let mut wrong = (grid.cells().flat_map(|cell| Direction::SQUARE.map(|side| (cell, side))))
            .filter(|place| !is_listed(place) && grid.has_wall(place.0, place.1));
        let first_mismatch = wrong.next();
        let mismatches = usize::from(first_mismatch.is_some()) + wrong.count();
        Self { grid, mismatches, first_mismatch }
    }

    /// A warning about the mismatches. `at` makes a message that points at a cell in the file.
    pub fn warning(&self, at: impl FnOnce(Cell, String) -> Diagnostic) -> Option<Diagnostic> {
        let (cell, side) = self.first_mismatch?;
        let is_inner = self.grid.contains(cell.neighbour(side));
        let side = format!("{side:?}").to_lowercase();
        let message = if is_inner {
            format!("the cell {cell} is open to the {side}, but its neighbour has a wall there")
        } else {
            format!("there is a gap in the outer wall, {side} of the cell {cell}")
        };
        let help = match self.mismatches - 1 {
            0 => "it counts as a wall".to_owned(),
            more => format!("it counts as a wall, as do {more} more like it"),
        };
        Some(at(cell, message).into_warning().with_help(help))
    }
}
