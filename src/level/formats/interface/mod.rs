//! What defines a format, and the behaviour that all formats share.

mod definition;
mod error;
mod format;
mod losses;
pub(super) mod lossy;
mod rewrite;

pub(crate) use definition::Format;
pub(super) use definition::{Definition, Precedence, StartAndGoals, Writer};
pub(in crate::level) use definition::{Parsed, Reader};
pub(crate) use error::WriteError;
pub(in crate::level) use rewrite::Rewrite;
