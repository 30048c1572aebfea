//! The abstract graph: every cluster's entrances and links, and the portals.

use super::{cluster::Cluster, landmarks::Landmarks};
use crate::{
    grid::Cell,
    search::{adjacency::Adjacency, board::Board, components::Components, graph::Node},
};

pub(super) struct Overview {
    /// Each node's cell, in reading order.
    pub cells: Vec<Cell>,
    /// For each cluster, the nodes of its entrances.
    pub nodes: Vec<Vec<Node>>,
    pub edges: Adjacency,
    /// The headings of every edge's steps, one edge after another. A portal has none.
    /// The trees hold the same, but scattered over memory.
    trails: Vec<u8>,
    /// Where each edge's trail begins, and where the last one's ends.
    trail_starts: Vec<u32>,
    pub landmarks: Landmarks,
}

fn reading_order(cell: Cell) -> (i32, i32) {
    (cell.y, cell.x)
}

impl Overview {
    pub fn new(board: &Board, components: &Components, clusters: &[Cluster]) -> Self {
        let mut cells: Vec<Cell> =
            clusters.iter().flat_map(|cluster| &cluster.entrances).copied().collect();
        cells.sort_unstable_by_key(|&cell| reading_order(cell));
        cells.dedup();
        let node =
            |cell| cells.partition_point(|&at| reading_order(at) < reading_order(cell)) as Node;
        let nodes: Vec<Vec<Node>> = (clusters.iter())
            .map(|cluster| cluster.entrances.iter().copied().map(node).collect())
            .collect();
        let links = clusters.iter().zip(&nodes).flat_map(|(cluster, nodes)| {
            let node = |place: u16| nodes[usize::from(place)];
            cluster.links.iter().map(move |&(from, to, cost)| {
                (node(from), node(to), cost, Some(&cluster.trees[usize::from(to)]))
            })
        });
        let portals = (board.portals.all().iter())
            .map(|link| (node(board.cell(link.from)), node(board.cell(link.to)), link.cost, None));
        let mut ways: Vec<_> = links.chain(portals).collect();
        ways.sort_by_key(|&(from, ..)| from);
        let (mut edges, mut trails, mut trail_starts) = (Vec::new(), Vec::new(), vec![0]);
        for (from, to, cost, tree) in ways {
            edges.push((from, to, cost));
            if let Some(tree) = tree {
                trails.extend(tree.steps(cells[from as usize]).map(|(_, heading)| heading as u8));
            }
            trail_starts.push(trails.len() as u32);
        }
        trails.shrink_to_fit();
        trail_starts.shrink_to_fit();
        let edges = Adjacency::new(cells.len(), &edges);
        // The landmarks go to the largest region, where searches are longest.
        let mut regions: Vec<(u32, Node)> =
            cells.iter().map(|&cell| components.region(board.node(cell))).zip(0..).collect();
        regions.sort_unstable();
        let largest = regions.chunk_by(|a, b| a.0 == b.0).max_by_key(|region| region.len());
        let landmarks = Landmarks::new(&edges, largest.map(|region| region[0].1));
        Self { cells, nodes, edges, trails, trail_starts, landmarks }
    }

    pub fn node(&self, cell: Cell) -> Option<Node> {
        let found = self.cells.binary_search_by_key(&reading_order(cell), |&at| reading_order(at));
        found.ok().map(|index| index as Node)
    }

    /// The cost and the trail of the cheapest edge between two nodes, which need not be its own.
    pub fn trail(&self, from: Node, to: Node) -> Option<(f64, &[u8])> {
        self.cells.get(from as usize)?;
        let ways = self.edges.numbers(from).zip(self.edges.of(from));
        let (edge, (_, cost)) =
            ways.filter(|&(_, (end, _))| end == to).min_by_key(|(_, (_, cost))| cost.to_bits())?;
        let [first, end] = [edge, edge + 1].map(|edge| self.trail_starts[edge] as usize);
        Some((cost, &self.trails[first..end]))
    }

    pub fn bytes(&self) -> usize {
        let nodes = self.nodes.iter().map(|nodes| size_of_val(nodes) + size_of_val(&nodes[..]));
        size_of_val(&self.cells[..])
            + nodes.sum::<usize>()
            + self.edges.bytes()
            + self.trails.len()
            + size_of_val(&self.trail_starts[..])
            + self.landmarks.bytes()
    }
}
