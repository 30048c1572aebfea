//! The landmark heuristic (ALT). It takes walls into account, by the triangle inequality on the
//! costs to and from a few nodes that lie far apart.

use crate::{
    search::{
        graph::{adjacency::Adjacency, node::Node},
        prepared::shortest_path_tree::ShortestPathTree,
    },
    work::Budget,
};

const LANDMARKS: usize = 8;
/// How many nodes a tree grows by between two chances to pause.
const NODES_PER_BATCH: usize = 4096;
/// The cost where there is no path. Unlike infinity, it can be subtracted from itself.
const UNREACHABLE: f32 = 1e30;

/// A node's cost from each landmark, followed by its negated cost to each. Along an edge, none of
/// these numbers rises by more than the edge costs.
pub(crate) type LandmarkCosts = [f32; 2 * LANDMARKS];

pub(crate) struct Landmarks(Vec<LandmarkCosts>);

impl Landmarks {
    /// Picks the landmarks among the nodes that `seed` reaches, each as far as possible from the
    /// earlier ones.
    pub async fn new(forward: &Adjacency, seed: Option<Node>, budget: &Budget) -> Self {
        let count = forward.node_count();
        let mut table = vec![[0.0; 2 * LANDMARKS]; count];
        let Some(seed) = seed else { return Self(table) };
        let backward = forward.reversed(budget).await;
        let (mut outward, mut inward) =
            (ShortestPathTree::new(forward), ShortestPathTree::new(&backward));
        outward.start(seed);
        while !outward.grow(NODES_PER_BATCH) {
            budget.spend(NODES_PER_BATCH).await;
        }
        // For each node, its cost from the nearest landmark so far.
        let mut gaps: Vec<f32> = (0..count).map(|node| cost_in(&outward, node)).collect();
        for index in 0..LANDMARKS {
            let in_reach = (0..).zip(&gaps).filter(|&(_, &gap)| gap < UNREACHABLE);
            let farthest = in_reach.max_by_key(|(_, gap)| gap.to_bits());
            let landmark = farthest.map_or(seed, |(node, _)| node);
            outward.start(landmark);
            inward.start(landmark);
            while rayon::join(|| outward.grow(NODES_PER_BATCH), || inward.grow(NODES_PER_BATCH))
                != (true, true)
            {
                budget.spend(2 * NODES_PER_BATCH).await;
            }
            for (node, gap) in gaps.iter_mut().enumerate() {
                let (from, to) = (cost_in(&outward, node), cost_in(&inward, node));
                (table[node][index], table[node][LANDMARKS + index]) = (from, -to);
                *gap = if index == 0 { from } else { gap.min(from) };
            }
            budget.spend(count).await;
        }
        Self(table)
    }

    /// The landmark costs of a target, given the nodes that lead to it and the cost from each.
    pub fn of_target(&self, approaches: impl Iterator<Item = (Node, f64)>) -> LandmarkCosts {
        let mut target = [UNREACHABLE; 2 * LANDMARKS];
        for (node, cost) in approaches {
            for (least, known) in target.iter_mut().zip(self.0[node as usize]) {
                *least = least.min(known + cost as f32);
            }
        }
        // Where costs are huge, rounding alone would otherwise overestimate.
        target.map(|known| known - known.abs() * 2.0 * f32::EPSILON)
    }

    #[inline]
    pub fn estimate(&self, node: Node, target: &LandmarkCosts) -> f64 {
        let own = &self.0[node as usize];
        // Unlike `f32::max`, this compiles to vector instructions.
        let larger = |a: f32, b: f32| if a > b { a } else { b };
        let gaps: [f32; LANDMARKS] = std::array::from_fn(|index| {
            larger(target[index] - own[index], target[LANDMARKS + index] - own[LANDMARKS + index])
        });
        let widest = gaps.into_iter().fold(0.0, |widest, gap| larger(gap, widest));
        if widest < UNREACHABLE / 2.0 { widest.into() } else { 0.0 }
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.0[..])
    }
}

fn cost_in(tree: &ShortestPathTree, node: usize) -> f32 {
    tree.get(node as Node).map_or(UNREACHABLE, |(cost, _)| cost as f32)
}
