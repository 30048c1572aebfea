//! Takes an agent's readings. A [`Probe`] casts the rays, so the same code serves the level's grid
//! and the window's physics.

#![expect(clippy::inline_always, reason = "the benchmark shows a gain in the loop over rays")]

use std::iter::repeat_n;

use super::frame::LocalFrame;
use crate::{
    explore::{Barrier, Contents, Explorer, PortalView, Reading, Readings, SeenCell, SensorLayout},
    grid::{Cell, Direction, Tiling},
    sim::world::World,
};

/// Something that can cast rays into a world.
pub(crate) trait Probe {
    /// Casts a ray from the cell's centre through these sides. Returns how many it passes, and what
    /// stops it. A diagonal ray is aimed at the middle of the last side.
    fn cast(
        &self,
        from: Cell,
        sides: impl Iterator<Item = Direction> + Clone,
        is_diagonal: bool,
    ) -> (u8, Option<Barrier>);

    /// Casts a ray through `steps` sides that all face the same way.
    fn cast_straight(&self, from: Cell, side: Direction, steps: u8) -> (u8, Option<Barrier>) {
        self.cast(from, repeat_n(side, steps.into()), false)
    }

    /// Whether there may be something to see in the cell. It must be true unless the cell is plain.
    fn notices(&self, cell: Cell) -> bool;
}

/// Casts rays by looking up the walls of the level's grid.
pub(super) struct GridProbe<'world>(pub &'world World);

impl Probe for GridProbe<'_> {
    #[inline(never)]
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

    #[inline(always)]
    fn cast_straight(&self, from: Cell, side: Direction, steps: u8) -> (u8, Option<Barrier>) {
        let grid = &self.0.level().grid;
        if self.0.has_timers() || grid.tiling() != Tiling::Square {
            return self.cast(from, repeat_n(side, steps.into()), false);
        }
        let open = grid.clear_steps(from, side, steps);
        (open, (open < steps).then_some(Barrier::Wall))
    }

    fn notices(&self, _: Cell) -> bool {
        true
    }
}

/// The agent that senses: its explorer, its frame of reference and its cell.
type Reader<'a> = (&'a Explorer, &'a LocalFrame, Cell);

/// Replaces `readings` with what the agent senses now.
#[inline]
pub(super) fn read_sensors(
    (explorer, frame, from): Reader,
    sensors: SensorLayout,
    world: &World,
    probe: &impl Probe,
    readings: &mut Readings,
) {
    let rays = &mut readings.rays;
    rays.clear();
    let lattice = explorer.knowledge().lattice();
    sensors.cast(
        lattice,
        explorer.spot(),
        explorer.heading(),
        #[inline(always)]
        |line| {
            let (open, barrier) = if let Some(heading) = line.straight() {
                probe.cast_straight(from, frame.direction(heading), line.steps)
            } else {
                let sides = line.headings().map(|heading| frame.direction(heading));
                probe.cast(from, sides, line.aside.is_some())
            };
            rays.push(Reading { line, open, barrier });
        },
    );
    readings.seen_cells.clear();
    (readings.portal_view, readings.due) = (None, world.due());
    // A diagonal ray enters one cell more than the depth.
    if !world.is_plain_around(from, i32::from(sensors.depth) + 1) {
        read_contents((frame, from), world, probe, readings);
    }
}

/// Adds the goals, terrain and portals underfoot, along the rays and beyond a portal.
#[inline(never)]
fn read_contents(
    (frame, from): (&LocalFrame, Cell),
    world: &World,
    probe: &impl Probe,
    readings: &mut Readings,
) {
    let mut look_into = |cell: Cell| {
        let contents = if probe.notices(cell) { world.contents(cell) } else { Contents::PLAIN };
        if contents != Contents::PLAIN {
            readings.seen_cells.push(SeenCell { spot: frame.spot(cell), contents });
        }
    };
    look_into(from);
    for ray in &readings.rays {
        let mut cell = from;
        for heading in ray.line.headings().take(ray.open.into()) {
            cell = world.level().grid.neighbour(cell, frame.direction(heading));
            look_into(cell);
        }
    }
    readings.portal_view = world.exit_from(from).map(|(exit, cost)| PortalView {
        exit: frame.spot(exit),
        cost: cost as f32,
        beyond: world.contents(exit),
    });
}
