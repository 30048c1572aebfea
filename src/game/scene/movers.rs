//! Doors, which sink into the floor, and rotors, which turn on a disc.

use bevy::prelude::*;

use super::{
    Focus, Reveal,
    prop::{Prop, Shapes, piece},
    theme, visible_if,
};
use crate::{
    explore::Connection,
    game::{
        FrameSet,
        agent::Agent,
        camera::Shot,
        settings::Animation,
        space::{self, CELL},
        stage::Stage,
    },
    grid::Mover,
    sim::Run,
};

/// Of an open door, this share of its height still shows.
const SILL: f32 = 0.04;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        (respawn.run_if(resource_changed::<Stage>), animate, work_gates)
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

/// A door that no timer works. Its leaf runs along x, and it is this far open, from 0 to 1.
#[derive(Component)]
#[require(Transform, Visibility)]
pub(in crate::game) struct Gate(pub f32);

/// Dark and bright.
fn paints(props: &mut Assets<Prop>) -> [Handle<Prop>; 2] {
    [Prop::solid(0x8A5210, 0.1), Prop::solid(theme::DOOR, 0.35)].map(|paint| props.add(paint))
}

/// A dark leaf under a bright rail, 1 high and so many cells long.
fn panel(
    shapes: &Shapes,
    [dark, bright]: &[Handle<Prop>; 2],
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

fn work_gates(
    mut commands: Commands,
    (shapes, mut props): (Res<Shapes>, ResMut<Assets<Prop>>),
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
    (stage, shapes): (Res<Stage>, Res<Shapes>),
    old: Query<Entity, With<MoverModel>>,
    mut props: ResMut<Assets<Prop>>,
) {
    for entity in &old {
        commands.entity(entity).despawn();
    }
    let (movers, tiling) = (&stage.level.movers, stage.level.grid.tiling());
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
    (animation, reveal, shot, stage): (Animation, Res<Reveal>, Res<Shot>, Res<Stage>),
    agent: Option<Single<(&Agent, &Transform), With<Focus>>>,
    mut movers: Query<(Ref<MoverModel>, &mut Transform, &mut Visibility), Without<Agent>>,
) {
    let run = agent.as_ref().map(|agent| agent.0.run());
    let moves = run.map_or(0, |run| run.world().time());
    let height = shot.wall_height(agent.as_ref().map_or(shot.target, |agent| agent.1.translation));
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
                let wanted = space::rotor_rotation(stage.level.grid.tiling(), rotor, moves);
                transform.rotation = transform.rotation.slerp(wanted, share);
                transform.scale.y = height * 0.96;
            }
        }
    }
}
