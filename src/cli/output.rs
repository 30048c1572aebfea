//! Exit statuses, and printing that survives a closed pipe.

use std::{
    fmt::Display,
    io::{self, BufWriter, ErrorKind, Write},
};

use super::progress::{hidden_during, hidden_during_output};
use crate::{
    level::{Diagnostic, WriteError, printable, printable_json},
    solver::StartError,
};

/// The exit status. With several levels, the highest one is returned.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Status {
    Success = 0,
    NotReached = 1,
    BadInput = 2,
}

#[derive(Debug, thiserror::Error)]
pub(super) enum Failure {
    #[error(transparent)]
    Level(#[from] Diagnostic),
    #[error("{}", printable(&.0.to_string()))]
    Write(#[from] WriteError),
    #[error("no window can open: {}\nhelp: {remedy}", printable(reason))]
    NoWindow { reason: String, remedy: &'static str },
    #[error("{}", printable(.0))]
    Other(String),
    /// A compiler's output keeps its lines.
    #[error("{}", .0.to_string().lines().map(printable).collect::<Vec<_>>().join("\n"))]
    Solver(#[from] StartError),
    #[error("the output cannot be written: {0}")]
    Output(#[from] io::Error),
}

impl Failure {
    pub fn report(self) -> Status {
        match self {
            Self::Output(error) if error.kind() == ErrorKind::BrokenPipe => return Status::Success,
            Self::Level(diagnostic) => tell(diagnostic.styled()),
            other => tell(format_args!("error: {other}")),
        }
        Status::BadInput
    }
}

/// Writes a line of results to standard output.
pub(super) fn print(line: impl Display) -> io::Result<()> {
    hidden_during_output(|| writeln!(anstream::stdout().lock(), "{line}"))
}

/// Writes a whole file to standard output, as it is.
pub(super) fn print_bytes(bytes: &[u8]) -> io::Result<()> {
    hidden_during_output(|| {
        let mut out = io::stdout().lock();
        out.write_all(bytes)?;
        out.flush()
    })
}

/// Streams a line of JSON to standard output, because a long trail can take over 100 MiB.
pub(super) fn print_json(value: &impl serde::Serialize) -> io::Result<()> {
    hidden_during_output(|| {
        let mut out = BufWriter::new(io::stdout().lock());
        value.serialize(&mut serde_json::Serializer::with_formatter(&mut out, PrintableJson))?;
        writeln!(out)?;
        out.flush()
    })
}

struct PrintableJson;

impl serde_json::ser::Formatter for PrintableJson {
    fn write_string_fragment<W: Write + ?Sized>(
        &mut self,
        out: &mut W,
        text: &str,
    ) -> io::Result<()> {
        out.write_all(printable_json(text.to_owned()).as_bytes())
    }
}

/// Writes a line to standard error. A failure is ignored, as there is nowhere to report it.
pub(super) fn tell(line: impl Display) {
    let _ = hidden_during(|| writeln!(anstream::stderr().lock(), "{line}"));
}
