//! The real window, on an X server of the test's own, driven by real keys and clicks.

mod campaign;
mod desktop;
mod dropping;
mod edit;
mod fallback;
mod input;
mod jobs;
mod lab;
mod links;

mod maze_files;
mod monkey;
mod play;
mod sleep;
mod solver;
mod sound;
mod tabs;
mod watch;
mod worlds;
