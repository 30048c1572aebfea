//! One mouse in one maze: the reply to each request, and what the mouse has done.

use std::borrow::Cow;

use super::{
    arena::{Arena, Rules},
    pose::Pose,
    sight::{RAYS, Sight},
    statistics::Statistics,
};
use crate::{
    grid::{Cell, Direction},
    sim::Outcome,
    solver::protocol::{BadRequest, Movement, Question},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Reply {
    Ack,
    Crash,
    /// Discovery rules do not allow the request.
    Refused,
}

#[derive(Clone, Debug)]
pub(crate) struct Session {
    pub arena: Arena,
    pub pose: Pose,
    /// The cells that the mouse has passed through. After a reset it goes on from the start.
    pub trail: Vec<Cell>,
    pub sight: Sight,
    pub statistics: Statistics,
    pub lowest_score: f32,
    pub crashes: usize,
    /// The moves up to the first crash.
    pub first_crash: Option<usize>,
    /// The user has pressed Reset, and the mouse has yet to acknowledge it.
    pub is_reset_pending: bool,
    has_reached: bool,
    eighths_turned: usize,
}

impl Session {
    pub fn new(arena: Arena) -> Self {
        let (level, statistics) = (&*arena.level, Statistics::default());
        let mut session = Self {
            pose: Pose::new(level.start, level.facing),
            trail: vec![level.start],
            sight: Sight::new(level),
            lowest_score: statistics.score(),
            statistics,
            crashes: 0,
            first_crash: None,
            is_reset_pending: false,
            has_reached: level.goals.contains(level.start),
            eighths_turned: 0,
            arena,
        };
        session.sight.visit(session.trail[0], 0);
        session.cast_rays();
        session
    }

    pub fn moves(&self) -> usize {
        self.trail.len() - 1
    }

    /// In quarter turns. An odd eighth counts as one.
    pub fn turns(&self) -> usize {
        self.eighths_turned.div_ceil(2)
    }

    /// Whether the rules have ended the run. Those of a contest never do.
    pub fn is_over(&self) -> bool {
        self.has_reached && self.arena.rules == Rules::Discovery
    }

    pub fn outcome(&self) -> Outcome {
        match self.arena.level.goals.is_empty() {
            _ if self.has_reached => Outcome::Reached,
            true if self.sight.has_found_all() => Outcome::Explored,
            _ => Outcome::GaveUp,
        }
    }

    pub fn answer(&mut self, question: Question) -> Result<Cow<'static, str>, BadRequest> {
        let (level, truth) = (&*self.arena.level, |is: bool| if is { "true" } else { "false" });
        Ok(match (question, self.arena.rules) {
            (Question::Width, Rules::Contest) => level.grid.width().to_string().into(),
            (Question::Height, Rules::Contest) => level.grid.height().to_string().into(),
            (Question::WasReset, Rules::Contest) => truth(self.is_reset_pending).into(),
            (Question::Statistic(name), Rules::Contest) => {
                Statistics::print(self.statistics.get(name)).into()
            }
            (Question::Wall { angle, half_steps }, Rules::Contest)
            | (
                Question::Wall { angle: angle @ (0 | 2 | 6), half_steps: half_steps @ ..=2 },
                Rules::Discovery,
            ) => {
                let mut ahead = self.pose.turned(angle as i8).half_steps(&level.grid);
                let is_blocked = ahead.nth(half_steps as usize - 1).is_none();
                drop(ahead);
                self.cast_rays();
                truth(is_blocked).into()
            }
            (Question::Look | Question::Depth, Rules::Contest) => {
                return Err(BadRequest::DiscoveryOnly);
            }
            (Question::Depth, Rules::Discovery) => level.depth.to_string().into(),
            (Question::Look, Rules::Discovery) => {
                self.cast_rays();
                let facing = self.pose.facing().expect("discovery rules keep the mouse square");
                RAYS.map(|quarters| self.reading(facing.turned(quarters))).join(" ").into()
            }
            (_, Rules::Discovery) => <&str>::from(Reply::Refused).into(),
        })
    }

    /// One word of the reply to `look`.
    fn reading(&self, side: Direction) -> String {
        let (level, from) = (&self.arena.level, self.pose.cell());
        let open = level.grid.clear_steps(from, side, level.depth);
        match (1..=open).find(|&steps| level.goals.contains(from.along(side, steps.into()))) {
            Some(steps) => format!("{open}:{steps}"),
            None => open.to_string(),
        }
    }

    pub fn act(&mut self, movement: Movement) -> Reply {
        let reply = match (movement, self.arena.rules) {
            (Movement::Forward(cells), _) => self.advance(2 * i64::from(cells)),
            (Movement::ForwardHalf(half_steps), Rules::Contest) => self.advance(half_steps.into()),
            (Movement::Turn(eighths), Rules::Contest) | (Movement::Turn(eighths @ (-2 | 2)), _) => {
                self.pose = self.pose.turned(eighths);
                self.eighths_turned += usize::from(eighths.unsigned_abs());
                self.statistics.add_turn();
                self.come_to_rest();
                Reply::Ack
            }
            (Movement::AckReset, Rules::Contest) => {
                self.pose = Pose::new(self.arena.level.start, self.arena.level.facing);
                self.enter(self.pose.cell());
                self.is_reset_pending = false;
                self.statistics.reset();
                Reply::Ack
            }
            (_, Rules::Discovery) => Reply::Refused,
        };
        if reply == Reply::Crash {
            self.crashes += 1;
            self.first_crash.get_or_insert(self.trail.len() - 1);
        }
        reply
    }

    fn advance(&mut self, half_steps: i64) -> Reply {
        let level = std::sync::Arc::clone(&self.arena.level);
        if half_steps < 1 || self.pose.half_step(&level.grid).is_none() {
            return Reply::Crash;
        }
        if self.pose.cell() == level.start {
            self.statistics.open_run();
        }
        // As in mms, a move that is cut short is charged in full.
        self.statistics.add_move(half_steps as f32);
        let mut left = half_steps;
        for (pose, through) in self.pose.half_steps(&level.grid) {
            (self.pose, left) = (pose, left - 1);
            self.enter(through);
            self.enter(pose.cell());
            let is_on_goal = pose.facing().is_some() && level.goals.contains(pose.cell());
            if left == 0 || is_on_goal && self.arena.rules == Rules::Discovery {
                left = 0;
                self.has_reached |= is_on_goal;
                self.cast_rays();
                break;
            }
            self.cast_rays();
        }
        self.come_to_rest();
        if left == 0 { Reply::Ack } else { Reply::Crash }
    }

    fn enter(&mut self, cell: Cell) {
        if self.trail.last() != Some(&cell) {
            self.trail.push(cell);
            self.sight.visit(cell, self.trail.len() - 1);
        }
    }

    /// Rays count on arriving in a cell and whenever the solver senses, but not after each turn.
    /// That is when a strategy casts them, so the same trail earns the same measure.
    fn cast_rays(&mut self) {
        if let Some(facing) = self.pose.facing().filter(|_| !self.is_over()) {
            self.sight.cast_rays(&self.arena.level, self.pose.cell(), facing, self.trail.len() - 1);
        }
    }

    /// Only the cell in which a request ends can finish or abandon a run.
    fn come_to_rest(&mut self) {
        let (level, cell) = (&self.arena.level, self.pose.cell());
        if level.goals.contains(cell) {
            self.has_reached = true;
            self.statistics.finish_run();
        } else if cell == level.start {
            self.statistics.abandon_run();
        }
        let score = self.statistics.score();
        self.lowest_score = self.lowest_score.min(score);
    }
}
