//! Lab mode: the classic searches, step by step and side by side, on a level that they are given whole.

mod annotations;
mod bench;
mod board;
mod dragging;
mod lessons;
mod narration;
mod panel;
mod settings;
mod trace;

use std::sync::Arc;

use bevy::prelude::*;

use self::{bench::Bench, board::Board, trace::Trace};
use super::{
    FrameSet,
    camera::View,
    keys::Keys,
    mode::Mode,
    playback::{Playback, SPEEDS},
    scene::{Reveal, Routes, Standee},
    space,
    stage::{Stage, StageSet},
    ui::UiFocus,
};
use crate::level::{Level, Origin};

pub(super) fn plugin(app: &mut App) {
    let direct = (take_level, run_searches, advance, show_cells).chain().in_set(FrameSet::Direct);
    app.add_plugins((dragging::plugin, panel::plugin, annotations::plugin)).add_systems(
        Update,
        (
            obey_keys.in_set(FrameSet::Input).run_if(in_lab),
            give_level_back.after(StageSet).before(FrameSet::Direct).run_if(resource_exists::<Lab>),
            direct.run_if(in_lab),
        ),
    );
}

fn in_lab(mode: Res<Mode>) -> bool {
    *mode == Mode::Lab
}

/// It exists while the window is in this mode.
#[derive(Resource)]
pub(super) struct Lab {
    origin: Origin,
    /// As it was opened. What is dragged in the lab is never saved.
    opened: Arc<Level>,
    level: Arc<Level>,
    bench: Bench,
    /// What `traces` were made from.
    searched: Option<(Arc<Level>, Bench)>,
    traces: Vec<Trace>,
    /// The copies of the level, one for each search, that are on stage.
    board: Board,
    /// The pane that the panel speaks of.
    chosen: usize,
}

fn obey_keys(keys: Res<Keys>, mut playback: ResMut<Playback>) {
    for press in keys.fresh() {
        if press.is_character("r") {
            playback.restart();
        }
    }
}

fn give_level_back(
    mut commands: Commands,
    mode: Res<Mode>,
    lab: Res<Lab>,
    mut stage: ResMut<Stage>,
) {
    if *mode != Mode::Lab {
        if Arc::ptr_eq(&stage.level, &lab.board.level) {
            stage.level = Arc::clone(&lab.opened);
        }
        commands.remove_resource::<Lab>();
    }
}

/// Any level on stage but the lab's own board has just been opened or reloaded.
fn take_level(
    mut commands: Commands,
    lab: Option<Res<Lab>>,
    stage: Res<Stage>,
    (mut reveal, mut view): (ResMut<Reveal>, ResMut<View>),
) {
    if lab.as_ref().is_some_and(|lab| Arc::ptr_eq(&stage.level, &lab.board.level)) {
        return;
    }
    if lab.is_none() {
        (*reveal, *view) = (Reveal::Everything, View::TopDown);
    }
    let reloaded =
        lab.filter(|lab| lab.origin == stage.origin && matches!(lab.origin, Origin::File(_)));
    let reloaded = reloaded.filter(|lab| lab.level.grid.tiling() == stage.level.grid.tiling());
    commands.insert_resource(Lab {
        origin: stage.origin.clone(),
        opened: Arc::clone(&stage.level),
        level: Arc::clone(&stage.level),
        bench: reloaded.map_or_else(|| lessons::bench_for(&stage.origin), |lab| lab.bench.clone()),
        searched: None,
        traces: Vec::new(),
        board: Board::new(&stage.level, 1),
        chosen: 0,
    });
}

fn run_searches(
    mut commands: Commands,
    mut lab: ResMut<Lab>,
    (mut stage, mut playback): (ResMut<Stage>, ResMut<Playback>),
    standees: Query<Entity, With<Standee>>,
) {
    let is_current = |(level, bench): &(Arc<Level>, Bench)| {
        Arc::ptr_eq(level, &lab.level) && *bench == lab.bench
    };
    if lab.searched.as_ref().is_some_and(is_current) {
        return;
    }
    lab.traces = lab.bench.run(&lab.level);
    lab.board = Board::new(&lab.level, lab.traces.len());
    lab.chosen = lab.chosen.min(lab.traces.len() - 1);
    stage.level = Arc::clone(&lab.board.level);
    commands.insert_resource(lab.board.panes());
    playback.load(lab.traces.iter().map(Trace::length).max().unwrap_or_default());
    // A new level plays from its first step. After a change, its result shows at once.
    let searched = (Arc::clone(&lab.level), lab.bench.clone());
    if lab.searched.replace(searched).is_some() {
        playback.seek(usize::MAX);
    } else {
        playback.start_over_unless_sought();
    }
    for standee in &standees {
        commands.entity(standee).despawn();
    }
    for pane in 0..lab.traces.len() {
        commands.spawn((
            Standee,
            space::standing(
                lab.level.grid.tiling(),
                lab.board.place(pane, lab.level.start),
                lab.level.facing,
            )
            // Small enough to leave its cell's figures clear.
            .with_scale(Vec3::splat(0.7)),
        ));
    }
}

fn advance(
    time: Res<Time>,
    focus: Res<UiFocus>,
    mut playback: ResMut<Playback>,
    mut owed: Local<f32>,
) {
    *owed += if focus.has_dialog {
        0.0
    } else {
        (SPEEDS[playback.speed] * time.delta_secs().max(1e-6)).min(1e9)
    };
    playback.count_on(*owed as usize);
    *owed = owed.fract();
}

fn show_cells(mut lab: ResMut<Lab>, playback: Res<Playback>, mut routes: ResMut<Routes>) {
    let Lab { traces, board, .. } = &mut *lab;
    let has_moved = traces
        .iter_mut()
        .fold(false, |has_moved, trace| trace.go_to(playback.position()) | has_moved);
    if has_moved {
        let cells = traces.iter().enumerate().flat_map(|(pane, trace)| {
            let board = &*board;
            trace.tints().map(move |(cell, tint)| (board.place(pane, cell), tint))
        });
        *routes = Routes { tints: cells.collect(), ..default() };
    }
}
