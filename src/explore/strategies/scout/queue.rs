//! A priority queue that is as fast as a FIFO queue while its keys arrive in order, as they do on
//! ground without terrain. Only keys that arrive out of order go into a heap.

use std::{
    cmp::Reverse,
    collections::{BinaryHeap, VecDeque},
};

#[derive(Clone, Debug, Default)]
pub(super) struct NearlySortedQueue {
    in_order: VecDeque<u64>,
    latecomers: BinaryHeap<Reverse<u64>>,
}

impl NearlySortedQueue {
    pub fn clear(&mut self) {
        self.in_order.clear();
        self.latecomers.clear();
    }

    /// `cost` must not be negative, because only then do a float's bits sort as its value does.
    #[inline(always)]
    pub fn push(&mut self, cost: f32, item: u32) {
        let key = u64::from(cost.to_bits()) << 32 | u64::from(item);
        if self.in_order.back().is_none_or(|&last| last <= key) {
            self.in_order.push_back(key);
        } else {
            self.latecomers.push(Reverse(key));
        }
    }

    /// Removes the cheapest item. A tie goes to the lowest item.
    #[inline]
    pub fn pop(&mut self) -> Option<u32> {
        let key = match self.latecomers.peek() {
            Some(Reverse(late)) if self.in_order.front().is_none_or(|first| late < first) => {
                self.latecomers.pop()?.0
            }
            _ => self.in_order.pop_front()?,
        };
        Some(key as u32)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn it_gives_what_a_heap_gives(pushes_and_pops: Vec<Option<(u8, u32)>>) {
            let (mut queue, mut heap) = (NearlySortedQueue::default(), BinaryHeap::new());
            for push in pushes_and_pops {
                if let Some((cost, item)) = push {
                    queue.push(cost.into(), item);
                    heap.push(Reverse((cost, item)));
                } else {
                    prop_assert_eq!(queue.pop(), heap.pop().map(|Reverse((_, item))| item));
                }
            }
        }
    }
}
