//! Works out from the clue where the goal probably is, and the likeliest way there.
//!
//! It is Dijkstra's search over known and unknown ground. An unknown side may be a wall, so it
//! costs more than a known way.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::{
    clue::{ClueLog, ClueReading, squared_distance},
    view::{Passage, PlayerView},
};
use crate::grid::{Cell, Point};

/// What a step through an unknown side is expected to cost, with the detours that it may bring.
const UNKNOWN_STEP: f32 = 2.2;
/// What is added for a cell that a guard watches.
const WATCHED_STEP: f32 = 4.0;
/// How far off a goal is looked for, when the clue gives no distance and there is no outline.
const GUESSED_DISTANCE: u32 = 10;
/// Nothing further off than this many cells is searched, so that a hint is quick in any level.
const REACH: i32 = 48;

/// The likeliest way to the goal.
pub(super) struct Plan {
    /// The lit cells that it begins with, from the player's own. What follows them is unknown,
    /// unless the last holds a goal.
    pub route: Vec<Cell>,
    /// The cells that the search has covered.
    pub effort: usize,
}

/// `None` if the clue gives nothing to go on.
pub(super) fn plan(view: PlayerView, log: &ClueLog) -> Option<Plan> {
    let &(from, reading) = log.readings().last()?;
    let tree = Tree::grow(view, Area::around(view, from, reading));
    let target = tree.target(view, log);
    // An untried portal may lead anywhere. It is expected to halve what is left of the way.
    let hope = |mouth: Cell| {
        let left = target.map_or(0, |goal| squared_distance(view.tiling(), mouth, goal));
        tree.cost(mouth) + 1.0 + UNKNOWN_STEP * (left as f32).sqrt() / 2.0
    };
    let mouths = tree.reached().filter(|&cell| view.has_untried_portal(cell));
    let ends = target.map(|goal| (goal, tree.cost(goal))).into_iter();
    let ends = ends.chain(mouths.map(|mouth| (mouth, hope(mouth))));
    let (end, _) = ends.min_by(|a, b| a.1.total_cmp(&b.1))?;
    let mut route = tree.route_to(end);
    let is_unknown = |step: &[Cell]| {
        let side = view.tiling().side_toward(step[0], step[1]);
        view.exit(step[0]).is_none_or(|(exit, _)| exit != step[1])
            && side.is_some_and(|side| view.passage(step[0], side) == Passage::Unknown)
    };
    route.truncate(route.windows(2).position(is_unknown).map_or(route.len(), |last| last + 1));
    Some(Plan { route, effort: tree.labels.len() })
}

/// The box of cells that is searched.
#[derive(Clone, Copy)]
struct Area {
    first: Cell,
    last: Cell,
}

impl Area {
    /// The box holds all that is shown, and where a reading in the cell `from` may put the goal.
    fn around(view: PlayerView, from: Cell, reading: ClueReading) -> Self {
        let (first, last) = view.outline().unwrap_or_else(|| {
            let distance = match reading {
                ClueReading::Beacon(_) => 0,
                ClueReading::Bearing(_) => GUESSED_DISTANCE,
                ClueReading::Distance(cells) => cells + 1,
            };
            // Columns of hexagons and triangles lie closer together than one cell.
            let (reach, Cell { x, y }) = ((distance + distance / 6 + 1) as i32, from);
            let near = [Cell::new(x - reach, y - reach), Cell::new(x + reach, y + reach)];
            let (first, last) = near.into_iter().fold(view.corners(), Cell::widen);
            (Cell::new(first.x - 2, first.y - 2), Cell::new(last.x + 2, last.y + 2))
        });
        Self {
            first: Cell::new(first.x.max(from.x - REACH), first.y.max(from.y - REACH)),
            last: Cell::new(last.x.min(from.x + REACH), last.y.min(from.y + REACH)),
        }
    }

    fn width(self) -> i32 {
        self.last.x - self.first.x + 1
    }

    fn len(self) -> usize {
        (self.width() * (self.last.y - self.first.y + 1)) as usize
    }

    fn index(self, cell: Cell) -> Option<usize> {
        let is_inside = Cell::widen((self.first, self.last), cell) == (self.first, self.last);
        is_inside.then(|| ((cell.y - self.first.y) * self.width() + cell.x - self.first.x) as usize)
    }

    fn cell(self, index: usize) -> Cell {
        let (row, column) = (index as i32 / self.width(), index as i32 % self.width());
        Cell::new(self.first.x + column, self.first.y + row)
    }
}

#[derive(Clone, Copy)]
struct Label {
    cost: f32,
    /// The world's clock on arrival, which decides how long a door keeps the player waiting.
    time: usize,
    parent: Option<Cell>,
}

/// The cheapest way from the player to each cell of the area.
struct Tree {
    area: Area,
    labels: Vec<Option<Label>>,
}

impl Tree {
    fn grow(view: PlayerView, area: Area) -> Self {
        let mut tree = Self { area, labels: vec![None; area.len()] };
        let (watched, mut open): (Vec<_>, _) = (view.watched_cells().collect(), BinaryHeap::new());
        let start = Label { cost: 0.0, time: view.time(), parent: None };
        open.extend(tree.improve(view.cell(), start));
        while let Some(Reverse((cost, index))) = open.pop() {
            let label = tree.labels[index].filter(|label| label.cost.to_bits() == cost);
            let (Some(label), cell) = (label, area.cell(index)) else { continue };
            let steps = view.tiling().neighbours(cell).filter_map(|(side, next)| {
                let waits = match view.passage(cell, side) {
                    Passage::Wall => return None,
                    Passage::Unknown if view.is_block(next) => return None,
                    Passage::Unknown => {
                        return Some((next, UNKNOWN_STEP - 1.0 + view.cost(next), 1));
                    }
                    Passage::Open => 0,
                    Passage::Timed(timer) => timer.moves_until_open(label.time),
                };
                Some((next, waits as f32 + view.cost(next), waits + 1))
            });
            for (next, cost, moves) in
                steps.chain(view.exit(cell).map(|(exit, cost)| (exit, cost, 1)))
            {
                let cost = label.cost + cost + WATCHED_STEP * f32::from(watched.contains(&next));
                let onward = Label { cost, time: label.time + moves, parent: Some(cell) };
                open.extend(tree.improve(next, onward));
            }
        }
        tree
    }

    /// Keeps a label if it is the cell's best so far, and then gives its entry for the open list.
    /// The bits of a float that is not negative sort as the float does.
    fn improve(&mut self, cell: Cell, label: Label) -> Option<Reverse<(u32, usize)>> {
        let index = self.area.index(cell)?;
        self.labels[index].is_none_or(|old| label.cost < old.cost).then(|| {
            self.labels[index] = Some(label);
            Reverse((label.cost.to_bits(), index))
        })
    }

    fn label(&self, cell: Cell) -> Option<Label> {
        self.labels[self.area.index(cell)?]
    }

    fn cost(&self, cell: Cell) -> f32 {
        self.label(cell).map_or(f32::INFINITY, |label| label.cost)
    }

    fn reached(&self) -> impl Iterator<Item = Cell> {
        let indices = (0..self.labels.len()).filter(|&index| self.labels[index].is_some());
        indices.map(|index| self.area.cell(index))
    }

    fn route_to(&self, end: Cell) -> Vec<Cell> {
        let back = std::iter::successors(Some(end), |&cell| self.label(cell)?.parent);
        back.collect::<Vec<_>>().into_iter().rev().collect()
    }

    /// The cell to make for: a goal that is seen or marked, or else the middle of the cells that
    /// fit the clue.
    fn target(&self, view: PlayerView, log: &ClueLog) -> Option<Cell> {
        let (tiling, &(from, reading)) = (view.tiling(), log.readings().last()?);
        // A seen goal that does not fit the clue is further off than another, or has been taken.
        let seen = self
            .reached()
            .filter(|&cell| view.holds_due_goal(cell) && reading.fits(tiling, from, cell));
        let certain = seen.chain(view.beacons().filter(|&cell| self.label(cell).is_some()));
        if let Some(goal) = certain.min_by(|&a, &b| self.cost(a).total_cmp(&self.cost(b))) {
            return Some(goal);
        }
        if let ClueReading::Beacon(goal) = reading {
            // A beacon that lies beyond the area is approached by the nearest cell within it.
            let within = self.reached().filter(|_| self.area.index(goal).is_none());
            return within.min_by_key(|&cell| squared_distance(tiling, cell, goal));
        }
        let possible = log.possible_places(view.0, self.reached());
        // Offsets keep the sum small, and so exact.
        let offset = |cell: Cell| tiling.centre(cell) - tiling.centre(from);
        let sum = possible.iter().fold(Point::default(), |sum, &cell| sum + offset(cell));
        let middle = sum * (1.0 / possible.len() as f32);
        // Of places that are about as central, the nearer is quicker to rule out.
        let remoteness =
            |cell: Cell| (offset(cell) - middle).length() + 0.4 * offset(cell).length();
        possible.into_iter().min_by(|&a, &b| remoteness(a).total_cmp(&remoteness(b)))
    }
}
