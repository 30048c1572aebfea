//! Lines, dots, patches and balls in the scene, in any number: each layer of them is one mesh.

use bevy::{
    asset::{RenderAssetUsages, load_internal_asset, uuid_handle},
    camera::visibility::NoFrustumCulling,
    ecs::system::SystemParam,
    mesh::{
        Indices, MeshVertexAttribute, MeshVertexBufferLayoutRef, PrimitiveTopology, VertexFormat,
    },
    pbr::{MaterialPipeline, MaterialPipelineKey},
    prelude::*,
    render::render_resource::{
        AsBindGroup, RenderPipelineDescriptor, SpecializedMeshPipelineError,
    },
    shader::{Shader, ShaderRef},
};

use crate::game::{view::shown::visible_if, widgets::theme::linear, world::space::CELL};

const SHADER: Handle<Shader> = uuid_handle!("6f0c1f0e-52a4-4b0c-9a53-0d5b8c1e7a04");
const REACH: MeshVertexAttribute =
    MeshVertexAttribute::new("Reach", 0x7061_7469, VertexFormat::Float32x4);
/// How far marks are raised above the floor, in metres.
const LIFT: f32 = 0.03;

pub(super) fn plugin(app: &mut App) {
    load_internal_asset!(app, SHADER, "../../../../assets/shaders/sketch.wgsl", Shader::from_wgsl);
    app.add_plugins(MaterialPlugin::<SketchMaterial>::default()).add_systems(Startup, spawn);
}

/// The layers of marks, from the bottom up.
#[derive(Component, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Layer {
    Ground,
    Figures,
}

/// A linear colour from `0xRRGGBB` and an opacity from 0 to 1.
pub(crate) fn rgba(colour: u32, opacity: f32) -> Vec4 {
    linear(colour).with_alpha(opacity).to_vec4()
}

/// A batch of marks, of which later ones cover earlier ones. Positions are in world space, and
/// widths and radii in cells.
#[derive(Default)]
pub(crate) struct Sketch {
    positions: Vec<Vec3>,
    reaches: Vec<Vec4>,
    insides: Vec<Vec2>,
    colours: Vec<Vec4>,
    indices: Vec<u32>,
}

impl Sketch {
    pub fn line(&mut self, from: Vec3, to: Vec3, width: f32, colour: Vec4) {
        let aside = (to - from).xz().normalize_or(Vec2::X).perp() * width * CELL / 2.0;
        let pixels = (0.6 + 16.0 * width).min(2.5);
        let corner = |(at, side): (Vec3, f32)| {
            (at, (aside * side).extend(pixels).extend(0.0), Vec2::X * side)
        };
        self.fan([(from, -1.0), (from, 1.0), (to, 1.0), (to, -1.0)].map(corner), colour);
    }

    /// Adds a disc that lies flat on the floor.
    pub fn dot(&mut self, at: Vec3, radius: f32, colour: Vec4) {
        self.round(at, radius, false, colour);
    }

    pub fn ball(&mut self, centre: Vec3, radius: f32, colour: Vec4) {
        self.round(centre, radius, true, colour);
    }

    /// `corners` are those of a convex shape.
    pub fn patch<const COUNT: usize>(&mut self, corners: [Vec3; COUNT], colour: Vec4) {
        self.fan(corners.map(|at| (at, Vec4::ZERO, Vec2::ZERO)), colour);
    }

    fn round(&mut self, at: Vec3, radius: f32, is_ball: bool, colour: Vec4) {
        let pixels = (1.2 + 10.0 * radius).min(6.0);
        let corner = |(x, y): (f32, f32)| {
            let inside = Vec2::new(x, y);
            (at, (inside * radius * CELL).extend(pixels).extend(is_ball.into()), inside)
        };
        self.fan([(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)].map(corner), colour);
    }

    fn fan<const COUNT: usize>(&mut self, corners: [(Vec3, Vec4, Vec2); COUNT], colour: Vec4) {
        let first = self.positions.len() as u32;
        for (at, reach, inside) in corners {
            self.positions.push(at + Vec3::Y * LIFT);
            self.reaches.push(reach);
            self.insides.push(inside);
            self.colours.push(colour);
        }
        let fan = first + 2..first + COUNT as u32;
        self.indices.extend(fan.flat_map(|last| [first, last - 1, last]));
    }

    fn into_mesh(self) -> Mesh {
        Mesh::new(PrimitiveTopology::TriangleList, RenderAssetUsages::RENDER_WORLD)
            .with_inserted_attribute(Mesh::ATTRIBUTE_POSITION, self.positions)
            .with_inserted_attribute(REACH, self.reaches)
            .with_inserted_attribute(Mesh::ATTRIBUTE_UV_0, self.insides)
            .with_inserted_attribute(Mesh::ATTRIBUTE_COLOR, self.colours)
            .with_inserted_indices(Indices::U32(self.indices))
    }
}

#[derive(SystemParam)]
pub(crate) struct SketchLayers<'w, 's> {
    layers: Query<'w, 's, (&'static Layer, &'static mut Mesh3d, &'static mut Visibility)>,
    meshes: ResMut<'w, Assets<Mesh>>,
}

impl SketchLayers<'_, '_> {
    /// Replaces what the layer shows with `sketch`.
    pub fn show(&mut self, layer: Layer, sketch: Sketch) {
        let Some((_, mut mesh, mut visibility)) =
            self.layers.iter_mut().find(|found| *found.0 == layer)
        else {
            return;
        };
        let is_empty = sketch.indices.is_empty();
        visibility.set_if_neq(visible_if(!is_empty));
        if is_empty {
            mesh.0 = Handle::default();
        } else if mesh.0 == Handle::default() {
            mesh.0 = self.meshes.add(sketch.into_mesh());
        } else {
            // The handle is reused, so that no frame is drawn without a mesh.
            self.meshes.insert(&mesh.0, sketch.into_mesh()).ok();
        }
    }

    pub fn wipe(&mut self) {
        self.show(Layer::Ground, Sketch::default());
        self.show(Layer::Figures, Sketch::default());
    }
}

fn spawn(mut commands: Commands, mut materials: ResMut<Assets<SketchMaterial>>) {
    for layer in [Layer::Ground, Layer::Figures] {
        let material = MeshMaterial3d(materials.add(SketchMaterial { layer }));
        commands.spawn((layer, Mesh3d::default(), material, NoFrustumCulling, Visibility::Hidden));
    }
}

#[derive(Asset, TypePath, AsBindGroup, Clone)]
struct SketchMaterial {
    layer: Layer,
}

impl Material for SketchMaterial {
    fn vertex_shader() -> ShaderRef {
        SHADER.into()
    }

    fn fragment_shader() -> ShaderRef {
        SHADER.into()
    }

    fn alpha_mode(&self) -> AlphaMode {
        AlphaMode::Blend
    }

    /// Sorts the layers among themselves, and under every glow.
    fn depth_bias(&self) -> f32 {
        if self.layer == Layer::Ground { -2e5 } else { -1e5 }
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
        _: MaterialPipelineKey<Self>,
    ) -> Result<(), SpecializedMeshPipelineError> {
        descriptor.vertex.buffers = vec![layout.0.get_layout(&[
            Mesh::ATTRIBUTE_POSITION.at_shader_location(0),
            REACH.at_shader_location(1),
            Mesh::ATTRIBUTE_UV_0.at_shader_location(2),
            Mesh::ATTRIBUTE_COLOR.at_shader_location(3),
        ])?];
        descriptor.primitive.cull_mode = None;
        Ok(())
    }
}
