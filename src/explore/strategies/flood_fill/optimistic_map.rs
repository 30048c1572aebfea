//! The map that `flood-fill` plans on: all ground is open, except for the walls that it has seen.

use std::collections::HashMap;

use crate::explore::{
    geometry::{Heading, Headings, Lattice, Spot, Step},
    sensing::Barrier,
};

/// What a door costs, whether it is open or shut just now. A cost that changed with the door could
/// send the agent back and forth for ever.
pub(super) const DOOR_COST: u32 = 3;
/// No shortest way strays further than this from the box around the walls, the agent and the goals.
const MARGIN: i32 = 3;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Sides {
    walls: Headings,
    doors: Headings,
}

/// The assumed ground has no edge, but a search must end. So the map is a box that grows as needed.
#[derive(Clone, Debug)]
pub(super) struct OptimisticMap {
    lattice: Lattice,
    corner: Spot,
    rows: i32,
    columns: i32,
    sides: Vec<Sides>,
    /// Only two-way portals are kept, because the search runs backward from the goals.
    portals: HashMap<Spot, Spot>,
}

impl OptimisticMap {
    pub fn new(lattice: Lattice) -> Self {
        let (corner, sides) = (Spot::START, vec![Sides::default()]);
        Self { lattice, corner, rows: 1, columns: 1, sides, portals: HashMap::new() }
    }

    pub fn area(&self) -> usize {
        self.sides.len()
    }

    /// A spot's index in the box. It is valid until the box grows.
    pub fn index(&self, spot: Spot) -> usize {
        ((spot.row - self.corner.row) * self.columns + spot.column - self.corner.column) as usize
    }

    pub fn spot(&self, index: usize) -> Spot {
        let index = index as i32;
        Spot::new(self.corner.row + index / self.columns, self.corner.column + index % self.columns)
    }

    fn contains(&self, spot: Spot) -> bool {
        (0..self.rows).contains(&(spot.row - self.corner.row))
            && (0..self.columns).contains(&(spot.column - self.corner.column))
    }

    /// Each move from a spot, with where it leads and what it costs.
    pub fn steps(&self, spot: Spot) -> impl Iterator<Item = (Step, Spot, u32)> {
        let Sides { walls, doors } = self.sides[self.index(spot)];
        let sides = self.lattice.sides(spot).without(walls).into_iter().map(move |side| {
            (Step::Side(side), spot.neighbour(side), if doors.has(side) { DOOR_COST } else { 1 })
        });
        let exit = if self.portals.is_empty() { None } else { self.portals.get(&spot) };
        let portal = exit.map(|&exit| (Step::Portal, exit, 1));
        sides.filter(|&(_, next, _)| self.contains(next)).chain(portal)
    }

    /// The heuristic: a lower bound on the cost between two spots. It is 0 once a portal is known.
    pub fn estimate(&self, from: Spot, to: Spot) -> u32 {
        if self.portals.is_empty() { self.lattice.fewest_steps(from, to) } else { 0 }
    }

    pub fn barrier(&self, spot: Spot, side: Heading) -> Option<Barrier> {
        let Sides { walls, doors } = self.contains(spot).then(|| self.sides[self.index(spot)])?;
        walls.has(side).then_some(Barrier::Wall).or(doors.has(side).then_some(Barrier::Door))
    }

    /// Records what stands on a side. The box must already cover the spots on both sides of it.
    pub fn set_barrier(&mut self, spot: Spot, side: Heading, barrier: Option<Barrier>) {
        for (end, side) in [(spot, side), (spot.neighbour(side), side.opposite())] {
            let index = self.index(end);
            self.sides[index].walls.set(side, barrier == Some(Barrier::Wall));
            self.sides[index].doors.set(side, barrier == Some(Barrier::Door));
        }
    }

    /// Adds a two-way portal, and returns false if it was known already.
    pub fn add_portal(&mut self, [first, second]: [Spot; 2]) -> bool {
        self.portals.insert(first, second);
        self.portals.insert(second, first).is_none()
    }

    /// Makes room for every shortest way around a spot. Returns whether the box grew.
    pub fn cover(&mut self, spot: Spot) -> bool {
        // Growing by an extra quarter keeps growth rare.
        let growth = |place: i32, length: i32| {
            [MARGIN - place, place + MARGIN + 1 - length]
                .map(|lacking| if lacking > 0 { lacking + length / 4 } else { 0 })
        };
        let [below, above] = growth(spot.row - self.corner.row, self.rows);
        let [left, right] = growth(spot.column - self.corner.column, self.columns);
        if below + above + left + right == 0 {
            return false;
        }
        let (rows, columns) = (self.rows + below + above, self.columns + left + right);
        let mut sides = vec![Sides::default(); (rows * columns) as usize];
        for (row, old) in (below..).zip(self.sides.chunks(self.columns as usize)) {
            sides[(row * columns + left) as usize..][..old.len()].copy_from_slice(old);
        }
        self.corner = Spot::new(self.corner.row - below, self.corner.column - left);
        (self.sides, self.rows, self.columns) = (sides, rows, columns);
        true
    }
}
