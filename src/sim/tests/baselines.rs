//! The baselines: the strategies that Path Discovery is measured against.

use proptest::strategy::Strategy as _;

use super::{
    changes::{any_toggle, watched},
    tilings::assert_ends_as_it_must,
    *,
};
use crate::{
    explore::StrategyConfig,
    level::{
        GoalRule,
        generate::Recipe,
        testing::{any_changing_level, any_tiled_level, with_any_ground},
    },
};

const THOROUGH: [Strategy; 3] = [Strategy::Nearest, Strategy::DepthFirst, Strategy::FloodFill];

pub(super) fn any_world() -> impl proptest::strategy::Strategy<Value = Level> {
    let levels = || prop_oneof![any_tiled_level(), any_changing_level()];
    prop_oneof![levels(), levels().prop_flat_map(with_any_ground)]
}

fn finished(text: &str, config: impl Into<StrategyConfig>) -> Run {
    watched(Run::new(Arc::new(level(text)), config), |_| {})
}

fn columns(run: &Run) -> Vec<i32> {
    run.trail().iter().map(|cell| cell.x).collect()
}

fn words(run: &Run) -> String {
    report_of(run).summary().to_owned()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_thorough_baselines_meet_every_rule_that_can_be_met(mut level in any_world(), seed: Option<u64>) {
        level.grid.portals.retain(|portal| !portal.one_way);
        for strategy in THOROUGH {
            let run = Run::new(Arc::new(level.clone()), StrategyConfig { strategy, seed });
            assert_ends_as_it_must(&watched(run, |_| {}));
        }
    }

    #[test]
    fn the_others_end_rightly_or_give_up(mut level in any_world(), seed: Option<u64>) {
        level.grid.portals.retain(|portal| !portal.one_way);
        // A strategy that is added later is among these.
        let tested_elsewhere = [&THOROUGH[..], &[Strategy::Classic, Strategy::Published, Strategy::Scout]].concat();
        for &strategy in Strategy::ALL.iter().filter(|strategy| !tested_elsewhere.contains(strategy)) {
            let run = watched(Run::new(Arc::new(level.clone()), StrategyConfig { strategy, seed }), |_| {});
            if run.outcome() != Some(Outcome::GaveUp) {
                assert_ends_as_it_must(&run);
            }
        }
    }

    #[test]
    fn every_strategy_ends_among_toggles_and_portals_and_replays_exactly(
        level in any_world(),
        seed: Option<u64>,
        strategy in prop::sample::select(Strategy::ALL),
        picks in prop::collection::vec((0..132, 0..132, 0..36usize), 0..40),
    ) {
        let mut toggles = picks.into_iter().map(|pick| any_toggle(&level, pick));
        let run = watched(Run::new(Arc::new(level.clone()), StrategyConfig { strategy, seed }), |run| {
            assert!(!run.explorer().choice().ranking().is_empty());
            if let Some(toggle) = toggles.next().filter(|&toggle| run.can_toggle(toggle)) {
                run.toggle(toggle);
            }
        });
        let replay = run.restarted().explained().finished();
        prop_assert_eq!((replay.trail(), words(&replay)), (run.trail(), words(&run)));
    }

    #[test]
    fn advice_is_classics_whatever_the_strategy(level in any_world(), strategy in prop::sample::select(Strategy::ALL)) {
        let mut runs = [Strategy::Classic, strategy].map(|s| Run::new(Arc::new(level.clone()), s));
        while runs[0].outcome().is_none() && runs[0].moves() < 30 {
            let advice = runs.each_mut().map(|run| {
                run.sense_grid();
                let advice = run.advise();
                run.carry_out(advice);
                advice
            });
            prop_assert_eq!(advice[0], advice[1]);
        }
    }
}

#[test]
fn nearest_leaves_out_what_depth_first_walks() {
    let room = r#"(facing: East, map: ["S...", "....", "...."])"#;
    let [nearest, depth_first] =
        [Strategy::Nearest, Strategy::DepthFirst].map(|s| finished(room, s));
    assert_eq!(depth_first.knowledge().walked_count(), 12);
    assert!(nearest.knowledge().walked_count() < 12 && nearest.knowledge().reachable().len() == 12);
    assert_eq!(nearest.explorer().choice().explanation().unwrap().title, "Nearest frontier");
}

#[test]
fn depth_first_goes_straight_on_and_then_back_to_the_last_fork() {
    let run = finished(r##"(facing: East, map: ["S....", "#.#.#"])"##, Strategy::DepthFirst);
    assert_eq!(columns(&run)[..11], [0, 1, 2, 3, 4, 3, 3, 3, 2, 1, 1]);
    assert_eq!(run.explorer().choice().explanation().unwrap().title, "Backtracking");
}

#[test]
fn the_wall_follower_solves_a_perfect_maze_and_circles_an_island() {
    for seed in 0..5 {
        let maze = Arc::new(Recipe { seed, ..Recipe::default() }.level());
        assert_eq!(
            Run::new(maze, Strategy::WallFollower).finished().outcome(),
            Some(Outcome::Reached)
        );
    }
    let island = r#"(sensors: (depth: 1), map: [".....", ".....", "..G..", ".....", "S...."])"#;
    let run = finished(island, Strategy::WallFollower);
    assert_eq!(
        (run.outcome(), run.moves(), run.trail()[1]),
        (Some(Outcome::GaveUp), 16, Cell::new(0, 3))
    );
    assert_eq!(
        words(&run),
        "It had gone right round its wall after 16 moves, although the goal is 4 from the start."
    );
}

#[test]
fn the_wall_follower_takes_a_portal_once_it_has_gone_round() {
    let text = r#"(portals: [(from: (1, 0), to: (4, 0))], facing: East, map: ["S..#.G"])"#;
    assert_eq!(columns(&finished(text, Strategy::WallFollower)), [0, 1, 2, 1, 0, 1, 4, 5]);
}

#[test]
fn flood_fill_heads_for_a_goal_that_it_cannot_see() {
    let text = r#"(sensors: (depth: 1), map: ["....S....G"])"#;
    assert_eq!(columns(&finished(text, Strategy::FloodFill)), [4, 5, 6, 7, 8, 9]);
    assert_eq!(finished(text, Strategy::Classic).trail()[1].x, 3);
}

#[test]
fn random_follows_its_seed_which_is_0_by_default_and_gives_up_in_time() {
    let room = r#"(map: ["S....", ".....", ".....", "....."])"#;
    let trail =
        |seed| finished(room, StrategyConfig { strategy: Strategy::Random, seed }).trail().to_vec();
    assert!(trail(None) == trail(Some(0)) && trail(None) != trail(Some(1)));

    // Behind the portal it never gets back to the cell that it has left unexplored.
    let trap = r#"(portals: [(from: (1, 0), to: (4, 0), one_way: true)], map: [".S.#.."])"#;
    let runs = (0..9).map(|seed| {
        finished(trap, StrategyConfig { strategy: Strategy::Random, seed: Some(seed) })
    });
    let trapped = runs.into_iter().find(|run| run.outcome() == Some(Outcome::GaveUp)).unwrap();
    assert_eq!(trapped.moves(), 500);
}

#[test]
fn the_words_count_the_goals_where_the_rule_asks_for_several() {
    let told = |map: &str| {
        let mut level = level(&format!(r#"(facing: East, map: ["{map}"])"#));
        level.goal_rule = GoalRule::InOrder;
        words(&Run::new(Arc::new(level), Strategy::Nearest).finished())
    };
    assert_eq!(
        told("S21"),
        "It took 3 moves to reach all 2 goals in order. With a map, the shortest route takes 3."
    );
    assert_eq!(
        told("S13#2"),
        "After 4 moves it has seen all that it can reach, and no goal that is due is there. It \
         took 1 of the 3 goals."
    );
}
