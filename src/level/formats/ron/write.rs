//! Writes a level as a new RON file, or into the text of an old one.

use std::fmt::Write;

use super::{
    cleanup, ground, movers,
    patcher::{Patcher, listed},
    read::VERSION,
    rows::{needs_raw, row_string, row_text},
    waypoints,
};
use crate::{
    grid::Tiling,
    level::{
        drawing::{self, Marking},
        formats::interface::{Rewrite, WriteError, lossy},
        model::{Drawing, GoalRule, Level, printable, redraw, terrain::clear_under_marks},
    },
};

/// RON holds every field, so little can change: the kind of drawing, and what lies under a mark.
pub(super) fn read_back(level: &Level) -> Result<Level, WriteError> {
    // A map with both blocks and thin walls keeps its routes and coordinates only as walls.
    let mut stored = if level.drawing == Drawing::Blocks && !redraw::has_thin_walls(&level.grid) {
        level.redrawn_as(Drawing::Blocks)?
    } else {
        lossy::in_walls(level)?
    };
    // A cell has room for one mark.
    stored.goals.remove(stored.start);
    clear_under_marks(&mut stored);
    Ok(stored)
}

pub(super) fn write(level: &Level) -> String {
    let mut text = format!("(\n    version: {VERSION},\n");
    let mut field = |name: &str, value: Option<String>| {
        if let Some(value) = value {
            let _ = writeln!(text, "    {name}: {value},");
        }
    };
    for (name, value) in [("name", &level.name), ("description", &level.description)] {
        field(name, (!value.is_empty()).then(|| quoted(value, |_| true)));
    }
    let (tiling, rule) = (level.grid.tiling(), level.goal_rule);
    field("tiling", (tiling != Tiling::Square).then(|| format!("{tiling:?}")));
    field("facing", Some(format!("{:?}", level.facing)));
    let diagonal = if level.diagonal_sensors { ", diagonal: true" } else { "" };
    field("sensors", Some(format!("(depth: {}{diagonal})", level.depth)));
    // Numbered goals with no rule would earn a warning.
    let states_rule = rule != GoalRule::Any || level.goals.has_order();
    field("goal_rule", states_rule.then(|| format!("{rule:?}")));
    for (name, value) in optional_values(level) {
        field(name, value);
    }
    let terrains: Vec<_> = level.grid.terrains().iter().map(ground::terrain_text).collect();
    field("terrain", (!terrains.is_empty()).then(|| listed(['{', '}'], &terrains)));
    for (name, items) in lists(level, |_| true) {
        field(name, (!items.is_empty()).then(|| listed(['[', ']'], &items)));
    }
    text += "    map: [\n";
    let rows = drawing::draw(level, '+', Marking::ALL);
    let is_raw = needs_raw(&rows);
    for row in &rows {
        let _ = writeln!(text, "        {},", row_string(row, is_raw));
    }
    text + "    ],\n)\n"
}

pub(super) fn rewrite(request: &Rewrite) -> Result<String, WriteError> {
    let old_rows: Vec<String> =
        request.rows.iter().map(|span| row_text(request.source, span)).collect();
    let old_rows: Vec<&str> = old_rows.iter().map(String::as_str).collect();
    patched(request, &request.redrawn(&old_rows, |_| Marking::ALL))
        .ok_or(WriteError::WouldNotReadBack)
}

/// The file's text with the changed fields and these rows. `None` if a field cannot be found.
fn patched(request: &Rewrite, rows: &[String]) -> Option<String> {
    let &Rewrite { source, old, new: level, .. } = request;
    let code = cleanup::without_title(source);
    let mut file = Patcher::new(source, &code)?;
    let can_hold = |character| source.can_hold(character);
    let values = |level: &Level| {
        let quoted = |text| Some(quoted(text, can_hold));
        [
            ("name", quoted(&level.name)),
            ("description", quoted(&level.description)),
            ("tiling", Some(format!("{:?}", level.grid.tiling()))),
            ("facing", Some(format!("{:?}", level.facing))),
        ]
    };
    let optional = changes(optional_values(old), optional_values(level));
    for (name, value) in changes(values(old), values(level)).into_iter().chain(optional) {
        match value {
            Some(value) => file.set(name, &value)?,
            None => file.unset(name)?,
        }
    }
    if level.goal_rule != old.goal_rule || level.goals.has_order() && !old.goals.has_order() {
        file.set("goal_rule", &format!("{:?}", level.goal_rule))?;
    }
    let sensors = |level: &Level| {
        [("depth", level.depth.to_string()), ("diagonal", level.diagonal_sensors.to_string())]
    };
    file.set_inside("sensors", &changes(sensors(old), sensors(level)))?;
    file.set_terrains(old.grid.terrains(), level.grid.terrains())?;
    for ((name, old), (_, new)) in lists(old, can_hold).into_iter().zip(lists(level, can_hold)) {
        file.set_items(name, ['[', ']'], &old, &new)?;
    }
    file.set_rows(rows)?;
    Some(file.finish())
}

/// The single values that are left out of a file when the level has none.
fn optional_values(level: &Level) -> [(&'static str, Option<String>); 4] {
    let challenge = level.challenge;
    [
        ("clue", challenge.clue.map(|clue| format!("{clue:?}"))),
        ("outline", challenge.shows_outline.then(|| true.to_string())),
        ("par", challenge.par.map(|par| par.to_string())),
        ("rival", level.rival.map(|cell| cell.to_string())),
    ]
}

/// The new values that differ from the old.
fn changes<T: PartialEq, const N: usize>(old: [T; N], new: [T; N]) -> Vec<T> {
    new.into_iter().zip(old).filter(|(new, old)| new != old).map(|(new, _)| new).collect()
}

/// Each field that is a list, with its items as they are written.
fn lists(level: &Level, can_hold: impl Fn(char) -> bool) -> [(&'static str, Vec<String>); 6] {
    let (graph, quoted) = (&level.waypoints, |name: &str| quoted(name, &can_hold));
    let point_text = |point| waypoints::waypoint_text(point, quoted);
    let link_text =
        |link| waypoints::link_text(link, graph.ends(link).map(|end| quoted(&end.name)));
    [
        ("portals", level.grid.portals.iter().map(ground::portal_text).collect()),
        ("doors", level.movers.doors.iter().map(movers::door_text).collect()),
        ("rotors", level.movers.rotors.iter().map(movers::rotor_text).collect()),
        ("guards", level.guards.iter().map(movers::guard_text).collect()),
        ("waypoints", graph.points.iter().map(point_text).collect()),
        ("links", graph.links.iter().map(link_text).collect()),
    ]
}

fn quoted(text: &str, can_hold: impl Fn(char) -> bool) -> String {
    let mut result = String::from('"');
    for character in text.chars() {
        let is_visible = printable(character.encode_utf8(&mut [0; 4])).starts_with(character);
        match character {
            '"' | '\\' | '\n' | '\t' => result.extend(character.escape_default()),
            _ if is_visible && can_hold(character) => result.push(character),
            _ => result.extend(character.escape_unicode()),
        }
    }
    result + "\""
}
