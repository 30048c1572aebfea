//! Keeps agents apart. A spatial hash finds an agent's neighbours, which push it aside and slow it
//! down.

use glam::Vec2;

use super::body::{Body, Separation, cell_at};
use crate::search::CostMap;

/// How near two agents' centres come before they push each other, in radii.
const SEPARATION_RADII: f32 = 3.0;
/// The speed of a push for each cell of intrusion. Twice this value overshoots, and makes a dense
/// crowd tremble.
const STIFFNESS: f32 = 6.0;
/// An agent stops walking when one ahead intrudes by this share of the separation range. So those
/// behind add nothing to the pressure, and a crowd of any size comes to rest without being crushed.
const STOPPING_INTRUSION: f32 = 0.28;
/// With this factor on the cosine, a neighbour within 60 degrees of an agent's direction counts as
/// fully ahead.
const AHEAD_FACTOR: f32 = 2.0;
/// The most agents that are looked at in a row of three bins. Only a heap of agents that walked
/// without avoidance has more.
const MOST_CANDIDATES: usize = 32;

/// A spatial hash of the agents. Its bins wrap around, so that its size follows the crowd's and not
/// the map's.
#[derive(Default)]
pub(crate) struct Neighbours {
    /// The distance within which agents push each other. It is also the side of a bin.
    range: f32,
    /// The number of rows, and of bins in a row. It is a power of two.
    side: usize,
    /// Where each bin begins in `members`, and where the last ends.
    starts: Vec<u32>,
    /// Each agent's position and index, sorted by bin.
    members: Vec<(Vec2, u32)>,
}

impl Neighbours {
    /// Puts the agents into their bins, by a counting sort.
    pub fn sort(&mut self, bodies: &[Body], radius: f32) {
        self.range = SEPARATION_RADII * radius;
        self.side = bodies.len().isqrt().next_power_of_two().max(4);
        self.starts.clear();
        self.starts.resize(self.side * self.side + 1, 0);
        for body in bodies {
            let bin = self.bin(body.at);
            self.starts[bin] += 1;
        }
        let mut total = 0;
        for start in &mut self.starts {
            total += *start;
            *start = total;
        }
        self.members.resize(bodies.len(), (Vec2::ZERO, 0));
        for (agent, body) in bodies.iter().enumerate() {
            let bin = self.bin(body.at);
            self.starts[bin] -= 1;
            self.members[self.starts[bin] as usize] = (body.at, agent as u32);
        }
    }

    /// What its neighbours do to an agent. It uses their positions at the last sort, so that the
    /// order in which agents walk does not matter.
    pub fn separation(&self, map: &CostMap, agent: usize, body: &Body) -> Separation {
        let (mut push, mut blocked) = (Vec2::ZERO, 0.0_f32);
        let forward = body.drive.normalize_or_zero();
        self.visit_near(body.at, |place, other| {
            let line = place - body.at;
            if line.length_squared() >= self.range * self.range || other == agent {
                return;
            }
            let cell = cell_at(place);
            if cell != body.cell && !map.joins(body.cell, cell) {
                return;
            }
            let distance = line.length();
            let toward = if distance > 0.0 { line / distance } else { tie_break(agent, other) };
            let intrusion = self.range - distance;
            push -= toward * intrusion;
            blocked = blocked.max(intrusion * (AHEAD_FACTOR * toward.dot(forward)).min(1.0));
        });
        let drive_share = (1.0 - blocked / (STOPPING_INTRUSION * self.range)).max(0.0);
        Separation { push: push * STIFFNESS, drive_share }
    }

    fn bin(&self, place: Vec2) -> usize {
        let bin = cell_at(place / self.range);
        (bin.y as usize * self.side + bin.x as usize) & (self.side * self.side - 1)
    }

    /// Visits every agent in the nine bins around a position.
    fn visit_near(&self, place: Vec2, mut visit: impl FnMut(Vec2, usize)) {
        let size = self.side * self.side;
        let corner = self.bin(place) + size - self.side - 1;
        let mut run = |first: usize, end: usize| {
            let members = &self.members[self.starts[first] as usize..self.starts[end] as usize];
            for &(place, agent) in members.iter().take(MOST_CANDIDATES) {
                visit(place, agent as usize);
            }
        };
        for row in 0..3 {
            let first = (corner + row * self.side) & (size - 1);
            run(first, size.min(first + 3));
            if first + 3 > size {
                run(0, first + 3 - size);
            }
        }
    }
}

/// A direction that sends two agents on exactly the same spot opposite ways.
fn tie_break(agent: usize, other: usize) -> Vec2 {
    Vec2::from_angle((agent + other) as f32) * if agent < other { 1.0 } else { -1.0 }
}
