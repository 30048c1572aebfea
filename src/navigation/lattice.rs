//! Evenly spaced nodes: the grid, and the graph that a flood fills in from the start.

use glam::{DVec2, IVec2};

use super::{
    Design, Obstacles, centre,
    layout::{Draft, Ground, Layout, Pins},
    obstacles::cell_at,
};
use crate::{
    grid::Cell,
    search::{Diagonals, Node},
};

const MOST_SLOTS: usize = 1 << 21;
const EMPTY: Node = Node::MAX;
/// The straight steps come first.
const STEPS: [(i32, i32); 8] =
    [(0, -1), (1, 0), (0, 1), (-1, 0), (1, -1), (1, 1), (-1, 1), (-1, -1)];
/// How far off, in spacings, a place between the nodes joins them.
const REACH: f64 = 1.5;

pub(super) struct Lattice {
    origin: DVec2,
    spacing: f64,
    size: IVec2,
    /// In reading order, the node in each slot, or [`EMPTY`].
    slots: Vec<Node>,
}

impl Lattice {
    /// A node in each cell where the agent fits. A step costs what it does in `search`.
    pub fn of_cells(
        obstacles: &Obstacles,
        design: Design,
        draft: &mut Draft,
    ) -> Result<Self, String> {
        let grid = obstacles.grid();
        let mut lattice = Self::new(obstacles, centre(Cell::default()), 1.0)
            .ok_or_else(|| format!("a graph of cells can have at most {MOST_SLOTS} of them"))?;
        for cell in grid.cells() {
            if obstacles.is_clear(centre(cell), centre(cell), design.radius) {
                lattice.fill(IVec2::new(cell.x, cell.y), draft);
            }
        }
        lattice.spread(obstacles, design, draft, |a, b| a.distance(b) * grid.cost(cell_at(b)));
        Ok(lattice)
    }

    /// The nodes that the agent can reach from `seed`, which is one of them, or from a portal.
    pub fn flooded(
        obstacles: &Obstacles,
        design: Design,
        seed: Cell,
        draft: &mut Draft,
    ) -> Result<Self, String> {
        let (grid, spacing) = (obstacles.grid(), design.spacing);
        let mut lattice = Self::new(obstacles, centre(seed), spacing).ok_or_else(|| {
            let enough = ((grid.cell_count() as f64 / MOST_SLOTS as f64).sqrt() * 10.1).ceil();
            format!("the level is too large for a spacing of {spacing}; {} works", enough / 10.0)
        })?;
        let exits = grid.portals.iter().flat_map(|portal| portal.ways()).map(|(_, exit)| exit);
        for source in [seed].into_iter().chain(exits).map(centre) {
            for slot in lattice.slots_near(source).collect::<Vec<_>>() {
                if obstacles.is_clear(source, lattice.place(slot), design.radius) {
                    lattice.fill(slot, draft);
                }
            }
        }
        lattice.spread(obstacles, design, draft, |a, b| obstacles.toll(a, b));
        Ok(lattice)
    }

    /// Empty slots over the whole level, one of them at `anchor`. `None` if they are too many.
    fn new(obstacles: &Obstacles, anchor: DVec2, spacing: f64) -> Option<Self> {
        let extent = IVec2::new(obstacles.grid().width(), obstacles.grid().height()).as_dvec2();
        let origin = anchor - (anchor / spacing).floor() * spacing;
        let size = ((extent - origin) / spacing).ceil().as_ivec2();
        let count = size.x as usize * size.y as usize;
        (count <= MOST_SLOTS).then(|| Self { origin, spacing, size, slots: vec![EMPTY; count] })
    }

    /// Gives each node its edges, and fills the slots that they lead to, until none is left.
    fn spread(
        &mut self,
        obstacles: &Obstacles,
        design: Design,
        draft: &mut Draft,
        cost: impl Fn(DVec2, DVec2) -> f64,
    ) {
        let steps = &STEPS[..if design.diagonals == Diagonals::Never { 4 } else { 8 }];
        let mut node = 0;
        while let Some(&from) = draft.places.get(node as usize) {
            crate::interrupt::checkpoint();
            let here = self.slot_nearest(from);
            for slot in steps.iter().map(|&step| here + IVec2::from(step)) {
                let to = self.place(slot);
                if self.index(slot).is_some() && obstacles.is_clear(from, to, design.radius) {
                    let next = self.fill(slot, draft);
                    draft.edges.push((node, next, cost(from, to)));
                }
            }
            node += 1;
        }
    }

    /// The node in a slot of the lattice, made if need be.
    fn fill(&mut self, slot: IVec2, draft: &mut Draft) -> Node {
        let index = self.index(slot).expect("only slots of the lattice are filled");
        if self.slots[index] == EMPTY {
            self.slots[index] = draft.add_node(self.place(slot));
        }
        self.slots[index]
    }

    fn index(&self, slot: IVec2) -> Option<usize> {
        let is_inside = slot.min_element() >= 0 && slot.cmplt(self.size).all();
        is_inside.then(|| (slot.y * self.size.x + slot.x) as usize)
    }

    fn place(&self, slot: IVec2) -> DVec2 {
        self.origin + slot.as_dvec2() * self.spacing
    }

    fn slot_nearest(&self, at: DVec2) -> IVec2 {
        ((at - self.origin) / self.spacing).round().as_ivec2()
    }

    fn slots_near(&self, at: DVec2) -> impl Iterator<Item = IVec2> {
        let nearest = self.slot_nearest(at);
        let around = STEPS.into_iter().map(move |step| nearest + IVec2::from(step));
        [nearest].into_iter().chain(around).filter(|&slot| self.index(slot).is_some())
    }
}

impl Layout for Lattice {
    fn joins(&self, ground: Ground, at: DVec2, pins: &Pins) -> Vec<Node> {
        let own = self.slots_near(at).filter_map(|slot| {
            let node = self.slots[self.index(slot)?];
            (node != EMPTY).then(|| (node, self.place(slot)))
        });
        let pinned = pins.within(0).filter(|(_, pin)| pin.distance(at) <= REACH * self.spacing);
        own.chain(pinned)
            .filter(|&(_, place)| ground.obstacles.is_clear(at, place, ground.radius))
            .map(|(node, _)| node)
            .collect()
    }

    fn walking_cost(&self, obstacles: &Obstacles, from: DVec2, to: DVec2) -> f64 {
        obstacles.toll(from, to)
    }

    fn bytes(&self) -> usize {
        size_of_val(&self.slots[..])
    }
}
