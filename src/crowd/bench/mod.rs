//! The crowd benchmark's way in. It is not a promised interface, and may change in any release.

mod trial;

use std::{
    hint::black_box,
    time::{Duration, Instant},
};

use clap::ValueEnum;
pub use trial::Trial;

use super::{Crowd, Orders, Planner, Quest};
use crate::{
    grid::{Cell, Grid},
    level::generate::{Generator, Recipe, Rng},
    search::{Diagonals, Options, Searcher},
};

/// What some planning took.
#[derive(Clone, Copy, Default)]
pub struct Effort {
    /// By the clock.
    pub time: Duration,
    /// Nodes taken from the open list.
    pub expanded: usize,
    /// Searches that came to their end.
    pub finished: usize,
}

/// The largest crowd, chasing a target over a generated level.
pub struct Chase {
    crowd: Crowd,
    rng: Rng,
}

impl Chase {
    /// The planners' names. A planner is given by its place among them.
    #[must_use]
    pub fn planners() -> [&'static str; 3] {
        Planner::ALL.map(Planner::title)
    }

    /// # Panics
    /// If there is no such generator or planner.
    #[must_use]
    pub fn new(generator: &str, side: i32, planner: usize, budget: Duration, seed: u64) -> Self {
        let (grid, mut rng) = (generated(generator, side, seed), Rng::new(!seed));
        let orders = Orders {
            count: *Orders::COUNTS.end(),
            planner: Planner::ALL[planner],
            quest: Quest::Chase,
            budget,
            target: rng.pick(&open_cells(&grid)).unwrap_or_default(),
            avoidance: true,
        };
        Self { crowd: Crowd::new(&grid, orders, seed).expect("a level of squares"), rng }
    }

    /// Moves the target by a cell and the crowd by a sixtieth of a second. Returns the planning,
    /// and the time of all the rest.
    pub fn frame(&mut self) -> (Effort, Duration) {
        let Self { crowd, rng } = self;
        let steps: Vec<_> = crowd.course.grid().steps(crowd.orders.target).collect();
        let target = rng.pick(&steps).map_or(crowd.orders.target, |(_, next)| next);
        let started = Instant::now();
        crowd.set_orders(Orders { target, ..crowd.orders });
        let tick = crowd.tick(1.0 / 60.0);
        let rest = started.elapsed().saturating_sub(tick.planning);
        (Effort { time: tick.planning, expanded: tick.expanded, finished: tick.finished }, rest)
    }

    /// The time of a search for each agent by the quickest A* there is, which knows no danger.
    #[must_use]
    pub fn unsliced(&self) -> Duration {
        let Crowd { course, bodies, orders, .. } = &self.crowd;
        let mut searcher = Searcher::new(course.grid(), Diagonals::NoCorners);
        let started = Instant::now();
        for body in bodies {
            black_box(searcher.search(&Options::default(), body.cell, &[orders.target]).ok());
        }
        started.elapsed()
    }
}

fn generated(generator: &str, side: i32, seed: u64) -> Grid {
    let generator = Generator::from_str(generator, false).expect("the name of a generator");
    let recipe = Recipe { generator, seed, loops: 0.3, ..Recipe::default() };
    Recipe { width: side, height: side, ..recipe }.level().grid
}

fn open_cells(grid: &Grid) -> Vec<Cell> {
    grid.cells().filter(|&cell| grid.is_open(cell)).collect()
}
