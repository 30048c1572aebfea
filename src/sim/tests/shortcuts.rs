//! The fast paths of a run that nobody watches change nothing.

use super::*;
use crate::{
    explore::StrategyConfig,
    grid::Tiling,
    level::{
        GoalRule, Goals,
        generate::{Generator, Recipe},
    },
};

/// Compares a fast run with one that takes no fast path: an explained run always searches breadth
/// first, and a single step always senses.
fn assert_short_cuts_change_nothing(level: Level, config: StrategyConfig) {
    let run = Run::new(Arc::new(level), config);
    let (quick, mut watched) = (run.clone().finished(), run.explained());
    while watched.outcome().is_none() {
        watched.step();
    }
    assert_eq!(quick.trail(), watched.trail());
    assert_eq!(quick.knowledge().reachable(), watched.knowledge().reachable());
    assert_eq!(quick.knowledge().mapped_count(), watched.knowledge().mapped_count());
    assert_eq!(quick.rays(), watched.rays());
}

proptest! {
    #![proptest_config(seeded(90))]

    #[test]
    fn a_run_to_the_end_walks_as_an_explained_one_steps(
        generator in prop::sample::select(&[Generator::Pillars, Generator::Caves, Generator::Rooms, Generator::Prim][..]),
        tiling in prop::sample::select(&[Tiling::Square, Tiling::Square, Tiling::Square, Tiling::Hex][..]),
        strategy in prop::sample::select(&[Strategy::Classic, Strategy::Classic, Strategy::Nearest][..]),
        (width, height, loops, depth) in (30..70, 30..70, 0.0..0.6, 1..6u8),
        (has_goals, places) in any::<(bool, [prop::sample::Index; 6])>(),
        seed: u64,
        lots: Option<u64>,
    ) {
        let recipe = Recipe { generator, tiling, width, height, seed, loops };
        let mut level = Level { goals: Goals::default(), depth, ..recipe.level() };
        if has_goals {
            // A goal that is seen before it is due lies far off when its turn comes.
            level.goal_rule = GoalRule::InOrder;
            let open: Vec<_> = level.grid.cells().filter(|&cell| level.grid.is_open(cell)).collect();
            for (mark, place) in ('1'..).zip(places) {
                level.goals.insert(*place.get(&open), mark);
            }
        }
        assert_short_cuts_change_nothing(level, StrategyConfig { strategy, seed: lots });
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn so_does_every_strategy_among_portals_and_doors(
        level in baselines::any_world(),
        strategy in prop::sample::select(Strategy::ALL),
        seed: Option<u64>,
    ) {
        assert_short_cuts_change_nothing(level, StrategyConfig { strategy, seed });
    }
}
