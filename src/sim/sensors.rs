//! Grid sensors: the readings that physics rays give, taken from the level's walls.

use crate::{
    explore::{Reading, Readings, Sensor},
    grid::{Cell, Direction},
    level::Level,
};

pub(crate) fn read_grid(level: &Level, from: Cell, facing: Direction) -> Readings {
    Sensor::ALL.map(|sensor| cast(level, from, facing.turned(sensor.quarters())))
}

fn cast(level: &Level, mut cell: Cell, direction: Direction) -> Reading {
    let mut reading = Reading::default();
    while reading.open < level.depth {
        if !level.grid.can_step(cell, direction) {
            reading.blocked = true;
            break;
        }
        cell = cell.neighbour(direction);
        reading.goals |= u64::from(level.goals.contains(cell)) << reading.open;
        reading.open += 1;
    }
    reading
}
