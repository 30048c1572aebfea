//! Estimates that know the walls: costs to and from a few far-flung nodes, and the triangle
//! inequality.

use crate::search::{
    adjacency::Adjacency,
    frontier::Frontier,
    graph::{Graph, Node},
};

const COUNT: usize = 8;
/// Stands for no way at all. Unlike infinity, it can be taken from itself.
const FAR: f32 = 1e30;

/// For each landmark, the cost from it, and the negated cost to it. Along an edge, none of these
/// rises by more than the edge costs.
pub(super) type Bearings = [f32; 2 * COUNT];

pub(super) struct Landmarks(Vec<Bearings>);

impl Landmarks {
    /// Each is the node farthest from those before it, among those in reach of `seed`.
    pub fn new(forward: &Adjacency, seed: Option<Node>) -> Self {
        let count = forward.node_count();
        let mut bearings = vec![[0.0; 2 * COUNT]; count];
        let Some(seed) = seed else { return Self(bearings) };
        let costs = |edges: &Adjacency, from, frontier: &mut Frontier| -> Vec<f32> {
            edges.flood(from, frontier);
            let cost =
                |node| if frontier.is_seen(node) { frontier.way(node).0 as f32 } else { FAR };
            (0..count as Node).map(cost).collect()
        };
        let backward = forward.reversed();
        let [ahead, behind] = &mut <[Frontier; 2]>::default();
        let mut gaps = costs(forward, seed, ahead);
        for index in 0..COUNT {
            let in_reach = (0..).zip(&gaps).filter(|&(_, &gap)| gap < FAR);
            let farthest = in_reach.max_by_key(|(_, gap)| gap.to_bits());
            let landmark = farthest.map_or(seed, |(node, _)| node);
            let (from, to) = rayon::join(
                || costs(forward, landmark, ahead),
                || costs(&backward, landmark, behind),
            );
            for (node, gap) in gaps.iter_mut().enumerate() {
                (bearings[node][index], bearings[node][COUNT + index]) = (from[node], -to[node]);
                *gap = if index == 0 { from[node] } else { gap.min(from[node]) };
            }
        }
        Self(bearings)
    }

    /// The bearings of a target, given the nodes that lead to it and at what cost.
    pub fn aim(&self, approaches: impl Iterator<Item = (Node, f64)>) -> Bearings {
        let mut target = [FAR; 2 * COUNT];
        for (node, cost) in approaches {
            for (least, bearing) in target.iter_mut().zip(self.0[node as usize]) {
                *least = least.min(bearing + cost as f32);
            }
        }
        // Where costs are huge, rounding alone would otherwise overestimate.
        target.map(|bearing| bearing - bearing.abs() * 2.0 * f32::EPSILON)
    }

    #[inline]
    pub fn estimate(&self, node: Node, target: &Bearings) -> f64 {
        let own = &self.0[node as usize];
        // In this form it compiles to vector instructions.
        let larger = |a: f32, b: f32| if a > b { a } else { b };
        let gaps: [f32; COUNT] = std::array::from_fn(|index| {
            larger(target[index] - own[index], target[COUNT + index] - own[COUNT + index])
        });
        let widest = gaps.into_iter().fold(0.0, |widest, gap| larger(gap, widest));
        if widest < FAR / 2.0 { widest.into() } else { 0.0 }
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.0[..])
    }
}
