//! Reads a RON level file, and points at the value that causes each error.

use std::{collections::BTreeMap, path::Path};

use ron::{Options, extensions::Extensions};
use serde::Deserialize;

use super::{
    cleanup, errors, ground, movers,
    outline::{self, Outline},
    waypoints,
};
use crate::{
    grid::{Cell, Direction, Tiling},
    level::{
        checks::{self, FieldPath, Problem},
        drawing::{self, Dialect, Rows},
        model::{Challenge, Clue, DEFAULT_DEPTH, Drawing, GoalRule, Level, limits},
        text::{Diagnostic, RowSpan, Source},
    },
};

/// The newest version of the format that this build reads.
pub(super) const VERSION: u64 = 1;

#[derive(Deserialize)]
#[serde(rename = "Level", deny_unknown_fields)]
struct LevelFile {
    version: Option<u64>,
    #[serde(default)]
    name: String,
    #[serde(default)]
    description: String,
    #[serde(default)]
    tiling: Tiling,
    #[serde(default)]
    facing: Direction,
    #[serde(default)]
    goal_rule: GoalRule,
    #[serde(default)]
    sensors: Sensors,
    #[serde(default)]
    terrain: BTreeMap<char, ground::TerrainItem>,
    #[serde(default)]
    portals: Vec<ground::PortalItem>,
    #[serde(default)]
    doors: Vec<movers::DoorItem>,
    #[serde(default)]
    rotors: Vec<movers::RotorItem>,
    clue: Option<Clue>,
    #[serde(default)]
    outline: bool,
    par: Option<i64>,
    rival: Option<Cell>,
    #[serde(default)]
    guards: Vec<movers::GuardItem>,
    #[serde(default)]
    waypoints: Vec<waypoints::WaypointItem>,
    #[serde(default)]
    links: Vec<waypoints::LinkItem>,
    map: Vec<String>,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct Sensors {
    depth: Option<i64>,
    #[serde(default)]
    diagonal: bool,
}

pub(super) fn recognises(source: &Source) -> bool {
    let title = cleanup::title_length(&source.text).unwrap_or_default();
    let code = outline::skip_trivia(&source.text[title..]);
    let opens_a_struct =
        outline::skip_trivia(code.trim_start_matches(char::is_alphabetic)).starts_with('(');
    let is_named_ron = Path::new(&source.name)
        .extension()
        .is_some_and(|ending| ending.eq_ignore_ascii_case("ron"));
    // A title such as "Final (2019)" also looks like a struct, so more evidence is needed.
    let has_map = code.rfind('[').is_some_and(|last| {
        let is_field = |at: usize| code[at + 3..].trim_start().starts_with(':');
        code[..last].match_indices("map").any(|(at, _)| is_field(at))
    });
    has_map
        || code.starts_with("#![")
        || opens_a_struct && (is_named_ron || code.starts_with("(\n"))
}

/// The level, the warnings about it, and where its rows are in the text.
pub(super) fn read(source: &Source) -> Result<(Level, Vec<Diagnostic>, Vec<RowSpan>), Diagnostic> {
    let source = &*cleanup::without_title(source);
    let outline = Outline::scan(source)?;
    // The version is checked first, because a newer file may have fields that this build rejects.
    if let Some(field) = outline.field("version")
        && let Ok(version) = source.text[field.value.clone()].parse::<u64>()
    {
        check_version(source, &outline, version)?;
    }
    check_counts(source, &outline)?;
    let file: LevelFile = Options::default()
        .with_default_extension(Extensions::IMPLICIT_SOME)
        .from_str(&cleanup::with_plain_spaces(&source.text))
        .map_err(|error| errors::explain(source, &outline, &error))?;
    check_version(source, &outline, file.version.unwrap_or(VERSION))?;
    let depth = checked_depth(source, &outline, file.sensors.depth)?;
    if file.map.is_empty() || file.map.len() != outline.rows.len() {
        return Err(source
            .error_at(outline.value_offset("map"), "the map has no rows")
            .with_help("give one string a row, as in `map: [\"S.G\"]`"));
    }

    let texts: Vec<&str> = file.map.iter().map(|row| row.trim_end()).collect();
    let terrains = &ground::terrains(source, &outline, &file.terrain)?;
    let rows = Rows { source, texts, spans: outline.rows.clone(), terrains, tiling: file.tiling };
    let kind = kind_of(&rows, &outline)?;
    let (mut level, mut warnings) = drawing::read(&rows, kind, Dialect::Strict)
        .map_err(|error| ground::blame_undeclared(&rows, kind, error))?;
    if level.goals.has_order() && outline.field("goal_rule").is_none() {
        warnings.extend(unused_numbers(&rows));
    }
    level.grid.portals = ground::portals(source, &outline, &file.portals, &level)?;
    level.name = file.name;
    level.description = file.description;
    level.facing = file.facing;
    level.depth = depth;
    level.diagonal_sensors = file.sensors.diagonal;
    level.goal_rule = file.goal_rule;
    level.movers.doors = file.doors.into_iter().map(Into::into).collect();
    level.movers.rotors = file.rotors.into_iter().map(Into::into).collect();
    // A par that does not fit becomes 0, which the rules refuse like any other out of range.
    let par = file.par.map(|par| par.try_into().unwrap_or_default());
    level.challenge = Challenge { clue: file.clue, shows_outline: file.outline, par };
    level.rival = file.rival;
    level.guards = file.guards.into_iter().map(Into::into).collect();
    level.waypoints.points = file.waypoints.into_iter().map(Into::into).collect();
    // Waypoints are checked before links, because a repeated name is the likely cause of a missing
    // one.
    checks::check_points(&level).map_err(|problem| located(source, &outline, &problem))?;
    level.waypoints.links =
        waypoints::links(source, &outline, &file.links, &level.waypoints.points)?;
    checks::check(&level).map_err(|problem| located(source, &outline, &problem))?;
    Ok((level, warnings, rows.spans))
}

/// A warning at the first numbered goal, for a level that leaves `goal_rule` to its default.
fn unused_numbers(rows: &Rows) -> Option<Diagnostic> {
    let (span, column) = rows.texts.iter().zip(&rows.spans).find_map(|(text, span)| {
        Some((span, text.chars().position(|character| character.is_ascii_digit())?))
    })?;
    let message = "the goals are numbered, but with no `goal_rule` any one of them ends the run";
    let warning = rows.source.error_at(span.offset_of(rows.source, column), message).into_warning();
    Some(warning.with_help("add `goal_rule: InOrder` to take them by number, or `All`, or `Any`"))
}

/// Turns a problem into a diagnostic that points at the offending value in the file.
pub(in crate::level) fn locate(source: &Source, problem: &Problem) -> Diagnostic {
    let source = &*cleanup::without_title(source);
    located(source, &Outline::scan(source).unwrap_or_default(), problem)
}

fn located(source: &Source, outline: &Outline, problem: &Problem) -> Diagnostic {
    let (text, FieldPath { field, item, entry }) = (&source.text, problem.path);
    let in_item = item.and_then(|(index, part)| {
        let item = outline.items(text, field).nth(index)?;
        let value = outline::value_offset(text, &item, part);
        let entry = entry.and_then(|entry| outline::items_in(text, value..item.end).nth(entry));
        Some(entry.map_or(value, |entry| entry.start))
    });
    let offset = in_item.unwrap_or_else(|| outline.value_offset(field));
    source.error_at(offset, &problem.message).with_help(&problem.help)
}

/// Tells walls from blocks, and checks that a walls drawing is in the level's tiling.
fn kind_of(rows: &Rows, outline: &Outline) -> Result<Drawing, Diagnostic> {
    let (first, tiling) = (rows.texts[0], rows.tiling);
    let is_slanted = rows.texts.iter().any(|row| row.contains('\\'));
    let is_upright = rows.texts.get(1).is_some_and(|row| row.trim_start().starts_with('|'));
    let has_posts = drawing::starts_like_walls(first);
    let drawn = drawing::slanted_tiling(&rows.texts)
        .or((has_posts && is_upright && !is_slanted).then_some(Tiling::Square));
    if let Some(drawn) = drawn.filter(|&drawn| drawn != tiling) {
        let field = if outline.field("tiling").is_some() { "tiling" } else { "map" };
        let message = format!("the map is drawn in {}, not {}", drawn.plural(), tiling.plural());
        return Err(rows
            .source
            .error_at(outline.value_offset(field), message)
            .with_help(format!("write `tiling: {drawn:?}`")));
    }
    let is_walls = has_posts || is_slanted && tiling != Tiling::Square;
    Ok(if is_walls { Drawing::Walls } else { Drawing::Blocks })
}

/// Checks the lengths of the lists before `ron` allocates memory for them.
fn check_counts(source: &Source, outline: &Outline) -> Result<(), Diagnostic> {
    for (field, limit) in [("portals", limits::PORTALS)].into_iter().chain(checks::COUNTS) {
        if let Some(item) = outline.items(&source.text, field).nth(limit) {
            return Err(source.error_at(item.start, checks::too_many(field, limit)));
        }
    }
    Ok(())
}

fn check_version(source: &Source, outline: &Outline, version: u64) -> Result<(), Diagnostic> {
    let error = |message: String| source.error_at(outline.value_offset("version"), message);
    match version {
        0 => Err(error("there is no version 0".to_owned()).with_help("versions start at 1")),
        1..=VERSION => Ok(()),
        _ => Err(error(format!(
            "this level is version {version}, and this program reads up to version {VERSION}"
        ))
        .with_help("upgrade path-discovery to open it")),
    }
}

fn checked_depth(source: &Source, outline: &Outline, depth: Option<i64>) -> Result<u8, Diagnostic> {
    let depth = depth.unwrap_or(DEFAULT_DEPTH.into());
    u8::try_from(depth).ok().filter(|depth| limits::DEPTH.contains(depth)).ok_or_else(|| {
        let (least, most) = limits::DEPTH.into_inner();
        source.error_at(
            outline.value_offset("sensors"),
            format!("the sensor depth is {depth}, and must be from {least} to {most}"),
        )
    })
}
