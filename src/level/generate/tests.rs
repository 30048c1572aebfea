//! What holds for every generated level.

use std::task::Poll;

use clap::ValueEnum;
use proptest::prelude::*;

use super::{Generator, Recipe};
use crate::{
    grid::{Grid, Tiling},
    level::{Drawing, testing::seeded},
    search::Flood,
    work::Work,
};

prop_compose! {
    fn any_recipe()(
        generator in prop::sample::select(&Generator::ALL[..]),
        tiling in prop::sample::select(&Tiling::ALL[..]),
        (width, height) in (2..40, 2..40),
        seed: u64,
        loops in prop_oneof![Just(0.0), Just(1.0), 0.0..1.0],
    ) -> Recipe {
        Recipe { generator, tiling, width, height, seed, loops }
    }
}

fn every_kind() -> impl Iterator<Item = Recipe> {
    Tiling::ALL.into_iter().flat_map(|tiling| {
        Generator::ALL.map(|generator| Recipe { generator, tiling, ..Recipe::default() })
    })
}

/// The pairs of neighbours that can be walked between.
fn openings(grid: &Grid) -> usize {
    grid.cells().filter(|&cell| grid.is_open(cell)).flat_map(|cell| grid.steps(cell)).count() / 2
}

#[track_caller]
fn assert_playable(recipe: Recipe) {
    let level = recipe.level();
    let grid = &level.grid;
    assert_eq!((grid.width(), grid.height()), (recipe.width, recipe.height));
    assert_eq!(grid.tiling(), recipe.tiling);
    assert!(grid.tiling().sides(level.start).contains(&level.facing));
    assert!(grid.is_open(level.start) && grid.can_step(level.start, level.facing), "{recipe:?}");
    let flood = Flood::new(grid, level.start);
    let is_reached = |cell| flood.moves_to(cell).is_some();
    assert!(grid.cells().all(|cell| grid.is_open(cell) == is_reached(cell)), "{recipe:?}");
    let moves = level.shortest_route().expect("the goal can be reached").len() as i32 - 1;
    let side = recipe.width.max(recipe.height);
    // The smallest cave has three cells, and three hexagons can all be neighbours.
    let least = if recipe.tiling == Tiling::Hex { 1 } else { 2 };
    assert!(moves >= (side / 4).max(least), "{recipe:?}");
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn every_level_is_solvable_and_connected(recipe in any_recipe()) {
        assert_playable(recipe);
    }

    #[test]
    fn a_maze_without_loops_is_perfect(recipe in any_recipe(), which in 0..3usize) {
        let level = Recipe { generator: Generator::ALL[which], loops: 0.0, ..recipe }.level();
        prop_assert_eq!(level.drawing, Drawing::Walls);
        prop_assert_eq!(openings(&level.grid), level.grid.cell_count() - 1);
    }

    #[test]
    fn a_larger_share_closes_no_way(recipe in any_recipe()) {
        let plain = Recipe { loops: recipe.loops / 2.0, ..recipe }.level().grid;
        let looped = recipe.level().grid;
        for cell in plain.cells() {
            for &way in recipe.tiling.sides(cell) {
                prop_assert!(!plain.can_step(cell, way) || looped.can_step(cell, way));
            }
        }
    }
}

#[test]
fn the_smallest_and_the_longest_sizes_are_playable() {
    let small = (2..13).flat_map(|width| (2..13).map(move |height| (width, height)));
    for (seed, (width, height)) in (0..).zip(small.chain([(2, 2048), (2048, 2)])) {
        for kind in every_kind() {
            assert_playable(Recipe { width, height, seed, ..kind });
        }
    }
}

#[test]
fn a_larger_share_opens_more_ways() {
    for kind in every_kind() {
        for seed in 0..20 {
            let counts = [0.0, 0.001, 0.5, 1.0]
                .map(|loops| openings(&Recipe { width: 32, seed, loops, ..kind }.level().grid));
            assert!(counts.is_sorted_by(|a, b| a < b), "{kind:?} {seed}: {counts:?}");
        }
    }
}

#[test]
fn pillars_leave_most_of_the_ground_open() {
    for recipe in every_kind().filter(|kind| kind.generator == Generator::Pillars) {
        let solid = |loops| {
            let grid = Recipe { width: 50, height: 40, loops, ..recipe }.level().grid;
            grid.cells().filter(|&cell| grid.is_solid(cell)).count()
        };
        assert!((200..600).contains(&solid(0.0)), "{recipe:?}: {}", solid(0.0));
        assert_eq!(solid(1.0), 0);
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
    let parsed = Generator::ALL.map(|generator| Generator::from_str(generator.name(), false));
    assert_eq!(parsed.map(Result::unwrap), Generator::value_variants());
}

#[test]
fn generating_in_slices_pauses_often_and_gives_the_same_level() {
    for kind in every_kind() {
        let recipe = Recipe { width: 160, height: 120, seed: 3, loops: 0.5, ..kind };
        let mut work = Work::new(|budget| async move { recipe.generate(&budget).await });
        let mut pauses = 0;
        let level = loop {
            let before = work.steps();
            let progress = work.advance(500);
            assert!(work.steps() - before < 5000, "{recipe:?}: {}", work.steps() - before);
            match progress {
                Poll::Ready(level) => break level,
                Poll::Pending => pauses += 1,
            }
        };
        assert!(pauses > 30, "{recipe:?}: {pauses}");
        assert_eq!(level, recipe.level());
    }
}

/// People share seeds, and records are kept by fingerprint. Neither may ever change.
#[test]
fn a_seed_gives_the_same_level_for_good() {
    let fingerprints: Vec<String> = every_kind()
        .map(|kind| Recipe { width: 40, height: 30, seed: 42, loops: 0.2, ..kind })
        .map(|recipe| recipe.level().fingerprint())
        .collect();
    assert_eq!(
        fingerprints,
        [
            "L1cbaa5b7231b9577",
            "L4402b10b1c830ec4",
            "L4f3ae3a8b7644fb5",
            "Lfdff13dd63b10f15",
            "Lbb510dfae55c0c75",
            "L7024a25f7254bd3d",
            "L0e5471fa2a1a95b2",
            "L8ac0529a15421492",
            "L4f4e507ed719af64",
            "L34a6eb8392caedde",
            "L91b48de6c69340e2",
            "La75133b3326f04d5",
            "L08c26ce63ce2e13a",
            "L042946c32904021d",
            "Leda777875af1a20e",
            "L04049ec8effff05b",
            "L4e0a9f14b27f5f15",
            "L9564b8c92d682261"
        ]
    );
}
