//! A level, whatever file it came from.

use super::{
    challenge::Challenge,
    goals::{GoalRule, Goals},
    limits,
    waypoints::Waypoints,
};
use crate::grid::{Cell, Direction, Door, Grid, Movers};

pub(in crate::level) const DEFAULT_DEPTH: u8 = 3;

/// How a level is drawn, which decides what kind of obstacle it has.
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
    pub diagonal_sensors: bool,
    pub goal_rule: GoalRule,
    /// The doors and rotors. `grid` is the level with all of them open.
    pub movers: Movers,
    /// Where a rival starts. That makes the level a treasure hunt, and its goals the treasures.
    pub rival: Option<Cell>,
    pub guards: Vec<Guard>,
    pub waypoints: Waypoints,
    pub challenge: Challenge,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Guard {
    /// The open cells that the guard visits in turn, for ever. It starts in the first.
    pub patrol: Vec<Cell>,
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
            diagonal_sensors: false,
            goal_rule: GoalRule::Any,
            movers: Movers::default(),
            rival: None,
            guards: Vec::new(),
            waypoints: Waypoints::default(),
            challenge: Challenge::default(),
        }
    }

    /// The description's first sentence.
    pub fn summary(&self) -> &str {
        self.description.split_inclusive(". ").next().unwrap_or_default().trim_end()
    }

    pub fn fits_window(&self) -> bool {
        self.grid.width().max(self.grid.height()) <= limits::WINDOW_SIDE
    }

    /// Whether the main agent has opponents: a rival, or guards.
    #[cfg(feature = "game")]
    pub fn is_a_game(&self) -> bool {
        self.rival.is_some() || !self.guards.is_empty()
    }

    /// How many treasures put a hunt out of the other's reach: more than half.
    pub fn goals_to_win_a_hunt(&self) -> usize {
        self.goals.len() / 2 + 1
    }

    pub fn is_guard_start(&self, cell: Cell) -> bool {
        self.guards.iter().any(|guard| guard.patrol.first() == Some(&cell))
    }

    /// Whether the cell must stay open, because something is in it or a door is on one of its
    /// sides.
    pub fn holds_something(&self, cell: Cell) -> bool {
        let is_beside = |door: &Door| self.grid.neighbour(door.cell, door.side) == cell;
        self.goals.contains(cell)
            || self.places().any(|place| place == cell)
            || self.movers.doors.iter().any(is_beside)
    }

    /// Every cell that the level refers to, except the goals.
    pub(in crate::level) fn places(&self) -> impl Iterator<Item = Cell> {
        (self.grid.portals.iter().flat_map(|portal| [portal.from, portal.to]))
            .chain(self.movers.doors.iter().map(|door| door.cell))
            .chain(self.movers.rotors.iter().map(|rotor| rotor.cell))
            .chain(self.guards.iter().flat_map(|guard| guard.patrol.iter().copied()))
            .chain(self.waypoints.points.iter().map(|point| point.cell))
            .chain(self.rival)
            .chain([self.start])
    }

    /// Says why nothing can be placed in this cell, or gives `None` if the cell is open.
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
