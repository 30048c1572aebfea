//! What a level's clue says, and the log of what it has said.

use std::{collections::HashSet, f32::consts::FRAC_1_SQRT_2};

use crate::{
    grid::{Cell, Point, Tiling},
    level::Clue,
    sim::run::Run,
};

/// How many of the latest readings are reasoned from.
const MEMORY: usize = 48;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ClueReading {
    /// The cell of the nearest goal.
    Beacon(Cell),
    /// Its direction, in eighths of a turn clockwise from north.
    Bearing(u8),
    /// Its distance as the crow flies, rounded to whole cells.
    Distance(u32),
}

impl ClueReading {
    /// What the clue says now. `None` if the level has none, or no goal is left.
    pub fn of(run: &Run) -> Option<Self> {
        let (clue, world) = (run.level().challenge.clue?, run.world());
        let (tiling, here) = (run.tiling(), run.cell());
        let nearest = world.due_goals().min_by_key(|&goal| squared_distance(tiling, here, goal))?;
        Some(Self::toward(clue, tiling, here, nearest))
    }

    /// What a clue would say in the cell `from` of a goal in the cell `goal`.
    pub fn toward(clue: Clue, tiling: Tiling, from: Cell, goal: Cell) -> Self {
        let offset = tiling.centre(goal) - tiling.centre(from);
        match clue {
            Clue::Beacon => Self::Beacon(goal),
            Clue::Distance => Self::Distance(offset.length().round() as u32),
            Clue::Bearing => {
                let along = |eighth: &u8| Self::unit(*eighth).dot(offset);
                Self::Bearing((0..8).max_by(|a, b| along(a).total_cmp(&along(b))).unwrap_or(0))
            }
        }
    }

    /// Whether this is what the cell `from` would read of a goal in the cell `goal`.
    pub fn fits(self, tiling: Tiling, from: Cell, goal: Cell) -> bool {
        let clue = match self {
            Self::Beacon(_) => Clue::Beacon,
            Self::Bearing(_) => Clue::Bearing,
            Self::Distance(_) => Clue::Distance,
        };
        Self::toward(clue, tiling, from, goal) == self
    }

    /// The unit vector of a bearing. It is no sine, since platforms round those differently.
    pub fn unit(eighth: u8) -> Point {
        let start = if eighth & 1 == 0 { (0.0, -1.0) } else { (FRAC_1_SQRT_2, -FRAC_1_SQRT_2) };
        (0..eighth / 2).fold(Point::new(start.0, start.1), |unit, _| unit.turned())
    }
}

/// The square of the distance as the crow flies. On every tiling it is a whole number, so that
/// equal distances tie.
pub(super) fn squared_distance(tiling: Tiling, from: Cell, to: Cell) -> u64 {
    let offset = tiling.centre(to) - tiling.centre(from);
    offset.dot(offset).round() as u64
}

/// The clue's readings since a goal was last taken.
#[derive(Clone, Debug, Default)]
pub(crate) struct ClueLog {
    /// One for each cell, in the order of the first visits.
    readings: Vec<(Cell, ClueReading)>,
    visited: HashSet<Cell>,
    /// The cell of the latest reading.
    cell: Option<Cell>,
    latest: Option<ClueReading>,
    #[cfg_attr(not(feature = "game"), allow(dead_code, reason = "only the window shows a trend"))]
    previous: Option<ClueReading>,
    goals_left: usize,
}

impl ClueLog {
    /// Notes the present reading. Call it after every move.
    pub fn note(&mut self, run: &Run) {
        let (goals_left, cell) = (run.world().waiting_goals().len(), run.cell());
        if self.goals_left != goals_left {
            *self = Self { goals_left, ..Self::default() };
        }
        if self.cell.replace(cell) != Some(cell) {
            self.previous = std::mem::replace(&mut self.latest, ClueReading::of(run));
            let news = self.latest.filter(|_| self.visited.insert(cell));
            self.readings.extend(news.map(|reading| (cell, reading)));
        }
    }

    /// Going over old ground adds nothing here. So a plan that rests on these readings stays the
    /// same until it has led somewhere new, and cannot send the player back and forth.
    pub fn readings(&self) -> &[(Cell, ClueReading)] {
        &self.readings
    }

    /// Those of `cells` in which the goal can be: the ones that are not lit, and fit the readings.
    pub fn possible_places(&self, run: &Run, cells: impl Iterator<Item = Cell>) -> Vec<Cell> {
        let mut readings = self.readings.iter().rev().take(MEMORY);
        let Some(latest) = readings.next() else { return Vec::new() };
        let fits = |cell: Cell, &(from, reading): &(Cell, ClueReading)| {
            reading.fits(run.tiling(), from, cell)
        };
        let mut possible: Vec<Cell> =
            cells.filter(|&cell| fits(cell, latest) && !run.node_at(cell).is_reachable()).collect();
        for reading in readings {
            // With several goals, an older reading may have been of another.
            if !possible.iter().any(|&cell| fits(cell, reading)) {
                break;
            }
            possible.retain(|&cell| fits(cell, reading));
        }
        possible
    }

    /// The reading in the player's cell, and the one in the cell before.
    #[cfg(feature = "game")]
    pub fn latest(&self) -> Option<(ClueReading, Option<ClueReading>)> {
        Some((self.latest?, self.previous))
    }
}
