//! Tells a walls drawing from other text by the look of its rows.

use crate::level::{
    drawing::strokes::{has_joint, is_across, is_arrow, is_box, is_post, is_upright},
    model::is_mark,
    text::is_prose,
};

pub(in crate::level) fn starts_like_walls(row: &str) -> bool {
    let row = row.trim_start();
    row.starts_with(is_post) || row.starts_with('|')
}

/// Whether rows in unusual characters have the shape of a walls drawing with blank cells.
pub(in crate::level) fn fits_walls_grid(rows: &[&str]) -> bool {
    let width = rows[0].chars().count();
    let could_be_blocks = |row: &&str| row.chars().all(|c| "#. ".contains(c) || is_mark(c));
    let may_hold_marks = !rows.iter().all(could_be_blocks);
    let has_blank_cells = |row: &&str| {
        row.chars().enumerate().all(|(column, character)| {
            column % 4 == 0 || character == ' ' || may_hold_marks && is_mark(character)
        })
    };
    // If the posts are spaces, trimming has made the top row one or two characters short.
    let is_whole_cells =
        width >= 3 && (width % 2 == 1 || width.is_multiple_of(4) && rows[0].starts_with(' '));
    let is_blocks = !may_hold_marks && rows.iter().any(|row| row.contains(['S', 's']));
    is_whole_cells
        && !is_blocks
        && rows.len() >= 3
        && rows.len() % 2 == 1
        && rows.iter().skip(1).step_by(2).all(has_blank_cells)
}

/// Whether the line can be the top of a walls drawing, in any dialect.
pub(super) fn is_top(line: &str) -> bool {
    let start: Vec<char> = line.trim_start().chars().take(200).collect();
    let is_ruled = start.iter().any(|&character| is_across(character));
    let is_drawn = |&c: &char| is_box(c) || c.is_whitespace() || is_post(c) || is_arrow(c);
    match start[..] {
        [first, ..] if is_post(first) && is_ruled => !is_prose(line) && start[1] != first,
        [first, ..] if is_box(first) && is_ruled => {
            !start.iter().all(|&c| is_across(c))
                && start.iter().filter(|c| !is_drawn(c)).count() < 3
        }
        // An mms map can use any characters, which repeat with each cell.
        [post, stroke, ..] => {
            start.len() >= 5
                && start.iter().step_by(4).all(|&c| c == post)
                && start[1..4] == [stroke; 3]
                && stroke != post
                && if is_post(post) { !" .".contains(stroke) } else { "-=_".contains(stroke) }
        }
        _ => false,
    }
}

/// Whether the line is a row of posts, in a drawing whose top row starts with `post`.
pub(super) fn is_posts(line: &str, post: char) -> bool {
    let line = line.trim_start();
    if is_box(post) {
        return has_joint(line) && !line.chars().all(is_across) && !is_prose(line);
    }
    let is_end = |character| character == post || is_post(character);
    line.len() >= 3 && line.starts_with(is_end) && line.ends_with(is_end) && !is_prose(line)
}

/// Whether the line is a row of a drawing, whole or not, and so cannot begin a caption.
pub(super) fn is_row(line: &str) -> bool {
    let line = line.trim_start();
    let is_edge = |character| is_upright(character) || is_post(character);
    (line.starts_with(is_edge) || line.ends_with(is_upright)) && !is_prose(line)
}
