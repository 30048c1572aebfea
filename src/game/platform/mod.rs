//! What differs between a desktop and a browser, behind the [`interface::Platform`] trait.

pub(crate) mod desktop;
pub(crate) mod display_check;
mod file_dialog;
pub(crate) mod interface;
#[cfg(all(unix, not(target_os = "macos")))]
mod x11_layout;
