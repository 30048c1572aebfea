//! Takes out the stops that an agent can do without.

use clap::ValueEnum;
use glam::DVec2;

use super::{
    Obstacles, Passage, Route, Stop,
    obstacles::{SLACK, offset_squared},
};

/// About how many cells precise smoothing looks at. That is all pairs of a walk of up to 500 stops.
const EFFORT: usize = 125_000_000;
/// The fewest stops that it looks back, however long the walk.
const LEAST_LOOK_BACK: usize = 16;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub(crate) enum Smoothing {
    /// Leave the path as it is found
    #[default]
    None,
    /// Drop each stop whose neighbours see each other, in one pass
    Quick,
    /// Find the shortest way over the path's own stops
    Precise,
}

impl Smoothing {
    pub const ALL: [Self; 3] = [Self::None, Self::Quick, Self::Precise];

    pub fn title(self) -> &'static str {
        match self {
            Self::None => "None",
            Self::Quick => "Quick",
            Self::Precise => "Precise",
        }
    }
}

impl Route {
    /// Never longer, and never dearer over terrain. Both ends of each portal and action stay.
    pub fn smoothed(&self, obstacles: &Obstacles, radius: f64, smoothing: Smoothing) -> Self {
        let mut stops = Vec::new();
        for part in self.stops.chunk_by(|_, next| next.passage == Passage::Walk) {
            let walk = Walk::new(part, obstacles, radius);
            let kept = match smoothing {
                Smoothing::None => (0..part.len()).collect(),
                Smoothing::Quick => walk.quick(0..part.len()),
                Smoothing::Precise => walk.quick(walk.shortest()),
            };
            stops.extend(kept.into_iter().map(|index| part[index]));
        }
        Self { stops }
    }
}

/// One or more stops with no portal or action between them. Its methods name them by index.
struct Walk<'a> {
    stops: &'a [Stop],
    obstacles: &'a Obstacles,
    radius: f64,
    /// The cost from the first stop to each.
    tolls: Vec<f64>,
}

impl<'a> Walk<'a> {
    fn new(stops: &'a [Stop], obstacles: &'a Obstacles, radius: f64) -> Self {
        let mut tolls = vec![0.0];
        for (index, leg) in stops.windows(2).enumerate() {
            tolls.push(tolls[index] + obstacles.toll(leg[0].at, leg[1].at));
        }
        Self { stops, obstacles, radius, tolls }
    }

    fn at(&self, stop: usize) -> DVec2 {
        self.stops[stop].at
    }

    /// Whether the agent fits along the line, and does not cut across terrain that the path avoided.
    fn can_cut(&self, from: usize, to: usize) -> bool {
        let (a, b) = (self.at(from), self.at(to));
        self.obstacles.is_clear(a, b, self.radius)
            && self.obstacles.toll(a, b) <= self.tolls[to] - self.tolls[from] + SLACK
    }

    fn quick(&self, stops: impl IntoIterator<Item = usize>) -> Vec<usize> {
        let mut kept = Vec::new();
        for next in stops {
            // A stop on the line needs no look at the walls, which keeps long corridors cheap.
            if let [.., anchor, middle] = kept[..]
                && (offset_squared(self.at(middle), [self.at(anchor), self.at(next)]) < 1e-24
                    || self.can_cut(anchor, next))
            {
                kept.pop();
            }
            kept.push(next);
        }
        kept
    }

    /// Quick smoothing's lines are always among those tried, so the result is never longer.
    fn shortest(&self) -> Vec<usize> {
        let count = self.stops.len();
        let look_back = (EFFORT / count).isqrt().max(LEAST_LOOK_BACK);
        let mut before: Vec<usize> = (0..count).map(|stop| stop.saturating_sub(1)).collect();
        for line in self.quick(0..count).windows(2) {
            before[line[1]] = line[0];
        }
        let mut lengths = vec![0.0; count];
        for to in 1..count {
            let via = |from: usize| lengths[from] + self.at(from).distance(self.at(to));
            let mut best = via(before[to]);
            for from in to.saturating_sub(look_back)..to {
                if via(from) < best - SLACK && (from + 1 == to || self.can_cut(from, to)) {
                    (best, before[to]) = (via(from), from);
                }
            }
            lengths[to] = best;
        }
        let back = std::iter::successors(Some(count - 1), |&to| (to > 0).then(|| before[to]));
        let mut kept: Vec<usize> = back.collect();
        kept.reverse();
        kept
    }
}
