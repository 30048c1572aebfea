//! Makes nodes of the places that a representation knows nothing of: portals, a start and goals.

use glam::DVec2;

use super::{
    Design, Obstacles, Passage, Representation, centre,
    layout::{Draft, Ground, Layout, Pins, check_size},
};
use crate::{grid::Cell, search::Node};

/// Places nearer than this differ only by rounding.
const SAME_PLACE: f64 = 1e-11;

pub(super) struct Joiner<'a> {
    pub layout: &'a dyn Layout,
    pub ground: Ground<'a>,
    pub pins: &'a mut Pins,
}

impl Joiner<'_> {
    /// The node at a cell's centre, if there is room for one. A new one goes to `added`, whose
    /// nodes are numbered on from the ground's, and its edges go both ways.
    pub fn join(
        &mut self,
        cell: Cell,
        added: &mut Vec<DVec2>,
        edges: &mut Vec<(Node, Node, f64)>,
    ) -> Option<Node> {
        let (at, Ground { obstacles, places, .. }) = (centre(cell), self.ground);
        let region = self.layout.region(at)?;
        let place = |node: Node| {
            let own = places.get(node as usize);
            *own.unwrap_or_else(|| &added[node as usize - places.len()])
        };
        let mut others = self.layout.joins(self.ground, at, self.pins);
        others.sort_unstable();
        others.dedup();
        if let Some(&same) = others.iter().find(|&&other| place(other).distance(at) < SAME_PLACE) {
            return Some(same);
        }
        let node = (places.len() + added.len()) as Node;
        for other in others {
            let cost = self.layout.walking_cost(obstacles, at, place(other));
            edges.extend([(node, other, cost), (other, node, cost)]);
        }
        added.push(at);
        self.pins.add(region, node, at);
        Some(node)
    }
}

/// Adds each portal that has room for the agent at both ends. Returns the nodes made for them.
pub(super) fn add_portals(
    layout: &dyn Layout,
    obstacles: &Obstacles,
    Design { representation, radius, .. }: Design,
    draft: &mut Draft,
) -> Result<Pins, String> {
    let (mut pins, mut added) = (Pins::default(), Vec::new());
    for portal in &obstacles.grid().portals {
        let ends = [portal.from, portal.to];
        let is_usable = |at| {
            // A graph placed by hand gets no node that its author did not place.
            (representation != Representation::Waypoints || draft.places.contains(&at))
                && obstacles.is_clear(at, at, radius)
        };
        if !ends.map(centre).into_iter().all(is_usable) {
            continue;
        }
        let ground = Ground { obstacles, radius, places: &draft.places };
        let mut joiner = Joiner { layout, ground, pins: &mut pins };
        let nodes = ends.map(|end| joiner.join(end, &mut added, &mut draft.edges));
        if let [Some(from), Some(to)] = nodes {
            draft.add_passage(from, to, portal.cost, Passage::Portal);
            if !portal.one_way {
                draft.add_passage(to, from, portal.cost, Passage::Portal);
            }
        }
        check_size(&draft.edges)?;
    }
    draft.places.extend(added);
    Ok(pins)
}
