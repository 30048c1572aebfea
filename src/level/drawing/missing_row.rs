//! Finds where a row was deleted from a walls drawing, since every row below it then looks wrong.

use super::{
    rows::Rows,
    strokes::{has_joint, indent_of, is_box, is_post, is_upright},
};
use crate::{grid::Tiling, level::text::Diagnostic};

/// The error for the first row, up to `last`, that is of the wrong kind for its place.
pub(super) fn find(rows: &Rows, last: usize) -> Option<Diagnostic> {
    // An mms map can draw its upright walls as posts, and then its rows all look alike.
    if rows.tiling == Tiling::Square && !rows.texts.iter().any(|row| row.contains(is_upright)) {
        return None;
    }
    let is_due = |row: usize| row.is_multiple_of(2);
    let holds_posts = |row: usize| holds_posts(rows.texts[row].trim_start(), rows.tiling);
    let row = (0..=last).find(|&row| holds_posts(row) == Some(!is_due(row)))?;
    let (what, help) = match rows.tiling {
        Tiling::Hex => ("a row", "rows that start with `/` and with `\\` alternate"),
        _ if is_due(row) => ("a row of posts", "rows of posts and rows of cells alternate"),
        // In box-drawing characters, a row of posts with no wall across looks like a row of cells.
        _ if holds_posts(row - 1).is_none() => ("a row", "rows of posts and of cells alternate"),
        _ => ("a row of cells", "rows of posts and rows of cells alternate"),
    };
    let indent = indent_of(rows.texts[row]);
    let fix = if row == 0 { "add it" } else { "add it, or remove a row that is one too many" };
    let error = rows.error(row, indent, format!("{what} is missing above this one"));
    Some(error.with_help(format!("{help}: {fix}")))
}

/// Whether the row belongs at an even place, as rows of posts do. `None` if it could be either.
fn holds_posts(row: &str, tiling: Tiling) -> Option<bool> {
    match (tiling, row.chars().next()?) {
        (Tiling::Hex, '\\') => Some(true),
        (Tiling::Hex, '/') | (Tiling::Triangle, '/' | '\\') => Some(false),
        (Tiling::Hex, _) => None,
        (_, first) if is_post(first) || has_joint(row) => Some(true),
        (Tiling::Square, _) if row.contains('|') && !row.contains(is_box) => Some(false),
        _ => None,
    }
}
