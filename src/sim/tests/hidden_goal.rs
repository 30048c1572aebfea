//! The hidden-goal mean, against the runs that it stands for.

use super::{baselines::any_world, *};
use crate::{
    grid::Grid,
    level::{Drawing, Goals, testing::any_tiled_level},
};

fn measure(text: &str, strategy: Strategy) -> HiddenGoal {
    HiddenGoal::measure(&level(text), strategy.into())
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn it_is_the_mean_of_a_run_to_each_cell(level in any_tiled_level(), strategy in prop::sample::select(Strategy::ALL)) {
        let flood = Flood::new(&level.grid, level.start);
        let goals = level.grid.cells().filter(|&cell| cell != level.start && flood.moves_to(cell).is_some());
        let moves: Vec<_> = goals.map(|goal| {
            let level = Level { goals: Goals::from_iter([goal]), ..level.clone() };
            let run = Run::new(Arc::new(level), strategy).finished();
            (run.outcome() == Some(Outcome::Reached)).then(|| run.moves())
        }).collect();
        let hidden = HiddenGoal::measure(&level, strategy.into());
        prop_assert_eq!((hidden.cells, hidden.found), (moves.len(), moves.iter().flatten().count()));
        let total = moves.iter().copied().sum::<Option<usize>>().filter(|_| !moves.is_empty());
        prop_assert_eq!(hidden.mean(), total.map(|total| total as f64 / moves.len() as f64));
    }

    #[test]
    fn doors_and_portals_never_make_it_beat_the_shortest_routes(level in any_world()) {
        let flood = Flood::new(&level.grid, level.start);
        let shortest: f64 = level.grid.cells().filter_map(|cell| flood.moves_to(cell)).map(f64::from).sum();
        let hidden = HiddenGoal::measure(&level, Strategy::Classic.into());
        if let Some(mean) = hidden.mean() {
            prop_assert!((shortest / hidden.cells as f64..20_000.0).contains(&mean));
        } else {
            prop_assert!(hidden.cells == 0 || level.grid.portals.iter().any(|portal| portal.one_way));
        }
    }
}

#[test]
fn a_portal_counts_as_one_move() {
    let text = r#"(facing: East, portals: [(from: (1, 0), to: (3, 0))], map: ["S.#.."])"#;
    assert_eq!(measure(text, Strategy::Classic).mean(), Some(2.0));
}

#[test]
fn a_strategy_that_misses_a_cell_has_no_mean() {
    let hidden = measure(r#"(map: [".", "S", "."])"#, Strategy::Published);
    assert_eq!((hidden.cells, hidden.found, hidden.mean()), (2, 1, None));
}

#[test]
fn in_a_large_level_one_who_is_told_the_goal_gets_an_even_sample() {
    let level = Level::new(Drawing::Walls, Grid::new(513, 1), Cell::new(0, 0));
    let hidden = HiddenGoal::measure(&level, Strategy::FloodFill.into());
    // Every second cell, from 2 to 512.
    assert_eq!((hidden.cells, hidden.mean()), (256, Some(257.0)));
}
