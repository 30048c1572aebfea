//! The Path Discovery systems: sense, choose, turn, move.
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

use super::{Agent, Pace, Phase, colliders::Built, pilot::Wish, rays::Rays};
use crate::{
    explore::{Decision, Step},
    game::{FrameSet, space},
    sim::Run,
};

/// How long a turn takes, in moves, by its size in hours of a clock face.
const TURN_TIME: [f32; 7] = [0.0, 0.25, 0.4, 0.55, 0.68, 0.8, 0.9];
const JUMP_TIME: f32 = 2.0;
/// How far an agent leans into a wall, in metres.
const BUMP: f32 = 0.3;
/// Stepping may take half of a frame, within these bounds, so that the window stays alive.
const FRAME_BUDGET: (Duration, Duration) = (Duration::from_millis(8), Duration::from_millis(60));
const SKIPPED_AT_ONCE: usize = 128;

#[derive(ScheduleLabel, Clone, Debug, PartialEq, Eq, Hash)]
struct Stepping;

/// Whether a step ended in this pass, so that another could begin.
#[derive(Resource, Default)]
struct Stepped(bool);

pub(super) fn plugin(app: &mut App) {
    let mut step = Schedule::new(Stepping);
    step.set_executor(SingleThreadedExecutor::new());
    step.add_systems((skip, sense, choose, bump, turn, glide).chain());
    app.add_schedule(step)
        .init_resource::<Stepped>()
        .add_systems(Update, (grant_time, take_steps).chain().in_set(FrameSet::Explore));
}

fn standing(run: &Run) -> Transform {
    space::standing(run.tiling(), run.cell(), run.facing())
}

fn grant_time(time: Res<Time>, mut agents: Query<(&Agent, &mut Pace, &mut Transform)>) {
    for (agent, mut pace, mut body) in &mut agents {
        let speed = pace.moves_per_second;
        pace.credit = if speed.is_finite() { speed * time.delta_secs() } else { speed };
        if agent.phase == Phase::Sensing || agent.is_at_rest() {
            *body = standing(&agent.run);
        }
    }
}

fn take_steps(world: &mut World) {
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

/// Moves that no one sees need neither rays nor turning.
fn skip(mut agents: Query<(&mut Agent, &Pace)>) {
    for (agent, pace) in &mut agents {
        if agent.phase != Phase::Sensing || agent.pilot.is_some() {
            continue;
        }
        let Agent { run, phase, .. } = agent.into_inner();
        for _ in 0..SKIPPED_AT_ONCE {
            if run.moves() + 1 >= pace.skip_to || run.outcome().is_some() {
                break;
            }
            run.step();
        }
        if run.outcome().is_some() {
            *phase = Phase::Done;
        }
    }
}

fn sense(
    physics: ReadRapierContext,
    built: Res<Built>,
    mut agents: Query<(Entity, &mut Agent, &Pace)>,
) -> Result {
    let physics = physics.single()?;
    for (entity, mut agent, pace) in &mut agents {
        if agent.phase != Phase::Sensing {
            continue;
        }
        if built.mirrors(agent.run.world()) {
            let rays = Rays { physics: &physics, tiling: agent.run.tiling() };
            agent.run.sense(&rays);
        } else if built.owner == Some(entity) && agent.run.moves() >= pace.skip_to {
            // The colliders catch up in the next frame.
            continue;
        } else {
            // They can stand for only one world at one time. Grid sensors read the same.
            agent.run.sense_grid();
        }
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
            Wish::Carry(Decision::Stop) => Phase::Done,
            Wish::Carry(decision) => Phase::Ready(decision),
            Wish::Bump => Phase::Bumping { progress: 0.0, is_surprised: false },
            Wish::Idle => Phase::Waiting,
            Wish::GiveUp => {
                run.give_up();
                Phase::Done
            }
        };
    }
}

fn bump(mut agents: Query<(&mut Agent, &mut Pace, &mut Transform)>, mut stepped: ResMut<Stepped>) {
    for (mut agent, mut pace, mut body) in &mut agents {
        let Phase::Bumping { progress, is_surprised } = agent.phase else { continue };
        let progress = spend(&mut pace, &agent, progress, 0.9);
        *body = standing(&agent.run);
        if progress < 1.0 {
            body.translation += space::unit(agent.run.facing()) * BUMP * (progress * PI).sin();
            agent.phase = Phase::Bumping { progress, is_surprised };
        } else {
            agent.phase = if is_surprised { Phase::Sensing } else { Phase::Waiting };
            stepped.0 = true;
        }
    }
}

fn turn(mut agents: Query<(&mut Agent, &mut Pace, &mut Transform)>, mut stepped: ResMut<Stepped>) {
    let in_step =
        agents.iter().filter(|(agent, pace, _)| pace.keeps_step && agent.phase != Phase::Done);
    let slowest = in_step.map(|(agent, ..)| agent.run.moves()).min().unwrap_or_default();
    for (mut agent, mut pace, mut body) in &mut agents {
        let moves = agent.run.moves();
        let may_go = moves < pace.stop_at && (moves <= slowest || !pace.keeps_step);
        let (decision, progress) = match agent.phase {
            Phase::Ready(decision) if may_go => (decision, 0.0),
            Phase::Turning(decision, progress) => (decision, progress),
            _ => continue,
        };
        let heading = match decision {
            Decision::Move(heading) | Decision::Look(heading) => heading,
            _ => agent.run.explorer().heading(),
        };
        let hours = agent.run.explorer().heading().hours_to(heading);
        let progress = spend(&mut pace, &agent, progress, TURN_TIME[hours.unsigned_abs() as usize]);
        if progress < 1.0 {
            let turned = hours as f32 * EaseFunction::SmoothStep.sample_clamped(progress);
            body.rotation = space::rotation(agent.run.facing().hour() as f32 + turned);
            agent.phase = Phase::Turning(decision, progress);
            continue;
        }
        agent.run.turn_to(heading);
        *body = standing(&agent.run);
        agent.phase = match decision {
            Decision::Move(_) if agent.run.is_barred(agent.run.world(), Step::Side(heading)) => {
                Phase::Bumping { progress: 0.0, is_surprised: true }
            }
            Decision::Move(_) => Phase::Moving(Some(Step::Side(heading)), 0.0),
            Decision::Jump => Phase::Moving(Some(Step::Portal), 0.0),
            Decision::Wait => Phase::Moving(None, 0.0),
            Decision::Look(_) | Decision::Stop => Phase::Sensing,
        };
        stepped.0 |= !matches!(agent.phase, Phase::Moving(..));
    }
}

fn glide(mut agents: Query<(&mut Agent, &mut Pace, &mut Transform)>, mut stepped: ResMut<Stepped>) {
    for (mut agent, mut pace, mut body) in &mut agents {
        let Phase::Moving(step, progress) = agent.phase else { continue };
        let duration = if step == Some(Step::Portal) { JUMP_TIME } else { 1.0 };
        let progress = spend(&mut pace, &agent, progress, duration);
        if progress < 1.0 {
            agent.phase = Phase::Moving(step, progress);
            *body = under_way(&agent.run, step, progress);
            continue;
        }
        match step {
            Some(step) => agent.run.take(step),
            None => agent.run.wait(),
        }
        agent.phase = if agent.run.outcome().is_some() { Phase::Done } else { Phase::Sensing };
        *body = standing(&agent.run);
        stepped.0 = true;
    }
}

fn under_way(run: &Run, step: Option<Step>, share: f32) -> Transform {
    let mut body = standing(run);
    match step {
        Some(Step::Side(_)) => body.translation += space::unit(run.facing()) * space::CELL * share,
        // It shrinks into one end and grows out of the other.
        Some(Step::Portal) => {
            if let Some((exit, _)) = run.world().exit_from(run.cell()).filter(|_| share > 0.5) {
                body = space::standing(run.tiling(), exit, run.facing());
            }
            body.scale = Vec3::splat((share * PI).cos().abs().max(0.01));
        }
        // It crouches, so that a move spent waiting can be seen.
        None => body.scale.y = 1.0 - 0.35 * (share * PI).sin(),
    }
    body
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
