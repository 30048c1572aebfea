//! Records a solver on a thread of its own, and lets it go only as far as its watcher has come.
//!
//! The solver is not simply run to its end first, because the user can press Reset on the way.

use std::{
    collections::VecDeque,
    ops::ControlFlow,
    sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError},
    time::Duration,
};

use super::{
    canvas::Canvas,
    history::{LogKind, LogLine, Record, RecordedStep},
};
use crate::{
    level::printable,
    solver::{
        exchange::{Ended, Limits, Listener, exchange},
        program::Solver,
        protocol::{Draw, Movement},
        rules::{Arena, Reply, Session},
    },
    wording::counted,
};

/// The most steps, and changes to the drawing, that a record holds. Each limit is about 100 MB.
const MOST_STEPS: usize = 1_000_000;
const MOST_CHANGES: usize = 4_000_000;
/// Of each kind of line between two movements, the log keeps this many of the first and of the last.
/// The last ones matter, since they hold the error of a solver that fails.
const KEPT_LINES: usize = 150;
/// A solver that asks `wasReset` this often without acting is waiting for the button. Its replies
/// are then slowed, so that it does not use up its requests first.
const IDLE_POLLS: usize = 20;
const POLL_INTERVAL: Duration = Duration::from_millis(50);

#[derive(Default)]
struct Shared {
    /// What the watcher has yet to collect.
    news: Record,
    /// The last movement that may be answered.
    allowed: usize,
    is_reset_pressed: bool,
    is_cancelled: bool,
}

#[derive(Default)]
struct Link {
    shared: Mutex<Shared>,
    changed: Condvar,
}

impl Link {
    fn lock(&self) -> MutexGuard<'_, Shared> {
        self.shared.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn change(&self, change: impl FnOnce(&mut Shared)) {
        change(&mut self.lock());
        self.changed.notify_all();
    }
}

/// The watcher's side of a run. Dropping it ends the solver.
pub(crate) struct Recording {
    pub record: Record,
    link: Arc<Link>,
}

impl Recording {
    /// Also returns the task that runs the solver, which needs a thread of its own.
    pub fn new(
        solver: Solver,
        arena: Arena,
        limits: Limits,
        has_reset_button: bool,
    ) -> (Self, impl FnOnce() + Send) {
        let (link, mut session) = (Arc::new(Link::default()), Session::new(arena));
        let (steps, trail) = (vec![RecordedStep::of(&session, None)], session.trail.clone());
        let recording =
            Self { record: Record { steps, trail, ..Record::default() }, link: Arc::clone(&link) };
        let task = move || {
            let mut recorder = Recorder { has_reset_button, ..Recorder::new(&link, &session) };
            let finish = (solver.prepare(&|| link.lock().is_cancelled))
                .and_then(|program| exchange(&program, &mut session, limits, &mut recorder));
            recorder.end_step();
            recorder.news.finish =
                Some(finish.map_err(|error| error.to_string()).map(|mut finish| {
                    if recorder.is_full() {
                        "It was stopped, since the window can record no more of it."
                            .clone_into(&mut finish.message);
                    }
                    finish
                }));
            link.lock().news.append(&mut recorder.news);
        };
        (recording, task)
    }

    /// Adds to the record what the solver has done since. Returns whether there was anything.
    pub fn collect(&mut self) -> bool {
        let mut news = std::mem::take(&mut self.link.lock().news);
        let is_new = !(news.steps.is_empty()
            && news.changes.is_empty()
            && news.log.is_empty()
            && news.finish.is_none());
        self.record.append(&mut news);
        is_new
    }

    /// Lets the solver have the replies to its movements up to this one, counted from 1.
    pub fn allow(&self, step: usize) {
        self.link.change(|shared| shared.allowed = step);
    }

    /// Raises the flag that `wasReset` reads.
    pub fn press_reset(&self) {
        self.link.change(|shared| shared.is_reset_pressed = true);
    }
}

impl Drop for Recording {
    fn drop(&mut self) {
        self.link.change(|shared| shared.is_cancelled = true);
    }
}

struct Recorder<'link> {
    link: &'link Link,
    arena: Arena,
    canvas: Canvas,
    news: Record,
    step: usize,
    moves: usize,
    changes: usize,
    /// How many lines of each [`LogKind`] this step has had.
    lines: [usize; 3],
    /// The latest lines of each kind that came after the first ones.
    tails: [VecDeque<String>; 3],
    has_reset_button: bool,
    reset_polls: usize,
}

impl<'link> Recorder<'link> {
    fn new(link: &'link Link, session: &Session) -> Self {
        let (arena, canvas) = (session.arena.clone(), Canvas::new(&session.arena.level.grid));
        Self {
            link,
            arena,
            canvas,
            news: Record::default(),
            step: 0,
            moves: 0,
            changes: 0,
            lines: [0; 3],
            tails: Default::default(),
            has_reset_button: false,
            reset_polls: 0,
        }
    }

    fn is_full(&self) -> bool {
        self.step >= MOST_STEPS || self.changes >= MOST_CHANGES
    }

    fn write(&mut self, kind: LogKind, text: &str) {
        self.lines[kind as usize] += 1;
        let tail = &mut self.tails[kind as usize];
        if self.lines[kind as usize] <= KEPT_LINES {
            self.news.log.push_back(LogLine { step: self.step, kind, text: printable(text) });
        } else {
            tail.drain(..tail.len().saturating_sub(KEPT_LINES - 1));
            tail.push_back(text.to_owned());
        }
    }

    fn record_drawing(&mut self) {
        let before = self.news.changes.len();
        self.news.changes.extend(self.canvas.take_changes(self.step));
        self.changes += self.news.changes.len() - before;
    }

    fn end_step(&mut self) {
        self.record_drawing();
        self.reset_polls = 0;
        for kind in [LogKind::Request, LogKind::Trouble, LogKind::Printed] {
            let dropped =
                std::mem::take(&mut self.lines[kind as usize]).saturating_sub(2 * KEPT_LINES);
            let gap = (dropped > 0).then(|| format!("… {} not kept …", counted(dropped, "line")));
            for text in gap.into_iter().chain(self.tails[kind as usize].drain(..)) {
                self.news.log.push_back(LogLine { step: self.step, kind, text: printable(&text) });
            }
        }
    }

    /// Hands over the news, and waits until `step` may be answered.
    fn publish(&mut self, step: usize, session: &mut Session) -> ControlFlow<Ended> {
        let mut shared = self.link.lock();
        shared.news.append(&mut self.news);
        let must_wait = |shared: &mut Shared| shared.allowed < step && !shared.is_cancelled;
        let mut shared =
            self.link.changed.wait_while(shared, must_wait).unwrap_or_else(PoisonError::into_inner);
        session.is_reset_pending |= std::mem::take(&mut shared.is_reset_pressed);
        if shared.is_cancelled || self.is_full() {
            ControlFlow::Break(Ended::Limit)
        } else {
            ControlFlow::Continue(())
        }
    }
}

impl Listener for Recorder<'_> {
    fn log(&mut self, line: &str) {
        self.write(LogKind::Printed, line);
    }

    fn bad_request(&mut self, message: &str) {
        self.write(LogKind::Trouble, message);
    }

    fn draw(&mut self, draw: Draw) {
        self.canvas.draw(&self.arena, draw);
    }

    fn question(
        &mut self,
        request: &str,
        reply: &str,
        session: &mut Session,
    ) -> ControlFlow<Ended> {
        self.write(LogKind::Request, &exchanged(request, reply));
        self.reset_polls += usize::from(request.trim() == "wasReset" && reply == "false");
        if self.has_reset_button && self.reset_polls > IDLE_POLLS && request.trim() == "wasReset" {
            let is_idle = |shared: &mut Shared| !shared.is_reset_pressed && !shared.is_cancelled;
            drop(self.link.changed.wait_timeout_while(self.link.lock(), POLL_INTERVAL, is_idle));
            return self.publish(0, session);
        }
        ControlFlow::Continue(())
    }

    fn movement(
        &mut self,
        request: &str,
        movement: Movement,
        reply: Reply,
        session: &mut Session,
    ) -> ControlFlow<Ended> {
        self.end_step();
        self.step += 1;
        let kind = if reply == Reply::Ack { LogKind::Request } else { LogKind::Trouble };
        self.write(kind, &exchanged(request, reply.into()));
        self.news.steps.push(RecordedStep::of(session, Some((movement, reply))));
        self.news.trail.extend(&session.trail[self.moves + 1..]);
        self.moves = session.moves();
        self.publish(self.step, session)
    }

    fn tick(&mut self, session: &mut Session) -> ControlFlow<Ended> {
        self.record_drawing();
        self.publish(0, session)
    }

    fn holds_replies(&self) -> bool {
        true
    }
}

fn exchanged(request: &str, reply: &str) -> String {
    let request = request.trim();
    format!("{} → {reply}", &request[..request.floor_char_boundary(60)])
}
