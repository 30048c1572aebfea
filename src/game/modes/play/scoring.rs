//! Measures par for a level, scores a finished round against it, and reveals the results.

use std::sync::Arc;

use bevy::prelude::*;

use super::{
    records::Records,
    round::{CELEBRATION, Player, Racer, Round, RoundResult, in_play},
};
use crate::{
    game::{
        frame::FrameSet,
        services::{
            animation::Animation,
            derived::Derived,
            jobs::{Job, JobLabel, Jobs, Stopped},
            settings::Settings,
        },
        view::{
            camera::kind::CameraKind,
            playback::{OnTimeline, Playback},
            shown::{Reveal, ShownLevel, ShowsClues},
        },
        widgets::notices::Notices,
        world::{
            agent::Agent,
            current_level::LevelVersion,
            runs::{RestartCause, Restarts},
        },
    },
    sim::{Attempt, Outcome, Review, Standards},
};

pub(super) fn plugin(app: &mut App) {
    let measuring = Derived::new(JobLabel::Quiet("Measuring par"));
    let systems = (measure, score, show_results).chain().in_set(FrameSet::Follow);
    app.insert_resource(Scoring { measuring, standards: None, job: None })
        .add_systems(Update, systems.run_if(in_play));
}

#[derive(Resource)]
struct Scoring {
    measuring: Derived<LevelVersion, Standards>,
    standards: Option<Result<Arc<Standards>, Stopped>>,
    /// Scores the round once it is over.
    job: Option<Job<(Review, Attempt)>>,
}

fn measure(
    (mut scoring, mut round): (ResMut<Scoring>, ResMut<Round>),
    (mut restarts, shown, mut jobs): (Restarts, Res<ShownLevel>, ResMut<Jobs>),
) {
    let cause = restarts.cause();
    if cause.is_some() {
        scoring.job = None;
    }
    // Another try at the same level keeps its standards.
    if cause.is_some_and(|cause| cause != RestartCause::Asked) {
        scoring.measuring.reset();
        scoring.standards = None;
    }
    let work = |budget| {
        let level = Arc::clone(&shown.level);
        async move { Standards::measure(level, &budget).await }
    };
    if let Some(measured) =
        scoring.measuring.update(&mut jobs, LevelVersion::of(&shown.level), work)
    {
        scoring.standards = Some(measured.map(Arc::new));
    }
    round.par = scoring.standards.iter().flatten().map(|standards| standards.par).next();
}

fn score(
    (mut scoring, mut round): (ResMut<Scoring>, ResMut<Round>),
    mut player: Single<&mut Agent, With<Player>>,
    (mut records, mut notices, mut jobs): (ResMut<Records>, ResMut<Notices>, ResMut<Jobs>),
    settings: Res<Settings>,
) {
    if round.is_over() || player.run().outcome().is_none() {
        return;
    }
    let level = Arc::clone(player.run().level());
    let Some((standards, pilot)) = scoring.standards.clone().zip(player.pilot_mut()) else {
        return;
    };
    pilot.close();
    let Ok(standards) = standards else {
        round.is_unscored = true;
        return;
    };
    let is_timed = settings.race.speed().is_some() && !level.is_a_game();
    scoring.job.get_or_insert_with(|| {
        // Another window may have shown the map in the meantime.
        records.reload(&mut notices);
        round.aids.saw_map |= records.progress.aids_at(&round.fingerprint).saw_map;
        let (decisions, standards) = (pilot.record().to_vec(), Arc::clone(&standards));
        let (seconds, aids) = (round.seconds.into(), round.aids);
        jobs.start(JobLabel::Quiet("Scoring the round"), |budget| async move {
            let player = Review::of_a_player(level, &decisions, &budget).await;
            let attempt = Attempt::new(&player, &standards, seconds, aids);
            (player, attempt)
        })
    });
    let Some(scored) = Job::take_result(&mut scoring.job) else { return };
    let Ok((player, attempt)) = scored else {
        round.is_unscored = true;
        return;
    };
    let previous_best = records.progress.best(&attempt.fingerprint).map(|best| best.score);
    if round.is_recorded {
        records.add(attempt.clone(), &mut notices);
    }
    round.result = Some(RoundResult {
        standards,
        attempt,
        player,
        was_first: is_timed.then_some(round.racer_seconds.is_none()),
        previous_best,
        seconds_ago: 0.0,
        shows_results: false,
        wants_results: false,
    });
}

/// Reveals the level and puts both runs on the timeline, at its end.
fn show_results(
    mut commands: Commands,
    mut round: ResMut<Round>,
    agents: Query<(Entity, Has<Racer>), With<Agent>>,
    (mut reveal, mut playback): (ResMut<Reveal>, ResMut<Playback>),
    (mut camera, mut clues): (ResMut<CameraKind>, ResMut<ShowsClues>),
    animation: Animation,
) {
    let Some(result) = round.result.as_mut().filter(|result| !result.shows_results) else { return };
    let is_due = match result.attempt.outcome {
        // The map would spoil another try, so after a defeat it waits to be asked for.
        _ if result.is_defeat() => false,
        Outcome::GaveUp | Outcome::Explored | Outcome::Unreachable => true,
        _ => result.seconds_ago >= CELEBRATION || !animation.is_on(),
    };
    if !is_due && !result.wants_results {
        return;
    }
    result.shows_results = true;
    (*reveal, clues.0) = (Reveal::Everything, false);
    if !camera.is_overview() {
        *camera = CameraKind::Orbit;
    }
    // A game replays without the racer, whose run had its own guards and its own rival.
    let is_alone = result.player.run.level().is_a_game();
    playback.load(result.attempt.moves.max(if is_alone { 0 } else { result.attempt.ai_moves }));
    playback.seek(usize::MAX);
    for (agent, is_racer) in &agents {
        if is_racer && is_alone {
            commands.entity(agent).despawn();
        } else {
            commands.entity(agent).insert(OnTimeline);
        }
    }
}
