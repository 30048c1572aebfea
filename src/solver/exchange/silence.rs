//! The time since a solver's last reply, and how much of it was the solver's own.

use std::time::Duration;

use crate::{clock::Instant, solver::process::Usage};

/// How often the referee looks up from the pipes.
pub(super) const TICK: Duration = Duration::from_millis(50);
/// A longer gap between two looks means that we were held up, or the whole machine was.
const LONGEST_GAP: Duration = Duration::from_millis(250);
/// However busy the machine is, a silence ends after this many times the timeout.
const MOST_STRETCH: u32 = 20;
/// Where the system does not tell, a solver is taken to be idle after this long.
const SEEMS_IDLE: Duration = Duration::from_secs(1);

/// What has happened since the last reply.
pub(super) struct Silence {
    /// The bytes on both pipes, and those of the log alone.
    pub bytes: usize,
    pub log_bytes: usize,
    pub draws: usize,
    pub bad_request: Option<String>,
    last_look: Instant,
    length: Duration,
    /// The length, without the time in which the solver waited for a processor.
    charged: Duration,
    /// The processor time at the last look, and what was used since the first.
    processor_time: Option<Duration>,
    used: Duration,
}

impl Silence {
    pub fn new() -> Self {
        Self {
            bytes: 0,
            log_bytes: 0,
            draws: 0,
            bad_request: None,
            last_look: Instant::now(),
            length: Duration::ZERO,
            charged: Duration::ZERO,
            processor_time: None,
            used: Duration::ZERO,
        }
    }

    /// Counts the time since the last look. Returns whether the solver was idle in it.
    pub fn observe(&mut self, usage: impl FnOnce() -> Option<Usage>) -> bool {
        let gap = self.last_look.elapsed();
        if gap < TICK / 2 {
            return false;
        }
        self.last_look += gap;
        self.count(gap.min(LONGEST_GAP), usage())
    }

    fn count(&mut self, gap: Duration, usage: Option<Usage>) -> bool {
        self.length += gap;
        let Some(Usage { processor_time, is_working }) = usage else {
            self.charged += gap;
            return self.length > SEEMS_IDLE;
        };
        let before = self.processor_time.replace(processor_time);
        let used = before.map(|before| processor_time.saturating_sub(before));
        self.used += used.unwrap_or_default();
        self.charged += if is_working { used.unwrap_or_default() } else { gap };
        !is_working && used.is_some_and(|used| used < gap / 4)
    }

    /// Whether the solver is known to have spent most of its time on a processor.
    pub fn is_computing(&self) -> bool {
        self.used > self.charged / 2
    }

    pub fn exceeds(&self, timeout: Duration) -> bool {
        // Several threads can use more processor time than has passed.
        self.charged.min(self.length) > timeout || self.length / MOST_STRETCH > timeout
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The ticks until a timeout of a second, and whether the solver then counts as idle.
    fn timeout_of(usage: impl Fn(u32) -> Option<Usage>) -> (u32, bool) {
        let mut silence = Silence::new();
        let ticks = (1..1000).find_map(|tick| {
            let is_idle = silence.count(TICK, usage(tick));
            silence.exceeds(Duration::from_secs(1)).then_some((tick, is_idle))
        });
        ticks.unwrap()
    }

    #[test]
    fn waiting_for_a_processor_is_not_thinking() {
        let with = |percent: u32, is_working| {
            let time = move |tick| TICK * tick * percent / 100;
            timeout_of(|tick| Some(Usage { processor_time: time(tick), is_working }))
        };
        assert_eq!(with(0, false), (21, true));
        assert_eq!(with(100, true), (22, false));
        assert_eq!(with(800, true), (21, false));
        assert_eq!(with(20, true), (102, false));
        assert_eq!(with(0, true), (401, false));
        assert_eq!(timeout_of(|_| None), (21, true));
    }
}
