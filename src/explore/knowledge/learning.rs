//! Takes readings into the graph. A newer reading overrules an older one.

use std::iter::repeat_n;

use super::graph::Knowledge;
use crate::explore::{
    geometry::{Heading, Spot},
    sensing::{PortalView, Reading, Readings},
};

impl Knowledge {
    pub(in crate::explore) fn learn(&mut self, from: Spot, readings: &Readings) {
        self.set_due(readings.due);
        for &reading in &readings.rays {
            // Nearly all rays are straight. Each arm gets its own copy of the loop, in which the
            // heading is a constant.
            match reading.line.straight() {
                Some(Heading::Front) => self.learn_straight(from, reading, Heading::Front),
                Some(Heading::Right) => self.learn_straight(from, reading, Heading::Right),
                Some(Heading::Back) => self.learn_straight(from, reading, Heading::Back),
                Some(Heading::Left) => self.learn_straight(from, reading, Heading::Left),
                _ => self.learn_any(from, reading),
            }
        }
        for seen in readings.seen_cells.iter().filter(|seen| seen.contents.goal.is_some()) {
            self.note_goal(seen.spot);
        }
        if self.knows_a_goal() {
            self.forget_goals_in_sight(from, readings);
        }
        for seen in &readings.seen_cells {
            self.record_contents(seen.spot, seen.contents);
        }
        if let Some(PortalView { exit, cost, beyond }) = readings.portal_view {
            self.reach_distant(exit);
            self.record_contents(exit, beyond);
            self.record_portal(from, exit, cost, beyond.is_mouth);
        }
    }

    #[inline(always)]
    fn learn_straight(&mut self, mut spot: Spot, reading: Reading, heading: Heading) {
        let open = reading.open.min(reading.line.steps);
        let barrier = reading.barrier.filter(|_| open < reading.line.steps);
        self.include(spot.along(heading, i32::from(open) + i32::from(barrier.is_some())));
        let mut slot = self.slot(spot);
        for _ in 0..open {
            spot = spot.neighbour(heading);
            slot = self.link(slot, (heading, spot), None);
        }
        if barrier.is_some() {
            self.link(slot, (heading, spot.neighbour(heading)), barrier);
        }
    }

    #[inline(never)]
    fn learn_any(&mut self, mut spot: Spot, Reading { line, open, barrier }: Reading) {
        let barriers = repeat_n(None, open.into()).chain(barrier.map(Some));
        for (heading, barrier) in line.headings().zip(barriers) {
            let across = spot.neighbour(heading);
            self.include(across);
            self.link(self.slot(spot), (heading, across), barrier);
            spot = across;
        }
    }

    /// Forgets the goals in every cell in sight, since they may have been taken. Those that are
    /// still there are then recorded again from the readings.
    #[inline(never)]
    fn forget_goals_in_sight(&mut self, from: Spot, readings: &Readings) {
        self.forget_goal(self.slot(from));
        for ray in &readings.rays {
            let mut slot = self.slot(from);
            for heading in ray.line.headings().take(ray.open.into()) {
                slot = self.beside(slot, heading);
                self.forget_goal(slot);
            }
        }
    }
}
