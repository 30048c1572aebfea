//! Where the camera stands for each view.

use std::f32::consts::{FRAC_PI_2, PI, TAU};

use bevy::prelude::*;
use bevy_egui::egui;

use super::{kind::CameraKind, steering::Steering};
use crate::game::world::space::{CELL, HOVER, WALL_THICKNESS};

const LOW_WALLS: f32 = 1.0;
const TALL_WALLS: f32 = 2.2;
const LOWEST_PITCH: f32 = 0.26;
/// Small levels are framed as if they were this many metres a side.
const SMALLEST_FRAME: f32 = 6.0 * CELL;

/// A camera that looks at `target` from `distance` away. Angles are in radians.
#[derive(Resource, Clone, Copy, Debug, Default)]
pub(crate) struct CameraPose {
    pub target: Vec3,
    pub yaw: f32,
    /// The angle down from the horizon.
    pub pitch: f32,
    pub distance: f32,
    /// The vertical field of view.
    pub fov: f32,
    /// 1 in first person, 0 from outside, and between while gliding.
    pub immersion: f32,
}

impl CameraPose {
    fn pitch(kind: CameraKind) -> f32 {
        match kind {
            CameraKind::Orbit => 0.96,
            CameraKind::Follow => 0.8,
            CameraKind::FirstPerson => 0.24,
            CameraKind::TopDown => FRAC_PI_2,
        }
    }

    /// How far the user may tilt the view, down and up.
    pub fn pitch_freedom(kind: CameraKind) -> (f32, f32) {
        let lowest = if kind == CameraKind::FirstPerson { -0.3 } else { LOWEST_PITCH };
        (lowest - Self::pitch(kind), FRAC_PI_2 - Self::pitch(kind))
    }

    /// `ground` is what the overviews frame, and `body` is what the others follow.
    pub fn of(
        kind: CameraKind,
        steering: &Steering,
        ground: Rect,
        body: &Transform,
        aspect: f32,
    ) -> Self {
        let heading = body.rotation.to_euler(EulerRot::YXZ).0;
        // In a narrow view the field of view widens, so that the sides stay in sight.
        let lens = |fov: f32| 2.0 * ((fov / 2.0).tan() * (1.3 / aspect).clamp(1.0, 1.5)).atan();
        let (yaw, pitch) = (steering.yaw, Self::pitch(kind) + steering.pitch);
        let base = Self { target: body.translation, yaw, pitch, ..default() };
        let mut pose = match kind {
            CameraKind::Orbit => Self { yaw: yaw + 0.2, fov: 0.55, ..base }.framing(ground, aspect),
            CameraKind::TopDown => Self { fov: 0.25, ..base }.framing(ground, aspect),
            CameraKind::Follow => {
                let target = body.translation + body.forward() * 1.5;
                Self { target, yaw: yaw + heading, distance: 14.0, fov: lens(0.8), ..base }
            }
            CameraKind::FirstPerson => {
                // The eye is at the back of the cell, so that the side walls are in the picture.
                let target = body.translation.with_y(1.15);
                return Self {
                    target,
                    yaw: yaw + heading,
                    pitch,
                    distance: 0.7,
                    fov: lens(1.4),
                    immersion: 1.0,
                };
            }
        };
        pose.distance *= steering.zoom.exp();
        if kind != CameraKind::Follow {
            pose.target += steering.pan;
        }
        pose
    }

    /// The closest pose from this direction that shows all of `ground`, with its walls.
    fn framing(self, ground: Rect, aspect: f32) -> Self {
        let half = ground.half_size().max(Vec2::splat(SMALLEST_FRAME / 2.0));
        let centre = Vec3::new(ground.center().x, 0.0, ground.center().y);
        let slope = Vec2::new(aspect, 1.0) * (self.fov / 2.0).tan() * 0.96;
        // The distance that each edge of the picture needs. `high` holds the right and top edges,
        // and `low` the left and bottom.
        let (mut high, mut low) = (Vec2::MIN, Vec2::MIN);
        for (x, z) in [(-1.0, -1.0), (-1.0, 1.0), (1.0, -1.0), (1.0, 1.0)] {
            for y in [0.0, LOW_WALLS] {
                let corner = self.rotation().inverse() * Vec3::new(x * half.x, y, z * half.y);
                high = high.max(corner.z + corner.xy() / slope);
                low = low.max(corner.z - corner.xy() / slope);
            }
        }
        let target = centre + self.rotation() * (slope * (high - low) / 2.0).extend(0.0);
        Self { target, distance: high.midpoint(low).max_element(), ..self }
    }

    fn rotation(&self) -> Quat {
        Quat::from_euler(EulerRot::YXZ, self.yaw, -self.pitch, 0.0)
    }

    pub fn transform(&self) -> Transform {
        let eye = self.target + self.rotation() * Vec3::Z * self.distance;
        Transform::from_translation(eye).with_rotation(self.rotation())
    }

    /// The floor point that shows at `offset` from the picture's centre, measured in view heights.
    pub fn floor_point(&self, offset: Vec2) -> Option<Vec3> {
        let slope = Vec2::new(offset.x, -offset.y) * 2.0 * (self.fov / 2.0).tan();
        let (eye, sight) = (self.transform().translation, self.rotation() * slope.extend(-1.0));
        (sight.y < -0.05).then(|| eye - sight * (eye.y / sight.y))
    }

    /// The inverse of [`Self::floor_point`]. `None` for a point behind the camera.
    fn offset_of(&self, point: Vec3) -> Option<Vec2> {
        let seen = self.rotation().inverse() * (point - self.transform().translation);
        (seen.z < -0.01)
            .then(|| Vec2::new(seen.x, -seen.y) / (-seen.z * 2.0 * (self.fov / 2.0).tan()))
    }

    /// Where a point shows on screen, when the picture fills `view`.
    pub fn on_screen(&self, view: egui::Rect, point: Vec3) -> Option<egui::Pos2> {
        let offset = self.offset_of(point)?;
        Some(view.center() + egui::vec2(offset.x, offset.y) * view.height())
    }

    /// The distance between cells at the target, on screen.
    pub fn cell_size(&self, view: egui::Rect) -> f32 {
        CELL * view.height() / (2.0 * self.distance * (self.fov / 2.0).tan())
    }

    /// How high walls are drawn: tall in first person, and otherwise too low to hide the agent.
    pub fn wall_height(&self, agent: Vec3) -> f32 {
        let sight = self.transform().translation - agent.with_y(HOVER);
        let rise = sight.y.max(0.0) / sight.xz().length().max(0.001);
        let clear = HOVER + rise * (CELL - WALL_THICKNESS) / 2.0 * 0.9;
        clear.min(LOW_WALLS).lerp(TALL_WALLS, self.immersion.powi(4))
    }

    pub fn approach(&mut self, wanted: &Self, share: f32) {
        if share >= 1.0 {
            *self = *wanted;
            return;
        }
        // In first person any lag would carry the eye through walls.
        let tracking = share.lerp(1.0, (self.immersion * wanted.immersion).powi(16));
        self.target = self.target.lerp(wanted.target, tracking);
        self.yaw += ((wanted.yaw - self.yaw + PI).rem_euclid(TAU) - PI) * tracking;
        self.pitch = self.pitch.lerp(wanted.pitch, share);
        self.distance *= (wanted.distance / self.distance).powf(share);
        self.fov = self.fov.lerp(wanted.fov, share);
        self.immersion = self.immersion.lerp(wanted.immersion, share);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn poses(ground: Rect) -> impl Iterator<Item = (CameraPose, f32)> {
        let (lowest, highest) = CameraPose::pitch_freedom(CameraKind::Orbit);
        let angles = [(0.0, 0.0), (1.0, lowest), (2.5, highest), (-0.2, lowest)];
        angles.into_iter().flat_map(move |(yaw, pitch)| {
            let steering = Steering { yaw, pitch, ..default() };
            [0.7, 1.6].map(|aspect| {
                (CameraPose::of(CameraKind::Orbit, &steering, ground, &default(), aspect), aspect)
            })
        })
    }

    #[test]
    fn the_orbit_frames_the_whole_level_and_no_wall_hides_the_agent() {
        for size in [Vec2::new(32.0, 32.0), Vec2::new(1024.0, 6.0), Vec2::new(4.0, 80.0)] {
            for (pose, aspect) in poses(Rect::from_corners(Vec2::ZERO, size)) {
                let lens = Mat4::perspective_infinite_reverse_rh(pose.fov, aspect, 0.1);
                let clip_from_world = lens * pose.transform().to_matrix().inverse();
                for (x, z) in [(0.0, 0.0), (0.0, size.y), (size.x, 0.0), (size.x, size.y)] {
                    let agent = Vec3::new(x, HOVER, z);
                    assert!(clip_from_world.project_point3(agent).xy().abs().max_element() < 1.0);

                    let sight = pose.transform().translation - agent;
                    let nearest_wall =
                        (CELL - WALL_THICKNESS) / 2.0 / sight.xz().abs().max_element();
                    assert!((agent + sight * nearest_wall).y > pose.wall_height(agent));
                }
            }
        }
    }
}
