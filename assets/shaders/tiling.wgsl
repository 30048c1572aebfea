// Where the cells lie, in units of the distance between their centres. Mirrors src/grid/tiling.rs.

#define_import_path path_discovery::tiling

const SIN_SIXTY: f32 = 0.8660254;
#ifdef SQUARE
const ARMS: u32 = 4u;
#else
const ARMS: u32 = 6u;
#endif

// How a point lies in its cell.
struct Tile {
    cell: vec2<i32>,
    // The point's offset from the cell's centre.
    offset: vec2<f32>,
    // The distances to the nearest side and, roughly, to the nearest corner.
    inset: f32,
    to_corner: f32,
}

// The direction of an arm, a line from a cell's centre to a side. Arms count clockwise from north.
fn arm_direction(arm: u32) -> vec2<f32> {
#ifdef SQUARE
    return vec2(f32(arm == 1u) - f32(arm == 3u), f32(arm == 2u) - f32(arm == 0u));
#else
    let upper = select(vec2(SIN_SIXTY, f32(arm % 3u) - 1.5), vec2(0.0, -1.0), arm % 3u == 0u);
    return select(upper, -upper, arm >= 3u);
#endif
}

fn points_up(cell: vec2<i32>) -> bool {
    return ((cell.x ^ cell.y) & 1) == 0;
}

fn centre(cell: vec2<i32>) -> vec2<f32> {
    let at = vec2<f32>(cell);
#ifdef SQUARE
    return at + 0.5;
#else ifdef HEX
    return vec2((at.x + 2.0 / 3.0) * SIN_SIXTY, at.y + 0.5 + 0.5 * f32(cell.x & 1));
#else
    return vec2((at.x + 1.0) * SIN_SIXTY, 1.5 * at.y + select(0.5, 1.0, points_up(cell)));
#endif
}

// Roughly the inverse of `centre`, plus a half: a point in units of columns and rows.
fn columns_and_rows(point: vec2<f32>) -> vec2<f32> {
#ifdef SQUARE
    return point;
#else ifdef HEX
    return vec2(point.x / SIN_SIXTY - 1.0 / 6.0, point.y - 0.25);
#else
    return vec2(point.x / SIN_SIXTY - 0.5, point.y / 1.5);
#endif
}

// The cell of a column that is level with a point.
fn in_column(column: i32, y: f32) -> vec2<i32> {
#ifdef HEX
    return vec2(column, i32(floor(y - 0.5 * f32(column & 1))));
#else
    return vec2(column, i32(floor(y / 1.5)));
#endif
}

fn tile_at(point: vec2<f32>) -> Tile {
#ifdef SQUARE
    let offset = fract(point) - 0.5;
    let insets = 0.5 - abs(offset);
    return Tile(vec2<i32>(floor(point)), offset, min(insets.x, insets.y), length(insets));
#else
    let column = i32(floor(point.x / SIN_SIXTY));
    let left = in_column(column - 1, point.y);
    let right = in_column(column, point.y);
    let cell = select(right, left, distance(point, centre(left)) < distance(point, centre(right)));
    let offset = point - centre(cell);
    let toward = vec3(dot(offset, arm_direction(0u)), dot(offset, arm_direction(2u)), dot(offset, arm_direction(4u)));
#ifdef HEX
    let insets = 0.5 - abs(toward);
#else
    let insets = 0.5 - toward * select(1.0, -1.0, points_up(cell));
#endif
    let nearest = min(insets.x, min(insets.y, insets.z));
    let second = max(min(insets.x, insets.y), min(max(insets.x, insets.y), insets.z));
    return Tile(cell, offset, nearest, length(vec2(nearest, second)));
#endif
}
