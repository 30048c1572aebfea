//! One agent's run through a level. Grid sensors and the game's systems both drive it.

use std::{collections::HashMap, sync::Arc};

use serde::{Deserialize, Serialize};

use super::{Frame, sensors::read_grid};
use crate::{
    explore::{
        Connection, Decision, Explorer, Heading, Knowledge, Node, Readings, Spot, Step, Strategy,
    },
    grid::{Cell, Direction},
    level::Level,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Outcome {
    Reached,
    Unreachable,
    Explored,
    GaveUp,
}

impl Outcome {
    pub fn is_success(self) -> bool {
        matches!(self, Self::Reached | Self::Explored)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Run {
    level: Arc<Level>,
    exits: HashMap<Cell, (Cell, f64)>,
    explorer: Explorer,
    trail: Vec<Cell>,
    turns: usize,
    cost: f64,
    outcome: Option<Outcome>,
}

impl Run {
    pub fn new(level: Arc<Level>, strategy: Strategy) -> Self {
        let mut run = Self {
            exits: level.grid.exits(),
            explorer: Explorer::new(strategy),
            trail: vec![level.start],
            turns: 0,
            cost: 0.0,
            outcome: None,
            level,
        };
        run.check();
        run
    }

    /// See [`Explorer::explain_choices`].
    pub fn explained(mut self) -> Self {
        self.explorer.explain_choices();
        self
    }

    /// The same run, back at its start.
    pub fn restarted(&self) -> Self {
        let fresh = Self::new(Arc::clone(&self.level), self.explorer.strategy());
        if self.explorer.explains_choices() { fresh.explained() } else { fresh }
    }

    /// Runs to the end on grid sensors.
    pub fn finished(mut self) -> Self {
        while self.outcome.is_none() {
            self.step();
        }
        self
    }

    /// One step of the algorithm, on grid sensors.
    pub fn step(&mut self) {
        self.sense_grid();
        let decision = self.choose();
        self.carry_out(decision);
    }

    pub fn carry_out(&mut self, decision: Decision) {
        match decision {
            Decision::Move(heading) => {
                self.turn_to(heading);
                self.take(Step::Side(heading));
                self.check();
            }
            Decision::Jump => {
                self.take(Step::Portal);
                self.check();
            }
            Decision::Look(heading) => self.turn_to(heading),
            Decision::Stop => {}
        }
    }

    pub fn sense_grid(&mut self) {
        self.sense(&read_grid(self));
    }

    pub fn sense(&mut self, readings: &Readings) {
        self.explorer.sense(readings);
    }

    pub fn choose(&mut self) -> Decision {
        let decision = self.explorer.decide();
        self.ending_on_stop(decision)
    }

    /// See [`Explorer::advise`]. It also ends the run when nothing is left to find.
    pub fn advise(&mut self) -> Decision {
        let decision = self.explorer.advise();
        self.ending_on_stop(decision)
    }

    pub fn first_step_to(&mut self, spot: Spot) -> Option<Step> {
        self.explorer.first_step_to(spot)
    }

    pub fn give_up(&mut self) {
        self.outcome = Some(Outcome::GaveUp);
    }

    fn ending_on_stop(&mut self, decision: Decision) -> Decision {
        if decision == Decision::Stop {
            // The explorer only knows that it has nowhere to go. What that means depends on the level.
            self.outcome = Some(match self.explorer.strategy() {
                _ if self.level.goals.is_empty() => Outcome::Explored,
                Strategy::Classic if !self.is_stranded() => Outcome::Unreachable,
                Strategy::Classic | Strategy::Published => Outcome::GaveUp,
            });
        }
        decision
    }

    pub fn turn_to(&mut self, heading: Heading) {
        self.turns += self.explorer.heading().quarters_to(heading).unsigned_abs() as usize;
        self.explorer.turn_to(heading);
    }

    /// Whether a one-way portal may have cut it off from a goal that it could have reached.
    fn is_stranded(&self) -> bool {
        self.level.grid.portals.iter().any(|portal| portal.one_way)
            && self.level.shortest_route().is_some()
    }

    pub fn take(&mut self, step: Step) {
        let (grid, from) = (&self.level.grid, self.cell());
        self.explorer.take(step);
        self.trail.push(self.cell());
        self.cost += match step {
            Step::Side(_) => grid.cost(self.cell()),
            Step::Portal => self.exit_from(from).map_or(0.0, |(_, cost)| cost),
        };
    }

    /// Ends the run if the agent stands on a goal.
    pub fn check(&mut self) {
        if self.level.goals.contains(self.cell()) {
            self.outcome = Some(Outcome::Reached);
        }
    }

    pub fn level(&self) -> &Arc<Level> {
        &self.level
    }

    /// Where the level's portal that can be entered here leads, and what it costs.
    pub fn exit_from(&self, cell: Cell) -> Option<(Cell, f64)> {
        self.exits.get(&cell).copied()
    }

    pub fn explorer(&self) -> &Explorer {
        &self.explorer
    }

    pub fn knowledge(&self) -> &Knowledge {
        self.explorer.knowledge()
    }

    /// What the agent knows of a cell of the level.
    pub fn node_at(&self, cell: Cell) -> Node {
        self.knowledge().node(self.frame().spot(cell))
    }

    pub fn connection(&self, cell: Cell, side: Direction) -> Connection {
        self.node_at(cell).connection(self.frame().heading(side))
    }

    /// The top left and bottom right of the smallest box around the mapped cells.
    pub fn known_corners(&self) -> (Cell, Cell) {
        let (lowest, highest) = self.knowledge().bounds();
        self.frame().cell(lowest).box_with(self.frame().cell(highest))
    }

    pub fn frame(&self) -> Frame {
        Frame { start: self.level.start, facing: self.level.facing }
    }

    pub fn cell(&self) -> Cell {
        self.frame().cell(self.explorer.spot())
    }

    pub fn facing(&self) -> Direction {
        self.frame().direction(self.explorer.heading())
    }

    /// The cells of the planned route, from the agent's own.
    pub fn route(&self) -> Vec<Cell> {
        let mut spot = self.explorer.spot();
        let onward = self.explorer.route().map(|step| {
            spot = self.knowledge().after(spot, step);
            self.frame().cell(spot)
        });
        std::iter::once(self.cell()).chain(onward).collect()
    }

    /// Every cell stood in, from the start.
    pub fn trail(&self) -> &[Cell] {
        &self.trail
    }

    pub fn moves(&self) -> usize {
        self.trail.len() - 1
    }

    /// Of all its moves, with terrain and portals.
    pub fn cost(&self) -> f64 {
        self.cost
    }

    /// In quarter turns.
    pub fn turns(&self) -> usize {
        self.turns
    }

    pub fn outcome(&self) -> Option<Outcome> {
        self.outcome
    }
}
