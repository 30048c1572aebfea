//! Portals: a turning hoop at each end, in the pair's own colour. A one-way exit is a flat ring.

use std::{collections::HashMap, f32::consts::FRAC_PI_2};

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
};

const COLOURS: [u32; 4] = [theme::PORTAL, 0x5CF2E0, 0xFFA45C, 0xC8F55C];

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        (
            respawn.run_if(resource_changed::<ShownLevel>.or_eager(resource_changed::<Reveal>)),
            animate,
        )
            .chain()
            .in_set(FrameSet::Show),
    );
}

#[derive(Component)]
struct PortalModel(Cell);

fn respawn(
    mut commands: Commands,
    (shown, reveal, shapes): (Res<ShownLevel>, Res<Reveal>, Res<Shapes>),
    old: Query<Entity, With<PortalModel>>,
    mut props: ResMut<Assets<PropMaterial>>,
) {
    for entity in &old {
        commands.entity(entity).despawn();
    }
    let paints = COLOURS.map(|colour| {
        (
            props.add(PropMaterial::solid(colour, 0.7)),
            props.add(PropMaterial::glow(colour, 0.7, 2.0)),
        )
    });
    // Colours go by a portal's offset, so that its copies in the lab's panes look alike.
    let mut colour_by_offset = HashMap::new();
    for portal in &shown.level.grid.portals {
        let (offset, count) =
            ((portal.to.x - portal.from.x, portal.to.y - portal.from.y), colour_by_offset.len());
        let index = *colour_by_offset.entry(offset).or_insert(count);
        // Which ends belong together is learnt only by standing on one.
        let (paint, glow) =
            &paints[if *reveal == Reveal::Hidden { 0 } else { index % paints.len() }];
        for (cell, can_enter) in [(portal.from, true), (portal.to, !portal.one_way)] {
            let place = Transform::from_translation(space::centre(shown.level.grid.tiling(), cell));
            let mut mouth = commands.spawn((PortalModel(cell), place, Visibility::Hidden));
            mouth.with_child(piece(
                &shapes.ring,
                paint,
                [0.0, 0.05, 0.0],
                [0.78, 1.0, 0.78],
                Quat::IDENTITY,
            ));
            if can_enter {
                let upright = Quat::from_rotation_x(FRAC_PI_2);
                mouth.with_child(piece(
                    &shapes.ring,
                    paint,
                    [0.0, 0.8, 0.0],
                    [0.72, 1.4, 0.72],
                    upright,
                ));
                mouth.with_child(piece(
                    &shapes.ball,
                    glow,
                    [0.0, 0.8, 0.0],
                    [0.7; 3],
                    Quat::IDENTITY,
                ));
            }
        }
    }
}

fn animate(
    (animation, reveal): (Animation, Res<Reveal>),
    agent: Option<Single<&Agent, With<Focus>>>,
    mut mouths: Query<(&PortalModel, &mut Transform, &mut Visibility)>,
) {
    let run = agent.map(|agent| agent.run());
    for (PortalModel(cell), mut transform, mut visibility) in &mut mouths {
        let is_shown =
            *reveal != Reveal::Hidden || run.is_some_and(|run| run.node_at(*cell).is_reachable());
        visibility.set_if_neq(visible_if(is_shown));
        transform.rotation = Quat::from_rotation_y(animation.seconds() * 0.8);
    }
}
