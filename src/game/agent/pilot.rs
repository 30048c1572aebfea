//! Steers an agent by a person's orders, or by the record of them, in place of the AI's choices.

use std::collections::VecDeque;

use crate::{
    explore::{Connection, Decision, Spot, Step},
    sim::Run,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::game) enum Order {
    Forward,
    /// Through the portal underfoot.
    Jump,
    /// Clockwise, in quarters.
    Turn(usize),
    /// Over known connections, for as long as it takes or until another order comes.
    WalkTo(Spot),
}

#[derive(Clone, Debug, Default)]
pub(in crate::game) struct Pilot {
    orders: VecDeque<Order>,
    /// Repeated whenever there is no other order.
    pub held: Option<Order>,
    record: Vec<Decision>,
    /// How much of the record has been carried out. Less than all of it in a replay.
    done: usize,
    /// The record is complete, and no further order is taken.
    is_closed: bool,
}

/// What a pilot wants next.
pub(super) enum Wish {
    Carry(Decision),
    Bump,
    Wait,
    GiveUp,
}

impl Pilot {
    pub fn order(&mut self, order: Order) {
        self.orders.retain(|old| !matches!(old, Order::WalkTo(_)));
        self.orders.push_back(order);
    }

    pub fn orders_waiting(&self) -> usize {
        self.orders.len()
    }

    pub fn record(&self) -> &[Decision] {
        &self.record
    }

    /// Ends the record. If the run is not over by then, the player has given up.
    pub fn close(&mut self) {
        self.is_closed = true;
    }

    pub(super) fn rewound(self) -> Self {
        Self { done: 0, ..self }
    }

    pub(super) fn wish(&mut self, run: &mut Run) -> Wish {
        if self.done == self.record.len() {
            match self.follow_orders(run) {
                Wish::Carry(decision) => self.record.push(decision),
                other => return other,
            }
        }
        self.done += 1;
        Wish::Carry(self.record[self.done - 1])
    }

    fn follow_orders(&mut self, run: &mut Run) -> Wish {
        if self.is_closed {
            return Wish::GiveUp;
        }
        let heading = run.explorer().heading();
        let is_open = run.connection(run.cell(), run.facing()) == Connection::Connected;
        // A key held against a wall has already bumped once, when it was pressed.
        let held = self.held.filter(|&order| order != Order::Forward || is_open);
        match self.orders.pop_front().or(held) {
            None => Wish::Wait,
            Some(Order::Forward) if is_open => Wish::Carry(Decision::Move(heading)),
            Some(Order::Forward) => Wish::Bump,
            Some(Order::Jump) if run.explorer().can_take(Step::Portal) => {
                Wish::Carry(Decision::Jump)
            }
            Some(Order::Jump) => Wish::Wait,
            Some(Order::Turn(quarters)) => Wish::Carry(Decision::Look(heading.turned(quarters))),
            Some(order @ Order::WalkTo(spot)) => {
                run.first_step_to(spot).map_or(Wish::Wait, |step| {
                    self.orders.push_front(order);
                    Wish::Carry(step.into())
                })
            }
        }
    }
}
