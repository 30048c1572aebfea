//! How the walls around an unknown side change its odds of being open: straight walls tend to go
//! on, and corners and staircases tend to repeat.

use crate::explore::{
    geometry::{Heading, Lattice},
    knowledge::{Knowledge, Slot},
};

/// How far one wrong prediction moves the factors that made it.
const LEARNING_RATE: f32 = 0.022;
/// The limit of a factor, so that a long run of like sides cannot drive it to 0 or to infinity.
const MOST: f32 = 50.0;

/// Where each group of factors starts in the table.
const POST: u8 = 0;
const LINE: u8 = 27;
const STAIR: u8 = 54;
const RUN: u8 = 63;
const COUNT: usize = 72;

/// The starting factors, fitted to many levels. Each group is indexed in base 3 by the sides that
/// [`Pattern::of`] looks at: 0 for an unknown side, 1 for a blocked one and 2 for a connected one.
#[rustfmt::skip]
const FIRST_FACTORS: [f32; COUNT] = [
    0.64, 1.55, 0.96, 0.75, 1.02, 1.01, 1.18, 1.14, 1.03,
    0.86, 1.63, 0.73, 0.97, 0.86, 1.25, 0.71, 1.47, 1.24,
    0.81, 1.64, 0.99, 0.81, 1.79, 1.46, 0.86, 1.01, 0.65,
    0.84, 0.66, 2.28, 0.72, 0.63, 1.15, 1.11, 0.97, 1.05,
    1.00, 1.00, 1.00, 0.73, 0.62, 1.09, 0.85, 0.90, 1.03,
    1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 2.00, 1.12, 2.31,
    1.25, 0.70, 1.17, 1.07, 1.13, 1.14, 1.35, 1.01, 1.15,
    1.21, 0.96, 1.10, 1.46, 0.99, 1.19, 0.94, 0.83, 1.29,
];

/// The indices of the factors that apply to one side.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pattern([u8; 7]);

impl Pattern {
    pub fn of(knowledge: &Knowledge, slot: Slot, side: Heading) -> Self {
        let state = |slot: Slot, side: Heading| {
            let node = knowledge.at(slot);
            u8::from(node.blocked.has(side)) + 2 * u8::from(node.connected.has(side))
        };
        let (back, across) = (side.opposite(), knowledge.beside(slot, side));
        let behind = knowledge.beside(slot, back);
        let corner = match knowledge.lattice() {
            Lattice::Triangle { .. } => 4,
            lattice => lattice.turn(),
        };
        let flank = |hours| {
            let aside = side.turned(hours);
            let beside = knowledge.beside(slot, aside);
            let (own, parallel) = (state(slot, aside), state(beside, side));
            [
                POST + 9 * own + 3 * parallel + state(across, back.turned(-hours)),
                STAIR + 3 * own + state(knowledge.beside(beside, back), side),
                RUN + 3 * parallel + state(knowledge.beside(beside, aside), side),
            ]
        };
        let (left, right) = (flank(-corner), flank(corner));
        let line = LINE + 9 * state(slot, back) + 3 * state(behind, back) + state(across, side);
        Self([line, left[0], left[1], left[2], right[0], right[1], right[2]])
    }
}

#[derive(Clone, Debug)]
pub(super) struct Factors([f32; COUNT]);

impl Factors {
    pub fn new() -> Self {
        Self(FIRST_FACTORS)
    }

    /// Adjusts a chance by multiplying its odds by each factor of the pattern.
    #[inline]
    pub fn applied(&self, pattern: Pattern, chance: f32) -> f32 {
        let open = pattern.0.iter().fold(chance, |odds, &index| odds * self.0[usize::from(index)]);
        open / (open + (1.0 - chance))
    }

    /// One step of logistic regression, with `1 + x` in place of `exp(x)`. `surprise` is the
    /// outcome minus the predicted chance, from -1 to 1.
    pub fn learn(&mut self, pattern: Pattern, surprise: f32) {
        for index in pattern.0.map(usize::from) {
            let factor = self.0[index] * (1.0 + LEARNING_RATE * surprise);
            self.0[index] = factor.clamp(1.0 / MOST, MOST);
        }
    }
}
