//! Path Discovery as its authors compute it: A* to every candidate, at every choice.
//!
//! It shares no code with the explorer. It has flat arrays and a binary heap, and keeps its buffers.

use std::{cmp::Reverse, collections::BinaryHeap};

use crate::map::FlatMap;

const ALL_SIDES: u8 = 0b1111;

#[derive(Clone, Copy, Default)]
struct Node {
    /// A bit for each side that has been sensed, and for each that was open.
    known: u8,
    connected: u8,
    is_reachable: bool,
    is_walked: bool,
    /// The last search that came here, and in how many steps.
    search: u32,
    steps: u32,
}

struct Agent<'map> {
    map: &'map FlatMap,
    nodes: Vec<Node>,
    /// The cells that are reachable and not walked, in the order of becoming reachable.
    open: Vec<usize>,
    searches: u32,
    /// The estimate of the whole way, the estimate of the rest, and the cell.
    heap: BinaryHeap<Reverse<(u32, u32, u32)>>,
}

/// The trail of the published method. `map` must have a rim of solid cells.
pub fn trail(map: &FlatMap) -> Vec<usize> {
    let nodes = vec![Node::default(); map.ways.len()];
    let mut agent = Agent { map, nodes, open: Vec::new(), searches: 0, heap: BinaryHeap::new() };
    let (mut cell, mut facing) = (map.start, map.facing);
    let (mut trail, mut route) = (Vec::new(), Vec::new().into_iter());
    loop {
        trail.push(cell);
        (agent.nodes[cell].is_reachable, agent.nodes[cell].is_walked) = (true, true);
        for quarters in [0, 3, 1] {
            agent.cast(cell, (facing + quarters) % 4);
        }
        if route.len() == 0 {
            route =
                agent.choose(cell).map_or_else(Vec::new, |to| agent.route(cell, to)).into_iter();
        }
        let Some(side) = route.next() else { return trail };
        (cell, facing) = (map.beside(cell, side), side);
    }
}

impl<'map> Agent<'map> {
    fn cast(&mut self, mut cell: usize, side: usize) {
        for _ in 0..self.map.depth {
            let (next, is_open) = (self.map.beside(cell, side), self.map.ways[cell] >> side & 1);
            for (end, side) in [(cell, side), (next, side ^ 2)] {
                self.nodes[end].known |= 1 << side;
                self.nodes[end].connected |= is_open << side;
            }
            if is_open == 0 {
                return;
            }
            if !std::mem::replace(&mut self.nodes[next].is_reachable, true) {
                self.open.push(next);
            }
            cell = next;
        }
    }

    fn value(&self, cell: usize) -> u32 {
        let unknown = (0..4).filter(|side| self.nodes[cell].known >> side & 1 == 0);
        let across = unknown.map(|side| self.nodes[self.map.beside(cell, side)]);
        let unwalked = across.filter(|node| !node.is_walked);
        unwalked.map(|node| (ALL_SIDES & !node.known).count_ones() - 1).sum()
    }

    fn choose(&mut self, from: usize) -> Option<usize> {
        let mut open = std::mem::take(&mut self.open);
        // No value ever rises, so a cell that has lost its value is not looked at again.
        open.retain(|&cell| !self.nodes[cell].is_walked && self.value(cell) > 0);
        let best = (open.iter().copied())
            .min_by_key(|&cell| (self.a_star(from, cell), Reverse(self.value(cell))));
        self.open = open;
        best
    }

    /// The fewest steps over known connections.
    fn a_star(&mut self, from: usize, to: usize) -> u32 {
        let width = self.map.width as u32;
        let (x, y) = (to as u32 % width, to as u32 / width);
        self.searches += 1;
        self.heap.clear();
        self.improve(from, 0);
        self.heap.push(Reverse((0, 0, from as u32)));
        while let Some(Reverse((whole, rest, cell))) = self.heap.pop() {
            let (cell, steps) = (cell as usize, whole - rest);
            if cell == to {
                return steps;
            }
            if steps > self.nodes[cell].steps {
                continue;
            }
            for (_, next) in self.connections(cell) {
                if self.improve(next, steps + 1) {
                    let next = next as u32;
                    let rest = x.abs_diff(next % width) + y.abs_diff(next / width);
                    self.heap.push(Reverse((steps + 1 + rest, rest, next)));
                }
            }
        }
        unreachable!("a known way leads to every candidate")
    }

    /// Of the shortest routes, the one that the rules name: a breadth-first search finds it.
    fn route(&mut self, from: usize, to: usize) -> Vec<usize> {
        self.searches += 1;
        self.improve(from, 0);
        // Each cell, with the place of the one before it and the step between.
        let (mut queue, mut place) = (vec![(from, 0, 0)], 0);
        while queue[place].0 != to {
            for (side, next) in self.connections(queue[place].0) {
                if self.improve(next, 0) {
                    queue.push((next, place, side));
                }
            }
            place += 1;
        }
        let mut route = Vec::new();
        while place > 0 {
            route.push(queue[place].2);
            place = queue[place].1;
        }
        route.reverse();
        route
    }

    /// The known connections of a cell, clockwise from the first facing.
    fn connections(&self, cell: usize) -> impl Iterator<Item = (usize, usize)> + use<'map> {
        let (map, connected) = (self.map, self.nodes[cell].connected);
        let sides = (map.facing..map.facing + 4).map(|side| side % 4);
        sides
            .filter(move |side| connected >> side & 1 != 0)
            .map(move |side| (side, map.beside(cell, side)))
    }

    /// Records a way to a cell. Returns false if this search has been there in as few steps.
    fn improve(&mut self, cell: usize, steps: u32) -> bool {
        let node = &mut self.nodes[cell];
        let is_better = node.search != self.searches || steps < node.steps;
        if is_better {
            (node.search, node.steps) = (self.searches, steps);
        }
        is_better
    }
}
