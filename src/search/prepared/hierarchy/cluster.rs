//! One cluster: its entrances, the paths to each, and the links between them.

use super::{
    area::Area,
    path_tree::{PathTree, TreeBuilder},
};
use crate::{grid::Cell, search::graph::board::Board};

pub(crate) struct Cluster {
    pub area: Area,
    pub entrances: Vec<Cell>,
    /// For each entrance, the paths to it from the cluster's cells.
    pub trees: Vec<PathTree>,
    /// Each link's two entrances, as indices into `entrances`, and its cost.
    pub links: Vec<(u16, u16, f64)>,
}

impl Cluster {
    pub fn new(board: &Board, area: Area, entrances: Vec<Cell>) -> Self {
        let mut builder = TreeBuilder::new(board, area);
        let (trees, costs_to): (Vec<PathTree>, Vec<Vec<f64>>) = (entrances.iter())
            .map(|&to| {
                (builder.grow(to), entrances.iter().map(|&from| builder.cost(from)).collect())
            })
            .unzip();
        let mut links = Vec::new();
        for from in 0..entrances.len() {
            for (to, costs) in costs_to.iter().enumerate() {
                let cost = costs[from];
                // A link is left out if two others do as well. Each of the two must be cheaper than
                // it, or two links could each be dropped in favour of the other.
                let is_as_good = |(via, &second): (usize, &f64)| {
                    let first = costs_to[via][from];
                    first + second <= cost && first < cost && second < cost
                };
                if from != to && cost.is_finite() && !costs.iter().enumerate().any(is_as_good) {
                    links.push((from as u16, to as u16, cost));
                }
            }
        }
        links.shrink_to_fit();
        Self { area, entrances, trees, links }
    }

    /// Roughly what [`Self::new`] took, in a budget's steps.
    pub fn steps_to_build(&self) -> usize {
        (1 + self.trees.len()) * (self.area.width() as usize).pow(2) / 4
    }

    pub fn bytes(&self) -> usize {
        size_of::<Self>()
            + size_of_val(&self.entrances[..])
            + size_of_val(&self.links[..])
            + self.trees.iter().map(PathTree::bytes).sum::<usize>()
    }
}
