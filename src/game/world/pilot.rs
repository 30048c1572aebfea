//! Steers an agent by a person's orders, or by the record of them, in place of the AI's choices.

use std::collections::VecDeque;

use crate::{
    explore::{Decision, Heading, Spot, Step},
    grid::Direction,
    sim::{ClueLog, Run},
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
    /// A step through the side that faces this hour of a clock face, or an hour beside it. North is
    /// at 0.
    Toward {
        hour: i32,
        sneaks: bool,
    },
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
    /// Where an undo can go back to: the record's length and the moves made before each order that
    /// took a move.
    undo_points: Vec<(usize, usize)>,
    /// The last decision was the wait with which sneaking begins.
    is_in_mid_sneak: bool,
    clues: ClueLog,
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

    pub fn clues(&self) -> &ClueLog {
        &self.clues
    }

    pub(super) fn rewound(self) -> Self {
        Self { done: 0, clues: ClueLog::default(), ..self }
    }

    /// The run and the pilot as they were before the last of the moves `begun`. Sneaking counts as
    /// one.
    pub(super) fn before_last_move(&self, now: &Run, begun: usize) -> Option<(Run, Self)> {
        let point = self.undo_points.iter().rposition(|&(_, moves)| moves < begun)?;
        let record = &self.record[..self.undo_points[point].0];
        let mut pilot = Self {
            record: record.to_vec(),
            done: record.len(),
            undo_points: self.undo_points[..point].to_vec(),
            ..Self::default()
        };
        let mut run = now.restarted();
        for &decision in record {
            run.sense_grid();
            pilot.take_stock(&mut run);
            run.carry_out(decision);
        }
        Some((run, pilot))
    }

    /// Notes the clue and prepares a hint, after the agent has sensed. Returns false if the run has
    /// ended because nothing is left to find.
    pub(super) fn take_stock(&mut self, run: &mut Run) -> bool {
        self.clues.note(run);
        run.advise() != Decision::Stop
    }

    pub(super) fn intent(&mut self, run: &mut Run) -> Intent {
        if self.done == self.record.len() {
            let goes_on_sneaking = std::mem::take(&mut self.is_in_mid_sneak);
            let decision = match self.follow_orders(run) {
                Intent::Carry(decision) => decision,
                other => return other,
            };
            if !goes_on_sneaking && !matches!(decision, Decision::Look(_)) {
                self.undo_points.push((self.record.len(), run.moves()));
            }
            self.record.push(decision);
        }
        self.done += 1;
        Intent::Carry(self.record[self.done - 1])
    }

    fn follow_orders(&mut self, run: &mut Run) -> Intent {
        if self.is_closed {
            return Intent::GiveUp;
        }
        // A key held against a wall has already bumped once, when it was pressed.
        let held = self.held.filter(|&order| match order {
            Order::Forward | Order::Sneak => way_ahead(run).is_some(),
            Order::Toward { hour, .. } => {
                side_toward(run, hour).is_some_and(|side| is_open(run, side))
            }
            _ => true,
        });
        let Some(order) = self.orders.pop_front().or(held) else { return Intent::Idle };
        let heading = run.explorer().heading();
        match order {
            Order::Forward | Order::Sneak => self.step(run, order, way_ahead(run)),
            Order::Toward { hour, .. } => match side_toward(run, hour) {
                // Looking is free, so the first press only turns wherever that may show something.
                Some(side) if side != heading && turning_shows_more(run, side) => {
                    Intent::Carry(Decision::Look(side))
                }
                // A door may have opened since it was last seen.
                Some(side) if side != heading && !is_open(run, side) => {
                    self.orders.push_front(order);
                    Intent::Carry(Decision::Look(side))
                }
                side => self.step(run, order, side.filter(|&side| is_open(run, side))),
            },
            Order::Wait => Intent::Carry(Decision::Wait),
            Order::Jump if run.explorer().can_take(Step::Portal) => Intent::Carry(Decision::Jump),
            Order::Jump => Intent::Idle,
            Order::Left => Intent::Carry(Decision::Look(next_side(run, -1))),
            Order::Right => Intent::Carry(Decision::Look(next_side(run, 1))),
            Order::Around => Intent::Carry(Decision::Look(heading.opposite())),
            Order::WalkTo(spot) => run.first_step_to(spot).map_or(Intent::Idle, |step| {
                self.orders.push_front(order);
                Intent::Carry(step.into())
            }),
        }
    }

    /// Steps through an open side, after a wait if the order is to sneak. With no side, it bumps.
    fn step(&mut self, run: &Run, order: Order, side: Option<Heading>) -> Intent {
        let sneaks = matches!(order, Order::Sneak | Order::Toward { sneaks: true, .. });
        match side {
            None => Intent::Bump,
            Some(_) if sneaks && !run.has_just_waited() => {
                self.orders.push_front(order);
                self.is_in_mid_sneak = true;
                Intent::Carry(Decision::Wait)
            }
            Some(side) => Intent::Carry(Decision::Move(side)),
        }
    }
}

fn is_open(run: &Run, side: Heading) -> bool {
    run.explorer().can_take(Step::Side(side))
}

fn turning_shows_more(run: &Run, side: Heading) -> bool {
    run.level().diagonal_sensors || run.node_at(run.cell()).unknown.has(side)
}

/// The side of the agent's cell that [`Order::Toward`] means. A triangle may have none.
fn side_toward(run: &Run, hour: i32) -> Option<Heading> {
    let is_near = |side: &&Direction| (side.hour() - hour + 1).rem_euclid(12) <= 2;
    run.tiling().sides(run.cell()).iter().find(is_near).map(|&side| run.frame().heading(side))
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
    let is_open = |side: &Heading| is_open(run, *side);
    let heading = run.explorer().heading();
    if is_side(run, heading) {
        return Some(heading).filter(is_open);
    }
    let [left, right] = [-1, 1].map(|sense| Some(next_side(run, sense)).filter(is_open));
    left.xor(right)
}
