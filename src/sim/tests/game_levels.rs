//! The built-in games are fair.

use std::collections::HashSet;

use super::{games::go_to, *};
use crate::level::builtin;

#[test]
fn the_built_in_hunt_can_be_lost_and_can_be_won_with_three_stars() {
    let level = Arc::new(builtin::find("treasure-hunt").unwrap().level());
    let par = par_of(&level);
    let mut idle = Run::new(Arc::clone(&level), Strategy::Classic);
    while idle.outcome().is_none() {
        idle.wait();
    }
    assert_eq!((idle.outcome(), par.stars(Outcome::Lost, 0)), (Some(Outcome::Lost), 0));

    let told = Run::new(level, Strategy::FloodFill).finished();
    assert_eq!((told.outcome(), par.stars(Outcome::Won, told.moves())), (Some(Outcome::Won), 3));
}

fn night_watch() -> Run {
    Run::new(Arc::new(builtin::find("night-watch").unwrap().level()), Strategy::Classic)
}

#[test]
fn the_night_watch_catches_a_runner_even_on_the_shortest_route() {
    assert_eq!(night_watch().finished().outcome(), Some(Outcome::Caught));
    let mut run = night_watch();
    for &cell in &run.level().shortest_route().unwrap()[1..] {
        if run.outcome().is_none() {
            go_to(&mut run, cell);
        }
    }
    assert_eq!(run.outcome(), Some(Outcome::Caught));
}

#[test]
fn the_night_watch_can_be_passed_unheard_and_unseen_within_par() {
    let par = par_of(night_watch().level());
    // Guards who have noticed nothing are where the time puts them, so one run a cell is enough.
    let mut runs = vec![night_watch()];
    for _ in 0..par.three_stars / 2 {
        let (mut taken, mut onward) = (HashSet::new(), Vec::new());
        for run in &runs {
            let steps = run.level().grid.steps(run.cell()).map(|(_, next)| next);
            for cell in steps.chain([run.cell()]) {
                let mut run = run.clone();
                run.wait();
                if run.outcome().is_none() {
                    go_to(&mut run, cell);
                }
                let is_unnoticed = run.guards().iter().all(|g| g.noises_heard() + g.chases() == 0);
                match run.outcome() {
                    Some(Outcome::Reached) if is_unnoticed => return,
                    None if is_unnoticed && taken.insert(cell) => onward.push(run),
                    _ => {}
                }
            }
        }
        runs = onward;
    }
    panic!("no way to sneak through in {} moves", par.three_stars);
}
