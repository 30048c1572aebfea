//! The micromouse method: told where to go, it takes unknown ground for open.

use crate::explore::{
    Barrier, DStarLite, Heading, Knowledge, Lattice, Readings, Spot, Step, choice::lot,
};

#[derive(Clone, Debug)]
pub(in crate::explore) struct FloodFill {
    pub planner: DStarLite,
    /// The goals that it was told of and has not seen gone, each with its rank.
    pub told: Vec<(Spot, u8)>,
    seed: Option<u64>,
}

impl FloodFill {
    pub fn new(lattice: Lattice, seed: Option<u64>) -> Self {
        Self { planner: DStarLite::new(lattice), told: Vec::new(), seed }
    }

    /// Passes on to the planner what `knowledge` has just learned from these readings.
    pub fn learn(&mut self, knowledge: &Knowledge, from: Spot, readings: &Readings) {
        for reading in &readings.rays {
            let mut spot = from;
            for side in reading.line.headings().take(usize::from(reading.open) + 1) {
                self.copy_side(knowledge, spot, side);
                spot = spot.neighbour(side);
            }
        }
        // A one-way portal could strand it, so that is left for when it has no plan.
        if let Some(passage) = readings.passage.filter(|passage| passage.beyond.is_mouth) {
            self.planner.add_portal([from, passage.exit]);
        }
        self.told.retain(|&(spot, _)| {
            let node = knowledge.node(spot);
            node.is_goal || !node.is_reachable()
        });
    }

    pub fn copy_side(&mut self, knowledge: &Knowledge, spot: Spot, side: Heading) {
        let node = knowledge.node(spot);
        let barrier = node.walls().has(side).then_some(Barrier::Wall);
        self.planner.set_barrier(
            spot,
            side,
            barrier.or(node.doors.has(side).then_some(Barrier::Door)),
        );
    }

    pub fn aim_at_goals(&mut self, due: u8) {
        self.planner.aim_at(self.told.iter().filter(|goal| goal.1 == due).map(|goal| goal.0));
    }

    /// Replaces `route`, last step first, and returns its end. With no way, `route` is left alone.
    pub fn plan(
        &mut self,
        (mut spot, mut heading): (Spot, Heading),
        route: &mut Vec<Step>,
    ) -> Option<Spot> {
        self.planner.plan(spot)?;
        route.clear();
        let rank = |&(step, next): &(Step, Spot), heading| match self.seed {
            Some(_) => lot(self.seed, (next.row << 16 ^ next.column) as u32),
            None => step.turn_from(heading).into(),
        };
        while let Some((step, next)) =
            self.planner.best_steps(spot).min_by_key(|step| rank(step, heading))
        {
            route.push(step);
            spot = next;
            if let Step::Side(side) = step {
                heading = side;
            }
        }
        route.reverse();
        Some(spot)
    }
}
