//! Waits on a child's pipes with `poll`. That needs no thread, so an exchange of lines costs little
//! more than its two system calls, and the log keeps its order among the requests.

use std::{
    io::{self, ErrorKind, Read, Write},
    os::fd::AsFd,
    process::{ChildStderr, ChildStdin, ChildStdout},
    time::Duration,
};

use rustix::event::{PollFd, PollFlags, Timespec, poll};

use super::output::{CHUNK, Output};

/// Each pipe is `None` once it is closed.
pub(in crate::solver) struct Pipes {
    input: Option<ChildStdin>,
    out: Option<ChildStdout>,
    err: Option<ChildStderr>,
    /// What the child's input had no room for yet.
    unsent: Vec<u8>,
    buffer: Vec<u8>,
}

impl Pipes {
    pub fn new(input: ChildStdin, out: ChildStdout, err: ChildStderr) -> io::Result<Self> {
        rustix::io::ioctl_fionbio(&input, true)?;
        let (input, out, err) = (Some(input), Some(out), Some(err));
        Ok(Self { input, out, err, unsent: Vec::new(), buffer: vec![0; CHUNK] })
    }

    /// Queues bytes for the child. The next [`Self::wait`] writes them.
    pub fn send(&mut self, bytes: &[u8]) {
        if self.input.is_some() {
            self.unsent.extend_from_slice(bytes);
        }
    }

    pub fn unsent(&self) -> usize {
        self.unsent.len()
    }

    /// The bytes that the child has yet to read.
    pub fn unread(&self) -> usize {
        let in_pipe = self.input.as_ref().and_then(|input| rustix::io::ioctl_fionread(input).ok());
        self.unsent.len() + in_pipe.unwrap_or_default() as usize
    }

    pub fn close_input(&mut self) {
        self.flush();
        self.input = None;
    }

    /// Whether the child has closed its standard output.
    pub fn is_closed(&self) -> bool {
        self.out.is_none()
    }

    pub fn flush(&mut self) {
        let Some(input) = self.input.as_mut().filter(|_| !self.unsent.is_empty()) else { return };
        match input.write(&self.unsent) {
            Ok(count) => drop(self.unsent.drain(..count)),
            Err(error)
                if matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::Interrupted) => {}
            Err(_) => (self.input, self.unsent) = (None, Vec::new()),
        }
    }

    /// Replaces `output` with what the child writes next, waiting for at most `longest`.
    pub fn wait(&mut self, longest: Duration, output: &mut Output) {
        self.flush();
        output.out.clear();
        output.err.clear();
        let pipes = [
            (self.out.as_ref().map(AsFd::as_fd), PollFlags::IN),
            (self.err.as_ref().map(AsFd::as_fd), PollFlags::IN),
            (
                self.input.as_ref().filter(|_| !self.unsent.is_empty()).map(AsFd::as_fd),
                PollFlags::OUT,
            ),
        ];
        let mut polled: Vec<PollFd> = pipes
            .iter()
            .filter_map(|&(pipe, flags)| Some(PollFd::from_borrowed_fd(pipe?, flags)))
            .collect();
        // An interrupted wait reports no pipe as ready, and the caller waits again.
        let _ = poll(&mut polled, Timespec::try_from(longest).ok().as_ref());
        let mut events = polled.iter().map(|pipe| !pipe.revents().is_empty());
        let [has_out, has_err, _] =
            pipes.map(|(pipe, _)| pipe.is_some() && events.next() == Some(true));
        if has_out {
            read(&mut self.out, &mut self.buffer, &mut output.out);
        }
        if has_err {
            read(&mut self.err, &mut self.buffer, &mut output.err);
        }
    }
}

fn read(pipe: &mut Option<impl Read>, buffer: &mut [u8], into: &mut Vec<u8>) {
    match pipe.as_mut().map(|pipe| pipe.read(buffer)) {
        Some(Ok(count @ 1..)) => into.extend_from_slice(&buffer[..count]),
        Some(Err(error)) if error.kind() == ErrorKind::Interrupted => {}
        _ => *pipe = None,
    }
}
