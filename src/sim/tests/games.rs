//! What holds in both games, on any level.

use super::{
    baselines::any_world,
    changes::{any_toggle, unlike_where_unsensed, watched},
    *,
};
use crate::{
    explore::{Decision, Step},
    level::{GoalRule, Guard, testing::any_changing_level},
};

fn open_cell(level: &Level, pick: usize) -> Cell {
    let open: Vec<Cell> = level.grid.cells().filter(|&cell| level.grid.is_open(cell)).collect();
    open[pick % open.len()]
}

prop_compose! {
    fn any_game()(
        mut level in any_world(),
        rival: Option<usize>,
        patrols in prop::collection::vec(prop::collection::vec(any::<usize>(), 1..4), 0..3),
    ) -> Level {
        let rival = rival.filter(|_| level.goal_rule != GoalRule::InOrder);
        level.rival = rival.map(|pick| open_cell(&level, pick));
        for picks in patrols {
            let patrol = picks.into_iter().map(|pick| open_cell(&level, pick)).collect();
            level.guards.push(Guard { patrol });
        }
        level
    }
}

/// Walks into a neighbouring cell as a player does, or waits in its own.
pub(super) fn go_to(run: &mut Run, cell: Cell) {
    let Some(side) = run.level().grid.tiling().side_toward(run.cell(), cell) else {
        run.sense_grid();
        if cell == run.cell() {
            run.wait()
        } else {
            run.take(Step::Portal)
        };
        assert_eq!(cell, run.cell());
        return;
    };
    let heading = run.frame().heading(side);
    run.turn_to(heading);
    run.sense_grid();
    run.take(Step::Side(heading));
}

fn trails(run: &Run) -> Vec<Vec<Cell>> {
    run.other_walkers().chain([&**run]).map(|walker| walker.trail().to_vec()).collect()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_game_ends_among_toggles_and_replays_exactly(
        level in any_game(),
        strategy in prop::sample::select(Strategy::ALL),
        picks in prop::collection::vec((0..132, 0..132, 0..36usize), 0..30),
    ) {
        let mut toggles = picks.into_iter().map(|pick| any_toggle(&level, pick));
        let run = watched(Run::new(Arc::new(level.clone()), strategy), |run| {
            if let Some(toggle) = toggles.next().filter(|&toggle| run.can_toggle(toggle)) {
                run.toggle(toggle);
            }
        });
        let replay = run.restarted().finished();
        prop_assert_eq!((trails(&replay), replay.outcome()), (trails(&run), run.outcome()));
        prop_assert_eq!(report_of(&run).trail, run.trail());
    }

    #[test]
    fn the_others_keep_step_pass_no_wall_or_shut_door_and_catch_whom_they_meet(level in any_game()) {
        let level = Arc::new(level);
        let run = watched(Run::new(Arc::clone(&level), Strategy::Classic), |_| {});
        let mut world = World::new(Arc::clone(&level));
        prop_assert!(run.other_walkers().all(|other| other.moves() == run.moves()));
        for time in 0..run.moves() {
            for other in run.other_walkers() {
                let (from, to) = (other.trail()[time], other.trail()[time + 1]);
                let side = level.grid.tiling().side_toward(from, to);
                prop_assert!(from == to
                    || world.exit_from(from).is_some_and(|(exit, _)| exit == to)
                    || side.is_some_and(|side| world.barrier(from, side).is_none()));
            }
            for guard in run.guards() {
                let (own, guards) = (&run.trail()[time..], &guard.trail()[time..]);
                prop_assert!(own[0] != guards[0] && (own[0], own[1]) != (guards[1], guards[0]));
            }
            world.tick();
        }
        let is_met = run.guards().iter().any(|guard| guard.cell() == run.cell());
        prop_assert_eq!(run.outcome() == Some(Outcome::Caught), is_met);
    }

    #[test]
    fn what_a_guard_or_the_rival_has_not_sensed_changes_nothing_that_it_does(
        mut level in any_changing_level(),
        is_guard: bool,
        picks: [usize; 3],
        moves in 1..40usize,
    ) {
        let patrol = picks.map(|pick| open_cell(&level, pick)).to_vec();
        if is_guard {
            level.guards.push(Guard { patrol });
        } else {
            level.rival = Some(patrol[0]);
        }
        let mut run = Run::new(Arc::new(level.clone()), Strategy::Classic);
        while run.outcome().is_none() && run.moves() < moves {
            run.step();
        }
        let Some(subject) = run.other_walkers().next() else { return Ok(()) };

        // Only the main agent's own way is kept, so that it can make the same moves.
        let mut other = unlike_where_unsensed(&level, subject);
        other.grid.set_solid(level.start, false);
        for step in run.trail().windows(2) {
            if let Some(side) = level.grid.tiling().side_toward(step[0], step[1]) {
                other.grid.set_solid(step[1], false);
                other.grid.set_wall(step[0], side, false);
            }
        }
        let mut again = Run::new(Arc::new(other), Strategy::Classic);
        run.trail()[1..].iter().for_each(|&cell| go_to(&mut again, cell));
        prop_assert_eq!(trails(&again), trails(&run));
        prop_assert_eq!(again.other_walkers().next().unwrap().rays(), subject.rays());
    }

    #[test]
    fn a_review_repeats_a_players_game_with_its_waits(
        level in any_game(),
        picks in prop::collection::vec(0..60usize, 0..60),
    ) {
        let level = Arc::new(level);
        let (mut run, mut record) = (Run::new(Arc::clone(&level), Strategy::Classic), Vec::new());
        let mut picks = picks.into_iter();
        while run.outcome().is_none() {
            run.sense_grid();
            if run.advise() == Decision::Stop {
                break;
            }
            let Some(pick) = picks.next() else {
                run.give_up();
                break;
            };
            let sides = level.grid.tiling().sides(run.cell());
            let heading = run.frame().heading(sides[pick / 4 % sides.len()]);
            let decision = match pick % 4 {
                0 => Decision::Wait,
                _ if run.explorer().can_take(Step::Side(heading)) => Decision::Move(heading),
                _ => Decision::Look(heading),
            };
            record.push(decision);
            run.carry_out(decision);
        }
        let review = review_of_a_player(level, &record);
        prop_assert_eq!((trails(&review.run), review.run.outcome()), (trails(&run), run.outcome()));
        prop_assert_eq!(review.discovered.len(), run.moves() + 1);
    }
}
