//! Keeps the searches up with the level and the bench, and replays their steps.

use std::sync::Arc;

use bevy::prelude::*;

use super::{Lab, LabSet, bench::Bench, findings::Findings, shows_searches, trace::Trace};
use crate::{
    game::{
        FrameSet,
        job::{Job, Jobs},
        keys::Keys,
        playback::{Playback, SPEEDS},
        rest::Wakefulness,
        ui::UiFocus,
    },
    interrupt::Cancelled,
    level::Level,
};

const CANCELLED: &str = "The search was cancelled. Press R to run it again.";

pub(super) fn plugin(app: &mut App) {
    let systems =
        (obey_keys.in_set(FrameSet::Input), (search, advance).chain().in_set(LabSet::Search));
    app.add_systems(Update, systems.distributive_run_if(shows_searches));
}

fn obey_keys(keys: Res<Keys>, mut playback: ResMut<Playback>, mut lab: ResMut<Lab>) {
    if keys.fresh().any(|press| press.is_character("r")) {
        playback.restart();
        if lab.findings.traces.iter().any(|trace| trace.refusal.as_deref() == Some(CANCELLED)) {
            lab.findings.traces.clear();
            lab.asked = None;
        }
    }
}

fn search(mut lab: ResMut<Lab>, mut playback: ResMut<Playback>, mut jobs: ResMut<Jobs>) {
    let is_first = lab.findings.traces.is_empty();
    let is_current = |(level, bench): &(Arc<Level>, Bench)| {
        Arc::ptr_eq(level, &lab.level) && *bench == lab.bench
    };
    // A quick search is let finish, so that a drag shows results on its way.
    if !lab.asked.as_ref().is_some_and(is_current) && lab.job.as_ref().is_none_or(Job::is_slow) {
        let (level, bench) = (Arc::clone(&lab.level), lab.bench.clone());
        let searcher = lab.findings.searcher_for(&bench);
        lab.asked = Some((Arc::clone(&level), bench.clone()));
        lab.job = Some(jobs.start(Some("Searching"), move || Findings::of(level, bench, searcher)));
    }
    let Some(outcome) = Job::finish(&mut lab.job) else {
        if is_first {
            playback.load(0);
        }
        return;
    };
    let findings = outcome.unwrap_or_else(|Cancelled| {
        let refusal = |&entrant| Trace::refused(entrant, CANCELLED.to_owned());
        let mut findings = Findings::none(Arc::clone(&lab.level), lab.bench.clone());
        findings.traces.extend(lab.bench.entrants.iter().map(refusal));
        findings
    });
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
    mut wakefulness: ResMut<Wakefulness>,
    mut owed: Local<f32>,
) {
    wakefulness.stay_awake_if(playback.is_playing() && !focus.has_dialog);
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
