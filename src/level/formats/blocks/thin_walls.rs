//! Tells blocks from an mms map, which may draw its thin walls in any character.

use crate::level::model::is_mark;

/// Whether rows that pass for thin walls are blocks after all. Blocks have one character for every
/// wall, and do not keep to cells of four characters, with posts and with marks in the middle.
pub(in crate::level::formats) fn only_resembles_walls(rows: &[&str]) -> bool {
    let ends = other_ends(rows);
    let is_drawn = |&sign: &char| {
        sign != ' ' && !is_mark(sign) && !"ABEFP.".contains(sign) && !ends.contains(&sign)
    };
    let Some(wall) = rows[0].chars().find(is_drawn) else { return true };
    let sides = rows.iter().filter_map(|row| row.trim_start().chars().next());
    let has_strokes = |row: &&str| row.contains(['-', '|', '_']);
    if !rows[0].chars().chain(sides).filter(is_drawn).all(|sign| sign == wall)
        || rows.iter().any(has_strokes)
    {
        return false;
    }
    let is_on_grid = |(y, row): (usize, &&str)| {
        let mut previous = ' ';
        let is_whole = row.chars().enumerate().all(|(x, sign)| {
            let before = std::mem::replace(&mut previous, sign);
            match (y % 2, x % 4) {
                (0, 0) => is_drawn(&sign),
                (_, 0) => sign == ' ' || is_drawn(&sign),
                (0, 1) => true,
                (0, _) => sign == before,
                (_, 2) => sign == ' ' || is_mark(sign),
                _ => sign == ' ',
            }
        });
        is_whole && (y % 2 == 1 || matches!(row.chars().count() % 4, 0 | 1))
    };
    let is_one_sign = rows.iter().all(|row| {
        row.chars().filter(|sign| is_drawn(sign) && !"+*xo@$".contains(*sign)).all(|s| s == wall)
    });
    let is_indented = !"+o".contains(wall) && rows.iter().all(|row| row.starts_with(' '));
    is_one_sign && (is_indented || !rows.iter().enumerate().all(is_on_grid))
}

/// The characters that mark the ends in these rows, though elsewhere they may draw walls.
fn other_ends(rows: &[&str]) -> Vec<char> {
    let count = |sign: char| rows.iter().flat_map(|row| row.matches(sign)).take(5).count();
    let has_start = "SsA@P".chars().any(|sign| count(sign) == 1);
    let is_end = |&sign: &char| match count(sign) {
        1 => has_start || sign == '$',
        2..=4 => has_start && sign == '$',
        _ => false,
    };
    "@$TXDef".chars().filter(is_end).collect()
}

/// Whether an mms map has its posts and walls in one character, and so is valid blocks as well.
pub(in crate::level::formats) fn also_reads_as_blocks(rows: &[&str]) -> bool {
    let is_drawn = |&sign: &char| sign != ' ' && !is_mark(sign);
    let mut posts = rows.iter().step_by(2).filter_map(|row| row.chars().next());
    posts.find(is_drawn).is_some_and(|post| {
        rows[0].chars().take(2).eq([post; 2])
            || rows.iter().flat_map(|row| row.chars()).filter(is_drawn).all(|sign| sign == post)
    })
}
