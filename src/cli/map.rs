//! The discovered map, in characters, with north up.

use std::{fmt::Write, io};

use clap::builder::styling::{AnsiColor, Style};

use super::output;
use crate::{
    explore::{Connection, NodeState},
    grid::{Cell, Direction},
    sim::Run,
};

/// Past this many cells a side, the map would only flood the terminal.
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
    for y in first.y..=last.y + 1 {
        let (mut posts, mut cells) = (String::new(), String::new());
        for cell in (first.x..=last.x + 1).map(|x| Cell::new(x, y)) {
            let side =
                |direction: Direction| run.connection(cell, direction) == Connection::Blocked;
            posts += if side(Direction::North) { "+---" } else { "+   " };
            let (mark, style) = mark(run, cell);
            let wall = if side(Direction::West) { '|' } else { ' ' };
            let _ = match mark {
                ' ' => write!(cells, "{wall}   "),
                _ => write!(cells, "{wall} {style}{mark}{style:#} "),
            };
        }
        output::print(posts.trim_end())?;
        if y <= last.y {
            output::print(cells.trim_end())?;
        }
    }
    output::print("S start, G goal, @ agent, * walked, . seen but not walked, blank unknown")
}

fn mark(run: &Run, cell: Cell) -> (char, Style) {
    let node = run.node_at(cell);
    let (mark, colour) = match node.state {
        _ if node.is_goal => ('G', AnsiColor::Magenta),
        _ if cell == run.level().start => ('S', AnsiColor::Cyan),
        _ if cell == run.cell() => ('@', AnsiColor::Yellow),
        NodeState::Walked => ('*', AnsiColor::Green),
        NodeState::Reachable => ('.', AnsiColor::Blue),
        NodeState::Discovered | NodeState::Unmapped => (' ', AnsiColor::White),
    };
    (mark, colour.on_default().bold())
}
