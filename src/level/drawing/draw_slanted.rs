//! Draws the walls of hexagons and triangles.

use super::{
    layout::{self, Layout, Slot},
    marking::{normalised, symbol_shown},
    strokes::is_post,
};
use crate::level::model::Level;

/// Draws the level, keeping each piece of `old` that still means the same. `old` is a drawing of
/// the same tiling, or empty.
pub(super) fn draw(level: &Level, old: &[&str]) -> Vec<String> {
    let (grid, tiling) = (&level.grid, level.grid.tiling());
    let layout = Layout::whole(tiling, grid.width(), grid.height());
    let indent = layout::indent_of(tiling, old);
    let post = old.first().and_then(|row| row.chars().find(|&c| is_post(c))).unwrap_or('+');
    let draw_row = |row: i32| {
        let old_row = old.get(row as usize).copied().unwrap_or_default();
        let mut old_row: Vec<char> = old_row.chars().skip(indent).collect();
        old_row.resize(layout.columns.len(), ' ');
        let mut text = " ".repeat(indent);
        for piece in layout.pieces(row) {
            let old = &old_row[piece.columns.start as usize..piece.columns.end as usize];
            let (is_right, new) = match piece.slot {
                Slot::Post => (is_post(old[0]), [post; 3]),
                Slot::Wall(cell, side, stroke) if grid.has_wall(cell, side) => {
                    (!old.contains(&' '), [stroke; 3])
                }
                Slot::Inside(cell) if grid.contains(cell) => {
                    let sign = symbol_shown(level, cell);
                    let old_sign = old.iter().copied().find(|&c| c != ' ' && c != '.');
                    let new = sign.unwrap_or(' ');
                    let edge = if old.len() == 1 || new == '#' { new } else { ' ' };
                    (old_sign.map(normalised) == sign, [edge, new, edge])
                }
                _ => (false, [' '; 3]),
            };
            text.extend(if is_right { old } else { &new[..old.len()] });
        }
        text.trim_end().to_owned()
    };
    layout.rows.clone().map(draw_row).collect()
}
