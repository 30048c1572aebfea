//! Random choices that depend only on the seed.

use rand_pcg::{Pcg32, rand_core::Rng as _};

/// PCG's stream is fixed for good. `rand`'s ways of sampling from it are not, so we use our own.
pub(crate) struct Rng(Pcg32);

impl Rng {
    pub fn new(seed: u64) -> Self {
        Self(Pcg32::new(seed, 2019))
    }

    /// `count` must be at least 1, and is far too small for the bias to matter.
    pub fn below(&mut self, count: usize) -> usize {
        ((u64::from(self.0.next_u32()) * count as u64) >> 32) as usize
    }

    /// Both ends included. `least` must not exceed `most`.
    pub fn between(&mut self, least: i32, most: i32) -> i32 {
        least + self.below((most - least + 1) as usize) as i32
    }

    pub fn pick<Item: Copy>(&mut self, items: &[Item]) -> Option<Item> {
        (!items.is_empty()).then(|| items[self.below(items.len())])
    }
}
