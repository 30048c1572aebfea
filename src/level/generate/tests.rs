//! What holds for every generated level.

use clap::ValueEnum;
use proptest::prelude::*;

use super::{Algorithm, Recipe};
use crate::{
    grid::{Direction, Grid},
    level::{Drawing, testing::seeded},
    search::Flood,
};

prop_compose! {
    fn any_recipe()(
        algorithm in prop::sample::select(&Algorithm::ALL[..]),
        (width, height) in (2..40, 2..40),
        seed: u64,
        loops in prop_oneof![Just(0.0), Just(1.0), 0.0..1.0],
    ) -> Recipe {
        Recipe { algorithm, width, height, seed, loops }
    }
}

/// The pairs of neighbours that can be walked between.
fn openings(grid: &Grid) -> usize {
    (grid.cells().filter(|&cell| grid.is_open(cell)))
        .flat_map(|cell| [(cell, Direction::East), (cell, Direction::South)])
        .filter(|&(cell, way)| grid.can_step(cell, way))
        .count()
}

#[track_caller]
fn assert_playable(recipe: Recipe) {
    let level = recipe.level();
    let grid = &level.grid;
    assert_eq!((grid.width(), grid.height()), (recipe.width, recipe.height));
    assert!(grid.is_open(level.start) && grid.can_step(level.start, level.facing), "{recipe:?}");
    let flood = Flood::new(grid, level.start);
    let is_reached = |cell| flood.moves_to(cell).is_some();
    assert!(grid.cells().all(|cell| grid.is_open(cell) == is_reached(cell)), "{recipe:?}");
    let moves = level.shortest_route().expect("the goal can be reached").len() as i32 - 1;
    assert!(moves >= (recipe.width.max(recipe.height) / 4).max(2), "{recipe:?}");
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_level_is_solvable_and_connected(recipe in any_recipe()) {
        assert_playable(recipe);
    }

    #[test]
    fn a_maze_without_loops_is_perfect(recipe in any_recipe(), which in 0..3usize) {
        let level = Recipe { algorithm: Algorithm::ALL[which], loops: 0.0, ..recipe }.level();
        prop_assert_eq!(level.drawing, Drawing::Walls);
        prop_assert_eq!(openings(&level.grid), level.grid.cell_count() - 1);
    }

    #[test]
    fn a_larger_share_closes_no_way(recipe in any_recipe()) {
        let plain = Recipe { loops: recipe.loops / 2.0, ..recipe }.level().grid;
        let looped = recipe.level().grid;
        for cell in plain.cells() {
            for way in Direction::SQUARE {
                prop_assert!(!plain.can_step(cell, way) || looped.can_step(cell, way));
            }
        }
    }
}

#[test]
fn the_smallest_and_the_longest_sizes_are_playable() {
    let small = (2..13).flat_map(|width| (2..13).map(move |height| (width, height)));
    for (seed, (width, height)) in (0..).zip(small.chain([(2, 2048), (2048, 2)])) {
        for algorithm in Algorithm::ALL {
            assert_playable(Recipe { algorithm, width, height, seed, loops: 0.0 });
        }
    }
}

#[test]
fn a_larger_share_opens_more_ways() {
    for algorithm in Algorithm::ALL {
        for seed in 0..20 {
            let counts = [0.0, 0.001, 0.5, 1.0].map(|loops| {
                openings(&Recipe { algorithm, seed, loops, ..Recipe::default() }.level().grid)
            });
            assert!(counts.is_sorted_by(|a, b| a < b), "{algorithm:?} {seed}: {counts:?}");
        }
    }
}

#[test]
fn values_out_of_range_count_as_the_nearest() {
    let level = |width, loops| Recipe { width, loops, ..Recipe::default() }.level();
    assert_eq!(level(-3, f64::NAN), level(2, 0.0));
    assert_eq!(level(i32::MAX, 7.0), level(2048, 1.0));
}

#[test]
fn the_flag_takes_each_algorithm_by_its_name() {
    let parsed = Algorithm::ALL.map(|algorithm| Algorithm::from_str(algorithm.name(), false));
    assert_eq!(parsed.map(Result::unwrap), Algorithm::value_variants());
}

/// People share seeds, and records are kept by fingerprint. Neither may ever change.
#[test]
fn a_seed_gives_the_same_level_for_good() {
    let fingerprints = Algorithm::ALL.map(|algorithm| {
        Recipe { algorithm, width: 40, height: 30, seed: 42, loops: 0.2 }.level().fingerprint()
    });
    assert_eq!(
        fingerprints,
        [
            "L1cbaa5b7231b9577",
            "L4402b10b1c830ec4",
            "L4f3ae3a8b7644fb5",
            "Lfdff13dd63b10f15",
            "Lbb510dfae55c0c75"
        ]
    );
}
