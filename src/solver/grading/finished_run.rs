//! One finished run of a solver, and what to say about it.

use crate::{
    level::printable,
    solver::{
        exchange::{Ended, Finish},
        program::StartError,
        rules::Session,
    },
    wording::counted,
};

/// The most lines that are kept of a compiler's output.
const DETAIL_LINES: usize = 12;

pub(crate) struct FinishedRun {
    pub session: Session,
    pub finish: Finish,
}

/// What went wrong, in words that a teacher can pass on. All of it is fit to print.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Trouble {
    pub message: String,
    /// The end of the solver's log, or the start of its compiler's output.
    pub details: Vec<String>,
}

impl FinishedRun {
    /// A contest mouse need never exit, so a limit that it meets after the goal is no failure.
    pub fn is_success(&self) -> bool {
        self.session.outcome().is_success() && self.finish.ended != Ended::Failed
    }

    /// Whether the solver failed or was waited for in vain, whatever it had achieved.
    pub fn has_broken_down(&self) -> bool {
        matches!(self.finish.ended, Ended::Failed | Ended::Timeout)
    }

    /// Sentences on the lines that got no reply and on the crashes, if there were any.
    fn remarks(&self) -> Vec<String> {
        let Self { session, finish } = self;
        let bad_requests = match &finish.bad_requests {
            Some((1, first)) => (!finish.message.contains(first)).then(|| first.clone()),
            Some((count, first)) if finish.message.contains(first) => {
                Some(format!("It wrote {count} lines that got no reply."))
            }
            Some((count, first)) => {
                Some(format!("It wrote {count} lines that got no reply. The first: {first}"))
            }
            None => None,
        };
        let crashes = session.first_crash.map(|moves| {
            let (x, y) = session.arena.place_of(session.trail[moves]);
            let times = match session.crashes {
                1 => "once,".to_owned(),
                count => format!("{count} times, first"),
            };
            let moves = counted(moves, "move");
            format!("It was answered `crash` {times} after {moves}, in its cell ({x}, {y}).")
        });
        bad_requests.into_iter().chain(crashes).collect()
    }

    /// `opening` is a sentence that says what the run came to.
    pub fn trouble(&self, opening: &str) -> Trouble {
        let mut sentences = vec![opening.to_owned()];
        sentences.extend((self.finish.ended != Ended::Goal).then(|| self.finish.message.clone()));
        sentences.extend(self.remarks());
        Trouble { message: sentences.join(" "), details: self.finish.log_tail.clone() }
    }
}

impl From<&StartError> for Trouble {
    fn from(error: &StartError) -> Self {
        let text = error.to_string();
        let mut lines = text.lines().map(printable);
        let message = lines.next().unwrap_or_default();
        Self { message, details: lines.take(DETAIL_LINES).collect() }
    }
}
