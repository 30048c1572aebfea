//! The level as it stands at one moment of a run.

use std::{
    collections::{BTreeMap, HashMap},
    sync::Arc,
};

use crate::{
    explore::{Barrier, Contents},
    grid::{Cell, Direction, Timer},
    level::{Goals, Level},
};

/// A change made from outside during a run, such as by a click.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(not(any(feature = "game", test)), expect(dead_code, reason = "only the window toggles"))]
pub(crate) enum Toggle {
    /// Adds or removes the wall on one side of a cell.
    Wall(Cell, Direction),
    /// Makes a cell solid, or open again.
    Block(Cell),
}

/// What all agents of a run share: the walls, the clock that doors follow, and the goals left.
#[derive(Clone, Debug)]
pub(crate) struct World {
    /// The level, with the toggles made so far.
    level: Arc<Level>,
    exits: HashMap<Cell, (Cell, f64)>,
    timers: HashMap<(Cell, Direction), Timer>,
    /// The goals that nobody has taken.
    waiting: Goals,
    /// How many of them have each rank. A rank with none has no entry.
    waiting_by_rank: BTreeMap<u8, usize>,
    due: u8,
    is_toggled: bool,
    /// The corners of a box around every goal, portal and terrain. Outside it, sensing and moving
    /// take a fast path.
    special_box: Option<(Cell, Cell)>,
    /// The number of moves made so far.
    time: usize,
}

impl World {
    pub fn new(level: Arc<Level>) -> Self {
        let mut waiting_by_rank = BTreeMap::new();
        for mark in level.goals.marks() {
            *waiting_by_rank.entry(level.goal_rule.rank(mark)).or_default() += 1;
        }
        Self {
            exits: level.grid.exits(),
            timers: level.movers.timers(level.grid.tiling()).collect(),
            waiting: level.goals.clone(),
            due: lowest_rank(&waiting_by_rank),
            waiting_by_rank,
            is_toggled: false,
            special_box: box_around_special_cells(&level),
            time: 0,
            level,
        }
    }

    pub fn level(&self) -> &Arc<Level> {
        &self.level
    }

    /// The waiting goals that can be taken now.
    pub fn due_goals(&self) -> impl Iterator<Item = Cell> {
        self.waiting_goals().cells().filter(|&goal| self.is_due(goal))
    }

    pub fn time(&self) -> usize {
        self.time
    }

    pub(super) fn tick(&mut self) {
        self.time += 1;
    }

    /// What stands on this side of an open cell now. `side` must be one of the cell's.
    #[inline]
    pub fn barrier(&self, cell: Cell, side: Direction) -> Option<Barrier> {
        if self.level.grid.can_step(cell, side) {
            self.timer(cell, side).filter(|timer| timer.is_shut(self.time)).map(|_| Barrier::Door)
        } else {
            Some(Barrier::Wall)
        }
    }

    pub(super) fn has_timers(&self) -> bool {
        !self.timers.is_empty()
    }

    /// Whether no wall has changed so far, and none changes by itself.
    pub(super) fn is_still(&self) -> bool {
        !self.has_timers() && !self.is_toggled
    }

    /// The timer of the door or rotor on this side, if there is one.
    #[inline]
    pub fn timer(&self, cell: Cell, side: Direction) -> Option<Timer> {
        if self.timers.is_empty() {
            return None;
        }
        self.timers.get(&self.level.grid.tiling().wall(cell, side)).copied()
    }

    /// Returns true only if there is no goal, portal or terrain within `steps` of the cell.
    #[inline]
    pub(super) fn is_plain_around(&self, cell: Cell, steps: i32) -> bool {
        self.special_box.is_none_or(|(first, last)| {
            (first.x - cell.x).max(cell.x - last.x).max(first.y - cell.y).max(cell.y - last.y)
                > steps
        })
    }

    pub fn contents(&self, cell: Cell) -> Contents {
        Contents {
            goal: self.rank(cell),
            cost: self.level.grid.cost(cell) as f32,
            is_mouth: self.exit_from(cell).is_some(),
        }
    }

    /// Where the portal that can be entered here leads, and what it costs.
    pub fn exit_from(&self, cell: Cell) -> Option<(Cell, f64)> {
        if self.exits.is_empty() { None } else { self.exits.get(&cell).copied() }
    }

    /// The goals that nobody has taken yet.
    pub fn waiting_goals(&self) -> &Goals {
        &self.waiting
    }

    /// The rank of the goals that can be taken now.
    pub fn due(&self) -> u8 {
        self.due
    }

    pub fn is_due(&self, cell: Cell) -> bool {
        self.rank(cell) == Some(self.due)
    }

    /// Takes the goal in this cell, if one is due there.
    pub(super) fn take_goal(&mut self, cell: Cell) -> bool {
        let is_due = !self.is_plain_around(cell, 0) && self.is_due(cell);
        if is_due && let Some(mut left) = self.waiting_by_rank.first_entry() {
            self.waiting.remove(cell);
            *left.get_mut() -= 1;
            if *left.get() == 0 {
                left.remove();
                self.due = lowest_rank(&self.waiting_by_rank);
            }
        }
        is_due
    }

    /// Whether a toggle is allowed. The level's boundary, the sides with a door and the cells that
    /// hold something cannot be toggled.
    #[cfg(any(feature = "game", test))]
    pub fn can_toggle(&self, toggle: Toggle) -> bool {
        let (level, grid) = (&self.level, &self.level.grid);
        match toggle {
            Toggle::Wall(cell, side) => {
                let are_open = grid.is_open(cell) && grid.is_open(grid.neighbour(cell, side));
                are_open && self.timer(cell, side).is_none()
            }
            Toggle::Block(cell) => {
                grid.contains(cell)
                    && cell != level.start
                    && !level.goals.contains(cell)
                    && level.rival != Some(cell)
                    && level.guards.iter().all(|guard| !guard.patrol.contains(&cell))
                    && grid.portals.iter().all(|portal| portal.from != cell && portal.to != cell)
                    && grid
                        .tiling()
                        .sides(cell)
                        .iter()
                        .all(|&side| self.timer(cell, side).is_none())
            }
        }
    }

    pub(super) fn toggle(&mut self, toggle: Toggle) {
        self.is_toggled = true;
        let grid = &mut Arc::make_mut(&mut self.level).grid;
        match toggle {
            Toggle::Wall(cell, side) => grid.set_wall(cell, side, !grid.has_wall(cell, side)),
            Toggle::Block(cell) => grid.set_solid(cell, !grid.is_solid(cell)),
        }
    }

    fn rank(&self, cell: Cell) -> Option<u8> {
        self.waiting.mark(cell).map(|mark| self.level.goal_rule.rank(mark))
    }
}

fn lowest_rank(waiting_by_rank: &BTreeMap<u8, usize>) -> u8 {
    waiting_by_rank.keys().next().copied().unwrap_or_default()
}

fn box_around_special_cells(level: &Level) -> Option<(Cell, Cell)> {
    if !level.grid.terrains().is_empty() {
        return Some(level.grid.corners());
    }
    let ends = level.grid.portals.iter().flat_map(|portal| [portal.from, portal.to]);
    let mut cells = level.goals.cells().chain(ends);
    let first = cells.next()?;
    Some(cells.fold((first, first), Cell::widen))
}
