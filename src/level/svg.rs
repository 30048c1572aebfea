//! A picture of a level, seen from above.

use std::fmt::Write;

use super::{Level, ground, printable};
use crate::grid::{Cell, Direction, Grid, Portal, Terrain};

const PAPER: &str = "#f7f4ec";
const INK: &str = "#263043";
const START: &str = "#1d7fd6";
const GOAL: &str = "#f2b01e";
const DEAR: &str = "#6b7a2a";
const CHEAP: &str = "#3fb8c9";
const PORTAL: &str = "#9446d1";

/// One unit of the picture is one cell.
pub(super) fn write(level: &Level) -> String {
    let grid = &level.grid;
    let (width, height) = (f64::from(grid.width()), f64::from(grid.height()));
    let (name, description) = (escaped(&level.name), escaped(&level.description));
    let margin = (width.max(height) / 25.0).max(0.5);
    let heading = if name.is_empty() { 0.0 } else { 1.25 * margin };
    let (across, down) = (width + 2.0 * margin, height + 2.0 * margin + heading);
    let scale = (1200.0 / across.max(down)).clamp(1.0, 64.0);
    let (left, top) = (-margin, -margin - heading);
    let frame = format!(r#"x="{left:.2}" y="{top:.2}" width="{across:.2}" height="{down:.2}""#);
    // Smaller where the name would run past the edge.
    let letters = margin.min(1.6 * width / level.name.chars().count().max(1) as f64);
    let mut svg = format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{:.0}" height="{:.0}" viewBox="{left:.2} {top:.2} {across:.2} {down:.2}" font-family="Inter, Helvetica, Arial, sans-serif" font-weight="600">
<title>{name}</title>
<desc>{description}</desc>
<rect {frame} fill="{PAPER}"/>
<rect width="{width}" height="{height}" fill="#fff"/>
<text transform="translate(0 {:.2}) scale({:.4})" font-size="100" fill="{INK}">{name}</text>
{}<path d="{}" fill="{INK}" shape-rendering="crispEdges"/>
<path d="M0 0H{width}V{height}H0Z{}" fill="none" stroke="{INK}" stroke-width="0.14" stroke-linecap="round" stroke-linejoin="round"/>
"##,
        across * scale,
        down * scale,
        -0.75 * margin,
        letters / 100.0,
        terrains(grid),
        area(grid, |cell| grid.is_solid(cell)),
        walls(grid),
    );
    // On a large map, marks the size of a cell could not be found.
    let size = (width.max(height) / 48.0).max(1.0) / 100.0;
    svg += &portals(grid, 100.0 * size);
    let mut mark = |cell: Cell, shape: &str| {
        let Cell { x, y } = cell;
        let _ =
            writeln!(svg, r#"<g transform="translate({x}.5 {y}.5) scale({size:.4})">{shape}</g>"#);
    };
    for goal in level.goals.cells() {
        let label = level.goals.mark(goal).unwrap_or('G');
        let text = format!(r#"<text y="14" font-size="40" text-anchor="middle" fill="{INK}">"#);
        mark(goal, &format!(r#"<circle r="32" fill="{GOAL}"/>{text}{label}</text>"#));
    }
    let turn = 90 * level.facing as u16;
    let arrow =
        format!(r##"<path d="M0-20L15 16L0 8L-15 16Z" fill="#fff" transform="rotate({turn})"/>"##);
    mark(level.start, &format!(r#"<circle r="32" fill="{START}"/>{arrow}"#));
    svg + "</svg>\n"
}

fn escaped(text: &str) -> String {
    // XML allows these two no more than it does control characters.
    let is_left_out =
        |c: char| c.is_control() && !c.is_whitespace() || "\u{fffe}\u{ffff}".contains(c);
    let text = printable(&text.replace(is_left_out, ""));
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// The start and length of each unbroken stretch, so that a long wall is one stroke.
fn stretches(length: i32, is_set: impl Fn(i32) -> bool) -> impl Iterator<Item = (i32, i32)> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let start = (end..length).find(|&at| is_set(at))?;
        end = (start..length).find(|&at| !is_set(at)).unwrap_or(length);
        Some((start, end - start))
    })
}

/// The further a cost is from 1, the stronger its colour.
fn terrains(grid: &Grid) -> String {
    let mut shapes = String::new();
    for &Terrain { symbol, cost } in grid.terrains() {
        let path = area(grid, |cell| ground::symbol_at(grid, cell) == Some(symbol));
        let colour = if cost < 1.0 { CHEAP } else { DEAR };
        let strength = (0.15 + 0.15 * cost.log2().abs()).min(0.8);
        let _ = writeln!(
            shapes,
            r#"<path d="{path}" fill="{colour}" fill-opacity="{strength:.2}"><title>cost {cost}</title></path>"#
        );
    }
    shapes
}

/// A dashed line between two ends: a ring where one can enter, and a dot where one cannot.
fn portals(grid: &Grid, size: f64) -> String {
    let mut shapes = String::new();
    for &Portal { from, to, cost, one_way } in &grid.portals {
        let (stroke, dash) = (0.07 * size, 0.2 * size);
        let _ = write!(
            shapes,
            r#"<g fill="none" stroke="{PORTAL}" stroke-width="{stroke:.2}"><title>portal, cost {cost}</title><path d="M{}.5 {}.5L{}.5 {}.5" stroke-dasharray="{dash:.2}"/>"#,
            from.x, from.y, to.x, to.y,
        );
        for (Cell { x, y }, is_way_in) in [(from, true), (to, !one_way)] {
            let (radius, fill) =
                if is_way_in { (0.38 * size, "none") } else { (0.12 * size, PORTAL) };
            let _ =
                write!(shapes, r#"<circle cx="{x}.5" cy="{y}.5" r="{radius:.2}" fill="{fill}"/>"#);
        }
        shapes += "</g>\n";
    }
    shapes
}

fn area(grid: &Grid, covers: impl Fn(Cell) -> bool) -> String {
    let mut path = String::new();
    for y in 0..grid.height() {
        for (x, length) in stretches(grid.width(), |x| covers(Cell::new(x, y))) {
            let _ = write!(path, "M{x} {y}h{length}v1h-{length}z");
        }
    }
    path
}

fn walls(grid: &Grid) -> String {
    let mut path = String::new();
    let stands = |x, y, side| grid.has_standing_wall(Cell::new(x, y), side);
    for y in 1..grid.height() {
        for (x, length) in stretches(grid.width(), |x| stands(x, y, Direction::North)) {
            let _ = write!(path, "M{x} {y}h{length}");
        }
    }
    for x in 1..grid.width() {
        for (y, length) in stretches(grid.height(), |y| stands(x, y, Direction::West)) {
            let _ = write!(path, "M{x} {y}v{length}");
        }
    }
    path
}
