//! The cheapest known ways to the frontier cells near the agent, terrain and portals included.

use super::{
    daring,
    prospect::{Appraiser, Glance},
    queue::Queue,
};
use crate::explore::{
    Knowledge, Spot, Step, growth::lengthen, outward::Passing, push_sparingly, sheet::Slot,
};

/// A survey ends with so many promising cells, or at so much more than the cost of the nearest.
const MOST_PROMISING: usize = 10;
const HORIZON: f32 = 13.0;
/// In a small level, a frontier cell is promising from this chance of a way on.
const PROMISE: f32 = 0.04;
/// What each step between two frontier cells leaves of their being company for each other.
const COMPANY_FADE: f32 = 0.73;
/// What the wait at a shut door is taken to cost.
const WAIT: f32 = 3.0;

/// The cheapest way to a frontier cell.
#[derive(Clone, Copy, Debug)]
pub(super) struct Way {
    pub spot: Spot,
    pub cost: f32,
    pub steps: u32,
    pub first: Option<Step>,
    /// The new cells that can be expected to show before its end.
    pub passes: f32,
    pub glance: Glance,
    pub is_promising: bool,
    /// Of a way on in line with its last step, which a ray shows before the agent is there.
    pub chance_straight_on: f32,
    /// The chances of the frontier cells that lie on from its end, each faded by its distance,
    pub company_ahead: f32,
    /// and of all the others. Both are left at 0 unless some way is promising.
    pub company_behind: f32,
    track: u32,
}

/// The cheapest way so far to any cell. There are many, so it holds only a part of a [`Way`].
#[derive(Clone, Copy, Debug, Default)]
struct Track {
    slot: u32,
    cost: f32,
    steps: u32,
    passes: f32,
    first: Option<Step>,
    /// The step by which it extends the track `before`. The agent's own has none.
    last: Option<Step>,
    before: u32,
    is_settled: bool,
    chance: f32,
    company_ahead: f32,
    company_behind: f32,
}

impl Track {
    /// What it and the cells on from it are to the cell before.
    fn company_given(&self) -> f32 {
        COMPANY_FADE * (self.chance + self.company_ahead)
    }
}

/// Keeps its buffers between decisions.
#[derive(Clone, Debug, Default)]
pub(super) struct Survey {
    tracks: Vec<Track>,
    /// By slot, a place in `tracks` plus `base`. Those below `base` are left from earlier surveys.
    places: Vec<u32>,
    base: u32,
    queue: Queue,
    /// Places in `tracks`, cheapest first.
    settled: Vec<u32>,
    frontier: Vec<Way>,
}

impl Survey {
    pub fn make(
        &mut self,
        appraiser: &Appraiser,
        from: Spot,
        passing: Passing,
        most_visits: usize,
    ) {
        let knowledge = appraiser.knowledge;
        if self.base > u32::MAX / 2 {
            self.places.clear();
            self.base = 0;
        }
        self.base += self.tracks.len() as u32 + 1;
        self.tracks.clear();
        self.queue.clear();
        self.settled.clear();
        self.frontier.clear();
        lengthen(&mut self.places, knowledge.slot_count(), 0);
        let own = Track { slot: knowledge.slot(from) as u32, ..Track::default() };
        self.add(own);
        let least_promise = PROMISE * daring(knowledge.reachable().len());
        let (mut promising, mut horizon) = (0, f32::INFINITY);
        while promising < MOST_PROMISING
            && self.visits() < most_visits
            && let Some(place) = self.queue.pop()
        {
            let track = &mut self.tracks[place as usize];
            if std::mem::replace(&mut track.is_settled, true) {
                continue;
            }
            if track.cost > horizon {
                break;
            }
            let mut passes = track.passes;
            if let Some(glance) = appraiser.glance(track.slot as Slot) {
                let is_promising = glance.chance >= least_promise;
                if is_promising {
                    (promising, horizon) = (promising + 1, horizon.min(track.cost + HORIZON));
                }
                (track.chance, passes) = (glance.chance, passes + glance.cells);
                self.frontier.push(Way {
                    spot: knowledge.spot_at(track.slot as Slot),
                    cost: track.cost,
                    steps: track.steps,
                    first: track.first,
                    passes: track.passes,
                    glance,
                    is_promising,
                    chance_straight_on: track.last.map_or(0.0, |step| glance.chance_by(step)),
                    company_ahead: 0.0,
                    company_behind: 0.0,
                    track: place,
                });
            }
            push_sparingly(&mut self.settled, place);
            self.extend(knowledge, place, passes, passing);
        }
        if promising > 0 {
            self.add_up_company();
        }
    }

    #[inline]
    fn extend(&mut self, knowledge: &Knowledge, place: u32, passes: f32, passing: Passing) {
        let Track { slot, cost, steps, first, .. } = self.tracks[place as usize];
        let slot = slot as Slot;
        for (step, next) in passing.steps(knowledge, slot) {
            let known = self.places[next].wrapping_sub(self.base);
            let track = self.tracks.get_mut(known as usize);
            if track.as_ref().is_some_and(|track| track.is_settled) {
                continue;
            }
            let onward = Track {
                slot: next as u32,
                cost: cost + cost_of(knowledge, slot, step, next),
                steps: steps + 1,
                passes,
                first: first.or(Some(step)),
                last: Some(step),
                before: place,
                ..Track::default()
            };
            match track {
                None => self.add(onward),
                Some(track) if onward.cost < track.cost => {
                    *track = onward;
                    self.queue.push(onward.cost, known);
                }
                // Of two ways that cost the same, it keeps the one that shows more.
                Some(track) if onward.cost <= track.cost && passes > track.passes => {
                    *track = onward;
                }
                Some(_) => {}
            }
        }
    }

    #[inline(always)]
    fn add(&mut self, track: Track) {
        let place = self.tracks.len() as u32;
        self.places[track.slot as Slot] = self.base + place;
        push_sparingly(&mut self.tracks, track);
        self.queue.push(track.cost, place);
    }

    /// The tracks form a tree, so one pass inward and one outward relate every pair of cells.
    fn add_up_company(&mut self) {
        let (tracks, beyond_the_agent) = (&mut self.tracks[..], &self.settled[1..]);
        for &place in beyond_the_agent.iter().rev() {
            let track = tracks[place as usize];
            tracks[track.before as usize].company_ahead += track.company_given();
        }
        for &place in beyond_the_agent {
            let before = tracks[tracks[place as usize].before as usize];
            let track = &mut tracks[place as usize];
            let all = before.chance + before.company_ahead + before.company_behind;
            track.company_behind = COMPANY_FADE * (all - track.company_given()).max(0.0);
        }
        for way in &mut self.frontier {
            let track = tracks[way.track as usize];
            (way.company_ahead, way.company_behind) = (track.company_ahead, track.company_behind);
        }
    }

    pub fn visits(&self) -> usize {
        self.settled.len()
    }

    /// Cheapest first.
    pub fn frontier(&self) -> impl Iterator<Item = &Way> {
        self.frontier.iter()
    }

    /// The steps to a surveyed node, last step first.
    pub fn steps_back_from(&self, slot: Slot) -> impl Iterator<Item = Step> {
        let end = &self.tracks[(self.places[slot] - self.base) as usize];
        std::iter::successors(Some(end), |track| self.tracks.get(track.before as usize))
            .map_while(|track| track.last)
    }
}

#[inline(always)]
fn cost_of(knowledge: &Knowledge, from: Slot, step: Step, to: Slot) -> f32 {
    match step {
        Step::Side(side) if knowledge.at(from).connected.has(side) => {
            knowledge.cost(knowledge.at(to))
        }
        Step::Side(_) => knowledge.cost(knowledge.at(to)) + WAIT,
        Step::Portal => knowledge.portal(knowledge.spot_at(from)).map_or(0.0, |(_, cost)| cost),
    }
}
