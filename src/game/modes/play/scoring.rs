//! Measures par for a level, scores a finished round against it, and reveals the results.

use std::sync::Arc;

use bevy::prelude::*;

use super::{
    games,
    records::Records,
    round::{CELEBRATION, Player, Racer, Reference, Round, RoundResult, in_play},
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
            camera::{kind::CameraKind, rig::UpDirection},
            playback::{OnTimeline, Playback},
            shown::{Reveal, ShownLevel},
        },
        widgets::notices::Notices,
        world::{
            agent::Agent,
            current_level::{CurrentLevel, LevelVersion},
            runs::{RestartCause, Restarts},
        },
    },
    level::{Level, Origin, builtin},
    sim::{Attempt, Outcome, Par, Review},
    work::Budget,
};

pub(super) fn plugin(app: &mut App) {
    let measuring = Derived::new(JobLabel::Quiet("Measuring par"));
    let systems = (measure, score, show_results).chain().in_set(FrameSet::Follow);
    app.insert_resource(Scoring { measuring, reference: None, job: None })
        .add_systems(Update, systems.run_if(in_play));
}

#[derive(Resource)]
struct Scoring {
    measuring: Derived<LevelVersion, Reference>,
    reference: Option<Result<Arc<Reference>, Stopped>>,
    /// Scores the round once it is over.
    job: Option<Job<(Review, Attempt)>>,
}

async fn reference_for(level: Arc<Level>, budget: Budget) -> Reference {
    let shortest_route =
        if games::is_a_game(&level) { None } else { level.shortest_route_resumable(&budget).await };
    Reference {
        par: Par::measure(&level, &budget).await,
        shortest_route: shortest_route.unwrap_or_default(),
        ai: Review::of_the_ai(level, &budget).await,
    }
}

fn measure(
    (mut scoring, mut round): (ResMut<Scoring>, ResMut<Round>),
    (mut restarts, shown, mut jobs): (Restarts, Res<ShownLevel>, ResMut<Jobs>),
) {
    let cause = restarts.cause();
    if cause.is_some() {
        scoring.job = None;
    }
    // Another try at the same level keeps its reference.
    if cause.is_some_and(|cause| cause != RestartCause::Asked) {
        scoring.measuring.reset();
        scoring.reference = None;
    }
    let work = |budget| reference_for(Arc::clone(&shown.level), budget);
    if let Some(measured) =
        scoring.measuring.update(&mut jobs, LevelVersion::of(&shown.level), work)
    {
        scoring.reference = Some(measured.map(Arc::new));
    }
    round.par = scoring.reference.iter().flatten().map(|reference| reference.par).next();
}

fn score(
    (mut scoring, mut round): (ResMut<Scoring>, ResMut<Round>),
    mut player: Single<&mut Agent, With<Player>>,
    (mut records, mut notices, mut jobs): (ResMut<Records>, ResMut<Notices>, ResMut<Jobs>),
    (current, settings): (Res<CurrentLevel>, Res<Settings>),
) {
    if round.is_over() || player.run().outcome().is_none() {
        return;
    }
    let level = Arc::clone(player.run().level());
    let Some((reference, pilot)) = scoring.reference.clone().zip(player.pilot_mut()) else {
        return;
    };
    pilot.close();
    let Ok(reference) = reference else {
        round.is_unscored = true;
        return;
    };
    let is_timed = settings.race.speed().is_some() && !games::is_a_game(&level);
    scoring.job.get_or_insert_with(|| {
        let (decisions, reference) = (pilot.record().to_vec(), Arc::clone(&reference));
        let (seconds, hints) = (round.seconds.into(), round.hints);
        jobs.start(JobLabel::Quiet("Scoring the round"), |budget| async move {
            let player = Review::of_a_player(level, &decisions, &budget).await;
            let attempt =
                Attempt::new(&player, &reference.ai, reference.par, seconds, hints, &budget).await;
            (player, attempt)
        })
    });
    let Some(scored) = Job::take_result(&mut scoring.job) else { return };
    let Ok((player, attempt)) = scored else {
        round.is_unscored = true;
        return;
    };
    let previous_best = records.progress.best(&attempt.fingerprint).map(|best| best.moves);
    // No record is kept for a changed built-in level, or for a new level that has no file yet.
    let is_trial = current.is_unsaved() || current.origin == Origin::Builtin(&builtin::BLANK);
    if current.file().is_some() || !is_trial {
        records.add(attempt.clone(), &mut notices);
    }
    round.result = Some(RoundResult {
        reference,
        attempt,
        player,
        was_first: is_timed.then_some(round.racer_seconds.is_none()),
        previous_best,
        seconds_ago: 0.0,
        shows_results: false,
    });
}

/// Reveals the level and puts both runs on the timeline, at its end.
fn show_results(
    mut commands: Commands,
    mut round: ResMut<Round>,
    agents: Query<(Entity, Has<Racer>), With<Agent>>,
    (mut reveal, mut playback): (ResMut<Reveal>, ResMut<Playback>),
    (mut camera, mut up): (ResMut<CameraKind>, ResMut<UpDirection>),
    animation: Animation,
) {
    let Some(result) = round.result.as_mut().filter(|result| !result.shows_results) else { return };
    if result.seconds_ago < CELEBRATION
        && !matches!(
            result.attempt.outcome,
            Outcome::GaveUp | Outcome::Explored | Outcome::Unreachable
        )
        && animation.is_on()
    {
        return;
    }
    result.shows_results = true;
    (*reveal, *camera, up.0) = (Reveal::Everything, CameraKind::Orbit, None);
    // A game replays without the racer, whose run had its own guards and its own rival.
    let is_alone = games::is_a_game(result.player.run.level());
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
