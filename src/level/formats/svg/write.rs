//! A picture of a level, seen from above.

mod marks;
mod paths;

use std::fmt::Write;

use super::{Level, ground, printable};
use crate::grid::{Grid, Terrain, Tiling};

const PAPER: &str = "#f7f4ec";
const INK: &str = "#263043";
const DEAR: &str = "#6b7a2a";
const CHEAP: &str = "#3fb8c9";

/// One unit of the picture is the way from a cell to its neighbour.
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
    // Smaller where the name would run past the edge.
    let letters = margin.min(1.6 * width / level.name.chars().count().max(1) as f64);
    let floor = paths::floor(grid);
    // Smoothing would leave seams between rows of squares, and slanted edges need it.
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
    // On a large map, marks the size of a cell could not be found.
    let size = (width.max(height) / 48.0).max(1.0);
    svg += &marks::movers(level);
    svg += &marks::portals(grid, size);
    svg += &marks::patrols(level, size);
    svg += &marks::waypoints(level, size);
    svg + &marks::badges(level, size) + "</svg>\n"
}

fn escaped(text: &str) -> String {
    // XML allows these two no more than it does control characters.
    let is_left_out =
        |c: char| c.is_control() && !c.is_whitespace() || "\u{fffe}\u{ffff}".contains(c);
    let text = printable(&text.replace(is_left_out, ""));
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// The further a cost is from 1, the stronger its colour.
fn terrains(grid: &Grid) -> String {
    let mut shapes = String::new();
    for &Terrain { symbol, cost } in grid.terrains() {
        let path = paths::area(grid, |cell| ground::symbol_at(grid, cell) == Some(symbol));
        let colour = if cost < 1.0 { CHEAP } else { DEAR };
        let strength = (0.15 + 0.15 * cost.log2().abs()).min(0.8);
        let _ = writeln!(
            shapes,
            r#"<path d="{path}" fill="{colour}" fill-opacity="{strength:.2}"><title>cost {cost}</title></path>"#
        );
    }
    shapes
}
