//! When a solver first entered each cell, and first took each half step. A record can have millions
//! of moves, and this lets its trail be drawn at any of them for the cost of the level's size.

use std::collections::HashSet;

use crate::{
    grid::{Cell, Grid},
    solver::{Pose, record::Record},
};

pub(super) struct Walked {
    /// The first move into each cell.
    first_moves: Vec<u32>,
    cells_taken: usize,
    /// Each different half step with the step that first took it, in that order.
    half_steps: Vec<(usize, [Pose; 2])>,
    /// The sums of their two ends, which tell them apart whichever way they were taken.
    known: HashSet<(i32, i32)>,
    steps_taken: usize,
}

impl Walked {
    pub fn new(grid: &Grid) -> Self {
        let first_moves = vec![u32::MAX; grid.cell_count()];
        Self {
            first_moves,
            cells_taken: 0,
            half_steps: Vec::new(),
            known: HashSet::new(),
            steps_taken: 1,
        }
    }

    /// Takes in what is new at the end of the record.
    pub fn follow(&mut self, grid: &Grid, record: &Record) {
        for (moves, &cell) in record.trail.iter().enumerate().skip(self.cells_taken) {
            let first = &mut self.first_moves[grid.index(cell)];
            *first = (moves as u32).min(*first);
        }
        for index in
            (self.steps_taken..record.steps.len()).filter(|&index| !record.steps[index].is_reset())
        {
            let (mut from, end) = (record.steps[index - 1].pose, record.steps[index].pose);
            while (from.x, from.y) != (end.x, end.y) {
                let to = Pose {
                    x: from.x + (end.x - from.x).signum(),
                    y: from.y + (end.y - from.y).signum(),
                    ..from
                };
                if self.known.insert((from.x + to.x, from.y + to.y)) {
                    self.half_steps.push((index, [from, to]));
                }
                from = to;
            }
        }
        (self.cells_taken, self.steps_taken) = (record.trail.len(), record.steps.len());
    }

    pub fn has_entered(&self, grid: &Grid, cell: Cell, moves: usize) -> bool {
        self.first_moves[grid.index(cell)] as usize <= moves
    }

    /// The two ends of each half step that the solver had taken by this step.
    pub fn half_steps(&self, step: usize) -> impl Iterator<Item = [Pose; 2]> {
        self.half_steps.iter().take_while(move |(first, _)| *first <= step).map(|(_, ends)| *ends)
    }
}
