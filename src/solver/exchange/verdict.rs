//! The sentences that say how a run ended, and why a line got no reply.

use std::{process::ExitStatus, time::Duration};

use super::{finish::Ended, silence::Silence};
use crate::{
    level::printable,
    solver::{
        process::{Line, Lines, Process, describe_status},
        protocol::BadRequest,
    },
    wording::counted,
};

/// A solver that sends a few requests ahead never leaves this many bytes unread.
const NEVER_READS: usize = 1024;

/// How a run ends, and the sentence that says so.
pub(super) type Verdict = (Ended, String);

pub(super) fn stopped(ended: Ended) -> Verdict {
    let message = if ended == Ended::Goal { "It reached the goal." } else { "It was stopped." };
    (ended, message.to_owned())
}

pub(super) fn exited(status: ExitStatus, lines: &Lines) -> Verdict {
    let unfinished = lines
        .unfinished()
        .map(|line| format!(" Its last line, `{}`, has no line end.", quoted(&line)));
    let message = format!("It {}.{}", describe_status(status), unfinished.unwrap_or_default());
    (if status.success() { Ended::Exited } else { Ended::Failed }, message)
}

pub(super) fn refused(line: &Line) -> String {
    format!("Discovery rules answered `{}` with `refused`.", quoted(line))
}

/// `line` is the first request beyond the limit.
pub(super) fn spent(requests: u64, line: &Line, process: &Process) -> Verdict {
    let (requests, next) = (counted(requests as usize, "request"), quoted(line));
    let cause =
        if process.pipes.unread() > NEVER_READS { " It does not read its replies." } else { "" };
    (Ended::Limit, format!("It was stopped at the limit of {requests}, before `{next}`.{cause}"))
}

pub(super) fn timed_out(
    timeout: Duration,
    silence: &Silence,
    lines: &Lines,
    process: &Process,
) -> Verdict {
    let cause = match (&silence.bad_request, lines.unfinished()) {
        // A flood is cut anywhere, so its unfinished line means nothing.
        _ if silence.draws > 10_000 => "It only draws, so it may be stuck in a loop.",
        (Some(message), _) if silence.bytes - silence.log_bytes > 1 << 16 => message,
        (_, Some(line)) => &format!("Its last line, `{}`, has no line end.", quoted(&line)),
        (Some(message), _) => message,
        _ if process.pipes.is_closed() => "It has closed its standard output.",
        _ if process.pipes.unread() > 0 => "It has not read its replies.",
        _ if silence.log_bytes > 1 << 16 => {
            "It only writes to its log, so it may be stuck in a loop."
        }
        _ if silence.is_computing() => "It kept computing, so it may be stuck in a loop.",
        _ => {
            "Its output may be unflushed: flush standard output after each line. Or it is stuck in a loop."
        }
    };
    (Ended::Timeout, format!("It sent no request for {} s. {cause}", timeout.as_secs_f64()))
}

pub(super) fn no_reply(line: &Line, objection: BadRequest) -> String {
    let message = match objection {
        _ if line.text.contains(['\0', char::REPLACEMENT_CHARACTER]) => {
            format!("`{}` got no reply: it is not text", quoted(line))
        }
        BadRequest::Empty => "An empty line got no reply".to_owned(),
        _ => format!("`{}` got no reply: {objection}", quoted(line)),
    };
    if message.ends_with('?') { message } else { message + "." }
}

/// The start of a line, fit to print.
fn quoted(line: &Line) -> String {
    let start = &line.text[..line.text.floor_char_boundary(60)];
    printable(start) + if start.len() < line.text.len() { "…" } else { "" }
}
