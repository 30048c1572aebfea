//! The window's tabs, as Bevy states, and resources of which each tab has its own copy.

use std::collections::HashMap;

use bevy::{ecs::component::Mutable, prelude::*};
use strum::VariantArray;

use crate::level::LinkMode;

/// The window's modes, in the order of their tabs.
#[derive(States, VariantArray, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Mode {
    Watch,
    Play,
    Edit,
    Lab,
}

/// What shared code needs to know about a mode.
pub(crate) struct ModeInfo {
    pub name: &'static str,
    /// The left button draws, so the middle button turns the camera in its place.
    pub left_button_paints: bool,
    /// The first paragraph of the mode's help.
    pub about: &'static str,
}

impl Mode {
    pub const fn info(self) -> ModeInfo {
        match self {
            Self::Watch => ModeInfo {
                name: "Watch",
                left_button_paints: false,
                about: "The AI knows neither the map nor the goal. In each cell it casts rays to \
                    the front, left and right, and adds what they touch to its graph. Then it \
                    walks to the nearest cell that still promises something new.",
            },
            Self::Play => ModeInfo {
                name: "Play",
                left_button_paints: false,
                about: "Rays to your front, left and right clear the fog. Find the pink gem in as \
                    few moves as you can; turning is free. The AI has the same rays, but only you \
                    get the clue. Stars are gold at first sight, and silver once you know the level.",
            },
            Self::Edit => ModeInfo {
                name: "Edit",
                left_button_paints: true,
                about: "Draw with the left button. The white line is the shortest route, and red \
                    stripes mark ground that is cut off.",
            },
            Self::Lab => ModeInfo {
                name: "Lab",
                left_button_paints: true,
                about: "These searches are given the whole map. Each step takes one cell from the \
                    open list and opens its neighbours, whose arrows point back the way they were \
                    reached. G is the cost so far, H a guess at the rest, and F their sum. Map \
                    chooses what is searched: the cells, or a graph as games make them.",
            },
        }
    }
}

impl From<LinkMode> for Mode {
    fn from(mode: LinkMode) -> Self {
        match mode {
            LinkMode::Watch => Self::Watch,
            LinkMode::Play => Self::Play,
            LinkMode::Edit => Self::Edit,
            LinkMode::Lab => Self::Lab,
        }
    }
}

impl From<Mode> for LinkMode {
    fn from(mode: Mode) -> Self {
        match mode {
            Mode::Watch => Self::Watch,
            Mode::Play => Self::Play,
            Mode::Edit => Self::Edit,
            Mode::Lab => Self::Lab,
        }
    }
}

/// The copies of a resource that belong to the modes that are not active.
#[derive(Resource)]
struct Inactive<R: Resource>(HashMap<Mode, R>);

/// Gives each mode its own copy of a resource, so that a tab is found as it was left.
pub(crate) trait PerMode {
    /// Systems use `R` as any other resource, and get the active mode's copy.
    fn init_per_mode<R: Resource<Mutability = Mutable> + Default>(&mut self) -> &mut Self;

    /// Replaces the default with which `mode` starts.
    fn insert_for_mode<R: Resource>(&mut self, mode: Mode, value: R) -> &mut Self;
}

impl PerMode for App {
    fn init_per_mode<R: Resource<Mutability = Mutable> + Default>(&mut self) -> &mut Self {
        for &mode in Mode::VARIANTS {
            let put_away = move |mut active: ResMut<R>, mut inactive: ResMut<Inactive<R>>| {
                inactive.0.insert(mode, std::mem::take(&mut active));
            };
            let take_out = move |mut active: ResMut<R>, mut inactive: ResMut<Inactive<R>>| {
                *active = inactive.0.remove(&mode).unwrap_or_default();
            };
            self.add_systems(OnExit(mode), put_away).add_systems(OnEnter(mode), take_out);
        }
        self.init_resource::<R>().insert_resource(Inactive::<R>(HashMap::new()))
    }

    fn insert_for_mode<R: Resource>(&mut self, mode: Mode, value: R) -> &mut Self {
        self.world_mut().resource_mut::<Inactive<R>>().0.insert(mode, value);
        self
    }
}
