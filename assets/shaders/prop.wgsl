// Everything that stands in the labyrinth: solid things, lit by its sun, and glows.

#import bevy_pbr::{forward_io::VertexOutput, mesh_view_bindings::view}

// Mirrors `PropMaterial` in src/game/view/scene/prop.rs.
struct Prop {
    colour: vec4<f32>,
    // How much of its colour a solid thing gives off by itself.
    shine: f32,
    // 0 for a solid thing. For a glow, how quickly it thins toward its outline.
    softness: f32,
    // The height at which a glow has faded out.
    fades_at: f32,
}

@group(#{MATERIAL_BIND_GROUP}) @binding(0) var<uniform> prop: Prop;

const SUN: vec3<f32> = vec3(-0.36, 0.72, -0.6);

@fragment
fn fragment(in: VertexOutput) -> @location(0) vec4<f32> {
    let normal = normalize(in.world_normal);
    let to_eye = normalize(view.world_position - in.world_position.xyz);
    let facing = abs(dot(normal, to_eye));

    let height = saturate(1.0 - in.world_position.y / prop.fades_at);
    let strength = prop.colour.a * pow(max(facing, 1e-4), prop.softness) * height * height;
    // Mostly added light, with some cover, so that it also shows on a pale floor.
    let glow = vec4(prop.colour.rgb * strength, 0.5 * min(strength, 1.0));

    let light = 0.3 + 0.15 * normal.y + 0.3 * facing + 0.45 * saturate(dot(normal, SUN));
    let gloss = 0.5 * pow(saturate(dot(normal, normalize(SUN + to_eye))), 48.0);
    let rim = 0.25 * pow(saturate(1.0 - facing), 3.0);
    let solid = vec4(prop.colour.rgb * (light + prop.shine + rim) + gloss, 1.0);
    // Not an `if`: Mesa's software driver may compile a shader that branches on a uniform anew for
    // every draw, and never free the result.
    return select(solid, glow, prop.softness > 0.0);
}
