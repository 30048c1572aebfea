//! The RON level file.

mod errors;
mod ground;
mod outline;
mod spelling;
mod write;

use std::{collections::BTreeMap, path::Path};

use ron::{Options, extensions::Extensions};
use serde::Deserialize;

pub(super) use write::{rewrite, row_text, write};

use self::outline::Outline;
use super::{
    Diagnostic, Drawing,
    document::Parsed,
    drawing::{self, Dialect, Rows},
    limits,
    model::DEFAULT_DEPTH,
    source::Source,
};
use crate::grid::Direction;

/// The newest version of the format that this build reads.
const VERSION: u64 = 1;

#[derive(Deserialize)]
#[serde(rename = "Level", deny_unknown_fields)]
struct LevelFile {
    version: Option<u64>,
    #[serde(default)]
    name: String,
    #[serde(default)]
    description: String,
    #[serde(default)]
    facing: Direction,
    #[serde(default)]
    sensors: Sensors,
    #[serde(default)]
    terrain: BTreeMap<char, ground::TerrainItem>,
    #[serde(default)]
    portals: Vec<ground::PortalItem>,
    map: Vec<String>,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct Sensors {
    depth: Option<i64>,
}

pub(super) fn recognises(source: &Source) -> bool {
    let title = spelling::title_length(&source.text).unwrap_or_default();
    let code = outline::skip_trivia(&source.text[title..]);
    let opens_a_struct =
        outline::skip_trivia(code.trim_start_matches(char::is_alphabetic)).starts_with('(');
    let is_named_ron = Path::new(&source.name)
        .extension()
        .is_some_and(|ending| ending.eq_ignore_ascii_case("ron"));
    // A title such as "Final (2019)" opens a struct too, so that alone does not settle it.
    let has_map = code.rfind('[').is_some_and(|last| {
        let is_field = |at: usize| code[at + 3..].trim_start().starts_with(':');
        code[..last].match_indices("map").any(|(at, _)| is_field(at))
    });
    has_map
        || code.starts_with("#![")
        || opens_a_struct && (is_named_ron || code.starts_with("(\n"))
}

pub(super) fn read(source: &Source) -> Result<Parsed, Diagnostic> {
    let source = &*spelling::without_title(source);
    let outline = Outline::scan(source)?;
    // Before anything else, because a newer file will hold fields that this build does not know.
    if let Some(field) = outline.field("version")
        && let Ok(version) = source.text[field.value.clone()].parse::<u64>()
    {
        check_version(source, &outline, version)?;
    }
    ground::check_portal_count(source, &outline)?;
    let file: LevelFile = Options::default()
        .with_default_extension(Extensions::IMPLICIT_SOME)
        .from_str(&spelling::with_plain_spaces(&source.text))
        .map_err(|error| errors::explain(source, &outline, &error))?;
    check_version(source, &outline, file.version.unwrap_or(VERSION))?;
    let depth = checked_depth(source, &outline, file.sensors.depth)?;
    if file.map.is_empty() || file.map.len() != outline.rows.len() {
        return Err(source
            .error_at(outline.value_offset("map"), "the map has no rows")
            .with_help("give one string a row, as in `map: [\"S.G\"]`"));
    }

    let texts: Vec<&str> = file.map.iter().map(|row| row.trim_end()).collect();
    let is_walls = drawing::starts_like_walls(texts[0]);
    let kind = if is_walls { Drawing::Walls } else { Drawing::Blocks };
    let terrains = &ground::terrains(source, &outline, &file.terrain)?;
    let rows = Rows { source, texts, spans: outline.rows.clone(), terrains };
    let mut parsed = rows.read(kind, Dialect::Strict)?;
    parsed.level.grid.portals = ground::portals(source, &outline, &file.portals, &parsed.level)?;
    parsed.level.name = file.name;
    parsed.level.description = file.description;
    parsed.level.facing = file.facing;
    parsed.level.depth = depth;
    Ok(parsed)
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
