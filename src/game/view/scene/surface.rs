//! The material of the floor, walls, sky and fog, and the fixed meshes of the floor and the sky.

use bevy::{
    asset::{load_internal_asset, uuid_handle},
    mesh::MeshVertexBufferLayoutRef,
    pbr::{MaterialPipeline, MaterialPipelineKey},
    prelude::*,
    render::render_resource::{
        AsBindGroup, RenderPipelineDescriptor, ShaderType, SpecializedMeshPipelineError,
    },
    shader::{Shader, ShaderRef},
};

use super::{
    floor_marks::{FloorMarks, Tint},
    fog_of_war::FogOfWar,
    prisms::{OWNER, Prisms, rectangle},
};
use crate::{
    game::{
        frame::FrameSet,
        services::{animation::Animation, settings::Settings},
        view::{
            camera::pose::CameraPose,
            shown::{Reveal, Seat, ShownLevel, ShowsClues},
        },
        widgets::theme::{self, linear},
        world::{
            agent::{Agent, Focus},
            current_level::CurrentLevel,
            space::{self, CELL},
        },
    },
    grid::Tiling,
};

const SHADER: Handle<Shader> = uuid_handle!("6f0c1f0e-52a4-4b0c-9a53-0d5b8c1e7a01");
const TILING_SHADER: Handle<Shader> = uuid_handle!("6f0c1f0e-52a4-4b0c-9a53-0d5b8c1e7a03");
const NOISE_SHADER: Handle<Shader> = uuid_handle!("6f0c1f0e-52a4-4b0c-9a53-0d5b8c1e7a05");
/// Half the side of the ground, in metres. Fog hides its edge from any camera.
const HORIZON: f32 = 40_000.0;

pub(super) fn plugin(app: &mut App) {
    load_internal_asset!(
        app,
        NOISE_SHADER,
        "../../../../assets/shaders/noise.wgsl",
        Shader::from_wgsl
    );
    load_internal_asset!(
        app,
        TILING_SHADER,
        "../../../../assets/shaders/tiling.wgsl",
        Shader::from_wgsl
    );
    load_internal_asset!(
        app,
        SHADER,
        "../../../../assets/shaders/labyrinth.wgsl",
        Shader::from_wgsl
    );
    app.add_plugins(MaterialPlugin::<SurfaceMaterial>::default())
        .init_resource::<Surfaces>()
        .add_systems(Startup, spawn_ground_and_sky)
        .add_systems(Update, update_look.in_set(FrameSet::Show));
}

#[derive(Asset, TypePath, AsBindGroup, Clone)]
#[bind_group_data(Variant)]
pub(super) struct SurfaceMaterial {
    variant: Variant,
    #[uniform(0)]
    look: Look,
    #[texture(1, visibility(vertex, fragment))]
    #[sampler(2)]
    fog_of_war: Handle<Image>,
    #[texture(3, sample_type = "u_int")]
    marks: Handle<Image>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum SurfaceKind {
    Floor,
    Walls,
    Sky,
    Fog,
}

/// What is drawn, and on which tiling. Each variant is compiled to a shader of its own.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Variant(SurfaceKind, Tiling);

impl From<&SurfaceMaterial> for Variant {
    fn from(surface: &SurfaceMaterial) -> Self {
        surface.variant
    }
}

/// The shader says what each field means.
#[derive(ShaderType, Clone, Default)]
struct Look {
    night: LinearRgba,
    horizon: LinearRgba,
    floor_dim: LinearRgba,
    floor_seen: LinearRgba,
    floor_walked: LinearRgba,
    wall_dim: LinearRgba,
    wall_side: LinearRgba,
    wall_top: LinearRgba,
    mist: LinearRgba,
    masonry: Vec4,
    agent: LinearRgba,
    trails: [Vec4; Seat::COUNT],
    shortest: LinearRgba,
    goal: LinearRgba,
    tints: [Vec4; 3],
    agent_at: Vec2,
    agent_from: Vec2,
    start: Vec2,
    size: Vec2,
    extent: Vec2,
    seat: u32,
    wall_height: f32,
    dim_height: f32,
    shows_unknown: f32,
    shows_outline: f32,
    trail_spread: f32,
    agent_glow: f32,
    fog_distance: f32,
    seconds: f32,
}

impl Material for SurfaceMaterial {
    fn vertex_shader() -> ShaderRef {
        SHADER.into()
    }

    fn fragment_shader() -> ShaderRef {
        SHADER.into()
    }

    fn alpha_mode(&self) -> AlphaMode {
        if self.variant.0 == SurfaceKind::Fog { AlphaMode::Blend } else { AlphaMode::Opaque }
    }

    /// Sorts the fog under every glow.
    fn depth_bias(&self) -> f32 {
        if self.variant.0 == SurfaceKind::Fog { -1e5 } else { 0.0 }
    }

    fn enable_prepass() -> bool {
        false
    }

    fn enable_shadows() -> bool {
        false
    }

    fn specialize(
        _: &MaterialPipeline,
        descriptor: &mut RenderPipelineDescriptor,
        layout: &MeshVertexBufferLayoutRef,
        key: MaterialPipelineKey<Self>,
    ) -> Result<(), SpecializedMeshPipelineError> {
        descriptor.vertex.buffers = vec![layout.0.get_layout(&[
            Mesh::ATTRIBUTE_POSITION.at_shader_location(0),
            Mesh::ATTRIBUTE_NORMAL.at_shader_location(1),
            OWNER.at_shader_location(2),
        ])?];
        let Variant(kind, tiling) = key.bind_group_data;
        let names = [
            ["FLOOR", "WALLS", "SKY", "FOG"][kind as usize],
            ["SQUARE", "HEX", "TRIANGLE"][tiling as usize],
        ];
        descriptor.vertex.shader_defs.extend(names.map(Into::into));
        if let Some(fragment) = &mut descriptor.fragment {
            fragment.shader_defs.extend(names.map(Into::into));
        }
        if matches!(kind, SurfaceKind::Sky | SurfaceKind::Fog) {
            descriptor.primitive.cull_mode = None;
        }
        Ok(())
    }
}

#[derive(Resource)]
pub(super) struct Surfaces([Handle<SurfaceMaterial>; 4]);

impl Surfaces {
    pub fn material(&self, kind: SurfaceKind) -> MeshMaterial3d<SurfaceMaterial> {
        MeshMaterial3d(self.0[kind as usize].clone())
    }
}

impl FromWorld for Surfaces {
    fn from_world(world: &mut World) -> Self {
        let fog_of_war = world.resource::<FogOfWar>().texture.image.clone();
        let marks = world.resource::<FloorMarks>().texture.image.clone();
        Self([SurfaceKind::Floor, SurfaceKind::Walls, SurfaceKind::Sky, SurfaceKind::Fog].map(
            |kind| {
                world.add_asset(SurfaceMaterial {
                    variant: Variant(kind, Tiling::Square),
                    look: default(),
                    fog_of_war: fog_of_war.clone(),
                    marks: marks.clone(),
                })
            },
        ))
    }
}

fn spawn_ground_and_sky(
    mut commands: Commands,
    surfaces: Res<Surfaces>,
    mut meshes: ResMut<Assets<Mesh>>,
) {
    // Rings of growing tiles: across one huge triangle, positions near the camera would jitter.
    let mut ground = Prisms::default();
    let edges: Vec<f32> = [-HORIZON, -4000.0, -400.0, -40.0]
        .into_iter()
        .chain((0..=12).map(|tile| tile as f32 * 128.0))
        .chain([4000.0, HORIZON])
        .collect();
    for across in edges.windows(2) {
        for down in edges.windows(2) {
            let tile = rectangle(Vec2::new(across[0], down[0]), Vec2::new(across[1], down[1]));
            ground.add(&tile, 0.0, Vec3::ZERO, |_| false);
        }
    }
    commands.spawn((Mesh3d(meshes.add(ground.into_mesh())), surfaces.material(SurfaceKind::Floor)));

    let mut sky = Prisms::default();
    sky.add(&rectangle(Vec2::splat(-HORIZON), Vec2::splat(HORIZON)), HORIZON, Vec3::ZERO, |_| true);
    commands.spawn((Mesh3d(meshes.add(sky.into_mesh())), surfaces.material(SurfaceKind::Sky)));
}

fn update_look(
    (shown, settings, reveal, pose): (Res<ShownLevel>, Res<Settings>, Res<Reveal>, Res<CameraPose>),
    agent: Option<Single<(&Agent, &Transform, Option<&Seat>), With<Focus>>>,
    agents: Query<(), With<Agent>>,
    (animation, current, clues): (Animation, Res<CurrentLevel>, Res<ShowsClues>),
    surfaces: Res<Surfaces>,
    mut materials: ResMut<Assets<SurfaceMaterial>>,
) {
    let nowhere = Vec3::splat(-100.0);
    let (at, from) = agent.as_deref().map_or((nowhere, nowhere), |(agent, body, _)| {
        // An agent shrinks while it goes through a portal, and then draws no trail.
        let from = space::centre(agent.run().tiling(), agent.run().cell());
        (body.translation, if body.scale.x < 1.0 { body.translation } else { from })
    });
    let (grid, theme) = (&shown.level.grid, settings.theme_for(&current.origin));
    let look = Look {
        night: linear(theme.night),
        horizon: linear(theme.horizon),
        floor_dim: linear(theme.floor_dim),
        floor_seen: linear(theme.floor_seen),
        floor_walked: linear(theme.floor_walked),
        wall_dim: linear(theme.wall_dim),
        wall_side: linear(theme.wall_side),
        wall_top: linear(theme.wall_top),
        mist: linear(theme.mist),
        masonry: theme.masonry.into(),
        agent: linear(theme::AGENT),
        trails: theme::TRAILS.map(|colour| linear(colour).to_vec4()),
        shortest: linear(theme::SHORTEST),
        goal: linear(theme::GOAL),
        tints: [Tint::Open, Tint::Closed, Tint::Current]
            .map(|tint| linear(tint.colour()).to_vec4()),
        agent_at: at.xz() / CELL,
        agent_from: from.xz() / CELL,
        start: space::centre(grid.tiling(), shown.level.start).xz() / CELL,
        size: Vec2::new(grid.width() as f32, grid.height() as f32),
        extent: space::on_floor(grid.extent()).xz() / CELL,
        seat: agent.as_ref().and_then(|agent| agent.2).map_or(0, |seat| seat.0 as u32),
        wall_height: pose.wall_height(at),
        dim_height: 0.4_f32.lerp(0.9, pose.immersion),
        shows_unknown: f32::from(*reveal != Reveal::Hidden),
        shows_outline: f32::from(clues.0 && shown.level.challenge.shows_outline),
        trail_spread: if *reveal != Reveal::Hidden
            && (agents.count() > 1 || shown.level.rival.is_some())
        {
            0.16
        } else {
            0.0
        },
        // From far away the glow grows, so that the agent can still be found.
        agent_glow: if agent.is_some() { (pose.distance / 110.0).max(0.8) } else { 0.0 },
        fog_distance: 26.0 + pose.distance * 3.5,
        seconds: animation.seconds(),
    };
    for handle in &surfaces.0 {
        if let Some(mut surface) = materials.get_mut(handle) {
            (surface.look, surface.variant.1) = (look.clone(), grid.tiling());
        }
    }
}
