//! One representation of a level: its graph, queries on it, and the routes that their paths stand for.

use glam::DVec2;

use super::{
    error::NavigationError,
    geometry::{
        mesh::Mesh,
        obstacles::{Obstacles, centre},
        outline::check_walls,
    },
    layouts::{
        joining::{Joiner, STEPS_PER_JOIN, add_portals},
        lattice::NodeLattice,
        layout::{AddedNodes, GraphBuilder, JoinContext, NodeLayout, Passages, check_size},
        navmesh::Navmesh,
        visibility::Visibility,
        waypoints::WaypointLayout,
    },
    route::{Passage, Route, RoutePoint},
    spec::{MapSpec, Representation},
};
use crate::{
    grid::Cell,
    level::Level,
    search::{End, Network, Node, Query},
    work::Budget,
};

/// The most goals of a query, as each must be joined to the graph. The grid has no limit, because
/// its goals are nodes already.
const MOST_GOALS: usize = 1024;

pub(crate) struct NavMap {
    spec: MapSpec,
    obstacles: Obstacles,
    layout: Box<dyn NodeLayout>,
    network: Network,
    passages: Passages,
    portal_ends: AddedNodes,
    triangles: Vec<[DVec2; 3]>,
}

impl NavMap {
    pub async fn build(
        level: &Level,
        spec: MapSpec,
        budget: &Budget,
    ) -> Result<Self, NavigationError> {
        spec.check(&level.grid)?;
        let obstacles = Obstacles::new(&level.grid, budget).await;
        let (mut graph, mut triangles) = (GraphBuilder::default(), Vec::new());
        let layout: Box<dyn NodeLayout> = match spec.representation {
            Representation::Grid => {
                Box::new(NodeLattice::of_cells(&obstacles, spec, &mut graph, budget).await?)
            }
            Representation::Flooded => Box::new(
                NodeLattice::flooded(&obstacles, spec, level.start, &mut graph, budget).await?,
            ),
            Representation::Waypoints => Box::new(
                WaypointLayout::new(level, &obstacles, spec.radius, &mut graph, budget).await?,
            ),
            Representation::Visibility => {
                check_walls(&obstacles, spec.radius, budget).await?;
                Visibility::check_level(&obstacles, spec.radius, budget).await?;
                let mesh = Mesh::new(&obstacles, spec.radius, budget).await?;
                Box::new(Visibility::new(mesh, &mut graph, budget).await?)
            }
            Representation::Navmesh => {
                check_walls(&obstacles, spec.radius, budget).await?;
                let mesh = Mesh::new(&obstacles, spec.radius, budget).await?;
                triangles = mesh.triangles(budget).await;
                Box::new(Navmesh::new(mesh, &mut graph, budget).await?)
            }
        };
        let portal_ends = add_portals(&*layout, &obstacles, spec, &mut graph, budget).await?;
        Ok(Self {
            triangles,
            network: Network::new_resumable(graph.places, &graph.edges, budget).await,
            passages: graph.passages,
            spec,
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

    /// The triangles of a navmesh. Other representations have none.
    pub fn triangles(&self) -> &[[DVec2; 3]] {
        &self.triangles
    }

    /// The outlines of the expanded obstacles, as closed rings. Only a navmesh and points of
    /// visibility have them.
    #[cfg(any(feature = "game", test))]
    pub fn outlines(&self) -> &[Vec<DVec2>] {
        self.layout.outlines()
    }

    /// The size of the graph, and of what is kept to join a start and goals to it.
    pub(super) fn bytes(&self) -> usize {
        self.network.bytes() + self.layout.bytes()
    }

    /// Joins a start and goals to the graph. Fails if the agent does not fit at one of them.
    pub async fn query(
        &self,
        from: Cell,
        goals: &[Cell],
        budget: &Budget,
    ) -> Result<Query, NavigationError> {
        self.query_toward(from, goals, false, budget).await
    }

    /// As [`Self::query`], but with `closest` a goal where the agent does not fit becomes a node
    /// that no edge leads to.
    pub(super) async fn query_toward(
        &self,
        from: Cell,
        goals: &[Cell],
        closest: bool,
        budget: &Budget,
    ) -> Result<Query, NavigationError> {
        let MapSpec { representation, radius, .. } = self.spec;
        if goals.len() > MOST_GOALS && representation != Representation::Grid {
            return Err(NavigationError::TooManyGoals { most: MOST_GOALS });
        }
        let (mut query, mut added_nodes) = (Query::default(), self.portal_ends.clone());
        let own = self.network.places();
        let context = JoinContext { obstacles: &self.obstacles, radius, places: own };
        let mut joiner = Joiner { layout: &*self.layout, context, added_nodes: &mut added_nodes };
        let mut join = |end, cell| {
            check_size(&query.edges)?;
            let joined = self.obstacles.check_end(end, cell, radius).and_then(|()| {
                (joiner.join(cell, &mut query.places, &mut query.edges))
                    .ok_or(NavigationError::WithinExpandedWalls { end, cell, radius })
            });
            let may_be_apart = closest && end == End::Goal && self.obstacles.grid().contains(cell);
            if joined.is_err() && may_be_apart {
                query.places.push(centre(cell));
                return Ok((own.len() + query.places.len() - 1) as Node);
            }
            joined
        };
        let start = join(End::Start, from)?;
        let mut goal_nodes = Vec::with_capacity(goals.len());
        for &goal in goals {
            goal_nodes.push(join(End::Goal, goal)?);
            budget.spend(STEPS_PER_JOIN).await;
        }
        let is_stranded =
            start as usize >= own.len() && query.edges.iter().all(|edge| edge.0 != start);
        if representation == Representation::Flooded && is_stranded && !goals.contains(&from) {
            return Err(NavigationError::BeyondFlood(from));
        }
        let estimates = self.layout.estimates(goals).map(|mut estimates| {
            estimates.resize(own.len() + query.places.len(), 0.0);
            estimates
        });
        Ok(Query { start, goals: goal_nodes, estimates, ..query })
    }

    /// What the agent does to follow a path that was found for `query`.
    pub async fn route(&self, query: &Query, path: &[Node], budget: &Budget) -> Route {
        let path: Vec<_> =
            path.iter().map(|&node| (node, query.place(&self.network, node))).collect();
        let walks: Vec<_> = path.chunk_by(|a, b| self.passage(a.0, b.0) == Passage::Walk).collect();
        let (mut points, mut last) = (Vec::new(), None);
        for walk in walks {
            budget.spend(walk.len()).await;
            let mut passage = last.map_or(Passage::Walk, |last| self.passage(last, walk[0].0));
            for at in self.layout.walk(walk) {
                points.push(RoutePoint { at, passage });
                passage = Passage::Walk;
            }
            last = walk.last().map(|&(node, _)| node);
        }
        Route { points }
    }

    /// The route from node to node, without the straightening that [`Self::route`] does.
    #[cfg(feature = "game")]
    pub fn through_nodes(&self, query: &Query, path: &[Node]) -> Route {
        let point = |(index, &node): (usize, &Node)| RoutePoint {
            at: query.place(&self.network, node),
            passage: path[..index].last().map_or(Passage::Walk, |&last| self.passage(last, node)),
        };
        Route { points: path.iter().enumerate().map(point).collect() }
    }

    /// How the cheapest edge from one node to another is travelled.
    fn passage(&self, from: Node, to: Node) -> Passage {
        let is_cheapest = |&&(cost, _): &&(f64, Passage)| {
            self.network.edges_from(from).all(|(next, other)| next != to || other >= cost)
        };
        self.passages.get(&(from, to)).filter(is_cheapest).map_or(Passage::Walk, |known| known.1)
    }
}
