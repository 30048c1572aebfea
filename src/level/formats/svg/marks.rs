//! The things in a level, as SVG shapes. Every `size` is the size of a mark, in cells.

use std::fmt::Write;

use super::paths::{coordinates, line, rounded};
use crate::{
    grid::{Cell, Grid, Portal},
    level::model::{Level, LinkAction, printable},
};

pub(super) const INK: &str = "#263043";
const START: &str = "#1d7fd6";
const GOAL: &str = "#f2b01e";
const PORTAL: &str = "#9446d1";
const MOVER: &str = "#e0701a";
const RIVAL: &str = "#1f9d6b";
const GUARD: &str = "#d1344a";
const WAYPOINT: &str = "#5a6f9e";

/// Draws each wall of a door or rotor as it is at the start: solid if shut, and dotted if open.
pub(super) fn movers(level: &Level) -> String {
    let (grid, tiling, mut shapes) = (&level.grid, level.grid.tiling(), String::new());
    for ((cell, side), timer) in level.movers.timers(tiling) {
        if grid.is_open(cell) && grid.can_step(cell, side) {
            let style = if timer.is_shut(0) {
                r#"stroke-width="0.14""#
            } else {
                r#"stroke-width="0.07" stroke-dasharray="0.07""#
            };
            let path = line(tiling.ends(cell, side));
            let _ = writeln!(shapes, r#"<path d="{path}" stroke="{MOVER}" {style}/>"#);
        }
    }
    for rotor in &level.movers.rotors {
        let (centre, every) = (coordinates(tiling.centre(rotor.cell)), rotor.every);
        let _ = writeln!(
            shapes,
            r#"<path transform="translate({centre})" d="M0-.22A.22 .22 0 1 1-.22 0m-.09 .1l.09-.12l.11 .1" fill="none" stroke="{MOVER}" stroke-width="0.06"><title>rotor, every {every}</title></path>"#
        );
    }
    shapes
}

/// Draws each portal as a dashed line. An end is a ring if it can be entered, and a dot if not.
pub(super) fn portals(grid: &Grid, size: f64) -> String {
    let mut shapes = String::new();
    for &Portal { from, to, cost, one_way } in &grid.portals {
        let (stroke, dash) = (0.07 * size, 0.2 * size);
        let [from, to] = [from, to].map(|end| grid.tiling().centre(end));
        let _ = write!(
            shapes,
            r#"<g fill="none" stroke="{PORTAL}" stroke-width="{stroke:.2}"><title>portal, cost {cost}</title><path d="{}" stroke-dasharray="{dash:.2}"/>"#,
            line([from, to]),
        );
        for (end, is_way_in) in [(from, true), (to, !one_way)] {
            let (radius, fill) =
                if is_way_in { (0.38 * size, "none") } else { (0.12 * size, PORTAL) };
            let (x, y) = (rounded(end.x), rounded(end.y));
            let _ = write!(shapes, r#"<circle cx="{x}" cy="{y}" r="{radius:.2}" fill="{fill}"/>"#);
        }
        shapes += "</g>\n";
    }
    shapes
}

/// Draws each patrol as straight lines between its cells, whichever route the guard takes.
pub(super) fn patrols(level: &Level, size: f64) -> String {
    let mut shapes = String::new();
    for guard in &level.guards {
        let path = line(guard.patrol.iter().map(|&cell| level.grid.tiling().centre(cell)));
        let _ = writeln!(
            shapes,
            r#"<path d="{path}z" fill="none" stroke="{GUARD}" stroke-opacity="0.5" stroke-width="{:.2}" stroke-linejoin="round"><title>patrol</title></path>"#,
            0.06 * size
        );
    }
    shapes
}

/// A link with an action is dashed, and one that leads one way has an arrowhead.
pub(super) fn waypoints(level: &Level, size: f64) -> String {
    let (graph, tiling, mut shapes) = (&level.waypoints, level.grid.tiling(), String::new());
    for link in &graph.links {
        let [from, to] = graph.ends(link).map(|end| tiling.centre(end.cell));
        let mut path = line([from, to]);
        if link.one_way {
            let (tip, back) = (from * 0.2 + to * 0.8, from - to);
            let back = back * (0.2 * size as f32 / back.length());
            path +=
                &line([tip + back + back.turned() * 0.6, tip, tip + back - back.turned() * 0.6]);
        }
        let dash = if link.action.is_some() { 0.15 * size } else { 0.0 };
        let _ = writeln!(
            shapes,
            r#"<path d="{path}" fill="none" stroke="{WAYPOINT}" stroke-width="{:.2}" stroke-dasharray="{dash:.2}"><title>{}</title></path>"#,
            0.05 * size,
            link.action.map_or("walk", LinkAction::name),
        );
    }
    // The name goes above the cell's middle, which the start or a goal may cover.
    for point in &graph.points {
        let (centre, name) = (coordinates(tiling.centre(point.cell)), escaped(&point.name));
        let _ = writeln!(
            shapes,
            r#"<g transform="translate({centre}) scale({:.4})" fill="{WAYPOINT}"><circle r="14"/><text y="-38" font-size="34" text-anchor="middle" stroke="white" stroke-width="12" paint-order="stroke">{name}</text></g>"#,
            size / 100.0
        );
    }
    shapes
}

/// The goals, the guards, the rival and the start.
pub(super) fn badges(level: &Level, size: f64) -> String {
    let mut shapes = String::new();
    let mut badge = |cell: Cell, fill: &str, sign: String| {
        let (centre, scale) = (coordinates(level.grid.tiling().centre(cell)), size / 100.0);
        let _ = writeln!(
            shapes,
            r#"<g transform="translate({centre}) scale({scale:.4})"><circle r="32" fill="{fill}"/>{sign}</g>"#
        );
    };
    let letter = |letter: char, fill: &str| {
        format!(r#"<text y="14" font-size="40" text-anchor="middle" fill="{fill}">{letter}</text>"#)
    };
    for (goal, mark) in level.goals.cells().zip(level.goals.marks()) {
        badge(goal, GOAL, letter(mark, INK));
    }
    for &post in level.guards.iter().filter_map(|guard| guard.patrol.first()) {
        badge(post, GUARD, letter('!', "#fff"));
    }
    if let Some(rival) = level.rival {
        badge(rival, RIVAL, letter('R', "#fff"));
    }
    let turn = 30 * level.facing.hour();
    let arrow =
        format!(r##"<path d="M0-20L15 16L0 8L-15 16Z" fill="#fff" transform="rotate({turn})"/>"##);
    badge(level.start, START, arrow);
    shapes
}

/// The text, made safe to put inside an XML element.
pub(super) fn escaped(text: &str) -> String {
    // XML forbids U+FFFE and U+FFFF, as it does control characters.
    let is_left_out =
        |c: char| c.is_control() && !c.is_whitespace() || "\u{fffe}\u{ffff}".contains(c);
    let text = printable(&text.replace(is_left_out, ""));
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
