//! Dijkstra's search for the cheapest known routes to the frontier cells near the agent, with the
//! costs of terrain and portals.

use super::{
    estimator::{ExpectedView, ScoutEstimator},
    queue::NearlySortedQueue,
    risk::risk_scale,
};
use crate::explore::{
    geometry::{Spot, Step},
    growth::{lengthen, push_sparingly},
    knowledge::{Knowledge, Slot},
    planning::Passable,
};

/// A survey ends when it has found this many promising cells.
const MOST_PROMISING: usize = 10;
/// It also ends at this much above the cost of the nearest promising cell.
const HORIZON: f32 = 13.0;
/// In a small level, a frontier cell is promising if it has at least this chance of a way on.
const PROMISING_CHANCE: f32 = 0.04;
/// With each step between two frontier cells, they count this much less as being near each other.
const NEARBY_FADE: f32 = 0.73;
/// The assumed cost of waiting at a shut door.
const DOOR_WAIT_COST: f32 = 3.0;

/// The cheapest route to a frontier cell.
#[derive(Clone, Copy, Debug)]
pub(super) struct FrontierRoute {
    pub spot: Spot,
    pub cost: f32,
    pub steps: u32,
    pub first: Option<Step>,
    /// How many new cells are expected to show before the route's end.
    pub cells_on_the_way: f32,
    pub view: ExpectedView,
    pub is_promising: bool,
    /// The chance of a way on in line with the last step. A ray shows that before the agent
    /// arrives.
    pub chance_straight_on: f32,
    /// The summed chances of the frontier cells that lie beyond this one, each faded by its
    /// distance.
    pub nearby_ahead: f32,
    /// The same sum over all other frontier cells. Both sums stay 0 unless some route is promising.
    pub nearby_behind: f32,
    label: u32,
}

/// The cheapest route found so far to any cell. There are many, so it holds only a part of a
/// [`FrontierRoute`].
#[derive(Clone, Copy, Debug, Default)]
struct Label {
    slot: u32,
    cost: f32,
    steps: u32,
    cells_on_the_way: f32,
    first: Option<Step>,
    /// The step that leads here from the label `parent`. The agent's own cell has none.
    last: Option<Step>,
    parent: u32,
    is_settled: bool,
    chance: f32,
    nearby_ahead: f32,
    nearby_behind: f32,
}

impl Label {
    /// What this cell and those beyond it add to the parent's `nearby_ahead`.
    fn nearby_given(&self) -> f32 {
        NEARBY_FADE * (self.chance + self.nearby_ahead)
    }
}

/// The search keeps its buffers from one decision to the next.
#[derive(Clone, Debug, Default)]
pub(super) struct Survey {
    labels: Vec<Label>,
    /// For each slot, an index into `labels` plus `base`. Values below `base` are left over from
    /// earlier surveys, which saves clearing the list.
    label_at: Vec<u32>,
    base: u32,
    queue: NearlySortedQueue,
    /// The indices of the settled labels, cheapest first.
    settled: Vec<u32>,
    frontier: Vec<FrontierRoute>,
}

impl Survey {
    pub fn make(
        &mut self,
        estimator: &ScoutEstimator,
        from: Spot,
        passable: Passable,
        most_visits: usize,
    ) {
        let knowledge = estimator.knowledge;
        if self.base > u32::MAX / 2 {
            self.label_at.clear();
            self.base = 0;
        }
        self.base += self.labels.len() as u32 + 1;
        self.labels.clear();
        self.queue.clear();
        self.settled.clear();
        self.frontier.clear();
        lengthen(&mut self.label_at, knowledge.slot_count(), 0);
        let own = Label { slot: knowledge.slot(from) as u32, ..Label::default() };
        self.add(own);
        let least_chance = PROMISING_CHANCE * risk_scale(knowledge.reachable().len());
        let (mut promising, mut horizon) = (0, f32::INFINITY);
        while promising < MOST_PROMISING
            && self.visits() < most_visits
            && let Some(index) = self.queue.pop()
        {
            let label = &mut self.labels[index as usize];
            if std::mem::replace(&mut label.is_settled, true) {
                continue;
            }
            if label.cost > horizon {
                break;
            }
            let mut cells_on_the_way = label.cells_on_the_way;
            if let Some(view) = estimator.view(label.slot as Slot) {
                let is_promising = view.chance >= least_chance;
                if is_promising {
                    (promising, horizon) = (promising + 1, horizon.min(label.cost + HORIZON));
                }
                (label.chance, cells_on_the_way) = (view.chance, cells_on_the_way + view.cells);
                self.frontier.push(FrontierRoute {
                    spot: knowledge.spot_at(label.slot as Slot),
                    cost: label.cost,
                    steps: label.steps,
                    first: label.first,
                    cells_on_the_way: label.cells_on_the_way,
                    view,
                    is_promising,
                    chance_straight_on: label.last.map_or(0.0, |step| view.chance_by(step)),
                    nearby_ahead: 0.0,
                    nearby_behind: 0.0,
                    label: index,
                });
            }
            push_sparingly(&mut self.settled, index);
            self.extend(knowledge, index, cells_on_the_way, passable);
        }
        if promising > 0 {
            self.add_up_nearby();
        }
    }

    #[inline]
    fn extend(
        &mut self,
        knowledge: &Knowledge,
        index: u32,
        cells_on_the_way: f32,
        passable: Passable,
    ) {
        let Label { slot, cost, steps, first, .. } = self.labels[index as usize];
        let slot = slot as Slot;
        for (step, next) in passable.steps(knowledge, slot) {
            let known = self.label_at[next].wrapping_sub(self.base);
            let label = self.labels.get_mut(known as usize);
            if label.as_ref().is_some_and(|label| label.is_settled) {
                continue;
            }
            let onward = Label {
                slot: next as u32,
                cost: cost + cost_of(knowledge, slot, step, next),
                steps: steps + 1,
                cells_on_the_way,
                first: first.or(Some(step)),
                last: Some(step),
                parent: index,
                ..Label::default()
            };
            match label {
                None => self.add(onward),
                Some(label) if onward.cost < label.cost => {
                    *label = onward;
                    self.queue.push(onward.cost, known);
                }
                // Of two routes that cost the same, the one that shows more on the way is kept.
                Some(label)
                    if onward.cost <= label.cost && cells_on_the_way > label.cells_on_the_way =>
                {
                    *label = onward;
                }
                Some(_) => {}
            }
        }
    }

    #[inline(always)]
    fn add(&mut self, label: Label) {
        let index = self.labels.len() as u32;
        self.label_at[label.slot as Slot] = self.base + index;
        push_sparingly(&mut self.labels, label);
        self.queue.push(label.cost, index);
    }

    /// Fills in `nearby_ahead` and `nearby_behind`. The labels form a tree, so one pass inward and
    /// one outward relate every pair of cells.
    fn add_up_nearby(&mut self) {
        let (labels, beyond_the_agent) = (&mut self.labels[..], &self.settled[1..]);
        for &index in beyond_the_agent.iter().rev() {
            let label = labels[index as usize];
            labels[label.parent as usize].nearby_ahead += label.nearby_given();
        }
        for &index in beyond_the_agent {
            let parent = labels[labels[index as usize].parent as usize];
            let label = &mut labels[index as usize];
            let all = parent.chance + parent.nearby_ahead + parent.nearby_behind;
            label.nearby_behind = NEARBY_FADE * (all - label.nearby_given()).max(0.0);
        }
        for route in &mut self.frontier {
            let label = labels[route.label as usize];
            (route.nearby_ahead, route.nearby_behind) = (label.nearby_ahead, label.nearby_behind);
        }
    }

    pub fn visits(&self) -> usize {
        self.settled.len()
    }

    /// The routes to the frontier cells found, cheapest first.
    pub fn frontier(&self) -> impl Iterator<Item = &FrontierRoute> {
        self.frontier.iter()
    }

    /// The steps to a surveyed node, last step first.
    pub fn steps_back_from(&self, slot: Slot) -> impl Iterator<Item = Step> {
        let end = &self.labels[(self.label_at[slot] - self.base) as usize];
        std::iter::successors(Some(end), |label| self.labels.get(label.parent as usize))
            .map_while(|label| label.last)
    }
}

#[inline(always)]
fn cost_of(knowledge: &Knowledge, from: Slot, step: Step, to: Slot) -> f32 {
    match step {
        Step::Side(side) if knowledge.at(from).connected.has(side) => {
            knowledge.cost(knowledge.at(to))
        }
        Step::Side(_) => knowledge.cost(knowledge.at(to)) + DOOR_WAIT_COST,
        Step::Portal => knowledge.portal(knowledge.spot_at(from)).map_or(0.0, |(_, cost)| cost),
    }
}
