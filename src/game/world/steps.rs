//! The Path Discovery systems: sense, choose, turn, move.
//!
//! They form a schedule that runs every frame, and again for as long as an agent has time left. So
//! a fast agent takes many steps in a frame, and each is the same step that a slow one takes.

use std::f32::consts::PI;

use bevy::{
    ecs::{
        schedule::{ScheduleLabel, SingleThreadedExecutor},
        system::SystemParam,
    },
    prelude::*,
};
use bevy_rapier3d::prelude::{NoUserData, RapierPhysicsPlugin, ReadRapierContext};

use super::{
    agent::{Agent, Pace, Phase, StepEvent, Stepped},
    colliders::{self, ColliderState},
    pilot::Intent,
    rays::Rays,
    space,
};
use crate::{
    clock::Instant,
    explore::{Decision, Step},
    game::{frame::FrameSet, services::jobs::frame_allowance},
    sim::Run,
};

/// How long a turn takes, in moves, by its size in hours of a clock face.
const TURN_TIME: [f32; 7] = [0.0, 0.25, 0.4, 0.55, 0.68, 0.8, 0.9];
const JUMP_TIME: f32 = 2.0;
/// How far an agent leans into a wall, in metres.
const BUMP: f32 = 0.3;
/// How much work a skipping agent does between two looks at the clock, in visits to a cell.
const SKIP_EFFORT: u64 = 2048;

#[derive(ScheduleLabel, Clone, Debug, PartialEq, Eq, Hash)]
struct Stepping;

/// Sends [`Stepped`] messages, and notes that an agent can go on.
#[derive(SystemParam)]
struct Reporter<'w> {
    messages: MessageWriter<'w, Stepped>,
    can_go_on: ResMut<'w, CanGoOn>,
}

/// Whether a step ended in this pass, so that another could begin.
#[derive(Resource, Default)]
struct CanGoOn(bool);

impl Reporter<'_> {
    fn send(&mut self, agent: Entity, event: StepEvent) {
        self.messages.write(Stepped { agent, event });
        self.can_go_on.0 = true;
    }

    /// The phase that follows a step: more sensing, or the end of the run.
    fn next_phase(&mut self, agent: Entity, run: &Run) -> Phase {
        run.outcome().map_or(Phase::Sensing, |outcome| {
            self.send(agent, StepEvent::Ended(outcome));
            Phase::Done
        })
    }
}

pub(super) fn plugin(app: &mut App) {
    let mut step = Schedule::new(Stepping);
    step.set_executor(SingleThreadedExecutor::new());
    step.add_systems((skip, sense, choose, bump, turn, glide).chain());
    app.add_plugins((RapierPhysicsPlugin::<NoUserData>::default(), colliders::plugin))
        .add_schedule(step)
        .add_message::<Stepped>()
        .init_resource::<CanGoOn>()
        .add_systems(Update, (grant_time, take_steps).chain().in_set(FrameSet::Step));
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
    let deadline = Instant::now() + frame_allowance(world.resource());
    world.schedule_scope(Stepping, |world, step| {
        loop {
            step.run(world);
            let can_go_on = std::mem::take(&mut world.resource_mut::<CanGoOn>().0);
            if !can_go_on || Instant::now() >= deadline {
                break;
            }
        }
    });
}

/// Skips unseen moves, with no raycasts or turning. The last one is left to the other systems.
fn skip(mut agents: Query<(Entity, &mut Agent, &Pace)>, mut reporter: Reporter) {
    for (entity, mut agent, pace) in &mut agents {
        let last_unseen = pace.skip_to.saturating_sub(1);
        if agent.phase == Phase::Sensing && agent.pilot.is_none() && agent.run.moves() < last_unseen
        {
            agent.run.skip_toward(last_unseen, SKIP_EFFORT);
            agent.phase = reporter.next_phase(entity, &agent.run);
        }
    }
}

fn sense(
    physics: ReadRapierContext,
    built: Res<ColliderState>,
    mut agents: Query<(Entity, &mut Agent, &Pace)>,
    mut reporter: Reporter,
) -> Result {
    let physics = physics.single()?;
    for (entity, mut agent, pace) in &mut agents {
        if agent.phase != Phase::Sensing {
            continue;
        }
        let known = agent.run.knowledge().reachable().len();
        if built.mirrors(agent.run.world()) {
            let rays = Rays { physics: &physics, tiling: agent.run.tiling() };
            agent.run.sense(&rays);
        } else if built.owner == Some(entity) && agent.run.moves() >= pace.skip_to {
            // The colliders catch up in the next frame.
            continue;
        } else {
            // The colliders model only one world at a time. Grid sensors give the same readings.
            agent.run.sense_grid();
        }
        let knowledge = agent.run.knowledge();
        let found = &knowledge.reachable()[known..];
        if !found.is_empty() {
            let sees_goal = found.iter().any(|&spot| knowledge.node(spot).is_goal);
            reporter.send(entity, StepEvent::Found { cells: found.len(), sees_goal });
        }
        agent.phase = Phase::Choosing;
    }
    Ok(())
}

fn choose(mut agents: Query<(Entity, &mut Agent)>, mut reporter: Reporter) {
    for (entity, agent) in &mut agents {
        if !matches!(agent.phase, Phase::Choosing | Phase::Waiting) {
            continue;
        }
        let Agent { run, pilot, phase, .. } = agent.into_inner();
        let intent = if let Some(pilot) = pilot {
            let is_over = *phase == Phase::Choosing && !pilot.take_stock(run);
            if is_over { Intent::Carry(Decision::Stop) } else { pilot.intent(run) }
        } else {
            Intent::Carry(run.choose())
        };
        *phase = match intent {
            Intent::Carry(Decision::Stop) => reporter.next_phase(entity, run),
            Intent::Carry(decision) => Phase::Ready(decision),
            Intent::Bump => {
                reporter.send(entity, StepEvent::Bumped);
                Phase::Bumping { progress: 0.0, is_surprised: false }
            }
            Intent::Idle => Phase::Waiting,
            Intent::GiveUp => {
                run.give_up();
                reporter.next_phase(entity, run)
            }
        };
    }
}

fn bump(
    mut agents: Query<(&mut Agent, &mut Pace, &mut Transform)>,
    mut can_go_on: ResMut<CanGoOn>,
) {
    for (mut agent, mut pace, mut body) in &mut agents {
        let Phase::Bumping { progress, is_surprised } = agent.phase else { continue };
        let progress = spend(&mut pace, &agent, progress, 0.9);
        *body = standing(&agent.run);
        if progress < 1.0 {
            body.translation += space::unit(agent.run.facing()) * BUMP * (progress * PI).sin();
            agent.phase = Phase::Bumping { progress, is_surprised };
        } else {
            agent.phase = if is_surprised { Phase::Sensing } else { Phase::Waiting };
            can_go_on.0 = true;
        }
    }
}

fn turn(
    mut agents: Query<(Entity, &mut Agent, &mut Pace, &mut Transform)>,
    mut reporter: Reporter,
) {
    let in_step =
        agents.iter().filter(|(_, agent, pace, _)| pace.keeps_step && agent.phase != Phase::Done);
    let slowest = in_step.map(|(_, agent, ..)| agent.run.moves()).min().unwrap_or_default();
    for (entity, mut agent, mut pace, mut body) in &mut agents {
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
                reporter.send(entity, StepEvent::Bumped);
                Phase::Bumping { progress: 0.0, is_surprised: true }
            }
            Decision::Move(_) => Phase::Moving(Some(Step::Side(heading)), 0.0),
            Decision::Jump => Phase::Moving(Some(Step::Portal), 0.0),
            Decision::Wait => Phase::Moving(None, 0.0),
            Decision::Look(_) | Decision::Stop => {
                reporter.send(entity, StepEvent::Turned);
                Phase::Sensing
            }
        };
    }
}

fn glide(
    mut agents: Query<(Entity, &mut Agent, &mut Pace, &mut Transform)>,
    mut reporter: Reporter,
) {
    for (entity, mut agent, mut pace, mut body) in &mut agents {
        let Phase::Moving(step, progress) = agent.phase else { continue };
        let duration = if step == Some(Step::Portal) { JUMP_TIME } else { 1.0 };
        let progress = spend(&mut pace, &agent, progress, duration);
        if progress < 1.0 {
            agent.phase = Phase::Moving(step, progress);
            *body = under_way(&agent.run, step, progress);
            continue;
        }
        let chases = agent.run.chases();
        let effect = agent.run.carry_out(step.map_or(Decision::Wait, Decision::from));
        reporter.send(entity, StepEvent::Moved);
        if agent.run.chases() > chases {
            reporter.send(entity, StepEvent::Spotted);
        }
        if effect.took_goal {
            reporter.send(entity, StepEvent::Reached);
        }
        agent.phase = reporter.next_phase(entity, &agent.run);
        *body = standing(&agent.run);
    }
}

fn under_way(run: &Run, step: Option<Step>, share: f32) -> Transform {
    let mut body = standing(run);
    match step {
        Some(Step::Side(_)) => body.translation += space::unit(run.facing()) * space::CELL * share,
        // The agent shrinks into one end of the portal and grows out of the other.
        Some(Step::Portal) => {
            if let Some((exit, _)) = run.world().exit_from(run.cell()).filter(|_| share > 0.5) {
                body = space::standing(run.tiling(), exit, run.facing());
            }
            body.scale = Vec3::splat((share * PI).cos().abs().max(0.01));
        }
        // The agent crouches, so that a move spent waiting can be seen.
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
