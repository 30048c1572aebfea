//! Ends a process and its children when their owner ends, however it does.
//!
//! They are put in the process group of a small shell script, which waits on a pipe from us. The
//! pipe closes when we drop it, and also when we are killed or crash, which no signal handler could
//! cover. The script then kills its whole group.

use std::{
    io,
    os::unix::process::CommandExt,
    process::{Child, Command, Stdio},
};

/// The variable by which the script finds a child that has left the group, as a daemon does.
const MARK: &str = "PATH_DISCOVERY_SOLVER_RUN";

/// It repeats the search, since a child can start another meanwhile. Only Linux has these files.
const WATCHDOG: &str = r#"
trap '' HUP INT QUIT TERM
read -r _
for round in 1 2 3 4 5 6 7 8; do
    found=$(grep -lsxz "$1=$$" /proc/[0-9]*/environ)
    [ -n "$found" ] || break
    for file in $found; do
        file=${file#/proc/}
        kill -s KILL "${file%/environ}"
    done
done
kill -s KILL 0
"#;

pub(super) struct Group {
    watchdog: Child,
}

impl Group {
    pub fn spawn(command: &mut Command) -> io::Result<(Self, Child)> {
        let mut script = Command::new("/bin/sh");
        script.args(["-c", WATCHDOG, "path-discovery-watchdog", MARK]).process_group(0);
        // The script must not depend on the user's `PATH`.
        script.env("PATH", "/usr/bin:/bin:/run/current-system/sw/bin").env("LC_ALL", "C");
        script.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null());
        let group = Self { watchdog: script.spawn()? };
        let id = group.watchdog.id();
        let child = command.env(MARK, id.to_string()).process_group(id as i32).spawn()?;
        Ok((group, child))
    }
}

impl Drop for Group {
    fn drop(&mut self) {
        // A solver that has stopped its own group has stopped the script too.
        let id = rustix::process::Pid::from_child(&self.watchdog);
        let _ = rustix::process::kill_process(id, rustix::process::Signal::CONT);
        // Waiting closes the script's input first.
        let _ = self.watchdog.wait();
    }
}
