//! Writes a level as a new RON file, or into the text of an old one.

use std::fmt::Write;

use super::{
    VERSION,
    file::{self, File},
    ground, moving, spelling, waypoints,
};
use crate::{
    grid::Tiling,
    level::{
        GoalRule, Level,
        drawing::{self, Marking},
        printable,
        source::Source,
    },
};

pub(in crate::level) fn write(level: &Level) -> String {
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
    field("goal_rule", (rule != GoalRule::Any).then(|| format!("{rule:?}")));
    field("rival", level.rival.map(|cell| cell.to_string()));
    let terrains: Vec<_> = level.grid.terrains().iter().map(ground::terrain_text).collect();
    field("terrain", (!terrains.is_empty()).then(|| file::listed(['{', '}'], &terrains)));
    for (name, items) in lists(level, |_| true) {
        field(name, (!items.is_empty()).then(|| file::listed(['[', ']'], &items)));
    }
    text += "    map: [\n";
    let rows = drawing::draw(level, '+', Marking::ALL);
    let is_raw = file::needs_raw(&rows);
    for row in &rows {
        let _ = writeln!(text, "        {},", file::row_string(row, is_raw));
    }
    text + "    ],\n)\n"
}

/// The text of `source`, which holds `old`, changed to hold `level` drawn as `rows`.
pub(in crate::level) fn rewrite(
    source: &Source,
    old: &Level,
    level: &Level,
    rows: &[String],
) -> Option<String> {
    let code = spelling::without_title(source);
    let mut file = File::new(source, &code)?;
    let can_hold = |character| source.can_hold(character);
    let values = |level: &Level| {
        let quoted = |text| Some(quoted(text, can_hold));
        [
            ("name", quoted(&level.name)),
            ("description", quoted(&level.description)),
            ("tiling", Some(format!("{:?}", level.grid.tiling()))),
            ("facing", Some(format!("{:?}", level.facing))),
            ("goal_rule", Some(format!("{:?}", level.goal_rule))),
            ("rival", level.rival.map(|cell| cell.to_string())),
        ]
    };
    for (name, value) in changes(values(old), values(level)) {
        match value {
            Some(value) => file.set(name, &value)?,
            None => file.unset(name)?,
        }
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
        ("doors", level.movers.doors.iter().map(moving::door_text).collect()),
        ("rotors", level.movers.rotors.iter().map(moving::rotor_text).collect()),
        ("guards", level.guards.iter().map(moving::guard_text).collect()),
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
