//! What a level is, how it is read, and what is said when it cannot be.

mod bare;
pub(crate) mod builtin;
mod diagnostic;
mod document;
mod drawing;
mod goals;
pub(crate) mod limits;
mod model;
mod ron_format;
mod source;
#[cfg(test)]
pub(crate) mod testing;
#[cfg(test)]
mod tests;

pub(crate) use diagnostic::{Diagnostic, printable};
pub(crate) use document::{Document, Origin};
pub(crate) use goals::Goals;
pub(crate) use model::{Drawing, Level};
