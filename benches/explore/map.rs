//! A level as a flat array, and the fastest plain way to visit all of it.

use path_discovery::explore_bench::Ground;

/// A level of squares. Its directions are numbered clockwise from north.
pub struct FlatMap {
    /// For each cell, a bit for each direction in which a step is possible.
    pub ways: Vec<u8>,
    pub width: usize,
    pub start: usize,
    pub facing: usize,
    pub depth: usize,
}

impl FlatMap {
    pub fn of(ground: &Ground) -> Self {
        let (start, facing) = ground.start();
        Self { ways: ground.ways(), width: ground.width(), start, facing, depth: ground.depth() }
    }

    /// The same map with a rim of solid cells, so that every cell behind a wall has an index.
    pub fn with_rim(&self) -> Self {
        let width = self.width + 2;
        let mut ways = vec![0; width * (self.ways.len() / self.width + 2)];
        for (cell, &open) in self.ways.iter().enumerate() {
            ways[self.within_rim(cell)] = open;
        }
        Self { ways, width, start: self.within_rim(self.start), ..*self }
    }

    /// A cell's index in [`Self::with_rim`].
    pub fn within_rim(&self, cell: usize) -> usize {
        (cell / self.width + 1) * (self.width + 2) + cell % self.width + 1
    }

    pub fn beside(&self, cell: usize, side: usize) -> usize {
        let width = self.width as isize;
        cell.wrapping_add_signed([-width, 1, width, -1][side])
    }

    /// Finds the steps from the start to every cell, breadth first, and counts the cells in reach.
    pub fn flood(&self) -> usize {
        let mut steps = vec![u32::MAX; self.ways.len()];
        let mut queue = Vec::with_capacity(self.ways.len());
        steps[self.start] = 0;
        queue.push(self.start as u32);
        let mut done = 0;
        while let Some(cell) = queue.get(done).map(|&cell| cell as usize) {
            done += 1;
            let (ways, further) = (self.ways[cell], steps[cell] + 1);
            for side in 0..4 {
                let next = self.beside(cell, side);
                if ways >> side & 1 != 0 && steps[next] == u32::MAX {
                    steps[next] = further;
                    queue.push(next as u32);
                }
            }
        }
        done
    }
}
