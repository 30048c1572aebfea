//! The cheapest known ways to the frontier cells near the agent, terrain and portals included.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::{
    daring,
    prospect::{Appraiser, Glance},
};
use crate::explore::{Knowledge, Spot, Step, outward::Passing};

/// A survey ends with so many promising cells, or at so much more than the cost of the nearest.
const MOST_PROMISING: usize = 10;
const HORIZON: f32 = 13.0;
/// In a small level, a frontier cell is promising from this chance of a way on.
const PROMISE: f32 = 0.04;
/// What each step between two frontier cells leaves of their being company for each other.
const COMPANY_FADE: f32 = 0.73;
/// What the wait at a shut door is taken to cost.
const WAIT: f32 = 3.0;

/// The cheapest way to one cell.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Way {
    pub spot: Spot,
    pub cost: f32,
    pub steps: u32,
    pub first: Option<Step>,
    /// The new cells that can be expected to show before its end.
    pub passes: f32,
    /// `None` unless it ends on the frontier.
    pub glance: Option<Glance>,
    pub is_promising: bool,
    /// Of a way on in line with its last step, which a ray shows before the agent is there.
    pub chance_straight_on: f32,
    /// The chances of the frontier cells that lie on from its end, each faded by its distance,
    pub company_ahead: f32,
    /// and of all the others.
    pub company_behind: f32,
    /// The way that this one extends, and by which step.
    last: Option<(usize, Step)>,
    is_settled: bool,
}

impl Way {
    pub fn chance(&self) -> f32 {
        self.glance.map_or(0.0, |glance| glance.chance)
    }

    /// What it and the cells on from it are to the cell before.
    fn company_given(&self) -> f32 {
        COMPANY_FADE * (self.chance() + self.company_ahead)
    }
}

/// Keeps its buffers between decisions.
#[derive(Clone, Debug, Default)]
pub(super) struct Survey {
    ways: Vec<Way>,
    /// By node number, a place in `ways`. It is stale unless that way leads to the node.
    places: Vec<u32>,
    /// A positive float's bits are in the order of its value.
    queue: BinaryHeap<Reverse<(u32, u32)>>,
    /// Places in `ways`, cheapest first.
    settled: Vec<usize>,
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
        self.ways.clear();
        self.queue.clear();
        self.settled.clear();
        self.places.resize(knowledge.reachable().len(), 0);
        self.offer(knowledge.node(from).number, Way { spot: from, ..Way::default() });
        let (mut promising, mut horizon) = (0, f32::INFINITY);
        while promising < MOST_PROMISING
            && self.visits() < most_visits
            && let Some(Reverse((_, place))) = self.queue.pop()
        {
            let way = &mut self.ways[place as usize];
            if std::mem::replace(&mut way.is_settled, true) || way.cost > horizon {
                continue;
            }
            way.glance = appraiser.glance(way.spot);
            way.is_promising = way.chance() >= PROMISE * daring(knowledge.reachable().len());
            if way.is_promising {
                let is_in_line = |side| way.last.is_some_and(|(_, step)| step == Step::Side(side));
                let straight_on = appraiser.ways_on(way.spot).find(|&(side, _)| is_in_line(side));
                way.chance_straight_on = straight_on.map_or(0.0, |(_, chance)| chance);
                (promising, horizon) = (promising + 1, horizon.min(way.cost + HORIZON));
            }
            self.settled.push(place as usize);
            self.extend(knowledge, place as usize, passing);
        }
        self.add_up_company();
    }

    fn extend(&mut self, knowledge: &Knowledge, place: usize, passing: Passing) {
        let way = self.ways[place];
        let slot = knowledge.slot(way.spot);
        passing.for_each_step(knowledge, slot, |step, next| {
            let node = knowledge.at(next);
            let cost = match step {
                Step::Side(side) if knowledge.at(slot).connected.has(side) => knowledge.cost(node),
                Step::Side(_) => knowledge.cost(node) + WAIT,
                Step::Portal => knowledge.portal(way.spot).map_or(0.0, |(_, cost)| cost),
            };
            let onward = Way {
                spot: knowledge.spot_at(next),
                cost: way.cost + cost,
                steps: way.steps + 1,
                first: way.first.or(Some(step)),
                passes: way.passes + way.glance.map_or(0.0, |glance| glance.cells),
                last: Some((place, step)),
                ..Way::default()
            };
            self.offer(node.number, onward);
        });
    }

    /// Of two ways that cost the same, it keeps the one that shows more.
    fn offer(&mut self, number: u32, way: Way) {
        let place = &mut self.places[number as usize];
        match self.ways.get_mut(*place as usize).filter(|known| known.spot == way.spot) {
            Some(known) if known.is_settled => return,
            Some(known) if (known.cost, way.passes) <= (way.cost, known.passes) => return,
            Some(known) => *known = way,
            None => {
                *place = self.ways.len() as u32;
                self.ways.push(way);
            }
        }
        self.queue.push(Reverse((way.cost.to_bits(), *place)));
    }

    /// The ways form a tree, so one pass inward and one outward relate every pair of cells.
    fn add_up_company(&mut self) {
        for &place in self.settled.iter().rev() {
            if let Some((before, _)) = self.ways[place].last {
                self.ways[before].company_ahead += self.ways[place].company_given();
            }
        }
        for &place in &self.settled {
            if let Some((before, _)) = self.ways[place].last {
                let (before, way) = (self.ways[before], &mut self.ways[place]);
                let all = before.chance() + before.company_ahead + before.company_behind;
                way.company_behind = COMPANY_FADE * (all - way.company_given()).max(0.0);
            }
        }
    }

    pub fn visits(&self) -> usize {
        self.settled.len()
    }

    /// Cheapest first.
    pub fn frontier(&self) -> impl Iterator<Item = &Way> {
        self.settled.iter().map(|&place| &self.ways[place]).filter(|way| way.glance.is_some())
    }

    /// The steps to a surveyed node, last step first.
    pub fn steps_back_from(&self, number: u32) -> impl Iterator<Item = Step> {
        let last = self.ways[self.places[number as usize] as usize].last;
        std::iter::successors(last, |&(before, _)| self.ways[before].last).map(|(_, step)| step)
    }
}
