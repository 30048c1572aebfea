//! Lab mode: the classic searches, step by step and side by side, on a level that they are given whole.

mod annotations;
mod bench;
mod board;
mod crowd;
mod doorways;
mod dragging;
mod drawing;
mod findings;
mod lessons;
mod lookup;
mod narration;
mod nodes;
mod panel;
mod pen;
mod settings;
mod survey;
mod timeline;
mod trace;
mod walker;

use std::sync::Arc;

use bevy::prelude::*;

use self::{bench::Bench, board::Board, findings::Findings, trace::Trace};
use super::{
    FrameSet,
    camera::View,
    job::Job,
    keys::Keys,
    mode::Mode,
    opening::Opener,
    scene::{Reveal, Routes, sketch::Easel},
    stage::{Stage, StageSet},
};
use crate::{
    grid::Tiling,
    level::{Level, Origin, builtin},
    navigation::Representation,
};

pub(super) fn plugin(app: &mut App) {
    let in_order = (LabSet::Stage, LabSet::Search, LabSet::Show).chain().in_set(FrameSet::Direct);
    app.configure_sets(Update, in_order.run_if(resource_equals(Mode::Lab)))
        .add_plugins((dragging::plugin, timeline::plugin, drawing::plugin, walker::plugin))
        .add_plugins((panel::plugin, survey::plugin, annotations::plugin, crowd::plugin))
        .add_systems(
            Update,
            (
                leave.after(StageSet).before(FrameSet::Direct).run_if(resource_exists::<Lab>),
                leaf_through.in_set(FrameSet::Input).run_if(resource_equals(Mode::Lab)),
                (take_level, lay_board).chain().in_set(LabSet::Stage),
            ),
        );
}

#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum LabSet {
    Stage,
    Search,
    Show,
}

/// It exists while the window is in this mode.
#[derive(Resource)]
pub(super) struct Lab {
    origin: Origin,
    /// As it was opened. What is dragged in the lab is never saved.
    opened: Arc<Level>,
    level: Arc<Level>,
    bench: Bench,
    /// They lag behind `level` and `bench` while `job` runs.
    findings: Findings,
    job: Option<Job<Findings>>,
    /// What the last job was started on.
    asked: Option<(Arc<Level>, Bench)>,
    /// The copies of the level, one for each search, that are on stage.
    board: Board,
    /// What `board` was laid for.
    laid: Option<(Arc<Level>, Layout)>,
    /// The pane that the panel speaks of.
    chosen: usize,
    shows_crowd: bool,
    /// The board or the findings are new in this frame.
    is_redrawn: bool,
}

/// How the lab was left, for a return to the same level.
#[derive(Resource)]
struct Left {
    opened: Arc<Level>,
    level: Arc<Level>,
    bench: Bench,
    shows_crowd: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Layout {
    Searches { panes: usize, has_doorways: bool },
    Crowd,
}

impl Lab {
    /// Each search that has a pane to show in.
    fn traces(&self) -> impl Iterator<Item = (usize, &Trace)> {
        let panes = if self.shows_crowd { 0 } else { self.board.pane_count() };
        self.findings.traces.iter().take(panes).enumerate()
    }

    fn is_square(&self) -> bool {
        self.level.grid.tiling() == Tiling::Square
    }

    fn layout(&self) -> Layout {
        if self.shows_crowd {
            return Layout::Crowd;
        }
        let has_doorways = self.bench.design.representation == Representation::Waypoints;
        Layout::Searches { panes: self.bench.entrants.len(), has_doorways }
    }
}

fn shows_searches(lab: Option<Res<Lab>>) -> bool {
    lab.is_some_and(|lab| !lab.shows_crowd)
}

fn leaf_through(keys: Res<Keys>, stage: Res<Stage>, mut opener: Opener) {
    opener.leaf_through(&keys, &stage.origin, &[builtin::LESSONS]);
}

fn leave(
    mut commands: Commands,
    (mode, lab): (Res<Mode>, Res<Lab>),
    mut stage: ResMut<Stage>,
    mut easel: Easel,
) {
    if *mode != Mode::Lab {
        if Arc::ptr_eq(&stage.level, &lab.board.level) {
            stage.level = Arc::clone(&lab.opened);
        }
        easel.wipe();
        let (opened, level) = (Arc::clone(&lab.opened), Arc::clone(&lab.level));
        let (bench, shows_crowd) = (lab.bench.clone(), lab.shows_crowd);
        commands.insert_resource(Left { opened, level, bench, shows_crowd });
        commands.remove_resource::<Lab>();
    }
}

/// Any level on stage but the lab's own board has just been opened or reloaded.
fn take_level(
    mut commands: Commands,
    (lab, left): (Option<Res<Lab>>, Option<Res<Left>>),
    stage: Res<Stage>,
    (mut reveal, mut view): (ResMut<Reveal>, ResMut<View>),
) {
    if lab.as_ref().is_some_and(|lab| Arc::ptr_eq(&stage.level, &lab.board.level)) {
        return;
    }
    if lab.is_none() {
        (*reveal, *view) = (Reveal::Everything, View::TopDown);
    }
    let left = left.filter(|left| lab.is_none() && left.opened == stage.level);
    let reloaded =
        lab.filter(|lab| lab.origin == stage.origin && matches!(lab.origin, Origin::File(_)));
    let reloaded = reloaded.filter(|lab| lab.level.grid.tiling() == stage.level.grid.tiling());
    let (bench, shows_crowd) = match (reloaded, &left) {
        (Some(lab), _) => (lab.bench.clone(), lab.shows_crowd),
        (_, Some(left)) => (left.bench.clone(), left.shows_crowd),
        _ => (lessons::bench_for(&stage.origin), lessons::is_for_a_crowd(&stage.origin)),
    };
    let (opened, level) =
        left.as_ref().map_or((&stage.level, &stage.level), |left| (&left.opened, &left.level));
    commands.insert_resource(Lab {
        origin: stage.origin.clone(),
        opened: Arc::clone(opened),
        level: Arc::clone(level),
        findings: Findings::none(Arc::clone(&stage.level), bench.clone()),
        bench,
        job: None,
        asked: None,
        board: Board::new(&stage.level, 1),
        laid: None,
        chosen: 0,
        shows_crowd,
        is_redrawn: true,
    });
}

fn lay_board(mut commands: Commands, mut lab: ResMut<Lab>, mut stage: ResMut<Stage>) {
    let layout = lab.layout();
    let is_current =
        |(level, old): &(Arc<Level>, Layout)| Arc::ptr_eq(level, &lab.level) && *old == layout;
    lab.is_redrawn = !lab.laid.as_ref().is_some_and(is_current);
    if !lab.is_redrawn {
        return;
    }
    lab.board = match layout {
        Layout::Searches { panes, has_doorways: true } => {
            Board::new(&doorways::opened(&lab.level), panes)
        }
        Layout::Searches { panes, .. } => Board::new(&lab.level, panes),
        Layout::Crowd => Board::new(&lab.level, 1).without_goals(),
    };
    lab.laid = Some((Arc::clone(&lab.level), layout));
    lab.chosen = lab.chosen.min(lab.bench.entrants.len() - 1);
    stage.level = Arc::clone(&lab.board.level);
    commands.insert_resource(lab.board.panes());
    commands.insert_resource(Routes::default());
}
