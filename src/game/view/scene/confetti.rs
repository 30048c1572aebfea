//! A burst of confetti when the focused agent reaches a goal.

use bevy::prelude::*;

use super::prop::{PropMaterial, Shapes, piece};
use crate::{
    game::{
        frame::FrameSet,
        mode::Mode,
        services::animation::Animation,
        widgets::theme,
        world::{
            agent::{Agent, Focus, StepEvent, Stepped},
            space,
        },
    },
    sim::Outcome,
};

const PIECES: usize = 90;
const SECONDS: f32 = 2.2;
/// Successive multiples of the golden angle spread evenly, with no need for randomness.
const GOLDEN_ANGLE: f32 = 2.399_963;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, (burst, fall).in_set(FrameSet::Show));
}

#[derive(Component)]
struct Confetti {
    velocity: Vec3,
    seconds_left: f32,
}

fn burst(
    mut commands: Commands,
    (mut steps, mode): (MessageReader<Stepped>, Res<State<Mode>>),
    agent: Single<(Entity, &Agent), With<Focus>>,
    (animation, shapes, mut props): (Animation, Res<Shapes>, ResMut<Assets<PropMaterial>>),
) {
    let (agent, run) = (agent.0, agent.1.run());
    // After a jump on the timeline, the agent's body has yet to catch up with its run.
    let goal = space::centre(run.tiling(), run.cell()).with_y(space::HOVER);
    let is_victory = |step: &&Stepped| {
        step.agent == agent
            && matches!(step.event, StepEvent::Ended(Outcome::Reached | Outcome::Won))
    };
    if steps.read().filter(is_victory).count() == 0 || !animation.is_on() {
        return;
    }
    let colours = [theme::GOAL, theme::AGENT, theme::RAY, theme::TRAIL]
        .map(|colour| props.add(PropMaterial::solid(colour, 0.6)));
    for index in 0..PIECES {
        let turned = Quat::from_rotation_y(index as f32 * GOLDEN_ANGLE);
        let outward = 5.5 * (index as f32 / PIECES as f32).sqrt();
        let velocity =
            turned * Vec3::new(outward, 10.0 - outward * 0.7 + (index % 5) as f32 * 0.5, 0.0);
        let model =
            piece(&shapes.gem, &colours[index % colours.len()], goal.into(), [0.0; 3], turned);
        commands.spawn((
            Confetti { velocity, seconds_left: SECONDS },
            model,
            DespawnOnExit(*mode.get()),
        ));
    }
}

fn fall(
    mut commands: Commands,
    time: Res<Time>,
    mut pieces: Query<(Entity, &mut Confetti, &mut Transform)>,
) {
    let seconds = time.delta_secs();
    for (entity, mut confetti, mut transform) in &mut pieces {
        confetti.seconds_left -= seconds;
        confetti.velocity = confetti.velocity * (-1.6 * seconds).exp() - Vec3::Y * 6.0 * seconds;
        transform.translation += confetti.velocity * seconds;
        transform.rotate_local_x(7.0 * seconds);
        transform.scale =
            Vec3::new(0.17, 0.11, 0.03) * (confetti.seconds_left * 2.0).clamp(0.01, 1.0);
        if confetti.seconds_left <= 0.0 {
            commands.entity(entity).despawn();
        }
    }
}
