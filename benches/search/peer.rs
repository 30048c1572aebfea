//! The search that ours are measured against.

use std::hint::black_box;

use crate::{Point, map::Map};

/// The peer's costs, which are those of our A*.
const STRAIGHT: u32 = 985;
const DIAGONAL: u32 = 1393;
const OFFSETS: [Point; 8] = [(0, -1), (1, 0), (0, 1), (-1, 0), (1, -1), (1, 1), (-1, 1), (-1, -1)];

/// The `pathfinding` crate, with each cell's moves worked out beforehand as ours are.
pub struct Peer {
    width: i32,
    moves: Vec<u8>,
}

impl Peer {
    pub fn new(map: &Map) -> Self {
        let moves = (0..map.open.len() as i32).map(|index| {
            let (x, y) = (index % map.width, index / map.width);
            OFFSETS.iter().rev().fold(0, |set, (dx, dy)| {
                let passed = [(x + dx, y + dy), (x + dx, y), (x, y + dy)];
                set << 1 | u8::from(passed.into_iter().all(|point| map.is_open(point)))
            })
        });
        Self { width: map.width, moves: moves.collect() }
    }

    /// A node is both coordinates in one number, which hashes faster than a pair.
    pub fn cost(&self, from: Point, to: Point) -> Option<f64> {
        let pack = |(x, y): Point| (y << 16) + x;
        let unpack = |node: i32| (node & 0xffff, node >> 16);
        let strides = OFFSETS.map(pack);
        let successors = |&node: &i32| {
            let (x, y) = unpack(node);
            let (mut moves, strides) = (self.moves[(y * self.width + x) as usize], &strides);
            std::iter::from_fn(move || {
                let heading = moves.trailing_zeros() as usize;
                let stride = strides.get(heading)?;
                moves &= moves - 1;
                Some((node + stride, if heading < 4 { STRAIGHT } else { DIAGONAL }))
            })
        };
        let octile = |&node: &i32| {
            let (x, y) = unpack(node);
            let (dx, dy) = (x.abs_diff(to.0), y.abs_diff(to.1));
            STRAIGHT * dx.max(dy) + (DIAGONAL - STRAIGHT) * dx.min(dy)
        };
        let found =
            pathfinding::prelude::astar(&pack(from), successors, octile, |&node| node == pack(to));
        black_box(found).map(|(_, cost)| f64::from(cost) / f64::from(STRAIGHT))
    }
}
