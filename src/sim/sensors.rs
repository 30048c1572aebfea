//! Grid sensors: the readings that physics rays give, taken from the level's walls.

use super::Run;
use crate::{
    explore::{Contents, Passage, Reading, Readings, Sensor, Sighting},
    grid::Cell,
};

pub(super) fn read_grid(run: &Run) -> Readings {
    let level = run.level();
    let mut readings = Readings { passage: passage(run), ..Readings::default() };
    for (ray, sensor) in Sensor::ALL.into_iter().enumerate() {
        let (mut cell, direction) = (run.cell(), run.facing().turned(sensor.quarters()));
        let mut open = 0;
        while open < level.depth && level.grid.can_step(cell, direction) {
            (cell, open) = (cell.neighbour(direction), open + 1);
            let contents = contents(run, cell);
            if contents != Contents::PLAIN {
                readings.sightings.push(Sighting { ray, distance: open, contents });
            }
        }
        readings.rays[ray] = Reading { open, blocked: open < level.depth };
    }
    readings
}

pub(crate) fn contents(run: &Run, cell: Cell) -> Contents {
    let level = run.level();
    Contents {
        is_goal: level.goals.contains(cell),
        cost: level.grid.cost(cell) as f32,
        is_mouth: run.exit_from(cell).is_some(),
    }
}

/// The view through the portal underfoot.
pub(crate) fn passage(run: &Run) -> Option<Passage> {
    let (exit, cost) = run.exit_from(run.cell())?;
    Some(Passage { exit: run.frame().spot(exit), cost: cost as f32, beyond: contents(run, exit) })
}
