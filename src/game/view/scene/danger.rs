//! What gives an agent away to guards: the cells that they watch, and the noise that it makes.

use bevy::prelude::*;

use super::{
    opponents,
    prop::{PropMaterial, piece},
};
use crate::{
    game::{
        frame::FrameSet,
        services::animation::Animation,
        view::shown::{Reveal, visible_if},
        widgets::theme,
        world::{
            agent::{Agent, Focus, StepEvent, Stepped},
            space::{self, CELL},
        },
    },
    grid::Cell,
    sim::{HEARING, Run},
};

const RIPPLE_SECONDS: f32 = 0.45;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Startup, spawn).add_systems(Update, ripple.in_set(FrameSet::Show));
}

pub(super) fn watched_cells(run: &Run, reveal: Reveal) -> Vec<Cell> {
    let guards = run.guards().iter().filter(|guard| opponents::is_shown(run, reveal, guard));
    let cells = guards.flat_map(|guard| guard.cells_in_sight().chain([guard.cell()]));
    cells.filter(|&cell| reveal != Reveal::Hidden || run.node_at(cell).is_reachable()).collect()
}

/// A ring that spreads as far as a noise carries.
#[derive(Component, Default)]
struct Ripple {
    seconds_left: f32,
}

fn spawn(
    mut commands: Commands,
    mut meshes: ResMut<Assets<Mesh>>,
    mut props: ResMut<Assets<PropMaterial>>,
) {
    let paint = props.add(PropMaterial::glow(theme::SHORTEST, 0.4, 1.0));
    let ring = piece(
        &meshes.add(Torus::new(0.99, 1.01).mesh().minor_resolution(6).major_resolution(64)),
        &paint,
        [0.0; 3],
        [0.0; 3],
        Quat::IDENTITY,
    );
    commands.spawn((Ripple::default(), ring));
}

fn ripple(
    (time, animation): (Res<Time>, Animation),
    mut steps: MessageReader<Stepped>,
    agents: Query<&Agent, With<Focus>>,
    ring: Single<(&mut Ripple, &mut Transform, &mut Visibility)>,
) {
    let (mut ripple, mut transform, mut visibility) = ring.into_inner();
    ripple.seconds_left = (ripple.seconds_left - time.delta_secs()).max(0.0);
    let moves = steps.read().filter(|step| step.event == StepEvent::Moved);
    if let Some(run) = moves.filter_map(|step| agents.get(step.agent).ok()).last().map(Agent::run)
        && let Some(noise) = run.noise().filter(|_| !run.guards().is_empty())
    {
        ripple.seconds_left = RIPPLE_SECONDS;
        transform.translation = space::centre(run.tiling(), noise).with_y(1.1);
    }
    let radius = HEARING as f32 * CELL * (1.0 - (ripple.seconds_left / RIPPLE_SECONDS).powi(2));
    transform.scale = Vec3::splat(radius.max(0.01));
    visibility.set_if_neq(visible_if(ripple.seconds_left > 0.0 && animation.is_on()));
}
