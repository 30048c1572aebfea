mod baselines;
mod campaign;
mod changes;
mod driving;
mod explanations;
mod game_levels;
mod games;
mod ground;
mod growth;
mod guards;
mod hidden_goal;
mod hunt;
mod naive;
mod player;
mod results;
mod scout;
mod shortcuts;
mod tilings;
mod trials;

use std::sync::Arc;

use proptest::prelude::*;

use super::{
    Outcome, Report, Run, SensorKind,
    agent::{HEARING, Walker},
    opponents::Mood,
    results::{Par, Review},
    tournament::HiddenGoal,
    world::{Toggle, World},
};
use crate::{
    explore::{Connection, Decision, NodeState, Strategy},
    grid::Cell,
    level::{
        Level,
        testing::{any_level, level, seeded},
    },
    search::Flood,
    work::finish,
};

fn report_of(run: &Run) -> Report {
    finish(|budget| Report::new("test", run, SensorKind::Grid, budget)).unwrap()
}

fn par_of(level: &Level) -> Par {
    finish(|budget| Par::measure(level, budget))
}

fn review_of_the_ai(level: Arc<Level>) -> Review {
    finish(|budget| Review::of_the_ai(level, budget))
}

fn review_of_a_player(level: Arc<Level>, decisions: &[Decision]) -> Review {
    finish(|budget| Review::of_a_player(level, decisions, budget))
}

/// Fails if the run believes anything that a level which stands still contradicts.
pub(crate) fn assert_knows_only_the_truth(run: &Run) {
    let (level, frame, tiling) = (run.level(), run.frame(), run.level().grid.tiling());
    let mut mapped = 0;
    for cell in (-1..=level.grid.height())
        .flat_map(|y| (-1..=level.grid.width()).map(move |x| Cell::new(x, y)))
    {
        let node = run.node_at(cell);
        mapped += usize::from(node.state != NodeState::Unmapped);
        assert_eq!(frame.cell(frame.spot(cell)), cell);
        assert_eq!(node.state == NodeState::Walked, run.trail().contains(&cell));
        let is_waiting = run.world().waiting_goals().contains(cell);
        assert!(cell == run.cell() || node.is_goal == (node.is_reachable() && is_waiting));
        assert!(!node.is_reachable() || level.grid.is_open(cell));
        for (side, across) in tiling.neighbours(cell) {
            let is_open = level.grid.is_open(cell) && level.grid.can_step(cell, side);
            let false_belief = if is_open { Connection::Blocked } else { Connection::Connected };
            assert_ne!(run.connection(cell, side), false_belief, "{cell} toward {side:?}");
            assert_eq!(run.connection(cell, side), run.connection(across, side.opposite()));
        }
    }
    assert_eq!(mapped, run.knowledge().mapped_count());
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn classic_reaches_exactly_the_reachable_goals_and_knows_nothing_false(level in any_level()) {
        let mut run = Run::new(Arc::new(level.clone()), Strategy::Classic);
        while run.outcome().is_none() {
            run.step();
            assert_knows_only_the_truth(&run);
            prop_assert!(run.moves() < 2000);
        }
        for step in run.trail().windows(2) {
            prop_assert!(level.grid.can_step(step[0], step[0].direction_to(step[1]).unwrap()));
        }
        let flood = Flood::new(&level.grid, level.start);
        let reachable: Vec<_> = level.grid.cells().filter(|&c| flood.moves_to(c).is_some()).collect();
        if reachable.iter().any(|&cell| level.goals.contains(cell)) {
            prop_assert_eq!(run.outcome(), Some(Outcome::Reached));
            prop_assert!(level.goals.contains(run.cell()));
        } else {
            let outcome = if level.goals.is_empty() { Outcome::Explored } else { Outcome::Unreachable };
            prop_assert_eq!(run.outcome(), Some(outcome));
            prop_assert_eq!(run.knowledge().reachable().len(), reachable.len());
        }
    }

    #[test]
    fn the_review_of_the_ai_is_its_run(level in baselines::any_world()) {
        let level = Arc::new(level);
        let run = Run::new(Arc::clone(&level), Strategy::Classic).finished();
        let review = review_of_the_ai(level).run;
        prop_assert_eq!((review.trail(), review.outcome()), (run.trail(), run.outcome()));
    }

    #[test]
    fn both_strategies_walk_the_trail_of_a_naive_version(level in any_level(), explained: bool) {
        for strategy in [Strategy::Classic, Strategy::Published] {
            let run = Run::new(Arc::new(level.clone()), strategy);
            let run = if explained { run.explained() } else { run }.finished();
            prop_assert_eq!(run.trail(), naive::trail(&level, strategy == Strategy::Classic));
        }
    }
}

fn report(level: Level) -> Report {
    let run = Run::new(Arc::new(level), Strategy::Classic).finished();
    report_of(&run)
}

#[test]
fn a_run_that_starts_on_its_goal_senses_nothing() {
    let mut level = level(r#"(map: ["S.."])"#);
    level.goals.insert(level.start, 'G');
    let report = report(level);
    assert_eq!((report.outcome, report.moves, report.mapped), (Outcome::Reached, 0, 1));
    assert_eq!(report.shortest, Some(0));
}

#[test]
fn looking_behind_the_start_costs_two_turns_and_no_move() {
    let report = report(level(r#"(map: ["S", "G"])"#));
    assert_eq!((report.outcome, report.moves, report.turns), (Outcome::Reached, 1, 2));
}
