//! The funnel algorithm: the shortest way through a corridor of triangles, in linear time.

use std::collections::VecDeque;

use super::exact::{Exact, side};

const RIGHT: usize = 0;
const LEFT: usize = 1;

struct Funnel {
    /// The part of the path before the apex, which no later gate can change.
    settled: Vec<Exact>,
    /// The funnel's two sides: the shortest paths from the apex to the ends of the last gate. Both
    /// begin with the apex.
    sides: [VecDeque<Exact>; 2],
}

/// The shortest path from `from` to `to` through `gates`. These are the edges between the triangles
/// in order, each as its right and its left end.
pub(crate) fn string_pull(
    from: Exact,
    gates: impl Iterator<Item = [Exact; 2]>,
    to: Exact,
) -> Vec<Exact> {
    let mut funnel = Funnel { settled: Vec::new(), sides: [[from].into(), [from].into()] };
    for gate in gates {
        funnel.extend(RIGHT, gate[RIGHT]);
        funnel.extend(LEFT, gate[LEFT]);
    }
    funnel.extend(LEFT, to);
    funnel.settled.extend(&funnel.sides[LEFT]);
    funnel.settled
}

impl Funnel {
    fn extend(&mut self, which: usize, point: Exact) {
        let [right, left] = &mut self.sides;
        let (own, other, outward) =
            if which == LEFT { (left, right, 1) } else { (right, left, -1) };
        if own.back() == Some(&point) {
            return;
        }
        while own.len() > 1 && side(own[own.len() - 2], own[own.len() - 1], point) != outward {
            own.pop_back();
        }
        // Once the point has crossed the other side, every further path bends around that side's
        // corners.
        while own.len() == 1 && other.len() > 1 && side(other[0], other[1], point) == -outward {
            self.settled.extend(other.pop_front());
            own[0] = other[0];
        }
        own.push_back(point);
    }
}
