//! The campaign and the daily levels reward skill, and can be won with three stars.

use super::{games::go_to, *};
use crate::{
    explore::StrategyConfig,
    level::{builtin, generate::Day},
    sim::player::reference_run,
};

/// A winning run for each level of the campaign.
const RECORDED_RUNS: &str = include_str!("../../../tests/samples/campaign-runs.txt");
const SEEDS: u64 = 40;

/// In how many of its runs `random` succeeds within this many moves. It is charged nothing for mud.
fn lucky_runs(level: &Arc<Level>, limit: usize) -> usize {
    let is_lucky = |&seed: &u64| {
        let config = StrategyConfig { strategy: Strategy::Random, seed: Some(seed) };
        let mut run = Run::new(Arc::clone(level), config);
        finish(|budget| run.play_until(|run| run.moves() >= limit, budget));
        run.outcome().is_some_and(Outcome::is_success)
    };
    (0..SEEDS).filter(is_lucky).count()
}

/// The moves of `classic`, with the level's opponents or without them, whichever are fewer.
fn classic_moves(level: &Level) -> usize {
    let alone = Level { guards: Vec::new(), ..level.clone() };
    let moves = |level| Run::new(Arc::new(level), Strategy::Classic).finished().moves();
    moves(level.clone()).min(moves(alone))
}

#[test]
fn random_play_meets_the_three_star_limit_in_at_most_one_run_of_twenty() {
    for builtin in builtin::campaign().skip(1) {
        let level = Arc::new(builtin.level());
        let lucky = lucky_runs(&level, par_of(&level).three_stars);
        assert!(lucky * 20 <= SEEDS as usize, "{}: {lucky} of {SEEDS}", builtin.id);
    }
}

#[test]
fn with_a_clue_par_is_a_quarter_below_the_ai_and_the_reference_player_meets_it_at_first_sight() {
    let levels =
        builtin::all().map(builtin::Builtin::level).filter(|it| it.challenge.clue.is_some());
    let levels: Vec<_> = levels.map(Arc::new).collect();
    assert!(levels.len() >= 20);
    for level in levels {
        let (par, classic) = (par_of(&level), classic_moves(&level));
        assert!(4 * par.three_stars <= 3 * classic, "{}: {par:?} and {classic}", level.name);
        let run = finish(|budget| reference_run(Arc::clone(&level), par.three_stars, budget));
        assert_eq!(run.outcome().map(|it| par.stars(it, run.score())), Some(3), "{}", level.name);
    }
}

#[test]
fn a_recorded_run_earns_three_stars_on_every_level() {
    let lines = RECORDED_RUNS.lines().filter(|line| !line.starts_with('#'));
    let runs: Vec<(&str, &str)> = lines.map(|line| line.split_once(' ').unwrap()).collect();
    assert!(runs.iter().map(|run| run.0).eq(builtin::campaign().map(|level| level.id)));
    for (id, trail) in runs {
        let level = Arc::new(builtin::find(id).unwrap().level());
        let (par, mut run) = (par_of(&level), Run::new(level, Strategy::Classic));
        for cell in trail.split(' ').map(|cell| cell.parse().unwrap()) {
            assert_eq!(run.outcome(), None, "{id}");
            go_to(&mut run, cell);
            assert_eq!(run.cell(), cell, "{id}");
        }
        assert_eq!(run.outcome().map(|it| par.stars(it, run.score())), Some(3), "{id}");
    }
}

fn assert_daily_levels_reward_skill(every: usize) {
    let last = Day::from_id("daily-2030-12-31");
    for day in std::iter::successors(last, |day| Some(day.before())).take(1461).step_by(every) {
        let level = Arc::new(day.level());
        let limit = par_of(&level).three_stars;
        assert!(4 * limit <= 3 * classic_moves(&level), "{day}");
        assert!(lucky_runs(&level, limit) * 20 <= SEEDS as usize, "{day}");
    }
}

#[test]
fn a_sample_of_the_daily_levels_reward_skill() {
    assert_daily_levels_reward_skill(49);
}

#[test]
#[ignore = "takes a minute"]
fn all_daily_levels_reward_skill() {
    assert_daily_levels_reward_skill(1);
}
