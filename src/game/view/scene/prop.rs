//! The material and the shapes of everything that stands in the labyrinth.

use bevy::{
    asset::{load_internal_asset, uuid_handle},
    prelude::*,
    render::render_resource::AsBindGroup,
    shader::{Shader, ShaderRef},
};

use crate::game::widgets::theme::linear;

const SHADER: Handle<Shader> = uuid_handle!("6f0c1f0e-52a4-4b0c-9a53-0d5b8c1e7a02");

pub(super) fn plugin(app: &mut App) {
    load_internal_asset!(app, SHADER, "../../../../assets/shaders/prop.wgsl", Shader::from_wgsl);
    app.add_plugins(MaterialPlugin::<PropMaterial>::default()).init_resource::<Shapes>();
}

/// The shader says what each field means.
#[derive(Asset, TypePath, AsBindGroup, Clone)]
pub(crate) struct PropMaterial {
    #[uniform(0)]
    pub colour: LinearRgba,
    #[uniform(0)]
    shine: f32,
    #[uniform(0)]
    softness: f32,
    #[uniform(0)]
    fades_at: f32,
}

impl PropMaterial {
    pub fn solid(colour: u32, shine: f32) -> Self {
        Self { colour: linear(colour), shine, softness: 0.0, fades_at: 1.0 }
    }

    pub fn glow(colour: u32, strength: f32, softness: f32) -> Self {
        Self { colour: linear(colour).with_alpha(strength), shine: 0.0, softness, fades_at: 1e6 }
    }

    pub fn fading_at(self, height: f32) -> Self {
        Self { fades_at: height, ..self }
    }
}

impl Material for PropMaterial {
    fn fragment_shader() -> ShaderRef {
        SHADER.into()
    }

    fn alpha_mode(&self) -> AlphaMode {
        if self.softness > 0.0 { AlphaMode::Premultiplied } else { AlphaMode::Opaque }
    }

    fn enable_prepass() -> bool {
        false
    }

    fn enable_shadows() -> bool {
        false
    }
}

/// The shared meshes. Each has a radius of 1 and, where it has an axis, a length of 1 along y.
#[derive(Resource)]
pub(super) struct Shapes {
    pub ball: Handle<Mesh>,
    pub rod: Handle<Mesh>,
    pub cone: Handle<Mesh>,
    pub ring: Handle<Mesh>,
    pub gem: Handle<Mesh>,
    /// A cube with sides of 1.
    pub slab: Handle<Mesh>,
}

impl FromWorld for Shapes {
    fn from_world(world: &mut World) -> Self {
        let gem = Sphere::new(1.0)
            .mesh()
            .uv(6, 2)
            .with_duplicated_vertices()
            .with_computed_flat_normals();
        Self {
            ball: world.add_asset(Sphere::new(1.0).mesh().uv(24, 14)),
            rod: world.add_asset(Cylinder::new(1.0, 1.0).mesh().resolution(16).without_caps()),
            cone: world.add_asset(Cone::new(1.0, 1.0)),
            ring: world.add_asset(Torus::new(0.94, 1.06).mesh().minor_resolution(8)),
            gem: world.add_asset(gem),
            slab: world.add_asset(Cuboid::from_length(1.0)),
        }
    }
}

/// One piece of a model.
pub(super) fn piece(
    shape: &Handle<Mesh>,
    material: &Handle<PropMaterial>,
    at: [f32; 3],
    scale: [f32; 3],
    turned: Quat,
) -> impl Bundle + use<> {
    let place = Transform { translation: at.into(), rotation: turned, scale: scale.into() };
    (Mesh3d(shape.clone()), MeshMaterial3d(material.clone()), place)
}
