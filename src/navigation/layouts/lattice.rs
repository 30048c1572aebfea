//! Evenly spaced nodes: the grid, and the graph that a flood fills in from the start.

use glam::{DVec2, IVec2};

use super::layout::{AddedNodes, GraphBuilder, JoinContext, NodeLayout};
use crate::{
    grid::Cell,
    navigation::{
        error::NavigationError,
        geometry::obstacles::{Obstacles, cell_at, centre},
        spec::MapSpec,
    },
    search::{Diagonals, Node},
    work::Budget,
};

const MOST_SLOTS: usize = 1 << 21;
const EMPTY: Node = Node::MAX;
/// The offsets to a slot's neighbours. The four straight ones come first.
const STEPS: [(i32, i32); 8] =
    [(0, -1), (1, 0), (0, 1), (-1, 0), (1, -1), (1, 1), (-1, 1), (-1, -1)];
/// An added node is joined to other added nodes that are within this many spacings.
const REACH: f64 = 1.5;

pub(crate) struct NodeLattice {
    origin: DVec2,
    spacing: f64,
    size: IVec2,
    /// The node in each slot, or [`EMPTY`], in reading order.
    slots: Vec<Node>,
}

impl NodeLattice {
    /// Puts a node in each cell where the agent fits. A step costs the same as it does on the grid.
    pub async fn of_cells(
        obstacles: &Obstacles,
        spec: MapSpec,
        graph: &mut GraphBuilder,
        budget: &Budget,
    ) -> Result<Self, NavigationError> {
        let grid = obstacles.grid();
        let mut lattice = Self::new(obstacles, centre(Cell::default()), 1.0)
            .ok_or(NavigationError::TooManyCells { most: MOST_SLOTS })?;
        for cell in grid.cells() {
            if obstacles.is_clear(centre(cell), centre(cell), spec.radius) {
                lattice.fill(IVec2::new(cell.x, cell.y), graph);
            }
            budget.spend(steps_per_check(spec)).await;
        }
        let cost = |a: DVec2, b| a.distance(b) * grid.cost(cell_at(b));
        lattice.spread(obstacles, spec, graph, cost, budget).await;
        Ok(lattice)
    }

    /// Makes the nodes that the agent can reach from `seed` or from a portal. One node lies at
    /// `seed`.
    pub async fn flooded(
        obstacles: &Obstacles,
        spec: MapSpec,
        seed: Cell,
        graph: &mut GraphBuilder,
        budget: &Budget,
    ) -> Result<Self, NavigationError> {
        let (grid, spacing) = (obstacles.grid(), spec.spacing);
        let mut lattice = Self::new(obstacles, centre(seed), spacing).ok_or_else(|| {
            let enough = ((grid.cell_count() as f64 / MOST_SLOTS as f64).sqrt() * 10.1).ceil();
            NavigationError::SpacingTooFine { spacing, enough: enough / 10.0 }
        })?;
        let exits = grid.portals.iter().flat_map(|portal| portal.ways()).map(|(_, exit)| exit);
        let sources: Vec<_> = [seed].into_iter().chain(exits).map(centre).collect();
        for source in sources {
            budget.spend(STEPS.len() * steps_per_check(spec)).await;
            for slot in lattice.slots_near(source).collect::<Vec<_>>() {
                if obstacles.is_clear(source, lattice.place(slot), spec.radius) {
                    lattice.fill(slot, graph);
                }
            }
        }
        lattice.spread(obstacles, spec, graph, |a, b| obstacles.line_cost(a, b), budget).await;
        Ok(lattice)
    }

    /// Empty slots over the whole level, with one at `anchor`. Returns `None` if there would be too
    /// many.
    fn new(obstacles: &Obstacles, anchor: DVec2, spacing: f64) -> Option<Self> {
        let extent = IVec2::new(obstacles.grid().width(), obstacles.grid().height()).as_dvec2();
        let origin = anchor - (anchor / spacing).floor() * spacing;
        let size = ((extent - origin) / spacing).ceil().as_ivec2();
        let count = size.x as usize * size.y as usize;
        (count <= MOST_SLOTS).then(|| Self { origin, spacing, size, slots: vec![EMPTY; count] })
    }

    /// Gives each node its edges, and fills the slots that they lead to, until none is left.
    async fn spread(
        &mut self,
        obstacles: &Obstacles,
        spec: MapSpec,
        graph: &mut GraphBuilder,
        cost: impl Fn(DVec2, DVec2) -> f64,
        budget: &Budget,
    ) {
        let steps = &STEPS[..if spec.diagonals == Diagonals::Never { 4 } else { 8 }];
        let mut node = 0;
        while let Some(&from) = graph.places.get(node as usize) {
            budget.spend(steps.len() * steps_per_check(spec)).await;
            let here = self.slot_nearest(from);
            for slot in steps.iter().map(|&step| here + IVec2::from(step)) {
                let to = self.place(slot);
                if self.index(slot).is_some() && obstacles.is_clear(from, to, spec.radius) {
                    let next = self.fill(slot, graph);
                    graph.edges.push((node, next, cost(from, to)));
                }
            }
            node += 1;
        }
    }

    /// The node in a slot, which is added to the graph if the slot was empty.
    fn fill(&mut self, slot: IVec2, graph: &mut GraphBuilder) -> Node {
        let index = self.index(slot).expect("only slots of the lattice are filled");
        if self.slots[index] == EMPTY {
            self.slots[index] = graph.add_node(self.place(slot));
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

/// Roughly what it costs to check one node or edge for walls, in a budget's steps.
fn steps_per_check(spec: MapSpec) -> usize {
    1 + (spec.radius * (spec.radius + spec.spacing)) as usize
}

impl NodeLayout for NodeLattice {
    fn joins(&self, context: JoinContext, at: DVec2, added_nodes: &AddedNodes) -> Vec<Node> {
        let own = self.slots_near(at).filter_map(|slot| {
            let node = self.slots[self.index(slot)?];
            (node != EMPTY).then(|| (node, self.place(slot)))
        });
        let added =
            added_nodes.within(0).filter(|(_, added)| added.distance(at) <= REACH * self.spacing);
        own.chain(added)
            .filter(|&(_, place)| context.obstacles.is_clear(at, place, context.radius))
            .map(|(node, _)| node)
            .collect()
    }

    fn walking_cost(&self, obstacles: &Obstacles, from: DVec2, to: DVec2) -> f64 {
        obstacles.line_cost(from, to)
    }

    fn bytes(&self) -> usize {
        size_of_val(&self.slots[..])
    }
}
