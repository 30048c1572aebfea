//! Doors, which sink into the floor, and rotors, which turn on a disc.

use bevy::prelude::*;

use super::prop::{PropMaterial, Shapes, piece};
use crate::{
    explore::Connection,
    game::{
        frame::FrameSet,
        services::animation::Animation,
        view::{
            camera::pose::CameraPose,
            shown::{Reveal, ShownLevel, visible_if},
        },
        widgets::theme,
        world::{
            agent::{Agent, Focus},
            space::{self, CELL},
        },
    },
    grid::Mover,
    sim::Run,
};

/// The height of an open door, which stays visible as a sill.
const SILL: f32 = 0.04;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        (respawn.run_if(resource_changed::<ShownLevel>), animate, animate_gates)
            .chain()
            .in_set(FrameSet::Show),
    );
}

#[derive(Component, Deref)]
pub(super) struct MoverModel(Mover);

impl MoverModel {
    fn is_known(&self, run: &Run) -> bool {
        match &self.0 {
            Mover::Door(door) => run.connection(door.cell, door.side) != Connection::Unknown,
            Mover::Rotor(rotor) => {
                let node = run.node_at(rotor.cell);
                node.is_reachable() || node.doors.size() > 0
            }
        }
    }
}

/// A door with no timer, whose leaf runs along x. The number is how far it is open, from 0 to 1.
#[derive(Component)]
#[require(Transform, Visibility)]
pub(crate) struct Gate(pub f32);

/// A door's two materials, the dark one first.
fn paints(props: &mut Assets<PropMaterial>) -> [Handle<PropMaterial>; 2] {
    [PropMaterial::solid(0x8A5210, 0.1), PropMaterial::solid(theme::DOOR, 0.35)]
        .map(|paint| props.add(paint))
}

/// A door panel: a dark leaf under a bright rail, 1 metre high and `cells` long.
fn panel(
    shapes: &Shapes,
    [dark, bright]: &[Handle<PropMaterial>; 2],
    cells: f32,
    foot: Transform,
) -> [impl Bundle + use<>; 2] {
    let length = cells * CELL - 0.2;
    [(dark, 0.43, [length, 0.86, 0.14]), (bright, 0.93, [length, 0.14, 0.3])].map(
        |(paint, height, size)| {
            piece(&shapes.slab, paint, foot.translation.with_y(height).into(), size, foot.rotation)
        },
    )
}

fn animate_gates(
    mut commands: Commands,
    (shapes, mut props): (Res<Shapes>, ResMut<Assets<PropMaterial>>),
    mut gates: Query<(Entity, Ref<Gate>, &mut Transform)>,
) {
    for (entity, gate, mut transform) in &mut gates {
        if gate.is_added() {
            for part in panel(&shapes, &paints(&mut props), 1.0, Transform::IDENTITY) {
                commands.entity(entity).with_child(part);
            }
        }
        transform.scale.y = 1.1_f32.lerp(SILL, gate.0);
    }
}

fn respawn(
    mut commands: Commands,
    (shown, shapes): (Res<ShownLevel>, Res<Shapes>),
    old: Query<Entity, With<MoverModel>>,
    mut props: ResMut<Assets<PropMaterial>>,
) {
    for entity in &old {
        commands.entity(entity).despawn();
    }
    let (movers, tiling) = (&shown.level.movers, shown.level.grid.tiling());
    let paints = paints(&mut props);
    let panel = |foot: Transform| panel(&shapes, &paints, tiling.side_length(), foot);
    for &door in &movers.doors {
        let place = space::wall(tiling, door.cell, door.side);
        let mut model = commands.spawn((MoverModel(Mover::Door(door)), place, Visibility::Hidden));
        for part in panel(Transform::IDENTITY) {
            model.with_child(part);
        }
    }
    for rotor in &movers.rotors {
        let place = Transform::from_translation(space::centre(tiling, rotor.cell));
        let mut model =
            commands.spawn((MoverModel(Mover::Rotor(rotor.clone())), place, Visibility::Hidden));
        model.with_child(piece(
            &shapes.ring,
            &paints[1],
            [0.0, 0.02, 0.0],
            [0.8, 0.4, 0.8],
            Quat::IDENTITY,
        ));
        for part in rotor.shut(tiling).flat_map(|side| panel(space::side(side))) {
            model.with_child(part);
        }
    }
}

fn animate(
    (animation, reveal, pose, shown): (Animation, Res<Reveal>, Res<CameraPose>, Res<ShownLevel>),
    agent: Option<Single<(&Agent, &Transform), With<Focus>>>,
    mut movers: Query<(Ref<MoverModel>, &mut Transform, &mut Visibility), Without<Agent>>,
) {
    let run = agent.as_ref().map(|agent| agent.0.run());
    let moves = run.map_or(0, |run| run.world().time());
    let height = pose.wall_height(agent.as_ref().map_or(pose.target, |agent| agent.1.translation));
    for (mover, mut transform, mut visibility) in &mut movers {
        let is_shown = *reveal != Reveal::Hidden || run.is_some_and(|run| mover.is_known(run));
        visibility.set_if_neq(visible_if(is_shown));
        let share = if mover.is_added() { 1.0 } else { animation.approach(16.0) };
        match &mover.0 {
            Mover::Door(door) => {
                let wanted = if door.timer().is_shut(moves) { height } else { SILL };
                transform.scale.y = transform.scale.y.lerp(wanted, share);
            }
            Mover::Rotor(rotor) => {
                let wanted = space::rotor_rotation(shown.level.grid.tiling(), rotor, moves);
                transform.rotation = transform.rotation.slerp(wanted, share);
                transform.scale.y = height * 0.96;
            }
        }
    }
}
