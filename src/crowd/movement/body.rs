//! An agent as a disc that walks, and that walls stop.

use glam::Vec2;

use crate::{crowd::goals::Guidance, grid::Cell, search::CostMap};

/// The longest step in time, in seconds, for which separation is stable.
pub(crate) const LONGEST_STEP: f32 = 0.02;
/// The walking speed in radii a second, so that small agents jostle just as large ones do.
const SPEED_IN_RADII: f32 = 25.0;
/// The highest walking speed, in cells a second.
const TOP_SPEED: f32 = 4.0;
/// The longest move in one step, in radii. A body keeps a radius from every wall, so a shorter move
/// cannot take it through one.
const LONGEST_STRIDE: f32 = 0.8;
/// How quickly the drive follows a change of direction, per second.
const STEERING_RATE: f32 = 16.0;
/// How quickly the heading follows the drive, per second.
const TURN_RATE: f32 = 8.0;
/// Costly terrain slows an agent, but not below this share of its speed.
const SLOWEST: f32 = 0.25;
/// How near to the middle of its cell an agent must be to take a portal.
const PORTAL_REACH: f32 = 0.35;

pub(crate) struct Body {
    pub at: Vec2,
    pub cell: Cell,
    pub heading: Vec2,
    /// The velocity that it wants, as a share of its full speed.
    pub drive: Vec2,
}

impl Body {
    /// Places a body in an open cell, at `offset` from the centre or as near to that as the walls
    /// allow.
    pub fn new(map: &CostMap, cell: Cell, offset: Vec2, radius: f32) -> Self {
        let heading = offset.normalize_or(Vec2::X);
        let mut body = Self { at: centre(cell) + offset, cell, heading, drive: Vec2::ZERO };
        body.keep_off_walls(map, radius);
        body
    }

    /// Steers to follow the guidance. If that leads through a portal, the body may come out in
    /// another cell.
    pub fn steer(
        &mut self,
        map: &CostMap,
        guidance: Guidance,
        goals: &[Cell],
        radius: f32,
        seconds: f32,
    ) {
        let offset = self.at - centre(self.cell);
        let desired = match guidance {
            Guidance::Stand => Vec2::ZERO,
            Guidance::Guess => self.guess(map, goals),
            // Aiming at the next cell's centre would squeeze a crowd into single file. A slight
            // pull toward the centre line is enough to clear doorposts.
            Guidance::Enter(next) if map.joins(self.cell, next) => {
                (centre(next) - centre(self.cell) - 2.0 * radius * offset).normalize()
            }
            Guidance::Enter(exit) if exit != self.cell && offset.length() < PORTAL_REACH => {
                (self.at, self.cell) = (centre(exit) + offset, exit);
                self.keep_off_walls(map, radius);
                self.drive
            }
            Guidance::Enter(_) => approach(-offset),
        };
        self.drive = self.drive.lerp(desired, STEERING_RATE * seconds);
        // A drive that dwindled for ever would reach subnormal numbers, which are slow.
        if desired == Vec2::ZERO && self.drive.length_squared() < 1e-6 {
            self.drive = Vec2::ZERO;
        }
    }

    pub fn walk(&mut self, map: &CostMap, separation: Separation, radius: f32, seconds: f32) {
        let terrain_factor = (map.terrain_cost(self.cell) as f32).recip().clamp(SLOWEST, 1.0);
        let drive = self.drive * separation.drive_share;
        let velocity =
            drive * terrain_factor * TOP_SPEED.min(SPEED_IN_RADII * radius) + separation.push;
        self.at += (velocity * seconds).clamp_length_max(LONGEST_STRIDE * radius);
        self.cell = cell_at(self.at);
        self.keep_off_walls(map, radius);
        // The heading follows the drive and not the pushes, so that nobody spins in a crush.
        let side = self.heading.perp();
        let turn = if drive.dot(self.heading) < 0.0 {
            drive.length().copysign(drive.dot(side))
        } else {
            drive.dot(side)
        };
        self.heading = (self.heading + side * turn * TURN_RATE * seconds).normalize();
    }

    /// Moves the body out of any wall, within its own cell. It is narrower than a cell, so it can
    /// only touch the walls that meet at the nearest corner.
    pub fn keep_off_walls(&mut self, map: &CostMap, radius: f32) {
        let Cell { x, y } = self.cell;
        let outward = (self.at - centre(self.cell)).signum();
        let corner = centre(self.cell) + 0.5 * outward;
        let mut gap = (corner - self.at).abs();
        if gap.min_element() >= radius {
            return;
        }
        let is_shut = |x, y| !map.joins(self.cell, Cell::new(x, y));
        let (beside, below) = (x + outward.x as i32, y + outward.y as i32);
        if is_shut(beside, y) {
            gap.x = gap.x.max(radius);
        }
        if is_shut(x, below) {
            gap.y = gap.y.max(radius);
        }
        if gap.length_squared() < radius * radius && is_shut(beside, below) {
            gap = gap.normalize_or(Vec2::ONE.normalize()) * radius;
        }
        self.at = corner - gap * outward;
    }

    /// The direction straight to the nearest goal, or zero if that leads into more danger.
    fn guess(&self, map: &CostMap, goals: &[Cell]) -> Vec2 {
        let lines = goals.iter().map(|&goal| centre(goal) - self.at);
        let nearest = lines.min_by_key(|line| line.length_squared().to_bits());
        let desired = nearest.map_or(Vec2::ZERO, approach);
        let is_safe = map.penalty(cell_at(self.at + desired)) <= map.penalty(self.cell);
        if is_safe { desired } else { Vec2::ZERO }
    }
}

/// The drive toward the end of `line`, which slows over the last half cell.
fn approach(line: Vec2) -> Vec2 {
    (2.0 * line).clamp_length_max(1.0)
}

pub(crate) fn centre(cell: Cell) -> Vec2 {
    Vec2::new(cell.x as f32, cell.y as f32) + 0.5
}

/// Positions are never negative, so casting rounds them down.
pub(crate) fn cell_at(place: Vec2) -> Cell {
    Cell::new(place.x as i32, place.y as i32)
}

/// What its neighbours do to an agent.
#[derive(Clone, Copy)]
pub(crate) struct Separation {
    /// The velocity that they add, in cells a second.
    pub push: Vec2,
    /// The share of the agent's own drive that is left.
    pub drive_share: f32,
}

impl Separation {
    pub const NONE: Self = Self { push: Vec2::ZERO, drive_share: 1.0 };
}
