//! The agent's model: a small hovering scout with a visor, a beak and swept-back fins.

use std::f32::consts::FRAC_PI_2;

use bevy::prelude::*;

use super::prop::{PropMaterial, Shapes, piece};
use crate::game::{
    frame::FrameSet,
    services::animation::Animation,
    view::{
        camera::pose::CameraPose,
        shown::{Seat, StandIn, visible_if},
    },
    widgets::theme,
    world::agent::{Agent, Focus},
};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, (attach_model, hover).chain().in_set(FrameSet::Show));
}

/// The model is a child of the agent, so that bobbing never moves the rays.
#[derive(Component)]
struct AgentModel;

/// Gives an entity the agent's model, in this colour.
#[derive(Component)]
pub(super) struct BodyColour(pub u32);

fn attach_model(
    mut commands: Commands,
    agents: Query<
        (Entity, Option<&Seat>, Option<&BodyColour>),
        (Or<(With<Agent>, With<StandIn>, With<BodyColour>)>, Without<Children>),
    >,
    shapes: Res<Shapes>,
    mut props: ResMut<Assets<PropMaterial>>,
) {
    for (agent, seat, body_colour) in &agents {
        let colour = match (seat, body_colour) {
            (_, Some(body_colour)) => body_colour.0,
            (Some(&Seat(seat @ 1..)), _) => theme::TRAILS[seat],
            _ => theme::AGENT,
        };
        let shell = props.add(PropMaterial::solid(colour, 0.12));
        let trim = props.add(PropMaterial::solid(0xFFF6DC, 0.1));
        let visor = props.add(PropMaterial::solid(0x141B30, 0.0));
        let eye = props.add(PropMaterial::solid(theme::RAY, 1.2));
        let (unturned, forward) = (Quat::IDENTITY, Quat::from_rotation_x(-FRAC_PI_2));
        let fin = |side: f32| {
            let swept = Quat::from_rotation_y(side * 0.6);
            piece(&shapes.ball, &trim, [side * 0.42, 0.0, 0.3], [0.13, 0.09, 0.4], swept)
        };
        let model = children![
            piece(&shapes.ball, &shell, [0.0, 0.0, 0.0], [0.5, 0.38, 0.52], unturned),
            piece(&shapes.cone, &shell, [0.0, -0.06, -0.54], [0.34, 0.5, 0.2], forward),
            piece(&shapes.ball, &visor, [0.0, 0.15, -0.17], [0.37, 0.26, 0.33], unturned),
            piece(&shapes.ball, &eye, [-0.14, 0.29, -0.37], [0.075; 3], unturned),
            piece(&shapes.ball, &eye, [0.14, 0.29, -0.37], [0.075; 3], unturned),
            fin(-1.0),
            fin(1.0),
        ];
        let model = (AgentModel, Transform::IDENTITY, Visibility::default(), model);
        commands.entity(agent).insert_if_new(Visibility::default()).with_child(model);
    }
}

fn hover(
    animation: Animation,
    pose: Res<CameraPose>,
    agents: Query<(&Transform, Option<&Seat>, Has<Focus>), Without<AgentModel>>,
    mut models: Query<(&mut Transform, &mut Visibility, &ChildOf), With<AgentModel>>,
) {
    for (mut model, mut visibility, agent) in &mut models {
        let Ok((body, seat, has_focus)) = agents.get(agent.parent()) else { continue };
        // Unfocused agents are smaller and fly higher, each to one side, so all can share a cell.
        let (place, size) = match seat {
            Some(&Seat(seat)) if !has_focus => {
                let aside = Quat::from_rotation_y((seat as f32 - 1.0) * FRAC_PI_2);
                (aside * Vec3::new(0.42, 0.62, 0.42), 0.62)
            }
            _ => (Vec3::ZERO, 1.0),
        };
        let bob = Vec3::Y * 0.04 * (animation.seconds() * 3.0).sin();
        (model.translation, model.scale) =
            (body.rotation.inverse() * place + bob, Vec3::splat(size));
        let fills_the_lens = pose.immersion > 0.6 && body.translation.distance(pose.target) < 1.6;
        visibility.set_if_neq(visible_if(!fills_the_lens));
    }
}
