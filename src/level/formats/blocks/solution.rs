//! Tells a solution that is drawn in from walls or typing errors in the same characters.

use super::sheet::Sheet;
use crate::grid::Cell;

/// What people draw a route with.
pub(super) const ROUTE_SIGNS: &str = "+*xXoO@pP~=:-|/\\^v<>•·●←↑→↓";

/// Whether the cells in `signs` are all of a piece that leads from the start to a goal, as far as
/// those are marked.
pub(super) fn is_drawn_in(
    sheet: &Sheet,
    signs: &[char],
    start: Option<char>,
    goals: &[char],
) -> bool {
    let count = sheet.cells().filter(|(_, sign)| signs.contains(sign)).count();
    let is_origin = |sign: char| start.map_or(signs.contains(&sign), |start| sign == start);
    let Some((origin, first)) = sheet.cells().find(|&(_, sign)| is_origin(sign)) else {
        return false;
    };
    let mut seen = vec![false; sheet.width * sheet.height()];
    let mut is_new =
        |Cell { x, y }| !std::mem::replace(&mut seen[y as usize * sheet.width + x as usize], true);
    is_new(origin);
    let (mut stack, mut reached, mut has_arrived) = (vec![(origin, first)], 0, false);
    while let Some((Cell { x, y }, sign)) = stack.pop() {
        reached += usize::from(signs.contains(&sign));
        has_arrived |= goals.contains(&sign);
        // A route can take diagonal steps.
        for next in (y - 1..=y + 1).flat_map(|y| (x - 1..=x + 1).map(move |x| Cell::new(x, y))) {
            let sign = sheet.get(next).filter(|sign| signs.contains(sign) || goals.contains(sign));
            stack.extend(sign.filter(|_| is_new(next)).map(|sign| (next, sign)));
        }
    }
    reached == count && if start.is_some() && !goals.is_empty() { has_arrived } else { count >= 3 }
}
