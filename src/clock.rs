//! The one source of the time. The standard library's clocks panic in a browser.

pub(crate) use web_time::Instant;

/// The time since 1970.
pub(crate) fn since_epoch() -> std::time::Duration {
    web_time::SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default()
}
