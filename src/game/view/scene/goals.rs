//! The goals: a turning gem in a column of light.

use std::f32::consts::FRAC_PI_2;

use bevy::prelude::*;

use super::prop::{PropMaterial, Shapes, piece};
use crate::{
    game::{
        frame::FrameSet,
        services::animation::Animation,
        view::shown::{Reveal, ShownLevel, visible_if},
        widgets::theme,
        world::{
            agent::{Agent, Focus},
            space,
        },
    },
    grid::Cell,
    sim::{Outcome, Run},
};

/// The most goals that get a model. Any others are only marked on the floor.
const MOST_MODELS: usize = 64;
const COLUMN_HEIGHT: f32 = 9.0;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        (respawn.run_if(resource_changed::<ShownLevel>), animate).chain().in_set(FrameSet::Show),
    );
}

#[derive(Component)]
struct GoalModel(Cell);

fn respawn(
    mut commands: Commands,
    shown: Res<ShownLevel>,
    old: Query<Entity, With<GoalModel>>,
    shapes: Res<Shapes>,
    mut props: ResMut<Assets<PropMaterial>>,
) {
    for entity in &old {
        commands.entity(entity).despawn();
    }
    let gem = props.add(PropMaterial::solid(theme::GOAL, 0.45));
    let ring = props.add(PropMaterial::solid(0xFFD6F2, 0.6));
    let halo = props.add(PropMaterial::glow(theme::GOAL, 0.55, 4.0));
    let column = props.add(PropMaterial::glow(theme::GOAL, 0.7, 3.0).fading_at(COLUMN_HEIGHT));
    let (unturned, upright) = (Quat::IDENTITY, Quat::from_rotation_x(FRAC_PI_2));
    for cell in shown.level.goals.cells().take(MOST_MODELS) {
        commands.spawn((
            GoalModel(cell),
            Transform::from_translation(space::centre(shown.level.grid.tiling(), cell)),
            Visibility::Hidden,
            children![
                piece(&shapes.gem, &gem, [0.0, 1.25, 0.0], [0.45, 0.45, 0.7], upright),
                piece(&shapes.ring, &ring, [0.0, 1.25, 0.0], [0.7; 3], Quat::from_rotation_z(0.3)),
                piece(&shapes.ball, &halo, [0.0, 1.25, 0.0], [1.2; 3], unturned),
                piece(
                    &shapes.rod,
                    &column,
                    [0.0, COLUMN_HEIGHT / 2.0, 0.0],
                    [0.6, COLUMN_HEIGHT, 0.6],
                    unturned
                ),
            ],
        ));
    }
}

/// Whether a goal is drawn. It vanishes once taken, unless it ended the run. Where only the agent's
/// knowledge is shown, it stays until the agent learns that it is gone.
pub(super) fn is_shown(run: Option<&Run>, reveal: Reveal, goal: Cell) -> bool {
    let Some(run) = run else { return reveal != Reveal::Hidden };
    if run.cell() == goal && run.outcome().is_some_and(Outcome::is_success) {
        true
    } else if reveal == Reveal::Hidden {
        run.node_at(goal).is_goal
    } else {
        run.world().waiting_goals().contains(goal)
    }
}

fn animate(
    animation: Animation,
    reveal: Res<Reveal>,
    agent: Option<Single<&Agent, With<Focus>>>,
    mut goals: Query<(&GoalModel, &mut Transform, &mut Visibility)>,
) {
    let run = agent.map(|agent| agent.run());
    for (GoalModel(cell), mut transform, mut visibility) in &mut goals {
        visibility.set_if_neq(visible_if(is_shown(run, *reveal, *cell)));
        let is_for_later =
            run.is_some_and(|run| run.outcome().is_none() && !run.world().is_due(*cell));
        let size = if is_for_later { 0.55 } else { 1.0 };
        transform.scale = transform.scale.lerp(Vec3::splat(size), animation.approach(6.0));
        // The gem rises to make room for whoever reaches it.
        let lift = if run.is_some_and(|run| run.cell() == *cell) { 1.1 } else { 0.0 };
        let height = lift + 0.12 * (animation.seconds() * 2.0).sin();
        transform.translation.y = transform.translation.y.lerp(height, animation.approach(6.0));
        transform.rotation = Quat::from_rotation_y(animation.seconds() * 1.1);
    }
}
