//! Ten times the cells cost about ten times the work, which is counted and never timed.

use super::*;
use crate::{
    grid::Grid,
    level::{Drawing, GoalRule, generate::Recipe},
    sim::bench::levels::{row, with_numbered_goals},
};

const MOST_GROWTH: f64 = 15.0;

/// The planning work of a run that reaches its goals, with one more for each move.
fn work(level: Level, strategy: Strategy) -> f64 {
    let run = Run::new(Arc::new(level), strategy).finished();
    assert_eq!(run.outcome(), Some(Outcome::Reached));
    run.explorer().effort() as f64 + run.moves() as f64
}

fn assert_grows_in_step(levels: [Level; 2], strategy: Strategy) {
    let rule = levels[0].goal_rule;
    let [small, large] = levels.map(|level| work(level, strategy));
    assert!(large <= MOST_GROWTH * small, "{strategy:?}, {rule:?}: {small} and then {large}");
}

#[test]
fn many_goals_on_open_ground() {
    for rule in [GoalRule::All, GoalRule::InOrder] {
        for strategy in [Strategy::Classic, Strategy::FloodFill] {
            let open = |side| Level::new(Drawing::Blocks, Grid::new(side, side), Cell::new(0, 0));
            let levels = [100, 316].map(|side| with_numbered_goals(open(side), rule, 1));
            assert_grows_in_step(levels, strategy);
        }
    }
}

#[test]
fn flood_fill_along_a_row() {
    assert_grows_in_step([200, 2000].map(row), Strategy::FloodFill);
}

#[test]
fn the_way_back_to_a_goal_is_searched_for_once() {
    let there_and_back = |length| {
        let mut level = Level { goal_rule: GoalRule::InOrder, ..row(length) };
        level.goals.insert(Cell::new(length - 1, 0), '1');
        level.goals.insert(Cell::new(1, 0), '2');
        level
    };
    assert_grows_in_step([200, 2000].map(there_and_back), Strategy::Classic);
}

#[test]
fn flood_fill_in_a_maze_does_little_for_each_move() {
    let level = Recipe { width: 160, height: 160, seed: 1, ..Recipe::default() }.level();
    let run = Run::new(Arc::new(level), Strategy::FloodFill).finished();
    assert!(run.explorer().effort() < 100 * run.moves() as u64, "{}", run.explorer().effort());
}
