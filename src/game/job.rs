//! Work on a thread of its own, so that the window goes on drawing.

use std::{
    sync::{
        Arc, Mutex, Weak,
        mpsc::{self, Receiver, RecvTimeoutError},
    },
    time::{Duration, Instant},
};

use bevy::prelude::*;
use bevy_egui::EguiPrimaryContextPass;

use super::{
    rest::Wakefulness,
    settings::Machine,
    ui::{Screen, UiSet, progress},
};
use crate::interrupt::{Cancelled, Ticket};

/// Work that is done this soon shows in the frame that asked for it.
const MOMENT: Duration = Duration::from_millis(8);
/// Shorter waits are not worth a word.
const NOTICEABLE: Duration = Duration::from_millis(400);

pub(super) fn plugin(app: &mut App) {
    let waits = app.world().resource::<Machine>().is_posing;
    app.insert_resource(Jobs { signs: Vec::new(), waits })
        .add_systems(EguiPrimaryContextPass, show_progress.in_set(UiSet::Overlays));
}

/// Starts jobs, and shows those that take long.
#[derive(Resource)]
pub(super) struct Jobs {
    signs: Vec<Sign>,
    /// For a screenshot every job is done at once.
    waits: bool,
}

struct Sign {
    title: Option<&'static str>,
    ticket: Weak<Ticket>,
    began: Instant,
}

/// Dropping it cancels the work.
pub(super) struct Job<Output> {
    /// The lock only makes it fit for a resource.
    output: Mutex<Receiver<Result<Output, Cancelled>>>,
    ticket: Arc<Ticket>,
    began: Instant,
    patience: Duration,
}

impl Jobs {
    /// With a title, the user sees its progress and can cancel it.
    pub fn start<Output: Send + 'static>(
        &mut self,
        title: Option<&'static str>,
        work: impl FnOnce() -> Output + Send + 'static,
    ) -> Job<Output> {
        let (sender, receiver) = mpsc::channel();
        let (ticket, began) = (Arc::<Ticket>::default(), Instant::now());
        let workers = Arc::clone(&ticket);
        std::thread::spawn(move || sender.send(workers.run(work)).ok());
        self.signs.push(Sign { title, ticket: Arc::downgrade(&ticket), began });
        let patience = if self.waits { Duration::MAX } else { MOMENT };
        Job { output: Mutex::new(receiver), ticket, began, patience }
    }
}

impl<Output> Job<Output> {
    /// `None` while it runs. It gives its output once.
    pub fn poll(&mut self) -> Option<Result<Output, Cancelled>> {
        let patience = self.patience.saturating_sub(self.began.elapsed());
        match self.output.get_mut().ok()?.recv_timeout(patience) {
            _ if self.ticket.is_cancelled() => Some(Err(Cancelled)),
            Ok(output) => Some(output),
            Err(RecvTimeoutError::Timeout) => None,
            Err(RecvTimeoutError::Disconnected) => Some(Err(Cancelled)),
        }
    }

    /// Empties the slot once its job has ended.
    pub fn finish(slot: &mut Option<Self>) -> Option<Result<Output, Cancelled>> {
        let output = slot.as_mut()?.poll()?;
        *slot = None;
        Some(output)
    }

    pub fn is_slow(&self) -> bool {
        self.began.elapsed() > NOTICEABLE
    }
}

impl<Output> Drop for Job<Output> {
    fn drop(&mut self) {
        self.ticket.cancel();
    }
}

fn show_progress(mut screen: Screen, mut jobs: ResMut<Jobs>, mut wakefulness: ResMut<Wakefulness>) {
    jobs.signs.retain(|sign| sign.ticket.upgrade().is_some_and(|ticket| !ticket.is_cancelled()));
    // With its own thread gone, a job only waits to be collected.
    let mut running = jobs.signs.iter().filter(|sign| sign.ticket.strong_count() > 1).peekable();
    wakefulness.stay_awake_if(running.peek().is_some());
    let mut slow = running.filter(|sign| sign.began.elapsed() > NOTICEABLE);
    let shown = slow.find_map(|sign| Some((sign.title?, sign.ticket.upgrade()?, sign.began)));
    if let Some((title, ticket, began)) = shown {
        let seconds = began.elapsed().as_secs();
        let figure = match ticket.steps() {
            0 => format!("{seconds} s"),
            steps => format!("{} steps, {seconds} s", indicatif::HumanCount(steps as u64)),
        };
        if progress::show(&mut screen, title, &figure) {
            ticket.cancel();
        }
    }
}
