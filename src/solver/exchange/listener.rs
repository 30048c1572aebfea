//! Whoever follows a solver's run as it happens.

use std::ops::ControlFlow;

use super::finish::Ended;
use crate::solver::{
    protocol::{Draw, Movement},
    rules::{Reply, Session},
};

/// Every method does nothing by default. Those that return `Break` end the run in that way.
pub(crate) trait Listener {
    /// A line of the solver's standard error.
    fn log(&mut self, _line: &str) {}

    /// A message about a line that got no reply.
    fn bad_request(&mut self, _message: &str) {}

    fn draw(&mut self, _draw: Draw) {}

    /// A question, with the reply that is about to be sent.
    fn question(&mut self, _request: &str, _reply: &str, _: &mut Session) -> ControlFlow<Ended> {
        ControlFlow::Continue(())
    }

    /// A movement that has been carried out. Its reply is held back until this returns, and that
    /// time is not the solver's.
    fn movement(
        &mut self,
        _request: &str,
        _: Movement,
        _: Reply,
        _: &mut Session,
    ) -> ControlFlow<Ended> {
        ControlFlow::Continue(())
    }

    /// Called about 20 times a second, whatever the solver does.
    fn tick(&mut self, _: &mut Session) -> ControlFlow<Ended> {
        ControlFlow::Continue(())
    }

    /// The solver sends nothing, and seems to use no processor either.
    fn idle(&mut self) {}

    /// Whether [`Self::movement`] may wait. Earlier replies are then sent before it is called.
    fn holds_replies(&self) -> bool {
        false
    }
}

impl Listener for () {}
