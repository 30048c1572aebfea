//! Plays the solver's record on the timeline, and keeps the others in a race level with it.
//!
//! A step of this timeline is one movement, so that a turn or a crash can be looked at too.

use std::f32::consts::PI;

use bevy::prelude::*;

use super::live::{Live, SolverRun};
use crate::{
    game::{
        frame::FrameSet,
        mode::Mode,
        modes::watch::forecast::Forecast,
        services::{activity::Activity, environment::Environment, settings::Settings},
        view::{
            camera::kind::CameraKind,
            playback::{Playback, SPEEDS},
            shown::StandIn,
        },
        widgets::modal::Dialog,
        world::{
            agent::{Agent, Pace},
            space::{self, CELL, HOVER},
        },
    },
    solver::{Pose, record::RecordedStep},
};

/// The speed at which a single step is shown while paused, in moves a second.
const STEPPING_SPEED: f32 = 4.0;
/// How far the solver may run ahead of the timeline, in seconds. Frames then never hold it back.
const LEAD: f32 = 0.15;
/// The most steps that one frame plays.
const MOST_STEPS: usize = 4000;
const TURN_TIME: f32 = 0.55;
const CRASH_TIME: f32 = 0.9;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<StopsAtCrash>().add_systems(
        Update,
        (advance, race, place_mouse)
            .chain()
            .after(FrameSet::SetUp)
            .before(FrameSet::Build)
            .run_if(in_state(Mode::Watch)),
    );
}

/// Whether playing pauses at the solver's first crash.
#[derive(Resource)]
pub(super) struct StopsAtCrash(pub bool);

impl FromWorld for StopsAtCrash {
    fn from_world(world: &mut World) -> Self {
        Self(!world.resource::<Environment>().takes_screenshot)
    }
}

fn advance(
    (mut run, mut playback): (If<ResMut<SolverRun>>, ResMut<Playback>),
    (time, dialog, stops_at_crash): (Res<Time>, Res<Dialog>, Res<StopsAtCrash>),
    (environment, mut activity): (Res<Environment>, ResMut<Activity>),
    forecasts: Query<&Forecast>,
) {
    let Ok(live) = &mut run.live else {
        playback.advance_live(0, 0, true);
        return;
    };
    let recorded_before = live.last_step();
    if live.recording.collect() {
        live.walked.follow(&live.arena.level.grid, &live.recording.record);
        activity.stay_awake_if(true);
    }
    let is_complete = live.record().finish.is_some();
    let longest_race = forecasts.iter().map(Forecast::moves).max().unwrap_or_default();
    let race_left = longest_race.saturating_sub(live.record().trail.len() - 1);
    let length = live.last_step() + if is_complete { race_left } else { 0 };

    let speed = match SPEEDS[playback.speed] {
        _ if *dialog == Dialog::Pause => 0.0,
        _ if environment.takes_screenshot => f32::INFINITY,
        speed if playback.is_playing() => speed,
        speed => speed.max(STEPPING_SPEED),
    };
    let (from, shown_before) = (live.position, live.steps_shown());
    let credit = if speed.is_finite() { speed * time.delta_secs() } else { speed };
    let steps =
        spend(live, credit, if playback.is_playing() { length - from.min(length) } else { 0 });
    let sought = playback.advance_live(steps, length, is_complete);
    // The timeline stops at a crash only on playing forward, and not when the user jumps past it.
    let is_new_ground = playback.position().min(live.last_step()) > recorded_before;
    let crash = first_crash_between(live, from, playback.position());
    if let Some(crash) = crash.filter(|_| stops_at_crash.0 && (steps > 0 || is_new_ground)) {
        playback.seek(crash);
        playback.advance_live(0, length, is_complete);
    }
    live.position = playback.position();
    if live.position != from + steps {
        live.progress = if live.position == from + 1 { 0.0 } else { 1.0 };
    }
    live.recording.allow(live.position + lead(&playback, speed, sought));

    let shown = live.steps_shown();
    live.is_floor_stale |=
        live.recording.record.draw(shown, &mut live.drawing) || shown != shown_before;
    activity.stay_awake_if(playback.is_playing() || playback.is_waiting() || live.progress < 1.0);
}

/// The step of the solver's first crash, if that is after `from` and no later than `to`.
fn first_crash_between(live: &Live, from: usize, to: usize) -> Option<usize> {
    let step = live.record().steps.partition_point(|step| step.crashes == 0);
    (from < step && step <= to.min(live.last_step())).then_some(step)
}

/// How many steps past the timeline the solver may run. `sought` is where a jump wants to go.
fn lead(playback: &Playback, speed: f32, sought: usize) -> usize {
    let steps = if playback.is_playing() {
        (speed * LEAD / TURN_TIME) as usize
    } else if playback.is_waiting() {
        sought.saturating_sub(playback.position())
    } else {
        0
    };
    steps.min(MOST_STEPS)
}

/// Spends the frame's time, in moves, on showing steps. Returns how many new ones it has begun.
fn spend(live: &mut Live, mut credit: f32, most: usize) -> usize {
    for steps in 0.. {
        let duration = duration(&live.record().steps, live.position + steps);
        let needed = (1.0 - live.progress) * duration;
        if credit < needed {
            live.progress += credit / duration;
            return steps;
        }
        live.progress = 1.0;
        if steps == most.min(MOST_STEPS) || credit <= needed {
            return steps;
        }
        (credit, live.progress) = (credit - needed, 0.0);
    }
    unreachable!("the loop ends at the most steps")
}

/// How long it takes to show the step that leads to this position, in moves.
fn duration(steps: &[RecordedStep], position: usize) -> f32 {
    let Some([from, to]) = steps.get(position.saturating_sub(1)..=position) else { return 1.0 };
    let cells = floor_point(from.pose).distance(floor_point(to.pose)) / CELL;
    match (to.is_reset(), to.is_crash()) {
        (true, _) => 2.0,
        (_, true) => cells + CRASH_TIME,
        _ => cells.max(TURN_TIME),
    }
}

pub(super) fn floor_point(pose: Pose) -> Vec3 {
    Vec3::new(pose.x as f32, 0.0, pose.y as f32) * CELL / 2.0
}

fn standing(pose: Pose) -> Transform {
    Transform::from_translation(floor_point(pose).with_y(HOVER))
        .with_rotation(space::rotation(f32::from(pose.heading) * 1.5))
}

/// Where the mouse is now, within the step that is being shown.
pub(super) fn body(live: &Live) -> Transform {
    let steps = &live.record().steps;
    let Some([before, after]) = steps.get(live.position.saturating_sub(1)..=live.position) else {
        return standing(live.step().pose);
    };
    let (from, to, share) = (standing(before.pose), standing(after.pose), live.progress);
    if after.is_reset() {
        // The mouse shrinks away, and grows again at the start.
        return if share < 0.5 { from } else { to }
            .with_scale(Vec3::splat((share * PI).cos().abs().max(0.01)));
    }
    let (elapsed, cells) =
        (share * duration(steps, live.position), from.translation.distance(to.translation) / CELL);
    let (travelled, lean) = if after.is_crash() {
        (
            (elapsed / cells.max(0.001)).min(1.0),
            ((elapsed - cells).max(0.0) / CRASH_TIME * PI).sin() * 0.3,
        )
    } else {
        (share, 0.0)
    };
    Transform::from_translation(
        from.translation.lerp(to.translation, travelled) + to.forward() * lean,
    )
    .with_rotation(from.rotation.slerp(to.rotation, EaseFunction::SmoothStep.sample_clamped(share)))
}

fn place_mouse(
    mut commands: Commands,
    (run, settings, camera): (Option<Res<SolverRun>>, Res<Settings>, Res<CameraKind>),
    mouse: Option<Single<(Entity, &mut Transform), With<StandIn>>>,
) {
    // With reduced motion, first person cuts from one pose to the next.
    let cuts = settings.reduced_motion && *camera == CameraKind::FirstPerson;
    let live = run.as_ref().and_then(|run| run.live.as_ref().ok());
    let body = live.map(|live| if cuts { standing(live.step().pose) } else { body(live) });
    match (body, mouse) {
        (Some(body), Some(mut mouse)) => *mouse.1 = body,
        (Some(body), None) => drop(commands.spawn((StandIn, body, DespawnOnExit(Mode::Watch)))),
        (None, Some(mouse)) => commands.entity(mouse.0).despawn(),
        (None, None) => {}
    }
}

/// Each strategy makes one move for each cell that the solver enters.
fn race(
    run: If<Res<SolverRun>>,
    playback: Res<Playback>,
    mut others: Query<(&mut Agent, &mut Pace, &Forecast)>,
) {
    let Ok(live) = &run.live else { return };
    let moves_at = |position: usize| {
        let step = position.min(live.last_step());
        live.record().steps[step].moves + position - step
    };
    let (before, after) = (moves_at(live.position.saturating_sub(1)), moves_at(live.position));
    let moves = before + ((after - before) as f32 * live.progress).ceil() as usize;
    for (mut agent, mut pace, forecast) in &mut others {
        let is_rewound = after < agent.moves_begun();
        if is_rewound {
            agent.restart();
        }
        // After its last move an agent may still turn and look, so the end means no limit at all.
        pace.stop_at =
            if forecast.report.is_some() && moves >= forecast.moves() { usize::MAX } else { moves };
        pace.skip_to = if is_rewound || moves > agent.moves_begun() + 1 {
            moves
        } else {
            pace.skip_to.min(moves)
        };
        pace.moves_per_second = SPEEDS[playback.speed].max(STEPPING_SPEED / 2.0) * 1.6;
    }
}
