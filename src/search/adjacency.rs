//! Edges packed in one list, in the order of the nodes that they leave.

use super::graph::Node;

#[derive(Clone, Debug, Default)]
pub(super) struct Adjacency {
    /// Where each node's edges begin, and where the last one's end.
    starts: Vec<u32>,
    ends: Vec<Node>,
    costs: Vec<f64>,
}

impl Adjacency {
    /// A node's edges keep their order.
    pub fn new(node_count: usize, edges: &[(Node, Node, f64)]) -> Self {
        let mut starts = vec![0; node_count + 1];
        for &(from, ..) in edges {
            starts[from as usize] += 1;
        }
        for node in 0..node_count {
            starts[node + 1] += starts[node];
        }
        let (mut ends, mut costs) = (vec![0; edges.len()], vec![0.0; edges.len()]);
        for &(from, to, cost) in edges.iter().rev() {
            let slot = &mut starts[from as usize];
            *slot -= 1;
            (ends[*slot as usize], costs[*slot as usize]) = (to, cost);
        }
        Self { starts, ends, costs }
    }

    #[inline]
    pub fn of(&self, node: Node) -> impl Iterator<Item = (Node, f64)> {
        let range = self.starts[node as usize] as usize..self.starts[node as usize + 1] as usize;
        self.ends[range.clone()].iter().copied().zip(self.costs[range].iter().copied())
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.starts[..]) + size_of_val(&self.ends[..]) + size_of_val(&self.costs[..])
    }
}
