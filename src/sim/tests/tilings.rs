//! Other tilings, several goals, diagonal sensors and seeds.

use super::*;
use crate::{
    explore::StrategyConfig,
    grid::Direction,
    level::{GoalRule, testing::any_tiled_level},
};

/// Checks a finished run against a flood of its level, with every door open.
pub(super) fn assert_ends_as_it_must(run: &Run) {
    let level = run.level();
    let flood = Flood::new(&level.grid, level.start);
    let in_reach = level.goals.cells().filter(|&goal| flood.moves_to(goal).is_some()).count();
    let needed = if level.goal_rule == GoalRule::Any { 1 } else { level.goals.len() };
    if level.goals.is_empty() || in_reach < needed {
        let outcome = if level.goals.is_empty() { Outcome::Explored } else { Outcome::Unreachable };
        assert_eq!(run.outcome(), Some(outcome));
        let cells = level.grid.cells().filter(|&cell| flood.moves_to(cell).is_some());
        assert_eq!(run.knowledge().reachable().len(), cells.count());
        return;
    }
    assert_eq!(run.outcome(), Some(Outcome::Reached));
    assert!(level.shortest_route().unwrap().len() <= run.trail().len());
    // The trail meets the rule with its last cell, and not before.
    let order =
        |cell: &Cell| level.goals.mark(*cell).filter(|_| level.goal_rule == GoalRule::InOrder);
    let mut left: Vec<Cell> = level.goals.cells().collect();
    for cell in run.trail() {
        assert!(level.goals.len() - left.len() < needed);
        let first = left.iter().map(order).min().unwrap();
        left.retain(|goal| goal != cell || order(goal) != first);
    }
    assert_eq!(level.goals.len() - left.len(), needed);
}

proptest! {
    #![proptest_config(seeded(900))]

    #[test]
    fn classic_meets_every_rule_that_can_be_met_and_knows_nothing_false(level in any_tiled_level(), seed: Option<u64>) {
        let mut run = Run::new(Arc::new(level.clone()), StrategyConfig { strategy: Strategy::Classic, seed });
        while run.outcome().is_none() {
            run.step();
            assert_knows_only_the_truth(&run);
            prop_assert!(run.moves() < 2000);
        }
        for step in run.trail().windows(2) {
            prop_assert!(level.grid.steps(step[0]).any(|(_, next)| next == step[1]));
        }
        assert_ends_as_it_must(&run);
        prop_assert_eq!(run.restarted().finished().trail().to_vec(), run.trail());
    }
}

#[test]
fn diagonal_sensors_show_the_side_walls_of_the_cells_ahead() {
    let mut level = level(r##"(map: ["#.#", "G.#", "#.#", "#S#"])"##);
    for is_on in [false, true] {
        level.diagonal_sensors = is_on;
        let mut run = Run::new(Arc::new(level.clone()), Strategy::Classic);
        run.sense_grid();
        let wall = run.connection(Cell::new(1, 0), Direction::East);
        assert_eq!(wall, if is_on { Connection::Blocked } else { Connection::Unknown });
        assert_eq!(run.knowledge().has_seen_goal(), is_on);
    }
}

#[test]
fn seeds_settle_a_tie_either_way_about_as_often() {
    let level = Arc::new(level(r#"(map: ["...S..."])"#));
    let goes_left = |&seed: &u64| {
        let config = StrategyConfig { strategy: Strategy::Classic, seed: Some(seed) };
        Run::new(Arc::clone(&level), config).finished().trail()[1].x == 2
    };
    assert!((70..130).contains(&(0..200).filter(goes_left).count()));
}
