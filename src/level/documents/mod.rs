//! Opening, saving and sharing levels. Only `disk.rs` and `save.rs` touch the file system.

pub(crate) mod builtin;
pub(crate) mod campaign;
mod disk;
mod document;
mod link;
mod origin;
mod overrides;
mod packed;
mod pasted;
mod phrases;
mod save;
mod strays;

#[cfg(feature = "game")]
pub(crate) use disk::has_contents;
pub(crate) use document::Document;
pub(crate) use link::{LinkMode, ShareLink};
pub(crate) use origin::Origin;
pub(crate) use overrides::Overrides;
pub(super) use packed::payload_of;
pub(crate) use save::write_atomically;
pub(crate) use strays::{is_named_like_a_readme, is_plain_prose};
