//! Whether a process and its children are computing or waiting. Only Linux tells.

use std::{fs, time::Duration};

/// The unit of the times in `/proc`, which is the same on every common kernel.
const CLOCK_TICK: Duration = Duration::from_millis(10);
/// This keeps a look cheap, however many threads and children there are.
const MOST_THREADS: usize = 256;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(in crate::solver) struct Usage {
    pub processor_time: Duration,
    /// A thread is running, or waits only for a processor or the disk.
    pub is_working: bool,
}

impl Usage {
    pub(super) fn of_family(id: u32) -> Option<Self> {
        if !cfg!(target_os = "linux") {
            return None;
        }
        let of_process = |id| Self::parse(&fs::read(format!("/proc/{id}/stat")).ok()?);
        of_process(id)?;
        let (mut family, mut pending, mut room) = (Self::default(), vec![id], MOST_THREADS);
        while let Some(id) = pending.pop().filter(|_| room > 0) {
            family.processor_time += of_process(id).unwrap_or_default().processor_time;
            let threads = fs::read_dir(format!("/proc/{id}/task")).into_iter().flatten().flatten();
            for thread in threads.take(room) {
                let read = |name| fs::read(thread.path().join(name)).unwrap_or_default();
                family.is_working |= Self::parse(&read("stat")).is_some_and(|one| one.is_working);
                let children = String::from_utf8(read("children")).unwrap_or_default();
                pending.extend(children.split(' ').filter_map(|id| id.parse::<u32>().ok()));
                room -= 1;
            }
        }
        Some(family)
    }

    /// Reads a `stat` file. Its times include those of the children that have ended.
    fn parse(stat: &[u8]) -> Option<Self> {
        // The program's name comes before, in brackets, and may hold any byte.
        let after_name = stat.rsplit(|&byte| byte == b')').next()?;
        let mut fields = str::from_utf8(after_name).ok()?.split_whitespace();
        let is_working = matches!(fields.next()?, "R" | "D");
        let ticks = fields.skip(10).take(4).filter_map(|field| field.parse::<u32>().ok());
        Some(Self { processor_time: ticks.map(|ticks| CLOCK_TICK * ticks).sum(), is_working })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_programs_name_cannot_shift_the_fields() {
        let usage = Usage::parse(b"7 (a) S \xff) R 1 7 7 0 -1 0 90 0 0 0 100 20 3 4 20 0 1");
        let processor_time = Duration::from_millis(1270);
        assert_eq!(usage, Some(Usage { processor_time, is_working: true }));
    }
}
