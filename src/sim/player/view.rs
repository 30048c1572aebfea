//! What a player's screen shows of a run.
//!
//! It gives one thing more: a guard that is noticed comes with its mind, so that advice can foresee
//! its steps.

use crate::{
    explore::{Connection, Mouth, NodeState},
    grid::{Cell, Direction, Tiling, Timer},
    level::Clue,
    sim::{opponents::GuardAgent, run::Run, world::World},
};

/// What a player knows of one side of a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Passage {
    Unknown,
    Wall,
    Open,
    /// A door, or a side of a rotor. Its timer shows once a ray has reached it.
    Timed(Timer),
}

#[derive(Clone, Copy)]
pub(crate) struct PlayerView<'run>(pub &'run Run);

impl<'run> PlayerView<'run> {
    pub fn tiling(self) -> Tiling {
        self.0.tiling()
    }

    pub fn cell(self) -> Cell {
        self.0.cell()
    }

    pub fn time(self) -> usize {
        self.0.world().time()
    }

    fn clue(self) -> Option<Clue> {
        self.0.level().challenge.clue
    }

    /// The level's top left and bottom right cells, if it shows its outline.
    pub fn outline(self) -> Option<(Cell, Cell)> {
        let level = self.0.level();
        level.challenge.shows_outline.then(|| level.grid.corners())
    }

    /// The goals that are due, if beacons mark them.
    pub fn beacons(self) -> impl Iterator<Item = Cell> + use<'run> {
        (self.clue() == Some(Clue::Beacon))
            .then(|| self.0.world().due_goals())
            .into_iter()
            .flatten()
    }

    /// The outline, or else a box around the mapped cells and the beacons.
    pub fn corners(self) -> (Cell, Cell) {
        self.outline().unwrap_or_else(|| self.beacons().fold(self.0.known_corners(), Cell::widen))
    }

    /// Whether a ray has entered the cell.
    pub fn is_lit(self, cell: Cell) -> bool {
        self.0.node_at(cell).is_reachable()
    }

    /// Whether a ray has hit a block in the cell.
    pub fn is_block(self, cell: Cell) -> bool {
        self.0.node_at(cell).state == NodeState::Discovered && self.0.level().grid.is_solid(cell)
    }

    /// Whether the cell was last seen to hold a goal, and that goal can be taken now.
    pub fn holds_due_goal(self, cell: Cell) -> bool {
        let level = self.0.level();
        let rank = || level.goals.mark(cell).map(|mark| level.goal_rule.rank(mark));
        self.0.node_at(cell).is_goal && rank() == Some(self.0.world().due())
    }

    pub fn passage(self, cell: Cell, side: Direction) -> Passage {
        let (connection, grid) = (self.0.connection(cell, side), &self.0.level().grid);
        if connection == Connection::Unknown {
            return Passage::Unknown;
        }
        match self.0.world().timer(cell, side) {
            Some(timer) if grid.is_open(cell) && grid.can_step(cell, side) => Passage::Timed(timer),
            _ if connection == Connection::Connected => Passage::Open,
            _ => Passage::Wall,
        }
    }

    /// What a step into the cell costs. Ground that is not lit counts as plain.
    pub fn cost(self, cell: Cell) -> f32 {
        self.0.knowledge().cost(self.0.node_at(cell))
    }

    /// Where the portal in this cell leads and what it costs, once the player has stood on it.
    pub fn exit(self, cell: Cell) -> Option<(Cell, f32)> {
        let (frame, has_exit) = (self.0.frame(), self.0.node_at(cell).has_exit());
        let (exit, cost) = self.0.knowledge().portal(frame.spot(cell)).filter(|_| has_exit)?;
        Some((frame.cell(exit), cost))
    }

    /// The cell from which a known portal leads to this one.
    pub(super) fn entrance(self, cell: Cell) -> Option<Cell> {
        let (other_end, _) = self.0.knowledge().portal(self.0.frame().spot(cell))?;
        Some(self.0.frame().cell(other_end)).filter(|&other_end| self.exit(other_end).is_some())
    }

    pub fn has_untried_portal(self, cell: Cell) -> bool {
        self.0.node_at(cell).mouth == Mouth::Unexplored
    }

    /// The guards that the player sees or hears.
    pub fn guards(self) -> impl Iterator<Item = &'run GuardAgent> {
        self.0.guards().iter().filter(move |guard| self.0.notices(guard.cell()))
    }

    /// The lit cells in which those guards stand, or which they see.
    pub fn watched_cells(self) -> impl Iterator<Item = Cell> + use<'run> {
        let cells = self.guards().flat_map(|guard| guard.cells_in_sight().chain([guard.cell()]));
        cells.filter(move |&cell| self.is_lit(cell))
    }

    pub fn has_just_waited(self) -> bool {
        self.0.has_just_waited()
    }

    /// The world in which [`Self::guards`] move. It serves only to foresee their next steps.
    pub(super) fn world_of_guards(self) -> &'run World {
        self.0.world()
    }
}
