//! One search's recorded steps, and how its cells stand after any number of them.

use std::{collections::HashMap, time::Duration};

use crate::{
    game::scene::Tint,
    grid::Cell,
    search::{Found, Recording, Step, Visit},
    sim::{Outcome, Run},
};

#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub visit: Visit,
    pub is_open: bool,
}

pub(super) struct Trace {
    pub found: Found,
    pub time: Duration,
    /// Why the search could not run.
    pub refusal: Option<String>,
    steps: Vec<Step>,
    /// The steps that `cells` has taken in. `None` before the first look.
    position: Option<usize>,
    /// By cell, and whether it belongs to a search's backward half.
    cells: HashMap<(Cell, bool), Entry>,
}

impl Trace {
    pub fn of_search(Recording { found, steps }: Recording, time: Duration) -> Self {
        Self { found, time, refusal: None, steps, position: None, cells: HashMap::new() }
    }

    pub fn refused(reason: String) -> Self {
        let found = Found { path: Vec::new(), cost: None, expanded: 0, reaches_goal: false };
        Self {
            refusal: Some(reason),
            ..Self::of_search(Recording { found, steps: Vec::new() }, Duration::ZERO)
        }
    }

    /// To stand in a cell is to expand it, and the cells that the rays reach are opened.
    pub fn of_explorer(mut run: Run, time: Duration, most_steps: usize) -> Self {
        let visit = |cell: Cell, g: f64| Visit {
            cell,
            parent: None,
            g,
            h: 0.0,
            order: 0.0,
            is_backward: false,
        };
        let mut steps = Vec::new();
        loop {
            let cost = run.cost();
            let (from, moves, known) = (run.cell(), run.moves(), run.knowledge().reachable().len());
            while run.outcome().is_none() && run.moves() == moves {
                run.step();
            }
            let seen = run.knowledge().reachable()[known..]
                .iter()
                .map(|&spot| visit(run.frame().cell(spot), 0.0));
            if steps.len() < most_steps {
                steps.push(Step {
                    expanded: visit(from, cost),
                    opened: seen.collect(),
                    restarts: false,
                });
            }
            if run.moves() == moves {
                break;
            }
        }
        let reaches_goal = run.outcome() == Some(Outcome::Reached);
        let found = Found {
            path: run.trail().to_vec(),
            cost: reaches_goal.then_some(run.cost()),
            expanded: run.knowledge().walked_count(),
            reaches_goal,
        };
        Self::of_search(Recording { found, steps }, time)
    }

    pub fn length(&self) -> usize {
        self.steps.len()
    }

    pub fn position(&self) -> usize {
        self.position.unwrap_or_default()
    }

    pub fn has_ended(&self) -> bool {
        self.position() == self.length()
    }

    pub fn last_step(&self) -> Option<&Step> {
        self.steps[..self.position()].last()
    }

    /// Returns whether anything changed.
    pub fn go_to(&mut self, position: usize) -> bool {
        let position = position.min(self.length());
        let from = match self.position.replace(position) {
            Some(old) if old == position => return false,
            Some(old) if old < position => old,
            _ => {
                self.cells.clear();
                // The start waits in the open list.
                let first =
                    self.steps.first().map(|step| Entry { visit: step.expanded, is_open: true });
                self.cells.extend(
                    first.map(|entry| ((entry.visit.cell, entry.visit.is_backward), entry)),
                );
                0
            }
        };
        for step in &self.steps[from..position] {
            if step.restarts {
                self.cells.clear();
            }
            let closed = std::iter::once((&step.expanded, false));
            for (&visit, is_open) in closed.chain(step.opened.iter().map(|visit| (visit, true))) {
                self.cells.insert((visit.cell, visit.is_backward), Entry { visit, is_open });
            }
        }
        true
    }

    pub fn entry(&self, cell: Cell) -> Option<&Entry> {
        self.cells.get(&(cell, false)).or_else(|| self.cells.get(&(cell, true)))
    }

    pub fn tints(&self) -> impl Iterator<Item = (Cell, Tint)> {
        let current = self.last_step().filter(|_| !self.has_ended()).map(|step| step.expanded.cell);
        let shown = self.cells.iter().filter(|((cell, is_backward), _)| {
            !is_backward || !self.cells.contains_key(&(*cell, false))
        });
        shown.map(move |(&(cell, _), entry)| match entry.is_open {
            _ if Some(cell) == current => (cell, Tint::Current),
            true => (cell, Tint::Open),
            false => (cell, Tint::Closed),
        })
    }

    /// How long the open list is, and its first entries in the order in which they would be taken.
    pub fn open_list(&self, most: usize) -> (usize, Vec<Visit>) {
        let mut open: Vec<Visit> =
            self.cells.values().filter(|entry| entry.is_open).map(|entry| entry.visit).collect();
        // The search breaks ties its own way, and the steps to come show how.
        let coming = &self.steps[self.position()..self.length().min(self.position() + 4 * most)];
        let turn = |visit: &Visit| {
            coming.iter().position(|step| step.expanded.cell == visit.cell).unwrap_or(usize::MAX)
        };
        let rank = |visit: &Visit| {
            (
                (visit.order * 1e4).round() as i64,
                turn(visit),
                visit.cell.y,
                visit.cell.x,
                visit.is_backward,
            )
        };
        open.sort_by_cached_key(|visit| (turn(visit) != 0, rank(visit)));
        (open.len(), open.into_iter().take(most).collect())
    }
}
