//! Waits on a child's pipes with a thread for each, on systems that cannot poll them.
#![cfg_attr(unix, allow(dead_code, reason = "on Unix, only this file's test uses it"))]

use std::{
    io::{self, Read, Write},
    process::{ChildStderr, ChildStdin, ChildStdout},
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering::Relaxed},
        mpsc::{self, Receiver, RecvTimeoutError, Sender, SyncSender},
    },
    thread,
    time::Duration,
};

use super::output::{CHUNK, Output};

enum Arrival {
    Out(Vec<u8>),
    Err(Vec<u8>),
    OutClosed,
}

pub(in crate::solver) struct Pipes {
    input: Option<Sender<Vec<u8>>>,
    arrivals: Receiver<Arrival>,
    queued: Vec<u8>,
    /// The bytes that the writing thread has been given and has yet to write.
    in_flight: Arc<AtomicUsize>,
    is_closed: bool,
}

impl Pipes {
    pub fn new(mut input: ChildStdin, out: ChildStdout, err: ChildStderr) -> io::Result<Self> {
        // The channel is bounded, so a child that floods it is made to wait.
        let (to_arrivals, arrivals) = mpsc::sync_channel(4);
        let (to_input, inputs) = mpsc::channel::<Vec<u8>>();
        let in_flight = Arc::new(AtomicUsize::new(0));
        let (from_err, unwritten) = (to_arrivals.clone(), Arc::clone(&in_flight));
        thread::Builder::new().spawn(move || forward(err, Arrival::Err, &from_err))?;
        thread::Builder::new().spawn(move || {
            forward(out, Arrival::Out, &to_arrivals);
            let _ = to_arrivals.send(Arrival::OutClosed);
        })?;
        thread::Builder::new().spawn(move || {
            for bytes in inputs {
                let _ = input.write_all(&bytes);
                unwritten.fetch_sub(bytes.len(), Relaxed);
            }
        })?;
        Ok(Self {
            input: Some(to_input),
            arrivals,
            queued: Vec::new(),
            in_flight,
            is_closed: false,
        })
    }

    /// Queues bytes for the child. The next [`Self::wait`] writes them.
    pub fn send(&mut self, bytes: &[u8]) {
        self.queued.extend_from_slice(bytes);
    }

    pub fn unsent(&self) -> usize {
        self.queued.len() + self.in_flight.load(Relaxed)
    }

    /// The bytes that the child is known not to have read.
    pub fn unread(&self) -> usize {
        self.unsent()
    }

    pub fn close_input(&mut self) {
        self.flush();
        self.input = None;
    }

    /// Whether the child has closed its standard output.
    pub fn is_closed(&self) -> bool {
        self.is_closed
    }

    pub fn flush(&mut self) {
        let bytes = std::mem::take(&mut self.queued);
        if let Some(input) = self.input.as_ref().filter(|_| !bytes.is_empty()) {
            self.in_flight.fetch_add(bytes.len(), Relaxed);
            let _ = input.send(bytes);
        }
    }

    /// Replaces `output` with what the child writes next, waiting for at most `longest`.
    pub fn wait(&mut self, longest: Duration, output: &mut Output) {
        self.flush();
        *output = Output::default();
        match self.arrivals.recv_timeout(longest) {
            Ok(Arrival::Out(bytes)) => output.out = bytes,
            Ok(Arrival::Err(bytes)) => output.err = bytes,
            Ok(Arrival::OutClosed) => self.is_closed = true,
            Err(RecvTimeoutError::Disconnected) => thread::sleep(longest),
            Err(RecvTimeoutError::Timeout) => {}
        }
    }
}

fn forward(mut pipe: impl Read, wrap: fn(Vec<u8>) -> Arrival, arrivals: &SyncSender<Arrival>) {
    let mut buffer = vec![0; CHUNK];
    while let Ok(count @ 1..) = pipe.read(&mut buffer)
        && arrivals.send(wrap(buffer[..count].to_vec())).is_ok()
    {}
}

#[cfg(all(test, unix))]
mod tests {
    use std::process::{Command, Stdio};

    use super::*;

    #[test]
    fn more_than_a_pipe_holds_goes_through_in_both_directions() {
        let mut command = Command::new("sh");
        command.args(["-c", "echo hello >&2; cat"]).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut child = command.stderr(Stdio::piped()).spawn().unwrap();
        let (input, out, err) = (child.stdin.take(), child.stdout.take(), child.stderr.take());
        let mut pipes = Pipes::new(input.unwrap(), out.unwrap(), err.unwrap()).unwrap();
        pipes.send(&vec![b'x'; 1_000_000]);
        pipes.close_input();
        let (mut output, mut all) = (Output::default(), Output::default());
        while !pipes.is_closed() || all.err.len() < 6 {
            pipes.wait(Duration::from_millis(10), &mut output);
            all.out.append(&mut output.out);
            all.err.append(&mut output.err);
        }
        assert_eq!((all.out.len(), &all.err[..]), (1_000_000, &b"hello\n"[..]));
        assert!(child.wait().unwrap().success());
    }
}
