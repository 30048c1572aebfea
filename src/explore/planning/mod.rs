//! What all strategies share: searches over the discovered graph, the route being followed, and
//! the record of the choice behind it. A strategy reaches all of it through the [`Navigator`].

mod breadth_first;
mod by_score;
mod choice;
mod iterative_deepening;
mod navigator;
mod target;
mod target_index;

pub(super) use breadth_first::Passable;
pub(crate) use choice::{Candidate, Choice};
pub(super) use choice::{Explanation, Rule, tie_breaker};
pub(super) use navigator::Navigator;
pub(super) use target::TargetKind;
