//! Open lists, and the best path known to each node.
//!
//! `frontier` serves any graph. The others are quicker, but need costs that are integers.

pub(super) mod buckets;
pub(super) mod frontier;
pub(super) mod labels;
pub(super) mod paged_buckets;
