//! Opening and saving levels. Only `disk.rs` touches the file system.

pub(crate) mod builtin;
mod disk;
mod document;
mod origin;
mod overrides;

pub(crate) use disk::{has_contents, write_atomically};
pub(crate) use document::Document;
pub(crate) use origin::Origin;
pub(crate) use overrides::Overrides;
