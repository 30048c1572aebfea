//! Which of the four cameras is in use.

use bevy::prelude::*;

use crate::game::input::bindings::Action;

#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum CameraKind {
    #[default]
    Orbit,
    Follow,
    FirstPerson,
    TopDown,
}

impl CameraKind {
    pub const ALL: [Self; 4] = [Self::Orbit, Self::Follow, Self::FirstPerson, Self::TopDown];

    /// Whether the camera frames the level, rather than following the agent.
    pub const fn is_overview(self) -> bool {
        matches!(self, Self::Orbit | Self::TopDown)
    }

    pub const fn action(self) -> Action {
        match self {
            Self::Orbit => Action::OrbitCamera,
            Self::Follow => Action::FollowCamera,
            Self::FirstPerson => Action::FirstPersonCamera,
            Self::TopDown => Action::TopDownCamera,
        }
    }

    pub const fn name(self) -> &'static str {
        match self {
            Self::Orbit => "Orbit",
            Self::Follow => "Follow",
            Self::FirstPerson => "First person",
            Self::TopDown => "Top down",
        }
    }
}
