//! Suggests a direction that the level's tiling has, in place of a word that names none.

use crate::{
    grid::{Direction, Tiling},
    level::text::Diagnostic,
};

/// Adds the help to an error about the unknown direction `found`.
pub(super) fn suggest(error: Diagnostic, found: &str, tiling: Tiling) -> Diagnostic {
    let names: Vec<String> = tiling.directions().iter().map(|side| format!("{side:?}")).collect();
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    match meant_by(found).filter(|side| tiling.directions().contains(side)) {
        Some(side) => error.with_help(format!(
            "did you mean `{side:?}`? Among {} the directions are `{}`",
            tiling.plural(),
            names.join("`, `")
        )),
        None => error.suggesting(found, &names),
    }
}

/// The direction that a word for a side of the screen, or an abbreviation, stands for.
fn meant_by(word: &str) -> Option<Direction> {
    Some(match word.to_lowercase().replace('_', "").as_str() {
        "up" | "top" | "above" | "n" => Direction::North,
        "right" | "e" => Direction::East,
        "down" | "bottom" | "below" | "s" => Direction::South,
        "left" | "w" => Direction::West,
        "upright" | "topright" | "ne" => Direction::NorthEast,
        "downright" | "bottomright" | "se" => Direction::SouthEast,
        "downleft" | "bottomleft" | "sw" => Direction::SouthWest,
        "upleft" | "topleft" | "nw" => Direction::NorthWest,
        _ => return None,
    })
}
