//! Keeps the searches up with the level and the bench, and replays their steps.

use std::sync::Arc;

use bevy::prelude::*;

use super::{Lab, LabSet, findings::Findings, shows_searches, trace::Trace};
use crate::game::{
    FrameSet,
    job::Job,
    keys::Keys,
    playback::{Playback, SPEEDS},
    settings::Machine,
    ui::UiFocus,
};

pub(super) fn plugin(app: &mut App) {
    let systems =
        (obey_keys.in_set(FrameSet::Input), (search, advance).chain().in_set(LabSet::Search));
    app.add_systems(Update, systems.distributive_run_if(shows_searches));
}

fn obey_keys(keys: Res<Keys>, mut playback: ResMut<Playback>) {
    for press in keys.fresh() {
        if press.is_character("r") {
            playback.restart();
        }
    }
}

fn search(mut lab: ResMut<Lab>, mut playback: ResMut<Playback>, machine: Res<Machine>) {
    let is_first = lab.findings.traces.is_empty();
    let is_current =
        Arc::ptr_eq(&lab.findings.level, &lab.level) && lab.findings.bench == lab.bench;
    if lab.job.is_none() && (is_first || !is_current) {
        let (level, bench) = (Arc::clone(&lab.level), lab.bench.clone());
        let searcher = lab.findings.searcher_for(&bench);
        lab.job = Some(Job::start(move || Findings::of(level, bench, searcher)));
    }
    let Some(findings) = Job::finish(&mut lab.job, machine.is_posing) else {
        if is_first {
            playback.load(0);
        }
        return;
    };
    playback.load(findings.traces.iter().map(Trace::length).max().unwrap_or_default());
    (lab.findings, lab.is_redrawn) = (findings, true);
    // A new level plays from its first step. After a change, its result shows at once.
    if is_first {
        playback.start_over_unless_sought();
    } else {
        playback.seek(usize::MAX);
    }
}

fn advance(
    time: Res<Time>,
    focus: Res<UiFocus>,
    (mut lab, mut playback): (ResMut<Lab>, ResMut<Playback>),
    mut owed: Local<f32>,
) {
    *owed += if focus.has_dialog {
        0.0
    } else {
        (SPEEDS[playback.speed] * time.delta_secs().max(1e-6)).min(1e9)
    };
    playback.count_on(*owed as usize);
    *owed = owed.fract();
    for trace in &mut lab.findings.traces {
        trace.go_to(playback.position());
    }
}
