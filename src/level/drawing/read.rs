//! Picks the reader for a kind of drawing.

use super::{
    blocks,
    rows::Rows,
    slanted,
    walls::{self, Dialect},
};
use crate::{
    grid::Tiling,
    level::{
        model::{Drawing, Level},
        text::Diagnostic,
    },
};

/// The level that the rows draw, and the warnings about them.
pub(in crate::level) fn read(
    rows: &Rows,
    drawing: Drawing,
    dialect: Dialect,
) -> Result<(Level, Vec<Diagnostic>), Diagnostic> {
    Ok(match drawing {
        Drawing::Walls if rows.tiling == Tiling::Square => walls::read(rows, dialect)?,
        Drawing::Walls => (slanted::read(rows)?, Vec::new()),
        Drawing::Blocks => (blocks::read(rows)?, Vec::new()),
    })
}
