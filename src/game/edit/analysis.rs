//! What the level is like to solve, worked out off the main thread after each change.

use std::sync::Arc;

use bevy::prelude::*;

use super::{is_editing, tools::Brush};
use crate::{
    explore::Strategy,
    game::{
        FrameSet,
        job::{Job, Jobs},
        scene::Routes,
        stage::Stage,
    },
    grid::Cell,
    level::Level,
    search::Flood,
    sim::Run,
};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Analyst>()
        .add_systems(Update, keep_up.in_set(FrameSet::Frame).run_if(is_editing));
}

pub(super) struct Analysis {
    level: Arc<Level>,
    pub shortest_route: Option<Vec<Cell>>,
    pub can_be_won: bool,
    pub ai_moves: usize,
    pub is_ai_caught: bool,
    /// Open cells that cannot be reached from the start.
    pub cut_off: Vec<Cell>,
    pub goals_cut_off: usize,
    /// In order.
    pub blocked_links: Vec<usize>,
}

impl Analysis {
    fn of(level: Arc<Level>) -> Self {
        let flood = Flood::new(&level.grid, level.start);
        let is_cut_off = |&cell: &Cell| level.grid.is_open(cell) && flood.moves_to(cell).is_none();
        let run = Run::new(Arc::clone(&level), Strategy::Classic).finished();
        Self {
            shortest_route: level.shortest_route(),
            can_be_won: level.can_be_won(),
            ai_moves: run.moves(),
            is_ai_caught: run.captor().is_some(),
            cut_off: level.grid.cells().filter(is_cut_off).collect(),
            goals_cut_off: level.goals.cells().filter(is_cut_off).count(),
            blocked_links: level.waypoints.blocked_links(&level.grid).collect(),
            level: Arc::clone(&level),
        }
    }
}

#[derive(Resource, Default)]
pub(super) struct Analyst {
    pub latest: Option<Analysis>,
    job: Option<Job<Analysis>>,
}

fn keep_up(
    mut analyst: ResMut<Analyst>,
    stage: Res<Stage>,
    (mut routes, mut jobs): (ResMut<Routes>, ResMut<Jobs>),
    (brush, mut hides_route): (Res<Brush>, Local<bool>),
) {
    let finished = Job::finish(&mut analyst.job).and_then(Result::ok);
    // Among the links, the shortest route would pass for one of them.
    let is_news = std::mem::replace(&mut *hides_route, brush.edits_graph()) != *hides_route
        || finished.is_some();
    if finished.is_some() {
        analyst.latest = finished;
    }
    let current = analyst.latest.as_ref().filter(|latest| Arc::ptr_eq(&latest.level, &stage.level));
    // The mode's start has cleared the floor, and has changed the stage too.
    if let Some(analysis) =
        analyst.latest.as_ref().filter(|_| is_news || current.is_some() && stage.is_changed())
    {
        let shortest =
            analysis.shortest_route.clone().filter(|_| !*hides_route).unwrap_or_default();
        *routes = Routes { shortest, cut_off: analysis.cut_off.clone(), ..default() };
    }
    let is_outrun = stage.is_changed() && analyst.job.as_ref().is_some_and(Job::is_slow);
    if current.is_none() && (analyst.job.is_none() || is_outrun) {
        let level = Arc::clone(&stage.level);
        analyst.job = Some(jobs.start(None, move || Analysis::of(level)));
    }
}
