//! The loop that drives a run: it pauses, stops where it is told to, and says what each step did.

use std::{
    sync::atomic::{AtomicUsize, Ordering::Relaxed},
    task::Poll,
};

use super::*;
use crate::{
    explore::{Heading, Spot, Step},
    grid::{Direction, Grid},
    level::{Drawing, GoalRule, Goals, generate::Recipe},
    sim::{agent::Motion, run::StepEffect},
    work::Work,
};

const SLICE: u64 = 2000;

fn maze(side: i32) -> Arc<Level> {
    Arc::new(Recipe { width: side, height: side, seed: 1, ..Recipe::default() }.level())
}

/// Advances work in small slices. Fails unless it pauses often and no slice runs far over.
fn in_slices<Output>(mut work: Work<Output>) -> Output {
    for pauses in 0.. {
        let before = work.steps();
        let progress = work.advance(SLICE);
        assert!(work.steps() - before < 15 * SLICE, "a slice took {}", work.steps() - before);
        if let Poll::Ready(output) = progress {
            assert!(pauses >= 5, "it paused only {pauses} times");
            return output;
        }
    }
    unreachable!()
}

/// What a whole run charges to its budget for each move.
fn effort_a_move(level: Arc<Level>, strategy: Strategy) -> u64 {
    let mut run = Run::new(level, strategy);
    let mut work = Work::new(|budget| async move {
        run.play_to_end(&budget).await;
        run.moves()
    });
    let Poll::Ready(moves) = work.advance(u64::MAX) else { panic!("it paused") };
    work.steps() / moves as u64
}

#[test]
fn every_strategy_walks_the_same_trail_in_slices_of_a_bounded_number_of_moves() {
    let level = Arc::new(Level { goals: Goals::default(), ..Level::clone(&maze(40)) });
    for &strategy in Strategy::ALL {
        let mut run = Run::new(Arc::clone(&level), strategy);
        let whole = run.clone().finished();
        let moves = Arc::new(AtomicUsize::new(0));
        let shared = Arc::clone(&moves);
        let mut work = Work::new(|budget| async move {
            let publish = |run: &Run| {
                shared.store(run.moves(), Relaxed);
                false
            };
            run.play_until(publish, &budget).await;
            run
        });
        let sliced = loop {
            let before = moves.load(Relaxed);
            let progress = work.advance(SLICE);
            assert!(moves.load(Relaxed) - before < 300, "{strategy:?}");
            if let Poll::Ready(run) = progress {
                break run;
            }
        };
        assert!(whole.moves() > 1500, "{strategy:?}");
        assert_eq!((sliced.trail(), moves.load(Relaxed)), (whole.trail(), whole.moves()));
    }
}

#[test]
fn strategies_that_plan_harder_charge_more_for_a_move() {
    let mut open = Level::new(Drawing::Walls, Grid::new(100, 100), Cell::new(0, 0));
    open.goals.insert(Cell::new(99, 99), 'G');
    let [classic, scout, flood_fill] = [Strategy::Classic, Strategy::Scout, Strategy::FloodFill]
        .map(|strategy| effort_a_move(Arc::new(open.clone()), strategy));
    assert!(scout > 3 * classic && flood_fill > 3 * classic, "{classic} {scout} {flood_fill}");
}

#[test]
fn par_and_reviews_pause_and_give_what_they_give_in_one_go() {
    let level = maze(60);
    let shared = Arc::clone(&level);
    let par = in_slices(Work::new(|budget| async move { Par::measure(&shared, &budget).await }));
    assert_eq!(par, par_of(&level));

    let level = Arc::new(Level { goals: Goals::default(), ..Level::clone(&level) });
    let (whole, shared) = (review_of_the_ai(Arc::clone(&level)), Arc::clone(&level));
    let ai = in_slices(Work::new(|budget| async move { Review::of_the_ai(shared, &budget).await }));
    assert_eq!((&ai.discovered, ai.forks), (&whole.discovered, whole.forks));

    let (mut run, mut record) = (Run::new(Arc::clone(&level), Strategy::Classic), Vec::new());
    while run.outcome().is_none() {
        run.sense_grid();
        record.push(run.choose());
        run.carry_out(record[record.len() - 1]);
    }
    let player =
        in_slices(Work::new(
            |budget| async move { Review::of_a_player(level, &record, &budget).await },
        ));
    assert_eq!((player.run.trail(), player.forks), (whole.run.trail(), whole.forks));
}

#[test]
fn a_report_pauses_while_it_looks_for_the_shortest_route() {
    let run = Run::new(maze(200), Strategy::Classic).finished();
    let whole = report_of(&run);
    let sliced = in_slices(Work::new(|budget| async move {
        Report::new("test", &run, SensorKind::Grid, &budget).await
    }));
    assert_eq!(sliced, Some(whole));
}

#[test]
fn the_stop_condition_sees_the_start_and_every_step_and_the_run_can_go_on() {
    let mut run = Run::new(Arc::new(level(r#"(facing: East, map: ["S...G"])"#)), Strategy::Classic);
    for (stop_at, expected) in [(2, [0, 1, 2]), (9, [2, 3, 4])] {
        let mut seen = Vec::new();
        let look = |run: &Run| {
            seen.push(run.moves());
            run.moves() == stop_at
        };
        finish(|budget| run.play_until(look, budget));
        assert_eq!(seen, expected);
    }
    assert_eq!(run.outcome(), Some(Outcome::Reached));
}

#[test]
fn the_first_step_to_a_spot_follows_known_ways_only() {
    let mut run = Run::new(Arc::new(level(r#"(facing: East, map: ["S.#."])"#)), Strategy::Classic);
    run.sense_grid();
    let steps = [0, 1, 2, 3].map(|row| run.first_step_to(Spot::new(row, 0)));
    assert_eq!(steps, [None, Some(Step::Side(Heading::Front)), None, None]);
}

#[test]
fn skipping_takes_many_slices_and_stops_on_the_very_move() {
    let mut run = Run::new(maze(40), Strategy::Classic);
    let whole = run.clone().finished();
    let (target, mut slices) = (whole.moves() - 1, 0);
    while !run.skip_toward(target, 100) {
        slices += 1;
    }
    assert!(slices >= target / 10, "{slices}");
    assert_eq!(run.trail(), &whole.trail()[..=target]);
}

#[test]
fn a_step_says_whether_it_moved_bumped_or_took_a_goal() {
    let mut level =
        level(r#"(facing: East, portals: [(from: (2, 0), to: (4, 0))], map: ["SG.#G"])"#);
    level.goal_rule = GoalRule::All;
    let mut run = Run::new(Arc::new(level), Strategy::Classic);
    let effect = |motion, took_goal| StepEffect { motion, took_goal };
    let (ahead, wall) =
        (Step::Side(Heading::Front), Toggle::Wall(Cell::new(1, 0), Direction::East));
    run.sense_grid();
    assert_eq!(run.carry_out(Decision::Look(Heading::Left)), effect(Motion::Turned, false));
    assert_eq!(run.take(ahead), effect(Motion::Moved, true));
    assert_eq!(run.wait(), effect(Motion::Waited, false));
    run.toggle(wall);
    assert_eq!((run.take(ahead), run.moves()), (effect(Motion::Bumped, false), 2));
    run.toggle(wall);
    assert_eq!(run.take(ahead), effect(Motion::Moved, false));
    run.sense_grid();
    assert_eq!(run.take(Step::Portal), effect(Motion::Jumped, true));
    assert_eq!(run.outcome(), Some(Outcome::Reached));
}
