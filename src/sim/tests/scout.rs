//! The scout finds what can be found, and sooner than `classic`.

use rayon::prelude::*;

use super::{baselines::any_world, changes::watched, tilings::assert_ends_as_it_must, *};
use crate::{
    explore::StrategyConfig,
    grid::Tiling,
    level::{
        Goals,
        generate::{Generator, Recipe},
        testing::{any_tiled_level, with_any_ground},
    },
};

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn it_meets_every_rule_that_can_be_met(mut level in any_world(), seed: Option<u64>) {
        level.grid.portals.retain(|portal| !portal.one_way);
        let run = Run::new(Arc::new(level), StrategyConfig { strategy: Strategy::Scout, seed });
        assert_ends_as_it_must(&watched(run, |_| {}));
    }

    #[test]
    fn past_one_way_portals_it_leaves_nothing_in_reach_unseen(
        level in proptest::strategy::Strategy::prop_flat_map(any_tiled_level(), with_any_ground),
    ) {
        let level = Arc::new(Level { goals: Goals::default(), ..level });
        let run = watched(Run::new(Arc::clone(&level), Strategy::Scout), |_| {});
        assert_knows_only_the_truth(&run);
        let flood = Flood::new(&level.grid, run.cell());
        for cell in level.grid.cells().filter(|&cell| flood.moves_to(cell).is_some()) {
            prop_assert!(run.node_at(cell).is_reachable());
        }
    }
}

/// A generated level, with a start and a facing that the seed picks.
fn generated(recipe: Recipe) -> Level {
    let level = recipe.level();
    let open: Vec<Cell> = level.grid.cells().filter(|&cell| level.grid.is_open(cell)).collect();
    let (pick, ways) = (recipe.seed as usize * 7919, recipe.tiling.directions());
    Level { start: open[pick % open.len()], facing: ways[pick % ways.len()], ..level }
}

/// The change in the hidden-goal mean from `classic` to `scout`, in percent. It is taken over
/// levels with about `cells` cells in all, and over at least 24 levels.
fn against_classic(recipe: Recipe, cells: i32) -> f64 {
    let seeds = 0..(cells / (recipe.width * recipe.height)).max(24) as u64;
    let levels: Vec<Level> = seeds.map(|seed| generated(Recipe { seed, ..recipe })).collect();
    let total = |strategy: Strategy| -> f64 {
        let mean = |level| HiddenGoal::measure(level, strategy.into()).mean().unwrap();
        levels.par_iter().map(mean).collect::<Vec<_>>().into_iter().sum()
    };
    100.0 * (total(Strategy::Scout) / total(Strategy::Classic) - 1.0)
}

/// Prints the table of `docs/strategies.md`.
fn assert_no_worse_on_any_generator(kinds: &[(Tiling, i32)], cells: i32) {
    let mut losses = Vec::new();
    for generator in Generator::ALL {
        for loops in [0.0, 0.1] {
            print!("| `{}` | {loops} |", generator.name());
            for &(tiling, side) in kinds {
                let recipe =
                    Recipe { generator, tiling, width: side, height: side, seed: 0, loops };
                let change = against_classic(recipe, cells);
                print!(" {change:+.1}% |");
                losses.extend((change > 0.0).then_some((recipe, change)));
            }
            println!();
        }
    }
    assert_eq!(losses, []);
}

#[test]
fn it_is_no_worse_than_classic_on_small_generated_levels() {
    assert_no_worse_on_any_generator(&[(Tiling::Square, 12)], 10_000);
}

#[test]
#[ignore = "takes two minutes"]
fn it_is_no_worse_than_classic_on_any_size_or_tiling() {
    let squares = [8, 16, 32, 96].map(|side| (Tiling::Square, side));
    let opponents = [(Tiling::Hex, 16), (Tiling::Triangle, 16)];
    assert_no_worse_on_any_generator(&[&squares[..], &opponents].concat(), 40_000);
}

#[test]
fn of_two_like_ways_it_takes_the_cheaper_first() {
    for (row, first) in [("...~~~S......", 7), ("......S~~~...", 5)] {
        let text = format!(r#"(terrain: {{'~': (cost: 9.0)}}, map: ["{row}"])"#);
        let mut run = Run::new(Arc::new(level(&text)), Strategy::Scout);
        while run.moves() == 0 {
            run.step();
        }
        assert_eq!(
            (run.cell().x, run.explorer().choice().explanation().unwrap().title),
            (first, "Best return wins")
        );
    }
}

#[test]
fn seeds_settle_its_ties_either_way() {
    let level = Arc::new(level(r#"(facing: North, map: ["...S..."])"#));
    let goes_left = |&seed: &u64| {
        let config = StrategyConfig { strategy: Strategy::Scout, seed: Some(seed) };
        Run::new(Arc::clone(&level), config).finished().trail()[1].x == 2
    };
    assert!((1..100).contains(&(0..100).filter(goes_left).count()));
}
