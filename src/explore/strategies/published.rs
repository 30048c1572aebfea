//! `published`: Path Discovery as Campos and Ribeiro gave it in 2019.
//!
//! It walks to the nearest candidate: a reachable cell, not yet walked, whose promising value is
//! above 0. A tie goes to the higher value, and then to the cell that was found first.

use crate::explore::{
    geometry::Lattice,
    planning::{Candidate, Choice, Explanation, Navigator, Rule, TargetKind},
    policy::{GiveUpReason, Policy, Profile},
};

#[derive(Clone, Debug)]
pub(crate) struct Published;

impl Policy for Published {
    const PROFILE: Profile = Profile {
        name: "published",
        summary: "Path Discovery as its authors gave it, which can give up too early",
        is_told_the_goal: false,
    };

    fn new(_: Option<u64>, _: Lattice) -> Self {
        Self
    }

    #[inline]
    fn explore(&mut self, navigator: &mut Navigator) -> bool {
        navigator.plan_to_adjacent_candidate(&BEST_CANDIDATE)
            || navigator.plan_cautiously(|navigator, passable| {
                navigator.plan_to_nearest(TargetKind::Candidate, &BEST_CANDIDATE, passable)
            })
    }

    fn give_up_reason(&self, _: &Navigator, level_has_goals: bool) -> Option<GiveUpReason> {
        level_has_goals.then_some(GiveUpReason {
            clause: "It ran out of candidates",
            remedy: Some("The classic strategy takes a last look and finds it."),
        })
    }
}

pub(super) const BEST_CANDIDATE: Rule = Rule::for_whole_route(explain_candidate);

/// Names the first of the tie-breaks that told the best candidate from the next.
fn explain_candidate(choice: &Choice, best: &Candidate) -> Explanation {
    let (spot, value, steps) = (best.spot, best.value, best.distance_in_words());
    let as_near = || choice.ranking().iter().filter(|other| other.steps == best.steps);
    let (near, equal) = (as_near().count(), as_near().filter(|other| other.value == value).count());
    let tie = format!("{equal} candidates were {steps} away and worth {value} each.");
    let (title, reason) = if near == 1 {
        (
            "Nearest wins",
            format!(
                "Of the cells that promised something new, {spot} was the nearest: {steps} away."
            ),
        )
    } else if equal == 1 {
        (
            "Highest value wins",
            format!(
                "{near} candidates were {steps} away. {spot} promised the most: its value was {value}."
            ),
        )
    } else if choice.is_seeded() {
        ("Drawn by lot", format!("{tie} The seed picked {spot}."))
    } else {
        ("First found wins", format!("{tie} {spot} was found first."))
    };
    Explanation::new(title, reason).with_values()
}
