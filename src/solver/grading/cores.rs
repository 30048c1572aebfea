//! Runs jobs on all cores, and starts another whenever one of them only waits.

use std::{
    sync::{
        Condvar, Mutex, OnceLock, PoisonError,
        atomic::{AtomicUsize, Ordering::Relaxed},
    },
    thread,
};

/// The most jobs that wait without a core. Only on Linux is a waiting solver told from one that
/// computes, so elsewhere these may slow the rest, and are few.
const MOST_WAITING: usize = if cfg!(target_os = "linux") { 32 } else { 4 };
/// Each job holds four open files, of which a process may have as few as 256.
const MOST_CORES: usize = if cfg!(target_os = "linux") { 128 } else { 32 };

struct Cores {
    free: Mutex<usize>,
    freed: Condvar,
}

/// A job's claim on a core, which ends when it is dropped.
pub(super) struct Core<'a>(Option<&'a Cores>);

impl Cores {
    fn claim(&self) -> Core<'_> {
        let free = self.free.lock().unwrap_or_else(PoisonError::into_inner);
        let free = self.freed.wait_while(free, |free| *free == 0);
        *free.unwrap_or_else(PoisonError::into_inner) -= 1;
        Core(Some(self))
    }
}

impl Core<'_> {
    /// Lets another job start. This one goes on beside it.
    pub fn release(&mut self) {
        if let Some(cores) = self.0.take() {
            *cores.free.lock().unwrap_or_else(PoisonError::into_inner) += 1;
            cores.freed.notify_one();
        }
    }
}

impl Drop for Core<'_> {
    fn drop(&mut self) {
        self.release();
    }
}

/// Starts the jobs numbered below `count` in order, and returns their results in that order.
pub(super) fn run_all<Output: Send + Sync>(
    count: usize,
    cores: usize,
    job: impl Fn(usize, &mut Core) -> Output + Sync,
) -> Vec<Output> {
    let free = cores.clamp(1, MOST_CORES);
    let (cores, next) = (Cores { free: free.into(), freed: Condvar::new() }, AtomicUsize::new(0));
    let results: Vec<OnceLock<Output>> = (0..count).map(|_| OnceLock::new()).collect();
    let work = || {
        loop {
            let (mut core, index) = (cores.claim(), next.fetch_add(1, Relaxed));
            let Some(result) = results.get(index) else { break };
            result.get_or_init(|| job(index, &mut core));
        }
    };
    thread::scope(|scope| {
        for _ in 1..count.min(free + MOST_WAITING) {
            // Where no thread can start, this one does all the work.
            let _ = thread::Builder::new().spawn_scoped(scope, work);
        }
        work();
    });
    results.into_iter().map(|result| result.into_inner().expect("every job has run")).collect()
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;

    use super::*;

    #[test]
    fn jobs_share_a_core_only_by_releasing_it() {
        let running = AtomicUsize::new(0);
        let others = run_all(50, 1, |_, _| {
            running.fetch_add(1, Relaxed);
            thread::yield_now();
            running.fetch_sub(1, Relaxed) - 1
        });
        assert_eq!(others, [0; 50]);

        let all_waiting = Barrier::new(4);
        let order = run_all(4, 1, |index, core| {
            core.release();
            all_waiting.wait();
            index
        });
        assert_eq!(order, [0, 1, 2, 3]);
    }
}
