//! Where a mouse stands, in half cells, and which half steps it can take.

use crate::grid::{Cell, Direction, Grid};

/// A half step for each heading, from north and clockwise. As in the level, y grows south.
const HALF_STEPS: [(i32, i32); 8] =
    [(0, -1), (1, -1), (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1)];

/// The middle of the cell (x, y) is (2x + 1, 2y + 1). With one even coordinate, the mouse stands
/// in the gap between two cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Pose {
    pub x: i32,
    pub y: i32,
    /// In eighths of a turn, clockwise from north.
    pub heading: u8,
}

impl Pose {
    pub fn new(cell: Cell, facing: Direction) -> Self {
        Self { x: 2 * cell.x + 1, y: 2 * cell.y + 1, heading: (facing.hour() / 3 * 2) as u8 }
    }

    /// The cell that counts. A gap belongs to the cell north or east of it.
    pub fn cell(self) -> Cell {
        Cell::new(self.x / 2, (self.y - 1) / 2)
    }

    /// The side that the mouse faces, unless it stands in a gap or faces a corner.
    pub fn facing(self) -> Option<Direction> {
        let is_square = self.x & self.y & 1 == 1 && self.heading & 1 == 0;
        is_square.then(|| Direction::SQUARE[usize::from(self.heading / 2)])
    }

    pub fn turned(self, eighths: i8) -> Self {
        Self { heading: self.heading.wrapping_add_signed(eighths) % 8, ..self }
    }

    /// The pose after a half step, and the cell that the step runs through. `None` if it is blocked.
    pub fn half_step(self, grid: &Grid) -> Option<(Self, Cell)> {
        let (across, down) = HALF_STEPS[usize::from(self.heading)];
        let next = Self { x: self.x + across, y: self.y + down, ..self };
        let through = Cell::new((self.x + next.x) / 4, (self.y + next.y) / 4);
        let is_free = match (next.x - 2 * through.x - 1, next.y - 2 * through.y - 1) {
            (0, 0) => true,
            // It would land on a post.
            (-1 | 1, -1 | 1) => false,
            offset => Direction::SQUARE
                .into_iter()
                .any(|side| side.offset() == offset && grid.can_step(through, side)),
        };
        is_free.then_some((next, through))
    }

    /// The half steps that lie ahead, up to the first that is blocked.
    pub fn half_steps(self, grid: &Grid) -> impl Iterator<Item = (Self, Cell)> {
        std::iter::successors(self.half_step(grid), |(pose, _)| pose.half_step(grid))
    }
}
