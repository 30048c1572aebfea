//! What hierarchical search prepares: square clusters, their entrances, the paths within each
//! cluster, and the abstract graph that joins the entrances.

mod abstract_graph;
mod area;
mod cluster;
mod entrances;
pub(in crate::search) mod landmarks;
pub(in crate::search) mod path_tree;

use std::mem::take;

use rayon::prelude::*;

use self::{
    abstract_graph::AbstractGraph, area::Partition, cluster::Cluster, entrances::entrances,
};
use crate::{
    grid::Cell,
    search::{graph::board::Board, prepared::components::Components},
    work::Budget,
};

/// How many clusters each thread builds between two chances to pause.
const CLUSTERS_PER_THREAD: usize = 16;

/// The hierarchy as the lab draws it.
#[cfg(any(feature = "game", test))]
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Clusters {
    /// Neighbouring clusters share the cells whose column or row is a multiple of this.
    pub side: i32,
    pub entrances: Vec<Cell>,
    /// Each linked pair of entrances once, whether it is linked one way or both.
    pub links: Vec<(Cell, Cell)>,
    /// The top left cells of the clusters that the last update rebuilt.
    pub repaired: Vec<Cell>,
}

pub(crate) struct Hierarchy {
    pub partition: Partition,
    pub clusters: Vec<Cluster>,
    pub graph: AbstractGraph,
    /// The top left cells of the clusters that the last repair rebuilt.
    repaired: Vec<Cell>,
}

impl Hierarchy {
    pub async fn new(board: &Board, components: &Components, budget: &Budget) -> Self {
        let partition = Partition::new(&board.grid);
        let mut entrances = all_entrances(board, partition, budget).await;
        let mut clusters: Vec<Cluster> = Vec::with_capacity(entrances.len());
        for batch in entrances.chunks_mut(CLUSTERS_PER_THREAD * rayon::current_num_threads()) {
            let first = clusters.len();
            clusters.par_extend(batch.par_iter_mut().enumerate().map(|(index, cells)| {
                Cluster::new(board, partition.area(&board.grid, first + index), take(cells))
            }));
            budget.spend(clusters[first..].iter().map(Cluster::steps_to_build).sum()).await;
        }
        let graph = AbstractGraph::new(board, components, &clusters, budget).await;
        Self { partition, clusters, graph, repaired: Vec::new() }
    }

    /// Rebuilds the clusters in which the boards differ. Both must have the same size and tiling.
    pub async fn repair(
        &mut self,
        old: &Board,
        board: &Board,
        components: &Components,
        budget: &Budget,
    ) {
        let differs = |cell| {
            let node = board.node(cell);
            old.moves[node as usize] != board.moves[node as usize]
                || old.cost(node).total_cmp(&board.cost(node)).is_ne()
        };
        self.repaired.clear();
        let entrances = all_entrances(board, self.partition, budget).await;
        for (cluster, cells) in self.clusters.iter_mut().zip(entrances) {
            if cells != cluster.entrances || cluster.area.cells().any(differs) {
                *cluster = Cluster::new(board, cluster.area, cells);
                self.repaired.push(cluster.area.first);
                budget.spend(cluster.steps_to_build()).await;
            }
            budget.spend(self.partition.side as usize).await;
        }
        if !self.repaired.is_empty() || old.portals.all() != board.portals.all() {
            self.graph = AbstractGraph::new(board, components, &self.clusters, budget).await;
        }
    }

    #[cfg(any(feature = "game", test))]
    pub async fn clusters(&self, budget: &Budget) -> Clusters {
        let AbstractGraph { cells, edges, .. } = &self.graph;
        // For each node, the later nodes that it is linked with in either direction.
        let mut partners = vec![Vec::new(); cells.len()];
        for from in 0..cells.len() as u32 {
            for (to, _) in edges.of(from) {
                partners[from.min(to) as usize].push(from.max(to));
            }
            budget.spend(1).await;
        }
        let mut links = Vec::new();
        for (&cell, mut later) in cells.iter().zip(partners) {
            later.sort_unstable();
            later.dedup();
            links.extend(later.into_iter().map(|other| (cell, cells[other as usize])));
            budget.spend(1).await;
        }
        Clusters {
            side: self.partition.side,
            entrances: cells.clone(),
            links,
            repaired: self.repaired.clone(),
        }
    }

    pub fn bytes(&self) -> usize {
        self.clusters.iter().map(Cluster::bytes).sum::<usize>() + self.graph.bytes()
    }
}

async fn all_entrances(board: &Board, partition: Partition, budget: &Budget) -> Vec<Vec<Cell>> {
    let mut portal_ends = vec![Vec::new(); partition.count()];
    for end in board.portals.all().iter().flat_map(|link| [link.from, link.to]) {
        let cell = board.cell(end);
        partition.holding(cell).for_each(|cluster| portal_ends[cluster].push(cell));
    }
    let spacing = partition.side as usize / 2;
    let mut all = Vec::with_capacity(partition.count());
    for (cluster, ends) in portal_ends.iter().enumerate() {
        all.push(entrances(board, partition.area(&board.grid, cluster), spacing, ends));
        budget.spend(partition.side as usize).await;
    }
    all
}
