//! The words on a line, and what tells a `num` file from a matrix with six columns.

use std::{collections::HashSet, ops::Range, path::Path};

use crate::level::text::{Source, content_lines, is_prose};

/// Enough lines for a matrix to show that its first two columns are no coordinates.
const LINES_SAMPLED: usize = 32;

/// The spans of a line's words, up to a comment.
pub(super) fn words(line: &str) -> impl Iterator<Item = Range<usize>> {
    let is_gap = |character: char| character.is_whitespace() || matches!(character, ',' | ';');
    let mut end = 0;
    std::iter::from_fn(move || {
        let start = end + line[end..].find(|character| !is_gap(character))?;
        if line[start..].starts_with(['#', '/']) || line[end..start].contains(" ;") {
            return None;
        }
        end = line[start..].find(is_gap).map_or(line.len(), |length| start + length);
        Some(start..end)
    })
}

pub(super) fn is_numbers(line: &str) -> bool {
    let is_number = |word: &Range<usize>| line[word.clone()].bytes().all(|b| b.is_ascii_digit());
    words(line).take(4).filter(is_number).count() == 4
}

pub(super) fn is_title(line: &str) -> bool {
    !line.trim_start().starts_with(|c: char| c.is_ascii_digit())
        || is_prose(line) && !is_numbers(line)
}

/// The place and the walls on a sound line. A coordinate too long for a number is the largest one.
fn cell_on(line: &str) -> Option<([u64; 2], [bool; 4])> {
    let words: Vec<&str> = words(line).take(7).map(|word| &line[word]).collect();
    let [x, y, north, east, south, west] = words[..] else { return None };
    let (place, walls) = ([x, y], [north, east, south, west]);
    let is_sound = place.iter().all(|word| word.bytes().all(|byte| byte.is_ascii_digit()))
        && walls.iter().all(|wall| matches!(*wall, "0" | "1"));
    is_sound.then(|| (place.map(|word| word.parse().unwrap_or(u64::MAX)), walls.map(|w| w == "1")))
}

/// Looks for lines that each name another cell. A few may be wrong, so that `read` can say how.
pub(super) fn recognises(source: &Source) -> bool {
    let opening = content_lines(source).take(LINES_SAMPLED).map(|(_, line)| line);
    let lines: Vec<&str> = opening
        .skip_while(|line| is_title(line))
        .filter(|line| words(line).next().is_some())
        .collect();
    let cells: Vec<_> = lines.iter().filter_map(|line| cell_on(line)).collect();
    if Path::new(&source.name).extension().is_some_and(|end| end.eq_ignore_ascii_case("num")) {
        return !cells.is_empty();
    }
    let places: HashSet<[u64; 2]> = cells.iter().map(|&(place, _)| place).collect();
    let Some([right, top]) = places.iter().copied().reduce(|a, b| [a[0].max(b[0]), a[1].max(b[1])])
    else {
        return false;
    };
    let faults = lines.len() - places.len();
    if right.max(top) > 1 {
        return faults <= lines.len().div_ceil(8);
    }
    // Up to two cells a side, every number is 0 or 1, and only the closed boundary tells.
    let is_walled_in = |&([x, y], [north, east, south, west]): &([u64; 2], [bool; 4])| {
        (north || y < top) && (east || x < right) && (south || y > 0) && (west || x > 0)
    };
    faults == 0 && places.len() as u64 == (right + 1) * (top + 1) && cells.iter().all(is_walled_in)
}
