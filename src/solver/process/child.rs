//! A running program, which is ended with all its children when it is dropped.

use std::{
    io,
    process::{Child, Command, ExitStatus, Stdio},
};

use super::{group::Group, pipes::Pipes, usage::Usage};

pub(in crate::solver) struct Process {
    child: Child,
    group: Option<Group>,
    pub pipes: Pipes,
}

impl Process {
    pub fn start(command: &mut Command) -> io::Result<Self> {
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let (group, mut child) = Group::spawn(command)?;
        let (Some(input), Some(out), Some(err)) =
            (child.stdin.take(), child.stdout.take(), child.stderr.take())
        else {
            unreachable!("all three were piped");
        };
        Ok(Self { pipes: Pipes::new(input, out, err)?, child, group: Some(group) })
    }

    /// What it and its children are doing, where the system tells.
    pub fn usage(&self) -> Option<Usage> {
        Usage::of_family(self.child.id())
    }

    /// How the program ended, if it has. Its children are then ended too, so that the pipes hold
    /// all that will ever be written to them.
    pub fn status(&mut self) -> Option<ExitStatus> {
        let status = self.child.try_wait().ok().flatten()?;
        self.group = None;
        Some(status)
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.child.kill();
        self.group = None;
        let _ = self.child.wait();
    }
}

/// Completes "it ...", as in "it exited with status 1".
pub(in crate::solver) fn describe_status(status: ExitStatus) -> String {
    match status.code() {
        Some(code) => format!("exited with status {code}"),
        None => format!("was ended by {}", status.to_string().replace("signal:", "signal")),
    }
}
