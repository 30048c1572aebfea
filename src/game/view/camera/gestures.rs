//! What dragging and the wheel do to the camera.

use bevy::prelude::*;

use super::{kind::CameraKind, pose::CameraPose, steering::Steering};

impl Steering {
    /// Turns the camera. Here and in [`Self::slide`], `drag` is measured in view heights.
    pub fn turn(&mut self, kind: CameraKind, drag: Vec2) {
        let (lowest, highest) = CameraPose::pitch_freedom(kind);
        self.yaw -= drag.x * 3.0;
        self.pitch = (self.pitch + drag.y * 2.0).clamp(lowest, highest);
    }

    pub fn slide(&mut self, pose: &CameraPose, drag: Vec2) {
        let metres = 2.0 * pose.distance * (pose.fov / 2.0).tan();
        let along_floor = Vec3::new(drag.x, 0.0, drag.y / pose.pitch.sin().max(0.3));
        self.pan -= Quat::from_rotation_y(pose.yaw) * along_floor * metres;
    }

    /// Zooms in by a factor of `e` to the power of `amount`. `toward` stays where it is on screen.
    pub fn zoom_in(&mut self, pose: &CameraPose, amount: f32, toward: Option<Vec3>) {
        let closest = self.zoom.min(self.zoom + (8.0 / pose.distance.max(0.1)).ln());
        let zoom = (self.zoom - amount).clamp(closest.clamp(-6.0, 0.0), 1.0);
        if let Some(point) = toward {
            self.pan += (point - pose.target).with_y(0.0) * (1.0 - (zoom - self.zoom).exp());
        }
        self.zoom = zoom;
    }
}
