//! Many agents on a square level, planned for within a budget. `docs/crowds.md` describes them.

pub mod bench;
mod body;
mod danger;
mod field;
mod frame;
mod goals;
mod land;
mod neighbours;
mod orders;
mod plan;
mod pool;
#[cfg(test)]
mod tests;

pub(crate) use orders::{Orders, Planner, Pose, Quest, Tick};

use self::{
    body::Body,
    field::Field,
    goals::{Advice, Goals},
    land::Land,
    neighbours::Neighbours,
    pool::Pool,
};
use crate::{
    grid::{Cell, Grid, Tiling},
    search::Course,
};

pub(crate) struct Crowd {
    orders: Orders,
    course: Course,
    land: Land,
    goals: Goals,
    gathered: usize,
    bodies: Vec<Body>,
    radius: f32,
    neighbours: Neighbours,
    pool: Pool,
    field: Field,
}

impl Crowd {
    /// Scatters the agents over the largest part of the level.
    pub fn new(grid: &Grid, orders: Orders, seed: u64) -> Result<Self, String> {
        if grid.tiling() != Tiling::Square {
            return Err("a crowd needs a level of squares".into());
        }
        let mut course = Course::new(grid);
        let land = Land::new(&mut course, seed).ok_or("a crowd needs a level with an open cell")?;
        let mut crowd = Self {
            orders,
            land,
            goals: Goals::default(),
            gathered: 0,
            bodies: Vec::new(),
            radius: 0.0,
            neighbours: Neighbours::default(),
            pool: Pool::new(&course),
            field: Field::new(&course),
            course,
        };
        crowd.muster();
        crowd.set_goals();
        Ok(crowd)
    }

    /// Agents stay where they are. A new planner or quest starts from nothing.
    pub fn set_orders(&mut self, orders: Orders) {
        let before = std::mem::replace(&mut self.orders, orders);
        if orders.count != before.count {
            self.muster();
        }
        if (orders.planner, orders.quest) != (before.planner, before.quest) {
            self.pool.forget();
            self.field.forget(&self.course);
        }
        let has_moved = orders.quest == Quest::Chase && orders.target != before.target;
        if has_moved || orders.quest != before.quest {
            self.set_goals();
        }
    }

    pub fn agents(&self) -> impl Iterator<Item = Pose> {
        self.bodies.iter().zip(&self.pool.plans).map(|(body, plan)| Pose {
            at: body.at,
            heading: body.heading,
            has_plan: plan.leads_to_goal() || self.field_step(body.cell).is_some(),
        })
    }

    /// Of every agent, in cells. It shrinks as the level fills.
    pub fn radius(&self) -> f32 {
        self.radius
    }

    /// None in a chase.
    pub fn items(&self) -> &[Cell] {
        if self.orders.quest == Quest::Items { &self.goals.cells } else { &[] }
    }

    /// Since the quest began.
    pub fn gathered(&self) -> usize {
        self.gathered
    }

    /// Puts every agent in a new place.
    pub fn scatter(&mut self) {
        self.bodies.clear();
        self.pool.forget();
        self.muster();
    }

    /// Adds danger to a cell and less to those around it. A negative amount erases.
    pub fn paint(&mut self, cell: Cell, amount: f32) {
        if danger::paint(&mut self.course, cell, amount) {
            self.goals.version += 1;
            if amount > 0.0 {
                self.goals.alarmed = self.goals.version;
            }
        }
    }

    pub fn clear_danger(&mut self) {
        self.course.clear_tolls();
        self.goals.version += 1;
    }

    /// From 0 to 1.
    pub fn danger(&self, cell: Cell) -> f32 {
        danger::level(&self.course, cell)
    }

    /// Where the shared field leads from here: to a neighbour, or through a portal. `None` at a
    /// goal, and under the other planners.
    pub fn flow(&self, cell: Cell) -> Option<Cell> {
        let next = self.course.grid().contains(cell).then(|| self.field_step(cell))?;
        next.filter(|&next| next != cell)
    }

    fn field_step(&self, cell: Cell) -> Option<Cell> {
        match self.field.advice(&self.course, cell) {
            Advice::Enter(next) => Some(next),
            Advice::Guess | Advice::Stand => None,
        }
    }

    /// Adds or removes agents until there are as many as ordered.
    fn muster(&mut self) {
        let count = self.orders.count.clamp(*Orders::COUNTS.start(), *Orders::COUNTS.end());
        self.radius = self.land.radius(count);
        self.bodies.resize_with(count, || self.land.body(&self.course, self.radius));
        for body in &mut self.bodies {
            body.keep_off_walls(&self.course, self.radius);
        }
        self.pool.resize(count);
    }

    fn set_goals(&mut self) {
        let Orders { quest, target, .. } = self.orders;
        self.goals.cells = match quest {
            Quest::Chase if self.course.grid().is_open(target) => vec![target],
            Quest::Chase => Vec::new(),
            Quest::Items => self.land.items(&self.bodies),
        };
        self.goals.version += 1;
        self.gathered = 0;
    }
}
