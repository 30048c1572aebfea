//! The Path Discovery systems: sense, choose, turn, move, check.
//!
//! They form a schedule that runs every frame, and again for as long as an agent has time left. So
//! a fast agent takes many steps in a frame, and each is the same step that a slow one takes.

use std::{
    f32::consts::PI,
    time::{Duration, Instant},
};

use bevy::{
    ecs::schedule::{ScheduleLabel, SingleThreadedExecutor},
    prelude::*,
};
use bevy_rapier3d::prelude::ReadRapierContext;

use super::{Action, Agent, Pace, Phase, Scan, colliders::Built, pilot::Wish, rays};
use crate::{
    explore::{Decision, Step},
    game::{FrameSet, space},
};

/// How long a turn of none, one and two quarters takes, in moves.
const TURN_TIME: [f32; 3] = [0.0, 0.55, 0.9];
const JUMP_TIME: f32 = 2.0;
/// How far an agent leans into a wall, in metres.
const BUMP: f32 = 0.3;
/// Stepping may take half of a frame, within these bounds, so that the window stays alive.
const FRAME_BUDGET: (Duration, Duration) = (Duration::from_millis(8), Duration::from_millis(60));

#[derive(ScheduleLabel, Clone, Debug, PartialEq, Eq, Hash)]
struct Stepping;

/// Whether a step ended in this pass, so that another could begin.
#[derive(Resource, Default)]
struct Stepped(bool);

pub(super) fn plugin(app: &mut App) {
    let mut step = Schedule::new(Stepping);
    step.set_executor(SingleThreadedExecutor::new());
    step.add_systems((sense, choose, bump, turn, glide, check).chain());
    app.add_schedule(step)
        .init_resource::<Stepped>()
        .add_systems(Update, (grant_time, take_steps).chain().in_set(FrameSet::Explore));
}

fn grant_time(time: Res<Time>, mut agents: Query<(&Agent, &mut Pace, &mut Transform)>) {
    for (agent, mut pace, mut body) in &mut agents {
        let speed = pace.moves_per_second;
        pace.credit = if speed.is_finite() { speed * time.delta_secs() } else { speed };
        if agent.last_scan.is_none() {
            *body = space::standing(agent.run.cell(), agent.run.facing());
        }
    }
}

fn take_steps(world: &mut World) {
    if !world.resource::<Built>().is_visible_to_rays {
        return;
    }
    let budget = (world.resource::<Time>().delta() / 2).clamp(FRAME_BUDGET.0, FRAME_BUDGET.1);
    let deadline = Instant::now() + budget;
    world.schedule_scope(Stepping, |world, step| {
        loop {
            step.run(world);
            let stepped = std::mem::take(&mut world.resource_mut::<Stepped>().0);
            if !stepped || Instant::now() >= deadline {
                break;
            }
        }
    });
}

fn sense(physics: ReadRapierContext, mut agents: Query<(&mut Agent, &Transform)>) -> Result {
    let physics = physics.single()?;
    for (mut agent, body) in agents.iter_mut().filter(|(agent, _)| agent.phase == Phase::Sensing) {
        let readings = rays::read(&physics, body, &agent.run);
        agent.run.sense(&readings);
        agent.last_scan = Some(Scan {
            from: agent.run.cell(),
            facing: agent.run.facing(),
            readings: readings.rays,
        });
        agent.phase = Phase::Choosing;
    }
    Ok(())
}

fn choose(mut agents: Query<&mut Agent>) {
    for agent in
        agents.iter_mut().filter(|agent| matches!(agent.phase, Phase::Choosing | Phase::Waiting))
    {
        let Agent { run, pilot, phase, .. } = agent.into_inner();
        let wish = if let Some(pilot) = pilot {
            // The advice is what a hint shows, and says when nothing is left to find.
            let is_over = *phase == Phase::Choosing && run.advise() == Decision::Stop;
            if is_over { Wish::Carry(Decision::Stop) } else { pilot.wish(run) }
        } else {
            Wish::Carry(run.choose())
        };
        *phase = match wish {
            Wish::Carry(Decision::Move(heading)) => {
                Phase::Ready(Action { heading, then: Some(Step::Side(heading)) })
            }
            Wish::Carry(Decision::Jump) => {
                Phase::Ready(Action { heading: run.explorer().heading(), then: Some(Step::Portal) })
            }
            Wish::Carry(Decision::Look(heading)) => Phase::Ready(Action { heading, then: None }),
            Wish::Carry(Decision::Stop) => Phase::Done,
            Wish::Bump => Phase::Bumping(0.0),
            Wish::Wait => Phase::Waiting,
            Wish::GiveUp => {
                run.give_up();
                Phase::Done
            }
        };
    }
}

fn bump(mut agents: Query<(&mut Agent, &mut Pace, &mut Transform)>, mut stepped: ResMut<Stepped>) {
    for (mut agent, mut pace, mut body) in &mut agents {
        let Phase::Bumping(progress) = agent.phase else { continue };
        let progress = spend(&mut pace, &agent, progress, 0.9);
        *body = space::standing(agent.run.cell(), agent.run.facing());
        if progress < 1.0 {
            body.translation += space::unit(agent.run.facing()) * BUMP * (progress * PI).sin();
            agent.phase = Phase::Bumping(progress);
        } else {
            agent.phase = Phase::Waiting;
            stepped.0 = true;
        }
    }
}

fn turn(mut agents: Query<(&mut Agent, &mut Pace, &mut Transform)>, mut stepped: ResMut<Stepped>) {
    for (mut agent, mut pace, mut body) in &mut agents {
        let (action, progress) = match agent.phase {
            Phase::Ready(action) if agent.run.moves() < pace.stop_at => (action, 0.0),
            Phase::Turning(action, progress) => (action, progress),
            _ => continue,
        };
        let quarters = agent.run.explorer().heading().quarters_to(action.heading);
        let progress =
            spend(&mut pace, &agent, progress, TURN_TIME[quarters.unsigned_abs() as usize]);
        if progress < 1.0 {
            let turned = quarters as f32 * EaseFunction::SmoothStep.sample_clamped(progress);
            body.rotation = space::rotation(f32::from(agent.run.facing() as u8) + turned);
            agent.phase = Phase::Turning(action, progress);
        } else {
            agent.run.turn_to(action.heading);
            *body = space::standing(agent.run.cell(), agent.run.facing());
            agent.phase = action.then.map_or(Phase::Sensing, |step| Phase::Moving(step, 0.0));
            stepped.0 |= action.then.is_none();
        }
    }
}

fn glide(mut agents: Query<(&mut Agent, &mut Pace, &mut Transform)>) {
    for (mut agent, mut pace, mut body) in &mut agents {
        let Phase::Moving(step, progress) = agent.phase else { continue };
        let duration = if step == Step::Portal { JUMP_TIME } else { 1.0 };
        let progress = spend(&mut pace, &agent, progress, duration);
        if progress < 1.0 {
            agent.phase = Phase::Moving(step, progress);
        } else {
            agent.run.take(step);
            agent.phase = Phase::Arrived;
        }
        let (run, share) = (&agent.run, progress.fract());
        *body = space::standing(run.cell(), run.facing());
        if step != Step::Portal {
            body.translation += space::unit(run.facing()) * space::CELL * share;
        } else if share > 0.0 {
            // It shrinks into one end and grows out of the other.
            if share > 0.5 {
                let exit = run.knowledge().after(run.explorer().spot(), step);
                *body = space::standing(run.frame().cell(exit), run.facing());
            }
            body.scale = Vec3::splat((share * PI).cos().abs().max(0.01));
        }
    }
}

fn check(mut agents: Query<&mut Agent>, mut stepped: ResMut<Stepped>) {
    for mut agent in agents.iter_mut().filter(|agent| agent.phase == Phase::Arrived) {
        agent.run.check();
        agent.phase = if agent.run.outcome().is_some() { Phase::Done } else { Phase::Sensing };
        stepped.0 = true;
    }
}

/// Spends the frame's time on something that takes `duration`, and returns its new progress.
fn spend(pace: &mut Pace, agent: &Agent, progress: f32, duration: f32) -> f32 {
    let needed = (1.0 - progress) * duration;
    if agent.run.moves() < pace.skip_to {
        1.0
    } else if needed <= pace.credit {
        pace.credit -= needed;
        1.0
    } else {
        (progress + std::mem::take(&mut pace.credit) / duration).min(1.0)
    }
}
