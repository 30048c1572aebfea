//! The quick searches for one goal on plain ground, on maps with room for long jumps.

use std::{collections::HashMap, f64::consts::SQRT_2};

use proptest::{prelude::*, sample::select};

use super::naive::Rules;
use crate::{
    grid::{Cell, Grid},
    search::{Algorithm, Diagonals, Heuristic, Options, RecordedStep, Searcher},
    testing::seeded,
};

const CLOSE: f64 = 1e-9;

prop_compose! {
    /// Solid rectangles, and some open cells: the start, then the goals.
    fn any_map()(
        (width, height) in (1..90, 1..90),
        blocks in prop::collection::vec((0..90, 0..90, 1..30, 1..4, any::<bool>()), 0..80),
        ends in prop::collection::vec((0..90, 0..90), 6),
    ) -> (Grid, Vec<Cell>) {
        let mut grid = Grid::new(width, height);
        let wrapped = |(x, y): (i32, i32)| Cell::new(x % width, y % height);
        for (x, y, long, short, is_upright) in blocks {
            let (across, down) = if is_upright { (short, long) } else { (long, short) };
            for n in 0..across * down {
                grid.set_solid(wrapped((x + n % across, y + n / across)), true);
            }
        }
        let ends: Vec<Cell> = ends.into_iter().map(wrapped).collect();
        for &end in &ends {
            grid.set_solid(end, false);
        }
        (grid, ends)
    }
}

/// Each step takes the first open cell, and shows its true cost.
fn check_steps(steps: &[RecordedStep], costs: &HashMap<Cell, f64>, is_exhaustive: bool) {
    let mut lowest = 0.0;
    for RecordedStep { expanded, .. } in steps {
        let excess = expanded.g - costs[&expanded.cell];
        assert!(excess > -CLOSE && (excess < CLOSE || !is_exhaustive), "{expanded:?}");
        assert!((expanded.g + expanded.h - expanded.order).abs() < CLOSE, "{expanded:?}");
        assert!(expanded.order >= lowest, "{expanded:?}");
        lowest = expanded.order;
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn paths_are_the_cheapest_and_steps_are_in_order(
        (grid, ends) in any_map(),
        diagonals in select(&Diagonals::ALL[..]),
        heuristic in select(&[None, None, Some(Heuristic::Chebyshev), Some(Heuristic::Zero)][..]),
    ) {
        let rules = Rules { grid: &grid, diagonals, turn_penalty: 0.0 };
        let costs = rules.distances(ends[0], |cost| cost);
        let mut searcher = Searcher::new(&grid, diagonals);
        for goal in ends[1..].iter().filter(|goal| costs.contains_key(goal)) {
            for algorithm in [Algorithm::AStar, Algorithm::Jps] {
                let options = Options { algorithm, heuristic, ..Options::default() };
                let recording = searcher.record_now(&options, ends[0], &[*goal], usize::MAX).unwrap();
                let path = &recording.found.path;
                prop_assert_eq!((path.first(), path.last()), (Some(&ends[0]), Some(goal)));
                for cost in [recording.found.cost.unwrap(), rules.price(path)] {
                    prop_assert!((cost - costs[goal]).abs() < CLOSE, "{algorithm:?} {cost}");
                }
                check_steps(&recording.steps, &costs, algorithm == Algorithm::AStar);
            }
        }
    }
}

#[test]
fn a_long_diagonal_is_recorded_exactly() {
    let mut searcher = Searcher::new(&Grid::new(512, 500), Diagonals::NoCorners);
    let length = 12.0 + 499.0 * SQRT_2;
    for algorithm in [Algorithm::AStar, Algorithm::Jps] {
        let options = Options { algorithm, ..Options::default() };
        let steps = searcher
            .record_now(&options, Cell::new(0, 0), &[Cell::new(511, 499)], 9999)
            .unwrap()
            .steps;
        assert!((steps[0].expanded.h - length).abs() < CLOSE);
        assert!((steps.last().unwrap().expanded.g - length).abs() < CLOSE);
    }
}
