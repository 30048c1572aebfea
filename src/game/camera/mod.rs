//! The four cameras, as one that glides between them.

mod shot;
mod steering;

use bevy::{
    camera::{Hdr, Viewport},
    core_pipeline::tonemapping::{DebandDither, Tonemapping},
    light::cluster::GlobalClusterSettings,
    post_process::bloom::Bloom,
    prelude::*,
    window::PrimaryWindow,
};

pub(super) use self::{shot::Shot, steering::Steering};
use super::{
    FrameSet,
    agent::Agent,
    mode::Mode,
    scene::{Focus, Reveal, Standee},
    settings::{Animation, Machine, Settings},
    space::{self, CELL},
    stage::Stage,
};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<View>()
        .init_resource::<Steering>()
        .init_resource::<Shot>()
        .init_resource::<ViewArea>()
        .add_systems(Startup, spawn)
        .add_systems(Update, (set_quality, compose, place).chain().in_set(FrameSet::Frame));
}

#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum View {
    #[default]
    Orbit,
    Follow,
    FirstPerson,
    TopDown,
}

impl View {
    pub const ALL: [Self; 4] = [Self::Orbit, Self::Follow, Self::FirstPerson, Self::TopDown];

    /// Frames the level, rather than following the agent.
    pub const fn is_overview(self) -> bool {
        matches!(self, Self::Orbit | Self::TopDown)
    }

    pub const fn name(self) -> &'static str {
        match self {
            Self::Orbit => "Orbit",
            Self::Follow => "Follow",
            Self::FirstPerson => "First person",
            Self::TopDown => "Top down",
        }
    }
}

/// The part of the window that the panels leave to the scene, in pixels.
#[derive(Resource, Default)]
pub(super) struct ViewArea(pub Rect);

#[derive(Component)]
pub(super) struct SceneCamera;

fn spawn(mut commands: Commands, mut clusters: ResMut<GlobalClusterSettings>) {
    // There are no lights to cluster, and the passes for it are slow in software.
    clusters.gpu_clustering = None;
    commands.spawn((
        SceneCamera,
        Camera3d::default(),
        Tonemapping::None,
        DebandDither::Disabled,
        Msaa::Off,
    ));
}

fn set_quality(
    mut commands: Commands,
    machine: Res<Machine>,
    settings: Res<Settings>,
    camera: Single<(Entity, Has<Hdr>), With<SceneCamera>>,
) {
    let (entity, is_full) = *camera;
    match (is_full, machine.uses_full_graphics(settings.graphics)) {
        (false, true) => commands.entity(entity).insert((
            Msaa::Sample4,
            Hdr,
            Bloom { intensity: 0.08, ..Bloom::NATURAL },
        )),
        (true, false) => commands.entity(entity).insert(Msaa::Off).remove::<(Bloom, Hdr)>(),
        _ => return,
    };
}

fn compose(
    mut shot: ResMut<Shot>,
    mut steering: ResMut<Steering>,
    (view, area, stage, reveal): (Res<View>, Res<ViewArea>, Res<Stage>, Res<Reveal>),
    (settings, mode): (Res<Settings>, Res<Mode>),
    agent: Option<Single<(&Agent, &Transform), With<Focus>>>,
    (animation, standees): (Animation, Query<&Transform, With<Standee>>),
    mut is_composed: Local<bool>,
) {
    if view.is_changed() {
        *steering = Steering::default();
    }
    let (level, tiling) = (&stage.level, stage.level.grid.tiling());
    // A player does not know where north is, so their first facing is up, as on their map.
    let is_playing = *mode == Mode::Play && *reveal == Reveal::Hidden;
    let up = if is_playing { level.facing.hour() as f32 } else { 0.0 };
    let followed = agent.as_ref().map(|agent| agent.1).or(standees.iter().next());
    let mut body = followed.copied().unwrap_or(space::standing(tiling, level.start, level.facing));
    if let Some(run) = agent.as_ref().map(|agent| agent.0.run()).filter(|_| settings.reduced_motion)
    {
        // No swinging: first person cuts from cell to cell, and the follow camera never turns.
        body = if *view == View::FirstPerson {
            space::standing(tiling, run.cell(), run.facing())
        } else {
            body.with_rotation(space::rotation(up))
        };
    }
    let corners = match agent {
        // The level's own outline would give away its size.
        Some(agent) if *reveal == Reveal::Hidden => agent.0.run().known_corners(),
        _ => level.grid.corners(),
    };
    let ground = space::area(tiling, corners).inflate(CELL * 0.25);
    let aspect = area.0.width().max(1.0) / area.0.height().max(1.0);
    let turned = if view.is_overview() { -up / 12.0 * std::f32::consts::TAU } else { 0.0 };
    let wanted = Shot::of(
        *view,
        &Steering { yaw: steering.yaw + turned, ..*steering },
        ground,
        &body,
        aspect,
    );
    // Until the panels have been laid out there is nothing to glide from.
    let share = if *is_composed { animation.approach(7.0) } else { 1.0 };
    *is_composed = !area.0.is_empty();
    shot.approach(&wanted, share);
}

fn place(
    shot: Res<Shot>,
    area: Res<ViewArea>,
    window: Single<&Window, With<PrimaryWindow>>,
    camera: Single<(&mut Camera, &mut Transform, &mut Projection), With<SceneCamera>>,
) {
    let (mut camera, mut transform, mut projection) = camera.into_inner();
    // A viewport that is empty or leaves the window, as in the frame of a resize, is a render error.
    let pixels =
        area.0.as_urect().intersect(URect::from_corners(UVec2::ZERO, window.physical_size()));
    camera.is_active = !pixels.is_empty();
    camera.viewport = camera.is_active.then(|| Viewport {
        physical_position: pixels.min,
        physical_size: pixels.size(),
        ..default()
    });
    *transform = shot.transform();
    if let Projection::Perspective(lens) = &mut *projection {
        (lens.fov, lens.far) = (shot.fov, 1e6);
    }
}
