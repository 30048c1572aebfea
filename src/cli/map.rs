//! The discovered map, in characters, with north up.

use std::{collections::HashSet, io};

use clap::builder::styling::{AnsiColor, Style};

use super::output;
use crate::{
    explore::{Connection, NodeState},
    grid::{Cell, Direction},
    level::{GoalRule, Layout, Slot},
    sim::Run,
    solver::Session,
};

/// A map with more cells a side than this is not drawn, since it would only flood the terminal.
const LARGEST_SIDE: i32 = 128;

pub(super) fn print(run: &Run) -> io::Result<()> {
    let cells = run.knowledge().reachable().iter().map(|&spot| run.frame().cell(spot));
    let start = run.level().start;
    let (first, last) = cells.fold((start, start), |(first, last), cell| {
        (first.box_with(cell).0, last.box_with(cell).1)
    });
    if is_too_large((first, last)) {
        return print_too_large();
    }
    let layout = Layout::of(run.level().grid.tiling(), first, last);
    print_rows(&layout, |slot, length| text_of(run, slot, length))?;
    let goals = if run.level().goal_rule == GoalRule::InOrder { "G or digit" } else { "G" };
    let doors = if run.level().movers.is_empty() { "" } else { ", = or : door" };
    output::print(format_args!(
        "S start, {goals} goal, @ agent, * walked, . seen but not walked{doors}, blank unknown"
    ))
}

/// Prints a solver's trail among the level's true walls, since what it believes is its own affair.
pub(super) fn print_trail(session: &Session) -> io::Result<()> {
    let (level, grid) = (&session.arena.level, &session.arena.level.grid);
    let whole = (Cell::new(0, 0), Cell::new(grid.width() - 1, grid.height() - 1));
    let around_trail = session.trail.iter().copied().fold((level.start, level.start), Cell::widen);
    let Some((first, last)) = [whole, around_trail].into_iter().find(|&area| !is_too_large(area))
    else {
        return print_too_large();
    };
    let walked: HashSet<Cell> = session.trail.iter().copied().collect();
    let mark = |cell| match cell {
        _ if cell == session.pose.cell() => Some(('@', AnsiColor::Yellow)),
        _ if level.goals.contains(cell) => Some(('G', AnsiColor::Magenta)),
        _ if cell == level.start => Some(('S', AnsiColor::Cyan)),
        _ => walked.contains(&cell).then_some(('*', AnsiColor::Green)),
    };
    let is_open = |cell| grid.contains(cell) && grid.is_open(cell);
    let is_wall = |cell: Cell, side| match (is_open(cell), is_open(cell.neighbour(side))) {
        (true, true) => !grid.can_step(cell, side),
        (near, far) => near || far,
    };
    print_rows(&Layout::of(grid.tiling(), first, last), |slot, length| match slot {
        Slot::Post => "+".to_owned(),
        Slot::Wall(cell, side, stroke) if is_wall(cell, side) => {
            String::from(stroke).repeat(length)
        }
        Slot::Wall(..) => " ".repeat(length),
        Slot::Inside(cell) if !is_open(cell) => "#".repeat(length),
        Slot::Inside(cell) => {
            centred(mark(cell).map(|(mark, colour)| (mark, colour.on_default().bold())), length)
        }
    })?;
    output::print("S start, G goal, @ where it ended, * walked")
}

fn is_too_large((first, last): (Cell, Cell)) -> bool {
    (last.x - first.x).max(last.y - first.y) >= LARGEST_SIDE
}

fn print_too_large() -> io::Result<()> {
    output::print(format_args!("(The map is over {LARGEST_SIDE} cells a side: not drawn.)"))
}

fn print_rows(layout: &Layout, text_of: impl Fn(Slot, usize) -> String) -> io::Result<()> {
    layout.rows.clone().try_for_each(|row| {
        let pieces = layout.pieces(row).map(|piece| text_of(piece.slot, piece.columns.len()));
        output::print(pieces.collect::<String>().trim_end())
    })
}

fn centred(mark: Option<(char, Style)>, length: usize) -> String {
    mark.map_or_else(
        || " ".repeat(length),
        |(mark, style)| format!("{0}{style}{mark}{style:#}{0}", " ".repeat(length / 2)),
    )
}

fn text_of(run: &Run, slot: Slot, length: usize) -> String {
    match slot {
        Slot::Post => "+".to_owned(),
        Slot::Wall(cell, side, _) if run.node_at(cell).doors.has(run.frame().heading(side)) => {
            let style = AnsiColor::Red.on_default();
            let door = if side == Direction::North { "=" } else { ":" };
            format!("{style}{}{style:#}", door.repeat(length))
        }
        Slot::Wall(cell, side, stroke) if run.connection(cell, side) == Connection::Blocked => {
            String::from(stroke).repeat(length)
        }
        Slot::Wall(..) => " ".repeat(length),
        Slot::Inside(cell) => centred(mark(run, cell), length),
    }
}

fn mark(run: &Run, cell: Cell) -> Option<(char, Style)> {
    let (node, level) = (run.node_at(cell), run.level());
    let goal = level.goals.mark(cell).filter(|_| node.is_goal || node.state == NodeState::Walked);
    let (mark, colour) = match node.state {
        _ if goal.is_some() => {
            let number = goal.filter(|_| level.goal_rule == GoalRule::InOrder);
            (number.unwrap_or('G'), AnsiColor::Magenta)
        }
        _ if cell == level.start => ('S', AnsiColor::Cyan),
        _ if cell == run.cell() => ('@', AnsiColor::Yellow),
        NodeState::Walked => ('*', AnsiColor::Green),
        NodeState::Reachable => ('.', AnsiColor::Blue),
        NodeState::Discovered | NodeState::Unmapped => return None,
    };
    Some((mark, colour.on_default().bold()))
}
