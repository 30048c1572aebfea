//! What differs between a desktop and a browser, behind the [`interface::Platform`] trait.

#[cfg(target_family = "wasm")]
pub(crate) mod browser;
#[cfg(not(target_family = "wasm"))]
pub(crate) mod desktop;
pub(crate) mod interface;
pub(crate) mod page;
pub(crate) mod speaker;
