//! The strategies, one to a file or folder.
//!
//! To add one, implement [`Policy`] in a new file here, declare its module, and add a line to the
//! `strategies!` list below. The command line, tournaments, the window and the property tests
//! then pick it up.

mod classic;
mod depth_first;
mod flood_fill;
mod nearest;
mod published;
mod random;
mod scout;
mod wall_follower;

use clap::builder::PossibleValue;
use serde::{Serialize, Serializer};

pub(super) use self::classic::Classic;
use crate::explore::{
    geometry::{Heading, Lattice, Spot, Step},
    knowledge::Knowledge,
    planning::Navigator,
    policy::{GiveUpReason, Policy, Profile},
    sensing::Readings,
};

/// Defines [`Strategy`], [`AnyPolicy`] and `dispatch!` from one list.
macro_rules! strategies {
    ($($(#[$attribute:meta])* $variant:ident => $policy:ty,)*) => {
        /// Names a strategy.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::VariantArray)]
        pub(crate) enum Strategy {
            $($(#[$attribute])* $variant,)*
        }

        impl Strategy {
            const fn profile(self) -> Profile {
                match self {
                    $(Self::$variant => <$policy>::PROFILE,)*
                }
            }
        }

        /// The policy of any strategy. Unlike a trait object, an enum lets the compiler inline the
        /// calls that are made at every move, and drop those that do nothing.
        #[derive(Clone, Debug)]
        pub(crate) enum AnyPolicy {
            $($variant(Box<$policy>),)*
        }

        impl AnyPolicy {
            pub(super) fn new(config: StrategyConfig, lattice: Lattice) -> Self {
                match config.strategy {
                    $(Strategy::$variant => Self::$variant(Box::new(Policy::new(config.seed, lattice))),)*
                }
            }
        }

        /// Evaluates an expression on whichever policy an [`AnyPolicy`] holds.
        macro_rules! dispatch {
            ($any:expr, $inner:ident => $call:expr) => {
                match $any {
                    $(AnyPolicy::$variant($inner) => $call,)*
                }
            };
        }
    };
}

// Help, menus and tournaments list the strategies in this order.
strategies! {
    #[default]
    Classic => classic::Classic,
    Published => published::Published,
    Scout => scout::Scout,
    Nearest => nearest::Nearest,
    DepthFirst => depth_first::DepthFirst,
    WallFollower => wall_follower::WallFollower,
    FloodFill => flood_fill::FloodFill,
    Random => random::Random,
}

impl Strategy {
    pub const ALL: &[Self] = <Self as strum::VariantArray>::VARIANTS;

    pub const fn name(self) -> &'static str {
        self.profile().name
    }

    /// One line that says how the strategy chooses.
    pub const fn summary(self) -> &'static str {
        self.profile().summary
    }

    pub const fn is_told_the_goal(self) -> bool {
        self.profile().is_told_the_goal
    }
}

impl clap::ValueEnum for Strategy {
    fn value_variants<'a>() -> &'a [Self] {
        Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.name()).help(self.summary()))
    }
}

impl Serialize for Strategy {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}

/// A strategy and its seed: everything that decides how an agent chooses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct StrategyConfig {
    pub strategy: Strategy,
    /// With a seed, ties are drawn by lot.
    pub seed: Option<u64>,
}

impl From<Strategy> for StrategyConfig {
    fn from(strategy: Strategy) -> Self {
        Self { strategy, seed: None }
    }
}

/// Each method forwards to the [`Policy`] method of the same name.
impl AnyPolicy {
    #[inline]
    pub(super) fn plan(&mut self, navigator: &mut Navigator) -> bool {
        dispatch!(self, policy => policy.plan(navigator))
    }

    pub(super) fn plan_to(&mut self, navigator: &mut Navigator, spot: Spot) -> bool {
        dispatch!(self, policy => policy.plan_to(navigator, spot))
    }

    pub(super) fn complete_route(&self, navigator: &mut Navigator) {
        dispatch!(self, policy => policy.complete_route(navigator));
    }

    #[inline]
    pub(super) fn should_replan(&mut self, navigator: &Navigator) -> bool {
        dispatch!(self, policy => policy.should_replan(navigator))
    }

    pub(super) fn give_up_reason(
        &self,
        navigator: &Navigator,
        level_has_goals: bool,
    ) -> Option<GiveUpReason> {
        dispatch!(self, policy => policy.give_up_reason(navigator, level_has_goals))
    }

    pub(super) fn on_goals_told(&mut self, goals: Vec<(Spot, u8)>) {
        dispatch!(self, policy => policy.on_goals_told(goals));
    }

    #[inline]
    pub(super) fn on_readings(&mut self, navigator: &Navigator, readings: &Readings) {
        dispatch!(self, policy => policy.on_readings(navigator, readings));
    }

    #[inline]
    pub(super) fn on_move(&mut self, navigator: &Navigator, step: Step) {
        dispatch!(self, policy => policy.on_move(navigator, step));
    }

    pub(super) fn on_wall_forgotten(&mut self, knowledge: &Knowledge, spot: Spot, side: Heading) {
        dispatch!(self, policy => policy.on_wall_forgotten(knowledge, spot, side));
    }
}
