//! A large crowd that chases a moving target.

use std::{hint::black_box, time::Duration};

use super::common::{Effort, generated, open_cells};
use crate::{
    clock::Instant,
    crowd::{
        settings::{CrowdSettings, Objective, Planner},
        simulation::Crowd,
    },
    level::generate::Rng,
    search::{Diagonals, Options, Searcher},
    work::finish,
};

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
    pub fn new(
        generator: &str,
        side: i32,
        planner: usize,
        planning_limit: Duration,
        seed: u64,
    ) -> Self {
        let (grid, mut rng) = (generated(generator, side, seed), Rng::new(!seed));
        let settings = CrowdSettings {
            count: *CrowdSettings::COUNTS.end(),
            planner: Planner::ALL[planner],
            objective: Objective::Chase,
            planning_limit,
            target: rng.pick(&open_cells(&grid)).unwrap_or_default(),
            avoidance: true,
        };
        let crowd = finish(|budget| Crowd::new(&grid, settings, seed, budget));
        Self { crowd: crowd.expect("a level of squares"), rng }
    }

    /// Moves the target by a cell and the crowd by a sixtieth of a second. Returns the planning,
    /// and the time of all the rest.
    pub fn frame(&mut self) -> (Effort, Duration) {
        let Self { crowd, rng } = self;
        let steps: Vec<_> = crowd.map.grid().steps(crowd.settings.target).collect();
        let target = rng.pick(&steps).map_or(crowd.settings.target, |(_, next)| next);
        let started = Instant::now();
        crowd.set_settings(CrowdSettings { target, ..crowd.settings });
        let tick = crowd.tick(1.0 / 60.0);
        let rest = started.elapsed().saturating_sub(tick.planning);
        (Effort { time: tick.planning, expanded: tick.expanded, finished: tick.finished }, rest)
    }

    /// The time that a search for each agent takes with the quickest A*, which ignores danger.
    #[must_use]
    pub fn unsliced(&self) -> Duration {
        let Crowd { map, bodies, settings, .. } = &self.crowd;
        let mut searcher = Searcher::new(map.grid(), Diagonals::NoCorners);
        let started = Instant::now();
        for body in bodies {
            black_box(searcher.search(&Options::default(), body.cell, &[settings.target]).ok());
        }
        started.elapsed()
    }
}
