//! Finds the next moves among guards, by a beam search over what the noticed guards would do.

use std::collections::{HashMap, VecDeque};

use super::view::{Passage, PlayerView};
use crate::{
    grid::Cell,
    sim::{
        opponents::{GuardAgent, Mood},
        world::World,
    },
};

/// How many moves are looked ahead.
const HORIZON: usize = 12;
/// How many lines of play are kept at each move: in all, and ending in one cell.
const BEAM: usize = 24;
const BEAM_IN_A_CELL: usize = 3;
/// What each move costs a line, in steps from the waypoint, while a guard is alert or chasing.
const ALERT: usize = 3;
const CHASE: usize = 9;

/// One way to play the next moves.
#[derive(Clone)]
struct Line {
    /// The player's cell now and after each move. A wait repeats a cell.
    cells: Vec<Cell>,
    has_just_waited: bool,
    guards: Vec<GuardAgent>,
    /// The sum, over its moves, of the steps left to the waypoint and of the guards' alarm.
    penalty: usize,
    has_won: bool,
}

/// The best cells to be in for the next moves, from the player's own, on the way to `waypoint`. If
/// every line ends in capture, it is one that lasts longest.
pub(super) fn evade(view: PlayerView, waypoint: Cell) -> Vec<Cell> {
    let steps_left = steps_to(view, waypoint);
    let mut world = view.world_of_guards().clone();
    let mut beam = vec![Line {
        cells: vec![view.cell()],
        has_just_waited: view.has_just_waited(),
        guards: view.guards().cloned().collect(),
        penalty: 0,
        has_won: false,
    }];
    for _ in 0..HORIZON {
        let mut lines = Vec::new();
        for line in &beam {
            line.branch(view, &world, &mut lines);
        }
        world.tick();
        for line in lines.iter_mut().filter(|line| !line.has_won) {
            line.be_perceived(&world);
            line.penalty += steps_left.get(&line.end()).copied().unwrap_or(steps_left.len());
        }
        if lines.is_empty() {
            break;
        }
        beam = best_of(lines);
    }
    beam.swap_remove(0).cells
}

impl Line {
    fn end(&self) -> Cell {
        self.cells[self.cells.len() - 1]
    }

    /// Adds each way to go on for one move without being caught.
    fn branch(&self, view: PlayerView, world: &World, lines: &mut Vec<Self>) {
        if self.has_won {
            return lines.push(self.clone());
        }
        // The guards' moves follow from what they have perceived, whatever the player does now.
        let mut moved = self.guards.clone();
        moved.iter_mut().for_each(|guard| guard.act(world));
        let is_free = |guards: &[GuardAgent], cell| guards.iter().all(|guard| guard.cell() != cell);
        for next in ways_from(view, self.end(), Some(world.time())).chain([self.end()]) {
            let has_won = view.holds_due_goal(next) && world.waiting_goals().len() == 1;
            if is_free(&self.guards, next) && (has_won || is_free(&moved, next)) {
                let cells = [&self.cells[..], &[next]].concat();
                lines.push(Self { cells, guards: moved.clone(), has_won, ..*self });
            }
        }
    }

    fn be_perceived(&mut self, world: &World) {
        let (cell, waits) = (self.end(), self.cells[self.cells.len() - 2] == self.end());
        let is_noisy = !std::mem::replace(&mut self.has_just_waited, waits) && !waits;
        for guard in &mut self.guards {
            guard.perceive(world, cell, is_noisy);
            self.penalty += match guard.mood() {
                Mood::Patrolling => 0,
                Mood::Investigating | Mood::Searching => ALERT,
                Mood::Chasing => CHASE,
            };
        }
    }
}

/// Keeps few lines in any one cell, so that a retreat survives beside lines that press on.
fn best_of(mut lines: Vec<Line>) -> Vec<Line> {
    lines.sort_by_key(|line| line.penalty);
    let mut kept: Vec<Line> = Vec::new();
    for line in lines {
        let alike = |other: &&Line| {
            (other.end(), other.has_just_waited) == (line.end(), line.has_just_waited)
        };
        let is_twin = |other: &Line| {
            let state = |guard: &GuardAgent| (guard.cell(), guard.facing(), guard.mood());
            other.guards.iter().map(state).eq(line.guards.iter().map(state))
        };
        let is_new = !kept.iter().filter(alike).any(is_twin);
        if is_new && kept.len() < BEAM && kept.iter().filter(alike).count() < BEAM_IN_A_CELL {
            kept.push(line);
        }
    }
    kept
}

/// The cells that one known move leads to. With no `time`, every door counts as open.
fn ways_from(view: PlayerView, cell: Cell, time: Option<usize>) -> impl Iterator<Item = Cell> {
    let sides = view.tiling().neighbours(cell).filter(move |&(side, next)| {
        match view.passage(cell, side) {
            Passage::Open => true,
            Passage::Timed(timer) => view.is_lit(next) && !time.is_some_and(|t| timer.is_shut(t)),
            Passage::Unknown | Passage::Wall => false,
        }
    });
    sides.map(|(_, next)| next).chain(view.exit(cell).map(|(exit, _)| exit))
}

/// The steps between each lit cell and the waypoint.
fn steps_to(view: PlayerView, waypoint: Cell) -> HashMap<Cell, usize> {
    let (mut steps, mut open) = (HashMap::from([(waypoint, 0)]), VecDeque::from([(waypoint, 0)]));
    while let Some((cell, count)) = open.pop_front() {
        for next in ways_from(view, cell, None) {
            steps.entry(next).or_insert_with(|| {
                open.push_back((next, count + 1));
                count + 1
            });
        }
    }
    steps
}
