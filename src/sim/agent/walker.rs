//! An explorer with a place in a world.

use super::{
    frame::LocalFrame,
    sensors::{GridProbe, Probe, read_sensors},
};
use crate::{
    explore::{
        Connection, Decision, Explorer, Heading, Knowledge, Node, Reading, Readings, SensorLayout,
        Spot, Step, StrategyConfig, push_sparingly,
    },
    grid::{Cell, Direction, Tiling},
    level::Level,
    sim::world::World,
};

/// How far a noise carries, in cells, through any wall.
pub(crate) const HEARING: u32 = 4;
/// How far away a player notices an opponent. It is further than a guard hears, so that there is
/// time to start sneaking.
const NOTICING: u32 = HEARING + 2;

/// What an agent's body did when it carried out a decision.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Motion {
    /// It stepped into a neighbouring cell.
    Moved,
    /// It went through a portal.
    Jumped,
    /// It spent a move standing still.
    Waited,
    /// It turned to look.
    Turned,
    /// It turned to step through a side that had been shut unseen, and stayed where it was.
    Bumped,
    /// It did nothing, because it has nowhere to go.
    Stopped,
}

impl Motion {
    /// Whether this counts as a move, and so advances the world's clock.
    #[inline]
    pub const fn takes_a_move(self) -> bool {
        matches!(self, Self::Moved | Self::Jumped | Self::Waited)
    }
}

/// An explorer with its body: where it stands in the level, and the trail that led there. It does
/// not own the world, so that several walkers can share one.
#[derive(Clone, Debug)]
pub(crate) struct Walker {
    pub(in crate::sim) explorer: Explorer,
    frame: LocalFrame,
    sensors: SensorLayout,
    /// The latest readings. They are kept to reuse their buffers, and so that the rays can be
    /// drawn.
    readings: Readings,
    sensed_from: Spot,
    /// The top left and bottom right of the box around the reachable cells. Among squares it is not
    /// kept up, because the knowledge has the same bounds.
    reachable_box: (Cell, Cell),
    trail: Vec<Cell>,
    /// The sum of all turns, in hours of a clock face.
    hours_turned: usize,
    cost: f64,
}

impl Walker {
    pub fn new(level: &Level, start: Cell, facing: Direction, config: StrategyConfig) -> Self {
        let frame = LocalFrame::new(level.grid.tiling(), start, facing);
        Self {
            explorer: Explorer::new(config, frame.lattice()),
            frame,
            sensors: SensorLayout { depth: level.depth, diagonal: level.diagonal_sensors },
            readings: Readings::default(),
            sensed_from: Spot::START,
            reachable_box: (start, start),
            trail: vec![start],
            hours_turned: 0,
            cost: 0.0,
        }
    }

    pub(in crate::sim) fn tell_goals(&mut self, world: &World) {
        let goals = world.waiting_goals().cells();
        let named = |cell| Some((self.frame.spot(cell), world.contents(cell).goal?));
        self.explorer.tell_goals(goals.filter_map(named));
    }

    pub(in crate::sim) fn sense_grid(&mut self, world: &World) {
        self.sense(world, &GridProbe(world));
    }

    pub(in crate::sim) fn sense(&mut self, world: &World, probe: &impl Probe) {
        let Self { explorer, frame, readings, trail, .. } = self;
        let from = trail[trail.len() - 1];
        read_sensors((explorer, frame, from), self.sensors, world, probe, readings);
        let known = explorer.knowledge().reachable().len();
        explorer.sense(readings);
        self.sensed_from = explorer.spot();
        if frame.tiling() != Tiling::Square {
            let found = explorer.knowledge().reachable()[known..].iter();
            self.reachable_box =
                found.map(|&spot| frame.cell(spot)).fold(self.reachable_box, Cell::widen);
        }
    }

    /// Whether sensing here can show nothing new. It assumes that the agent has stood here before,
    /// that it sensed on each first arrival, and that no wall changes.
    ///
    /// On first arriving, its rays covered every way but the one behind, and the rays from the cell
    /// before had covered that. The argument fails only within sight of the start.
    #[inline]
    pub(in crate::sim) fn would_see_nothing_new(&self, world: &World) -> bool {
        let (SensorLayout { depth, diagonal }, spot) = (self.sensors, self.explorer.spot());
        !diagonal
            && self.tiling() != Tiling::Triangle
            && spot.row.abs().max(spot.column.abs()) > depth.into()
            && world.is_plain_around(self.cell(), depth.into())
    }

    #[inline]
    pub(in crate::sim) fn turn_to(&mut self, heading: Heading) {
        let hours = self.explorer.heading().hours_to(heading);
        self.hours_turned += hours.unsigned_abs() as usize;
        self.explorer.turn_to(heading);
    }

    /// Whether a step is blocked now. A side that the agent believes open may have been shut
    /// unseen.
    #[inline]
    pub fn is_barred(&self, world: &World, step: Step) -> bool {
        matches!(step, Step::Side(side) if world.barrier(self.cell(), self.frame.direction(side)).is_some())
    }

    /// Turns and moves as the decision says. A move into a side that is shut becomes a mere turn.
    #[inline]
    pub(in crate::sim) fn carry_out(&mut self, world: &World, decision: Decision) -> Motion {
        match decision {
            Decision::Move(heading) => {
                self.turn_to(heading);
                if !world.is_still() && self.is_barred(world, Step::Side(heading)) {
                    return Motion::Bumped;
                }
                self.take(world, Step::Side(heading));
                Motion::Moved
            }
            Decision::Jump => {
                self.take(world, Step::Portal);
                Motion::Jumped
            }
            Decision::Look(heading) => {
                self.turn_to(heading);
                Motion::Turned
            }
            Decision::Wait => {
                self.wait();
                Motion::Waited
            }
            Decision::Stop => Motion::Stopped,
        }
    }

    #[inline]
    fn take(&mut self, world: &World, step: Step) {
        self.explorer.take(step);
        push_sparingly(&mut self.trail, self.frame.cell(self.explorer.spot()));
        self.cost += match step {
            Step::Side(_) if world.level().grid.terrains().is_empty() => 1.0,
            Step::Side(_) => world.level().grid.cost(self.cell()),
            Step::Portal => {
                world.exit_from(self.trail[self.moves() - 1]).map_or(0.0, |(_, cost)| cost)
            }
        };
    }

    pub(in crate::sim) fn wait(&mut self) {
        let cell = self.cell();
        push_sparingly(&mut self.trail, cell);
        self.cost += 1.0;
    }

    pub fn explorer(&self) -> &Explorer {
        &self.explorer
    }

    pub fn knowledge(&self) -> &Knowledge {
        self.explorer.knowledge()
    }

    /// The rays that the agent cast last.
    pub fn rays(&self) -> &[Reading] {
        &self.readings.rays
    }

    /// The cells that the agent's last rays entered. A cell may come twice.
    pub fn cells_in_sight(&self) -> impl Iterator<Item = Cell> {
        self.rays().iter().flat_map(move |ray| {
            ray.line.headings().take(ray.open.into()).scan(self.sensed_from, move |spot, side| {
                *spot = spot.neighbour(side);
                Some(self.frame.cell(*spot))
            })
        })
    }

    pub fn sees(&self, cell: Cell) -> bool {
        self.cells_in_sight().any(|seen| seen == cell)
    }

    /// Whether a noise in this cell would reach the agent.
    pub fn hears(&self, cell: Cell) -> bool {
        self.steps_to(cell) <= HEARING
    }

    /// Whether a player in the agent's place would see or hear an opponent in this cell.
    pub fn notices(&self, cell: Cell) -> bool {
        self.steps_to(cell) <= NOTICING || self.sees(cell)
    }

    /// The steps to a cell if there were no walls.
    pub fn steps_to(&self, cell: Cell) -> u32 {
        self.frame.lattice().fewest_steps(self.explorer.spot(), self.frame.spot(cell))
    }

    /// Whether the last move was a wait, so that the next step will be silent.
    pub fn has_just_waited(&self) -> bool {
        matches!(self.trail[..], [.., from, to] if from == to)
    }

    /// The cell in which the agent's last move made a noise, if it ran. A move right after a wait
    /// is sneaking, and makes none.
    pub fn noise(&self) -> Option<Cell> {
        match self.trail[..] {
            [.., before, from, _] if before == from => None,
            [.., from, to] if from != to => Some(to),
            _ => None,
        }
    }

    /// What the agent knows of a cell of the level.
    pub fn node_at(&self, cell: Cell) -> Node {
        self.knowledge().node(self.frame.spot(cell))
    }

    pub fn connection(&self, cell: Cell, side: Direction) -> Connection {
        self.node_at(cell).connection(self.frame.heading(side))
    }

    pub fn tiling(&self) -> Tiling {
        self.frame.tiling()
    }

    pub fn frame(&self) -> LocalFrame {
        self.frame
    }

    #[inline]
    pub fn cell(&self) -> Cell {
        self.trail[self.moves()]
    }

    /// Every cell that the agent has stood in, from the start. A wait repeats a cell.
    pub fn trail(&self) -> &[Cell] {
        &self.trail
    }

    #[inline]
    pub fn moves(&self) -> usize {
        self.trail.len() - 1
    }

    /// The cost of all moves so far, with terrain and portals.
    pub fn cost(&self) -> f64 {
        self.cost
    }

    /// The sum of all turns: in quarter turns among squares, and otherwise in sixths of a turn.
    pub fn turns(&self) -> usize {
        self.hours_turned / self.knowledge().lattice().turn() as usize
    }

    /// The cell from which the agent cast its last rays.
    #[cfg(feature = "game")]
    pub fn sensed_from(&self) -> Cell {
        self.frame.cell(self.sensed_from)
    }

    /// The top left and bottom right of a box that holds every mapped cell.
    pub fn known_corners(&self) -> (Cell, Cell) {
        if self.tiling() == Tiling::Square {
            let (lowest, highest) = self.knowledge().bounds();
            return self.frame.cell(lowest).box_with(self.frame.cell(highest));
        }
        // On other tilings the agent's axes are slanted, so its own bounds make no box in the
        // level.
        let (first, last) = self.reachable_box;
        (Cell::new(first.x - 1, first.y - 1), Cell::new(last.x + 1, last.y + 1))
    }

    pub fn facing(&self) -> Direction {
        self.frame.direction(self.explorer.heading())
    }

    /// The cells of the planned route, starting with the agent's own. The route of `flood-fill` may
    /// leave the level.
    pub fn route(&self) -> Vec<Cell> {
        let mut spot = self.explorer.spot();
        let onward = self.explorer.route().map(|step| {
            spot = self.knowledge().after(spot, step);
            self.frame.cell(spot)
        });
        std::iter::once(self.cell()).chain(onward).collect()
    }
}
