//! A pin that marks one cell, such as the node under the pointer in the graph.

use std::f32::consts::PI;

use bevy::prelude::*;

use super::prop::{PropMaterial, Shapes, piece};
use crate::{
    game::{
        frame::FrameSet,
        view::{
            camera::pose::CameraPose,
            shown::{ShownLevel, visible_if},
        },
        widgets::theme,
        world::space,
    },
    grid::Cell,
};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<CellPin>()
        .add_systems(Startup, spawn)
        .add_systems(Update, place.in_set(FrameSet::Show));
}

/// The pinned cell. It is cleared in every frame, so whoever wants the pin must keep setting it.
#[derive(Resource, Default)]
pub(crate) struct CellPin(pub Option<Cell>);

#[derive(Component)]
struct PinModel;

fn spawn(mut commands: Commands, shapes: Res<Shapes>, mut props: ResMut<Assets<PropMaterial>>) {
    let paint = props.add(PropMaterial::solid(theme::PIN, 0.5));
    commands.spawn((
        PinModel,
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
    mut pin: ResMut<CellPin>,
    (pose, shown): (Res<CameraPose>, Res<ShownLevel>),
    model: Single<(&mut Transform, &mut Visibility), With<PinModel>>,
) {
    let (mut transform, mut visibility) = model.into_inner();
    visibility.set_if_neq(visible_if(pin.0.is_some()));
    if let Some(cell) = pin.0.take() {
        let scale = Vec3::splat((pose.distance / 70.0).max(1.0));
        *transform = Transform::from_translation(space::centre(shown.level.grid.tiling(), cell))
            .with_scale(scale);
    }
}
