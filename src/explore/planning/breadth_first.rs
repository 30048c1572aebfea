//! One breadth-first search outward from the agent, ring by ring. It stops at the first distance
//! that holds a target, and so replaces the published A* to every candidate.

use std::{hint::select_unpredictable, ops::Range};

use crate::explore::{
    geometry::{Heading, Lattice, Spot, Step},
    growth::lengthen,
    knowledge::{Knowledge, Mouth, Slot},
};

/// The most steps that lead out of one node: a hexagon's six sides, and a portal.
const MOST_STEPS: usize = 7;

/// What a route may pass through, besides open sides and two-way portals.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(in crate::explore) struct Passable {
    /// Whether it may pass shut doors, by waiting for them.
    pub doors: bool,
    /// Whether it may pass one-way portals.
    pub one_way: bool,
}

impl Passable {
    pub const ANYTHING: Self = Self { doors: true, one_way: true };
    pub const WITHOUT_WAITING: Self = Self { doors: false, one_way: true };

    /// Each move that is known to be possible from a reachable node, in the order that breaks ties.
    #[inline]
    pub fn steps(self, knowledge: &Knowledge, slot: Slot) -> impl Iterator<Item = (Step, Slot)> {
        let node = knowledge.at(slot);
        let mut sides = node.connected;
        if self.doors {
            for door in node.shut_doors() {
                sides.set(door, knowledge.at(knowledge.beside(slot, door)).is_reachable());
            }
        }
        let mut sides = sides.into_iter();
        let mut jumps = node.has_exit() && (self.one_way || node.mouth == Mouth::TwoWay);
        std::iter::from_fn(move || match sides.next() {
            Some(heading) => Some((Step::Side(heading), knowledge.beside(slot, heading))),
            None => std::mem::take(&mut jumps).then(|| (Step::Portal, knowledge.through(slot))),
        })
    }
}

/// The search keeps its buffers from one start to the next, so each costs only what it visits.
#[derive(Clone, Debug, Default)]
pub(in crate::explore) struct BreadthFirstSearch {
    /// For each queued slot, the step that entered it.
    entered_by: Vec<Option<Step>>,
    /// The slots in the order of visiting. The first is where the search began.
    queue: Vec<u32>,
    /// How much of `queue` is in use. The rest is room to write into without growing it.
    queued: usize,
    /// How many nodes of the queue have had their neighbours queued.
    expanded: usize,
    /// The part of the queue that lies `steps` away.
    ring: Range<usize>,
    steps: u32,
    passable: Passable,
    /// The nodes that all earlier searches queued.
    earlier_visits: u64,
}

impl BreadthFirstSearch {
    #[inline]
    pub fn start(&mut self, knowledge: &Knowledge, from: Spot, passable: Passable) {
        self.earlier_visits += self.queued as u64;
        let entered_by = &mut self.entered_by[..];
        for &slot in &self.queue[..self.queued] {
            entered_by[slot as Slot] = None;
        }
        lengthen(&mut self.queue, MOST_STEPS, 0);
        lengthen(&mut self.entered_by, knowledge.slot_count(), None);
        let origin = knowledge.slot(from);
        self.entered_by[origin] = Some(Step::Portal);
        (self.queue[0], self.queued) = (origin as u32, 1);
        (self.expanded, self.ring, self.steps, self.passable) = (0, 0..1, 0, passable);
    }

    /// The nodes that are exactly [`Self::steps`] away.
    #[inline]
    pub fn ring(&self) -> impl Iterator<Item = Slot> {
        self.queue[self.ring.clone()].iter().map(|&slot| slot as Slot)
    }

    /// The nodes that this search and all earlier ones have queued.
    #[inline]
    pub fn total_visits(&self) -> u64 {
        self.earlier_visits + self.queued as u64
    }

    pub fn steps(&self) -> u32 {
        self.steps
    }

    /// The nodes that are at most [`Self::steps`] away.
    pub fn visited(&self) -> impl ExactSizeIterator<Item = Slot> {
        self.queue[..self.ring.end].iter().map(|&slot| slot as Slot)
    }

    /// Whether the search has found the way to this slot.
    pub fn has_visited(&self, slot: Slot) -> bool {
        self.entered_by[slot].is_some()
    }

    /// Moves on to the next ring. Returns false if there is none.
    pub fn widen(&mut self, knowledge: &Knowledge) -> bool {
        let ring_end = self.ring.end;
        self.run(knowledge, |position, _| position == ring_end)
    }

    /// Whether the search has stopped after exactly this many visits.
    pub fn has_stopped_after(&self, visits: usize) -> bool {
        self.expanded == visits
    }

    /// Searches on until `stops_at` accepts a node, given the number of visits before it and its
    /// slot. That node's ring is then complete. Returns false if the search runs out of nodes.
    #[inline(always)]
    pub fn run(&mut self, knowledge: &Knowledge, stops_at: impl Fn(usize, Slot) -> bool) -> bool {
        let is_plain = knowledge.lattice() == Lattice::Square
            && !self.passable.doors
            && !knowledge.knows_a_portal();
        if is_plain {
            self.run_with(stops_at, |expansion, slot| {
                expansion.enter_beside_square(knowledge, slot);
            })
        } else {
            let passable = self.passable;
            self.run_with(stops_at, |expansion, slot| {
                for (step, next) in passable.steps(knowledge, slot) {
                    if expansion.entered_by[next].is_none() {
                        expansion.enter(next, step);
                    }
                }
            })
        }
    }

    /// Each copy of this loop is a function of its own, so that its variables stay in registers.
    #[inline(never)]
    fn run_with(
        &mut self,
        stops_at: impl Fn(usize, Slot) -> bool,
        expand: impl Fn(&mut Expansion, Slot),
    ) -> bool {
        let Self { entered_by, queue, queued, .. } = self;
        let mut expansion = Expansion { entered_by, queue, queued: *queued };
        let mut position = self.expanded;
        let has_stopped = loop {
            if position == expansion.queued {
                break false;
            }
            let (slot, is_new_ring) =
                (expansion.queue[position] as Slot, position == self.ring.end);
            self.steps += u32::from(is_new_ring);
            self.ring.start = select_unpredictable(is_new_ring, position, self.ring.start);
            self.ring.end = select_unpredictable(is_new_ring, expansion.queued, self.ring.end);
            if stops_at(position, slot) {
                break true;
            }
            lengthen(expansion.queue, expansion.queued + MOST_STEPS, 0);
            expand(&mut expansion, slot);
            position += 1;
        };
        self.queued = expansion.queued;
        self.expanded = position;
        has_stopped
    }

    /// Replaces `route` with the steps to a visited spot, last step first.
    #[inline]
    pub fn trace(&self, knowledge: &Knowledge, to: Spot, route: &mut Vec<Step>) {
        route.clear();
        let (mut slot, origin) = (knowledge.slot(to), self.queue[0] as Slot);
        while slot != origin
            && let Some(step) = self.entered_by[slot]
        {
            route.push(step);
            slot = match step {
                Step::Side(heading) => knowledge.beside(slot, heading.opposite()),
                Step::Portal => knowledge.through(slot),
            };
        }
    }
}

/// The parts of a search that expanding a node changes.
struct Expansion<'a> {
    entered_by: &'a mut [Option<Step>],
    queue: &'a mut Vec<u32>,
    queued: usize,
}

impl Expansion<'_> {
    #[inline(always)]
    fn enter(&mut self, slot: Slot, step: Step) {
        self.entered_by[slot] = Some(step);
        self.queue[self.queued] = slot as u32;
        self.queued += 1;
    }

    /// Queues the new neighbours of a square without branching, since which sides are open cannot
    /// be predicted. Every neighbour is written, and the count advances only past the new ones.
    #[inline(always)]
    fn enter_beside_square(&mut self, knowledge: &Knowledge, slot: Slot) {
        use Heading::{Back, Front, Left, Right};
        let (row, connected) = (knowledge.row_length(), knowledge.at(slot).connected);
        let around = &mut self.entered_by[slot - row..][..=2 * row];
        let (room, mut added) = (&mut self.queue[self.queued..][..4], 0);
        for (side, place) in [(Front, 2 * row), (Right, row + 1), (Back, 0), (Left, row - 1)] {
            let is_new = connected.has(side) & around[place].is_none();
            around[place] = select_unpredictable(is_new, Some(Step::Side(side)), around[place]);
            room[added & 3] = (slot - row + place) as u32;
            added += usize::from(is_new);
        }
        self.queued += added;
    }
}
