//! Doors and rotors: walls that move on a timer, which counts the agent's moves.

use super::{Cell, Direction, Tiling};

/// A wall on one side of a cell that opens and shuts in turn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Door {
    pub cell: Cell,
    pub side: Direction,
    /// The number of moves from one change to the next, at least 1.
    pub every: u32,
    /// Whether the door is open at the start.
    pub open: bool,
}

/// A cell whose corridor turns clockwise, by one side at a time.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Rotor {
    pub cell: Cell,
    /// The sides that are open at the start. There is at least one, so every side opens in time.
    pub open: Vec<Direction>,
    /// The number of moves from one turn to the next, at least 1.
    pub every: u32,
}

/// A level's doors and rotors. No two share a wall, so an agent that waits at a wall will see it
/// open.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Movers {
    pub doors: Vec<Door>,
    pub rotors: Vec<Rotor>,
}

/// The schedule on which one wall of a door or rotor opens and shuts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Timer {
    every: u32,
    phases: u32,
    /// Bit `n` is set if the wall is open in phase `n`.
    open: u8,
}

impl Timer {
    pub const fn is_shut(self, moves: usize) -> bool {
        self.open >> (moves / self.every as usize % self.phases as usize) & 1 == 0
    }

    /// How long an agent that arrives after so many moves must wait.
    pub fn moves_until_open(self, moves: usize) -> usize {
        (0..self.cycle()).take_while(|waits| self.is_shut(moves + waits)).count()
    }

    /// The number of moves after which the schedule repeats.
    pub const fn cycle(self) -> usize {
        (self.every * self.phases) as usize
    }
}

/// A door or a rotor.
#[cfg(feature = "game")]
pub(crate) enum Mover {
    Door(Door),
    Rotor(Rotor),
}

#[cfg(feature = "game")]
impl Mover {
    /// The number of moves from one change to the next.
    pub const fn every(&self) -> usize {
        match self {
            Self::Door(door) => door.every as usize,
            Self::Rotor(rotor) => rotor.every as usize,
        }
    }
}

impl Door {
    pub const fn timer(self) -> Timer {
        Timer { every: self.every, phases: 2, open: if self.open { 0b01 } else { 0b10 } }
    }
}

impl Rotor {
    /// The sides that have a wall at the start.
    #[cfg(feature = "game")]
    pub fn shut(&self, tiling: Tiling) -> impl Iterator<Item = Direction> {
        tiling.sides(self.cell).iter().copied().filter(|side| !self.open.contains(side))
    }

    fn timers(&self, tiling: Tiling) -> impl Iterator<Item = (Direction, Timer)> {
        let sides = tiling.sides(self.cell);
        let count = sides.len();
        sides.iter().enumerate().map(move |(index, &side)| {
            let is_open =
                |phase: &usize| self.open.contains(&sides[(index + count - phase) % count]);
            let open = (0..count).filter(is_open).map(|phase| 1 << phase).sum();
            (side, Timer { every: self.every, phases: count as u32, open })
        })
    }
}

impl Movers {
    pub fn is_empty(&self) -> bool {
        self.doors.is_empty() && self.rotors.is_empty()
    }

    /// The timer of every wall that moves, with the wall's canonical name.
    pub fn timers(&self, tiling: Tiling) -> impl Iterator<Item = ((Cell, Direction), Timer)> {
        let doors =
            self.doors.iter().map(move |door| (tiling.wall(door.cell, door.side), door.timer()));
        doors.chain(self.rotors.iter().flat_map(move |rotor| {
            rotor.timers(tiling).map(move |(side, timer)| (tiling.wall(rotor.cell, side), timer))
        }))
    }
}
