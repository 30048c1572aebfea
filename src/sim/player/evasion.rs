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
/// Only this many guards are foreseen, the nearest first.
const MOST_GUARDS: usize = 3;
/// The search stops looking further ahead once it has done this much work, in visits to a cell. A
/// guard with a large map of its own is slow to copy.
const MOST_EFFORT: usize = 150_000;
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

/// The best cells to be in for the next moves, from the player's own, on the way to `waypoint`, and
/// the work that it took. If every line ends in capture, it is one that lasts longest.
pub(super) fn evade(view: PlayerView, waypoint: Cell) -> (Vec<Cell>, usize) {
    let steps_left = steps_to(view, waypoint);
    let (mut world, mut effort) = (view.world_of_guards().clone(), steps_left.len());
    let mut guards: Vec<&GuardAgent> = view.guards().collect();
    guards.sort_by_key(|guard| view.0.steps_to(guard.cell()));
    guards.truncate(MOST_GUARDS);
    let mut beam = vec![Line {
        cells: vec![view.cell()],
        has_just_waited: view.has_just_waited(),
        guards: guards.into_iter().cloned().collect(),
        penalty: 0,
        has_won: false,
    }];
    for _ in 0..HORIZON {
        let mut lines = Vec::new();
        for line in &beam {
            effort += line.branch(view, &world, &mut lines);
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
        if effort > MOST_EFFORT {
            break;
        }
    }
    (beam.swap_remove(0).cells, effort)
}

impl Line {
    fn end(&self) -> Cell {
        self.cells[self.cells.len() - 1]
    }

    /// Adds each way to go on for one move without being caught. Returns the work done.
    fn branch(&self, view: PlayerView, world: &World, lines: &mut Vec<Self>) -> usize {
        if self.has_won {
            lines.push(self.clone());
            return 1;
        }
        // The guards' moves follow from what they have perceived, whatever the player does now.
        let mut moved = self.guards.clone();
        for guard in &mut moved {
            guard.act(world);
        }
        let is_free = |guards: &[GuardAgent], cell| guards.iter().all(|guard| guard.cell() != cell);
        let (here, exit) = (self.end(), view.exit(self.end()).map(|(exit, _)| exit));
        for next in neighbours(view, here, Some(world.time())).chain(exit).chain([here]) {
            let has_won = view.holds_due_goal(next) && world.waiting_goals().len() == 1;
            if is_free(&self.guards, next) && (has_won || is_free(&moved, next)) {
                let cells = [&self.cells[..], &[next]].concat();
                lines.push(Self { cells, guards: moved.clone(), has_won, ..*self });
            }
        }
        let work = |(before, after): (&GuardAgent, &GuardAgent)| {
            let (first, last) = Cell::widen(after.known_corners(), after.target());
            let copying = ((last.x - first.x + 1) * (last.y - first.y + 1)) as usize;
            copying + (after.explorer().effort() - before.explorer().effort()) as usize
        };
        self.guards.iter().zip(&moved).map(work).sum()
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

/// The cells that one known step leads to. With no `time`, every door counts as open.
fn neighbours(view: PlayerView, cell: Cell, time: Option<usize>) -> impl Iterator<Item = Cell> {
    let sides = view.tiling().neighbours(cell).filter(move |&(side, next)| {
        match view.passage(cell, side) {
            Passage::Open => true,
            Passage::Timed(timer) => view.is_lit(next) && !time.is_some_and(|t| timer.is_shut(t)),
            Passage::Unknown | Passage::Wall => false,
        }
    });
    sides.map(|(_, next)| next)
}

/// The steps from each lit cell to the waypoint.
fn steps_to(view: PlayerView, waypoint: Cell) -> HashMap<Cell, usize> {
    let (mut steps, mut open) = (HashMap::from([(waypoint, 0)]), VecDeque::from([(waypoint, 0)]));
    while let Some((cell, count)) = open.pop_front() {
        for next in neighbours(view, cell, None).chain(view.entrance(cell)) {
            steps.entry(next).or_insert_with(|| {
                open.push_back((next, count + 1));
                count + 1
            });
        }
    }
    steps
}
