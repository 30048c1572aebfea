//! The follower: an agent that stands at each pane's start, and walks the path once it is found.

use std::f32::consts::PI;

use bevy::{math::DVec2, prelude::*};

use super::{
    doorways,
    state::{BoardKind, Lab, LabSet},
};
use crate::{
    game::{
        mode::Mode,
        services::{activity::Activity, animation::Animation},
        view::{scene::movers::Gate, shown::StandIn},
        world::space::{self, CELL, HOVER},
    },
    level::LinkAction,
    navigation::{Passage, Route},
};

/// The walking speed, in cells a second. It rises for a path that would take more than
/// `LONGEST_WALK` seconds.
const PACE: f64 = 3.0;
const LONGEST_WALK: f64 = 12.0;
/// How long a follower stays at the goal, in seconds.
const REST: f64 = 1.0;

pub(super) fn plugin(app: &mut App) {
    app.add_message::<StartWalking>()
        .add_systems(Update, (respawn, walk, open_gates).chain().in_set(LabSet::Show));
}

/// Asks every follower to walk its path again.
#[derive(Message)]
pub(super) struct StartWalking;

#[derive(Component)]
pub(super) struct Follower {
    pub pane: usize,
    home: Transform,
    /// The time since the follower set out. It is `None` while it waits at the start.
    pub seconds: Option<f64>,
    pub action: Option<LinkAction>,
}

/// Where a follower is after walking some distance.
struct WalkPosition {
    at: DVec2,
    heading: DVec2,
    passage: Passage,
    /// How much of the current leg has been walked, from 0 to 1.
    share: f32,
}

/// The position after `distance` along `route`, or `None` past its end. Swimming, jumping and doors
/// count as longer than they are, which slows the follower down.
fn position_after(route: &Route, mut distance: f64) -> Option<WalkPosition> {
    for leg in route.points.windows(2) {
        let (way, passage) = (leg[1].at - leg[0].at, leg[1].passage);
        let effort = match passage {
            Passage::Portal => 1.0,
            Passage::Act(LinkAction::Swim | LinkAction::Door) => way.length() * 2.0,
            Passage::Act(LinkAction::Jump) => way.length() * 1.3,
            Passage::Walk => way.length(),
        };
        if distance < effort {
            let share = distance / effort;
            let along = if passage == Passage::Portal { share.round() } else { share };
            return Some(WalkPosition {
                at: leg[0].at + way * along,
                heading: way,
                passage,
                share: share as f32,
            });
        }
        distance -= effort;
    }
    None
}

fn respawn(
    mut commands: Commands,
    lab: Res<Lab>,
    old: Query<Entity, Or<(With<StandIn>, With<Gate>)>>,
) {
    if !lab.is_redrawn {
        return;
    }
    for entity in &old {
        commands.entity(entity).despawn();
    }
    let BoardKind::Searches { panes, has_doorways } = lab.board_kind() else { return };
    let (level, board) = (&lab.level, &lab.board);
    // The model is scaled to the agent's radius, but is never too small to see.
    let size = (lab.setup.spec.radius as f32 * 2.8).max(0.7);
    for pane in 0..panes {
        let home =
            space::standing(level.grid.tiling(), board.place(pane, level.start), level.facing)
                .with_scale(Vec3::splat(size));
        commands.spawn((
            StandIn,
            Follower { pane, home, seconds: None, action: None },
            home,
            DespawnOnExit(Mode::Lab),
        ));
        for doorway in doorways::of(level).into_iter().filter(|_| has_doorways) {
            let place = space::side(doorway.side);
            commands.spawn((
                Gate(0.0),
                place.with_translation(board.floor(pane, doorway.middle())),
                DespawnOnExit(Mode::Lab),
            ));
        }
    }
}

fn walk(
    (lab, time, animation): (Res<Lab>, Res<Time>, Animation),
    (mut requests, mut activity): (MessageReader<StartWalking>, ResMut<Activity>),
    mut followers: Query<(&mut Follower, &mut Transform)>,
) {
    let is_asked = requests.read().count() > 0;
    for (mut follower, mut body) in &mut followers {
        let Some(trace) = lab.results.traces.get(follower.pane) else { continue };
        let has_just_ended = trace.has_moved && !lab.is_redrawn && animation.is_on();
        let seconds = if is_asked || has_just_ended {
            Some(0.0)
        } else {
            follower.seconds.map(|seconds| seconds + time.delta_secs_f64())
        };
        let pace = PACE.max(trace.route.length() / LONGEST_WALK);
        let is_under_way = |seconds: &f64| {
            position_after(&trace.route, (seconds - REST).max(0.0) * pace).is_some()
        };
        follower.seconds = seconds.filter(|_| trace.has_ended()).filter(is_under_way);
        follower.action = None;
        activity.stay_awake_if(follower.seconds.is_some());
        let Some(seconds) = follower.seconds else {
            body.set_if_neq(follower.home);
            continue;
        };
        let Some(WalkPosition { at, heading, passage, share }) =
            position_after(&trace.route, seconds * pace)
        else {
            continue;
        };
        let arc = (share * PI).sin();
        // A jumping follower also grows, since its height cannot be seen from above.
        let (height, growth, roll) = match passage {
            Passage::Act(LinkAction::Jump) => (HOVER + 2.4 * arc, 1.0 + 0.6 * arc, 0.0),
            Passage::Act(LinkAction::Swim) => {
                (HOVER.lerp(0.04, (arc * 3.0).min(1.0)), 1.0, 0.35 * (seconds as f32 * 9.0).sin())
            }
            Passage::Portal => (HOVER, 1.0 - 0.95 * arc, 0.0),
            Passage::Act(LinkAction::Door) | Passage::Walk => (HOVER, 1.0, 0.0),
        };
        let yaw = f64::atan2(-heading.x, -heading.y) as f32;
        let facing = Quat::from_euler(EulerRot::YXZ, yaw, 0.0, roll);
        body.translation = lab.board.floor(follower.pane, at).with_y(height);
        body.rotation = body.rotation.slerp(facing, animation.approach(14.0));
        body.scale = follower.home.scale.max(Vec3::splat(1.1)) * growth;
        follower.action = if let Passage::Act(action) = passage { Some(action) } else { None };
    }
}

fn open_gates(
    animation: Animation,
    followers: Query<(&Follower, &Transform)>,
    mut gates: Query<(&mut Gate, &Transform)>,
) {
    for (mut gate, place) in &mut gates {
        let is_asked = followers.iter().any(|(follower, body)| {
            follower.action == Some(LinkAction::Door)
                && body.translation.distance(place.translation) < 1.4 * CELL
        });
        gate.0 = gate.0.lerp(is_asked.into(), animation.approach(9.0));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::navigation::RoutePoint;

    #[test]
    fn a_walk_follows_its_legs_and_skips_the_way_through_a_portal() {
        let stop = |x, passage| RoutePoint { at: DVec2::new(x, 0.0), passage };
        let points =
            vec![stop(0.0, Passage::Walk), stop(2.0, Passage::Walk), stop(50.0, Passage::Portal)];
        let route = Route { points };
        let places = [0.5, 2.4, 2.6, 3.0]
            .map(|distance| position_after(&route, distance).map(|position| position.at.x));
        assert_eq!(places, [Some(0.5), Some(2.0), Some(50.0), None]);
    }
}
