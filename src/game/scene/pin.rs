//! A pin that marks one cell, such as the node under the pointer in the graph.

use std::f32::consts::PI;

use bevy::prelude::*;

use super::prop::{Prop, Shapes, piece};
use crate::{
    game::{FrameSet, camera::Shot, space, stage::Stage},
    grid::Cell,
};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Pin>()
        .add_systems(Startup, spawn)
        .add_systems(Update, place.in_set(FrameSet::Show));
}

/// Whoever wants the pin sets this in every frame.
#[derive(Resource, Default)]
pub(in crate::game) struct Pin(pub Option<Cell>);

#[derive(Component)]
struct Model;

fn spawn(mut commands: Commands, shapes: Res<Shapes>, mut props: ResMut<Assets<Prop>>) {
    let paint = props.add(Prop::solid(super::theme::PIN, 0.5));
    commands.spawn((
        Model,
        Transform::IDENTITY,
        Visibility::Hidden,
        children![
            piece(&shapes.ring, &paint, [0.0, 0.1, 0.0], [0.78, 1.5, 0.78], Quat::IDENTITY),
            piece(
                &shapes.cone,
                &paint,
                [0.0, 1.8, 0.0],
                [0.4, 1.2, 0.4],
                Quat::from_rotation_x(PI)
            ),
            piece(&shapes.ball, &paint, [0.0, 2.55, 0.0], [0.44; 3], Quat::IDENTITY),
        ],
    ));
}

fn place(
    mut pin: ResMut<Pin>,
    (shot, stage): (Res<Shot>, Res<Stage>),
    model: Single<(&mut Transform, &mut Visibility), With<Model>>,
) {
    let (mut transform, mut visibility) = model.into_inner();
    visibility.set_if_neq(super::visible_if(pin.0.is_some()));
    if let Some(cell) = pin.0.take() {
        let scale = Vec3::splat((shot.distance / 70.0).max(1.0));
        *transform = Transform::from_translation(space::centre(stage.level.grid.tiling(), cell))
            .with_scale(scale);
    }
}
