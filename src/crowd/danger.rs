//! The influence map. Danger is stored as the cost map's penalties, so that every planner weighs it
//! alike.

use crate::{grid::Cell, search::CostMap};

/// The penalty of a cell at full danger.
const FULL_DANGER_PENALTY: f32 = 32.0;
/// The share of a dab that reaches the cells 0, 1 and 2 steps away. Walls stop it.
const FALLOFF: [f32; 3] = [1.0, 0.5, 0.125];

pub(super) fn danger_at(map: &CostMap, cell: Cell) -> f32 {
    map.penalty(cell) / FULL_DANGER_PENALTY
}

/// Adds danger around `centre`, and says whether anything changed.
pub(super) fn paint_danger(map: &mut CostMap, centre: Cell, amount: f32) -> bool {
    if !map.grid().is_open(centre) || amount.is_nan() {
        return false;
    }
    let mut reached = vec![(centre, 0)];
    let (mut done, mut has_changed) = (0, false);
    while let Some(&(cell, steps)) = reached.get(done) {
        done += 1;
        let before = map.penalty(cell);
        let penalty = (before + amount * FALLOFF[steps] * FULL_DANGER_PENALTY)
            .clamp(0.0, FULL_DANGER_PENALTY);
        has_changed |= penalty.total_cmp(&before).is_ne();
        map.set_penalty(cell, penalty);
        for next in cell.around().filter(|&next| map.joins(cell, next)) {
            if steps + 1 < FALLOFF.len() && reached.iter().all(|&(known, _)| known != next) {
                reached.push((next, steps + 1));
            }
        }
    }
    has_changed
}
