//! The explorer with no engine and no level.

use std::fmt;

use super::{Side, Surroundings};
use crate::{
    explore::{
        self, Barrier, Contents, Decision, Lattice, Reading, Readings, SeenCell, SensorLayout,
        Spot, Strategy,
    },
    grid::{Cell, Tiling},
    level::limits,
    sim::LocalFrame,
};

const LONGEST_RANGE: u32 = 2048;

/// An agent that knows neither the map nor the goal, and explores by Path Discovery.
///
/// ```
/// use path_discovery::{Explorer, Side, Step, Surroundings};
///
/// struct Corridor;
///
/// impl Surroundings for Corridor {
///     fn is_open(&self, cell: (i32, i32), side: Side) -> bool {
///         matches!(side.of(cell), (0..10, 0))
///     }
///
///     fn is_goal(&self, cell: (i32, i32)) -> bool {
///         cell == (9, 0)
///     }
/// }
///
/// let mut explorer = Explorer::new((0, 0), Side::North);
/// while explorer.step(&Corridor) != Step::Reached {}
/// assert_eq!(explorer.cell(), (9, 0));
/// ```
pub struct Explorer {
    inner: explore::Explorer,
    /// The frame of an agent that starts at (0, 0). `start` is added afterwards.
    frame: LocalFrame,
    start: (i32, i32),
    sensors: SensorLayout,
    range: u32,
    readings: Readings,
    strategy: Option<Box<dyn FnMut(&Candidate) -> f64 + Send + Sync>>,
}

/// What the explorer did in one [`Explorer::step`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// It went one cell on, and faces the way that it went.
    Moved,
    /// It stayed in its cell, and turned to look.
    Turned,
    /// It stands on a goal. Once that is gone, further steps go on exploring.
    Reached,
    /// It has seen all that it can reach, and no goal.
    Exhausted,
}

/// A cell that the explorer can reach, and from which there is more to see.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Candidate {
    /// The cell's coordinates.
    pub cell: (i32, i32),
    /// The length of the shortest known way there.
    pub steps: u32,
    /// Path Discovery's promising value, which rises with the unknown around the cell.
    pub value: u32,
}

impl Explorer {
    /// Creates an explorer that knows only the cell that it starts in.
    #[must_use]
    pub fn new(start: (i32, i32), facing: Side) -> Self {
        Self {
            inner: explore::Explorer::new(Strategy::Classic.into(), Lattice::Square),
            frame: LocalFrame::new(Tiling::Square, Cell::new(0, 0), facing.direction()),
            start,
            sensors: SensorLayout { depth: 3, diagonal: false },
            range: LONGEST_RANGE / 2,
            readings: Readings::default(),
            strategy: None,
        }
    }

    /// Sets how far its rays reach to the front, left and right, from 1 to 64 cells. The default is
    /// 3.
    #[must_use]
    pub fn with_depth(mut self, cells: u8) -> Self {
        self.sensors.depth = cells.clamp(*limits::DEPTH.start(), *limits::DEPTH.end());
        self
    }

    /// Sets how far it may stray from its start along x or y, so that it stops even in a world with
    /// no edge. The default is 1024 cells, and the most is 2048.
    #[must_use]
    pub fn with_range(mut self, cells: u32) -> Self {
        self.range = cells.min(LONGEST_RANGE);
        self
    }

    /// Replaces Path Discovery's choice of where to go next: it walks to the candidate with the
    /// highest score, and of several to the nearest. It still makes for a goal as soon as it sees one.
    ///
    /// Each choice scores every candidate, so it takes time in proportion to the known map.
    #[must_use]
    pub fn with_strategy(
        mut self,
        score: impl FnMut(&Candidate) -> f64 + Send + Sync + 'static,
    ) -> Self {
        self.strategy = Some(Box::new(score));
        self
    }

    /// The cell that it stands in.
    #[must_use]
    pub fn cell(&self) -> (i32, i32) {
        host_cell(self.frame, self.start, self.inner.spot())
    }

    /// The side that its front ray points at.
    #[must_use]
    pub fn facing(&self) -> Side {
        Side::facing(self.frame.direction(self.inner.heading()))
    }

    /// The cells that it has found a way into, walked or not, in the order of finding.
    pub fn discovered(&self) -> impl Iterator<Item = (i32, i32)> {
        self.inner
            .knowledge()
            .reachable()
            .iter()
            .map(|&spot| host_cell(self.frame, self.start, spot))
    }

    /// Senses, chooses, and moves or turns once.
    pub fn step(&mut self, world: &impl Surroundings) -> Step {
        self.sense(world);
        if world.is_goal(self.cell()) {
            return Step::Reached;
        }
        let (frame, start) = (self.frame, self.start);
        let decision = match &mut self.strategy {
            Some(score) => {
                self.inner.decide_by(|explore::Candidate { spot, steps, value, .. }| {
                    score(&Candidate { cell: host_cell(frame, start, spot), steps, value })
                })
            }
            None => self.inner.decide(),
        };
        if let Decision::Move(heading) | Decision::Look(heading) = decision {
            self.inner.turn_to(heading);
        }
        match decision {
            // The way behind it may have been shut since it last looked.
            Decision::Move(heading) if world.is_open(self.cell(), self.facing()) => {
                self.inner.take(explore::Step::Side(heading));
                Step::Moved
            }
            Decision::Stop => Step::Exhausted,
            _ => Step::Turned,
        }
    }

    fn sense(&mut self, world: &impl Surroundings) {
        let Self { inner, frame, start, range, readings, .. } = self;
        let Readings { rays, seen_cells, .. } = readings;
        rays.clear();
        seen_cells.clear();
        let mut look_into = |spot: Spot| {
            let contents = Contents { goal: Some(0), ..Contents::PLAIN };
            let is_goal = world.is_goal(host_cell(*frame, *start, spot));
            seen_cells.extend(is_goal.then_some(SeenCell { spot, contents }));
        };
        look_into(inner.spot());
        self.sensors.cast(Lattice::Square, inner.spot(), inner.heading(), |line| {
            let (mut spot, mut open) = (inner.spot(), 0);
            for heading in line.headings() {
                let (next, side) =
                    (spot.neighbour(heading), Side::facing(frame.direction(heading)));
                let is_in_range = next.row.unsigned_abs().max(next.column.unsigned_abs()) <= *range;
                if !is_in_range || !world.is_open(host_cell(*frame, *start, spot), side) {
                    break;
                }
                look_into(next);
                (spot, open) = (next, open + 1);
            }
            rays.push(Reading {
                line,
                open,
                barrier: (open < line.steps).then_some(Barrier::Wall),
            });
        });
        inner.sense(readings);
    }
}

/// Translates a spot into the coordinates of the program that embeds the explorer.
fn host_cell(frame: LocalFrame, start: (i32, i32), spot: Spot) -> (i32, i32) {
    let offset = frame.cell(spot);
    (start.0.wrapping_add(offset.x), start.1.wrapping_add(offset.y))
}

impl fmt::Debug for Explorer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Explorer");
        fields.field("cell", &self.cell()).field("facing", &self.facing()).finish_non_exhaustive()
    }
}
