//! Each strategy explains its choices in its own words.

use super::*;
use crate::explore::StrategyConfig;

#[test]
fn each_strategy_words_its_first_choice_at_a_fork() {
    let level = Arc::new(level(r#"(sensors: (depth: 1), map: ["..S..G"])"#));
    let first = |strategy, seed| {
        let mut run = Run::new(Arc::clone(&level), StrategyConfig { strategy, seed }).explained();
        assert_eq!(run.explorer().choice().explanation(), None);
        run.step();
        run.explorer().choice().explanation().unwrap()
    };
    for (strategy, seed, title, has_values) in [
        (Strategy::Classic, None, "First found wins", true),
        (Strategy::Published, Some(1), "Drawn by lot", true),
        (Strategy::Scout, None, "Best return wins", true),
        (Strategy::Nearest, None, "Nearest frontier", false),
        (Strategy::DepthFirst, None, "Deeper", false),
        (Strategy::WallFollower, None, "A hand on the wall", false),
        (Strategy::FloodFill, None, "Told the goal", false),
        (Strategy::Random, None, "A random step", false),
    ] {
        let explanation = first(strategy, seed);
        assert_eq!((explanation.title, explanation.has_values), (title, has_values));
    }
    assert_eq!(
        first(Strategy::Classic, None).reason,
        "2 candidates were 1 step away and worth 9 each. 0,-1 was found first."
    );
}
