//! Crowds whose planning is limited by a count of slices, so that no test depends on the clock.

mod moving;
mod planning;
mod searches;

use std::time::Duration;

use proptest::prelude::*;

use super::{Crowd, CrowdSettings, Objective, Planner, TickStats, movement::body::Body};
use crate::{
    grid::{Cell, Direction, Grid, Portal, Terrain},
    level::generate::{Generator, Recipe, Rng},
    work::finish,
};

const FRAME: f32 = 0.02;
const AMPLE: usize = usize::MAX;

fn chase(count: usize, planner: Planner, target: Cell) -> CrowdSettings {
    CrowdSettings {
        count,
        planner,
        objective: Objective::Chase,
        planning_limit: Duration::MAX,
        target,
        avoidance: true,
    }
}

fn crowd(grid: &Grid, settings: CrowdSettings) -> Crowd {
    finish(|budget| Crowd::new(grid, settings, 7, budget)).unwrap()
}

fn maze(side: i32) -> Grid {
    let recipe = Recipe { generator: Generator::Wilson, ..Recipe::default() };
    Recipe { width: side, height: side, ..recipe }.level().grid
}

impl Crowd {
    fn frame(&mut self, mut slices: usize) -> TickStats {
        let tick = self.plan(|| {
            slices -= 1;
            slices > 0
        });
        self.advance(FRAME);
        tick
    }

    fn run(&mut self, frames: usize, slices: usize) {
        for _ in 0..frames {
            self.frame(slices);
        }
    }

    fn put(&mut self, agent: usize, cell: Cell) {
        self.bodies[agent] = Body::new(&self.map, cell, glam::Vec2::ZERO, self.radius());
    }

    fn retarget(&mut self, target: Cell) {
        self.set_settings(CrowdSettings { target, ..self.settings });
    }
}

fn any_cell(grid: &Grid, rng: &mut Rng) -> Cell {
    Cell::new(rng.between(0, grid.width() - 1), rng.between(0, grid.height() - 1))
}

/// Blocks, thin walls, cheap and dear terrain, and portals. The top left cell is open.
fn rough_grids() -> impl Strategy<Value = Grid> {
    (1..12, 1..12, any::<u64>()).prop_map(|(width, height, seed)| {
        let (mut grid, mut rng) = (Grid::new(width, height), Rng::new(seed));
        grid.define_terrain(Terrain { symbol: '~', cost: 3.0 });
        grid.define_terrain(Terrain { symbol: '=', cost: 0.5 });
        for cell in grid.cells().skip(1) {
            match rng.below(12) {
                0 | 1 => grid.set_solid(cell, true),
                2..5 => grid.set_wall(cell, Direction::SQUARE[rng.below(4)], true),
                5 => grid.set_terrain(cell, rng.pick(&['~', '='])),
                _ => {}
            }
        }
        for _ in 0..rng.below(3) {
            let (from, to) = (any_cell(&grid, &mut rng), any_cell(&grid, &mut rng));
            if from != to && grid.is_open(from) && grid.is_open(to) {
                grid.portals.push(Portal { from, to, cost: 1.5, one_way: rng.below(2) == 0 });
            }
        }
        grid
    })
}

fn planners() -> impl Strategy<Value = Planner> {
    prop::sample::select(&Planner::ALL[..])
}
