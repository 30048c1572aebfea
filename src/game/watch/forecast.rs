//! How each run will end, from a rehearsal on grid sensors. It gives the timeline its length.
//!
//! A long rehearsal goes on as a job, and the timeline grows meanwhile.

use std::{
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering::Relaxed},
    },
    time::{Duration, Instant},
};

use bevy::prelude::*;

use crate::{
    game::{
        job::{Job, Jobs},
        playback::Playback,
    },
    interrupt::checkpoint,
    sim::{Report, Run, SensorKind},
};

/// Long enough for most levels, whose timelines are so whole from the start.
const HEAD_START: Duration = Duration::from_millis(20);

#[derive(Component)]
pub(super) enum Forecast {
    Wanted(Box<Run>),
    Rehearsing { moves: Arc<AtomicUsize>, job: Job<Option<Self>> },
    Known { report: Box<Report> },
}

impl Forecast {
    pub fn of(run: &Run) -> Self {
        Self::Wanted(Box::new(run.restarted()))
    }

    fn moves(&self) -> usize {
        match self {
            Self::Wanted(run) => run.moves(),
            Self::Rehearsing { moves, .. } => moves.load(Relaxed),
            Self::Known { report, .. } => report.moves,
        }
    }

    fn begin(mut run: Run, jobs: &mut Jobs) -> Self {
        let began = Instant::now();
        while run.outcome().is_none() && began.elapsed() < HEAD_START {
            run.step();
        }
        let moves = Arc::new(AtomicUsize::new(run.moves()));
        let count = Arc::clone(&moves);
        let job = jobs.start(None, move || {
            while run.outcome().is_none() {
                checkpoint();
                run.step();
                count.store(run.moves(), Relaxed);
            }
            let report = Report::new(&run.level().name, &run, SensorKind::Grid)?;
            Some(Self::Known { report: Box::new(report) })
        });
        Self::Rehearsing { moves, job }
    }
}

pub(super) fn rehearse(
    mut forecasts: Query<&mut Forecast>,
    (mut jobs, mut playback): (ResMut<Jobs>, ResMut<Playback>),
) {
    for mut forecast in &mut forecasts {
        if let Forecast::Wanted(run) = &*forecast {
            *forecast = Forecast::begin(Run::clone(run), &mut jobs);
        }
        if let Forecast::Rehearsing { job, .. } = &mut *forecast
            && let Some(Ok(Some(known))) = job.poll()
        {
            *forecast = known;
        }
    }
    playback.resize(forecasts.iter().map(Forecast::moves).max().unwrap_or_default());
}
