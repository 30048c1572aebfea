//! Answers a solver's requests until it ends or breaks a limit.

use std::{collections::VecDeque, ops::ControlFlow};

use super::{
    finish::{Ended, Finish, Limits},
    listener::Listener,
    silence::{Silence, TICK},
    verdict::{self, Verdict, exited, stopped},
};
use crate::{
    clock::Instant,
    level::printable,
    solver::{
        process::{Line, Lines, Output, Process},
        program::{Program, StartError},
        protocol::{BadRequest, Request},
        rules::{Reply, Session},
    },
};

/// A line with no end ends the run at this length, and so do replies that are never read.
const MOST_BYTES: usize = 4 << 20;
/// Once a solver has written this much since its last reply, it is read slowly.
const FLOOD_BYTES: usize = 8 << 20;
/// A log that is flooded between requests never times out, so it has a limit: this many mebibytes,
/// and one more for every four cells.
const LOG_MEBIBYTES: usize = 64;
/// One request can cross the level, so the trail needs a limit of its own.
const MOST_MOVES: usize = 8_000_000;
const TAIL_LINES: usize = 12;
const SHOWN_CHARS: usize = 200;

/// Starts the program, and plays the session with it. No process is left when this returns.
pub(crate) fn exchange(
    program: &Program,
    session: &mut Session,
    limits: Limits,
    listener: &mut impl Listener,
) -> Result<Finish, StartError> {
    let mut referee = Referee {
        process: program.start()?,
        most_requests: limits.requests_in(&session.arena.level.grid),
        session,
        limits,
        listener,
        requests: 0,
        since_reply: Silence::new(),
        bad_requests: None,
        first_refused: None,
        log: Lines::default(),
        log_bytes: 0,
        tail: VecDeque::new(),
    };
    let ControlFlow::Break((ended, mut message)) = referee.run();
    if let Some(refusal) = referee.first_refused.as_ref().filter(|_| ended == Ended::Failed) {
        message = format!("{message} {refusal}");
    }
    if ended == Ended::Goal {
        referee.let_exit();
    }
    if referee.log.unfinished_length() > 0 {
        referee.take_log(b"\n");
    }
    let log_tail = referee.tail.iter().map(|line| printable(line)).collect();
    Ok(Finish {
        ended,
        message,
        log_tail,
        requests: referee.requests,
        bad_requests: referee.bad_requests,
    })
}

struct Referee<'a, L> {
    process: Process,
    session: &'a mut Session,
    limits: Limits,
    listener: &'a mut L,
    requests: u64,
    most_requests: u64,
    since_reply: Silence,
    bad_requests: Option<(usize, String)>,
    first_refused: Option<String>,
    log: Lines,
    /// The size of the log up to the last reply.
    log_bytes: usize,
    tail: VecDeque<String>,
}

impl<L: Listener> Referee<'_, L> {
    fn run(&mut self) -> ControlFlow<Verdict, std::convert::Infallible> {
        let (mut lines, mut output) = (Lines::default(), Output::default());
        let (mut status, mut last_tick) = (None, Instant::now());
        loop {
            if self.session.is_over() {
                return ControlFlow::Break(stopped(Ended::Goal));
            }
            // A closed output mostly means that the process is about to exit.
            let is_ending = status.is_some() || self.process.pipes.is_closed();
            self.process.pipes.wait(if is_ending { TICK / 50 } else { TICK }, &mut output);
            self.since_reply.bytes += output.out.len() + output.err.len();
            self.since_reply.log_bytes += output.err.len();
            self.take_log(&output.err);
            let mut input = &output.out[..];
            while let Some(line) = lines.next(&mut input) {
                self.take_line(&line)?;
            }
            // What it wrote before it exited is answered first, so no result depends on timing.
            if let Some(status) = status.filter(|_| output.is_empty()) {
                return ControlFlow::Break(exited(status, &lines));
            }
            let is_tick = last_tick.elapsed() >= TICK;
            if is_tick || is_ending {
                status = status.or_else(|| self.process.status());
            }
            if is_tick {
                last_tick = Instant::now();
                self.listener.tick(self.session).map_break(stopped)?;
                if self.since_reply.observe(|| self.process.usage()) {
                    self.listener.idle();
                }
                let (silence, timeout) = (&self.since_reply, self.limits.timeout);
                if silence.exceeds(timeout) {
                    let verdict = verdict::timed_out(timeout, silence, &lines, &self.process);
                    return ControlFlow::Break(verdict);
                }
            }
            self.check_floods(&lines)?;
        }
    }

    fn take_log(&mut self, mut input: &[u8]) {
        while let Some(line) = self.log.next(&mut input) {
            let shown = &line.text[..line.text.floor_char_boundary(SHOWN_CHARS)];
            self.listener.log(shown);
            let oldest = (self.tail.len() == TAIL_LINES).then(|| self.tail.pop_front());
            let mut kept = oldest.flatten().unwrap_or_default();
            shown.clone_into(&mut kept);
            self.tail.push_back(kept);
        }
    }

    fn take_line(&mut self, line: &Line) -> ControlFlow<Verdict> {
        let request = line.text.parse().and_then(|request| match request {
            Request::Question(_) | Request::Movement(_) if line.is_cut => Err(BadRequest::TooLong),
            request => Ok(request),
        });
        let is_spent = self.requests == self.most_requests;
        let (reply, flow) = match request {
            Ok(Request::Draw(draw)) => {
                self.since_reply.draws += 1;
                self.listener.draw(draw);
                return ControlFlow::Continue(());
            }
            Ok(_) if is_spent => {
                return ControlFlow::Break(verdict::spent(self.requests, line, &self.process));
            }
            Ok(Request::Question(question)) => match self.session.answer(question) {
                Ok(reply) => {
                    let flow = self.listener.question(&line.text, &reply, self.session);
                    (reply, flow)
                }
                Err(objection) => return self.refuse(line, objection),
            },
            Ok(Request::Movement(movement)) => {
                let reply = self.session.act(movement);
                if self.listener.holds_replies() {
                    self.process.pipes.flush();
                }
                (
                    <&str>::from(reply).into(),
                    self.listener.movement(&line.text, movement, reply, self.session),
                )
            }
            Err(objection) => return self.refuse(line, objection),
        };
        if self.first_refused.is_none() && reply == <&str>::from(Reply::Refused) {
            self.first_refused = Some(verdict::refused(line));
        }
        self.process.pipes.send(reply.as_bytes());
        self.process.pipes.send(b"\n");
        self.log_bytes = self.log_bytes.saturating_add(self.since_reply.log_bytes);
        (self.requests, self.since_reply) = (self.requests + 1, Silence::new());
        flow.map_break(stopped)?;
        if self.session.is_over() {
            ControlFlow::Break(stopped(Ended::Goal))
        } else if self.session.moves() > MOST_MOVES + 4 * self.session.sight.findable {
            ControlFlow::Break((
                Ended::Limit,
                format!("It was stopped after {} moves.", self.session.moves()),
            ))
        } else {
            ControlFlow::Continue(())
        }
    }

    fn refuse(&mut self, line: &Line, objection: BadRequest) -> ControlFlow<Verdict> {
        let message = verdict::no_reply(line, objection);
        self.listener.bad_request(&message);
        self.bad_requests.get_or_insert_with(|| (0, message.clone())).0 += 1;
        self.since_reply.bad_request = Some(message);
        ControlFlow::Continue(())
    }

    fn check_floods(&self, lines: &Lines) -> ControlFlow<Verdict> {
        let mebibytes = MOST_BYTES >> 20;
        let most_log = LOG_MEBIBYTES + self.session.arena.level.grid.cell_count() / 4;
        let message = if lines.unfinished_length() > MOST_BYTES {
            format!("It was stopped after it wrote {mebibytes} MiB with no line end.")
        } else if self.process.pipes.unsent() > MOST_BYTES {
            "It was stopped, since it does not read its replies.".to_owned()
        } else if self.log_bytes >> 20 >= most_log {
            format!("It was stopped after it wrote {most_log} MiB to its log.")
        } else {
            if self.since_reply.bytes > FLOOD_BYTES {
                std::thread::sleep(TICK / 10);
            }
            return ControlFlow::Continue(());
        };
        ControlFlow::Break((Ended::Limit, message))
    }

    /// Closes the solver's input, and gives it a moment to exit by itself.
    fn let_exit(&mut self) {
        self.process.pipes.close_input();
        let (since, mut output) = (Instant::now(), Output::default());
        // One that goes on asking has not noticed, and never will.
        let mut bytes = 0;
        while since.elapsed() < self.limits.grace && bytes < 4096 {
            let has_exited = self.process.status().is_some();
            self.process.pipes.wait(TICK / 50, &mut output);
            self.take_log(&output.err);
            bytes += output.out.len();
            if has_exited && output.is_empty() {
                break;
            }
        }
    }
}
