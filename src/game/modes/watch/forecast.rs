//! How each run will end, found by running a copy ahead on grid sensors.
//!
//! It gives the timeline its length. While a long run is still being forecast, the timeline grows.

use super::setup::WatchSetup;
use std::sync::{
    Arc,
    atomic::{AtomicUsize, Ordering::Relaxed},
};

use bevy::prelude::*;

use crate::{
    game::{
        services::jobs::{Job, JobLabel, Jobs},
        view::playback::Playback,
        world::agent::Agent,
    },
    sim::{Report, Run, SensorKind},
    work::Budget,
};

#[derive(Component)]
pub(super) struct Forecast {
    /// The copy of the run, until its job has been started.
    run: Option<Run>,
    job: Option<Job<Option<Report>>>,
    /// The moves that the copy has made so far.
    moves: Arc<AtomicUsize>,
    pub report: Option<Report>,
}

impl Forecast {
    /// The length of the run, as far as it is known yet.
    pub fn moves(&self) -> usize {
        self.moves.load(Relaxed)
    }

    pub fn of(run: &Run) -> Self {
        Self { run: Some(run.restarted()), job: None, moves: default(), report: None }
    }
}

async fn run_ahead(mut run: Run, moves: Arc<AtomicUsize>, budget: Budget) -> Option<Report> {
    let publish = |run: &Run| {
        moves.store(run.moves(), Relaxed);
        false
    };
    run.play_until(publish, &budget).await;
    Report::new(&run.level().name, &run, SensorKind::Grid, &budget).await
}

pub(super) fn advance(
    mut forecasts: Query<(&mut Forecast, &Agent)>,
    (mut jobs, mut playback): (ResMut<Jobs>, ResMut<Playback>),
    setup: Res<WatchSetup>,
) {
    let mut length = 0;
    for (mut forecast, agent) in &mut forecasts {
        if let Some(run) = forecast.run.take() {
            let moves = Arc::clone(&forecast.moves);
            let label = JobLabel::Quiet("Forecasting the run");
            forecast.job = Some(jobs.start(label, |budget| run_ahead(run, moves, budget)));
        }
        if let Some(Ok(report)) = Job::take_result(&mut forecast.job) {
            forecast.report = report;
        }
        // The agent may be ahead of a forecast that is slow, or has failed.
        length = length.max(forecast.moves()).max(agent.run().moves());
    }
    // A solver's timeline counts its own steps.
    if setup.solver.is_none() {
        playback.resize(length);
    }
}
