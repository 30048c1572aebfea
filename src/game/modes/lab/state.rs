//! What the lab is working on.

use std::sync::Arc;

use bevy::prelude::*;

use super::{board::PaneBoard, results::LabResults, setup::LabSetup, trace::Trace};
use crate::{
    game::{
        mode::Mode,
        services::{derived::Derived, jobs::JobLabel},
        world::current_level::{CurrentLevel, LevelVersion},
    },
    grid::Tiling,
    level::Level,
    navigation::Representation,
};

/// The steps of the lab's part of a frame.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum LabSet {
    Board,
    Search,
    Show,
}

/// The lab's state. It is created when the lab first opens, and again when the current level
/// changes.
#[derive(Resource)]
pub(super) struct Lab {
    /// The current level, with whatever has been dragged in the lab since.
    pub level: Arc<Level>,
    pub setup: LabSetup,
    /// The results lag behind `level` and `setup` while the searches run.
    pub results: LabResults,
    pub searches: Derived<(LevelVersion, LabSetup), LabResults>,
    /// The copies of the level that are shown, one for each search.
    pub board: PaneBoard,
    /// The level and the kind of board for which `board` was built.
    pub board_built_for: Option<(LevelVersion, BoardKind)>,
    /// The index of the pane that the side panel describes.
    pub chosen: usize,
    pub shows_crowd: bool,
    /// The board or the results are new in this frame.
    pub is_redrawn: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum BoardKind {
    Searches { panes: usize, has_doorways: bool },
    Crowd,
}

impl Lab {
    pub fn new(level: &Arc<Level>, setup: LabSetup, shows_crowd: bool) -> Self {
        Self {
            level: Arc::clone(level),
            results: LabResults::none(Arc::clone(level), setup.clone()),
            setup,
            searches: Derived::new(JobLabel::Shown("Searching")),
            board: PaneBoard::new(level, 1),
            board_built_for: None,
            chosen: 0,
            shows_crowd,
            is_redrawn: true,
        }
    }

    /// Whether the lab's copy of the level has changes that the current level lacks.
    pub fn differs_from(&self, current: &CurrentLevel) -> bool {
        !Arc::ptr_eq(&self.level, current.level())
    }

    /// The traces that are on display, each with the index of its pane.
    pub fn traces(&self) -> impl Iterator<Item = (usize, &Trace)> {
        let panes = if self.shows_crowd { 0 } else { self.board.pane_count() };
        self.results.traces.iter().take(panes).enumerate()
    }

    pub fn is_square(&self) -> bool {
        self.level.grid.tiling() == Tiling::Square
    }

    pub fn board_kind(&self) -> BoardKind {
        if self.shows_crowd {
            return BoardKind::Crowd;
        }
        let has_doorways = self.setup.spec.representation == Representation::Waypoints;
        BoardKind::Searches { panes: self.setup.methods.len(), has_doorways }
    }
}

/// A run condition: the lab is the active mode, and has been set up.
pub(super) fn in_lab(mode: Res<State<Mode>>, lab: Option<Res<Lab>>) -> bool {
    *mode == Mode::Lab && lab.is_some()
}

/// A run condition: the lab shows searches, and not the crowd.
pub(super) fn shows_searches(mode: Res<State<Mode>>, lab: Option<Res<Lab>>) -> bool {
    *mode == Mode::Lab && lab.is_some_and(|lab| !lab.shows_crowd)
}
