//! Runs the searches again when the level or the set-up changes, and replays their steps.

use std::sync::Arc;

use bevy::prelude::*;

use super::{
    results::LabResults,
    state::{Lab, LabSet, shows_searches},
    trace::{Refusal, Trace},
};
use crate::{
    game::{
        frame::FrameSet,
        input::{
            actions::{Actions, UiFocus},
            bindings::Action,
        },
        services::{activity::Activity, jobs::Jobs},
        view::playback::{Playback, SPEEDS},
        world::current_level::LevelVersion,
    },
    work::Budget,
};

pub(super) fn plugin(app: &mut App) {
    let systems =
        (handle_actions.in_set(FrameSet::Input), (search, advance).chain().in_set(LabSet::Search));
    app.add_systems(Update, systems.distributive_run_if(shows_searches));
}

fn handle_actions(actions: Res<Actions>, mut playback: ResMut<Playback>, mut lab: ResMut<Lab>) {
    if actions.has(Action::Restart) {
        playback.restart();
        if lab.results.traces.iter().any(|trace| matches!(trace.refusal, Some(Refusal::Stopped(_))))
        {
            lab.results.traces.clear();
            lab.searches.reset();
        }
    }
}

fn search(mut lab: ResMut<Lab>, mut playback: ResMut<Playback>, mut jobs: ResMut<Jobs>) {
    let is_first = lab.results.traces.is_empty();
    let Lab { level, setup, results, searches, .. } = &mut *lab;
    let work = |budget: Budget| {
        let (level, setup, searcher) =
            (Arc::clone(level), setup.clone(), results.searcher_for(setup));
        async move { Box::pin(LabResults::of(level, setup, searcher, &budget)).await }
    };
    let Some(outcome) = searches.update(&mut jobs, (LevelVersion::of(level), setup.clone()), work)
    else {
        if is_first {
            playback.load(0);
        }
        return;
    };
    let results = outcome.unwrap_or_else(|stopped| {
        let refusal = |&method| Trace::refused(method, Refusal::Stopped(stopped));
        let mut results = LabResults::none(Arc::clone(&lab.level), lab.setup.clone());
        results.traces.extend(lab.setup.methods.iter().map(refusal));
        results
    });
    playback.load(results.traces.iter().map(Trace::length).max().unwrap_or_default());
    (lab.results, lab.is_redrawn) = (results, true);
    // A new level plays from its first step. After a change, its result shows at once.
    if is_first {
        playback.play_from_start_unless_seeking();
    } else {
        playback.seek(usize::MAX);
    }
}

fn advance(
    time: Res<Time>,
    focus: Res<UiFocus>,
    (mut lab, mut playback): (ResMut<Lab>, ResMut<Playback>),
    mut activity: ResMut<Activity>,
    mut steps_due: Local<f32>,
) {
    activity.stay_awake_if(playback.is_playing() && !focus.has_dialog);
    *steps_due += if focus.has_dialog {
        0.0
    } else {
        (SPEEDS[playback.speed] * time.delta_secs().max(1e-6)).min(1e9)
    };
    playback.advance_by(*steps_due as usize);
    *steps_due = steps_due.fract();
    for trace in &mut lab.results.traces {
        trace.go_to(playback.position());
    }
}
