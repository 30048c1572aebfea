//! Works out which characters of someone else's walls drawing are marks, and which a route.

use std::collections::BTreeMap;

use super::shape::{Posts, Shape};
use crate::level::{
    drawing::strokes::{is_across, is_arrow, is_box, is_post, is_upright},
    model::is_mark,
};

/// What solutions are drawn with, apart from arrows. Any other character in a cell is an error, so
/// that a table does not pass for a maze.
const ROUTE_SIGNS: &str = "*.·•∙◦●○oOxX#@+~:█▓▒░■";
const OTHER_STARTS: [char; 3] = ['@', 'A', 'a'];
const OTHER_GOALS: [char; 8] = ['$', 'E', 'e', 'F', 'f', 'B', 'b', 'X'];

/// The default knows only the program's own marks.
#[derive(Default)]
pub(super) struct Legend {
    /// Whether walls are plain lines. Only then does another character in a wall's place stand out.
    pub has_plain_walls: bool,
    start: Option<char>,
    goal: Option<char>,
    route: Vec<char>,
}

/// How often a character is found inside the cells, and in the outer wall.
#[derive(Clone, Copy, Default)]
struct Count {
    inside: usize,
    in_rim: usize,
}

impl Legend {
    pub fn of(rows: &[&str], shape: Shape) -> Self {
        let has_plain_walls = rows[0].contains(is_across)
            && (shape.posts == Posts::Boxed || rows.iter().any(|row| row.contains(is_upright)));
        let counts = counts(rows, shape, has_plain_walls);
        let total = |sign: char| counts.get(&sign).map_or(0, |count| count.inside + count.in_rim);
        // Once in the outer wall is a mark in a gap. More often is a wall in an unusual character.
        let can_mark = |sign: &char| total(*sign) > 0 && counts[sign].in_rim <= 1;
        let is_single = |sign: &char| total(*sign) == 1;
        let has_start = total('S') + total('s') > 0;
        let has_goal = counts.keys().any(|&sign| is_mark(sign) && !matches!(sign, 'S' | 's'));
        let start =
            OTHER_STARTS.into_iter().filter(can_mark).find(is_single).filter(|_| !has_start);
        let goal = (OTHER_GOALS.into_iter().filter(can_mark))
            .find(|sign| is_single(sign) || *sign == '$')
            .filter(|_| !has_goal);
        let is_route = |&(&sign, count): &(&char, &Count)| {
            (ROUTE_SIGNS.contains(sign) || is_arrow(sign))
                && count.inside > 0
                && (has_plain_walls || count.in_rim == 0)
                && ![start, goal].contains(&Some(sign))
        };
        let route = counts.iter().filter(is_route).map(|(&sign, _)| sign).collect();
        Self { has_plain_walls, start, goal, route }
    }

    /// The program's own mark that this character stands for.
    pub fn mark(&self, character: char) -> Option<char> {
        match Some(character) {
            own if is_mark(character) => own,
            other if other == self.start => Some('S'),
            other if other == self.goal => Some('G'),
            _ => None,
        }
    }

    pub fn is_route(&self, character: char) -> bool {
        self.route.contains(&character)
    }

    /// The unusual characters and their meanings, as clauses for a note.
    pub fn clauses(&self) -> impl Iterator<Item = String> {
        let route: Vec<String> = self.route.iter().map(|sign| format!("`{sign}`")).collect();
        let verb = if route.len() == 1 { "is" } else { "are" };
        [
            self.start.map(|sign| format!("`{sign}` is the start")),
            self.goal.map(|sign| format!("`{sign}` is the goal")),
            (!route.is_empty())
                .then(|| format!("{} in cells {verb} open ground", route.join(", "))),
        ]
        .into_iter()
        .flatten()
    }
}

fn counts(rows: &[&str], shape: Shape, has_plain_walls: bool) -> BTreeMap<char, Count> {
    let mut counts = BTreeMap::<char, Count>::new();
    for (row, text) in rows.iter().enumerate() {
        let is_rim_row = row == 0 || row + 1 == rows.len();
        let has_cells = !row.is_multiple_of(shape.rise);
        if !is_rim_row && !has_cells {
            continue;
        }
        for (column, sign) in text.chars().skip(shape.indent).take(shape.length).enumerate() {
            let is_line = is_across(sign) || is_upright(sign) || is_box(sign);
            if sign.is_whitespace() || is_line || is_rim_row && is_post(sign) {
                continue;
            }
            if has_cells && !column.is_multiple_of(shape.pitch) {
                counts.entry(sign).or_default().inside += 1;
            } else if is_rim_row || column == 0 || column + 1 == shape.length {
                // Among unusual walls, a lone letter in the rim is one more of them.
                counts.entry(sign).or_default().in_rim += if has_plain_walls { 1 } else { 2 };
            }
        }
    }
    // In the outer wall, these have always been walls.
    counts.retain(|&sign, count| count.inside > 0 || !is_mark(sign) || matches!(sign, 'S' | 'G'));
    counts
}
