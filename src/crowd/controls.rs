//! What the lab shows of a crowd, and what its user can do to one.

use glam::Vec2;

use super::{
    danger::{danger_at, paint_danger},
    goals::Guidance,
    settings::Objective,
    simulation::Crowd,
};
use crate::grid::Cell;

/// One agent as it is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pose {
    pub at: Vec2,
    /// The direction that the agent faces, as a unit vector.
    pub heading: Vec2,
    /// Whether no finished search leads the agent, not even one that is out of date.
    pub is_unplanned: bool,
}

impl Crowd {
    pub fn agents(&self) -> impl Iterator<Item = Pose> {
        self.bodies.iter().zip(&self.pool.plans).map(|(body, plan)| Pose {
            at: body.at,
            heading: body.heading,
            is_unplanned: !plan.leads_to_goal() && self.field_step(body.cell).is_none(),
        })
    }

    /// The radius of every agent, in cells. It shrinks as the level fills.
    pub fn radius(&self) -> f32 {
        self.radius
    }

    /// The cells that hold an item. A chase has none.
    pub fn items(&self) -> &[Cell] {
        if self.settings.objective == Objective::Items { &self.goals.cells } else { &[] }
    }

    /// The number of items gathered since the objective was set.
    pub fn gathered(&self) -> usize {
        self.gathered
    }

    /// Puts every agent in a new place.
    pub fn scatter(&mut self) {
        self.bodies.clear();
        self.pool.forget();
        self.adjust_count();
    }

    /// Adds danger to a cell and less to those around it. A negative amount erases.
    pub fn paint(&mut self, cell: Cell, amount: f32) {
        if paint_danger(&mut self.map, cell, amount) {
            self.goals.version += 1;
            if amount > 0.0 {
                self.goals.danger_version = self.goals.version;
            }
        }
    }

    pub fn clear_danger(&mut self) {
        self.map.clear_penalties();
        self.goals.version += 1;
    }

    /// A cell's danger, from 0 to 1.
    pub fn danger(&self, cell: Cell) -> f32 {
        danger_at(&self.map, cell)
    }

    /// Where the shared field leads from here: to a neighbour, or through a portal. `None` at a
    /// goal, and under the other planners.
    pub fn flow(&self, cell: Cell) -> Option<Cell> {
        let next = self.map.grid().contains(cell).then(|| self.field_step(cell))?;
        next.filter(|&next| next != cell)
    }

    fn field_step(&self, cell: Cell) -> Option<Cell> {
        match self.field.guidance(&self.map, cell) {
            Guidance::Enter(next) => Some(next),
            Guidance::Guess | Guidance::Stand => None,
        }
    }
}
