//! Steers an agent by a person's orders, or by the record of them, in place of the AI's choices.

use std::collections::VecDeque;

use crate::{
    explore::{Decision, Heading, Spot, Step},
    sim::Run,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Order {
    Forward,
    /// A move spent waiting and then one forward, which makes no noise.
    Sneak,
    Wait,
    /// A jump through the portal underfoot.
    Jump,
    /// A turn to the next side of the cell.
    Left,
    Right,
    Around,
    /// A walk over known connections, until the agent arrives or another order comes.
    WalkTo(Spot),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Pilot {
    orders: VecDeque<Order>,
    /// The order of a held key, which is repeated whenever there is no other order.
    pub held: Option<Order>,
    record: Vec<Decision>,
    /// How much of the record has been carried out. Less than all of it in a replay.
    done: usize,
    /// The record is complete, and no further order is taken.
    is_closed: bool,
}

/// What a pilot wants next.
pub(super) enum Intent {
    Carry(Decision),
    Bump,
    Idle,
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

    pub(super) fn intent(&mut self, run: &mut Run) -> Intent {
        if self.done == self.record.len() {
            match self.follow_orders(run) {
                Intent::Carry(decision) => self.record.push(decision),
                other => return other,
            }
        }
        self.done += 1;
        Intent::Carry(self.record[self.done - 1])
    }

    fn follow_orders(&mut self, run: &mut Run) -> Intent {
        if self.is_closed {
            return Intent::GiveUp;
        }
        let (heading, ahead) = (run.explorer().heading(), way_ahead(run));
        // A key held against a wall has already bumped once, when it was pressed.
        let is_step = |order: Order| matches!(order, Order::Forward | Order::Sneak);
        let held = self.held.filter(|&order| !is_step(order) || ahead.is_some());
        let has_just_waited = matches!(run.trail(), [.., from, to] if from == to);
        match self.orders.pop_front().or(held) {
            Some(Order::Sneak) if ahead.is_some() && !has_just_waited => {
                self.orders.push_front(Order::Sneak);
                Intent::Carry(Decision::Wait)
            }
            Some(Order::Forward | Order::Sneak) => {
                ahead.map_or(Intent::Bump, |side| Intent::Carry(Decision::Move(side)))
            }
            Some(Order::Wait) => Intent::Carry(Decision::Wait),
            Some(Order::Jump) if run.explorer().can_take(Step::Portal) => {
                Intent::Carry(Decision::Jump)
            }
            Some(Order::Jump) | None => Intent::Idle,
            Some(Order::Left) => Intent::Carry(Decision::Look(next_side(run, -1))),
            Some(Order::Right) => Intent::Carry(Decision::Look(next_side(run, 1))),
            Some(Order::Around) => Intent::Carry(Decision::Look(heading.opposite())),
            Some(order @ Order::WalkTo(spot)) => {
                run.first_step_to(spot).map_or(Intent::Idle, |step| {
                    self.orders.push_front(order);
                    Intent::Carry(step.into())
                })
            }
        }
    }
}

fn is_side(run: &Run, heading: Heading) -> bool {
    run.knowledge().lattice().sides(run.explorer().spot()).has(heading)
}

/// `sense` is 1 for clockwise and -1 against.
fn next_side(run: &Run, sense: i32) -> Heading {
    let turn = sense * run.tiling().turn();
    let next = run.explorer().heading().turned(turn);
    if is_side(run, next) { next } else { next.turned(turn) }
}

/// Where a step forward leads. An agent that faces a triangle's corner takes one of the two sides
/// next to it, if only that one is open.
pub(crate) fn way_ahead(run: &Run) -> Option<Heading> {
    let is_open = |side: &Heading| run.explorer().can_take(Step::Side(*side));
    let heading = run.explorer().heading();
    if is_side(run, heading) {
        return Some(heading).filter(is_open);
    }
    let [left, right] = [-1, 1].map(|sense| Some(next_side(run, sense)).filter(is_open));
    left.xor(right)
}
