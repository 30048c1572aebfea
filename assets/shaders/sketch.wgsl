// Lines, dots and balls in the colours of their vertices. Each is a quad that is cut to shape here,
// and never shrinks below a few pixels.

#import bevy_pbr::mesh_view_bindings::view

struct Vertex {
    @location(0) position: vec3<f32>,
    // xy: the offset from the shape's middle to this corner, in metres. z: the least size of that
    // offset, in pixels. w: 1 for a ball.
    @location(1) reach: vec4<f32>,
    // The position within the shape, scaled so that its length is 1 on the outline.
    @location(2) inside: vec2<f32>,
    @location(3) colour: vec4<f32>,
}

struct Fragment {
    @builtin(position) clip: vec4<f32>,
    // xy: the vertex's `inside`. z: 1 for a ball.
    @location(0) shape: vec3<f32>,
    @location(1) colour: vec4<f32>,
}

@vertex
fn vertex(in: Vertex) -> Fragment {
    let depth = (view.clip_from_world * vec4(in.position, 1.0)).w;
    let pixel = 2.0 * abs(depth) / (view.clip_from_view[1][1] * view.viewport.w);
    let reach = in.reach.xy * max(1.0, in.reach.z * pixel * length(in.inside) / max(length(in.reach.xy), 1e-6));
    let facing = (view.world_from_view * vec4(reach, 0.0, 0.0)).xyz;
    let world = in.position + mix(vec3(reach.x, 0.0, reach.y), facing, in.reach.w);
    return Fragment(view.clip_from_world * vec4(world, 1.0), vec3(in.inside, in.reach.w), in.colour);
}

@fragment
fn fragment(in: Fragment) -> @location(0) vec4<f32> {
    let out = length(in.shape.xy);
    let pixel = max(length(fwidth(in.shape.xy)) * 0.75, 1e-4);
    let normal = vec3(in.shape.xy, sqrt(saturate(1.0 - out * out)));
    let sun = saturate(dot(normal, vec3(-0.35, 0.5, 0.79)));
    let light = mix(1.0, 0.22 + 0.9 * sun * sun, in.shape.z);
    return vec4(in.colour.rgb * light, in.colour.a * saturate((1.0 - out) / pixel));
}
