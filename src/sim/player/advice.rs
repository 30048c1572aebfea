//! The reference player's next decision, and the reason for it.

use super::{
    clue::ClueLog,
    evasion::evade,
    planning::plan,
    view::{Passage, PlayerView},
};
use crate::{
    explore::{Decision, Step},
    grid::{Cell, Direction},
    sim::run::Run,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reason {
    /// A side of the player's own cell has not been sensed.
    UnseenSide,
    GoalInSight,
    /// The route ends where the likeliest way to the clue's goal goes on.
    TowardClue,
    /// The route leads to the nearest ground that may hide something.
    Unexplored,
    UntriedPortal,
    /// All is explored, and a hunt goes on only until the rival has finished.
    NothingLeft,
    /// A door or a rotor on the way is shut.
    ShutDoor,
    /// The wait lets a guard pass.
    GuardPassing,
    /// The wait makes the step after it silent.
    Sneaking,
    /// The step leaves the route, to keep clear of a guard.
    Evading,
    /// A guard is giving chase.
    Fleeing,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Advice {
    pub decision: Decision,
    pub reason: Reason,
    /// The lit cells to walk through, from the player's own.
    pub route: Vec<Cell>,
    /// The work that it took, in visits to a cell.
    pub effort: usize,
}

impl Advice {
    /// [`Run::advise`] must have been called since the last move. Its route is the one to take
    /// where the clue gives none.
    pub fn new(run: &Run, log: &ClueLog) -> Self {
        let view = PlayerView(run);
        // Turning is free, so look before choosing.
        let is_unseen = |side: &&Direction| view.passage(run.cell(), **side) == Passage::Unknown;
        if let Some(&side) = run.tiling().sides(run.cell()).iter().find(is_unseen) {
            let decision = Decision::Look(run.frame().heading(side));
            return Self {
                decision,
                reason: Reason::UnseenSide,
                route: vec![run.cell()],
                effort: 1,
            };
        }
        let advice = Self::by_the_clue(run, log).unwrap_or_else(|| Self::blind(run));
        if view.guards().next().is_some() { advice.among_guards(run) } else { advice }
    }

    fn by_the_clue(run: &Run, log: &ClueLog) -> Option<Self> {
        let plan = plan(PlayerView(run), log)?;
        let decision = decision_toward(run, *plan.route.get(1)?);
        Some(Self {
            effort: plan.effort,
            ..Self::along(run, plan.route, decision, Reason::TowardClue)
        })
    }

    fn blind(run: &Run) -> Self {
        match run.explorer().follow_route() {
            Decision::Stop => {
                Self::along(run, vec![run.cell()], Decision::Wait, Reason::NothingLeft)
            }
            decision => Self::along(run, run.route(), decision, Reason::Unexplored),
        }
    }

    fn along(run: &Run, route: Vec<Cell>, decision: Decision, otherwise: Reason) -> Self {
        let (view, end) = (PlayerView(run), route[route.len() - 1]);
        let reason = match decision {
            Decision::Wait | Decision::Look(_) if !run.level().movers.is_empty() => {
                Reason::ShutDoor
            }
            _ if view.holds_due_goal(end) => Reason::GoalInSight,
            _ if view.has_untried_portal(end) => Reason::UntriedPortal,
            _ => otherwise,
        };
        Self { decision, reason, effort: route.len(), route }
    }

    /// The same advice if it is safe, and otherwise the move that best keeps clear of the guards.
    fn among_guards(self, run: &Run) -> Self {
        let (view, here) = (PlayerView(run), run.cell());
        let waypoint = self.route.iter().copied().take_while(|&cell| view.is_lit(cell)).last();
        let (mut cells, effort) = evade(view, waypoint.unwrap_or(here));
        let effort = self.effort + effort;
        let Some(&next) = cells.get(1) else { return Self { effort, ..self } };
        let is_at_a_door = self.reason == Reason::ShutDoor;
        let reason = match cells.get(2) {
            _ if next != here && run.is_chased() => Reason::Fleeing,
            _ if self.route.get(1) == Some(&next) => return Self { effort, ..self },
            _ if next != here => Reason::Evading,
            Some(&after) if after != here && !is_at_a_door => Reason::Sneaking,
            _ if is_at_a_door => return Self { effort, ..self },
            _ => Reason::GuardPassing,
        };
        cells.truncate(if reason == Reason::Sneaking { 3 } else { 2 });
        cells.dedup();
        let decision = if next == here { Decision::Wait } else { decision_toward(run, next) };
        Self { decision, reason, route: cells, effort }
    }
}

/// What it takes to get to a cell that is one known move away.
fn decision_toward(run: &Run, next: Cell) -> Decision {
    let (view, here) = (PlayerView(run), run.cell());
    let side = run.tiling().side_toward(here, next);
    let Some(side) = side.filter(|&side| view.passage(here, side) != Passage::Wall) else {
        return Decision::Jump;
    };
    let heading = run.frame().heading(side);
    match view.passage(here, side) {
        Passage::Timed(timer) if timer.is_shut(view.time()) => Decision::Wait,
        _ if run.explorer().can_take(Step::Side(heading)) => Decision::Move(heading),
        // The door has opened behind the player, who must see that before going through.
        _ => Decision::Look(heading),
    }
}
