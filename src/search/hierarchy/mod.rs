//! Hierarchical search, after HPA*: A* from entrance to entrance of square clusters, whose inner
//! paths are known beforehand.

mod area;
mod cluster;
mod entrances;
mod landmarks;
mod overview;
mod tree;
mod trip;

use rayon::prelude::*;

use self::{area::Layout, cluster::Cluster, entrances::entrances, overview::Overview};
use super::{board::Board, components::Components, graph::Node};
use crate::grid::Cell;

/// The hierarchy, to be drawn.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Clusters {
    /// Neighbouring clusters share the cells whose column or row is a multiple of this.
    pub side: i32,
    pub entrances: Vec<Cell>,
    /// Each pair once, whichever ways it is linked.
    pub links: Vec<(Cell, Cell)>,
    /// The top left cells of the clusters that the last update rebuilt.
    pub repaired: Vec<Cell>,
}

pub(super) struct Hierarchy {
    layout: Layout,
    clusters: Vec<Cluster>,
    overview: Overview,
    repaired: Vec<Cell>,
}

impl Hierarchy {
    pub fn new(board: &Board, components: &Components) -> Self {
        let layout = Layout::new(&board.grid);
        let clusters: Vec<Cluster> = (all_entrances(board, layout).into_par_iter().enumerate())
            .map(|(index, cells)| Cluster::new(board, layout.area(&board.grid, index), cells))
            .collect();
        let overview = Overview::new(board, components, &clusters);
        Self { layout, clusters, overview, repaired: Vec::new() }
    }

    /// Rebuilds the clusters in which the boards differ. They have one size and tiling.
    pub fn repair(&mut self, old: &Board, board: &Board, components: &Components) {
        let differs = |cell| {
            let node = board.node(cell);
            old.moves[node as usize] != board.moves[node as usize]
                || old.cost(node).total_cmp(&board.cost(node)).is_ne()
        };
        self.repaired.clear();
        for (cluster, cells) in self.clusters.iter_mut().zip(all_entrances(board, self.layout)) {
            if cells != cluster.entrances || cluster.area.cells().any(differs) {
                *cluster = Cluster::new(board, cluster.area, cells);
                self.repaired.push(cluster.area.first);
            }
        }
        if !self.repaired.is_empty() || old.portals.all() != board.portals.all() {
            self.overview = Overview::new(board, components, &self.clusters);
        }
    }

    pub fn clusters(&self) -> Clusters {
        let Overview { cells, edges, .. } = &self.overview;
        let mut pairs: Vec<(Node, Node)> =
            edges.all().map(|(from, to, _)| (from.min(to), from.max(to))).collect();
        pairs.sort_unstable();
        pairs.dedup();
        Clusters {
            side: self.layout.side,
            entrances: cells.clone(),
            links: pairs.iter().map(|&(a, b)| (cells[a as usize], cells[b as usize])).collect(),
            repaired: self.repaired.clone(),
        }
    }

    pub fn bytes(&self) -> usize {
        self.clusters.iter().map(Cluster::bytes).sum::<usize>() + self.overview.bytes()
    }
}

fn all_entrances(board: &Board, layout: Layout) -> Vec<Vec<Cell>> {
    let mut portal_ends = vec![Vec::new(); layout.count()];
    for end in board.portals.all().iter().flat_map(|link| [link.from, link.to]) {
        let cell = board.cell(end);
        layout.holding(cell).for_each(|cluster| portal_ends[cluster].push(cell));
    }
    let spacing = layout.side as usize / 2;
    (portal_ends.iter().enumerate())
        .map(|(cluster, ends)| entrances(board, layout.area(&board.grid, cluster), spacing, ends))
        .collect()
}
