//! Places the scene's camera in each frame.

use bevy::{
    camera::{Hdr, Viewport},
    core_pipeline::tonemapping::{DebandDither, Tonemapping},
    light::cluster::GlobalClusterSettings,
    post_process::bloom::Bloom,
    prelude::*,
    window::PrimaryWindow,
};

use super::{kind::CameraKind, pose::CameraPose, steering::Steering};
use crate::{
    game::{
        frame::FrameSet,
        input::actions::Actions,
        mode::PerMode,
        services::{animation::Animation, environment::Environment, settings::Settings},
        view::shown::{Reveal, ShownLevel, ShowsClues, StandIn},
        world::{
            agent::{Agent, Focus},
            runs::{RestartCause, Restarts},
            space::{self, CELL},
        },
    },
    grid::{Cell, Direction},
    sim::{PlayerView, Run, Walker},
};

pub(crate) fn plugin(app: &mut App) {
    app.init_per_mode::<CameraKind>()
        .init_per_mode::<Steering>()
        .init_per_mode::<UpDirection>()
        .init_per_mode::<CameraPose>()
        .init_resource::<ViewArea>()
        .add_systems(Startup, spawn)
        .add_systems(
            Update,
            (handle_actions.in_set(FrameSet::Input), reset_steering.in_set(FrameSet::SetUp)),
        )
        .add_systems(Update, (set_quality, update_pose, place).chain().in_set(FrameSet::Follow));
}

/// The direction that points up on screen in the overviews, if it is not north.
#[derive(Resource, Default)]
pub(crate) struct UpDirection(pub Option<Direction>);

/// The part of the window that the panels leave to the scene, in pixels.
#[derive(Resource, Default)]
pub(crate) struct ViewArea(pub Rect);

#[derive(Component)]
pub(crate) struct SceneCamera;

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

fn handle_actions(actions: Res<Actions>, mut kind: ResMut<CameraKind>) {
    if let Some(chosen) = CameraKind::ALL.into_iter().find(|kind| actions.has(kind.action())) {
        *kind = chosen;
    }
}

/// The camera stays where it is while a level is edited or reloaded.
fn reset_steering(mut restarts: Restarts, mut steering: ResMut<Steering>) {
    if restarts.cause().is_some_and(RestartCause::is_new_level) {
        steering.reset();
    }
}

fn set_quality(
    mut commands: Commands,
    environment: Res<Environment>,
    settings: Res<Settings>,
    camera: Single<(Entity, Has<Hdr>), With<SceneCamera>>,
) {
    let (entity, is_full) = *camera;
    match (is_full, settings.graphics.is_full(*environment)) {
        (false, true) => commands.entity(entity).insert((
            Msaa::Sample4,
            Hdr,
            Bloom { intensity: 0.08, ..Bloom::NATURAL },
        )),
        (true, false) => commands.entity(entity).insert(Msaa::Off).remove::<(Bloom, Hdr)>(),
        _ => return,
    };
}

fn update_pose(
    mut pose: ResMut<CameraPose>,
    mut steering: ResMut<Steering>,
    (kind, area, shown, reveal): (Res<CameraKind>, Res<ViewArea>, Res<ShownLevel>, Res<Reveal>),
    (settings, up, clues): (Res<Settings>, Res<UpDirection>, Res<ShowsClues>),
    agent: Option<Single<(&Agent, &Transform), With<Focus>>>,
    (animation, stand_ins): (Animation, Query<&Transform, With<StandIn>>),
    mut has_layout: Local<bool>,
) {
    if steering.kind != *kind {
        *steering = Steering { kind: *kind, ..default() };
    }
    let (level, tiling) = (&shown.level, shown.level.grid.tiling());
    let up = up.0.map_or(0.0, |up| up.hour() as f32);
    let followed = agent.as_ref().map(|agent| agent.1).or(stand_ins.iter().next());
    let mut body = followed.copied().unwrap_or(space::standing(tiling, level.start, level.facing));
    if settings.reduced_motion {
        // With reduced motion, first person cuts between cells and the follow camera never turns.
        body = if *kind == CameraKind::FirstPerson {
            let run = agent.as_ref().map(|agent| agent.0.run());
            run.map_or(body, |run| space::standing(tiling, run.cell(), run.facing()))
        } else {
            body.with_rotation(space::rotation(up))
        };
    }
    let corners = match agent {
        // The level's own outline would give away its size.
        Some(agent) if *reveal == Reveal::Hidden => shown_corners(agent.0.run(), clues.0),
        _ => level.grid.corners(),
    };
    let ground = space::area(tiling, corners).inflate(CELL * 0.25);
    let aspect = area.0.width().max(1.0) / area.0.height().max(1.0);
    let turned = if kind.is_overview() { -up / 12.0 * std::f32::consts::TAU } else { 0.0 };
    let wanted = CameraPose::of(
        *kind,
        &Steering { yaw: steering.yaw + turned, ..*steering },
        ground,
        &body,
        aspect,
    );
    // There is nothing to glide from until the panels are laid out, or on a mode's first visit.
    let share = if *has_layout && pose.distance > 0.0 { animation.approach(7.0) } else { 1.0 };
    *has_layout = !area.0.is_empty();
    pose.approach(&wanted, share);
}

/// A box around all that the scene shows of a run whose unknown parts are hidden.
pub(crate) fn shown_corners(run: &Run, shows_clues: bool) -> (Cell, Cell) {
    // Nothing lies beyond an outline, so a view of it never has to move.
    if let Some(outline) = PlayerView(run).outline().filter(|_| shows_clues) {
        return outline;
    }
    let ground = if shows_clues { PlayerView(run).corners() } else { run.known_corners() };
    let noticed = run.other_walkers().map(Walker::cell).filter(|&cell| run.notices(cell));
    // An opponent's model needs the room of the cells around it.
    noticed.flat_map(Cell::around).fold(ground, Cell::widen)
}

fn place(
    pose: Res<CameraPose>,
    area: Res<ViewArea>,
    window: Single<&Window, With<PrimaryWindow>>,
    camera: Single<(&mut Camera, &mut Transform, &mut Projection), With<SceneCamera>>,
) {
    let (mut camera, mut transform, mut projection) = camera.into_inner();
    // An empty viewport is a render error, as is one that leaves the window during a resize.
    let pixels =
        area.0.as_urect().intersect(URect::from_corners(UVec2::ZERO, window.physical_size()));
    camera.is_active = !pixels.is_empty();
    camera.viewport = camera.is_active.then(|| Viewport {
        physical_position: pixels.min,
        physical_size: pixels.size(),
        ..default()
    });
    *transform = pose.transform();
    if let Projection::Perspective(lens) = &mut *projection {
        (lens.fov, lens.far) = (pose.fov, 1e6);
    }
}
