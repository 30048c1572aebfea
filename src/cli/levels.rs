//! `levels`: the built-in levels.

use super::output::{self, Failure, Status};
use crate::level::builtin;

pub(super) fn execute() -> Result<Status, Failure> {
    let width = builtin::all().map(|builtin| builtin.id.len()).max().unwrap_or_default();
    for builtin in builtin::all() {
        let level = builtin.level();
        let size = format!("{}x{}", level.grid.width(), level.grid.height());
        output::print(format_args!("{:width$}  {size:>5}  {}", builtin.id, level.summary()))?;
    }
    Ok(Status::Success)
}
