//! Doors, rotors, and walls that are toggled in mid-run.

use super::{tilings::assert_ends_as_it_must, *};
use crate::{
    explore::Decision,
    grid::{Direction, Door},
    level::testing::{any_changing_level, any_tiled_level},
};

/// Steps to the end, and checks each move against the world as it stood. It calls `meddle` between
/// each choice and its move, which is where the window makes its toggles.
pub(super) fn watched(mut run: Run, mut meddle: impl FnMut(&mut Run)) -> Run {
    for _ in 0..50_000 {
        if run.outcome().is_some() {
            return run;
        }
        run.sense_grid();
        let decision = run.choose();
        if decision != Decision::Stop {
            meddle(&mut run);
        }
        let (from, world) = (run.cell(), run.world().clone());
        run.carry_out(decision);
        if decision == Decision::Jump {
            assert_eq!(world.exit_from(from).map(|exit| exit.0), Some(run.cell()));
        } else if run.cell() != from {
            let side = run.level().grid.tiling().side_toward(from, run.cell()).unwrap();
            assert_eq!(world.barrier(from, side), None);
        }
    }
    panic!("the run does not end");
}

pub(super) fn any_toggle(level: &Level, (x, y, pick): (i32, i32, usize)) -> Toggle {
    let cell = Cell::new(x % level.grid.width(), y % level.grid.height());
    let sides = level.grid.tiling().sides(cell);
    if pick % 3 == 0 {
        Toggle::Block(cell)
    } else {
        Toggle::Wall(cell, sides[pick / 3 % sides.len()])
    }
}

/// The level with every cell and wall that the walker has not sensed turned into its opposite.
pub(super) fn unlike_where_unsensed(level: &Level, walker: &Walker) -> Level {
    let mut other = level.clone();
    for cell in level.grid.cells() {
        if walker.node_at(cell).state == NodeState::Unmapped {
            other.grid.set_solid(cell, level.grid.is_open(cell));
        }
        for &side in level.grid.tiling().sides(cell) {
            if walker.connection(cell, side) == Connection::Unknown {
                other.grid.set_wall(cell, side, !level.grid.has_wall(cell, side));
            }
        }
    }
    other
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn doors_and_rotors_delay_the_agent_and_never_stop_it(level in any_changing_level()) {
        assert_ends_as_it_must(&watched(Run::new(Arc::new(level), Strategy::Classic), |_| {}));
    }

    #[test]
    fn a_run_with_toggles_ends_and_replays_exactly(
        level in any_changing_level(),
        picks in prop::collection::vec((0..132, 0..132, 0..36usize), 0..60),
    ) {
        let mut toggles = picks.into_iter().map(|pick| any_toggle(&level, pick));
        let run = watched(Run::new(Arc::new(level.clone()), Strategy::Classic), |run| {
            if let Some(toggle) = toggles.next().filter(|&toggle| run.can_toggle(toggle)) {
                run.toggle(toggle);
            }
        });
        let replay = run.restarted().finished();
        prop_assert_eq!((replay.trail(), replay.outcome()), (run.trail(), run.outcome()));
    }

    #[test]
    fn what_has_not_been_sensed_changes_nothing_that_an_agent_does(
        level in prop_oneof![any_tiled_level(), any_changing_level()],
        steps in 1..40usize,
    ) {
        for &strategy in Strategy::ALL {
            let decisions = |level: &Level| {
                let mut run = Run::new(Arc::new(level.clone()), strategy);
                let mut decisions = Vec::new();
                while decisions.len() < steps && run.outcome().is_none() {
                    run.sense_grid();
                    decisions.push(run.choose());
                    run.carry_out(decisions[decisions.len() - 1]);
                }
                (decisions, run)
            };
            let (expected, run) = decisions(&level);
            let other = unlike_where_unsensed(&level, &run);
            prop_assert_eq!(decisions(&other).0, expected);
        }
    }
}

#[test]
fn a_shut_door_is_waited_for_and_each_wait_is_a_move() {
    let mut level = level(r#"(facing: East, map: ["S.G"])"#);
    level.movers.doors.push(Door {
        cell: Cell::new(1, 0),
        side: Direction::East,
        every: 4,
        open: false,
    });
    let run = Run::new(Arc::new(level), Strategy::Classic).finished();
    assert_eq!(run.trail(), [0, 1, 1, 1, 1, 2].map(|x| Cell::new(x, 0)));
}

#[test]
fn an_agent_that_has_seen_a_wall_change_looks_at_the_others_again() {
    let level = Arc::new(level(r#"(facing: West, map: ["G#S......."])"#));
    for (sees_a_change, outcome) in [(false, Outcome::Unreachable), (true, Outcome::Reached)] {
        let mut is_done = false;
        let run = watched(Run::new(Arc::clone(&level), Strategy::Classic), |run| {
            if run.cell().x == 6 && !std::mem::replace(&mut is_done, true) {
                run.toggle(Toggle::Block(Cell::new(1, 0)));
                if sees_a_change {
                    run.toggle(Toggle::Block(Cell::new(9, 0)));
                }
            }
        });
        assert_eq!(run.outcome(), Some(outcome));
        let words = report_of(&run).summary().to_owned();
        assert!(words.contains(if sees_a_change { "walls changed" } else { "did not see" }));
    }
}

#[test]
fn a_toggle_after_a_move_is_replayed_after_that_move() {
    let mut run = Run::new(Arc::new(level(r#"(facing: East, map: ["S..G"])"#)), Strategy::Classic);
    run.step();
    run.toggle(Toggle::Wall(Cell::new(0, 0), Direction::East));
    let run = run.finished();
    assert_eq!(run.outcome(), Some(Outcome::Reached));
    assert_eq!(run.restarted().finished().trail(), run.trail());
}
