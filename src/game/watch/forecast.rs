//! How each run will end, from a rehearsal on grid sensors. It gives the timeline its length.
//!
//! A long rehearsal takes a slice of each frame, and the timeline grows meanwhile.

use std::time::{Duration, Instant};

use bevy::prelude::*;

use crate::{
    game::{playback::Playback, settings::Machine},
    grid::Cell,
    sim::{Report, Run, SensorKind},
};

/// The first is long enough for most levels, whose timelines are so whole from the start.
const FIRST_SLICE: Duration = Duration::from_millis(150);
const SLICE: Duration = Duration::from_millis(12);

#[derive(Component)]
pub(super) enum Forecast {
    Rehearsing(Box<Run>),
    Known { report: Box<Report>, shortest_route: Vec<Cell> },
}

impl Forecast {
    pub fn of(run: &Run) -> Self {
        Self::Rehearsing(Box::new(run.restarted()))
    }

    fn moves(&self) -> usize {
        match self {
            Self::Rehearsing(run) => run.moves(),
            Self::Known { report, .. } => report.moves,
        }
    }

    fn advance(&mut self, slice: Duration) {
        let (Self::Rehearsing(run), began) = (&mut *self, Instant::now()) else { return };
        while run.outcome().is_none() && began.elapsed() < slice {
            run.step();
        }
        if let Some(report) = Report::new(&run.level().name, run, SensorKind::Grid) {
            let shortest_route = run.level().shortest_route().unwrap_or_default();
            *self = Self::Known { report: Box::new(report), shortest_route };
        }
    }
}

pub(super) fn rehearse(
    mut forecasts: Query<&mut Forecast>,
    (machine, mut playback): (Res<Machine>, ResMut<Playback>),
) {
    let is_rehearsing = |forecast: &Forecast| matches!(forecast, Forecast::Rehearsing(_));
    let count = forecasts.iter().filter(|forecast| is_rehearsing(forecast)).count() as u32;
    for mut forecast in forecasts.iter_mut().filter(|forecast| is_rehearsing(forecast)) {
        let slice = match forecast.moves() {
            _ if machine.is_posing => Duration::MAX,
            0 => FIRST_SLICE,
            _ => SLICE,
        };
        forecast.advance(slice / count);
    }
    playback.resize(forecasts.iter().map(Forecast::moves).max().unwrap_or_default());
}
