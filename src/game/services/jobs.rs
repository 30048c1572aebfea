//! Drives long work while the window goes on drawing.
//!
//! A job gets a thread where the platform has one, and otherwise a share of each frame. It goes on
//! only while its owner asks for the result in every frame, so leaving a tab pauses the tab's jobs.

use std::{
    panic::{AssertUnwindSafe, catch_unwind},
    sync::{
        Arc, Mutex, OnceLock, PoisonError, Weak,
        atomic::{AtomicBool, AtomicU64, Ordering::Relaxed},
    },
    time::Duration,
};

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::{
    activity::Activity,
    environment::Environment,
    faults::{InjectedFault, with_fault},
};
use crate::{
    clock::Instant,
    game::{
        platform::interface::Host,
        widgets::{
            notices::Notices,
            progress,
            screen::{Screen, UiSet},
        },
    },
    level::Diagnostic,
    work::{Budget, Work},
};

/// The steps of work between two looks at the clock.
const SLICE: u64 = 512;
/// A new job works this long at once, so that a quick result shows in the frame that asked for it.
const HEAD_START: Duration = Duration::from_millis(8);
/// A job's progress is shown only once it has taken this long.
const NOTICEABLE: Duration = Duration::from_millis(400);

pub(super) fn plugin(app: &mut App) {
    let blocks = app.world().resource::<Environment>().takes_screenshot;
    app.insert_resource(Jobs { blocks, ..default() })
        .add_systems(Last, drive)
        .add_systems(EguiPrimaryContextPass, show_progress.in_set(UiSet::Overlays));
}

/// The time that work may take on the main thread: half of a frame, within bounds that keep the
/// window alive.
pub(crate) fn frame_allowance(time: &Time) -> Duration {
    (time.delta() / 2).clamp(Duration::from_millis(8), Duration::from_millis(60))
}

/// What a job is called, such as "Generating".
#[derive(Clone, Copy)]
pub(crate) enum JobLabel {
    /// If the job takes long, the user sees its progress and can cancel it.
    Shown(&'static str),
    /// The user hears of the job only if it fails.
    Quiet(&'static str),
}

/// Why a job has no output.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stopped {
    Cancelled,
    /// The job panicked, and the user has been told.
    Failed,
}

#[derive(Resource, Default)]
pub(crate) struct Jobs {
    tasks: Vec<Weak<Task>>,
    /// Failures that the user has not been told of yet. A job may be dropped before that.
    failures: Arc<Mutex<Vec<Diagnostic>>>,
    /// For a screenshot, each job is run to its end as it starts.
    blocks: bool,
    pub fault: Option<InjectedFault>,
    started: usize,
}

/// The owner's handle on some work. Dropping it cancels the work.
pub(crate) struct Job<Output> {
    task: Arc<Task>,
    output: Arc<Mutex<Option<Output>>>,
}

/// The part of a job that is shared with whatever drives it.
struct Task {
    label: JobLabel,
    began: Instant,
    /// `None` once the work has ended.
    work: Mutex<Option<Work<()>>>,
    steps: AtomicU64,
    /// The owner has asked for the result in this frame.
    was_polled: AtomicBool,
    /// The owner asked in the last frame, and the work has not ended.
    is_running: AtomicBool,
    has_thread: AtomicBool,
    end: OnceLock<Result<(), Stopped>>,
    failures: Arc<Mutex<Vec<Diagnostic>>>,
}

fn locked<Value>(mutex: &Mutex<Value>) -> std::sync::MutexGuard<'_, Value> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Task {
    /// Does one slice of the work. Returns whether there is more.
    fn advance(&self) -> bool {
        let mut slot = locked(&self.work);
        if let Some(work) = slot.as_mut().filter(|_| self.end.get().is_none()) {
            match catch_unwind(AssertUnwindSafe(|| work.advance(SLICE).is_ready())) {
                Ok(false) => self.steps.store(work.steps(), Relaxed),
                Ok(true) => _ = self.end.set(Ok(())),
                Err(panic) => {
                    locked(&self.failures).push(self.failure(&*panic));
                    _ = self.end.set(Err(Stopped::Failed));
                }
            }
        }
        slot.take_if(|_| self.end.get().is_some());
        slot.is_some()
    }

    fn advance_for(&self, time: Duration) {
        let began = Instant::now();
        while self.advance() && began.elapsed() < time {}
    }

    fn failure(&self, panic: &(dyn std::any::Any + Send)) -> Diagnostic {
        let (JobLabel::Shown(name) | JobLabel::Quiet(name)) = self.label;
        let cause = (panic.downcast_ref::<String>().map(String::as_str))
            .or(panic.downcast_ref::<&str>().copied())
            .unwrap_or("no cause was given");
        Diagnostic::error(name, format!("This failed on a fault in the program: {cause}."))
            .with_help("Your level is unharmed. Please report the fault, with the level.")
    }

    /// Makes sure that a thread is driving the task. Returns false where there are no threads.
    fn continue_on_thread(self: &Arc<Self>, host: &Host) -> bool {
        if self.has_thread.swap(true, Relaxed) {
            return true;
        }
        // The thread holds the task only during a slice, so dropping the job ends it.
        let weak = Arc::downgrade(self);
        let has_thread = host.spawn(Box::new(move || {
            while let Some(task) = weak.upgrade() {
                if !(task.is_running.load(Relaxed) && task.advance()) {
                    task.has_thread.store(false, Relaxed);
                    return;
                }
            }
        }));
        if !has_thread {
            self.has_thread.store(false, Relaxed);
        }
        has_thread
    }
}

impl Jobs {
    pub fn start<Output: Send + 'static, Fut>(
        &mut self,
        label: JobLabel,
        work: impl FnOnce(Budget) -> Fut,
    ) -> Job<Output>
    where
        Fut: Future<Output = Output> + Send + 'static,
    {
        let output = Arc::new(Mutex::new(None));
        let (slot, fault) = (Arc::clone(&output), self.fault);
        let work = Work::new(|budget| {
            let future = work(budget.clone());
            async move {
                let result = with_fault(fault, future, &budget).await;
                *locked(&slot) = Some(result);
            }
        });
        let task = Arc::new(Task {
            label,
            began: Instant::now(),
            work: Mutex::new(Some(work)),
            steps: default(),
            was_polled: true.into(),
            is_running: default(),
            has_thread: default(),
            end: OnceLock::new(),
            failures: Arc::clone(&self.failures),
        });
        task.advance_for(if self.blocks { Duration::MAX } else { HEAD_START });
        self.tasks.push(Arc::downgrade(&task));
        self.started += 1;
        Job { task, output }
    }

    /// How many jobs there have been since the window opened.
    pub fn started(&self) -> usize {
        self.started
    }

    /// The steps that each running job has done.
    pub fn progress(&self) -> Vec<u64> {
        self.running().map(|task| task.steps.load(Relaxed)).collect()
    }

    fn running(&self) -> impl Iterator<Item = Arc<Task>> {
        self.tasks.iter().filter_map(Weak::upgrade).filter(|task| task.is_running.load(Relaxed))
    }
}

impl<Output> Job<Output> {
    /// Keeps the job in `slot` going. Once it has ended, empties the slot and returns the result.
    pub fn take_result(slot: &mut Option<Self>) -> Option<Result<Output, Stopped>> {
        let task = &slot.as_ref()?.task;
        task.was_polled.store(true, Relaxed);
        let end = *task.end.get()?;
        let output = locked(&slot.take()?.output).take();
        Some(end.and(output.ok_or(Stopped::Failed)))
    }

    pub fn is_slow(&self) -> bool {
        self.task.began.elapsed() > NOTICEABLE
    }
}

pub(super) fn drive(
    mut jobs: ResMut<Jobs>,
    (host, time): (Res<Host>, Res<Time>),
    (mut activity, mut notices): (ResMut<Activity>, ResMut<Notices>),
) {
    jobs.tasks.retain(|task| task.strong_count() > 0);
    for task in jobs.tasks.iter().filter_map(Weak::upgrade) {
        let is_wanted = task.was_polled.swap(false, Relaxed);
        activity.stay_awake_if(is_wanted);
        task.is_running.store(is_wanted && task.end.get().is_none(), Relaxed);
    }
    let threadless: Vec<_> =
        jobs.running().filter(|task| !task.continue_on_thread(&host)).collect();
    for task in &threadless {
        task.advance_for(frame_allowance(&time) / threadless.len() as u32);
    }
    for failure in locked(&jobs.failures).drain(..) {
        notices.report(failure);
    }
}

fn show_progress(mut screen: Screen, jobs: Res<Jobs>) {
    let mut slow = jobs.running().filter(|task| task.began.elapsed() > NOTICEABLE);
    let shown = slow.find_map(|task| match task.label {
        JobLabel::Shown(title) => Some((title, task)),
        JobLabel::Quiet(_) => None,
    });
    let Some((title, task)) = shown else { return };
    let steps = indicatif::HumanCount(task.steps.load(Relaxed));
    let figure = format!("{steps} steps, {} s", task.began.elapsed().as_secs());
    if progress::show(&mut screen, title, &figure) {
        _ = task.end.set(Err(Stopped::Cancelled));
    }
}
