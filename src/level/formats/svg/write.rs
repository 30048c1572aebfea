//! Lays out the picture: its frame, its title, the floor and the walls.

use std::fmt::Write;

use super::{
    marks::{self, INK, escaped},
    paths,
};
use crate::{
    grid::{Grid, Terrain, Tiling},
    level::model::{Level, terrain},
};

const PAPER: &str = "#f7f4ec";
const COSTLY: &str = "#6b7a2a";
const CHEAP: &str = "#3fb8c9";

/// Draws the level. One SVG unit is the distance between neighbouring cells.
pub(super) fn write(level: &Level) -> String {
    let grid = &level.grid;
    let extent = grid.tiling().extent(grid.width(), grid.height());
    let (width, height) = (paths::rounded(extent.x), paths::rounded(extent.y));
    let (name, description) = (escaped(&level.name), escaped(&level.description));
    let margin = (width.max(height) / 25.0).max(0.5);
    let heading = if name.is_empty() { 0.0 } else { 1.25 * margin };
    let (across, down) = (width + 2.0 * margin, height + 2.0 * margin + heading);
    let scale = (1200.0 / across.max(down)).clamp(1.0, 64.0);
    let (left, top) = (-margin, -margin - heading);
    let frame = format!(r#"x="{left:.2}" y="{top:.2}" width="{across:.2}" height="{down:.2}""#);
    // The title shrinks if it would run past the edge.
    let letters = margin.min(1.6 * width / level.name.chars().count().max(1) as f64);
    let floor = paths::floor(grid);
    // Antialiasing would leave seams between rows of squares, but slanted edges need it.
    let edges = if grid.tiling() == Tiling::Square { "crispEdges" } else { "auto" };
    let mut svg = format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{:.0}" height="{:.0}" viewBox="{left:.2} {top:.2} {across:.2} {down:.2}" font-family="Inter, Helvetica, Arial, sans-serif" font-weight="600">
<title>{name}</title>
<desc>{description}</desc>
<rect {frame} fill="{PAPER}"/>
<path d="{floor}" fill="#fff"/>
<text transform="translate(0 {:.2}) scale({:.4})" font-size="100" fill="{INK}">{name}</text>
{}<path d="{}" fill="{INK}" shape-rendering="{edges}"/>
<path d="{}" fill="none" stroke="{INK}" stroke-width="0.14" stroke-linecap="round" stroke-linejoin="round"/>
"##,
        across * scale,
        down * scale,
        -0.75 * margin,
        letters / 100.0,
        terrains(grid),
        paths::area(grid, |cell| grid.is_solid(cell)),
        paths::walls(grid),
    );
    // Marks grow with the map, because on a large one a single cell is too small to see.
    let size = (width.max(height) / 48.0).max(1.0);
    svg += &marks::movers(level);
    svg += &marks::portals(grid, size);
    svg += &marks::patrols(level, size);
    svg += &marks::waypoints(level, size);
    svg + &marks::badges(level, size) + "</svg>\n"
}

/// Tints each terrain. The further its cost is from 1, the stronger the tint.
fn terrains(grid: &Grid) -> String {
    let mut shapes = String::new();
    for &Terrain { symbol, cost } in grid.terrains() {
        let path = paths::area(grid, |cell| terrain::symbol_at(grid, cell) == Some(symbol));
        let colour = if cost < 1.0 { CHEAP } else { COSTLY };
        let strength = (0.15 + 0.15 * cost.log2().abs()).min(0.8);
        let _ = writeln!(
            shapes,
            r#"<path d="{path}" fill="{colour}" fill-opacity="{strength:.2}"><title>cost {cost}</title></path>"#
        );
    }
    shapes
}
