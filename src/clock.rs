//! The one source of the time. The standard library's clocks panic in a browser.

pub(crate) use web_time::Instant;
