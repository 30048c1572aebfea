//! The abstract graph: every cluster's entrances and links, and the portals.

use super::{cluster::Cluster, landmarks::Landmarks};
use crate::{
    grid::Cell,
    search::{
        graph::{adjacency::Adjacency, board::Board, node::Node},
        prepared::components::Components,
    },
    work::Budget,
};

pub(crate) struct AbstractGraph {
    /// Each node's cell, in reading order.
    pub cells: Vec<Cell>,
    /// For each cluster, the nodes of its entrances.
    pub nodes: Vec<Vec<Node>>,
    pub edges: Adjacency,
    /// The headings of every edge's steps, one edge after another. A portal has none. The trees
    /// hold the same steps, but scattered over memory, which is slower to read.
    steps: Vec<u8>,
    /// Where each edge's steps begin, and where those of the last edge end.
    step_starts: Vec<u32>,
    pub landmarks: Landmarks,
}

fn reading_order(cell: Cell) -> (i32, i32) {
    (cell.y, cell.x)
}

impl AbstractGraph {
    pub async fn new(
        board: &Board,
        components: &Components,
        clusters: &[Cluster],
        budget: &Budget,
    ) -> Self {
        let mut cells: Vec<Cell> =
            clusters.iter().flat_map(|cluster| &cluster.entrances).copied().collect();
        cells.sort_unstable_by_key(|&cell| reading_order(cell));
        cells.dedup();
        let node =
            |cell| cells.partition_point(|&at| reading_order(at) < reading_order(cell)) as Node;
        // For each node, its edges: the far end, the cost, and the tree that holds the steps.
        let mut leaving = vec![Vec::new(); cells.len()];
        let mut nodes = Vec::with_capacity(clusters.len());
        for cluster in clusters {
            let own: Vec<Node> = cluster.entrances.iter().copied().map(node).collect();
            for &(from, to, cost) in &cluster.links {
                let [from, to] = [from, to].map(usize::from);
                leaving[own[from] as usize].push((own[to], cost, Some(&cluster.trees[to])));
            }
            nodes.push(own);
            budget.spend(cluster.links.len()).await;
        }
        for link in board.portals.all() {
            let [from, to] = [link.from, link.to].map(|end| node(board.cell(end)));
            leaving[from as usize].push((to, link.cost, None));
        }
        let (mut edges, mut steps, mut step_starts) = (Vec::new(), Vec::new(), vec![0]);
        for (from, leaving) in (0..).zip(leaving) {
            for &(to, cost, tree) in &leaving {
                edges.push((from, to, cost));
                if let Some(tree) = tree {
                    steps
                        .extend(tree.steps(cells[from as usize]).map(|(_, heading)| heading as u8));
                }
                step_starts.push(steps.len() as u32);
            }
            budget.spend(leaving.len()).await;
        }
        steps.shrink_to_fit();
        step_starts.shrink_to_fit();
        let edges = Adjacency::new(cells.len(), &edges, budget).await;
        // The landmarks go to the largest region, where searches are longest.
        let mut regions: Vec<(u32, Node)> =
            cells.iter().map(|&cell| components.region(board.node(cell))).zip(0..).collect();
        regions.sort_unstable();
        let largest = regions.chunk_by(|a, b| a.0 == b.0).max_by_key(|region| region.len());
        let seed = largest.map(|region| region[0].1);
        let landmarks = Landmarks::new(&edges, seed, budget).await;
        Self { cells, nodes, edges, steps, step_starts, landmarks }
    }

    pub fn node(&self, cell: Cell) -> Option<Node> {
        let found = self.cells.binary_search_by_key(&reading_order(cell), |&at| reading_order(at));
        found.ok().map(|index| index as Node)
    }

    /// The cost and the steps of the cheapest edge between two nodes. It is `None` if there is no
    /// such edge, as for a node that a query has added.
    pub fn edge_steps(&self, from: Node, to: Node) -> Option<(f64, &[u8])> {
        self.cells.get(from as usize)?;
        let ways = self.edges.numbers(from).zip(self.edges.of(from));
        let (edge, (_, cost)) =
            ways.filter(|&(_, (end, _))| end == to).min_by_key(|(_, (_, cost))| cost.to_bits())?;
        let [first, end] = [edge, edge + 1].map(|edge| self.step_starts[edge] as usize);
        Some((cost, &self.steps[first..end]))
    }

    pub fn bytes(&self) -> usize {
        let nodes = self.nodes.iter().map(|nodes| size_of_val(nodes) + size_of_val(&nodes[..]));
        size_of_val(&self.cells[..])
            + nodes.sum::<usize>()
            + self.edges.bytes()
            + self.steps.len()
            + size_of_val(&self.step_starts[..])
            + self.landmarks.bytes()
    }
}
