//! Takes readings into the graph. A newer reading overrules an older one.

use super::{Knowledge, Passage, Reading, Readings, Spot};

impl Knowledge {
    pub(super) fn learn(&mut self, from: Spot, readings: &Readings) {
        self.set_due(readings.due);
        // A goal may have been taken. If it is still there, it is among the sightings.
        self.forget_goal(from);
        for &reading in &readings.rays {
            self.learn_ray(from, reading);
        }
        for sighting in &readings.sightings {
            self.record_contents(sighting.spot, sighting.contents);
        }
        if let Some(Passage { exit, cost, beyond }) = readings.passage {
            self.map(exit);
            self.reach(exit);
            self.record_contents(exit, beyond);
            self.record_portal(from, exit, cost, beyond.is_mouth);
        }
    }

    fn learn_ray(&mut self, mut spot: Spot, reading: Reading) {
        let mut headings = reading.line.headings();
        for heading in headings.by_ref().take(reading.open.into()) {
            spot = self.link(spot, heading, None);
            self.reach(spot);
            self.forget_goal(spot);
        }
        if let Some(heading) = headings.next().filter(|_| reading.barrier.is_some()) {
            self.link(spot, heading, reading.barrier);
        }
    }
}
