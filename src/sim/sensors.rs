//! Takes readings. A probe casts the rays: at the level's walls here, or in the game's physics.

use super::{Walker, World};
use crate::{
    explore::{Barrier, Contents, Passage, Reading, Readings, Senses, Sighting},
    grid::{Cell, Direction},
};

pub(crate) trait Probe {
    /// How many of these sides a ray from the cell's centre passes, and what stops it.
    /// A diagonal ray is aimed at the middle of the last.
    fn cast(
        &self,
        from: Cell,
        sides: impl Iterator<Item = Direction> + Clone,
        is_diagonal: bool,
    ) -> (u8, Option<Barrier>);

    /// False only if the cell is plain ground.
    fn notices(&self, cell: Cell) -> bool;
}

pub(super) struct GridProbe<'world>(pub &'world World);

impl Probe for GridProbe<'_> {
    fn cast(
        &self,
        mut cell: Cell,
        sides: impl Iterator<Item = Direction> + Clone,
        _: bool,
    ) -> (u8, Option<Barrier>) {
        let mut open = 0;
        for side in sides {
            if let Some(barrier) = self.0.barrier(cell, side) {
                return (open, Some(barrier));
            }
            (cell, open) = (self.0.level().grid.neighbour(cell, side), open + 1);
        }
        (open, None)
    }

    fn notices(&self, _: Cell) -> bool {
        true
    }
}

pub(super) fn read(
    walker: &Walker,
    senses: Senses,
    world: &World,
    probe: &impl Probe,
    readings: &mut Readings,
) {
    let (frame, from, explorer) = (walker.frame(), walker.cell(), walker.explorer());
    let Readings { rays, sightings, passage, due } = readings;
    rays.clear();
    sightings.clear();
    let mut look_into = |cell: Cell| {
        let contents = if probe.notices(cell) { world.contents(cell) } else { Contents::PLAIN };
        if contents != Contents::PLAIN {
            sightings.push(Sighting { spot: frame.spot(cell), contents });
        }
    };
    look_into(from);
    senses.cast(walker.knowledge().lattice(), explorer.spot(), explorer.heading(), |line| {
        let sides = line.headings().map(|heading| frame.direction(heading));
        let (open, barrier) = probe.cast(from, sides.clone(), line.aside.is_some());
        let mut cell = from;
        for side in sides.take(open.into()) {
            cell = world.level().grid.neighbour(cell, side);
            look_into(cell);
        }
        rays.push(Reading { line, open, barrier });
    });
    *due = world.due();
    *passage = world.exit_from(from).map(|(exit, cost)| Passage {
        exit: frame.spot(exit),
        cost: cost as f32,
        beyond: world.contents(exit),
    });
}
