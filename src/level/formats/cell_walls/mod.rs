//! Formats that list the four walls of each cell: binary `.maz`, its C array, and pyamaze's CSV.

mod c_array;
mod listed;
mod maz;
mod pyamaze;

pub(super) use c_array::C_ARRAY;
pub(super) use maz::MAZ;
pub(super) use pyamaze::PYAMAZE;
