//! Ends a process and its children when their owner ends, however it does.
//!
//! On Windows they are put in a job, which the system ends once our handle to it is closed. A
//! browser cannot start a process at all.

use std::{
    io,
    process::{Child, Command},
};

pub(super) struct Group {
    #[cfg(windows)]
    _job: win32job::Job,
}

impl Group {
    #[cfg(windows)]
    pub fn spawn(command: &mut Command) -> io::Result<(Self, Child)> {
        use std::os::windows::io::AsRawHandle;

        let mut limits = win32job::ExtendedLimitInfo::new();
        let job = win32job::Job::create_with_limit_info(limits.limit_kill_on_job_close())?;
        let mut child = command.spawn()?;
        if let Err(error) = job.assign_process(child.as_raw_handle() as isize) {
            // A program that has ended already cannot join a job, and need not.
            if child.try_wait()?.is_none() {
                child.kill()?;
                return Err(error.into());
            }
        }
        Ok((Self { _job: job }, child))
    }

    #[cfg(not(windows))]
    pub fn spawn(command: &mut Command) -> io::Result<(Self, Child)> {
        Ok((Self {}, command.spawn()?))
    }
}
