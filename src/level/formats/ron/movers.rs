//! The fields `doors`, `rotors` and `guards`. Their rules are in [`crate::level::checks`].

use serde::Deserialize;

use crate::{
    grid::{Cell, Direction, Door, Rotor},
    level::model::{Guard, limits},
};

#[derive(Deserialize)]
#[serde(rename = "Door", deny_unknown_fields)]
pub(super) struct DoorItem {
    cell: Cell,
    side: Direction,
    every: Option<i64>,
    #[serde(default)]
    open: bool,
}

#[derive(Deserialize)]
#[serde(rename = "Rotor", deny_unknown_fields)]
pub(super) struct RotorItem {
    cell: Cell,
    open: Vec<Direction>,
    every: Option<i64>,
}

#[derive(Deserialize)]
#[serde(rename = "Guard", deny_unknown_fields)]
pub(super) struct GuardItem {
    patrol: Vec<Cell>,
}

/// A number that does not fit becomes 0, which the rules refuse like any other out of range.
fn period(every: Option<i64>) -> u32 {
    every.map_or(limits::DEFAULT_EVERY, |every| every.try_into().unwrap_or_default())
}

impl From<DoorItem> for Door {
    fn from(DoorItem { cell, side, every, open }: DoorItem) -> Self {
        Self { cell, side, every: period(every), open }
    }
}

impl From<RotorItem> for Rotor {
    fn from(RotorItem { cell, open, every }: RotorItem) -> Self {
        Self { cell, open, every: period(every) }
    }
}

impl From<GuardItem> for Guard {
    fn from(GuardItem { patrol }: GuardItem) -> Self {
        Self { patrol }
    }
}

pub(super) fn door_text(&Door { cell, side, every, open }: &Door) -> String {
    let open = if open { ", open: true" } else { "" };
    format!("(cell: {cell}, side: {side:?}, every: {every}{open})")
}

pub(super) fn rotor_text(Rotor { cell, open, every }: &Rotor) -> String {
    format!("(cell: {cell}, open: {open:?}, every: {every})")
}

pub(super) fn guard_text(guard: &Guard) -> String {
    let cells: Vec<String> = guard.patrol.iter().map(Cell::to_string).collect();
    format!("(patrol: [{}])", cells.join(", "))
}
