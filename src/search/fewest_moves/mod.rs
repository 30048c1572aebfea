//! Routes with the fewest moves, as a level's rules count them: terrain costs nothing extra, and
//! waiting at a shut door is a move.

pub(super) mod flood;
pub(super) mod tour;
