//! What a level is, how it is read, and what is said when it cannot be.

mod atomic;
mod bare;
pub(crate) mod builtin;
mod diagnostic;
mod document;
mod drawing;
pub(crate) mod edit;
pub(crate) mod generate;
mod goals;
pub(crate) mod limits;
mod model;
mod origin;
mod ron_format;
mod source;
#[cfg(test)]
pub(crate) mod testing;
#[cfg(test)]
mod tests;

pub(crate) use atomic::write_atomically;
pub(crate) use diagnostic::{Diagnostic, printable};
pub(crate) use document::Document;
pub(crate) use goals::Goals;
pub(crate) use model::{Drawing, Level};
pub(crate) use origin::Origin;
