//! The solvers that `new-solver` writes.

use std::ops::ControlFlow;

use super::*;
use crate::{
    grid::Tiling,
    level::{Overrides, builtin},
    search::Flood,
    sim::Outcome,
    solver::{
        Arena, Ended, Limits, Listener, Rules, Session, exchange,
        protocol::{Draw, Movement},
        rules::Reply,
    },
};

#[derive(Default)]
struct Watcher {
    presses_reset: bool,
    resets: usize,
    draws: Vec<Draw>,
}

impl Listener for Watcher {
    fn draw(&mut self, draw: Draw) {
        self.draws.push(draw);
    }

    fn movement(
        &mut self,
        _: &str,
        movement: Movement,
        _: Reply,
        run: &mut Session,
    ) -> ControlFlow<Ended> {
        self.resets += usize::from(movement == Movement::AckReset);
        run.is_reset_pending |= run.moves() == 3 && std::mem::take(&mut self.presses_reset);
        ControlFlow::Continue(())
    }
}

/// Runs it, and checks what must hold of every run.
fn run(program: &Program, arena: &Arena, watcher: &mut Watcher) -> Session {
    let (mut session, name) = (Session::new(arena.clone()), &arena.level.name);
    let limits = Limits { timeout: Duration::from_mins(5), ..Limits::default() };
    let finish = exchange(program, &mut session, limits, watcher).unwrap();
    assert!(matches!(finish.ended, Ended::Exited | Ended::Goal), "{name}: {finish:?}");
    assert_eq!((session.crashes, finish.bad_requests), (0, None), "{name}");
    for &draw in &watcher.draws {
        if let Draw::Wall(place, side, _) = draw {
            let cell = arena.cell_at(place).unwrap();
            assert!(!arena.level.grid.can_step(cell, arena.direction(side)), "{name}: {draw:?}");
        }
    }
    session
}

fn solves_the_built_in_levels(file: &str) {
    let program = prepare(file, Path::new("assets/starters")).unwrap();
    let (mut solved, mut resets) = (0, 0);
    let levels = builtin::all().map(|builtin| (builtin.id, builtin.level()));
    for (id, level) in levels.filter(|(_, level)| level.grid.tiling() == Tiling::Square) {
        let arena = |rules| Arena::new(id, &level, true, rules, &Overrides::default());
        let discovery = arena(Rules::Discovery).unwrap();
        for arena in arena(Rules::Contest).iter().chain([&discovery]) {
            let flood = Flood::new(&arena.level.grid, arena.level.start);
            let can_win = arena.level.goals.cells().any(|goal| flood.moves_to(goal).is_some());
            let presses_reset = arena.rules == Rules::Contest;
            let mut watcher = Watcher { presses_reset, ..Watcher::default() };
            let outcome = run(&program, arena, &mut watcher).outcome();
            assert_eq!(outcome == Outcome::Reached, can_win, "{id}, {:?}", arena.rules);
            assert_eq!(watcher.resets, usize::from(presses_reset && !watcher.presses_reset));
            (solved, resets) = (solved + usize::from(can_win), resets + watcher.resets);
        }
        let mut watcher = Watcher::default();
        let session = run(&program, &discovery.without_goals(), &mut watcher);
        assert!(session.sight.has_found_all(), "{id}");
        let labels = watcher.draws.iter().filter(|draw| matches!(draw, Draw::Label(..)));
        assert_eq!(labels.count(), session.sight.findable, "{id}");
    }
    assert!(solved > 40 && resets > 5, "{solved} solved, {resets} resets");
    // With its input closed, it stops at its first request and says nothing more.
    assert_eq!(output_of(&program), "mazeWidth");
}

#[test]
fn the_rust_starter_solves_the_built_in_levels() {
    solves_the_built_in_levels("solver.rs");
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "needs a C compiler")]
fn the_c_starter_solves_the_built_in_levels() {
    solves_the_built_in_levels("solver.c");
}

#[test]
#[ignore = "needs Python"]
fn the_python_starter_solves_the_built_in_levels() {
    solves_the_built_in_levels("solver.py");
}
