//! Each built-in level shows what its description says.

use std::{collections::HashSet, sync::Arc};

use crate::{
    explore::{Choice, Connection, Heading, NodeState, Spot, Strategy},
    level::{Level, builtin},
    sim::{Outcome, Run},
};

fn start(id: &str, strategy: Strategy) -> Run {
    Run::new(Arc::new(builtin::find(id).unwrap().level()), strategy)
}

/// Returns the finished run, its trail in the agent's own coordinates, and each fresh choice with
/// the spot where it was made.
fn watch(id: &str) -> (Run, Vec<Spot>, Vec<(Spot, Choice)>) {
    let mut run = start(id, Strategy::Classic);
    let mut choices = Vec::new();
    while run.outcome().is_none() {
        let (spot, is_choosing) = (run.explorer().spot(), run.explorer().route().len() == 0);
        run.step();
        choices.extend(is_choosing.then(|| (spot, run.explorer().choice().clone())));
    }
    let trail = run.trail().iter().map(|&cell| run.frame().spot(cell)).collect();
    (run, trail, choices)
}

fn choice_at(choices: &[(Spot, Choice)], spot: Spot) -> &Choice {
    &choices.iter().find(|(at, _)| *at == spot).unwrap().1
}

#[test]
fn choices_ties_at_the_fork_and_skips_a_corridor_to_known_ground() {
    let (run, trail, choices) = watch("choices");
    assert_eq!(
        choice_at(&choices, Spot::new(3, 0)).explanation().unwrap().title,
        "First found wins"
    );
    let columns: Vec<i32> = trail[3..9].iter().map(|spot| spot.column).collect();
    assert_eq!(columns, [0, -1, -2, -1, 0, 1]);
    assert_eq!(choice_at(&choices, Spot::new(3, -2)).ranking()[0].spot, Spot::new(3, 1));

    let corridor = Spot::new(6, 1);
    assert_eq!(run.knowledge().node(corridor).state, NodeState::Reachable);
    assert!(run.knowledge().value_terms(corridor).all(|(_, term)| term == 0));
    assert!(trail.contains(&Spot::new(5, 1)) && trail.contains(&Spot::new(7, 1)));
    assert_eq!((run.outcome(), trail.last()), (Some(Outcome::Reached), Some(&Spot::new(10, 2))));
}

#[test]
fn pocket_is_sensed_first_but_loses_on_value() {
    let (run, trail, choices) = watch("pocket");
    let choice = choice_at(&choices, Spot::new(2, -5));
    let &[onward, pocket] = choice.ranking() else { panic!("two candidates at the mouth") };
    assert_eq!(
        (choice.explanation().unwrap().title, pocket.spot),
        ("Highest value wins", Spot::new(2, -4))
    );
    assert!(pocket.number < onward.number && !trail.contains(&pocket.spot));

    // The dead end was seen to its end from the fork, and is still walked to its last cell.
    assert!(trail.windows(3).any(|steps| steps[1] == Spot::new(0, -8) && steps[0] == steps[2]));
    assert_eq!(run.outcome(), Some(Outcome::Reached));
}

#[test]
fn cycles_closes_each_loop_once_and_never_circles() {
    let (run, trail, choices) = watch("cycles");
    let knowledge = run.knowledge();
    let connections = (knowledge.reachable().iter())
        .flat_map(|&spot| {
            [Heading::Front, Heading::Right].map(|h| knowledge.node(spot).connection(h))
        })
        .filter(|&connection| connection == Connection::Connected)
        .count();
    let loops_closed = connections + 1 - knowledge.reachable().len();
    assert!(loops_closed >= 3, "{loops_closed}");

    let goes_back = choices.iter().filter(|(_, choice)| choice.ranking()[0].steps > 1).count();
    assert!(goes_back >= 2, "{goes_back}");

    // To circle would be to come back to a cell without having walked a new one in between.
    let (mut walked, mut since_new_cell) = (HashSet::new(), HashSet::new());
    for spot in trail {
        if walked.insert(spot) {
            since_new_cell.clear();
        }
        assert!(since_new_cell.insert(spot), "{spot}");
    }
    assert_eq!(run.outcome(), Some(Outcome::Reached));
}

#[test]
fn last_look_parts_the_two_strategies() {
    let (run, _, choices) = watch("last-look");
    assert!(
        choices.iter().any(|(_, choice)| choice.explanation().unwrap().title == "The last look")
    );
    assert_eq!(run.outcome(), Some(Outcome::Reached));
    assert_eq!(start("last-look", Strategy::Published).finished().outcome(), Some(Outcome::GaveUp));
}

#[test]
fn only_the_sealed_level_has_no_way_to_its_goal() {
    let is_game = |level: Level| level.rival.is_some() || !level.guards.is_empty();
    for builtin in builtin::all().filter(|builtin| !is_game(builtin.level())) {
        let expected = if builtin.id == "sealed" { Outcome::Unreachable } else { Outcome::Reached };
        let run = start(builtin.id, Strategy::Classic).finished();
        assert_eq!(run.outcome(), Some(expected), "{}", builtin.id);
    }
}
