//! Walls as segments, the free space that they leave an agent with a radius, and its triangles.

pub(super) mod exact;
pub(super) mod funnel;
pub(super) mod mesh;
pub(super) mod obstacles;
pub(super) mod outline;
pub(super) mod triangular_expansion;
