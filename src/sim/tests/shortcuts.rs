//! The short cuts of a run that nobody watches change nothing.

use super::*;
use crate::{
    explore::Tactics,
    grid::Tiling,
    level::{
        Goals,
        generate::{Algorithm, Recipe},
    },
};

proptest! {
    #![proptest_config(seeded(60))]

    /// An explained run always searches outward, and a step always senses.
    #[test]
    fn a_run_to_the_end_walks_as_an_explained_one_steps(
        algorithm in prop::sample::select(&[Algorithm::Pillars, Algorithm::Caves, Algorithm::Rooms, Algorithm::Prim][..]),
        tiling in prop::sample::select(&[Tiling::Square, Tiling::Square, Tiling::Square, Tiling::Hex][..]),
        strategy in prop::sample::select(&[Strategy::Classic, Strategy::Classic, Strategy::Nearest][..]),
        (width, height, loops, depth) in (30..70, 30..70, 0.0..0.6, 1..6u8),
        seed: u64,
        lots: Option<u64>,
    ) {
        let recipe = Recipe { algorithm, tiling, width, height, seed, loops };
        let level = Level { goals: Goals::default(), depth, ..recipe.level() };
        let run = Run::new(Arc::new(level), Tactics { strategy, seed: lots });
        let (quick, mut watched) = (run.clone().finished(), run.explained());
        while watched.outcome().is_none() {
            watched.step();
        }
        prop_assert_eq!(quick.trail(), watched.trail());
        prop_assert_eq!(quick.knowledge().reachable(), watched.knowledge().reachable());
        prop_assert_eq!(quick.knowledge().mapped_count(), watched.knowledge().mapped_count());
        prop_assert_eq!(quick.rays(), watched.rays());
    }
}
