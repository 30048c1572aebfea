//! Why a level cannot be written.

use crate::{
    grid::Tiling,
    level::model::{RedrawError, limits},
};

/// Each `format` is the name of one.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum WriteError {
    #[error("{format} can only be read: save it as RON")]
    ReadOnly { format: &'static str },
    #[error("{format} holds only squares, not {}: save it as RON", tiling.plural())]
    OnlySquares { format: &'static str, tiling: Tiling },
    #[error(transparent)]
    Redraw(#[from] RedrawError),
    #[error("the level has no open cell")]
    NoOpenCell,
    #[error("a Moving AI map cannot join water to land: save it as RON")]
    WaterJoinsLand,
    /// A reader would refuse the file.
    #[error("{message}: {help}")]
    BreaksRule { message: String, help: String },
    #[error("as {format}, the file would pass the limit of {} MiB", limits::FILE_MIB)]
    TooLarge { format: &'static str },
    #[error("the file would pass the limit of {} MiB", limits::FILE_MIB)]
    GrowsTooLarge,
    #[error("the level would not read back from this file as it is: save it as a new file")]
    WouldNotReadBack,
}
