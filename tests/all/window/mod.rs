//! The real window, on an X server of the test's own, driven by real keys and clicks.

mod desktop;
mod dropping;
mod edit;
mod fallback;
mod lab;
mod large;
mod monkey;
mod play;
mod watch;
mod worlds;
