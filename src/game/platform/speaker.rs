//! What the game asks of the system's sound output.

use std::sync::Arc;

/// Every clip has this many samples a second.
pub(crate) const SAMPLE_RATE: u32 = 48_000;

/// A clip to be played once.
#[derive(Clone)]
pub(crate) struct SoundRequest {
    /// A number that is the same whenever the samples are, so that a platform can keep its copy.
    #[cfg_attr(not(target_family = "wasm"), expect(dead_code, reason = "only a page copies"))]
    pub clip_id: u32,
    /// One channel, from -1 to 1.
    pub samples: Arc<[f32]>,
    /// The factors for the left and the right channel.
    pub gains: [f32; 2],
    pub delay_seconds: f32,
}
