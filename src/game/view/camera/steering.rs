//! How the user has turned, moved and zoomed the current camera.

use bevy::prelude::*;

use super::kind::CameraKind;

/// Offsets from the camera's own framing, so that they survive a resize or a changed level.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Steering {
    /// The camera that these offsets belong to. Choosing another resets them.
    pub kind: CameraKind,
    pub yaw: f32,
    pub pitch: f32,
    /// The logarithm of the factor on the distance.
    pub zoom: f32,
    pub pan: Vec3,
}

impl Steering {
    pub fn reset(&mut self) {
        *self = Self { kind: self.kind, ..default() };
    }
}
