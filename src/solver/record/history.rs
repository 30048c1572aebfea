//! The record of a run, which grows while the solver runs.

use std::collections::VecDeque;

use super::canvas::{Change, SolverDrawing};
use crate::{
    grid::Cell,
    sim::Outcome,
    solver::{
        exchange::Finish,
        protocol::Movement,
        rules::{Pose, Reply, Session, Statistics},
    },
};

/// Beyond this many lines, the log loses its oldest.
const MOST_LOG_LINES: usize = 100_000;

/// A movement, and the mouse after it. The first step of a record is the start, with no movement.
#[derive(Clone, Copy, Debug)]
pub(crate) struct RecordedStep {
    pub movement: Option<(Movement, Reply)>,
    pub pose: Pose,
    pub outcome: Outcome,
    pub statistics: Statistics,
    pub lowest_score: f32,
    pub moves: usize,
    pub turns: usize,
    pub crashes: usize,
    pub visited: usize,
    pub found: usize,
}

impl RecordedStep {
    pub(super) fn of(session: &Session, movement: Option<(Movement, Reply)>) -> Self {
        Self {
            movement,
            pose: session.pose,
            outcome: session.outcome(),
            statistics: session.statistics,
            lowest_score: session.lowest_score,
            moves: session.moves(),
            turns: session.turns(),
            crashes: session.crashes,
            visited: session.sight.visited,
            found: session.sight.found,
        }
    }

    pub fn is_reset(&self) -> bool {
        self.movement == Some((Movement::AckReset, Reply::Ack))
    }

    pub fn is_crash(&self) -> bool {
        matches!(self.movement, Some((_, Reply::Crash)))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LogKind {
    /// A line of the solver's standard error.
    Printed,
    /// A request with its reply.
    Request,
    /// A crash, a refusal, or a line that got no reply.
    Trouble,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct LogLine {
    /// The line came after this many steps.
    pub step: usize,
    pub kind: LogKind,
    pub text: String,
}

#[derive(Debug, Default)]
pub(crate) struct Record {
    pub steps: Vec<RecordedStep>,
    pub trail: Vec<Cell>,
    pub(super) changes: Vec<Change>,
    pub(super) log: VecDeque<LogLine>,
    /// How the run ended, or why it could not begin.
    pub finish: Option<Result<Finish, String>>,
}

impl Record {
    /// Moves everything from `later` to the end of this record.
    pub(super) fn append(&mut self, later: &mut Self) {
        self.steps.append(&mut later.steps);
        self.trail.append(&mut later.trail);
        self.changes.append(&mut later.changes);
        self.log.append(&mut later.log);
        self.log.drain(..self.log.len().saturating_sub(MOST_LOG_LINES));
        self.finish = self.finish.take().or(later.finish.take());
    }

    /// Makes `drawing` what it was just before the movement that follows `step`. Returns whether that
    /// changed it.
    pub fn draw(&self, step: usize, drawing: &mut SolverDrawing) -> bool {
        drawing.show(
            &self.changes[..self.changes.partition_point(|change| change.step as usize <= step)],
        )
    }

    /// The log as it was just before the movement that follows `step`.
    pub fn log_until(&self, step: usize) -> impl DoubleEndedIterator<Item = &LogLine> {
        self.log.range(..self.log.partition_point(|line| line.step <= step))
    }
}
