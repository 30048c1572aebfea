//! Tells what the characters in a wall's place stand for.

use super::{
    legend::Legend,
    shape::{Posts, Shape},
};
use crate::level::drawing::strokes::{is_across, is_arrow, is_box, is_upright};

pub(super) enum Shown {
    Blank,
    Wall,
    /// Some characters are blank. As in mms, the middle one decides.
    Partial {
        is_wall: bool,
    },
    /// A wall that a mouse never saw, or else a route.
    Dotted,
    /// A route or an arrow passes through.
    Crossed,
    /// A gap in the outer wall holds this mark.
    Mark(char),
    /// The character with this index shows that the row is out of line.
    Misaligned(usize, &'static str),
}

pub(super) fn shown(place: &[char], is_rim: bool, shape: Shape, legend: &Legend) -> Shown {
    let is_line = |character| is_across(character) || is_upright(character);
    let holds_only = |is_sign: &dyn Fn(char) -> bool| place.iter().all(|&c| c == ' ' || is_sign(c));
    if place.iter().all(|&character| character == ' ') {
        return Shown::Blank;
    }
    if place.iter().all(|&character| is_line(character)) {
        return Shown::Wall;
    }
    // In an mms map, any character but a mark can draw a wall.
    let is_mms = shape.is_usual_size() && shape.posts != Posts::Joined;
    let is_post = |character| {
        shape.posts == Posts::Boxed && is_box(character) && !is_line(character)
            || character == '+' && !is_mms && !legend.is_route(character)
    };
    for (index, &character) in place.iter().enumerate() {
        match legend.mark(character).filter(|_| !matches!(character, 's' | 'g' | '1'..='9')) {
            Some(mark) if is_rim => return Shown::Mark(mark),
            Some(_) => return Shown::Misaligned(index, "a mark is in a wall"),
            None if is_post(character) => return Shown::Misaligned(index, "a post is in a wall"),
            None => {}
        }
    }
    let is_plain = legend.has_plain_walls;
    if is_plain && holds_only(&|character| character == '.') {
        Shown::Dotted
    } else if holds_only(&|c| legend.is_route(c) || is_plain && is_rim && is_arrow(c)) {
        Shown::Crossed
    } else if !place.contains(&' ') {
        Shown::Wall
    } else if place.len().is_multiple_of(2) {
        Shown::Misaligned(0, "this wall is only partly drawn")
    } else {
        Shown::Partial { is_wall: place[place.len() / 2] != ' ' }
    }
}
