//! The discovered map, in characters, with north up.

use std::io;

use clap::builder::styling::{AnsiColor, Style};

use super::output;
use crate::{
    explore::{Connection, NodeState},
    grid::{Cell, Direction},
    level::{GoalRule, Layout, Slot},
    sim::Run,
};

/// A map with more cells a side than this is not drawn, since it would only flood the terminal.
const LARGEST_SIDE: i32 = 128;

pub(super) fn print(run: &Run) -> io::Result<()> {
    let cells = run.knowledge().reachable().iter().map(|&spot| run.frame().cell(spot));
    let start = run.level().start;
    let (first, last) = cells.fold((start, start), |(first, last), cell| {
        (first.box_with(cell).0, last.box_with(cell).1)
    });
    if (last.x - first.x).max(last.y - first.y) >= LARGEST_SIDE {
        return output::print(format_args!(
            "(The map is over {LARGEST_SIDE} cells a side: not drawn.)"
        ));
    }
    let layout = Layout::of(run.level().grid.tiling(), first, last);
    for row in layout.rows.clone() {
        let text: String =
            layout.pieces(row).map(|piece| text_of(run, piece.slot, piece.columns.len())).collect();
        output::print(text.trim_end())?;
    }
    let goals = if run.level().goal_rule == GoalRule::InOrder { "G or digit" } else { "G" };
    let doors = if run.level().movers.is_empty() { "" } else { ", = or : door" };
    output::print(format_args!(
        "S start, {goals} goal, @ agent, * walked, . seen but not walked{doors}, blank unknown"
    ))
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
        Slot::Inside(cell) => mark(run, cell).map_or_else(
            || " ".repeat(length),
            |(mark, style)| format!("{0}{style}{mark}{style:#}{0}", " ".repeat(length / 2)),
        ),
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
