// Noise for the mist, the stars and the walls' stones.

#define_import_path path_discovery::value_noise

// A number from 0 to 1 that looks random.
fn hash(at: vec2<f32>) -> f32 {
    let mixed = fract(at.xyx * vec3(0.1271, 0.3117, 0.2193));
    let spread = mixed + dot(mixed, mixed.yzx + 19.19);
    return fract((spread.x + spread.y) * spread.z);
}

// Value noise, from 0 to 1.
fn noise(at: vec2<f32>) -> f32 {
    let corner = floor(at);
    let share = smoothstep(vec2(0.0), vec2(1.0), at - corner);
    let north = mix(hash(corner), hash(corner + vec2(1.0, 0.0)), share.x);
    let south = mix(hash(corner + vec2(0.0, 1.0)), hash(corner + 1.0), share.x);
    return mix(north, south, share.y);
}
