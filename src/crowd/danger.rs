//! The influence map. Danger is kept as the course's tolls, so every planner weighs it alike.

use crate::{grid::Cell, search::Course};

/// The toll at full danger.
const DREAD: f32 = 32.0;
/// The share of a dab that reaches the cells 0, 1 and 2 steps away. Walls stop it.
const FALLOFF: [f32; 3] = [1.0, 0.5, 0.125];

pub(super) fn level(course: &Course, cell: Cell) -> f32 {
    course.toll(cell) / DREAD
}

/// Says whether anything changed.
pub(super) fn paint(course: &mut Course, centre: Cell, amount: f32) -> bool {
    if !course.grid().is_open(centre) || amount.is_nan() {
        return false;
    }
    let mut reached = vec![(centre, 0)];
    let (mut done, mut has_changed) = (0, false);
    while let Some(&(cell, steps)) = reached.get(done) {
        done += 1;
        let before = course.toll(cell);
        let toll = (before + amount * FALLOFF[steps] * DREAD).clamp(0.0, DREAD);
        has_changed |= toll.total_cmp(&before).is_ne();
        course.set_toll(cell, toll);
        for next in cell.around().filter(|&next| course.joins(cell, next)) {
            if steps + 1 < FALLOFF.len() && reached.iter().all(|&(known, _)| known != next) {
                reached.push((next, steps + 1));
            }
        }
    }
    has_changed
}
