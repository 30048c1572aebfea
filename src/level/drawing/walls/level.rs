//! Makes a level of what a walls drawing shows.

use super::{
    ends::{apply_defaults, corner_start},
    legend::Legend,
    reader::{Dialect, read_rows},
    recognise::starts_like_walls,
    shape::{Posts, Shape},
    sides::Found,
};
use crate::level::{
    drawing::rows::Rows,
    model::{Drawing, Level},
    text::Diagnostic,
};

/// Reads a drawing with the usual cells and marks, and gives the warnings about it too.
pub(in crate::level::drawing) fn read(
    rows: &Rows,
    dialect: Dialect,
) -> Result<(Level, Vec<Diagnostic>), Diagnostic> {
    let has_posts = dialect == Dialect::Strict || starts_like_walls(rows.texts[0]);
    let shape = Shape::usual(&rows.texts, if has_posts { Posts::Marked } else { Posts::Unusual });
    let mut found = read_rows(rows, dialect, shape, &Legend::default())?;
    if dialect == Dialect::Strict {
        found.marks.required_start(rows)?;
    } else {
        apply_defaults(&found.grid, &mut found.marks);
    }
    Ok(finish(rows, found))
}

/// The level, and the warnings about its drawing.
pub(super) fn finish(rows: &Rows, found: Found) -> (Level, Vec<Diagnostic>) {
    let gap = found.gaps.first().map(|gap| {
        gap.warning(rows, "there is a gap in the outer wall")
            .with_help("the boundary is always a wall, so the gap counts as closed")
    });
    let warnings = [gap, found.unseen.unseen_warning(rows), found.partial.partial_warning(rows)];
    let Found { grid, marks, .. } = found;
    let start = marks.start.unwrap_or(corner_start(&grid));
    let level = Level { goals: marks.goals, ..Level::new(Drawing::Walls, grid, start) };
    (level, warnings.into_iter().flatten().collect())
}
