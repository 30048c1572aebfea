//! Tests that tell a line of numbers from a row of numbered goals.

use super::lines::Line;
use crate::level::model::is_mark;

/// The number of lines of numbers below a closed drawing.
pub(super) fn footer_length(all: &[Line]) -> usize {
    let is_numbers = |line: &&Line| {
        line.text.contains(|sign: char| sign.is_ascii_digit())
            && line.text.chars().all(|sign| sign.is_ascii_digit() || " \t,;()".contains(sign))
    };
    let (rows, footer) = all.split_at(all.len() - all.iter().rev().take_while(is_numbers).count());
    let rows = &rows[rows.iter().take_while(is_numbers).count()..];
    let ([top, _, .., bottom], [first, ..]) = (rows, footer) else { return 0 };
    // A numbered goal can lie just outside a gap.
    let may_be_goals = is_plain(all)
        && bottom.text.trim_start().contains([' ', '.'])
        && !(is_listed(first, bottom) && rows.iter().any(|row| row.text.contains(['G', 'g'])));
    let is_closed = is_side(top, rows) && is_side(bottom, rows);
    let is_drawn = may_be_goals || footer.iter().all(|line| is_goals(line, bottom));
    if is_closed && !is_drawn { footer.len() } else { 0 }
}

/// Digits as long as a row are goals, as in a file that the program wrote.
pub(super) fn is_goals(line: &Line, row: &Line) -> bool {
    line.text.len() == row.text.len() && line.text.bytes().all(|b| b.is_ascii_digit())
}

/// Whether the lines are valid plain blocks, in which each digit is a goal.
pub(super) fn is_plain(lines: &[Line]) -> bool {
    lines.iter().all(|line| line.text.chars().all(|sign| "#. ".contains(sign) || is_mark(sign)))
        && lines.iter().any(|line| line.text.contains(['S', 's']))
}

fn indent(line: &Line) -> usize {
    line.text.len() - line.text.trim_start().len()
}

/// Whether numbers are written one after another, and not placed at columns of the `row`.
pub(super) fn is_listed(line: &Line, row: &Line) -> bool {
    [0, indent(row)].contains(&indent(line)) && !line.text.trim_start().contains("  ")
}

/// Whether the row is a wall across all the `rows`, but for an entrance and an exit.
pub(super) fn is_side(row: &Line, rows: &[Line]) -> bool {
    let (text, length) = (row.text.trim_start(), |line: &Line| line.text.chars().count());
    let Some(wall) = text.chars().next().filter(|&sign| sign != '.') else { return false };
    let is_parted = text.chars().skip(1).step_by(2).all(|sign| " \t,;".contains(sign));
    let cells = text.chars().step_by(1 + usize::from(is_parted)).count();
    text.ends_with(wall)
        && text.matches(wall).count() >= cells.saturating_sub(2).max(3)
        && rows.iter().all(|other| indent(other) >= indent(row) && length(other) <= length(row))
}
