//! The interface between the explorer and a strategy.

use std::fmt::Debug;

use super::{
    geometry::{Heading, Lattice, Spot, Step},
    knowledge::Knowledge,
    planning::Navigator,
    sensing::Readings,
};

/// What is fixed about a strategy. The command line, the window and the reports all read it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Profile {
    /// The name on the command line and in JSON.
    pub name: &'static str,
    /// One line for `--help` and for tooltips, with no full stop.
    pub summary: &'static str,
    /// Whether it is told where the goals are. Tournaments rank such a strategy apart.
    pub is_told_the_goal: bool,
}

/// Why a strategy stopped without having looked everywhere, in words for the run's summary.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct GiveUpReason {
    /// The start of a sentence that goes on with "after 12 moves".
    pub clause: &'static str,
    /// A sentence to add when a thorough strategy is sure to find the goal.
    pub remedy: Option<&'static str>,
}

/// How a strategy behaves. The implementing type holds whatever the strategy remembers.
///
/// A strategy plans routes with the [`Navigator`], and the explorer follows them. Only
/// [`Self::PROFILE`], [`Self::new`] and [`Self::explore`] are required.
/// `strategies/random.rs` is a short example.
///
/// Every run must end, and the same readings and seed must give the same decisions. A strategy that
/// may stop before it has looked everywhere must also implement [`Self::give_up_reason`].
pub(super) trait Policy: Clone + Debug {
    const PROFILE: Profile;

    /// The memory at the start of a run. With a seed, ties should be drawn by lot.
    fn new(seed: Option<u64>, lattice: Lattice) -> Self;

    /// Plans a route when none is under way and no seen goal can be reached. Returns false if the
    /// strategy has nowhere to go.
    fn explore(&mut self, navigator: &mut Navigator) -> bool;

    /// Makes sure that there is a route, before each decision. Returns false if there is none.
    #[inline]
    fn plan(&mut self, navigator: &mut Navigator) -> bool {
        navigator.plan_to_seen_goal() || navigator.has_route() || self.explore(navigator)
    }

    /// Plans a route to a spot that the caller picks, such as a guard's next post. Returns false if
    /// the strategy finds no way there. An agent that is there already gets true and no route. By
    /// default only known ways are used.
    fn plan_to(&mut self, navigator: &mut Navigator, spot: Spot) -> bool {
        spot == navigator.spot || navigator.plan_to_known_spot(spot)
    }

    /// Adds the rest of the route under way, for a strategy that plans only its first steps.
    fn complete_route(&self, _navigator: &mut Navigator) {}

    /// Asked once before each decision. Returning true drops the route under way.
    #[inline]
    fn should_replan(&mut self, _navigator: &Navigator) -> bool {
        false
    }

    /// Says why the strategy has nowhere to go. With `None`, which is the default, the run reports
    /// that everything was explored or that the goal cannot be reached.
    fn give_up_reason(
        &self,
        _navigator: &Navigator,
        _level_has_goals: bool,
    ) -> Option<GiveUpReason> {
        None
    }

    /// Receives each goal with its rank at the start, if [`Profile::is_told_the_goal`] is set.
    fn on_goals_told(&mut self, _goals: Vec<(Spot, u8)>) {}

    /// Called when the navigator's knowledge has taken in new readings.
    #[inline]
    fn on_readings(&mut self, _navigator: &Navigator, _readings: &Readings) {}

    /// Called just before the agent moves. The step need not be the one that was planned.
    #[inline]
    fn on_move(&mut self, _navigator: &Navigator, _step: Step) {}

    /// Called when a wall has been made unknown again, because walls were seen to change.
    fn on_wall_forgotten(&mut self, _knowledge: &Knowledge, _spot: Spot, _side: Heading) {}
}
