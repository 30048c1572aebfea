//! The nodes in one flat array, because looking up a neighbour is nearly all that the algorithm does.

use std::ops::{Index, IndexMut};

use super::node::Node;
use crate::explore::{
    geometry::{Heading, Spot},
    growth,
};

/// A node's index in the array. It is valid until the array grows.
pub(in crate::explore) type Slot = usize;

/// The array reaches this many cells beyond every covered spot, so that a search can look around
/// without checking where it is.
pub(in crate::explore) const MARGIN: i32 = 12;

/// A rectangle of nodes, row by row. It grows toward wherever the agent goes.
#[derive(Clone, Debug, Default)]
pub(super) struct NodeArray {
    nodes: Vec<Node>,
    /// The spot in slot 0.
    corner: Spot,
    rows: i32,
    columns: i32,
    /// What a step adds to a slot, by heading.
    strides: [isize; 8],
}

impl NodeArray {
    /// The node at a spot, which may lie outside the array.
    #[inline]
    pub fn node(&self, spot: Spot) -> Node {
        let is_inside = (spot.row.wrapping_sub(self.corner.row) as u32) < self.rows as u32
            && (spot.column.wrapping_sub(self.corner.column) as u32) < self.columns as u32;
        if is_inside { self[self.slot(spot)] } else { Node::default() }
    }

    pub fn slot(&self, spot: Spot) -> Slot {
        ((spot.row - self.corner.row) * self.columns + spot.column - self.corner.column) as usize
    }

    pub fn row_length(&self) -> usize {
        // The length is never 0. Telling the compiler so removes some bounds checks from the
        // callers.
        (self.columns as u32).max(1) as usize
    }

    pub fn slot_count(&self) -> usize {
        self.nodes.len()
    }

    #[inline]
    pub fn beside(&self, slot: Slot, heading: Heading) -> Slot {
        slot.wrapping_add_signed(self.strides[heading as usize])
    }

    /// Grows the array to hold a spot and the margin around it.
    pub fn cover(&mut self, spot: Spot) {
        // This gives the cells to add before and after one axis.
        let margins = |place: i32, length: i32| -> (i32, i32) {
            let spare = growth::spare(length as usize) as i32;
            let lacking = |cells: i32| if cells > 0 { cells + spare } else { 0 };
            (lacking(MARGIN - place), lacking(place + MARGIN + 1 - length))
        };
        let (below, above) = margins(spot.row - self.corner.row, self.rows);
        let (left, right) = margins(spot.column - self.corner.column, self.columns);
        if below + above + left + right == 0 {
            return;
        }
        let (rows, columns) = (self.rows + below + above, self.columns + left + right);
        let count = (rows * columns) as usize;
        self.nodes.reserve_exact(count - self.nodes.len());
        self.nodes.resize(count, Node::default());
        // The rows move in place, the last first, so that the array is never held twice.
        let width = self.columns as usize;
        for row in (0..self.rows).rev() {
            let (from, to) = (row as usize * width, ((row + below) * columns + left) as usize);
            if from == to {
                break;
            }
            self.nodes.copy_within(from..from + width, to);
            self.nodes[from..to.min(from + width)].fill(Node::default());
        }
        self.corner = Spot::new(self.corner.row - below, self.corner.column - left);
        (self.rows, self.columns) = (rows, columns);
        self.strides = (Heading::ALL.map(Heading::offset))
            .map(|offset| (offset.row * columns + offset.column) as isize);
    }
}

impl Index<Slot> for NodeArray {
    type Output = Node;

    #[inline]
    fn index(&self, slot: Slot) -> &Node {
        &self.nodes[slot]
    }
}

impl IndexMut<Slot> for NodeArray {
    #[inline]
    fn index_mut(&mut self, slot: Slot) -> &mut Node {
        &mut self.nodes[slot]
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(40))]

        #[test]
        fn growing_keeps_every_node_in_its_spot_and_adds_only_blank_ones(
            spots in prop::collection::vec((-90..90, -90..90), 1..12),
        ) {
            let (mut array, mut numbers) = (NodeArray::default(), HashMap::new());
            for (number, (row, column)) in (1..).zip(spots) {
                array.cover(Spot::new(row, column));
                for spot in [-MARGIN, 0, MARGIN].map(|out| Spot::new(row + out, column + out)) {
                    let slot = array.slot(spot);
                    array[slot].number = number;
                    numbers.insert(spot, number);
                }
            }
            prop_assert!(numbers.iter().all(|(&spot, &number)| array.node(spot).number == number));
            prop_assert_eq!(array.nodes.iter().filter(|node| node.number > 0).count(), numbers.len());
        }
    }
}
