//! One representation of a level: its graph, queries on it, and the routes that their paths stand for.

use glam::DVec2;

use super::{
    Design, Obstacles, Passage, Representation, Route, Stop,
    by_hand::ByHand,
    joining::{Joiner, add_portals},
    lattice::Lattice,
    layout::{Draft, Ground, Layout, Passages, Pins, check_size},
    mesh::Mesh,
    navmesh::Navmesh,
    visibility::Visibility,
};
use crate::{
    grid::Cell,
    level::Level,
    search::{Network, Node, Query},
};

/// Each is joined to the graph anew for a query, but on the grid, where it is a node already.
const MOST_GOALS: usize = 1024;

pub(crate) struct Map {
    design: Design,
    obstacles: Obstacles,
    layout: Box<dyn Layout>,
    network: Network,
    passages: Passages,
    portal_ends: Pins,
    triangles: Vec<[DVec2; 3]>,
}

impl Map {
    pub fn build(level: &Level, design: Design) -> Result<Self, String> {
        design.check(&level.grid)?;
        let (obstacles, mut draft) = (Obstacles::new(&level.grid), Draft::default());
        let mesh = || Mesh::new(&obstacles, design.radius);
        let layout: Box<dyn Layout> = match design.representation {
            Representation::Grid => Box::new(Lattice::of_cells(&obstacles, design, &mut draft)?),
            Representation::Flooded => {
                Box::new(Lattice::flooded(&obstacles, design, level.start, &mut draft)?)
            }
            Representation::Waypoints => {
                Box::new(ByHand::new(level, &obstacles, design.radius, &mut draft)?)
            }
            Representation::Visibility => Box::new(Visibility::new(mesh()?, &mut draft)?),
            Representation::Navmesh => Box::new(Navmesh::new(mesh()?, &mut draft)?),
        };
        let portal_ends = add_portals(&*layout, &obstacles, design, &mut draft)?;
        let shown = layout.mesh().filter(|_| design.representation == Representation::Navmesh);
        Ok(Self {
            triangles: shown.map(Mesh::triangles).unwrap_or_default(),
            network: Network::new(draft.places, draft.edges),
            passages: draft.passages,
            design,
            obstacles,
            layout,
            portal_ends,
        })
    }

    pub fn network(&self) -> &Network {
        &self.network
    }

    pub fn obstacles(&self) -> &Obstacles {
        &self.obstacles
    }

    /// Empty but for a navmesh.
    pub fn triangles(&self) -> &[[DVec2; 3]] {
        &self.triangles
    }

    /// Closed rings of the expanded obstacles. Empty but for a navmesh and points of visibility.
    pub fn outlines(&self) -> &[Vec<DVec2>] {
        self.layout.mesh().map_or(&[], |mesh| &mesh.outlines)
    }

    /// Of the graph, and of what joins a start and goals to it.
    pub(super) fn bytes(&self) -> usize {
        self.network.bytes() + self.layout.bytes()
    }

    /// Fails for an end where the agent does not fit.
    pub fn query(&self, from: Cell, goals: &[Cell]) -> Result<Query, String> {
        let Design { representation, radius, .. } = self.design;
        if goals.len() > MOST_GOALS && representation != Representation::Grid {
            return Err(format!("only the grid takes more than {MOST_GOALS} goals"));
        }
        let (mut query, mut pins) = (Query::default(), self.portal_ends.clone());
        let own = self.network.places();
        let ground = Ground { obstacles: &self.obstacles, radius, places: own };
        let mut joiner = Joiner { layout: &*self.layout, ground, pins: &mut pins };
        let mut join = |role, cell| {
            check_size(&query.edges)?;
            self.obstacles.check_end(role, cell, radius)?;
            joiner.join(cell, &mut query.places, &mut query.edges).ok_or_else(|| {
                format!(
                    "the {role} {cell} lies within the walls once they are expanded by {radius}"
                )
            })
        };
        let start = join("start", from)?;
        let goal_nodes = goals.iter().map(|&goal| join("goal", goal)).collect::<Result<_, _>>()?;
        let is_stranded =
            start as usize >= own.len() && query.edges.iter().all(|edge| edge.0 != start);
        if representation == Representation::Flooded && is_stranded && !goals.contains(&from) {
            return Err(format!("the flood from the level's own start does not come near {from}"));
        }
        let estimates = self.layout.estimates(goals).map(|mut estimates| {
            estimates.resize(own.len() + query.places.len(), 0.0);
            estimates
        });
        Ok(Query { start, goals: goal_nodes, estimates, ..query })
    }

    /// What the agent does to follow a path that was found for `query`.
    pub fn route(&self, query: &Query, path: &[Node]) -> Route {
        let path: Vec<_> =
            path.iter().map(|&node| (node, query.place(&self.network, node))).collect();
        let (mut stops, mut last) = (Vec::new(), None);
        for walk in path.chunk_by(|a, b| self.passage(a.0, b.0) == Passage::Walk) {
            let mut passage = last.map_or(Passage::Walk, |last| self.passage(last, walk[0].0));
            for at in self.layout.walk(walk) {
                stops.push(Stop { at, passage });
                passage = Passage::Walk;
            }
            last = walk.last().map(|&(node, _)| node);
        }
        Route { stops }
    }

    /// The same from node to node, with nothing straightened.
    pub fn through_nodes(&self, query: &Query, path: &[Node]) -> Route {
        let stop = |(index, &node): (usize, &Node)| Stop {
            at: query.place(&self.network, node),
            passage: path[..index].last().map_or(Passage::Walk, |&last| self.passage(last, node)),
        };
        Route { stops: path.iter().enumerate().map(stop).collect() }
    }

    /// Of the cheapest edge from one node to another.
    fn passage(&self, from: Node, to: Node) -> Passage {
        let is_cheapest = |&&(cost, _): &&(f64, Passage)| {
            self.network.edges_from(from).all(|(next, other)| next != to || other >= cost)
        };
        self.passages.get(&(from, to)).filter(is_cheapest).map_or(Passage::Walk, |known| known.1)
    }
}
