//! A solver in a tournament, and its runs on one level.

use std::{
    ops::ControlFlow,
    sync::{Mutex, PoisonError},
};

use super::{
    cores::Core,
    finished_run::{FinishedRun, Trouble},
    score::Score,
};
use crate::{
    solver::{
        exchange::{Ended, Finish, Limits, Listener, exchange},
        program::{Program, StartError},
        protocol::Movement,
        rules::{Arena, Reply, Rules, Session},
    },
    work,
};

/// A solver that has made no request knows nothing of the level, so it would time out on every
/// other level too. It is not started again after this many such runs, unless it has ever spoken.
const MOST_MUTE_RUNS: usize = 2;

/// A level with the name that the results give it.
pub(crate) struct Maze {
    pub name: String,
    pub arena: Arena,
    /// The fewest moves to a goal.
    pub shortest: Option<usize>,
}

impl Maze {
    pub fn new(name: String, arena: Arena) -> Self {
        let route = work::finish(|budget| arena.level.shortest_route_resumable(budget));
        Self { shortest: route.unwrap_or_default().len().checked_sub(1), name, arena }
    }

    /// Whether there is a goal, and no way to it.
    pub fn is_sealed(&self) -> bool {
        self.shortest.is_none() && !self.arena.level.goals.is_empty()
    }
}

pub(crate) struct Entrant {
    name: String,
    program: Result<Program, Trouble>,
    voice: Mutex<Voice>,
}

#[derive(Default)]
struct Voice {
    has_spoken: bool,
    /// The runs that timed out before a first request.
    mute_runs: Vec<Finish>,
}

impl Entrant {
    pub fn new(name: String, program: Result<Program, StartError>) -> Self {
        let program = program.map_err(|error| Trouble::from(&error));
        Self { name, program, voice: Mutex::default() }
    }

    pub(super) fn score(&self, maze: &Maze, limits: Limits, core: &mut Core) -> Score {
        self.try_score(maze, limits, core).unwrap_or_else(|why| {
            Score::not_started(&maze.name, &self.name, &Session::new(maze.arena.clone()), why)
        })
    }

    fn try_score(&self, maze: &Maze, limits: Limits, core: &mut Core) -> Result<Score, Trouble> {
        let own = self.run(maze.arena.clone(), limits, Steward { core, is_search: false })?;
        let mut score = Score::of_solver(&maze.name, &self.name, &own);
        let has_goal = !maze.arena.level.goals.is_empty();
        let is_faulty = own.has_broken_down() || own.finish.bad_requests.is_some();
        let opening = match (score.outcome.is_success(), has_goal) {
            (true, true) => is_faulty.then_some("It reached the goal."),
            (true, false) => is_faulty.then_some("It found every cell."),
            _ if maze.is_sealed() => is_faulty.then_some("No way leads to the goal."),
            (false, true) => Some("It did not reach the goal."),
            (false, false) => Some("It did not find every cell."),
        };
        score.trouble = opening.map(|opening| own.trouble(opening));
        if maze.arena.rules == Rules::Contest {
            return Ok(score);
        }
        // A solver that met no goal has made the very run that it would make with none.
        if !has_goal || maze.is_sealed() || is_mute(&own.finish) {
            return Ok(score.with_search(&own));
        }
        drop(own);
        let steward = Steward { core, is_search: true };
        Ok(score.with_search(&self.run(maze.arena.without_goals(), limits, steward)?))
    }

    fn run(
        &self,
        arena: Arena,
        limits: Limits,
        mut steward: Steward,
    ) -> Result<FinishedRun, Trouble> {
        let program = self.program.as_ref().map_err(Trouble::clone)?;
        let mut session = Session::new(arena);
        let voice = || self.voice.lock().unwrap_or_else(PoisonError::into_inner);
        if let Voice { has_spoken: false, mute_runs } = &*voice()
            && let Some(finish) = mute_runs.get(MOST_MUTE_RUNS - 1)
        {
            return Ok(FinishedRun { session, finish: finish.clone() });
        }
        let finish = exchange(program, &mut session, limits, &mut steward)
            .map_err(|error| Trouble::from(&error))?;
        let mut voice = voice();
        voice.has_spoken |= finish.requests > 0;
        voice.mute_runs.extend(is_mute(&finish).then(|| finish.clone()));
        Ok(FinishedRun { session, finish })
    }
}

fn is_mute(finish: &Finish) -> bool {
    finish.ended == Ended::Timeout && finish.requests == 0
}

/// Frees the core of a solver that waits, and ends a search for hidden goals when all are found.
struct Steward<'a, 'cores> {
    core: &'a mut Core<'cores>,
    is_search: bool,
}

impl Steward<'_, '_> {
    fn check(&self, session: &Session) -> ControlFlow<Ended> {
        if self.is_search && session.sight.has_found_all() {
            ControlFlow::Break(Ended::Goal)
        } else {
            ControlFlow::Continue(())
        }
    }
}

impl Listener for Steward<'_, '_> {
    fn question(&mut self, _: &str, _: &str, session: &mut Session) -> ControlFlow<Ended> {
        self.check(session)
    }

    fn movement(
        &mut self,
        _: &str,
        _: Movement,
        _: Reply,
        session: &mut Session,
    ) -> ControlFlow<Ended> {
        self.check(session)
    }

    fn idle(&mut self) {
        self.core.release();
    }
}
