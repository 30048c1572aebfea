//! Analyses the level in the background after each change: its shortest route, the AI's run and the
//! cells that are cut off.

use std::sync::Arc;

use bevy::prelude::*;

use super::tools::Brush;
use crate::{
    explore::Strategy,
    game::{
        frame::FrameSet,
        mode::Mode,
        services::{
            derived::Derived,
            jobs::{JobLabel, Jobs},
        },
        view::scene::floor_marks::FloorOverlay,
        world::{
            current_level::{CurrentLevel, LevelVersion},
            runs::{RestartCause, Restarts},
        },
    },
    grid::Cell,
    level::Level,
    search::Flood,
    sim::Run,
    work::Budget,
};

pub(super) fn plugin(app: &mut App) {
    let derived = Derived::new(JobLabel::Quiet("Analysing the level"));
    app.insert_resource(LiveAnalysis { latest: None, derived })
        .add_systems(Update, refresh.in_set(FrameSet::Follow).run_if(in_state(Mode::Edit)));
}

pub(super) struct Analysis {
    pub shortest_route: Option<Vec<Cell>>,
    pub can_be_won: bool,
    pub ai_moves: usize,
    pub is_ai_caught: bool,
    /// Open cells that cannot be reached from the start.
    pub cut_off: Vec<Cell>,
    pub goals_cut_off: usize,
    /// The indices of the links that a wall blocks, in ascending order.
    pub blocked_links: Vec<usize>,
}

impl Analysis {
    async fn of(level: Arc<Level>, budget: Budget) -> Self {
        let flood = Flood::new_resumable(&level.grid, level.start, &budget).await;
        let is_cut_off = |&cell: &Cell| level.grid.is_open(cell) && flood.moves_to(cell).is_none();
        let mut run = Run::new(Arc::clone(&level), Strategy::Classic);
        run.play_to_end(&budget).await;
        Self {
            shortest_route: level.shortest_route_resumable(&budget).await,
            can_be_won: level.can_be_won_resumable(&budget).await,
            ai_moves: run.moves(),
            is_ai_caught: run.captor().is_some(),
            cut_off: level.grid.cells().filter(is_cut_off).collect(),
            goals_cut_off: level.goals.cells().filter(is_cut_off).count(),
            blocked_links: level.waypoints.blocked_links(&level.grid).collect(),
        }
    }
}

#[derive(Resource)]
pub(super) struct LiveAnalysis {
    /// The last finished analysis. It describes an older version while the next one is running.
    pub latest: Option<Analysis>,
    derived: Derived<LevelVersion, Analysis>,
}

fn refresh(
    mut live: ResMut<LiveAnalysis>,
    (mut restarts, current): (Restarts, Res<CurrentLevel>),
    (mut overlay, mut jobs): (ResMut<FloorOverlay>, ResMut<Jobs>),
    (brush, mut hides_route): (Res<Brush>, Local<bool>),
) {
    let is_new_level = restarts.cause().is_some_and(RestartCause::is_new_level);
    if is_new_level {
        live.derived.reset();
    }
    let work = |budget| Analysis::of(Arc::clone(current.level()), budget);
    let finished = live.derived.update(&mut jobs, LevelVersion::of(current.level()), work);
    if finished.is_some() || is_new_level {
        live.latest = finished.and_then(Result::ok);
    } else if *hides_route == brush.edits_graph() {
        return;
    }
    // The shortest route is hidden while the graph is edited, since it would look like a link.
    *hides_route = brush.edits_graph();
    *overlay = live.latest.as_ref().map_or_else(default, |analysis| FloorOverlay {
        shortest: analysis.shortest_route.clone().filter(|_| !*hides_route).unwrap_or_default(),
        cut_off: analysis.cut_off.clone(),
        ..default()
    });
}
