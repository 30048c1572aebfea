//! Runs a compiler or a build command, guarded as a solver is.

use std::{path::Path, time::Duration};

use super::{error::StartError, files, ready::Program};
use crate::{
    clock::Instant,
    level::printable,
    solver::process::{Lines, Output, Process, describe_status},
};

const TICK: Duration = Duration::from_millis(20);
const KEPT_LINES: usize = 1000;
const SHOWN_LINES: usize = 20;
const SHOWN_BYTES: usize = 240;

pub(super) struct Build<'a> {
    /// What is being built, for messages.
    pub file: &'a Path,
    pub limit: Duration,
    pub is_cancelled: &'a dyn Fn() -> bool,
}

impl Build<'_> {
    /// For one compiler, on a machine that is building a whole class.
    pub const FILE_LIMIT: Duration = Duration::from_mins(2);
    /// For a project, which may have dependencies.
    pub const PROJECT_LIMIT: Duration = Duration::from_mins(10);

    /// `take` gets each line of standard output, and says whether it is no message for the user.
    pub fn run(
        &self,
        tool: &Program,
        mut take: impl FnMut(&str) -> bool,
    ) -> Result<(), StartError> {
        let mut command = tool.command();
        // A compiler that is ended cannot remove its own temporary files.
        command.envs(tool.scratch.as_ref().map(|scratch| ("TMPDIR", scratch.path())));
        let mut process = Process::start(&mut command).map_err(|cause| tool.explain(cause))?;
        process.pipes.close_input();
        let (mut out, mut err, mut said) = (Lines::default(), Lines::default(), Vec::new());
        let (since, mut output, mut status) = (Instant::now(), Output::default(), None);
        let ending = loop {
            if (self.is_cancelled)() {
                return Err(StartError::Cancelled);
            }
            process.pipes.wait(TICK, &mut output);
            let (mut new_out, mut new_err) = (&output.out[..], &output.err[..]);
            while let Some(line) = out.next(&mut new_out) {
                if !take(&line.text) {
                    keep(&mut said, &line.text);
                }
            }
            while let Some(line) = err.next(&mut new_err) {
                keep(&mut said, &line.text);
            }
            match status {
                None if since.elapsed() > self.limit => {
                    break format!("was stopped after {} s", self.limit.as_secs());
                }
                None => status = process.status(),
                Some(_) if !output.is_empty() && since.elapsed() <= self.limit => {}
                Some(status) if status.success() => return Ok(()),
                Some(status) => break describe_status(status),
            }
        };
        for line in [out.unfinished(), err.unfinished()].into_iter().flatten() {
            keep(&mut said, &line.text);
        }
        let (file, tool) = (self.file.to_owned(), files::name(tool.path()));
        Err(StartError::Build { file, tool, ending, output: excerpt(&said) })
    }
}

fn keep(said: &mut Vec<String>, line: &str) {
    if said.len() < KEPT_LINES && !line.trim().is_empty() {
        said.push(printable(&line[..line.floor_char_boundary(SHOWN_BYTES)]));
    }
}

/// The lines to show, each after a line end. The first error matters most, and warnings least.
fn excerpt(said: &[String]) -> String {
    let is_error = |line: &String| line.starts_with("error") || line.contains("error:");
    let first = said.iter().position(is_error).unwrap_or(0).saturating_sub(1);
    let rest = &said[first.min(said.len().saturating_sub(SHOWN_LINES))..];
    let more = (rest.len() > SHOWN_LINES).then_some("…");
    let lines = rest.iter().take(SHOWN_LINES).map(String::as_str).chain(more);
    lines.flat_map(|line| ["\n", line]).collect()
}
