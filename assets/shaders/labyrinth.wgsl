// The floor, the walls, the sky and the fog. Two textures with a texel for each cell say what is known and
// what is marked, so a step of the agent changes no mesh.
//
// Shadows are worked out from the walls that are shown. A wall still hidden therefore casts none.

#import bevy_pbr::mesh_view_bindings::view
#import path_discovery::value_noise::{hash, noise}
#import path_discovery::tiling::{ARMS, arm_direction, centre, columns_and_rows, points_up, tile_at, Tile}

// Mirrors `Look` in src/game/view/scene/surface.rs.
struct Look {
    night: vec4<f32>,
    horizon: vec4<f32>,
    floor_dim: vec4<f32>,
    floor_seen: vec4<f32>,
    floor_walked: vec4<f32>,
    wall_dim: vec4<f32>,
    wall_side: vec4<f32>,
    wall_top: vec4<f32>,
    mist: vec4<f32>,
    // A stone's height and length, how dark the joints are, and how mottled the stones.
    masonry: vec4<f32>,
    agent: vec4<f32>,
    // The trails' colours, by seat.
    trails: array<vec4<f32>, 4>,
    shortest: vec4<f32>,
    goal: vec4<f32>,
    // The colours of the open, closed and current cells of a search in the lab.
    tints: array<vec4<f32>, 3>,
    // In cells: where the agent is, and the centre that it last left.
    agent_at: vec2<f32>,
    agent_from: vec2<f32>,
    // The start. Patterns are laid out from it, since the level's corner must not show.
    start: vec2<f32>,
    // The level's columns and rows, and its far corner.
    size: vec2<f32>,
    extent: vec2<f32>,
    // The focused agent's seat.
    seat: u32,
    wall_height: f32,
    // The share of that height which a wall has before it is sensed.
    dim_height: f32,
    // 1 when unexplored ground is shown dimmed, 0 when it is hidden.
    shows_unknown: f32,
    // 1 when the level's outline is drawn through the mist.
    shows_outline: f32,
    // How far apart the trails lie, when there are several.
    trail_spread: f32,
    agent_glow: f32,
    fog_distance: f32,
    seconds: f32,
}

@group(#{MATERIAL_BIND_GROUP}) @binding(0) var<uniform> look: Look;
// The fog of war. A texel holds the floor's light, then how far the north wall, the west or
// north-west wall and the block have risen. The texture's lower half holds the north-east wall.
@group(#{MATERIAL_BIND_GROUP}) @binding(1) var fog_of_war: texture_2d<f32>;
@group(#{MATERIAL_BIND_GROUP}) @binding(2) var fog_of_war_sampler: sampler;
// The floor marks, laid out by `BitField` in src/game/view/scene/floor_marks.rs.
@group(#{MATERIAL_BIND_GROUP}) @binding(3) var marks: texture_2d<u32>;

// The rise of a wall that is shown but not yet sensed.
const DIMMED: f32 = 0.4;
// Half of `WALL_THICKNESS` in src/game/world/space.rs.
const HALF_THICKNESS: f32 = 0.13;
const SUN: vec3<f32> = vec3(-0.36, 0.72, -0.6);

struct Vertex {
    @location(0) position: vec3<f32>,
    @location(1) normal: vec3<f32>,
    // The cell and the channel of `fog_of_war` that this wall rises with.
    @location(2) owner: vec3<f32>,
}

struct Fragment {
    @builtin(position) clip: vec4<f32>,
    @location(0) world: vec3<f32>,
    @location(1) normal: vec3<f32>,
    // How lit the wall is, how far up it this point lies, and 1 for a block. For fog, the
    // first and the last say how far out on the skirt and toward an end it lies.
    @location(2) wall: vec3<f32>,
}

fn texel(cell: vec2<i32>) -> vec2<i32> {
    return clamp(cell + 1, vec2(0), vec2<i32>(look.size) + 1);
}

fn fog_of_war_at(cell: vec2<i32>) -> vec4<f32> {
    return textureLoad(fog_of_war, texel(cell), 0);
}

fn lower_texel(cell: vec2<i32>) -> vec2<i32> {
    return texel(cell) + vec2(0, i32(look.size.y) + 2);
}

fn rise_at(cell: vec2<i32>, channel: i32) -> f32 {
    let at = select(texel(cell), lower_texel(cell), channel == 4);
    return textureLoad(fog_of_war, at, 0)[channel & 3];
}

// The outward normal of the wall in this channel.
fn wall_normal(channel: i32) -> vec2<f32> {
    return arm_direction(select(select(ARMS - 1u, 1u, channel == 4), 0u, channel == 1));
}

fn lit_share(rise: f32) -> f32 {
    return saturate((rise - DIMMED) / (1.0 - DIMMED));
}

fn height_share(rise: f32) -> f32 {
    return mix(look.dim_height * min(rise / DIMMED, 1.0), 1.0, lit_share(rise));
}

fn cells_a_pixel(world: vec3<f32>) -> f32 {
    let depth = (view.clip_from_world * vec4(world.x, 0.0, world.z, 1.0)).w;
    return depth / (view.clip_from_view[1][1] * view.viewport.w);
}

// Rises to 1 where a cell is too few pixels wide to show its thin walls. They would only make
// moiré, so they sink, and the floor takes on their colour.
fn blur(world: vec3<f32>) -> f32 {
    return smoothstep(0.3, 0.4, cells_a_pixel(world));
}

// Fog stands a little above low walls, and far above the tall ones of the first person.
fn fog_height() -> f32 {
    return look.wall_height * mix(1.25, 1.9, immersion());
}

// 1 in first person, and 0 from outside.
fn immersion() -> f32 {
    return saturate(look.wall_height - 1.1);
}

@vertex
fn vertex(in: Vertex) -> Fragment {
    var world = in.position;
    var wall = vec3(0.0);
#ifdef WALLS
    let channel = i32(in.owner.z);
    let rise = rise_at(vec2<i32>(in.owner.xy), channel);
    wall = vec3(lit_share(rise), in.position.y, f32(channel == 3));
    world.y = select(-1.0, in.position.y * look.wall_height * height_share(rise), rise > 0.01);
    if channel != 3 {
        // A dim wall is thinner, so that it does not flicker where it overlaps a lit one.
        let across = wall_normal(channel);
        let along = vec2(-across.y, across.x);
        let to_middle = centre(vec2<i32>(in.owner.xy)) * 2.0 + across - world.xz;
        let sense = clamp(vec2(dot(to_middle, across), dot(to_middle, along)) * 10.0, vec2(-1.0), vec2(1.0));
        // A wall that is thinner than a pixel would drop out here and there.
        let swelling = max(cells_a_pixel(world) - HALF_THICKNESS, 0.0);
        let inward = (sense.x * across + sense.y * along) * (0.035 * (1.0 - wall.x) - swelling);
        world += vec3(inward.x, 0.0, inward.y);
        world.y = mix(world.y, -0.05, blur(world));
    }
#endif
#ifdef FOG
    wall = vec3(in.owner.x, in.position.y, in.owner.y);
    world.y *= fog_height();
#endif
    return Fragment(view.clip_from_world * vec4(world, 1.0), world, in.normal, wall);
}

// 1 inside a shape whose signed distance this is, with an edge one pixel wide.
fn inside(distance: f32, pixel: f32) -> f32 {
    return saturate(0.5 - distance / pixel);
}

fn lamp(world: vec3<f32>) -> vec3<f32> {
    let away = world.xz * 0.5 - look.agent_at;
    let reach = look.agent_glow;
    return look.agent.rgb * min(reach, 1.0) * exp(-dot(away, away) / max(reach * reach, 0.001));
}

// How thick the drifting mist is at a point, given in cells, from 0 to 1.
fn billows(point: vec2<f32>) -> f32 {
    // Each octave is turned, so that the lattice of the noise does not line up with the cells.
    let turn = mat2x2(0.8, 0.6, -0.6, 0.8);
    let at = turn * (point - look.start);
    let drift = look.seconds * vec2(0.07, 0.03);
    let broad = noise(at * 0.5 + drift);
    let middling = noise(turn * at * 1.3 - drift * 1.7);
    return 0.5 * broad + 0.33 * middling + 0.17 * noise(at * 3.1 + middling + drift * 2.0);
}

fn mist_colour(thickness: f32) -> vec3<f32> {
    return mix(mix(look.night.rgb, look.horizon.rgb, 0.4), look.mist.rgb, 0.1 + 0.88 * thickness * thickness);
}

// The colour that things take on in the distance.
fn haze() -> vec3<f32> {
    return mix(mist_colour(0.5), look.horizon.rgb, look.shows_unknown);
}

fn fogged(colour: vec3<f32>, world: vec3<f32>) -> vec4<f32> {
    let depth = distance(world, view.world_position) / look.fog_distance;
    return vec4(mix(colour, haze(), 1.0 - exp(-depth * depth)), 1.0);
}

#ifdef SKY
@fragment
fn fragment(in: Fragment) -> @location(0) vec4<f32> {
    let toward = normalize(in.world - view.world_position);
    let chart = toward.xz / (1.0 + abs(toward.y)) * 70.0;
    let star = smoothstep(0.97, 1.0, hash(floor(chart))) * saturate(1.0 - length(fract(chart) - 0.5) * 6.0);
    let height = smoothstep(0.0, 0.55, toward.y);
    return vec4(mix(haze(), look.night.rgb, height) + star * height, 1.0);
}
#endif

#ifdef FOG
@fragment
fn fragment(in: Fragment) -> @location(0) vec4<f32> {
    let up = in.wall.y;
    // Height shifts the pattern across the face, so that it billows upward as it does along it.
    let rise = (in.world.y * 0.6 - look.seconds * 0.06) * abs(in.normal.xz) * vec2(1.0, sign(in.normal.x * in.normal.z + 1e-3) * -1.0);
    let thickness = billows(look.start + (in.world.xz * 0.5 - look.start + rise) * 2.2);
    // From inside, it is solid to well above the eye. From outside, what is behind shows through.
    let solid = mix(0.1, 0.4, immersion());
    let top = 1.0 - smoothstep(solid, solid + 0.1 + (0.9 - solid) * thickness, up);
    let hem = 1.0 - smoothstep(0.0, 0.45 + 0.55 * thickness, in.wall.x);
    let ends = 1.0 - smoothstep(0.68, 0.8 + 0.2 * thickness, abs(in.wall.z));
    let colour = mist_colour(0.2 + 1.25 * thickness) * (mix(2.1, 1.6, immersion()) + lamp(in.world) * 0.4);
    return vec4(fogged(colour, in.world).rgb, top * hem * ends * mix(0.9, 1.0, immersion()));
}
#endif

#ifdef WALLS
@fragment
fn fragment(in: Fragment) -> @location(0) vec4<f32> {
    let lit = in.wall.x;
    let up = in.wall.y;
    let along = dot(in.world.xz, vec2(-in.normal.z, in.normal.x));
    let pixel = max(fwidth(along), fwidth(in.world.y)) + 1e-5;
    let from_start = in.world.xz - look.start * 2.0;
    // A block has a bright rim around a darker slab, so that many together do not glare.
    let slab = in.wall.z * inside(0.06 - tile_at(in.world.xz * 0.5).inset, fwidth(in.world.x) + fwidth(in.world.z) * 0.5 + 1e-5);
    var colour = mix(look.wall_dim.rgb * (1.0 - 0.25 * slab), mix(look.wall_top.rgb, look.wall_side.rgb, slab), lit);
    if in.normal.y < 0.5 {
        let sun = 0.78 + 0.42 * dot(in.normal, SUN);
        colour = mix(look.wall_dim.rgb * 0.6, look.wall_side.rgb, lit) * sun * mix(0.45, 1.1, up);
        // Courses of stone give the eye a scale up close, and fade before they would shimmer.
        let stone = look.masonry.xy;
        let course = in.world.y / stone.x;
        let place = dot(from_start, vec2(-in.normal.z, in.normal.x)) / stone.y + 0.5 * floor(course);
        let joints = (0.5 - abs(fract(vec2(course, place)) - 0.5)) * stone;
        let seam = inside(min(joints.x, joints.y) - 0.008, pixel);
        colour *= 1.0 - look.masonry.z * seam * saturate(1.5 - pixel * 30.0);
        colour = mix(colour, look.wall_top.rgb, lit * 0.7 * smoothstep(0.93, 0.96, up));
        colour *= 1.0 + lamp(in.world) * 0.9 * (1.0 - 0.7 * up);
    }
    let mottle = noise((from_start + in.world.y * in.normal.xz) * 7.0) - 0.5;
    let grain = saturate(1.5 - length(fwidth(in.world)) * 9.0);
    return fogged(colour * (1.0 + look.masonry.w * mottle * grain * lit), in.world);
}
#endif

// The place of the lowest bit that is set. WebGL 2 has no `firstTrailingBit`.
fn lowest_bit(bits: u32) -> u32 {
    return u32(log2(f32(bits & (~bits + 1u))) + 0.5);
}

#ifdef FLOOR
// The distance to lines from a cell's centre toward the sides in `arms`, clockwise from north.
fn arms_distance(point: vec2<f32>, arms: u32) -> f32 {
#ifdef SQUARE
    let has = vec4<f32>((vec4(arms) >> vec4(0u, 1u, 2u, 3u)) & vec4(1u));
    let across = vec2(point.x - clamp(point.x, -has.w, has.y), point.y);
    let down = vec2(point.x, point.y - clamp(point.y, -has.x, has.z));
    return select(min(length(across), length(down)), 9.0, arms == 0u);
#else
    var nearest = 9.0;
    for (var rest = arms; rest != 0u; rest &= rest - 1u) {
        let outward = arm_direction(lowest_bit(rest));
        nearest = min(nearest, distance(point, outward * max(dot(point, outward), 0.0)));
    }
    return nearest;
#endif
}

fn segment_distance(point: vec2<f32>, start: vec2<f32>, end: vec2<f32>) -> f32 {
    let span = end - start;
    let share = saturate(dot(point - start, span) / max(dot(span, span), 1e-6));
    return distance(point, start + span * share);
}

// The distance to the arrowheads that drift along one arm of the route. `sense` is 1 for outward
// and -1 for inward.
fn arrows_distance(point: vec2<f32>, arm: u32, sense: f32) -> f32 {
    let outward = arm_direction(lowest_bit(arm | 32u));
    let along = dot(point, outward);
    let aside = abs(dot(point, vec2(-outward.y, outward.x)));
    let drift = (fract((along * sense + aside) * 2.0 - look.seconds * 1.2) - 0.5) * 0.5;
    return select(max(abs(drift) * 0.7 - 0.04, aside - 0.12), 9.0, arm == 0u || along < 0.0);
}

#ifdef SQUARE
// How deep a point lies in the shadow of a west wall and a north wall that have risen so far.
fn shadow(rise: vec2<f32>, local: vec2<f32>) -> f32 {
    let reach = vec2(height_share(rise.x), height_share(rise.y)) * -SUN.xz / SUN.y * 0.42;
    let shadows = saturate(reach * 20.0) * (1.0 - smoothstep(reach, reach + 0.1, local));
    return max(shadows.x, shadows.y);
}

// How much light the walls around a cell leave at a point in it.
fn shade(tile: Tile, here: vec4<f32>) -> f32 {
    let cell = tile.cell;
    let local = tile.offset + 0.5;
    let north = fog_of_war_at(cell + vec2(0, -1));
    let west = fog_of_war_at(cell + vec2(-1, 0));
    let south = fog_of_war_at(cell + vec2(0, 1));
    let east = fog_of_war_at(cell + vec2(1, 0));
    let corner = fog_of_war_at(cell + vec2(-1, -1)).a;
    let sides = vec4(max(here.g, north.a), max(east.b, east.a), max(south.g, south.a), max(here.b, west.a));
    let gaps = vec4(local.y, 1.0 - local.x, 1.0 - local.y, local.x);
    let nooks = 1.0 - 0.4 * sides * (1.0 - smoothstep(vec4(0.0), vec4(0.26), gaps));

    // The way to the sun leaves the cell by its north side or by its west side, and may then cross
    // a wall of the neighbour there.
    let by_north = shadow(vec2(max(north.b, corner), sides.x), local);
    let by_west = shadow(vec2(sides.w, max(west.g, corner)), local);
    let shadowed = mix(by_west, by_north, smoothstep(-0.04, 0.04, local.x - local.y * SUN.x / SUN.z));
    return nooks.x * nooks.y * nooks.z * nooks.w * (1.0 - 0.36 * shadowed);
}
#else
// How much light is left by the nearer of two opposite sides. `sense` is 1 if that is the one in
// this channel, and -1 if it is the other, whose wall is the neighbour's.
fn side_shade(tile: Tile, channel: i32, sense: f32) -> f32 {
    let outward = wall_normal(channel) * sense;
    let beyond = tile_at(centre(tile.cell) + outward).cell;
    let rise = max(rise_at(select(beyond, tile.cell, sense > 0.0), channel),
        fog_of_war_at(beyond).a);
    return 1.0 - 0.5 * rise * (1.0 - smoothstep(0.0, 0.3 + 0.14 * dot(outward, SUN.xz), 0.5 - dot(tile.offset, outward)));
}

// How much light the walls around a cell leave at a point in it.
fn shade(tile: Tile, here: vec4<f32>) -> f32 {
#ifdef HEX
    let senses = sign(vec3(dot(tile.offset, wall_normal(1)), dot(tile.offset, wall_normal(2)), dot(tile.offset, wall_normal(4))) + 1e-6);
#else
    let senses = vec3(-1.0, 1.0, 1.0) * select(-1.0, 1.0, points_up(tile.cell));
#endif
    return side_shade(tile, 1, senses.x) * side_shade(tile, 2, senses.y) * side_shade(tile, 4, senses.z);
}
#endif

// Where several trails share a cell, each keeps to a lane of its own.
fn lane(seat: u32) -> vec2<f32> {
    return vec2(1.0, 0.8) * look.trail_spread * vec4(1.0, -1.0, -0.33, 0.33)[seat];
}

fn with_trails(ground: vec3<f32>, place: Tile, point: vec2<f32>, width: f32, pixel: f32) -> vec3<f32> {
    let arms = textureLoad(marks, texel(place.cell), 0);
    var colour = ground;
    if any(arms.gba != vec3(0u)) {
        for (var seat = 3u; seat > 0u; seat--) {
            colour = mix(colour, look.trails[seat].rgb, inside(arms_distance(place.offset + lane(seat), arms[seat]) - width, pixel));
        }
    }
    let first = arms_distance(place.offset + lane(0u), arms.r);
    let under_way = segment_distance(point + lane(look.seat), look.agent_from, look.agent_at);
    colour += look.trails[0].rgb * 0.1 * saturate(1.0 - min(first, under_way) * 5.0);
    colour = mix(colour, look.trails[0].rgb, inside(first - width, pixel));
    return mix(colour, look.trails[look.seat].rgb, inside(under_way - width, pixel));
}

fn marked(ground: vec3<f32>, place: Tile, point: vec2<f32>, pixel: f32) -> vec3<f32> {
    let bits = textureLoad(marks, lower_texel(place.cell), 0);
    let middle = place.offset;
    let radius = length(middle);
    let width = max(0.045, pixel * 0.6);
    var colour = ground;
    let tint = bits.b >> 6u;
    let terrain = bits.a >> 4u;
    if terrain != 0u {
        let mire = mix(vec3(0.17, 0.085, 0.025), vec3(0.04, 0.02, 0.008), f32(terrain) / 15.0);
        colour = mix(colour, select(mire, vec3(0.42, 0.45, 0.5), terrain == 1u), 0.9);
    }
    let tile = inside(0.025 - place.inset - pixel * 0.5, pixel);
    colour = mix(colour, look.tints[max(tint, 1u) - 1u].rgb, tile * f32(tint != 0u) * select(0.95, 0.5, terrain != 0u));
    // Costly terrain has ripples, so that it still shows under a search's colours.
    let ripple = abs(fract(point.y * 3.0 + 0.12 * sin(point.x * 12.566)) - 0.5) / 3.0 - 0.012;
    colour = mix(colour, vec3(0.36, 0.23, 0.09), 0.55 * f32(terrain > 1u) * inside(ripple, pixel) * saturate(1.5 - pixel * 10.0));
    // A guard watches this cell.
    colour = mix(colour, vec3(0.24, 0.012, 0.022), 0.88 * tile * f32((bits.a & 8u) != 0u));
    if (bits.a & 4u) != 0u {
        let stripe = inside(abs(fract((point.x + point.y) * 2.0) - 0.5) * 0.35 - 0.05, pixel);
        colour = mix(colour * 0.3, vec3(0.5, 0.05, 0.06), 0.15 + 0.5 * stripe);
    }
    if (bits.a & 1u) != 0u {
        colour = mix(colour, look.wall_top.rgb, 0.55 * inside(abs(radius - 0.27) - 0.02, pixel));
    }
    if (bits.a & 2u) != 0u {
        let wave = fract(look.seconds * 0.5 + 0.7);
        colour = mix(colour, look.goal.rgb, 0.75 * saturate(1.0 - radius * 1.6));
        colour = mix(colour, look.goal.rgb * 1.4, (1.0 - wave * wave) * inside(abs(radius - 0.46 * wave) - 0.02, pixel));
    }
    colour = with_trails(colour, place, point, width, pixel);
    colour = mix(colour, look.shortest.rgb, inside(arms_distance(middle, bits.b & 63u) - width * 0.6, pixel));

    var route = min(arrows_distance(middle, bits.r, 1.0), arrows_distance(middle, bits.g, -1.0));
    if bits.g != 0u && bits.r == 0u {
        route = min(max(route, 0.22 - radius), abs(radius - 0.19) - 0.035);
    }
    return mix(colour, look.agent.rgb * 1.15, inside(route, pixel));
}

// Hidden ground. If the outline is shown, the mist ends at it.
fn misty(point: vec2<f32>, pixel: f32) -> vec3<f32> {
    let thickness = mix(0.5, billows(point), saturate(1.5 - pixel * 3.0));
    let beyond = max(-point, point - look.extent);
    let outside = max(beyond.x, beyond.y) - 0.08;
    let edge = inside(abs(outside) - max(0.02, pixel * 0.7), pixel);
    let colour = mix(mist_colour(thickness) * 0.8, look.night.rgb, 0.8 * look.shows_outline * inside(-outside, pixel));
    return mix(colour, look.wall_top.rgb, 0.45 * edge * look.shows_outline);
}

@fragment
fn fragment(in: Fragment) -> @location(0) vec4<f32> {
    let point = in.world.xz * 0.5;
    let spans = fwidth(point);
    let pixel = max(min(spans.x, spans.y), 0.4 * max(spans.x, spans.y)) + 1e-5;
    let place = tile_at(point);
    let cell = place.cell;
    let here = fog_of_war_at(cell);
    let detail = saturate(1.5 - pixel * 10.0);

    // Outside the level and hidden ground look alike, so that neither gives the other away.
    let dots = inside(place.to_corner - 0.022, pixel) * detail;
    let in_texels = clamp(columns_and_rows(point) + 1.0, vec2(0.5), look.size + 1.5);
    let spill = textureSampleLevel(fog_of_war, fog_of_war_sampler,
        in_texels / (look.size + 2.0) * vec2(1.0, 0.5), 0.0).r;
    var colour = look.night.rgb + look.floor_seen.rgb * (0.35 * dots + 0.5 * spill * spill);
    colour = mix(misty(point, pixel) * (1.0 + 2.2 * min(spill, 0.3)), colour, look.shows_unknown);

    if all(cell >= vec2(0)) && all(cell < vec2<i32>(look.size)) {
        let seen = saturate(here.r * 2.0);
        var tile = mix(look.floor_seen.rgb, look.floor_walked.rgb, saturate(here.r * 2.0 - 1.0));
        // Amid the mist, the floor is brighter, so that it stands out as it does against the night.
        tile = mix(look.floor_dim.rgb, tile * mix(1.6, 1.0, look.shows_unknown), seen);
        tile *= 1.0 + 0.07 * f32((cell.x + cell.y) & 1) * detail;
        tile *= 1.0 - 0.35 * inside(place.inset - 0.012, pixel) * detail;
        let blurred = blur(in.world);
        tile *= mix(shade(place, here), 0.85, blurred);
        tile = mix(tile, look.wall_top.rgb, blurred * 0.07 * (lit_share(here.g) + lit_share(here.b)));
        colour = mix(colour, tile, max(seen, look.shows_unknown));
        colour = marked(colour, place, point, pixel);
    }
    colour += lamp(in.world) * 0.16 * look.agent_glow * max(saturate(here.r * 2.0), saturate(look.agent_glow - 1.0));
    let under_agent = min(look.agent_glow, 1.0) * (1.0 - smoothstep(0.1, 0.3, distance(point, look.agent_at + 0.06)));
    return fogged(colour * (1.0 - 0.6 * under_agent), in.world);
}
#endif
