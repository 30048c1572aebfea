//! A player's clue in the scene: a column of light over each beacon, or a needle beside the agent.

use std::f32::consts::FRAC_PI_2;

use bevy::prelude::*;

use super::prop::{PropMaterial, Shapes, piece};
use crate::{
    game::{
        frame::FrameSet,
        services::animation::Animation,
        view::{
            camera::pose::CameraPose,
            shown::{ShowsClues, visible_if},
        },
        widgets::theme,
        world::{
            agent::{Agent, Focus},
            space,
        },
    },
    sim::{ClueReading, PlayerView},
};

/// The most beacons that get a column, the nearest first. The map marks them all.
const MOST_BEACONS: usize = 16;
const BEACON_HEIGHT: f32 = 22.0;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Startup, spawn)
        .add_systems(Update, (place_beacons, turn_needle).in_set(FrameSet::Show));
}

#[derive(Component)]
struct Beacon;

#[derive(Component)]
struct Needle;

fn spawn(mut commands: Commands, shapes: Res<Shapes>, mut props: ResMut<Assets<PropMaterial>>) {
    let paint = props.add(PropMaterial::solid(theme::GOAL, 0.5));
    let glow = props.add(PropMaterial::glow(theme::GOAL, 1.0, 2.0).fading_at(BEACON_HEIGHT));
    for _ in 0..MOST_BEACONS {
        let (middle, size) = ([0.0, BEACON_HEIGHT / 2.0, 0.0], [0.42, BEACON_HEIGHT, 0.42]);
        let column = piece(&shapes.rod, &glow, middle, size, Quat::IDENTITY);
        // From straight above, the column has no width.
        let spot = piece(&shapes.ball, &glow, [0.0, 0.4, 0.0], [0.75; 3], Quat::IDENTITY);
        let ring = piece(&shapes.ring, &paint, [0.0, 0.1, 0.0], [0.7, 1.5, 0.7], Quat::IDENTITY);
        commands.spawn((
            Beacon,
            Transform::IDENTITY,
            Visibility::Hidden,
            children![column, ring, spot],
        ));
    }
    let forward = Quat::from_rotation_x(-FRAC_PI_2);
    let tip = piece(&shapes.cone, &paint, [0.0, 0.75, -1.15], [0.26, 0.75, 0.1], forward);
    commands.spawn((Needle, Transform::IDENTITY, Visibility::Hidden, children![tip]));
}

fn place_beacons(
    clues: Res<ShowsClues>,
    agent: Option<Single<&Agent, With<Focus>>>,
    mut beacons: Query<(&mut Transform, &mut Visibility), With<Beacon>>,
) {
    let view = agent.filter(|_| clues.0).map(|agent| PlayerView(agent.into_inner().run()));
    // A goal that a ray has reached has a column of its own.
    let mut places = view.into_iter().flat_map(|view| {
        let mut unseen: Vec<_> = view.beacons().filter(|&cell| !view.is_lit(cell)).collect();
        unseen.sort_by_key(|&cell| view.0.steps_to(cell));
        unseen.into_iter().map(move |cell| space::centre(view.tiling(), cell))
    });
    for (mut transform, mut visibility) in &mut beacons {
        let place = places.next();
        visibility.set_if_neq(visible_if(place.is_some()));
        transform.translation = place.unwrap_or_default();
    }
}

fn turn_needle(
    (clues, pose, animation): (Res<ShowsClues>, Res<CameraPose>, Animation),
    agent: Option<Single<(&Agent, &Transform), With<Focus>>>,
    needle: Single<(&mut Transform, &mut Visibility), (With<Needle>, Without<Agent>)>,
) {
    let (mut transform, mut visibility) = needle.into_inner();
    // In first person it would fill the view, and the panel's dial points the way.
    let agent =
        agent.filter(|agent| clues.0 && pose.immersion < 0.5 && agent.0.run().outcome().is_none());
    let reading =
        agent.and_then(|agent| Some((ClueReading::of(agent.0.run())?, agent.1.translation)));
    visibility.set_if_neq(visible_if(matches!(reading, Some((ClueReading::Bearing(_), _)))));
    if let Some((ClueReading::Bearing(eighths), at)) = reading {
        let wanted = space::rotation(f32::from(eighths) * 1.5);
        transform.rotation = transform.rotation.slerp(wanted, animation.approach(12.0));
        transform.translation = at;
    }
}
