//! A two-level bucket queue: an open list for integer keys that never fall but may rise by a lot.
//! Keys are grouped into pages, and only the current page is sorted.

use super::buckets::{Buckets, RING};

const PAGE: u64 = RING as u64;

/// A key must be fewer than `RING` pages above the last key that was popped.
pub(crate) struct PagedBuckets<T> {
    page: u64,
    current: Buckets<T>,
    /// The items of later pages, each with its key, in a bucket for each page.
    later: Buckets<(u64, T)>,
}

impl<T: Copy> PagedBuckets<T> {
    pub fn new(capacity: usize) -> Self {
        Self { page: 0, current: Buckets::new(capacity), later: Buckets::new(capacity) }
    }

    pub fn reset(&mut self, lowest_key: u64) {
        self.page = lowest_key / PAGE;
        self.current.reset(lowest_key);
        self.later.reset(self.page);
    }

    #[inline]
    pub fn push(&mut self, key: u64, item: T) {
        if key / PAGE == self.page {
            self.current.push(key, item);
        } else {
            self.later.push(key / PAGE, (key, item));
        }
    }

    /// Takes an item with the lowest key.
    #[inline]
    pub fn pop(&mut self) -> Option<T> {
        loop {
            if let Some(item) = self.current.pop() {
                return Some(item);
            }
            self.turn_page()?;
        }
    }

    fn turn_page(&mut self) -> Option<()> {
        let (key, item) = self.later.pop()?;
        self.page = key / PAGE;
        self.current.reset(0);
        self.current.push(key, item);
        while let Some((key, item)) = self.later.pop_tied() {
            self.current.push(key, item);
        }
        Some(())
    }
}
