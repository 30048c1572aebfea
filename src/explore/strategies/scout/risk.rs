//! How far the scout may stray from the nearest frontier cell.

/// Up to this many cells found, the scout trusts its scores in full.
const SMALL_LEVEL: f32 = 300.0;

/// A factor that falls from 1 toward 0 as the known ground grows. In a large level it costs ever
/// more to come back for a cell that was passed over, so the scout passes over fewer.
pub(super) fn risk_scale(cells_found: usize) -> f32 {
    (SMALL_LEVEL / cells_found as f32).min(1.0)
}
