//! Finds where a matrix begins: below a title, after `maze =`, or under a key of a JSON object.

use super::tokens::{Entry, head, is_packed, words};
use crate::level::{
    model::{is_mark, limits},
    text::{Source, is_comment, is_prose, rule_sign, without_end_comment},
};

/// A file with more lines before its numbers is a program or a document.
const MOST_LINES_ABOVE: usize = 6;
const JSON_KEYS: [&str; 7] = ["maze", "grid", "map", "matrix", "cells", "walls", "costs"];
const MAZE_NAMES: [&str; 5] = ["maze", "labyrinth", "laberinto", "cost", "terrain"];
/// Programs give these names to much else, such as a sudoku or a palette.
const GRID_NAMES: [&str; 6] = ["grid", "map", "board", "level", "wall", "world"];

pub(super) struct Extent<'text> {
    pub start: usize,
    /// The last line above the matrix, with its offset.
    pub heading: Option<(usize, &'text str)>,
    /// The key that the matrix has in a JSON object.
    pub key: Option<&'static str>,
}

/// The lines from `start` on, without comments and rules. A spreadsheet's row can start with `;`.
pub(super) fn lines_from(source: &Source, start: usize) -> impl Iterator<Item = (usize, &str)> {
    let is_row = |line: &str| {
        line.starts_with(';')
            && !line.starts_with("; ")
            && (is_numbers(line) || line.bytes().all(|b| b == b';'))
    };
    (source.filled_lines())
        .skip_while(move |(offset, line)| offset + line.len() <= start)
        .filter(move |(_, line)| !is_comment(line) || is_row(line))
        .filter(|(_, line)| rule_sign(line).is_none())
        .map(move |(offset, line)| {
            (offset.max(start), without_end_comment(&line[start.saturating_sub(offset)..]))
        })
}

/// Whether the line starts with entries, at least one of which is a number.
fn is_numbers(line: &str) -> bool {
    let first = || words(head(line)).take(16);
    let has_number = |word: &str| word.contains(|c: char| c.is_ascii_digit()) || word.len() > 3;
    first().all(|word| Entry::of(word).is_some() || is_packed(word)) && first().any(has_number)
}

/// Whether the line is a row of a drawing and no title: it has no letters, or mostly the same one.
fn is_wall(line: &str) -> bool {
    let letters: Vec<char> = line.chars().filter(|sign| sign.is_alphabetic()).collect();
    let Some(first) = letters.first() else { return words(line).next().is_some() };
    let count = letters.iter().filter(|&letter| letter == first).count();
    count >= 3 && 2 * count > letters.len() && !line.contains(|sign: char| sign.is_ascii_digit())
}

/// The offset of the bracket that opens a matrix in this line, past any name and type.
fn opening_bracket(line: &str) -> Option<usize> {
    let line = head(line);
    let value = line.find('=').filter(|&at| !line[..at].contains("[[")).map_or(0, |at| at + 1);
    let is_first = |&(at, _): &(usize, &str)| {
        let inside = line[value + at..].trim_start_matches(['[', '{', ' ', '\t']);
        inside.is_empty() || words(inside).next().is_none_or(is_numbers)
    };
    let at = value + line[value..].match_indices(['[', '{']).find(is_first)?.0;
    // A title such as "Maze [1]" is neither an assignment nor a call.
    let before = line[..at].trim();
    (value > 0 || before.is_empty() || before.ends_with('(')).then_some(at)
}

impl<'text> Extent<'text> {
    pub fn of(source: &'text Source) -> Option<Self> {
        let mut heading = None;
        for (offset, line) in lines_from(source, 0).take(MOST_LINES_ABOVE + 1) {
            let rest = head(&source.text[offset..]);
            let object = rest.trim_start().strip_prefix('{').map(str::trim_start);
            if object.is_some_and(|object| object.starts_with('"') && object.contains("\":")) {
                return JSON_KEYS.into_iter().find_map(|key| {
                    let after = &rest[rest.find(&format!("\"{key}\""))? + key.len() + 2..];
                    let value = after.trim_start().strip_prefix(':')?.trim_start();
                    let start = offset + rest.len() - value.len();
                    value.starts_with('[').then_some(Self { start, heading: None, key: Some(key) })
                });
            }
            let is_blank_row = line.len() > 1 && line.bytes().all(|b| b == b',' || b == b';');
            if is_numbers(line) || is_blank_row {
                return Some(Self { start: offset, heading, key: None });
            } else if let Some(at) = opening_bracket(line) {
                return Some(Self { start: offset + at, heading: None, key: None });
            } else if is_wall(head(line)) {
                return None;
            }
            heading = Some((offset, line));
        }
        None
    }

    /// Whether a matrix with code after it is a maze, going by the name that it is assigned to.
    pub fn is_named_like_a_maze(&self, source: &Source, is_binary: bool) -> bool {
        let before = source.text[..self.start].trim_end().lines().next_back().unwrap_or_default();
        let Some((name, _)) = head(before).split_once('=') else { return true };
        let name = name.to_lowercase();
        let is_among = |names: &[&str]| names.iter().any(|part| name.contains(part));
        is_among(&MAZE_NAMES) || is_binary && is_among(&GRID_NAMES)
    }
}

pub(super) fn recognises(source: &Source) -> bool {
    let Some(extent) = Extent::of(source) else { return false };
    let lines = || lines_from(source, extent.start).map(|(_, line)| line);
    let opening: Vec<&str> =
        lines().take(32).filter(|line| words(head(line)).next().is_some()).take(16).collect();
    let Some(&first) = opening.first() else { return false };
    if source.text[extent.start..].trim_start().starts_with(['[', '{']) {
        return words(head(first)).next().is_some_and(is_numbers);
    }
    let numeric = opening.iter().filter(|line| is_numbers(line)).count();
    // A size and a few coordinates can stand above a drawing.
    let is_drawn = |line: &&str| {
        !is_numbers(line)
            && !line.contains('0')
            && !head(line).contains(char::is_lowercase)
            && head(line).contains(|c: char| !c.is_ascii_digit() && !" \t,;".contains(c))
            && words(head(line)).filter(|word| is_numbers(word)).count() < 2
    };
    let is_one_row = opening.len() == 1 && words(head(first)).nth(2).is_some();
    (numeric > 1 || is_one_row)
        && 2 * numeric > opening.len()
        && !opening.iter().any(is_drawn)
        && !is_numbered_goals(|| {
            let all = lines_from(source, 0).map(|(_, line)| line);
            all.skip_while(|line| is_prose(line)).take(limits::ROWS)
        })
}

/// Whether the lines are plain blocks, in which digits are goals. Those have a start and no zero.
fn is_numbered_goals<'text, Lines: Iterator<Item = &'text str>>(lines: impl Fn() -> Lines) -> bool {
    let columns = lines().last().map_or(0, |line| words(head(line)).count());
    let is_table = |line: &str| {
        let count = words(head(line)).count();
        !line.contains(['#', '.']) && count > 2 && (count == columns || head(line) != line)
    };
    lines().any(|line| line.contains(['S', 's']))
        && lines().all(|line| line.chars().all(|c| "#. ".contains(c) || is_mark(c)))
        && !(lines().nth(2).is_some() && lines().all(is_table))
}
